"""From spreadsheet files to team records."""

from collections.abc import Iterator, Sequence
from pathlib import PurePath

from pydantic import ValidationError

from sargraph.catalogue import Catalogue
from sargraph.documents import Document, input_error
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
from sargraph.records.sheets.table import Notes
from sargraph.records.sheets.titles import is_set_aside
from sargraph.records.sheets.workbooks import damaged, is_workbook, read_workbook
from sargraph.records.sources import DateOrder, Upload

_WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".ods")  # an export named .xls is often plain text


def read_spreadsheets(
    files: Sequence[Upload], catalogue: Catalogue, date_order: DateOrder | None = None
) -> Iterator[SourcedRecord | InputError]:
    """Yield each team in some files, joined with its equipment, capabilities and dogs, and each error."""
    lists = Lists(catalogue)
    tables: list[Gatherer] = []
    unread: dict[str | None, Notes] = {}
    for file in dict.fromkeys(files):
        try:
            tables += _tables(file, catalogue, lists, date_order, unread.setdefault(file.name, Notes()))
        except InputError as error:
            yield error
    joiner = Joiner(tables)
    yield from joiner.errors
    for team in joiner.teams:
        yield team.error or _record(team, unread)


def _grids(file: Upload) -> list[Grid]:
    if is_workbook(within_limit(file.content, file.name)):
        return read_workbook(file)
    if PurePath(file.name).suffix.lower() in _WORKBOOK_SUFFIXES:
        raise damaged(file.name)
    return [read_delimited(file)]


def _tables(
    file: Upload, catalogue: Catalogue, lists: Lists, order: DateOrder | None, unread: Notes
) -> list[Gatherer]:
    grids = [grid for grid in _grids(file) if any(map(any, grid.rows))]
    if not grids:
        raise InputError("this file is empty", Place(file.name))
    tables = []
    for grid in grids:
        if grid.hidden:
            unread.explain(f"{grid.title}: ignored, since it is hidden.")
        elif len(grids) > 1 and is_set_aside(grid.sheet or ""):
            unread.explain(f"{grid.title}: ignored, because of its name.")
        elif table := find_table(grid, catalogue.names):
            tables.append(Gatherer(table, catalogue, lists, order))
        else:
            unread.explain(f"{grid.title}: ignored, since it has no headers that are known.")
    if not tables:
        advice = 'A roster needs a column headed "Name", and one such as "Qualification" or "EMT".'
        raise InputError("no row of known headers was found", grids[0].place(), advice)
    if not any(each.rows for each in tables):
        raise InputError("there is nothing to read below the headers", tables[0].table.grid.place())
    return tables


def _record(team: TeamDraft, unread: dict[str | None, Notes]) -> SourcedRecord | InputError:
    files = dict.fromkeys(table.grid.file for table in team.tables)
    try:
        return team.sourced([unread[file] for file in files])
    except ValidationError as error:
        return input_error(error, TeamRecord, Document({}, team.place.file))
