"""Submits records to a registry."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from sargraph.api.settings import Settings
from sargraph.errors import BatchError, InputError
from sargraph.loading.reading import RecordSource, read_records
from sargraph.records.model import SourcedRecord


def records_to_store(
    sources: Iterable[RecordSource], settings: Settings
) -> Iterator[SourcedRecord | InputError]:
    return read_records(sources, settings.catalogue, replace(settings.reading, is_restoring=True))


def whole_batch(records: Iterable[SourcedRecord | InputError]) -> list[SourcedRecord]:
    """Every record, unless one is bad: a batch lands whole or not at all."""
    everything = list(records)
    if errors := [each for each in everything if isinstance(each, InputError)]:
        raise BatchError(errors)
    return [each for each in everything if isinstance(each, SourcedRecord)]
