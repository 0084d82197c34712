"""Submits records to a registry."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from sargraph.api.settings import Settings
from sargraph.errors import BatchError, InputError
from sargraph.loading.reading import RecordSource, read_records
from sargraph.notices import kind_of
from sargraph.records.model import SourcedRecord
from sargraph.registry.revising import as_revision_of, left_out, stored_replies, with_stored_parts
from sargraph.registry.rosters import StoredRosters
from sargraph.registry.teams import Receipt, Registry
from sargraph.wording import listed

_MOST_COMPARED = 20  # new teams; more at once are a bulk load, and each would be set against every other


def records_to_store(
    sources: Iterable[RecordSource], settings: Settings
) -> Iterator[SourcedRecord | InputError]:
    return read_records(sources, settings.catalogue, replace(settings.reading, is_restoring=True))


def whole_batch(records: Iterable[SourcedRecord | InputError]) -> list[SourcedRecord]:
    """Return every record, unless one is bad: a batch lands whole or not at all."""
    everything = list(records)
    if errors := [read for read in everything if isinstance(read, InputError)]:
        raise BatchError(errors)
    return [read for read in everything if isinstance(read, SourcedRecord)]


def twin_notices(
    registry: Registry,
    rosters: StoredRosters,
    receipts: Sequence[Receipt],
    records: Sequence[SourcedRecord],
    unit: str | None = None,
) -> dict[str, str]:
    """Return a warning, by ID, for each new team that is mostly the same people as another."""
    new = {
        receipt.id: sourced.record
        for receipt, sourced in zip(receipts, records, strict=True)
        if receipt.outcome == "added" and sourced.record.members and not sourced.record.submitted
    }
    if len(new) > _MOST_COMPARED:
        return {}
    return {
        team_id: f'"{record.team}" is stored as a new team ({team_id}), but {found[0]}.'
        " If it is that team's next roster, remove it, and add it again with `revises` and that ID."
        for team_id, record in new.items()
        if (found := rosters.look_alikes(registry, team_id, record, unit))
    }


def revision_of(
    registry: Registry,
    team_id: str,
    sources: Iterable[RecordSource],
    settings: Settings,
    unit: str | None = None,
) -> SourcedRecord:
    """Read one record as a stored team's next revision, with the stored answers and what its files omit."""
    stored = registry.existing(team_id, unit).latest.record
    replies = stored_replies(stored) | dict(settings.reading.answers)
    records = whole_batch(
        read_records(sources, settings.catalogue, replace(settings.reading, answers=replies))
    )
    if len(records) != 1:
        raise InputError(f"one record can revise a team, and these files hold {len(records)}")
    notices = tuple(notice for notice in records[0].notices if kind_of(notice) != "unused answer")
    revision = as_revision_of(replace(records[0], notices=notices), stored)
    if not (missing := left_out(revision.record, stored)):
        return revision
    kept = with_stored_parts(revision, stored, settings.catalogue)
    return replace(kept, notices=(*kept.notices, f"Kept from the stored team: its {listed(missing)}."))
