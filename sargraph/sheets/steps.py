"""Takes some files through the four steps."""

from collections.abc import Iterator, Sequence
from pathlib import PurePath

from pydantic import ValidationError

from sargraph.catalogue import Catalogue
from sargraph.documents import Document, input_error
from sargraph.errors import InputError, Place
from sargraph.records.model import SourcedRecord, TeamRecord
from sargraph.records.options import ReadOptions
from sargraph.records.sources import Upload
from sargraph.sheets.facts.rows import FactReader
from sargraph.sheets.grid import read_grids
from sargraph.sheets.notes import Notes
from sargraph.sheets.reading.belonging import find_rosters
from sargraph.sheets.reading.calendar import read_dates
from sargraph.sheets.reading.cells.lists import Lists
from sargraph.sheets.reading.table import Table
from sargraph.sheets.reading.tables import describe, read_tables
from sargraph.sheets.record.assembly import Assembler
from sargraph.sheets.record.drafts import TeamDraft
from sargraph.sheets.record.joining import Joiner


def read_spreadsheets(
    files: Sequence[Upload], catalogue: Catalogue, options: ReadOptions
) -> Iterator[SourcedRecord | InputError]:
    """Yield each team in some files, joined with its equipment, capabilities and dogs, and each error."""
    lists, read = Lists(catalogue), read_grids(list(dict.fromkeys(files)))
    tables: list[Table] = []
    unread: dict[str, Notes] = {}
    failed = []
    for file, grids in read.items():
        try:
            if isinstance(grids, InputError):
                raise grids
            notes = unread[file.name] = Notes(sentences=[each for grid in grids for each in grid.notices])
            tables += read_tables(grids, lists, options, notes, is_only_file=len(read) == 1)
        except InputError as error:
            failed.append(file.name)
            yield error
    find_rosters(tables)
    read_dates(tables, lists, options)
    for table in tables:
        describe(table)
    joiner = Joiner([FactReader(table, lists, options.as_of) for table in tables], failed, options)
    yield from joiner.errors
    if files and not (joiner.teams or joiner.errors or failed):
        place = tables[0].grid.place() if tables else Place(files[0].name)
        ignored = " ".join(line for each in unread.values() for line in each.reading)
        yield InputError("there is no roster with anyone on it", place, ignored or None)
    passed_over = (
        unread.keys() - {table.grid.file for team in joiner.teams for table in team.tables} - set(failed)
    )
    for team in joiner.teams:
        folder = PurePath(team.place.file or "").parent
        beside = sorted(file for file in passed_over if PurePath(file).parent == folder)
        own = dict.fromkeys([*(table.grid.file for table in team.tables), *beside])
        yield team.error or _record(team, lists, options, [unread[file] for file in own])


def _record(
    team: TeamDraft, lists: Lists, options: ReadOptions, unread: list[Notes]
) -> SourcedRecord | InputError:
    try:
        return Assembler(team, lists, options.as_of).sourced(unread)
    except ValidationError as error:
        return input_error(error, TeamRecord, Document({}, team.place.file))
