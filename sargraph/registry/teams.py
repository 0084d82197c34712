"""Stores every revision of each team's record, as it was submitted."""

import json
import sqlite3
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from datetime import UTC, datetime
from itertools import groupby
from os import PathLike
from pathlib import Path
from typing import Literal, NamedTuple, Self

from sargraph.errors import InputError, Place
from sargraph.records.accepting import reserve_id
from sargraph.records.model import SourcedRecord, TeamRecord
from sargraph.records.writing import record_data
from sargraph.registry.database import Database, next_change

# Given a team's ID and its tag (None if there is no such team), raises unless the write may go ahead.
Precondition = Callable[[str, str | None], None]

_CURRENT = "teams JOIN revisions ON team = id AND number = revision"


class UnknownTeamError(InputError):
    def __init__(self, team_id: str) -> None:
        super().__init__(f'the registry has no team "{team_id}"')


@dataclass(frozen=True)
class StoredTeam:
    record: TeamRecord
    revision: int
    submitted: str
    tag: str  # differs after every change, even after a removal and a new submission


@dataclass(frozen=True)
class Receipt:
    id: str
    revision: int
    outcome: Literal["added", "revised", "unchanged"]
    tag: str


class _Revision(NamedTuple):
    submitted: str
    record: str


class Registry:
    """Any number of processes may have the same file open."""

    def __init__(self, path: str | PathLike[str], *, create: bool = False) -> None:
        self.database = Database(Path(path), create)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.database.close()

    def add(
        self, records: Iterable[SourcedRecord], precondition: Precondition | None = None
    ) -> list[Receipt]:
        """Store all of the records, or none. One with a stored team's ID becomes its next revision."""
        now, batch, ids = datetime.now(UTC).replace(microsecond=0), {}, set[str]()
        for each in records:
            team_id = each.record.team_id
            if team_id in (".", "..") or min(team_id) < " ":
                raise InputError(
                    f'no web address can end in the ID "{team_id}"', each.place, "Give another id."
                )
            reserve_id(each, ids)
            batch[team_id] = [_revision(part, now) for part in (*each.record.earlier_revisions, each.record)]
        with self.database.writing() as connection:
            return [_store(connection, *entry, precondition) for entry in batch.items()]

    def remove(self, team_ids: Iterable[str], precondition: Precondition | None = None) -> bool:
        """Erase the teams with every revision. Returns False if a copy may linger in SQLite's log."""
        with self.database.writing() as connection:
            for team_id in dict.fromkeys(team_ids):
                row = connection.execute("SELECT change FROM teams WHERE id = ?", [team_id]).fetchone()
                if row is None:
                    raise UnknownTeamError(team_id)
                if precondition:
                    precondition(team_id, str(row[0]))
                connection.execute("DELETE FROM teams WHERE id = ?", [team_id])
                connection.execute("INSERT INTO removals VALUES (?, ?)", [next_change(connection), team_id])
        return self.database.scrub()

    def team(self, team_id: str) -> StoredTeam:
        with self.database.reading() as connection:
            query = f"SELECT record, revision, submitted, change FROM {_CURRENT} WHERE id = ?"
            row = connection.execute(query, [team_id]).fetchone()
        if row is None:
            raise UnknownTeamError(team_id)
        return StoredTeam(stored_record(row[0]), row[1], row[2], str(row[3]))

    def tags(self, team_ids: Iterable[str]) -> dict[str, str]:
        """The tags of those of these teams that are stored."""
        query = "SELECT id, CAST(change AS TEXT) FROM teams WHERE id IN (SELECT value FROM json_each(?))"
        with self.database.reading() as connection:
            return dict(connection.execute(query, [json.dumps(list(team_ids))]))

    def records(self) -> Iterator[SourcedRecord]:
        """Each team's current record, in order of ID."""
        with self.database.reading() as connection:
            rows = connection.execute(f"SELECT id, record FROM {_CURRENT} ORDER BY id").fetchall()
        return (SourcedRecord(stored_record(text), Place(field=f"team {name}")) for name, text in rows)

    def histories(self, team_ids: Iterable[str] = ()) -> list[TeamRecord]:
        """Some teams or all, each with its earlier revisions and when each was submitted."""
        query = "SELECT team, submitted, record FROM revisions"
        with self.database.reading() as connection:
            rows = [] if team_ids else connection.execute(f"{query} ORDER BY team, number").fetchall()
            for team_id in dict.fromkeys(team_ids):
                found = connection.execute(f"{query} WHERE team = ? ORDER BY number", [team_id]).fetchall()
                if not found:
                    raise UnknownTeamError(team_id)
                rows += found
        return [
            _history([_Revision(*row[1:]) for row in group]) for _, group in groupby(rows, lambda r: r[0])
        ]


def stored_record(text: str) -> TeamRecord:
    return TeamRecord.model_validate(json.loads(text))


def _revision(record: TeamRecord, now: datetime) -> _Revision:
    content = record_data(record.model_copy(update={"submitted": None, "earlier_revisions": ()}))
    return _Revision((record.submitted or now).isoformat(), json.dumps(content, ensure_ascii=False))


def _history(revisions: list[_Revision]) -> TeamRecord:
    *earlier, current = (
        stored_record(text).model_copy(update={"submitted": datetime.fromisoformat(submitted)})
        for submitted, text in revisions
    )
    return current.model_copy(update={"earlier_revisions": tuple(earlier)})


def _store(
    connection: sqlite3.Connection,
    team_id: str,
    revisions: list[_Revision],
    precondition: Precondition | None,
) -> Receipt:
    row = connection.execute(f"SELECT revision, change, record FROM {_CURRENT} WHERE id = ?", [team_id])
    number, change, current = row.fetchone() or (0, None, None)
    if precondition:
        precondition(team_id, change and str(change))
    query = "SELECT submitted, record FROM revisions WHERE team = ?"
    known = set(connection.execute(query, [team_id])) if revisions[:-1] else set()
    new = [*(each for each in revisions[:-1] if each not in known), revisions[-1]]
    if len(new) == 1 and current == new[0].record:
        return Receipt(team_id, number, "unchanged", str(change))
    change = next_change(connection)
    connection.execute(
        "INSERT INTO teams VALUES (?, ?, ?)"
        " ON CONFLICT (id) DO UPDATE SET revision = excluded.revision, change = excluded.change",
        [team_id, number + len(new), change],
    )
    connection.executemany(
        "INSERT INTO revisions VALUES (?, ?, ?, ?)",
        [(team_id, number + step, *each) for step, each in enumerate(new, 1)],
    )
    return Receipt(team_id, number + len(new), "revised" if number else "added", str(change))
