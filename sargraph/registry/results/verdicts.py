"""Stores each team's verdict, keeps it fresh, and reads it back.

A verdict is stored with the revision, the context and the span of days for which it holds, and with the other
records of its unit that it `heeds`, since they revoke or suspend something of its people or dogs. It is
made again when any of them no longer applies. Each context has its own verdicts, so a command that runs with
other profiles than the server's does not disturb the server.
"""

import json
import os
import sqlite3
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from dataclasses import replace
from datetime import UTC, date, datetime, timedelta
from functools import partial
from typing import NamedTuple

from sargraph.assess.judging import Evaluator
from sargraph.cache import code_fingerprint, fingerprint
from sargraph.documents.fields import name_key
from sargraph.processes import map_in_processes, usable_cores
from sargraph.registry.database import Database, next_change
from sargraph.registry.results.assessing import TeamSummary, Verdict, verdicts_of
from sargraph.registry.results.versions import Version, VersionReader, last_accepted_change

_CONTEXTS_KEPT = 4
_CHARACTERS_PER_BATCH = 100_000  # of records, so that whoever waits for the batch waits briefly
_TEAMS_PER_PROCESS = 300  # with fewer, starting it costs more than it saves
_MOST_PROCESSES = 8

_STALE = """
    SELECT id FROM teams WHERE change > :seen AND NOT EXISTS
        (SELECT 1 FROM verdicts WHERE team = id AND context = :context AND team_change = teams.change)
    UNION ALL SELECT team FROM verdicts WHERE context = :context AND last_day < :day
    UNION ALL SELECT team FROM verdicts WHERE context = :context AND first_day > :day"""
_MAY_HEED_OTHERS = """
    SELECT team, heeds, unit FROM verdicts INDEXED BY verdicts_by_unit
    WHERE context = ? AND (heeds NOT NULL OR unit IN (SELECT value FROM json_each(?)))"""
_STORE = f"""
    REPLACE INTO verdicts (context, change, {", ".join(Verdict._fields)})
    SELECT key, ?{", ?" * len(Verdict._fields)} FROM contexts WHERE key = ?"""


class FactChange(NamedTuple):
    change: int
    team_id: str
    turtle: str | None  # None if the team was removed


def context_key(evaluator: Evaluator) -> str:
    """Return a key that changes with all that a verdict depends on, but the record and the day."""
    other_day = evaluator.as_of if evaluator.as_of != date.today() else None
    settings = [evaluator.catalogue.fingerprint, code_fingerprint(), evaluator.require_evidence, other_day]
    return fingerprint(str(setting).encode() for setting in settings)


def refresh(
    database: Database, evaluator: Evaluator, watch: Callable[[Sequence[str]], Iterable[str]] = iter
) -> str:
    """Reassess every team whose verdict is missing or stale, and return the context's key.

    `watch` is given the IDs and must yield them, which lets a caller show progress.
    """
    verdicts = Verdicts(database, evaluator)
    with database.reading() as connection:
        stale, seen = verdicts.stale(connection), last_accepted_change(connection)
    if stale:
        for batch in verdicts.assessed(watch(stale), len(stale)):
            verdicts.store(batch)
        verdicts.note_use(seen)
    return verdicts.context


