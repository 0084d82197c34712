"""What a cell says about a qualification: "x", "no", "in progress", "3/31/2027", "exp 3/2027"."""

import re
from dataclasses import dataclass
from functools import lru_cache

from sargraph.records.model import Status
from sargraph.records.sources import DateOrder
from sargraph.sheets.reading.cells.dates import TypedDate, read_date
from sargraph.sheets.reading.cells.marks import says_absent, says_never, status_of, yes_or_no

_KEYWORD = re.compile(
    r"\b(?:(?P<expires>exp(?:ires?|iry|iration|iring)?|(?:(?:valid|good) )?(?:until|till|thru|through|to))"
    r"|(?P<issued>issued|completed|earned|since|from|taken|passed))(?![a-z])\.?(?: date| on)?:? ?",
    re.I,
)
_RANGE = re.compile(r" [-\N{EN DASH}] (?=\d)")
_PADDING = " ,;:()[]\N{EN DASH}"
_LONGEST_REMARK = 100


@dataclass(frozen=True)
class Remark:
    held: bool = True
    status: Status = "active"
    issued: TypedDate | None = None
    expires: TypedDate | None = None
    dated: TypedDate | None = None  # a date that may be either


@lru_cache(maxsize=4096)
def read_remark(text: str, order: DateOrder | None) -> Remark | None:
    """None unless every word is understood."""
    if not text or len(text) > _LONGEST_REMARK:
        return None
    if remark := _plain(text.strip(_PADDING) or text, order):
        return remark
    lead, *rest = _KEYWORD.split(_RANGE.sub(" to ", text))
    start = _plain(lead.strip(_PADDING), order) if lead.strip(_PADDING) else Remark()
    if start is None or not rest:
        return None
    dates = {"issued": start.dated, "expires": None}
    for expires, _, words in zip(rest[::3], rest[1::3], rest[2::3], strict=True):
        which, typed = "expires" if expires else "issued", read_date(words.strip(_PADDING), order)
        if dates[which] or not (typed or (expires and says_never(words))):
            return None
        dates[which] = typed
    return Remark(start.held, start.status, dates["issued"], dates["expires"])


def _plain(text: str, order: DateOrder | None) -> Remark | None:
    """A mark, a status or a date, or a status and then a date."""
    if yes_or_no(text) is False:
        return Remark(held=False)
    if status := "expired" if says_absent(text) else status_of(text):
        return Remark(status=status)
    if typed := read_date(text, order):
        return Remark(dated=typed)
    for gap in re.finditer(r"[ ,:(]+", text):
        status, typed = status_of(text[: gap.start()]), read_date(text[gap.end() :], order)
        if status and typed and not _KEYWORD.fullmatch(text[: gap.start()]):
            return Remark(status=status, dated=typed if status == "active" else None)
    return None
