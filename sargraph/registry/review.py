"""What becomes of a unit's submission: it waits, and is then accepted, returned or withdrawn."""

import sqlite3
from dataclasses import dataclass

from sargraph.errors import InputError
from sargraph.records.review import MAX_REASON_LENGTH, ReviewState
from sargraph.registry.database import Database, next_change
from sargraph.registry.history import (
    Entry,
    History,
    Precondition,
    append,
    existing_history,
    is_same_unit,
    now,
    read_history,
)
from sargraph.registry.log import note
from sargraph.registry.refusals import ConflictError

# For one unit's key. The coordinator has no such limits.
MAX_TEAMS = 200
MAX_SUBMISSIONS = 200  # of one team, since its last accepted revision

_TEAMS_OF_UNIT = """SELECT count(*) FROM (
    SELECT team FROM submissions WHERE unit = ?1 UNION SELECT team FROM revisions WHERE unit = ?1)"""
_OPEN = """
    SELECT team, json_extract(record, '$.team'), unit, state, submitted, follows + 1, reason
    FROM submissions AS this WHERE state = 'pending' OR state = 'returned'
        AND follows = coalesce((SELECT revision FROM teams WHERE id = this.team), 0)
        AND NOT EXISTS (SELECT 1 FROM submissions
            WHERE team = this.team AND (change > this.change OR state = 'pending'))
    ORDER BY state, submitted, change"""


@dataclass(frozen=True)
class Waiting:
    """A submission that is pending, or that was returned and has not been mended."""

    id: str
    name: str
    unit: str
    state: ReviewState
    submitted: str
    revision: int
    reason: str | None


def queue(database: Database, unit: str | None = None) -> list[Waiting]:
    """Return the pending submissions, oldest first, and then the returned ones. A unit gets its own."""
    with database.reading() as connection:
        waiting = [Waiting(*row) for row in connection.execute(_OPEN)]
    return [submission for submission in waiting if unit is None or is_same_unit(submission.unit, unit)]


def as_shown(tag: str) -> Precondition:
    """Return the precondition that a team is still as it was when somebody looked at it."""

    def precondition(team_id: str, current: str | None) -> None:
        if current != tag:
            raise ConflictError(
                f'the team "{team_id}" has changed since it was shown', None, "Look at it again."
            )

    return precondition


def submit(connection: sqlite3.Connection, history: History, entry: Entry) -> History:
    """Add a unit's pending entry, unless it changes nothing, and return the team's history."""
    if history.accepted and history.accepted.text == entry.text:  # there is nothing left to review
        if not history.open:
            return history
        note(connection, "withdrew", history.id, "by sending the accepted roster again", entry.unit)
        return _close(connection, history, history.open._replace(state="withdrawn"))
    if history.open and (history.open.state, history.open.text) == ("pending", entry.text):
        return history
    _require_room(connection, history, entry.submitted_by)
    after = append(connection, history, [entry])
    note(connection, "submitted", after.id, f"for revision {after.latest.revision}", entry.unit)
    return after


def accept(database: Database, team_id: str, seen: Precondition | None = None) -> History:
    with database.writing() as connection:
        history = _pending(connection, team_id, seen)
        entry = history.latest
        connection.execute("DELETE FROM submissions WHERE change = ?", [entry.change])
        note(connection, "accepted", team_id, f"revision {entry.revision}, from {entry.unit}")
        return append(connection, history, [entry._replace(state="accepted", decided=now())])


def send_back(database: Database, team_id: str, reason: str, seen: Precondition | None = None) -> History:
    reason = reason.strip().encode(errors="replace").decode()
    if not reason:
        raise InputError("a submission is returned with a reason", None, "Say what the unit should mend.")
    if len(reason) > MAX_REASON_LENGTH:
        raise InputError(f"the reason is longer than {MAX_REASON_LENGTH:,} characters")
    with database.writing() as connection:
        history = _pending(connection, team_id, seen)
        entry = history.latest
        note(connection, "returned", team_id, f"to {entry.unit}")
        return _close(connection, history, entry._replace(state="returned", decided=now(), reason=reason))


def withdraw(database: Database, team_id: str, unit: str | None, seen: Precondition | None = None) -> None:
    """Take back the open submission. A team that was never accepted is erased with it."""
    with database.writing() as connection:
        history = existing_history(connection, team_id, unit, seen)
        if (entry := history.open) is None:
            raise ConflictError(f'the team "{team_id}" has no submission to withdraw')
        if history.accepted:
            _close(connection, history, entry._replace(state="withdrawn"))
        else:
            connection.execute("DELETE FROM submissions WHERE team = ?", [team_id])
        detail = None if history.accepted else "a new team, so it is erased"
        note(connection, "withdrew", team_id, detail, unit)
    database.scrub()


def _close(connection: sqlite3.Connection, history: History, entry: Entry) -> History:
    connection.execute(
        "UPDATE submissions SET state = ?, decided = ?, reason = ?, change = ? WHERE change = ?",
        [entry.state, entry.decided, entry.reason, next_change(connection), entry.change],
    )
    return read_history(connection, history.id)


def _pending(connection: sqlite3.Connection, team_id: str, seen: Precondition | None) -> History:
    history = existing_history(connection, team_id, None, seen)
    if history.latest.state != "pending":
        raise ConflictError(f'the team "{team_id}" has nothing pending: it is {history.latest.state}')
    return history


def _require_room(connection: sqlite3.Connection, history: History, unit: str) -> None:
    """Raise unless the unit may add a submission to this history, which is empty for a new team."""
    if not history.entries and connection.execute(_TEAMS_OF_UNIT, [unit]).fetchone()[0] >= MAX_TEAMS:
        cause = f"a unit may submit no more than the limit of {MAX_TEAMS} teams"
        raise InputError(
            cause, None, "Revise or remove one that is stored, or ask the coordinator to add it."
        )
    accepted = history.accepted.revision if history.accepted else 0
    if sum(entry.revision > accepted for entry in history.entries) >= MAX_SUBMISSIONS:
        cause = f'"{history.id}" has reached the limit of {MAX_SUBMISSIONS} submissions with none accepted'
        raise InputError(cause, None, "Ask the coordinator to accept the last one, or to store the next.")
