"""Finds the table in a sheet: its headers, and the rows below them."""

from collections.abc import Iterable, Sequence

from sargraph import vocabulary as v
from sargraph.catalogue.names import NameIndex
from sargraph.errors import InputError
from sargraph.records.sheets.columns import TEAM_ROLES, assign_roles
from sargraph.records.sheets.grid import Grid
from sargraph.records.sheets.headers import (
    ASPECTS,
    HEADER_SEARCH_ROWS,
    LISTS,
    PEOPLE_ROLES,
    Role,
    role_of,
    roles_of,
)
from sargraph.records.sheets.kinds import are_mostly, is_titled, kind_of
from sargraph.records.sheets.table import Kind, Table
from sargraph.records.sheets.words import fold

_SUBJECTS = {*PEOPLE_ROLES, Role.NAME, Role.ITEM, Role.EQUIPMENT, Role.DOG, Role.CAPABILITIES}
_ALSO_VALUES = {Role.HELD, Role.LAPSED, Role.LEADER, Role.ISSUED, Role.PERSON}  # such as "Active" or "Member"
_BARE_LISTS = {v.CAPABILITY: "Capability", v.EQUIPMENT_KIND: "Item"}


def find_table(grid: Grid, names: NameIndex) -> Table | None:
    """None if no row reads as the headers of anything that a team record holds."""
    if _runs_down(grid):
        grid = grid.transpose()
    header_row = _header_row(grid, names)
    if header_row is not None:
        headers, last_header_row = _headers(grid, header_row)
        body = tuple(_body(grid, header_row, last_header_row))
    else:
        header_row, headers = 0, _supplied_headers(grid, names)
        body = tuple(index for index, row in enumerate(grid.rows) if any(row))
    values = [[text for row in body if (text := grid.text(row, index))] for index in range(len(headers))]
    kind = kind_of(grid, headers, values, names)
    if kind is None:
        return None
    columns = assign_roles(kind, headers, values, names, equips=is_titled(grid, Kind.EQUIPMENT))
    table = Table(grid, kind, header_row, body, columns)
    if table.used and body:
        _describe(table)
    return table if table.used else None


def _runs_down(grid: Grid) -> bool:
    """Whether it is a form of team details, with labels down the first column and values beside them."""
    rows = [[cell for cell in row if cell] for row in grid.rows[:HEADER_SEARCH_ROWS] if any(row)]
    for row in rows:
        roles = roles_of(row)
        if len(roles) > 1 or roles & PEOPLE_ROLES or (Role.NAME in roles and len(row) != 2):
            return False
    labels = roles_of(row[0] for row in rows)
    if len(rows) == 1:
        return len(rows[0]) == 2 and labels == {Role.TEAM}
    return len(labels & TEAM_ROLES) > 1


def _supplied_headers(grid: Grid, names: NameIndex) -> list[str]:
    """A list of capabilities, or of items and quantities, needs no header if its title says which it is."""
    beside = [row[1] for row in grid.rows if any(row[1:2])]
    if any(any(row[2:]) for row in grid.rows) or not all(map(str.isdecimal, beside)):
        return []
    listed_names = [row[0] for row in grid.rows if any(row)]
    is_named = is_titled(grid, Kind.TEAM) or is_titled(grid, Kind.EQUIPMENT)
    fitting = [header for kind, header in _BARE_LISTS.items() if are_mostly(kind, listed_names, names)]
    if beside:
        return ["Item", "Quantity"] if is_named and "Item" in fitting else []
    return fitting[:1] if is_named else []


def _header_row(grid: Grid, names: NameIndex) -> int | None:
    """The first row that is plainly headers. A title such as "Members" is one only if nothing is better."""
    scores = {}
    for index, row in enumerate(grid.rows[:HEADER_SEARCH_ROWS]):
        roles = roles_of(row)
        if not roles and _lists_capabilities(grid, index, names):
            return index
        if roles & (_SUBJECTS | TEAM_ROLES) or roles >= {Role.DESCRIPTION, Role.QUANTITY}:
            known = len(roles) > 1 or any(cell and names.find(v.QUALIFICATION, cell) for cell in row)
            scores[index] = (bool(roles & _SUBJECTS), known, known or sum(map(bool, row)) > 1)
    return max(scores, key=lambda index: scores[index], default=None)


def _lists_capabilities(grid: Grid, row: int, names: NameIndex) -> bool:
    """Whether a row heads one column for each capability."""
    cells = [cell for cell in grid.rows[row] if cell]
    is_first = not any(sum(map(bool, above)) > 1 for above in grid.rows[:row])
    return (
        is_first and len(cells) > 1 and is_titled(grid, Kind.TEAM) and are_mostly(v.CAPABILITY, cells, names)
    )


def _headers(grid: Grid, row: int) -> tuple[list[str], int]:
    """The headers and their last row. "EMT" above "Issued" and "Expires" gives "EMT Issued" and so on."""
    width = max(map(len, grid.rows))

    def line(index: int) -> list[str]:
        return [grid.text(index, column) if 0 <= index < len(grid.rows) else "" for column in range(width)]

    here, above, below = line(row), line(row - 1), line(row + 1)
    if roles_of(below) & {Role.ISSUED, Role.EXPIRES} and all(
        role_of(cell) in ASPECTS for cell in below if cell
    ):
        return _stacked(here, below), row + 1
    aspects = [role for cell in here if (role := role_of(cell)) in ASPECTS]
    if len(aspects) > len(set(aspects)) and not roles_of(here).intersection(LISTS):
        return _stacked(above, here), row
    return here, row


def _stacked(upper: Sequence[str], lower: Sequence[str]) -> list[str]:
    headers, group = [], ""
    for top, bottom in zip(upper, lower, strict=True):
        group = top or group
        if role_of(bottom) in ASPECTS:
            headers.append(f"{group} {bottom}".strip())
        else:
            headers.append(bottom or top)
            group = ""
    return headers


def _body(grid: Grid, header_row: int, last_header_row: int) -> Iterable[int]:
    """The rows that hold anything, without the titles and headers that a printed report repeats."""
    repeats = {_folded(row) for row in grid.rows[: last_header_row + 1]}
    starts = {repeat[0] for repeat in repeats if repeat}
    width = len(grid.rows[header_row])
    for index in range(last_header_row + 1, len(grid.rows)):
        row = grid.rows[index]
        start = next(filter(None, row), None)
        if start is None or (fold(start) in starts and _folded(row) in repeats):
            continue
        if _is_header(start, row):
            advice = "Put each table on a sheet or in a file of its own."
            raise InputError("a second table starts here", grid.place(index), advice)
        if any(row[width:]):
            advice = "Put quotation marks round a value that holds the separator."
            raise InputError("this row has more cells than the header", grid.place(index, width), advice)
        yield index


def _is_header(start: str, row: Sequence[str]) -> bool:
    return role_of(start) in _SUBJECTS and bool(roles_of(row) - _ALSO_VALUES - {role_of(start)})


def _folded(row: Sequence[str]) -> tuple[str, ...]:
    return tuple(fold(cell) for cell in row if cell)


def _describe(table: Table) -> None:
    ignored = [str(each) for each in table.columns if not each.role and (each.header or table.values(each))]
    table.notes.explain(
        f"{table.grid.title}: read as {table.kind.value}. "
        f"Columns used: {', '.join(map(str, table.used))}. Columns ignored: {', '.join(ignored) or 'none'}."
    )
