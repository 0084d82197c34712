"""From spreadsheet files to team records."""

from collections.abc import Iterator, Sequence
from pathlib import PurePath

from pydantic import ValidationError

from sargraph.catalogue import Catalogue
from sargraph.documents import Document, input_error
from sargraph.documents.limits import MAX_BYTES
from sargraph.documents.text import within_limit
from sargraph.errors import InputError, Place
from sargraph.records.model import SourcedRecord, TeamRecord
from sargraph.records.sheets.delimited import read_delimited
from sargraph.records.sheets.drafts import TeamDraft
from sargraph.records.sheets.gathering import Gatherer
from sargraph.records.sheets.grid import Grid
from sargraph.records.sheets.joining import Joiner
from sargraph.records.sheets.layout import find_table
from sargraph.records.sheets.lists import Lists
from sargraph.records.sheets.passing_over import defines_terms, is_beside_the_point
from sargraph.records.sheets.table import Kind, Notes, Table
from sargraph.records.sheets.titles import is_set_aside
from sargraph.records.sheets.workbooks import damaged, is_workbook, read_workbooks
from sargraph.records.sources import DateOrder, Upload

_WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".ods")  # an export named .xls is often plain text


def read_spreadsheets(
    files: Sequence[Upload], catalogue: Catalogue, date_order: DateOrder | None = None
) -> Iterator[SourcedRecord | InputError]:
    """Yield each team in some files, joined with its equipment, capabilities and dogs, and each error."""
    lists, files = Lists(catalogue), list(dict.fromkeys(files))
    workbooks = read_workbooks([f for f in files if is_workbook(f.content) and len(f.content) <= MAX_BYTES])
    tables: list[Gatherer] = []
    unread: dict[str | None, Notes] = {}
    failed, passed_over = [], []
    for file in files:
        try:
            found = _tables(
                _grids(file, workbooks), catalogue, unread.setdefault(file.name, Notes()), len(files) == 1
            )
            tables += _with_rows([Gatherer(table, catalogue, lists, date_order) for table in found])
            passed_over += [] if found else [file.name]
        except InputError as error:
            failed.append(file.name)
            yield error
    joiner = Joiner(tables, failed)
    yield from joiner.errors
    if files and not (joiner.teams or joiner.errors or failed):
        place = tables[0].table.grid.place() if tables else Place(files[0].name)
        ignored = " ".join(line for each in unread.values() for line in each.reading)
        yield InputError("there is no roster with anyone on it", place, ignored or None)
    for team in joiner.teams:
        yield team.error or _record(team, unread, passed_over)


def _grids(file: Upload, workbooks: dict[Upload, list[Grid] | InputError]) -> list[Grid]:
    """The file's sheets that hold anything. Its content tells its format."""
    within_limit(file.content, file.name)
    if file not in workbooks and PurePath(file.name).suffix.lower() in _WORKBOOK_SUFFIXES:
        raise damaged(file.name)
    grids = workbooks.pop(file) if file in workbooks else [read_delimited(file)]
    if isinstance(grids, InputError):
        raise grids
    if filled := [grid for grid in grids if any(map(any, grid.rows))]:
        return filled
    raise InputError("this file is empty", Place(file.name))


def _tables(grids: list[Grid], catalogue: Catalogue, unread: Notes, is_only_file: bool) -> list[Table]:
    tables, is_passed_over = [], False
    has_company = len(grids) > 1 or not is_only_file
    for grid in grids:
        if grid.hidden:
            unread.explain(f"{grid.title}: ignored, since it is hidden.")
        elif len(grids) > 1 and is_set_aside(grid.sheet or ""):
            unread.explain(f"{grid.title}: ignored, because of its name.")
        elif has_company and defines_terms(grid):
            unread.explain(
                f"{grid.title}: ignored, since it defines terms and says of nobody what they hold."
            )
            is_passed_over = True
        elif not (table := find_table(grid, catalogue.names)):
            unread.explain(f"{grid.title}: ignored, since it has no headers that are known.")
        elif has_company and is_beside_the_point(table):
            unread.explain(f"{grid.title}: ignored, because of its title.")
            is_passed_over = True
        else:
            tables.append(table)
    if not tables and not is_passed_over:
        advice = 'A roster needs a column headed "Name", and one such as "Qualification" or "EMT".'
        raise InputError("no row of known headers was found", grids[0].place(), advice)
    return tables


def _with_rows(tables: list[Gatherer]) -> list[Gatherer]:
    """An empty list of dogs or equipment says nothing, but a file that is an empty roster is a mistake."""
    if not any(each.rows for each in tables) and any(each.table.kind is Kind.PEOPLE for each in tables):
        raise InputError("there is nothing to read below the headers", tables[0].table.grid.place())
    return tables


def _record(
    team: TeamDraft, unread: dict[str | None, Notes], passed_over: list[str]
) -> SourcedRecord | InputError:
    folder = PurePath(team.place.file or "").parent
    beside = [file for file in passed_over if PurePath(file).parent == folder]
    files = dict.fromkeys([*(table.grid.file for table in team.tables), *beside])
    try:
        return team.sourced([unread[file] for file in files])
    except ValidationError as error:
        return input_error(error, TeamRecord, Document({}, team.place.file))
