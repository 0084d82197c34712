"""Stores every revision of each team's record, as it was submitted."""

import json
import sqlite3
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from os import PathLike
from pathlib import Path
from typing import Literal, Self

from sargraph.errors import InputError, Place
from sargraph.records.accepting import reserve_id
from sargraph.records.model import SourcedRecord, TeamRecord
from sargraph.records.review import ReviewState
from sargraph.registry.call_out import with_call_out_kept
from sargraph.registry.database import Database, next_change
from sargraph.registry.history import (
    Entry,
    History,
    Precondition,
    append,
    entries_in,
    is_same_unit,
    now,
    read_history,
    shares_members,
    stored_record,
    stored_text,
)
from sargraph.registry.refusals import ConflictError, NotPermittedError
from sargraph.registry.review import close_submission, existing_history

_CURRENT = "teams JOIN revisions ON team = id AND number = revision"


@dataclass(frozen=True)
class Receipt:
    id: str
    revision: int
    outcome: Literal["added", "revised", "unchanged"]
    tag: str
    state: ReviewState = "accepted"


class Registry:
    """Any number of processes may have the same file open.

    A method that takes `unit` acts with that unit's key. Without it, it acts for the coordinator.
    """

    def __init__(self, path: str | PathLike[str], *, create: bool = False) -> None:
        self.database = Database(Path(path), create)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.database.close()

    def add(
        self,
        records: Iterable[SourcedRecord],
        precondition: Precondition | None = None,
        *,
        unit: str | None = None,
        may_replace: bool = False,
    ) -> list[Receipt]:
        """Store all of the records, or none. One with a stored team's ID becomes its next revision.

        Unless `may_replace` is set, that is refused for what looks like another team with the same file name.
        """
        received, batch, ids = now(), [], set[str]()
        for each in (replace(given, record=given.linked) for given in records):
            team_id = each.record.team_id
            if team_id in (".", "..") or min(team_id) < " ":
                raise InputError(
                    f'no web address can end in the ID "{team_id}"', each.place, "Give another id."
                )
            reserve_id(each, ids)
            sourced = as_units(each, unit) if unit else each
            batch.append((sourced, _entries(sourced, received, unit)))
        receipts = []
        with self.database.writing() as connection:
            for each, entries in batch:
                history = writable(read_history(connection, each.record.team_id), unit)
                if precondition:
                    precondition(history.id, history.tag)
                if (kept := with_call_out_kept(each, history, unit)) is not each:
                    entries = _entries(kept, received, unit)
                if not may_replace:
                    _refuse_namesake(each, entries[-1].text, history)
                receipts.append((_submit if unit else _store)(connection, history, entries))
        return receipts

    def remove(
        self, team_ids: Iterable[str], precondition: Precondition | None = None, *, unit: str | None = None
    ) -> bool:
        """Erase the teams with every revision. Returns False if a copy may linger in SQLite's log."""
        with self.database.writing() as connection:
            for team_id in dict.fromkeys(team_ids):
                history = writable(existing_history(connection, team_id, unit), unit)
                if precondition:
                    precondition(team_id, history.tag)
                connection.execute("DELETE FROM submissions WHERE team = ?", [team_id])
                if history.accepted:
                    connection.execute("DELETE FROM teams WHERE id = ?", [team_id])
                    connection.execute(
                        "INSERT INTO removals VALUES (?, ?)", [next_change(connection), team_id]
                    )
        return self.database.scrub()

    def history(self, team_id: str) -> History:
        """Empty if there is no such team."""
        with self.database.reading() as connection:
            return read_history(connection, team_id)

    def tags(self, team_ids: Iterable[str]) -> dict[str, str]:
        """The tags of the accepted revisions of those of these teams that have one."""
        query = "SELECT id, CAST(change AS TEXT) FROM teams WHERE id IN (SELECT value FROM json_each(?))"
        with self.database.reading() as connection:
            return dict(connection.execute(query, [json.dumps(list(team_ids))]))

    def records(self) -> Iterator[SourcedRecord]:
        """Each team's accepted record, in order of ID."""
        with self.database.reading() as connection:
            rows = connection.execute(f"SELECT id, record FROM {_CURRENT} ORDER BY id").fetchall()
        return (SourcedRecord(stored_record(text), Place(field=f"team {name}")) for name, text in rows)

    def histories(self, team_ids: Iterable[str] = ()) -> list[TeamRecord]:
        """Some teams or all, each with its other revisions and submissions, as `add` restores them."""
        everyone = "SELECT id FROM teams UNION SELECT team FROM submissions ORDER BY 1"
        with self.database.reading() as connection:
            chosen = dict.fromkeys(team_ids) or [team_id for (team_id,) in connection.execute(everyone)]
            return [existing_history(connection, team_id).exported() for team_id in chosen]


