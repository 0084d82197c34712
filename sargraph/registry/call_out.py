"""How a team is called out: its contact, its base, and the days on which it cannot go.

These details need no review and make no revision. They are rewritten in place, in the accepted revision and
in any open submission, so whatever reads a stored record has the present ones.
"""

import sqlite3
from collections.abc import Mapping

from sargraph.documents import Document, validated
from sargraph.errors import InputError
from sargraph.records.model import SourcedRecord, TeamRecord
from sargraph.records.writing import record_data
from sargraph.registry.database import next_change
from sargraph.registry.history import History, is_same_unit, read_history, shares_members, stored_text
from sargraph.registry.log import note

Details = dict[str, object]  # values of the record's fields, by their keys

_WORDS = {
    "contact": "contact",
    "home_base": "home base",
    "coordinates": "coordinates",
    "unavailable": "days away",
}


def read_details(written: Mapping[str, object]) -> Details:
    """Return the details that a form or a request gives. A key whose value is None or blank is cleared."""
    if unknown := written.keys() - _WORDS.keys():
        raise InputError(f'"{min(unknown)}" is not a call-out detail', None, f"Give {', '.join(_WORDS)}.")
    details: Details = {}
    for key, value in written.items():
        given = (value.strip() or None) if isinstance(value, str) else value
        try:
            details[key] = getattr(validated(TeamRecord, Document({"team": "-", key: given})), key)
        except InputError as error:
            raise InputError(f"{_WORDS[key]}: {error.cause}", None, error.suggestion) from None
    return details


def details_of(record: TeamRecord) -> Details:
    """Return every detail of a record, with the blank ones."""
    return {key: getattr(record, key) for key in _WORDS}


def details_given_in(record: TeamRecord) -> Details:
    """Return the details that a record states. `unavailable: []` states that there are no days away."""
    return {
        key: value
        for key, value in details_of(record).items()
        if value or (value == () and key in record.model_fields_set)
    }


def details_json(record: TeamRecord) -> dict[str, object]:
    return details_of(record) | {"unavailable": [record_data(absence) for absence in record.unavailable]}


def with_call_out_kept(sourced: SourcedRecord, history: History) -> TeamRecord:
    """Return a record with those of the stored team's details that it does not give itself.

    Nothing is kept from another unit's team, or from a stranger with the same file name.
    """
    new = sourced.record
    if not history.entries:
        return new
    old = history.latest.record
    is_moved = new.organization and old.organization and not is_same_unit(new.organization, old.organization)
    if is_moved or (sourced.named_after_file and not shares_members(new, old)):
        return new
    return new.model_copy(update=details_of(old) | details_given_in(new))


def write_details(
    connection: sqlite3.Connection, history: History, details: Details, unit: str | None
) -> History:
    """Put details in force at once, and return the history as it then is."""
    changed = set[str]()
    for entry in filter(None, [history.accepted, history.open]):
        record = entry.record
        if not (differing := {key for key, value in details.items() if getattr(record, key) != value}):
            continue
        changed |= differing
        text = stored_text(record.model_copy(update=details))
        if entry.state == "accepted":
            query = "UPDATE revisions SET record = ? WHERE team = ? AND number = ?"
            connection.execute(query, [text, history.id, entry.revision])
            connection.execute(
                "UPDATE teams SET change = ? WHERE id = ?", [next_change(connection), history.id]
            )
        else:
            connection.execute("UPDATE submissions SET record = ? WHERE change = ?", [text, entry.change])
    if not changed:
        return history
    detail = ", ".join(words for key, words in _WORDS.items() if key in changed)
    note(connection, "changed call-out", history.id, detail, unit)
    after = read_history(connection, history.id)
    return after.seen_by(unit) if unit else after
