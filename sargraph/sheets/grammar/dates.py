"""Dates as people type them. Whatever could be read in two ways is settled by its column, or not read."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, timedelta
from functools import lru_cache
from typing import Literal, TypeAlias

from sargraph.records.sources import DateOrder
from sargraph.sheets.grammar.words import REMEMBERED

# What reading a date took for granted.
Assumption: TypeAlias = Literal["order", "century", "day", "serial"]

LONGEST_COURSE = timedelta(180)  # from a first day to a last. A longer time is that for which a card lasts.

_MONTHS = "january february march april may june july august september october november december"
MONTH_NAMES = {
    name[:length]: number for number, name in enumerate(_MONTHS.split(), 1) for length in (3, 4, len(name))
}
_WEEKDAY = re.compile(r"^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? ")
_TIME = re.compile(
    r"(?:,? |t| at )\d{1,2}:\d\d(?::\d\d(?:\.\d+)?)? ?(?:[ap]\.?m\.?)?"
    r" ?(?:z|utc|gmt|[a-z][sd]t|[+-]\d\d:?\d\d)?$"
)
_ORDINAL = re.compile(r"(?<=\d)(?:st|nd|rd|th)\b|\bof ")
_DAY_AND_MONTH = re.compile(r"(?<![\d/.-])(\d{1,2}) ?[/.-] ?(\d{1,2}) ?[/.-] ?(\d{4}|\d\d)(?!\d)")
_YEAR, _GAP = r"(?P<year>\d{4}|\d\d)", r"[ ,./'-]"
_FORMS = (
    re.compile(r"(?P<year>\d{4})[/.-](?P<month>\d{1,2})(?:[/.-](?P<day>\d{1,2}))?"),
    re.compile(r"(?P<year>\d{4})(?:(?P<month>\d\d)(?P<day>\d\d))?"),
    re.compile(rf"(?P<year>\d{{4}}){_GAP}(?P<month>[a-z]+){_GAP}(?P<day>\d{{1,2}})"),
    re.compile(rf"(?P<day>\d{{1,2}}){_GAP}*(?P<month>[a-z]+){_GAP}*{_YEAR}"),
    re.compile(rf"(?P<month>[a-z]+){_GAP}*(?P<day>\d{{1,2}}){_GAP}+{_YEAR}"),
    re.compile(rf"(?P<month>[a-z]+|\d{{1,2}}){_GAP}+(?P<year>\d{{4}})"),
    re.compile(r"(?P<month>[a-z]+)\.? ?['/-](?P<year>\d\d)"),
)
_SERIAL = re.compile(r"([2-7]\d{4})(?:[.,]\d+)?")  # 1954 to 2119
_SERIAL_EPOCH = date(1899, 12, 30)
_CENTURY_PIVOT = 50
_EARLIEST_YEAR = 1920
# What programs write for no date: day 0 of a spreadsheet, of a database or of Unix, in any time zone.
_PLACEHOLDER = re.compile(
    r"(?:(?:1899|1900|000[01])[/.-]\d\d?[/.-]\d\d?|\d\d?[/.-]\d\d?[/.-](?:1899|1900|000[01])"
    r"|1970[/.-]0?1[/.-]0?1|0?1[/.-]0?1[/.-]1970|1969[/.-]12[/.-]31|12[/.-]31[/.-]1969)"
    r"(?:[ T][\d:. APMZ+-]+)?"
)
_ISO = re.compile(r"(20\d\d)-(\d\d)-(\d\d)")
_LATEST_YEAR, _FOREVER = 2199, (2999, 9999)
_LONGEST_DATE = 60


@dataclass(frozen=True)
class TypedDate:
    day: date
    text: str
    assumptions: tuple[Assumption, ...] = ()


def orders_shown(cells: Iterable[str]) -> set[DateOrder]:
    """Return the orders of day and month that some date among the cells can only have."""
    shown: set[DateOrder] = set()
    for match in _DAY_AND_MONTH.finditer("\n".join(cells)):
        first, second = int(match[1]), int(match[2])
        if (first > 12) != (second > 12) and read_date(match[0]):
            shown.add("dmy" if first > 12 else "mdy")
    return shown


def depends_on_order(cells: Iterable[str]) -> bool:
    """Return whether some date among the cells is another day if its day and month are swapped."""
    pairs = ((int(match[1]), int(match[2])) for match in _DAY_AND_MONTH.finditer("\n".join(cells)))
    return any(first != second and max(first, second) <= 12 for first, second in pairs)


def earliest(*days: date | None) -> date | None:
    return min(filter(None, days), default=None)


def is_placeholder(text: str) -> bool:
    """Return whether a text is a date that programs write where there is none, such as 1/1/1900."""
    return bool(_PLACEHOLDER.fullmatch(text))


@lru_cache(maxsize=REMEMBERED)
def read_date(text: str, order: DateOrder | None = "mdy") -> TypedDate | None:
    """Return the date that a text is. With no `order`, a date such as 03/04/2026 cannot be read."""
    if usual := _ISO.fullmatch(text):
        return _date(text, usual[1], usual[2], usual[3])
    if len(text) > _LONGEST_DATE or is_placeholder(text):
        return None
    bare = text
    if not _DAY_AND_MONTH.fullmatch(text):
        bare = _ORDINAL.sub("", _TIME.sub("", _WEEKDAY.sub("", text.lower().lstrip("'")))).rstrip(".")
    if serial := _SERIAL.fullmatch(bare):
        return TypedDate(_SERIAL_EPOCH + timedelta(int(serial[1])), text, ("serial",))
    if numbers := _DAY_AND_MONTH.fullmatch(bare):
        first, second, year = numbers.groups()
        if int(first) > 12 or int(second) > 12 or int(first) == int(second):
            month, day = sorted((first, second), key=int)
            return _date(text, year, month, day)
        month, day = (first, second) if order == "mdy" else (second, first)
        return _date(text, year, month, day, "order") if order else None
    for form in _FORMS:
        if match := form.fullmatch(bare):
            parts = match.groupdict()
            return _date(text, parts["year"], parts["month"], parts.get("day"))
    return None


def _date(text: str, year: str, month: str | None, day: str | None, *assumed: Assumption) -> TypedDate | None:
    full_year = int(year)
    if len(year) == 2:
        full_year += 2000 if full_year < _CENTURY_PIVOT else 1900
        assumed += ("century",)
    if day is None:
        assumed += ("day",)
    if not _EARLIEST_YEAR <= full_year <= _LATEST_YEAR and not (day and full_year in _FOREVER):
        return None
    try:
        number = MONTH_NAMES.get(month or "") or int(month or 1)
        return TypedDate(date(full_year, number, int(day or 1)), text, assumed)
    except ValueError:
        return None
