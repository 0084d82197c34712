"""Parts what a sheet runs together: two lists side by side, or a dog and its handler in one cell."""

from dataclasses import replace

from sargraph import vocabulary as v
from sargraph.sheets.detect.headers import Vague, role_of, roles_of
from sargraph.sheets.detect.proposals import Context, mostly
from sargraph.sheets.detect.thresholds import HEADER_SEARCH_ROWS, SOME
from sargraph.sheets.grid import Grid
from sargraph.sheets.mapping import Column, Role, Table

_NAMING = {Vague.NAME, Role.PERSON, Role.ITEM, Role.EQUIPMENT, Role.CAPABILITIES}


def sides_of(table: Table, context: Context) -> tuple[Grid, ...]:
    """Return the two sides of the first empty column that has a table of its own to its right."""
    columns = table.columns
    for gap in (column.index for column in columns[1:-1] if not column.header and not column.values):
        left, right = columns[:gap], columns[gap + 1 :]
        if any(column.values for column in left) and _stands_alone(right, left, context):
            return _within(table.grid, range(gap)), _within(table.grid, range(gap + 1, len(columns)))
    return ()


def _stands_alone(right: list[Column], left: list[Column], context: Context) -> bool:
    """Return whether the right side is a table: it has a subject of its own, or counts of items."""
    subject = role_of(right[0].header)
    is_repeated = subject in roles_of(column.header for column in left)
    if subject in _NAMING and (is_repeated or subject is not Role.EQUIPMENT):
        return bool(right[0].values)
    is_counted = any(mostly(str.isdecimal, column.values) for column in right[1:2])
    return is_counted and context.share(v.EQUIPMENT_KIND, right[0]) > SOME


def _within(grid: Grid, columns: range) -> Grid:
    """Return a grid with only some columns filled. Cells keep their places, and so their addresses."""
    rows = [[*[""] * columns.start, *row[columns.start : columns.stop]] for row in grid.rows]
    across = {cell: text for cell, text in grid.merged_across.items() if cell[1] in columns}
    return replace(grid, rows=rows, merged_across=across)


def with_handlers_apart(grid: Grid) -> Grid:
    """Return a grid in which, under "Dog / Handler", what follows the slash has a further column."""
    found = (
        (top, index)
        for top, row in enumerate(grid.rows[:HEADER_SEARCH_ROWS])
        for index, cell in enumerate(row)
        if cell.count("/") == 1 and roles_of(cell.split("/")) == {Role.DOG, Vague.HANDLER}
    )
    if (header := next(found, None)) is None:
        return grid
    (top, index), width = header, max(map(len, grid.rows))
    rows = [[*row, *[""] * (width + 1 - len(row))] for row in grid.rows]
    for row in rows[top:]:
        row[index], _, row[width] = map(str.strip, row[index].partition("/"))
    return replace(grid, rows=rows)
