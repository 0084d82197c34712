"""Takes the grids of some files through the rules, and gives their tables as mapped."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import PurePath

from sargraph.errors import InputError
from sargraph.records.options import ReadOptions
from sargraph.sheets.detect import answers, columns, dates, decisions, details, ids, rules, template, uses
from sargraph.sheets.detect.kinds import logbook_owner
from sargraph.sheets.detect.layout import find_tables, whole_sheet
from sargraph.sheets.detect.parting import sides_of, with_handlers_apart
from sargraph.sheets.detect.proposals import Context, Proposal, TableProposal
from sargraph.sheets.detect.rows import find_rows
from sargraph.sheets.detect.thresholds import SMALLEST_TABLE
from sargraph.sheets.detect.titles import lines_above, unit_named_in
from sargraph.sheets.grammar.lists import Lists
from sargraph.sheets.grid import Grid
from sargraph.sheets.mapping import NAMES, Kind, Role, Table, Use
from sargraph.work import stoppable

_NAMING = (*NAMES, Role.ATTENDEES, Role.MEMBER_ID)
_ADD_NAMES = 'Add a column headed "Name", or write "Name" and the person\'s name above the table.'
_NO_HEADERS = TableProposal(Use.IGNORED, reason="it has no headers that are known")
_NO_NAMES = TableProposal(Use.IGNORED, reason="no column names the people")


def detect(
    files: Mapping[str, list[Grid]], lists: Lists, options: ReadOptions
) -> tuple[list[Table], dict[str, InputError]]:
    """Return the tables of some files, with those that give nothing; and each bad file's error."""
    context = Context(lists, options, files)
    by_folder: dict[PurePath, list[str]] = defaultdict(list)
    for file in files:
        by_folder[PurePath(file).parent].append(file)
    folders = [_read_folder(names, context) for names in by_folder.values()]
    tables = [table for folder in folders for table in folder]
    people = (table for table in tables if table.kind is Kind.PEOPLE and context.may_give(table))
    has_roster = not all(map(uses.only_equips, people))
    for folder in folders:
        _propose_uses(uses.Folder(folder, context, has_roster))
        _finish(folder, context)
    has_team = any(table.is_roster or (table.gives and table.having(Role.TEAM)) for table in tables)
    for table in tables:
        with context.noting_error(table.grid.file):
            _require_names(table, is_the_only_roster=not has_team and context.tables[table] == _NO_NAMES)
    return [table for table in tables if table.grid.file not in context.errors], context.errors


def _read_folder(files: list[str], context: Context) -> list[Table]:
    """Return the tables of one folder with their kinds and rows, and roles for the columns that give."""
    replies, by_file = context.options.answers, {}
    sheet_ids = ids.sheet_ids([grid for file in files for grid in context.files[file]], replies)
    for file in files:
        with context.noting_error(file):
            sheets = (_tables_on(grid, sheet_ids[grid], context) for grid in context.files[file])
            by_file[file] = [table for sheet in sheets for table in sheet]
    tables = [table for own in by_file.values() for table in own]
    ids.adopt_renamed(tables, replies)
    for table in tables:
        if use := answers.answered_use(table.id, context):
            context.answers[table], table.use, table.kind = use.value, use, use.kind or table.kind
            context.tables[table] = TableProposal(use, reason="of your answer")
    ids.identify_columns([table for table in tables if table.reason or table.is_read], replies)
    for file, own in by_file.items():
        with context.noting_error(file):
            for table in stoppable(table for table in own if context.may_give(table) or table.is_read):
                _read_table(table, context)
            _require_a_table(own, context, has_company=len(files) > 1)
            _require_a_row(own, context)
    return [table for table in tables if table.grid.file not in context.errors]


def _tables_on(grid: Grid, sheet_id: str, context: Context) -> list[Table]:
    reason = next((rule.reason for rule in rules.SHEETS_PASSED_OVER if rule.propose(grid, context)), "")
    is_wanted = not reason or (answers.answered_use(sheet_id, context) or Use.IGNORED).kind
    tables = list(_laid_out(grid, context)) if is_wanted else []
    for number, table in enumerate(tables := tables or [whole_sheet(grid, context)], 1):
        table.id = f"{sheet_id}:{number}" if number > 1 else sheet_id
        if not table.reason:
            context.tables[table] = TableProposal(Use.IGNORED, reason=reason) if reason else _NO_HEADERS
    return tables


def _laid_out(grid: Grid, context: Context) -> Iterator[Table]:
    """Yield the tables on a sheet. One whose kind is known has a `reason`, which is that for its kind."""
    tables = list(find_tables(with_handlers_apart(grid), context))
    sides = [list(_laid_out(side, context)) for table in tables[:1] for side in sides_of(table, context)]
    if sides and all(any(table.reason for table in side) for side in sides):  # or a column would be lost
        yield from (table for side in sides for table in side)
        return
    for table in tables:
        for rule in rules.KINDS:
            if kind := rule.propose(table, context):
                table.kind, table.reason = kind, rule.reason
                break
        yield table


