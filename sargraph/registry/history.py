"""One team's revisions and submissions, in the order in which they came.

Only accepted revisions are in the table `revisions`. The rest are kept apart in `submissions`, so that
nothing which judges, publishes or orders teams can come upon them.
"""

import json
import sqlite3
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import UTC, datetime
from functools import cached_property
from typing import NamedTuple

from sargraph.cache import fingerprint
from sargraph.documents.fields import name_key
from sargraph.records.model import TeamRecord
from sargraph.records.review import Review, ReviewState
from sargraph.records.writing import record_data
from sargraph.registry.database import next_change
from sargraph.registry.refusals import NotPermittedError, UnknownTeamError
from sargraph.work import checkpoint

COORDINATOR = "coordinator"  # whoever holds the token, or runs the command line

# Given a team's ID and its tag (None if there is no such team), raises unless the write may go ahead.
Precondition = Callable[[str, str | None], None]

ACCEPTED = "teams JOIN revisions ON team = id AND number = revision"  # in SQL, each team's current record

_NOT_CONTENT: dict[str, object] = {
    "submitted": None,
    "review": None,
    "earlier_revisions": (),
    "later_submissions": (),
    "dispatches": (),
}
_ENTRIES = """
    SELECT submitted, record, 'accepted', unit, decided, NULL, number, 0, number AS follows
        FROM revisions WHERE team = :id
    UNION ALL SELECT submitted, record, state, unit, decided, reason, follows + 1, change, follows
        FROM submissions WHERE team = :id
    ORDER BY follows, 8"""


class Entry(NamedTuple):
    submitted: str
    text: str  # the record, as JSON
    state: ReviewState = "accepted"
    unit: str | None = None  # that submitted it, unless the coordinator did
    decided: str | None = None
    reason: str | None = None
    revision: int = 0  # the number that it has, or would have had on being accepted
    change: int = 0  # of a submission

    @property
    def record(self) -> TeamRecord:
        return stored_record(self.text)

    @property
    def submitted_by(self) -> str:
        return self.unit or COORDINATOR

    @property
    def decided_at(self) -> str | None:
        """Return when it was decided. What the coordinator stores is accepted as it is submitted."""
        return self.decided if self.unit else self.submitted

    def exported(self) -> TeamRecord:
        review = self.unit and Review(
            state=self.state, unit=self.unit, decided=_moment(self.decided), reason=self.reason
        )
        return self.record.model_copy(update={"submitted": _moment(self.submitted), "review": review})


@dataclass(frozen=True)
class History:
    """A team's revisions and submissions. With no entries, there is no such team."""

    id: str
    entries: tuple[Entry, ...]
    change: int  # of the accepted revision, or 0

    @property
    def accepted(self) -> Entry | None:
        return next((entry for entry in reversed(self.entries) if entry.state == "accepted"), None)

    @property
    def open(self) -> Entry | None:
        """Return the submission that waits for the coordinator or, having been returned, for its unit."""
        pending = [entry for entry in self.entries if entry.state == "pending"]
        return next(
            iter(pending or [entry for entry in self.entries[-1:] if entry.state == "returned"]), None
        )

    @property
    def latest(self) -> Entry:
        return self.open or self.accepted or self.entries[-1]

    @property
    def tag(self) -> str | None:
        """Return a text that differs after every change, even after a removal and a new submission.

        A restored backup gives out the same numbers again, so the tag also tells what was submitted.
        """
        if not self.entries:
            return None
        change = max(self.change, *(entry.change for entry in self.entries))
        return f"{change}-{fingerprint([self.latest.submitted.encode(), self.latest.text.encode()])[:8]}"

    def revision_before(self, entry: Entry) -> Entry | None:
        """Return the accepted revision that an entry follows, if there is one."""
        revisions = (other for other in reversed(self.entries) if other.state == "accepted")
        return next((other for other in revisions if other.revision < entry.revision), None)

    def tag_showing(self, entry: Entry) -> str | None:
        """Return the tag that goes with an entry. An earlier entry's tag matches no later submission."""
        return self.tag if entry == self.latest else self.public().tag

    @cached_property
    def organization(self) -> str | None:
        """Return the name of the unit that owns the team. A submission cannot change that."""
        return self.accepted.record.organization if self.accepted else self.latest.unit

    def seen_by(self, unit: str) -> "History":
        """Return the history without other units' submissions, which it has if the team changed hands."""
        own = (entry for entry in self.entries if entry.state == "accepted" or is_same_unit(entry.unit, unit))
        return History(self.id, tuple(own), self.change)

    def writable_by(self, unit: str | None) -> "History":
        """Return what a writer may know of the team, or raise if they may not write to it."""
        if unit is None or not self.entries:
            return self
        if not is_same_unit(self.organization, unit):
            suggestion = "Give your team another name or id, or ask the coordinator."
            raise NotPermittedError(f'the ID "{self.id}" is not that of a team of "{unit}"', None, suggestion)
        return self.seen_by(unit)

    def public(self) -> "History":
        return History(self.id, (self.accepted,) if self.accepted else (), self.change)

    def exported(self) -> TeamRecord:
        """Return the accepted record amid the others, so that whatever reads an export judges no other."""
        records = [entry.exported() for entry in self.entries]
        at = self.entries.index(self.accepted) if self.accepted else len(records) - 1
        around = {"earlier_revisions": tuple(records[:at]), "later_submissions": tuple(records[at + 1 :])}
        return records[at].model_copy(update=around)


