"""Cells that put a row in the past or the future, whatever their column is for."""

import re
from datetime import date

from sargraph.sheets.reading.cells.dates import read_date
from sargraph.sheets.reading.headers import is_private
from sargraph.sheets.reading.table import Column
from sargraph.sheets.words import mentions

_YEARS = re.compile(r"((?:19|20)\d\d) ?(?:[-\N{EN DASH}]|to) ?((?:19|20)\d\d)")
_YEAR = re.compile(r"\b(?:fy ?'?(?:20)?|20)(\d\d)\b", re.I)


def out_of_time(column: Column, as_of: date) -> frozenset[str]:
    """A span of years that has ended, or a start that is yet to come."""
    if is_private(column.header):
        return frozenset()
    return frozenset([*_ended(column, as_of), *_yet_to_come(column, as_of)])


def _ended(column: Column, as_of: date) -> list[str]:
    spans = {each: found for each in set(column.values) if (found := _YEARS.fullmatch(each))}
    return [
        text
        for text, found in spans.items()
        if int(found[1]) + 1 < int(found[2]) <= as_of.year  # not one season's dues
    ]


def _yet_to_come(column: Column, as_of: date) -> list[str]:
    if not mentions(column.header, "headers.origin") or mentions(column.header, "headers.expiry"):
        return []

    def is_ahead(text: str) -> bool:
        if typed := read_date(text):
            return typed.day.year > as_of.year
        years = (2000 + int(each) for each in _YEAR.findall(text))
        return max(years, default=0) > as_of.year or mentions(text, "headers.wish", "titles.aims")

    ahead = list(filter(is_ahead, set(column.values)))
    return ahead if len(ahead) < len(set(column.values)) else []
