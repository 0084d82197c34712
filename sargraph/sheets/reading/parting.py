"""Parts what a sheet runs together: two lists side by side, or a dog and its handler in one cell."""

from dataclasses import replace

from sargraph import vocabulary as v
from sargraph.sheets.grid import Grid
from sargraph.sheets.reading.cells.lists import Lists
from sargraph.sheets.reading.cells.shapes import mostly
from sargraph.sheets.reading.headers import role_of, roles_of
from sargraph.sheets.reading.layout import HEADER_SEARCH_ROWS, Layout
from sargraph.sheets.reading.table import Column, Role

_NAMING = {Role.NAME, Role.PERSON, Role.ITEM, Role.EQUIPMENT, Role.CAPABILITIES}


def parted(layout: Layout, lists: Lists) -> tuple[Grid, ...]:
    """The two sides of the first empty column that has a table of its own to its right."""
    columns = layout.columns
    for gap in (each.index for each in columns[1:-1] if not each.header and not each.values):
        left, right = columns[:gap], columns[gap + 1 :]
        if any(each.values for each in left) and _stands_alone(right, left, lists):
            return _within(layout.grid, range(gap)), _within(layout.grid, range(gap + 1, len(columns)))
    return ()


def _stands_alone(right: list[Column], left: list[Column], lists: Lists) -> bool:
    """More about the same rows has no subject of its own, and a member's own gear is seldom counted."""
    subject = role_of(right[0].header)
    if subject in _NAMING and (
        subject in roles_of(each.header for each in left) or subject is not Role.EQUIPMENT
    ):
        return bool(right[0].values)
    is_counted = any(mostly(str.isdecimal, each.values) for each in right[1:2])
    return is_counted and lists.share(v.EQUIPMENT_KIND, right[0].values) > 0.4


def _within(grid: Grid, columns: range) -> Grid:
    """Cells keep their places, so that messages point to the right ones."""
    rows = [[*[""] * columns.start, *row[columns.start : columns.stop]] for row in grid.rows]
    across = {cell: text for cell, text in grid.merged_across.items() if cell[1] in columns}
    return replace(grid, rows=rows, merged_across=across)


def with_handlers_apart(grid: Grid) -> Grid:
    """Under "Dog / Handler", what follows the slash moves to a further column."""
    found = (
        (top, at)
        for top, row in enumerate(grid.rows[:HEADER_SEARCH_ROWS])
        for at, cell in enumerate(row)
        if cell.count("/") == 1 and roles_of(cell.split("/")) == {Role.DOG, Role.HANDLER}
    )
    if (header := next(found, None)) is None:
        return grid
    (top, at), width = header, max(map(len, grid.rows))
    rows = [[*row, *[""] * (width + 1 - len(row))] for row in grid.rows]
    for row in rows[top:]:
        row[at], _, row[width] = map(str.strip, row[at].partition("/"))
    return replace(grid, rows=rows)