def is_same_unit(first: str | None, second: str | None) -> bool:
    """Return whether two names are one unit's, whatever their case and spacing. None is no unit."""
    return first is not None and second is not None and name_key(first) == name_key(second)


def member_keys(record: TeamRecord) -> set[str]:
    """Return a record's members by the keys that their names are compared by."""
    return {name_key(member.name) for member in record.members}


def shares_members(first: TeamRecord, second: TeamRecord) -> bool:
    return not member_keys(first).isdisjoint(member_keys(second))


def now() -> str:
    return datetime.now(UTC).replace(microsecond=0).isoformat()


def stored_record(text: str) -> TeamRecord:
    checkpoint()
    return TeamRecord.model_validate(json.loads(text))


def stored_text(record: TeamRecord) -> str:
    return json.dumps(record_data(record.model_copy(update=_NOT_CONTENT)), ensure_ascii=False)


def entries_in(record: TeamRecord, received: str) -> list[Entry]:
    """Return one entry for an ordinary record, and the whole history for one from an export."""
    entries = []
    for version in (*record.earlier_revisions, record, *record.later_submissions):
        entry = Entry(version.submitted.isoformat() if version.submitted else received, stored_text(version))
        if review := version.review:
            decided = review.decided.isoformat() if review.decided else None
            entry = entry._replace(
                state=review.state, unit=review.unit, decided=decided, reason=review.reason
            )
        entries.append(entry)
    return entries


def read_history(connection: sqlite3.Connection, team_id: str) -> History:
    row = connection.execute("SELECT change FROM teams WHERE id = ?", [team_id]).fetchone()
    entries = (Entry(*row[:-1]) for row in connection.execute(_ENTRIES, {"id": team_id}))
    return History(team_id, tuple(entries), row[0] if row else 0)


def existing_history(
    connection: sqlite3.Connection,
    team_id: str,
    unit: str | None = None,
    precondition: Precondition | None = None,
) -> History:
    """Return what a writer may know of a stored team, or raise if they may not write to it as it now is.

    To a unit, another's team does not exist until it is accepted.
    """
    history = read_history(connection, team_id)
    if not history.entries or (
        unit and not history.accepted and not is_same_unit(history.organization, unit)
    ):
        raise UnknownTeamError(team_id)
    history = history.writable_by(unit)
    if precondition:
        precondition(team_id, history.tag)
    return history


def append(connection: sqlite3.Connection, history: History, entries: Iterable[Entry]) -> History:
    """Store entries, and return the new history. An accepted or pending one supersedes what was pending."""
    team_id, number = history.id, history.accepted.revision if history.accepted else 0
    for entry in entries:
        change = next_change(connection)
        if entry.state in ("accepted", "pending"):
            connection.execute(
                "UPDATE submissions SET state = 'superseded' WHERE team = ? AND state = 'pending'", [team_id]
            )
        values = [team_id, entry.submitted, entry.text, entry.unit, entry.decided]
        if entry.state == "accepted":
            number += 1
            connection.execute(
                "INSERT INTO teams VALUES (?, ?, ?)"
                " ON CONFLICT (id) DO UPDATE SET revision = excluded.revision, change = excluded.change",
                [team_id, number, change],
            )
            connection.execute(
                "INSERT INTO revisions (team, submitted, record, unit, decided, number)"
                " VALUES (?, ?, ?, ?, ?, ?)",
                [*values, number],
            )
        else:
            connection.execute(
                "INSERT INTO submissions"
                " (team, submitted, record, unit, decided, state, reason, follows, change)"
                " VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                [*values, entry.state, entry.reason, number, change],
            )
    return read_history(connection, team_id)


def _moment(text: str | None) -> datetime | None:
    return datetime.fromisoformat(text) if text else None
