"""Finds the table in a sheet: its header row, and whether it lists people, dogs, equipment or teams."""

from collections.abc import Iterable, Sequence

from sargraph import vocabulary as v
from sargraph.catalogue.names import NameIndex, plain_words
from sargraph.errors import InputError
from sargraph.records.sheets.columns import TEAM_ROLES, assign_roles
from sargraph.records.sheets.grid import Grid
from sargraph.records.sheets.headers import ASPECTS, HEADER_SEARCH_ROWS, LISTS, Role, role_of
from sargraph.records.sheets.table import Kind, Table
from sargraph.records.sheets.words import fold
from sargraph.wording import listed

_PEOPLE = {Role.PERSON, Role.FIRST_NAME, Role.LAST_NAME, Role.MEMBER_ID}
_SUBJECTS = {*_PEOPLE, Role.NAME, Role.ITEM, Role.EQUIPMENT, Role.DOG, Role.CAPABILITIES}
_TITLES = {
    Kind.DOGS: {"dog", "dogs", "canines", "animals"},
    Kind.EQUIPMENT: {"equipment", "gear", "inventory", "assets", "cache"},
    Kind.TEAM: {"capabilities", "capability"},
}
_LAYOUTS = (
    (Role.ONE_QUALIFICATION, ", one column for each qualification"),
    (Role.QUALIFICATIONS, " and their qualifications"),
)


def find_table(grid: Grid, names: NameIndex) -> Table | None:
    """None if no row reads as the headers of anything that a team record holds."""
    if _runs_down(grid):
        grid = grid.transpose()
    header_row = _header_row(grid, names)
    if header_row is None:
        return None
    headers, last_header_row = _headers(grid, header_row)
    body = tuple(_body(grid, header_row, last_header_row))
    values = [[text for row in body if (text := grid.text(row, index))] for index in range(len(headers))]
    kind = _kind(grid, headers, values, names)
    if kind is None:
        return None
    table = Table(grid, kind, header_row, body, assign_roles(kind, headers, values, names))
    if table.used and body:
        _describe(table)
    return table if table.used else None


def _roles(cells: Iterable[str]) -> set[Role]:
    return {role for cell in cells if (role := role_of(cell))}


def _runs_down(grid: Grid) -> bool:
    """Whether it is a form of team details, with labels down the first column and values beside them."""
    rows = [[cell for cell in row if cell] for row in grid.rows[:HEADER_SEARCH_ROWS] if any(row)]
    labels = _roles(row[0] for row in rows)
    if any(len(_roles(row)) > 1 or _roles(row) & _PEOPLE for row in rows) or Role.NAME in _roles(
        row[0] for row in rows if len(row) != 2
    ):
        return False
    return len(labels & TEAM_ROLES) > 1 or (len(rows) == 1 and len(rows[0]) == 2 and labels == {Role.TEAM})


def _header_row(grid: Grid, names: NameIndex) -> int | None:
    """The first row that is plainly headers. A title such as "Members" is one only if nothing is better."""
    scores = {}
    for index, row in enumerate(grid.rows[:HEADER_SEARCH_ROWS]):
        roles = _roles(row)
        if roles & (_SUBJECTS | TEAM_ROLES):
            known = len(roles) > 1 or any(cell and names.find(v.QUALIFICATION, cell) for cell in row)
            scores[index] = (bool(roles & _SUBJECTS), known, known or sum(map(bool, row)) > 1)
    return max(scores, key=lambda index: scores[index], default=None)


def _headers(grid: Grid, row: int) -> tuple[list[str], int]:
    """The headers and their last row. "EMT" above "Issued" and "Expires" gives "EMT Issued" and so on."""
    width = max(map(len, grid.rows))

    def line(index: int) -> list[str]:
        return [grid.text(index, column) if 0 <= index < len(grid.rows) else "" for column in range(width)]

    here, above, below = line(row), line(row - 1), line(row + 1)
    if _roles(below) & {Role.ISSUED, Role.EXPIRES} and all(
        role_of(cell) in ASPECTS for cell in below if cell
    ):
        return _stacked(here, below), row + 1
    aspects = [role for cell in here if (role := role_of(cell)) in ASPECTS]
    if len(aspects) > len(set(aspects)) and not _roles(here).intersection(LISTS):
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
    """Words such as "Member" and "Active" are values as well as headers, and so is "Member 1"."""
    if role_of(start) not in _SUBJECTS:
        return False
    return len(_roles(row) - {Role.HELD, Role.LAPSED, Role.LEADER, Role.ISSUED, Role.PERSON}) > (
        role_of(start) is not Role.PERSON
    )


def _folded(row: Sequence[str]) -> tuple[str, ...]:
    return tuple(fold(cell) for cell in row if cell)


def _kind(grid: Grid, headers: list[str], values: list[list[str]], names: NameIndex) -> Kind | None:
    roles = _roles(headers)
    words = plain_words(grid.sheet or grid.stem).split()
    titled = {kind for kind, titles in _TITLES.items() if titles.intersection(words)}
    named = [each for at, header in enumerate(headers) if role_of(header) is Role.NAME for each in values[at]]
    qualifies = roles.intersection(LISTS) or any(names.find(v.QUALIFICATION, each) for each in headers)
    has_people = roles & {*_PEOPLE, Role.NAME}
    if (
        Role.HANDLER in roles
        and roles & {Role.DOG, Role.NAME}
        and not (qualifies and Role.DOG in roles and has_people)
    ):
        return Kind.DOGS
    if Role.ITEM in roles and not (qualifies and has_people):
        return Kind.EQUIPMENT
    if has_people and (qualifies or roles & {Role.LEADER, Role.FIELD_HOURS}):
        return Kind.PEOPLE
    if Role.EQUIPMENT in roles and (Role.QUANTITY in roles or not roles & {Role.CAPABILITIES, Role.CLAIMS}):
        return Kind.EQUIPMENT if not roles & {Role.DISCIPLINES, Role.SCENT} else Kind.DOGS
    if roles & {Role.DOG, Role.NAME} and (Kind.DOGS in titled or roles & {Role.DISCIPLINES, Role.SCENT}):
        return Kind.DOGS
    return _kind_by_names(roles, titled, named, names)


def _kind_by_names(roles: set[Role], titled: set[Kind], named: list[str], names: NameIndex) -> Kind | None:
    """For a table whose headers say little, what its "Name" column holds."""

    def mostly(kind: str) -> bool:
        return 2 * sum(bool(names.find(kind, each)) for each in named) > len(named)

    if Role.NAME in roles and (
        (Role.QUANTITY in roles and Kind.EQUIPMENT in titled) or mostly(v.EQUIPMENT_KIND)
    ):
        return Kind.EQUIPMENT
    if Role.NAME in roles and (Kind.TEAM in titled or mostly(v.CAPABILITY)):
        return Kind.TEAM
    if roles & {*_PEOPLE, Role.NAME}:
        return None if Kind.EQUIPMENT in titled and Role.NAME in roles and not named else Kind.PEOPLE
    if Role.DOG in roles:
        return Kind.DOGS
    return Kind.TEAM if roles & {Role.TEAM, Role.CAPABILITIES, Role.CLAIMS} else None


def _describe(table: Table) -> None:
    layout = next((text for role, text in _LAYOUTS if role in table.first), "")
    ignored = [str(each) for each in table.columns if not each.role and (each.header or table.values(each))]
    table.notes.explain(
        f"{table.grid.title}: read as {table.kind.value}{layout}. "
        f"Columns used: {listed(map(str, table.used))}. Columns ignored: {listed(ignored) or 'none'}."
    )
