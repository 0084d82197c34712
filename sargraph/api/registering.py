"""Submits records to a registry."""

from collections.abc import Iterable

from sargraph.errors import InputError
from sargraph.records.model import SourcedRecord


class BatchError(InputError):
    """The records of a batch that cannot be read. Its own cause and place are those of the first."""

    def __init__(self, errors: list[InputError]) -> None:
        super().__init__(errors[0].cause, errors[0].place, errors[0].suggestion)
        self.errors = errors


def whole_batch(records: Iterable[SourcedRecord | InputError]) -> list[SourcedRecord]:
    """Every record, unless one is bad: a batch lands whole or not at all."""
    everything = list(records)
    if errors := [each for each in everything if isinstance(each, InputError)]:
        raise BatchError(errors)
    return [each for each in everything if isinstance(each, SourcedRecord)]
