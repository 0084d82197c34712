"""How one table's dates are read: each column's order, and whether a bare date is an issue or an expiry."""

import re
from collections.abc import Iterable
from datetime import date

from sargraph.records.sheets.dates import Assumption, TypedDate, orders_shown
from sargraph.records.sheets.table import Column, Row, Table
from sargraph.records.sources import DateOrder
from sargraph.wording import listed

_ORDER_WORDS = {"mdy": "month first", "dmy": "day first"}
_STATED_ORDERS: dict[DateOrder, str] = {"mdy": r"\bmm?\W+dd?\W+y", "dmy": r"\bdd?\W+mm?\W+y"}
_ASSUMED = {
    "century": "has a two-digit year",
    "day": "names no day, so the earliest is taken",
    "serial": "is taken as a spreadsheet's day number",
}
_SAYS_EXPIRY = re.compile(r"(?<![a-z])(?:expir|renewal)", re.I)
_SAYS_COMPLETION = re.compile(r"(?<![a-z])complet", re.I)


class ColumnDates:
    def __init__(self, table: Table, asked: DateOrder | None) -> None:
        self._table = table
        self._asked = asked
        self._shown = {column: orders_shown(table.values(column)) for column in table.used}
        self._told: set[tuple[Column, Assumption]] = set()

    def order(self, column: Column) -> DateOrder | None:
        """None if the column mixes both orders, so that 03/04/2026 cannot be read in it."""
        shown = self._shown[column]
        if len(shown) == 1:
            return next(iter(shown))
        return self._stated(column) or (None if shown else "mdy")

    def accept(self, typed: TypedDate, row: Row, column: Column) -> date:
        """Give the day, and say once for each column what reading it took for granted."""
        for assumption in typed.assumptions:
            if (column, assumption) not in self._told:
                self._told.add((column, assumption))
                self._tell(assumption, typed, row, column)
        return typed.day

    def mean_expiry(self, dated: Iterable[tuple[Column, date]], *, of_courses: bool) -> bool:
        """Whether dates that no header explains are expiries. The report says which was taken, and why.

        Nothing is completed in the future, so one such date shows it. Numbered courses seldom expire, and a
        few future dates among them are more likely bookings.
        """
        table, found = self._table, list(dated)
        if not found:
            return False
        grid = table.grid
        titles = " ".join(
            [grid.sheet or grid.stem, *(c for row in grid.rows[: table.header_row] for c in row)]
        )
        expiry, completion = _SAYS_EXPIRY.search(titles), _SAYS_COMPLETION.search(titles)
        is_titled = bool(expiry) != bool(completion)
        if is_titled:
            expire, reason = bool(expiry), "the title says so"
        else:
            ahead = sum(day > date.today() for _, day in found)
            expire = ahead > (len(found) // 2 if of_courses else 0)
            reason = "some lie in the future" if expire else "they are of the past"
            if of_courses and not expire:
                reason = "they are those of courses"
        columns = list(dict.fromkeys(column for column, _ in found))
        meaning = "expiry" if expire else "completion"
        told = f"dates under {listed(map(str, columns))} were read as {meaning} dates, since {reason}."
        if is_titled or (of_courses and not expire):
            table.notes.explain(f"{grid.title}: {told}")
        else:
            advice = (
                'To settle it, put "expires" or "completed" in each header, or beside each date in a list.'
            )
            table.notes.warn(grid.place(), f"{told} {advice}")
        return expire

    def _stated(self, column: Column) -> DateOrder | None:
        in_header = (order for order, form in _STATED_ORDERS.items() if re.search(form, column.header, re.I))
        return self._asked or next(in_header, None)

    def _tell(self, assumption: Assumption, typed: TypedDate, row: Row, column: Column) -> None:
        notes, shown, order = self._table.notes, self._shown[column], self.order(column) or "mdy"
        read = f'"{typed.text}" was read {_ORDER_WORDS[order]}, as {typed.day}'
        if assumption != "order":
            notes.warn(row.place(column), f'"{typed.text}" {_ASSUMED[assumption]}: {typed.day}.')
        elif not shown and not self._stated(column):
            others = any("dmy" in each for each in self._shown.values())
            doubt = ", though another column is day first" if others else ""
            notes.warn(row.place(column), f"{read}{doubt}. If the day comes first, use --date-order dmy.")
        elif self._asked and self._asked != order:
            notes.warn(row.place(column), f"{read}, in spite of --date-order: other dates there show it.")
        elif order == "dmy":
            notes.explain(f"{self._table.grid.title}: dates under {column} were read day first.")