def _entries(sourced: SourcedRecord, received: str, unit: str | None) -> list[Entry]:
    if unit:  # a unit does not write its own history
        return [Entry(received, stored_text(sourced.linked), "pending", unit)]
    return entries_in(sourced.linked, received)


def as_units(sourced: SourcedRecord, unit: str) -> SourcedRecord:
    """The record as a unit may submit it. One that names no organization is the unit's own."""
    record = sourced.record
    if record.organization is None:
        return replace(sourced, record=record.model_copy(update={"organization": unit}))
    if not is_same_unit(record.organization, unit):
        cause = f'this key is for "{unit}", and the record gives another organization'
        raise NotPermittedError(cause, sourced.place, "Correct the organization, or leave it out.")
    return sourced


def writable(history: History, unit: str | None) -> History:
    """What of a team its writer may know, if they may write to it."""
    if unit is None or not history.entries:
        return history
    if not is_same_unit(history.organization, unit):
        suggestion = "Give your team another name or id, or ask the coordinator."
        raise NotPermittedError(f'the ID "{history.id}" is not that of a team of "{unit}"', None, suggestion)
    return history.seen_by(unit)


def _refuse_namesake(sourced: SourcedRecord, text: str, history: History) -> None:
    """Two units may each send a `roster.csv`."""
    if not (sourced.named_after_file and history.entries) or text == history.latest.text:
        return
    if not shares_members(sourced.record, history.latest.record):
        cause = f'this team is named only after its file, and shares no member with the stored "{history.id}"'
        suggestion = (
            "Rename the file after its unit. To replace the stored team, add --replace, or replace=true."
        )
        raise ConflictError(cause, sourced.place, suggestion)


def _store(connection: sqlite3.Connection, history: History, entries: list[Entry]) -> Receipt:
    """Add the entries that the team lacks. The last accepted one becomes current, even if it is older."""
    current = next((each for each in reversed(entries) if each.state == "accepted"), None)
    sent = {(each.submitted, each.text) for each in history.entries}
    accepted = {(each.submitted, each.text) for each in history.entries if each.state == "accepted"}
    new = [
        each
        for each in entries
        if each is current
        or (each.submitted, each.text) not in (accepted if each.state == "accepted" else sent)
    ]
    is_current = current and history.accepted and current.text == history.accepted.text
    if is_current and sum(each.state == "accepted" for each in new) == 1:
        new = [each for each in new if each is not current]
    after = append(connection, history, new) if new else history
    return _receipt(history, after, after.accepted or after.latest)


def _submit(connection: sqlite3.Connection, history: History, entries: list[Entry]) -> Receipt:
    (entry,) = entries
    after = history
    if history.accepted and history.accepted.text == entry.text:  # there is nothing left to review
        if history.open:
            after = close_submission(connection, history, history.open._replace(state="withdrawn"))
    elif not (history.open and (history.open.state, history.open.text) == ("pending", entry.text)):
        after = append(connection, history, entries)
    return _receipt(history, after, after.latest)


def _receipt(before: History, after: History, entry: Entry) -> Receipt:
    tag = after.tag or ""
    if tag == before.tag:
        return Receipt(after.id, entry.revision, "unchanged", tag, entry.state)
    return Receipt(after.id, entry.revision, "revised" if before.entries else "added", tag, entry.state)
