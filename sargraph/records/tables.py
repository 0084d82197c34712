"""Shows a unit its own tables, with how each was read, so that it can confirm or correct that.

These hold every cell, remarks and private columns too. So they are never stored, and stay out of reports.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from sargraph.records.cells import CellRef


@dataclass(frozen=True)
class ColumnView:
    """One thing to confirm about a column: its role or, in a further view, what its dates mean."""

    id: str  # of its question
    letter: str  # or, where people run across the sheet, the number of its row
    header: str
    reading: str  # one of the options
    options: tuple[str, ...]
    about: str = ""  # the reading in words for a volunteer, such as 'when each person's "CPR" runs out'
    samples: tuple[str, ...] = ()  # none if it is private
    is_private: bool = False
    is_confirmed: bool = False
    is_doubtful: bool = False  # what it bears on does not count until it is answered


@dataclass(frozen=True)
class TableView:
    id: str  # of its question
    title: str
    reading: str  # one of the options
    options: tuple[str, ...]
    is_confirmed: bool
    row_count: int
    columns: tuple[ColumnView, ...]
    question_ids: tuple[str, ...]  # all that is open and that one "yes" settles, each with its proposal
    unread: tuple[CellRef, ...]  # the cells whose words are not understood, and still to be confirmed
    file: str
    sheet: str | None
    headers: tuple[str, ...] = field(repr=False)
    rows: Mapping[int, Sequence[str]] = field(repr=False)  # by number, and with a cell for each header
    runs_across: bool = False  # each of its "rows" is a column of the sheet

    def row(self, number: int) -> Sequence[str]:
        return self.rows.get(number, ())


@dataclass(frozen=True)
class ShownCell:
    header: str
    text: str
    is_asked: bool  # it is the cell in question


def row_around(tables: Iterable[TableView], cell: CellRef) -> tuple[ShownCell, ...]:
    """Return the filled cells of a cell's row, and the cell itself. Other private cells are left out."""
    for table in tables:
        if (table.file, table.sheet) != (cell.file, cell.sheet):
            continue
        number, asked = cell.row, _number(cell.column) - 1
        if table.runs_across:
            number, asked = asked + 1, number - 1
        private = {column.header for column in table.columns if column.is_private}
        shown = tuple(
            ShownCell(header, text, index == asked)
            for index, (header, text) in enumerate(zip(table.headers, table.row(number), strict=False))
            if index == asked or (text and header not in private)
        )
        if any(shown_cell.is_asked and (shown_cell.header or shown_cell.text) for shown_cell in shown):
            return shown
    return ()


def _number(letters: str) -> int:
    return sum((ord(letter) - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters)))
