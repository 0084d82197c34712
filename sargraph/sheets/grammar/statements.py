"""What a cell says about a qualification: "x", "no", "in progress", "3/31/2027", "exp 3/2027"."""

import re
from dataclasses import dataclass
from functools import lru_cache

from sargraph.records.model import Status
from sargraph.records.sources import DateOrder
from sargraph.sheets.grammar.dates import TypedDate, read_date
from sargraph.sheets.grammar.marks import says_absent, says_never, says_no, status_of
from sargraph.sheets.grammar.words import REMEMBERED

_KEYWORD = re.compile(
    r"\b(?:(?P<expires>exp(?:ires?|iry|iration|iring)?|(?:(?:valid|good) )?(?:until|till|thru|through|to))"
    r"|(?P<issued>issued|completed|earned|since|from|taken|passed))(?![a-z])\.?(?: date| on)?:? ?",
    re.I,
)
_RANGE = re.compile(r" [-\N{EN DASH}] (?=\d)")
_PADDING = " ,;:()[]\N{EN DASH}"
_LONGEST = 100


@dataclass(frozen=True)
class Statement:
    held: bool = True
    status: Status = "active"
    issued: TypedDate | None = None
    expires: TypedDate | None = None
    dated: TypedDate | None = None  # a date that may be either


@lru_cache(maxsize=REMEMBERED)
def read_statement(text: str, order: DateOrder | None = "mdy") -> Statement | None:
    """Return what a text says of a qualification, if every word of it is understood."""
    if not text or len(text) > _LONGEST:
        return None
    if text[0].isdigit() and (typed := read_date(text, order)):
        return Statement(dated=typed)
    if statement := _plain(text.strip(_PADDING) or text, order):
        return statement
    lead, *rest = _KEYWORD.split(_RANGE.sub(" to ", text))
    start = _plain(lead.strip(_PADDING), order) if lead.strip(_PADDING) else Statement()
    if start is None or not rest:
        return None
    dates = {"issued": start.dated, "expires": None}
    for expires, _, words in zip(rest[::3], rest[1::3], rest[2::3], strict=True):
        which, typed = "expires" if expires else "issued", read_date(words.strip(_PADDING), order)
        if dates[which] or not (typed or (expires and says_never(words))):
            return None
        dates[which] = typed
    return Statement(start.held, start.status, dates["issued"], dates["expires"])


def _plain(text: str, order: DateOrder | None) -> Statement | None:
    """Read a mark, a status or a date, or a status and then a date."""
    if says_no(text):
        return Statement(held=False)
    if status := "expired" if says_absent(text) else status_of(text):
        return Statement(status=status)
    if typed := read_date(text, order):
        return Statement(dated=typed)
    for gap in re.finditer(r"[ ,:(]+", text):
        status, typed = status_of(text[: gap.start()]), read_date(text[gap.end() :], order)
        if status and typed and not _KEYWORD.fullmatch(text[: gap.start()]):
            return Statement(status=status, dated=typed if status == "active" else None)
    return None
