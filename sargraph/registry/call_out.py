"""How a team is called out: its contact, its home base, and the days on which it cannot go."""

from collections.abc import Mapping
from dataclasses import replace

from sargraph.documents import Document, validated
from sargraph.records.model import SourcedRecord, TeamRecord
from sargraph.registry.history import Entry, History, is_same_unit, shares_members

_KEYS = ("contact", "home_base", "unavailable")


def entry_to_amend(history: History, unit: str | None) -> Entry | None:
    """None where the coordinator's change would push aside, or accept, what a unit has submitted."""
    return history.latest if unit or not history.open else None


def with_call_out(record: TeamRecord, given: Mapping[str, object]) -> TeamRecord:
    """Raises `InputError` as for the same keys in a file."""
    read = validated(TeamRecord, Document({"team": record.team, **given}))
    return record.model_copy(update={key: getattr(read, key) for key in _KEYS})


def with_call_out_kept(sourced: SourcedRecord, history: History, unit: str | None) -> SourcedRecord:
    """A roster does not say these things, so next month's must not erase them.

    What the coordinator stores is accepted at once, so it takes nothing from a submission.
    """
    entry = history.latest if unit and history.entries else history.accepted
    if not (sourced.from_sheets and entry):
        return sourced
    new, old = sourced.record, entry.record
    kept = {key: getattr(old, key) for key in _KEYS if getattr(old, key) and not getattr(new, key)}
    is_same_owner = new.organization == old.organization or is_same_unit(new.organization, old.organization)
    if kept and is_same_owner and shares_members(new, old):
        return replace(sourced, record=new.model_copy(update=kept))
    return sourced
