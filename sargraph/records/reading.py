"""Reads team records from whatever a user has."""

from collections.abc import Iterable, Iterator
from os import PathLike
from pathlib import Path

from pydantic import ValidationError

from sargraph.catalogue import Catalogue
from sargraph.errors import InputError, Place
from sargraph.records.model import SourcedRecord, TeamRecord
from sargraph.records.sources import DateOrder as DateOrder
from sargraph.records.sources import RecordSource as RecordSource
from sargraph.records.sources import Upload as Upload


def read_records(
    sources: Iterable[RecordSource], catalogue: Catalogue, date_order: DateOrder | None = None
) -> Iterator[SourcedRecord | InputError]:
    """Yield each record, or the error that stands in its place, so that a bad one hides no other."""
    from ruamel.yaml import YAML

    for source in sources:
        place, data = Place(), source
        if isinstance(source, Upload):
            place, data = Place(source.name), YAML(typ="safe").load(source.content)
        elif isinstance(source, str | PathLike):
            place, data = Place(str(source)), YAML(typ="safe").load(Path(source))
        for each in data if isinstance(data, list) else [data]:
            try:
                yield SourcedRecord(TeamRecord.model_validate(each), place)
            except ValidationError as error:
                yield InputError(str(error), place)
