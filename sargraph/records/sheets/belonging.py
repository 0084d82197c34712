"""Which tables belong together, as far as their files and names show."""

from pathlib import PurePath

from sargraph.records.sheets.drafts import TeamDraft, name_key
from sargraph.records.sheets.gathering import Gatherer
from sargraph.records.sheets.grid import Grid
from sargraph.records.sheets.headers import Role
from sargraph.records.sheets.rows import person_name
from sargraph.records.sheets.table import Kind, Table
from sargraph.records.sheets.titles import is_titled_as_credentials, own_words, without_edition


def is_supplement(candidate: Gatherer, tables: list[Gatherer]) -> bool:
    """Whether a table of people only says more about those on another: a sheet of certificates, say."""
    if _only_equips(candidate.table):
        return any(each.table.kind is Kind.PEOPLE and not _only_equips(each.table) for each in tables)
    return any(_adds_to(candidate, each) for each in tables if each is not candidate and each.rows)


def _only_equips(table: Table) -> bool:
    return Role.ONE_ITEM in table.first and not _qualifies(table) and Role.POSITIONS not in table.first


def _qualifies(table: Table) -> bool:
    return any(
        column.role is Role.QUALIFICATIONS or (column.subject and column.role is not Role.ONE_ITEM)
        for column in table.used
    )


def _adds_to(candidate: Gatherer, roster: Gatherer) -> bool:
    mine, theirs = candidate.table.grid, roster.table.grid
    if roster.table.kind is not Kind.PEOPLE or _only_equips(roster.table) or is_titled_as_credentials(theirs):
        return False
    by_title = is_titled_as_credentials(mine)
    if not by_title and (_qualifies(roster.table) or not _qualifies(candidate.table)):
        return False
    same_file = mine.file == theirs.file
    a, b = _title_words(mine, same_file), _title_words(theirs, same_file)
    if not (a <= b or b <= a) or PurePath(mine.file).parent != PurePath(theirs.file).parent:
        return False
    return (same_file and by_title and not a) or not _people(candidate).isdisjoint(_people(roster))


def _people(table: Gatherer) -> set[str]:
    keys = {name_key(text) for row in table.rows for text in (person_name(row), row.get(Role.MEMBER_ID))}
    return keys - {""}


def _title_words(grid: Grid, same_file: bool) -> frozenset[str]:
    return own_words(grid.sheet) if same_file else own_words(grid.stem, grid.sheet)


def may_be_copies(one: Table, other: Table) -> bool:
    """Whether two lists are editions of one, such as last year's and this year's, and must not be added."""
    a, b = one.grid, other.grid
    if one is other or one.kind is not other.kind or one.kind is Kind.PEOPLE:
        return False
    sheets = {without_edition(each.sheet or "") for each in (a, b)}
    if a.file == b.file:
        return len(sheets) == 1 and sheets != {""}
    return len(sheets) == 1 and without_edition(a.stem) == without_edition(b.stem)


def teams_near(table: Table, teams: list[TeamDraft], *, by_title: bool = True) -> list[TeamDraft]:
    """The teams of a table's workbook, or else of its folder, narrowed by what its title says."""
    grid = table.grid
    in_file = [team for team in teams if team.place.file == grid.file]
    folder = PurePath(grid.file).parent
    near = in_file or [team for team in teams if PurePath(team.place.file or "").parent == folder] or teams
    words = _title_words(grid, bool(in_file))
    if not by_title or not words:
        return near
    titles = {team: _title_words(next(iter(team.tables)).grid, bool(in_file)) for team in near}
    return (
        [team for team in near if words in (titles[team], own_words(team.name))]
        or [team for team in near if words <= titles[team] | own_words(team.name)]
        or [team for team in near if titles[team] and titles[team] <= words]
        or [team for team in near if in_file or not (titles[team] or team.is_named)]
    )
