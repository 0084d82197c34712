"""Stores every revision of each team's record, as it was submitted."""

import sqlite3
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from datetime import date
from typing import Literal

from sargraph.errors import InputError, Place
from sargraph.records.accepting import reserve_id
from sargraph.records.model import SourcedRecord, TeamRecord
from sargraph.records.review import ReviewState
from sargraph.registry.call_out import (
    Details,
    details_given_in,
    details_of,
    with_call_out_kept,
    write_details,
)
from sargraph.registry.database import Database, next_change
from sargraph.registry.dispatches import dispatches_by_team, forget_empty, restore, with_dispatches
from sargraph.registry.history import (
    ACCEPTED,
    Entry,
    History,
    Precondition,
    append,
    entries_in,
    existing_history,
    is_same_unit,
    now,
    read_history,
    shares_members,
    stored_record,
    stored_text,
)
from sargraph.registry.identity import under_own_id
from sargraph.registry.log import note
from sargraph.registry.refusals import ConflictError, NotPermittedError
from sargraph.registry.review import submit
from sargraph.wording import counted


@dataclass(frozen=True)
class Receipt:
    id: str
    revision: int
    outcome: Literal["added", "revised", "unchanged"]
    tag: str
    state: ReviewState = "accepted"


class Registry(Database):
    """The stored teams. Any number of processes may have the same file open.

    A method that takes `unit` acts with that unit's key. Without it, it acts for the coordinator.
    """

    def add(
        self,
        records: Iterable[SourcedRecord],
        precondition: Precondition | None = None,
        *,
        unit: str | None = None,
        may_replace: bool = False,
        exact_ids: bool = False,
    ) -> list[Receipt]:
        """Store all of the records, or none. One with a stored team's ID becomes its next revision.

        Unless `may_replace` is set, that is refused for what looks like another team with the same file name.
        Unless `exact_ids` is set, a team that is named like another unit's gets an ID of its own.
        """
        received, batch = now(), []
        for given in records:
            sourced = _addressable(replace(given, record=given.linked))
            sourced = as_units(sourced, unit) if unit else sourced
            batch.append((sourced, _entries(sourced.record, received, unit)))  # before the lock is taken
        receipts, ids = [], set[str]()
        with self.writing() as connection:
            for given, entries in batch:
                is_restored = bool(given.record.submitted) and not unit
                sourced = given if exact_ids or is_restored else under_own_id(connection, given, unit)
                reserve_id(sourced, ids)
                before = history = read_history(connection, sourced.record.team_id).writable_by(unit)
                if precondition:
                    precondition(history.id, history.tag)
                record = sourced.record if is_restored else with_call_out_kept(sourced, history)
                if record is not given.record:
                    entries = _entries(record, received, unit)
                if not may_replace:
                    _refuse_namesake(sourced, entries[-1].text, history)
                if not is_restored and (unit or _is_accepted_roster(record, history)):
                    history = write_details(connection, history, details_given_in(sourced.record), unit)
                after = (
                    submit(connection, history, entries[0]) if unit else _store(connection, history, entries)
                )
                if record.dispatches and after.accepted and not unit:
                    restore(connection, after.id, record.dispatches)
                    after = read_history(connection, after.id)
                receipts.append(_receipt(before, after, unit))
        return receipts

    def change_call_out(
        self,
        team_id: str,
        details: Details,
        precondition: Precondition | None = None,
        *,
        unit: str | None = None,
    ) -> History:
        """Put some call-out details in force at once, whatever is pending, and return the team's history."""
        with self.writing() as connection:
            history = existing_history(connection, team_id, unit, precondition)
            return write_details(connection, history, details, unit)

    def remove(
        self, team_ids: Iterable[str], precondition: Precondition | None = None, *, unit: str | None = None
    ) -> bool:
        """Erase the teams with every revision. Returns False if a copy may linger in SQLite's log."""
        with self.writing() as connection:
            for team_id in dict.fromkeys(team_ids):
                history = existing_history(connection, team_id, unit, precondition)
                connection.execute("DELETE FROM submissions WHERE team = ?", [team_id])
                if history.accepted:
                    connection.execute("DELETE FROM teams WHERE id = ?", [team_id])
                    connection.execute(
                        "INSERT INTO removals VALUES (?, ?)", [next_change(connection), team_id]
                    )
                note(connection, "erased", team_id, counted(len(history.entries), "version"), unit)
            forget_empty(connection)
        return self.scrub()

    def history(self, team_id: str) -> History:
        """Return a team's history, which is empty if there is no such team."""
        with self.reading() as connection:
            return read_history(connection, team_id)

    def existing(self, team_id: str, unit: str | None = None) -> History:
        """Return the history of a stored team, or raise unless the asker may write to it."""
        with self.reading() as connection:
            return existing_history(connection, team_id, unit)

    def records(self, since: date = date.min) -> Iterator[SourcedRecord]:
        """Return the accepted records in order of ID, each with the dispatches that hold it from `since`."""
        with self.reading() as connection:
            rows = connection.execute(f"SELECT id, record FROM {ACCEPTED} ORDER BY id").fetchall()
            out = dispatches_by_team(connection, since)
        return (
            SourcedRecord(with_dispatches(stored_record(text), out), Place(field=f"team {team_id}"))
            for team_id, text in rows
        )

    def histories(self, team_ids: Iterable[str] = ()) -> list[TeamRecord]:
        """Return some teams or all, with their histories and dispatches, as `add` restores them."""
        everyone = "SELECT id FROM teams UNION SELECT team FROM submissions ORDER BY 1"
        with self.reading() as connection:
            chosen = dict.fromkeys(team_ids) or [team_id for (team_id,) in connection.execute(everyone)]
            sent = dispatches_by_team(connection)
            return [
                with_dispatches(existing_history(connection, team_id).exported(), sent) for team_id in chosen
            ]