class Verdicts:
    """The verdicts of one context, on the evaluator's day. A server's are `held` against other contexts."""

    def __init__(self, database: Database, evaluator: Evaluator, held: timedelta = timedelta()) -> None:
        self.context, self.reader = context_key(evaluator), VersionReader()
        self._database, self._evaluator, self._held = database, evaluator, held

    def stale(self, connection: sqlite3.Connection) -> list[str]:
        """Return the IDs of the teams whose verdict is missing or no longer applies."""
        row = connection.execute("SELECT seen_change FROM contexts WHERE key = ?", [self.context]).fetchone()
        seen = row[0] if row else 0
        values = {"seen": seen, "context": self.context, "day": self._evaluator.as_of.isoformat()}
        stale = [team_id for (team_id,) in connection.execute(_STALE, values)]
        if last_accepted_change(connection) > seen:
            withdrawing = self.reader.withdrawing(connection)
            units = {unit for change, unit in withdrawing.items() if change > seen}
            heeded = {
                team_id: heeds
                for team_id, heeds, unit in connection.execute(
                    _MAY_HEED_OTHERS, [self.context, json.dumps([*units])]
                )
                if unit in units or not all(int(change) in withdrawing for change in heeds.split())
            }
            stale += [
                team.id for team in self.reader.read(connection, heeded) if team.heeds != heeded[team.id]
            ]
        return list(dict.fromkeys(stale))

    def assessed(self, team_ids: Iterable[str], how_many: int) -> Generator[list[Verdict], None, None]:
        """Yield the teams' new verdicts, a batch at a time. Very many are shared among processes."""
        processes = min(how_many // _TEAMS_PER_PROCESS, usable_cores(), _MOST_PROCESSES)
        evaluator = replace(self._evaluator) if processes > 1 else self._evaluator  # a copy has no cache
        yield from map_in_processes(
            partial(verdicts_of, evaluator),
            self._batches(team_ids),
            processes,
            start_method="spawn",  # a fork would be quicker, but is not safe in a server's threads
            set_up=_lower_priority if self._held else None,
        )

    def still_current(self, connection: sqlite3.Connection, verdicts: Sequence[Verdict]) -> list[Verdict]:
        """Return the verdicts whose records have not changed since they were read."""
        teams = self.reader.read(connection, (verdict.team for verdict in verdicts))
        current = {(team.change, team.heeds) for team in teams}
        return [verdict for verdict in verdicts if (verdict.team_change, verdict.heeds) in current]

    def store(self, verdicts: Sequence[Verdict]) -> list[Verdict]:
        """Store the verdicts that are still current, and return them."""
        with self._database.writing(derived=True) as connection:
            self._note_use(connection, 0)
            current = self.still_current(connection, verdicts)
            for verdict in current:
                connection.execute(_STORE, [next_change(connection), *verdict, self.context])
        return current

    def note_use(self, seen: int) -> None:
        """Record that every change to a team, as far as `seen`, has had its verdict."""
        with self._database.writing(derived=True) as connection:
            self._note_use(connection, seen)

    def _note_use(self, connection: sqlite3.Connection, seen: int) -> None:
        values = {"key": self.context, "used": (datetime.now(UTC) + self._held).isoformat(), "seen": seen}
        connection.execute(
            "INSERT INTO contexts VALUES (:key, 0, :used) ON CONFLICT (key)"
            " DO UPDATE SET used = max(used, :used), seen_change = max(seen_change, :seen)",
            values,
        )
        connection.execute(
            "DELETE FROM contexts WHERE key != ?1"
            " AND key NOT IN (SELECT key FROM contexts WHERE key != ?1 ORDER BY used DESC LIMIT ?2)",
            [self.context, _CONTEXTS_KEPT - 1],
        )

    def _batches(self, team_ids: Iterable[str]) -> Iterator[list[Version]]:
        batch: list[Version] = []
        for team_id in team_ids:
            with self._database.reading() as connection:
                batch += self.reader.read(connection, [team_id])
            if sum(len(team.text) for team in batch) > _CHARACTERS_PER_BATCH:
                yield batch
                batch = []
        if batch:
            yield batch


def summaries(database: Database, context: str) -> list[TeamSummary]:
    """Return every team's summary, in order of ID."""
    with database.reading() as connection:
        rows = connection.execute("SELECT summary FROM verdicts WHERE context = ? ORDER BY team", [context])
        return [TeamSummary.from_json(summary) for (summary,) in rows]


def packed_assessment(database: Database, context: str, team_id: str, change: int) -> bytes | None:
    """Return the assessment that is stored for a team, if it is of the revision with that change."""
    query = "SELECT assessment FROM verdicts WHERE team = ? AND context = ? AND team_change = ?"
    with database.reading() as connection:
        row = connection.execute(query, [team_id, context, change]).fetchone()
    return row[0] if row else None


def fact_changes(database: Database, context: str, personal: bool, since: int = 0) -> Iterator[FactChange]:
    """Yield, in order, the changes that bring a store up to date from change `since`."""
    facts = "public_facts || personal_facts" if personal else "public_facts"
    with database.reading() as connection:
        if since:
            removed = connection.execute("SELECT change, team, NULL FROM removals WHERE change > ?", [since])
            yield from map(FactChange._make, removed)
        query = f"SELECT change, team, {facts} FROM verdicts WHERE context = ? AND change > ?"
        yield from map(FactChange._make, connection.execute(query, [context, since]))


def unit_facts(database: Database, context: str, unit: str, since: int, until: int) -> dict[str, str]:
    """Return all the facts of a unit's teams by their IDs, for the verdicts stored between two changes."""
    query = """SELECT team, public_facts || personal_facts FROM verdicts INDEXED BY verdicts_by_unit
        WHERE context = ? AND unit = ? AND change > ? AND change <= ?"""
    if since == until:
        return {}
    with database.reading() as connection:
        return dict(connection.execute(query, [context, name_key(unit), since, until]))


def _lower_priority() -> None:
    if hasattr(os, "nice"):
        os.nice(10)
