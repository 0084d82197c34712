"""Takes some files through the steps, once each: grid, detect, extract and reconcile."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import PurePath

from pydantic import ValidationError

from sargraph.catalogue import Catalogue
from sargraph.documents import Document, input_error
from sargraph.errors import InputError, Place
from sargraph.records.model import SourcedRecord, TeamRecord
from sargraph.records.options import ReadOptions
from sargraph.records.sources import Upload
from sargraph.sheets import views
from sargraph.sheets.detect import detect
from sargraph.sheets.extract.rows import RowReader
from sargraph.sheets.grammar.lists import Lists
from sargraph.sheets.grid import Grid, read_grids
from sargraph.sheets.mapping import Table
from sargraph.sheets.reconcile.assembly import Assembler
from sargraph.sheets.reconcile.joining import Joiner


def read_spreadsheets(
    files: Sequence[Upload], catalogue: Catalogue, options: ReadOptions
) -> Iterator[SourcedRecord | InputError]:
    """Yield each team in some files, joined with its equipment, capabilities and dogs, and each error."""
    lists, read = Lists(catalogue), read_grids(list(dict.fromkeys(files)))
    grids: dict[str, list[Grid]] = defaultdict(list)
    errors = {file.name: outcome for file, outcome in read.items() if isinstance(outcome, InputError)}
    for file, outcome in read.items():
        if not isinstance(outcome, InputError):
            grids[file.name] += outcome
    try:
        tables, faults = detect(grids, lists, options)
        readers = [RowReader(table, lists, options.as_of) for table in tables if table.is_read]
    except InputError as error:  # an answer that is none of its question's options
        yield error
        return
    errors |= faults
    yield from (errors[name] for name in dict.fromkeys(file.name for file in read) if name in errors)
    for table in tables:
        table.notes.sentences += table.grid.notices
        views.explain(table)
    joiner = Joiner(readers, list(errors), options)
    yield from joiner.errors
    if files and not (joiner.teams or joiner.errors or errors):
        ignored = " ".join(line for table in tables if not table.gives for line in table.notes.reading)
        place = tables[0].grid.place() if tables else Place(files[0].name)
        yield InputError("there is no roster with anyone on it", place, ignored or None)
    spare = _spare_tables(tables, {table for team in joiner.teams for table in team.tables})
    one_of_several = len(joiner.teams) + len(joiner.errors) + len(errors) > 1
    for team in joiner.teams:
        places: dict[str | PurePath, None] = dict.fromkeys(table.grid.file for table in team.tables)
        places[PurePath(team.place.file or "").parent] = None
        own = [*team.tables, *(table for place in places for table in spare.get(place, ()))]
        if team.error:
            yield team.error
            continue
        try:
            sourced = Assembler(team, own, lists, options.as_of).sourced(one_of_several=one_of_several)
            yield views.with_views(sourced, own)
        except ValidationError as error:
            yield input_error(error, TeamRecord, Document({}, team.place.file))
        except InputError as error:
            yield error


def _spare_tables(tables: list[Table], joined: set[Table]) -> dict[str | PurePath, list[Table]]:
    """Return the tables that no team took, by their file if a team took some of it, or else by folder."""
    files, spare = {table.grid.file for table in joined}, defaultdict[str | PurePath, list[Table]](list)
    for table in tables:
        if table not in joined:
            file = table.grid.file
            spare[file if file in files else PurePath(file).parent].append(table)
    return spare
