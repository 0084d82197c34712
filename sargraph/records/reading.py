"""Reads team records from whatever a user has."""

from collections.abc import Iterable, Iterator
from typing import get_args

from sargraph.catalogue import Catalogue
from sargraph.errors import InputError
from sargraph.records.model import SourcedRecord
from sargraph.records.sources import DateOrder, RecordSource, Upload
from sargraph.records.splitting import split_sources

__all__ = ["DateOrder", "RecordSource", "Upload", "read_records"]


def read_records(
    sources: Iterable[RecordSource], catalogue: Catalogue, date_order: DateOrder | None = None
) -> Iterator[SourcedRecord | InputError]:
    """Yield each record, or the error that stands in its place, so that a bad one hides no other."""
    if date_order not in (None, *get_args(DateOrder)):
        raise InputError(f'"{date_order}" is not a date order', suggestion="Use mdy or dmy.")
    for piece in split_sources(sources):
        yield from piece.read(catalogue, date_order)
