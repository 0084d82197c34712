"""A unit's own table as the columns step shows it: its cells, under what each column is taken to be."""

from typing import NamedTuple

from sargraph.questions.stops import Line, Stop
from sargraph.records.tables import TableView
from sargraph.sheets.grid.model import column_letters

_FIRST_ROWS = 5
_MOST_ROWS = 30  # with those that have a cell which was not understood


class SheetColumn(NamedTuple):
    letter: str
    header: str
    lines: list[Line]  # its role, and what its dates mean
    is_private: bool


class SheetCell(NamedTuple):
    text: str
    is_unread: bool


class Sheet(NamedTuple):
    table: TableView
    stop: Stop
    columns: list[SheetColumn]
    rows: dict[str, list[SheetCell]]  # by what the spreadsheet calls each


def sheet_of(table: TableView, stop: Stop) -> Sheet:
    """Return a table to show. One whose people run across the sheet is turned, with its rows as columns."""

    def letter(index: int) -> str:
        return str(index + 1) if table.runs_across else column_letters(index)

    def row_name(number: int) -> str:
        return column_letters(number - 1) if table.runs_across else str(number)

    private = {column.letter for column in table.columns if column.is_private}
    columns = {
        index: SheetColumn(letter(index), header, lines, letter(index) in private)
        for index, header in enumerate(table.headers)
        if (lines := [line for line in stop.lines if line.letter == letter(index) and not line.is_value])
    }
    addresses = ((str(cell.row), cell.column) for cell in table.unread)
    unread = {(column, row) if table.runs_across else (row, column) for row, column in addresses}
    marked = {name for name, _ in unread}
    body = _below_header(table)
    shown = [number for index, number in enumerate(body) if index < _FIRST_ROWS or row_name(number) in marked]
    rows = {
        row_name(number): [
            SheetCell(
                "" if column.is_private else "".join(table.row(number)[index : index + 1]),
                (row_name(number), column.letter) in unread,
            )
            for index, column in columns.items()
        ]
        for number in shown[:_MOST_ROWS]
    }
    return Sheet(table, stop, list(columns.values()), rows)


def _below_header(table: TableView) -> list[int]:
    """Return the numbers of the rows in order, without the header and any title above it."""
    numbers, headers = sorted(table.rows), set(filter(None, table.headers))
    header = next((row for row in numbers if 2 * len(headers.intersection(table.row(row))) > len(headers)), 0)
    return [number for number in numbers if number > header]
