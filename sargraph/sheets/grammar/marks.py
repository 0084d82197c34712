"""What the words and ticks in a cell say: yes, no, or a status."""

import re
from functools import lru_cache
from typing import get_args

from sargraph.records.model import Status
from sargraph.sheets.grammar.words import REMEMBERED, fold, says, words

_TICKS = frozenset("✓✔☑✅√•●■☒*+")
_CROSSES = frozenset("✗✘❌☐□")
_DASHES = "-\N{EN DASH}\N{EM DASH}"
_PURPOSE = re.compile(r"(.+?) (?:to|for) (.+)", re.I)
_STATUS_OF: dict[str, Status] = {
    word: status for status in get_args(Status) for word in words(f"statuses.{status}").folded
}


@lru_cache(maxsize=REMEMBERED)
def yes_or_no(text: str) -> bool | None:
    """Return what a mark says, or None if the text is no mark."""
    sign = text.rstrip("\ufe0f")
    if sign in _TICKS or sign in ("1", "1.0"):
        return True
    if sign in _CROSSES or sign in ("0", "0.0") or is_dash(sign):
        return False
    if "?" in text or text.startswith("#") or text[:1].isdigit() or not says(text, "cells.yes", "cells.no"):
        return None
    return says(text, "cells.yes")


def says_no(text: str) -> bool:
    return yes_or_no(text) is False


def is_mark(text: str) -> bool:
    return yes_or_no(text) is not None


def status_of(text: str) -> Status | None:
    """Return the status that a word stands for. A yes is active; a no, like any doubt, is no status."""
    if yes_or_no(text):
        return "active"
    if "?" in text:
        return None
    return _STATUS_OF.get(fold(text)) or ("active" if _is_ready_for_use(text) else None)


def _is_ready_for_use(text: str) -> bool:
    """Return whether a text is such as "Ready to deploy", and not such as "Ready for disposal"."""
    parts = _PURPOSE.fullmatch(text)
    return bool(
        parts and says(parts[1], "cells.serviceable", "statuses.active") and says(parts[2], "cells.purposes")
    )


def is_dash(text: str) -> bool:
    return bool(text) and not text.strip(_DASHES)


def is_no_value(text: str) -> bool:
    return not text or is_dash(text) or says(text, "cells.no_value")


def says_absent(text: str) -> bool:
    """Return whether a status says that someone is not with the team now."""
    return says(text, "cells.absent")


def says_serviceable(text: str) -> bool:
    return status_of(text) == "active" or ("?" not in text and says(text, "cells.serviceable"))


def plainly_denies(text: str) -> bool:
    return (
        says_no(text)
        or status_of(text) not in (None, "active")
        or says(text, "cells.absent", "cells.unserviceable")
    )


def starts_by_denying(text: str) -> bool:
    """Return whether a status such as "Broken - see Bob" starts by saying that something is out of use."""
    return plainly_denies(first_clause(text))


def first_clause(text: str) -> str:
    return re.split(r" - |[,;:(]", text)[0].strip() or text


def says_never(text: str) -> bool:
    return "?" not in text and says(text, "cells.never")


def type_number(text: str) -> str | None:
    """Return the numeral of a text that is nothing but a type, such as "Type II" or "2"."""
    match = re.fullmatch(r"\(?(?:(?:type|t)[ -]?)?([1-5]|i{1,3}|iv|v)\)?", text, re.I)
    return match[1] if match else None
