"""Reads each table of a file, and passes over those that are no part of a team's record."""

from sargraph.errors import InputError
from sargraph.records.options import ReadOptions
from sargraph.sheets.grid import Grid
from sargraph.sheets.notes import Notes
from sargraph.sheets.reading.cells.lists import Lists
from sargraph.sheets.reading.columns.assigning import assign_roles
from sargraph.sheets.reading.columns.choices import apply_answer
from sargraph.sheets.reading.columns.unread import settle_unread
from sargraph.sheets.reading.headers import PEOPLE_ROLES, is_plain, roles_of
from sargraph.sheets.reading.kinds import kind_of, logbook_owner
from sargraph.sheets.reading.layout import Layout, find_layouts
from sargraph.sheets.reading.parting import parted, with_handlers_apart
from sargraph.sheets.reading.rows import read_rows
from sargraph.sheets.reading.table import DATES, NAMES, Kind, Role, Table
from sargraph.sheets.reading.titles import says_not_held, says_only, title_of
from sargraph.sheets.words import fold, mentions, words

_ONLY_WHO = {*NAMES, *DATES, Role.ID, Role.MEMBER_ID, Role.ORGANIZATION, Role.SENT}
_DEFINITIONS = [frozenset(map(fold, each.split("|"))) for each in words("titles.definitions").phrases]


def read_tables(
    grids: list[Grid], lists: Lists, options: ReadOptions, unread: Notes, *, is_only_file: bool
) -> list[Table]:
    """The tables of one file. `unread` is told of the sheets that are passed over."""
    tables: list[Table] = []
    has_company = len(grids) > 1 or not is_only_file
    faults, is_passed_over = [], False
    for grid in grids:
        reason = _reason_to_pass_over(grid, has_company, has_sheets=len(grids) > 1)
        try:
            found = [] if reason else _tables(grid, lists, options, unread, has_company)
        except _NoNamesError as error:
            faults.append(error)
            found, reason = [], f"since {error.cause}"
        if found is None:
            reason = "since it has no headers that are known"
        elif not found and not grid.hidden and not faults:
            is_passed_over = True
        if reason:
            unread.explain(f"{grid.title}: ignored, {reason}.")
        tables += found or []
    if not tables and faults:
        raise InputError(faults[0].cause, faults[0].place, faults[0].suggestion)
    if not tables and not is_passed_over:
        advice = 'A roster needs a column headed "Name", and one such as "Qualification" or "EMT".'
        raise InputError("no row of known headers was found", grids[0].place(), advice)
    if not any(each.rows for each in tables) and any(each.kind is Kind.PEOPLE for each in tables):
        raise _empty_roster(next(each for each in tables if each.kind is Kind.PEOPLE))
    return tables


class _NoNamesError(InputError):
    """A table of qualifications that says of nobody that they hold them."""


def _reason_to_pass_over(grid: Grid, has_company: bool, *, has_sheets: bool) -> str:
    headers = frozenset(map(fold, grid.rows[0]))
    if grid.hidden:
        return "since it is hidden"
    if (
        has_sheets
        and says_only(grid.sheet or "", "set_aside")
        and not mentions(grid.sheet or "", "titles.takes_away")
    ):
        return "because of its name"
    if has_company and (
        headers in _DEFINITIONS or not headers.isdisjoint(words("titles.requirements").folded)
    ):
        return "since it defines terms and says of nobody what they hold"
    return ""


def _tables(
    grid: Grid, lists: Lists, options: ReadOptions, unread: Notes, has_company: bool
) -> list[Table] | None:
    """None if nothing on the sheet reads as a table."""
    found = _tables_on(grid, lists, options)
    kept = []
    for table in found:
        titles = [*[title_of(grid)] * has_company, *table.above * (has_company or table is not found[0])]
        inner = [each for each in titles if each != grid.stem]
        aside = [*filter(says_not_held, titles), *(each for each in inner if says_only(each, "set_aside"))]
        if aside or (has_company and _is_paperwork(table)):
            unread.explain(f"{grid.title}: ignored, because of its title.")
            table.withdraws = any(mentions(each, "titles.takes_away") for each in aside)
            if not table.withdraws:
                continue
        table.rows = read_rows(table, lists)
        settle_unread(table, options.as_of)
        kept.append(table)
    return kept if found else None


def _tables_on(grid: Grid, lists: Lists, options: ReadOptions) -> list[Table]:
    """A sheet is parted only if each side is a table, so that no column goes unweighed."""
    grid = with_handlers_apart(grid)
    layouts = list(find_layouts(grid, lists))
    sides = [_tables_on(each, lists, options) for each in (parted(layouts[0], lists) if layouts else ())]
    if sides and all(sides):
        return [table for side in sides for table in side]
    return [table for layout in layouts if (table := _table(layout, lists, options))]


def _table(layout: Layout, lists: Lists, options: ReadOptions) -> Table | None:
    kind = kind_of(layout, lists)
    if kind is None:
        return None
    above = [cells[0] for cells in layout.above if len(cells) == 1]
    table = Table(layout.grid, kind, layout.header_row, layout.body, layout.columns, above)
    has_people = roles_of(each.header for each in layout.columns) & {*PEOPLE_ROLES, Role.NAME, Role.HANDLER}
    assign_roles(table, lists)
    for column in table.columns:
        apply_answer(table, column, options)
    if kind is Kind.PEOPLE and not table.having(*NAMES, Role.ATTENDEES, Role.MEMBER_ID):
        table.person = "" if has_people else logbook_owner(layout)
        if not table.person:
            advice = 'Add a column headed "Name", or write "Name" and the person\'s name above the table.'
            raise _NoNamesError("no column names the people", layout.grid.place(), advice)
    return table if table.used else None


def _is_paperwork(table: Table) -> bool:
    """Whether it lists people for some other purpose, such as attendance."""
    only_names = all(each.role in _ONLY_WHO and not each.subject for each in table.used)
    gates = (each for each in table.columns if is_plain(each.header))
    only_names &= all(mentions(each.header, "headers.attendance") for each in gates)
    return table.kind is Kind.PEOPLE and only_names and says_only(title_of(table.grid), "paperwork")


def _empty_roster(table: Table) -> InputError:
    names = table.having(*NAMES)
    if table.body and names and not any(fold(text) for each in names for text in each.values):
        return InputError(
            f"the name column, {names[0]}, is empty", table.place(names[0]), "Fill in the names."
        )
    return InputError("there is nothing to read below the headers", table.grid.place())


def describe(table: Table) -> None:
    ignored = [str(each) for each in table.columns if not each.role and (each.header or each.values)]
    if table.body and not table.withdraws:
        table.notes.explain(
            f"{table.grid.title}: read as {table.kind.value}. "
            f"Columns used: {', '.join(map(str, table.used))}. "
            f"Columns ignored: {', '.join(ignored) or 'none'}."
        )
    for role, meaning in ((Role.ISSUED, "completion"), (Role.EXPIRES, "expiry")):
        if headed := ", ".join(str(column) for column in table.having(role) if column.subject):
            table.notes.explain(f"{table.grid.title}: dates under {headed} were read as {meaning} dates.")
