"""Submits records to a registry."""

from collections.abc import Iterable

from sargraph.errors import BatchError, InputError
from sargraph.records.model import SourcedRecord


def whole_batch(records: Iterable[SourcedRecord | InputError]) -> list[SourcedRecord]:
    """Every record, unless one is bad: a batch lands whole or not at all."""
    everything = list(records)
    if errors := [each for each in everything if isinstance(each, InputError)]:
        raise BatchError(errors)
    return [each for each in everything if isinstance(each, SourcedRecord)]