def _addressable(sourced: SourcedRecord) -> SourcedRecord:
    team_id = sourced.record.team_id
    if team_id in (".", "..") or min(team_id) < " ":
        raise InputError(f'no web address can end in the ID "{team_id}"', sourced.place, "Give another id.")
    return sourced


def _entries(record: TeamRecord, received: str, unit: str | None) -> list[Entry]:
    if unit:  # a unit does not write its own history
        return [Entry(received, stored_text(record), "pending", unit)]
    return entries_in(record, received)


def _is_accepted_roster(record: TeamRecord, history: History) -> bool:
    """Return whether a record differs from the accepted one in nothing but its call-out details."""
    accepted = history.accepted and history.accepted.record.model_copy(update=details_of(record))
    return accepted is not None and stored_text(accepted) == stored_text(record)


def as_units(sourced: SourcedRecord, unit: str) -> SourcedRecord:
    """Return the record as a unit may submit it. One that names no organization is the unit's own."""
    record = sourced.record
    if record.organization is None:
        return replace(sourced, record=record.model_copy(update={"organization": unit}))
    if not is_same_unit(record.organization, unit):
        cause = f'this key is for "{unit}", and the record gives another organization'
        suggestion = f'In its column or key "organization", write "{unit}" or nothing.'
        raise NotPermittedError(cause, sourced.place, suggestion)
    return sourced


def _refuse_namesake(sourced: SourcedRecord, text: str, history: History) -> None:
    """Raise if a record would replace a stranger only because both came in a `roster.csv`."""
    if not (sourced.named_after_file and history.entries) or text == history.latest.text:
        return
    if not shares_members(sourced.record, history.latest.record):
        cause = f'this team is named only after its file, and shares no member with the stored "{history.id}"'
        suggestion = (
            "Rename the file after its unit. To replace the stored team, add --replace, or replace=true."
        )
        raise ConflictError(cause, sourced.place, suggestion)


def _store(connection: sqlite3.Connection, history: History, entries: list[Entry]) -> History:
    """Add the entries that the team lacks. The last accepted one becomes current, even if it is older."""
    current = next((entry for entry in reversed(entries) if entry.state == "accepted"), None)
    sent = {(entry.submitted, entry.text) for entry in history.entries}
    accepted = {(entry.submitted, entry.text) for entry in history.entries if entry.state == "accepted"}
    new = [
        entry
        for entry in entries
        if entry is current
        or (entry.submitted, entry.text) not in (accepted if entry.state == "accepted" else sent)
    ]
    is_current = current and history.accepted and current.text == history.accepted.text
    if is_current and sum(entry.state == "accepted" for entry in new) == 1:
        new = [entry for entry in new if entry is not current]
    if not new:
        return history
    after = append(connection, history, new)
    note(connection, "stored", after.id, f"revision {(after.accepted or after.latest).revision}")
    return after


def _receipt(before: History, after: History, unit: str | None) -> Receipt:
    entry, tag = after.latest if unit else after.accepted or after.latest, after.tag or ""
    if tag == before.tag:
        return Receipt(after.id, entry.revision, "unchanged", tag, entry.state)
    return Receipt(after.id, entry.revision, "revised" if before.entries else "added", tag, entry.state)
