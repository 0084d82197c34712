"""What comes of how a sheet shows a row: hidden, struck through, coloured or commented on."""

from sargraph.cache import fingerprint
from sargraph.sheets.extract.asking import About
from sargraph.sheets.extract.reading import RowReading, about_of, gives
from sargraph.sheets.mapping import NAMES, Column, Kind, Role, Row, Table
from sargraph.sheets.notes import FEW_ROWS, row_question, shared_question

_NAMING = (*NAMES, Role.ITEM, Role.MODEL, Role.CAPABILITIES, Role.DOG)


class Appearance:
    def __init__(self, table: Table) -> None:
        self._table, grid = table, table.grid
        self._is_marked = bool(grid.struck or grid.hidden_columns or grid.comments or table.coloured)
        hidden = [row for row in table.rows if row.index in grid.hidden_rows]
        names = sorted({(row.name + row.get(Role.ITEM) + row.get(Role.DOG)).encode() for row in hidden})
        asked = f"{len(hidden)} rows of {grid.title} are hidden. Do they count?"
        together = shared_question(f"hidden:{fingerprint(names)[:8]}", asked)
        self._all_hidden = together if len(hidden) > FEW_ROWS else None

    def filter(self, reading: RowReading) -> None:
        row, subject = reading.row, reading.subject
        if row.index in self._table.grid.hidden_rows:
            asked = f"The row of {subject} is hidden ({row.where}). Does it count?"
            reading.doubt(_whole(row), self._all_hidden or row_question(subject, "hidden", asked), None)
        for column in self._table.columns if self._is_marked else ():
            _filter_by_marks(reading, column)


def _whole(row: Row) -> About:
    return "row" if row.table.is_long else "subject"


def _filter_by_marks(reading: RowReading, column: Column) -> None:
    row, subject, table = reading.row, reading.subject, column.table
    grid, cell = table.grid, (row.index, column.index)
    is_dog = column.role is Role.DOG and table.kind is Kind.PEOPLE
    about: About = "dog" if is_dog else column if gives(column) else about_of(row, column)
    the_cell = f'The cell under "{column}" for {subject} ({row.where})'
    if comment := grid.comments.get(cell):
        asked = f"{the_cell} has a comment. Does it count?"
        question = row_question(subject, f"comment {column}", asked, comment)
        reading.doubt(about, question, column, is_suspect=comment in table.suspect_notes)
    if cell in table.coloured:
        asked = f"A colour sets the row of {subject} apart ({row.where}). Does what it marks count?"
        reading.doubt(about, row_question(subject, "colour", asked, grid.shaded[cell]), column)
    is_column_out = column.index in grid.hidden_columns or (table.header_row, column.index) in grid.struck
    if cell in grid.struck and column.role in _NAMING:
        reading.add("dog" if is_dog else _whole(row), "the row is struck through")
    elif cell in grid.struck and column.is_used:
        question = row_question(subject, f"struck {column}", f"{the_cell} is struck through. Does it count?")
        about = column if gives(column) or column.owners else "dog" if column.scope == "dog" else "row"
        reading.doubt(about, question, column)
    elif gives(column) and is_column_out:
        asked = f'The column "{column}" of {grid.title} is hidden or struck through. Does it count?'
        reading.doubt(column, row_question(str(column), "hidden column", asked), column)
