"""What the words and ticks in a cell say: yes, no, or a status."""

import re
from functools import lru_cache
from typing import get_args

from sargraph.records.model import Status
from sargraph.sheets.words import fold, mentions, says, words

_TICKS = frozenset("✓✔☑✅√•●■☒*+")
_CROSSES = frozenset("✗✘❌☐□")
_DASHES = "-\N{EN DASH}\N{EM DASH}"
_NO_WITH_REASON = re.compile(r"no(?:,| [-\N{EN DASH}\N{EM DASH}]| \() ?[a-z]", re.I)
_STATUS_OF: dict[str, Status] = {
    word: status for status in get_args(Status) for word in words(f"statuses.{status}").folded
}


@lru_cache(maxsize=4096)
def yes_or_no(text: str) -> bool | None:
    """What a mark says, or None if the text is no mark."""
    sign = text.rstrip("\ufe0f")
    if sign in _TICKS or sign in ("1", "1.0"):
        return True
    if sign in _CROSSES or sign in ("0", "0.0") or is_dash(sign):
        return False
    if _NO_WITH_REASON.match(text) and not mentions(text[2:], "cells.warning"):  # not "No, but on leave"
        return False
    if "?" in text or text.startswith("#") or not says(text, "cells.yes", "cells.no"):
        return None
    return says(text, "cells.yes")


def status_of(text: str) -> Status | None:
    """The status that a word stands for. A yes is active; a no, like any doubt, is no status."""
    if yes_or_no(text):
        return "active"
    return None if "?" in text else _STATUS_OF.get(fold(text))


def is_dash(text: str) -> bool:
    return bool(text) and not text.strip(_DASHES)


def is_no_value(text: str) -> bool:
    return not text or is_dash(text) or says(text, "cells.no_value")


def says_absent(text: str) -> bool:
    """Whether a status says that someone is not with the team now."""
    return says(text, "cells.absent")


def says_serviceable(text: str) -> bool:
    return status_of(text) == "active" or ("?" not in text and says(text, "cells.serviceable"))


def plainly_denies(text: str) -> bool:
    return (
        yes_or_no(text) is False
        or status_of(text) not in (None, "active")
        or says(text, "cells.absent", "cells.unserviceable")
    )


def says_never(text: str) -> bool:
    return "?" not in text and says(text, "cells.never")


def type_number(text: str) -> str | None:
    """The numeral of a text that is nothing but a type, such as "Type II" or "2"."""
    match = re.fullmatch(r"\(?(?:(?:type|t)[ -]?)?([1-5]|i{1,3}|iv|v)\)?", text, re.I)
    return match[1] if match else None


def are_marks(values: list[str]) -> bool:
    has_a_tick = any(yes_or_no(each) and not each.isdigit() for each in values)
    return has_a_tick and all(yes_or_no(each) is not None for each in values)