def _read_table(table: Table, context: Context) -> None:
    columns.propose_roles(table, context)
    is_nameless = table.kind is Kind.PEOPLE and not table.having(*_NAMING)
    table.person = logbook_owner(table) if is_nameless else ""
    if not table.used or (is_nameless and not table.person):
        context.tables.setdefault(table, _NO_NAMES if is_nameless else _NO_HEADERS)
    else:
        find_rows(table, context)


def _require_a_table(tables: list[Table], context: Context, *, has_company: bool) -> None:
    """Refuse a file of which nothing can be read, unless it is plainly some other table beside a unit's."""
    proposals = [context.tables.get(table) for table in tables if not table.grid.hidden]
    sizes = (min(len(table.body), sum(bool(column.header) for column in table.columns)) for table in tables)
    if not set(proposals) <= {_NO_HEADERS, _NO_NAMES} or (has_company and min(sizes) >= SMALLEST_TABLE):
        return
    if _NO_NAMES in proposals:
        raise InputError(_NO_NAMES.reason, tables[0].grid.place(), _ADD_NAMES)
    advice = 'A roster needs a column headed "Name", and one such as "Qualification" or "EMT".'
    raise InputError("no row of known headers was found", tables[0].grid.place(), advice)


def _require_a_row(tables: list[Table], context: Context) -> None:
    def is_a_roster(table: Table) -> bool:
        if table.use is Use.ROSTER:  # by an answer, and another may yet say which column has the names
            return bool(table.having(*NAMES) or not table.body)
        return table.kind is Kind.PEOPLE and table not in context.tables

    roster = next(filter(is_a_roster, tables), None)
    if roster is None or any(table.rows for table in tables):
        return
    names = roster.having(*NAMES)
    if roster.body and names and not any(cell for column in names for cell in column.values):
        place = roster.grid.place(column=names[0].index)
        raise InputError(f"the name column, {names[0]}, is empty", place, "Fill in the names.")
    raise InputError("there is nothing to read below the headers", roster.grid.place())


def _require_names(table: Table, *, is_the_only_roster: bool) -> None:
    """Refuse a roster that names nobody, once there is no question left whose answer could mend that."""
    is_settled = all(decision.answer for decision in table.decisions)
    is_roster = is_the_only_roster or (table.use is Use.ROSTER and is_settled)
    if is_roster and table.body and not (table.person or table.having(*_NAMING)):
        raise InputError(_NO_NAMES.reason, table.grid.place(), _ADD_NAMES)


def _propose_uses(folder: uses.Folder) -> None:
    context = folder.context
    for rule in (*rules.TABLES, *rules.TABLE_REVISIONS):
        settled = context.answers if rule in rules.TABLE_REVISIONS else context.tables
        for table in stoppable(folder.tables):
            is_open = table.kind in rule.kinds and table not in settled
            if is_open and (proposal := rule.propose(table, folder)):
                context.tables[table] = replace(proposal, reason=rule.reason or table.reason)
                table.use = proposal.use
    for table in folder.tables:
        if table not in context.answers:
            context.tables[table] = answers.with_earlier_answer(table, context.tables[table], context)
            table.use = context.tables[table].use
        table.is_roster = uses.makes_a_team(table, folder)
        table.enrols = uses.enrols(table, folder)
        table.unit_name = unit_named_in(lines_above(table))
    if (column := uses.sections_of_one_unit(folder)) and column not in context.answers:
        reason = "its teams share their equipment, as the sections of one unit do"
        columns.take(column, Proposal(Role.IGNORED, is_doubtful=True, is_harmless=True), reason, context)
        column.suspect = frozenset([*column.values, ""])


def _finish(tables: list[Table], context: Context) -> None:
    """Propose what needs the rows of all a folder's tables, and word the questions."""
    read = [table for table in tables if table.is_read]
    for table in read:
        table.is_template = template.is_template(table, context)
        details.describe_rows(table)
        columns.propose_for_unread(table, context)
    for unit in dates.units_among(read):
        assumed = dates.set_orders(unit, context.options.date_order)
        if assumed and (order := decisions.answered_order(context)):
            dates.set_orders(unit, order)
        if assumed:
            decisions.decide_order(assumed[0], context)
        dates.propose_meanings(unit, context)
    for table in stoppable(read):
        columns.finish(table, context)
    templates = template.workbooks_among(read)
    for table in tables:
        decisions.decide_table(table, context, is_beside_template=table.grid.file in templates)
        for column in table.columns if not table.gives else ():  # so that these are not reported as unused
            if isinstance(reply := context.options.answers.get(column.id), str):
                answers.keep_answer(table, column.id, reply)
