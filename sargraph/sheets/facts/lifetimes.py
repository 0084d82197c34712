"""A length of time in a column that is not understood may be how long its row lasts."""

from datetime import date

from sargraph.sheets.reading.cells.dates import read_date
from sargraph.sheets.reading.cells.shapes import mostly, span
from sargraph.sheets.reading.headers import is_harmless
from sargraph.sheets.reading.table import Column, Role, Row, Table
from sargraph.sheets.words import mentions

_DAYS_IN = {"d": 1, "m": 30.4, "y": 365.25}
_UNITS = ("months", "days", "years")


class Lifetimes:
    def __init__(self, table: Table, as_of: date) -> None:
        self._as_of = as_of
        self._lives = [each for each in table.columns if _could_be_a_life(each)]
        dated = (each for each in table.columns if each.role in (None, Role.ISSUED, Role.DATE))
        self._starts = [each for each in dated if self._lives and mostly(read_date, each.values)]

    def run_out(self, row: Row) -> list[Column]:
        """The columns whose time has passed, counted even from the row's latest date."""
        days = [typed.day for each in self._starts if (typed := read_date(row[each], each.order))]
        return [each for each in self._lives if days and (self._as_of - max(days)).days > _days(row, each)]


def _could_be_a_life(column: Column) -> bool:
    is_headed = mentions(column.header, "headers.term", *(f"headers.{each}" for each in _UNITS))
    is_open = not (column.role or column.is_answered or is_harmless(column.header))
    return is_headed and is_open and mostly(span, column.values) and not mostly(read_date, column.values)


def _days(row: Row, column: Column) -> float:
    amount, unit = span(row[column]) or (0, "")
    headed = (each[0] for each in _UNITS if mentions(column.header, f"headers.{each}"))
    return amount * _DAYS_IN[unit or next(headed, "y")] if amount > 0 else float("inf")
