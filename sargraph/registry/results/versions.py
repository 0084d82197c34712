"""Reads stored records as they are judged: what one record of a unit revokes holds in its others too."""

import json
import sqlite3
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from sargraph.documents.fields import name_key
from sargraph.planning.pooling import with_shared_withdrawals
from sargraph.prepare.withdrawals import WITHDRAWN
from sargraph.records.model import TeamRecord
from sargraph.registry.history import ACCEPTED, Entry, stored_record

_MAY_WITHDRAW = " OR ".join(f"""instr(record, '"{status}"')""" for status in WITHDRAWN)


class Version(NamedTuple):
    """A revision or submission, with the unit's other accepted records that withdraw something of it."""

    id: str
    change: int
    revision: int
    submitted: str
    text: str
    others: dict[int, str]  # the text of each, by its change

    @property
    def record(self) -> TeamRecord:
        """Return the record as it is judged."""
        return with_shared_withdrawals(list(map(stored_record, (self.text, *self.others.values()))))[0]

    @property
    def heeds(self) -> str | None:
        """Return the changes of those other records, as a verdict stores them."""
        return " ".join(map(str, sorted(self.others))) or None


class _Withdrawer(NamedTuple):
    change: int
    names: frozenset[str]


class VersionReader:
    """Reads versions. It remembers which teams withdraw anything, and catches up at each read."""

    def __init__(self) -> None:
        self._seen = 0
        self._by_unit: dict[str, dict[str, _Withdrawer]] = defaultdict(dict)
        self._unit_of: dict[str, str] = {}

    def read(self, connection: sqlite3.Connection, team_ids: Iterable[str]) -> Iterator[Version]:
        """Yield the accepted revisions of those of the teams that still exist."""
        self._catch_up(connection)
        query = f"SELECT id, change, revision, submitted, record FROM {ACCEPTED} WHERE id = ?"
        for team_id in team_ids:
            if row := connection.execute(query, [team_id]).fetchone():
                yield Version._make([*row, dict(self._others(connection, team_id, row[-1]))])

    def read_entry(self, connection: sqlite3.Connection, team_id: str, entry: Entry) -> Version:
        """Return any entry of a team's history, as it would be judged if it were the accepted one."""
        self._catch_up(connection)
        others = dict(self._others(connection, team_id, entry.text))
        return Version(team_id, entry.change, entry.revision, entry.submitted, entry.text, others)

    def withdrawing(self, connection: sqlite3.Connection) -> dict[int, str]:
        """Return the key of the unit of each accepted revision that withdraws something, by its change."""
        self._catch_up(connection)
        return {team.change: unit for unit, teams in self._by_unit.items() for team in teams.values()}

    def _others(self, connection: sqlite3.Connection, team_id: str, text: str) -> Iterator[tuple[int, str]]:
        data = json.loads(text) if self._unit_of else {}
        names = {name_key(holder["name"]) for holder in _members_and_dogs(data)}
        for other_id, other in self._by_unit.get(name_key(data.get("organization") or ""), {}).items():
            if other_id != team_id and not names.isdisjoint(other.names):
                yield from connection.execute(
                    f"SELECT change, record FROM {ACCEPTED} WHERE id = ?", [other_id]
                )

    def _catch_up(self, connection: sqlite3.Connection) -> None:
        changed = (
            "SELECT id FROM teams WHERE change > ?1 UNION ALL SELECT team FROM removals WHERE change > ?1"
        )
        for (team_id,) in connection.execute(changed, [self._seen]):
            if unit := self._unit_of.pop(team_id, None):
                del self._by_unit[unit][team_id]
        query = f"SELECT id, change, record FROM {ACCEPTED} WHERE change > ? AND ({_MAY_WITHDRAW})"
        for team_id, change, text in connection.execute(query, [self._seen]):
            data = json.loads(text)
            names = frozenset(
                name_key(holder["name"]) for holder in _members_and_dogs(data) if _is_withdrawn(holder)
            )
            if names and (unit := name_key(data.get("organization") or "")):
                self._unit_of[team_id] = unit
                self._by_unit[unit][team_id] = _Withdrawer(change, names)
        self._seen = last_accepted_change(connection)


def last_accepted_change(connection: sqlite3.Connection) -> int:
    """Return the number of the last change to an accepted team, its removal included."""
    query = "SELECT (SELECT max(change) FROM teams), (SELECT max(change) FROM removals)"
    return max(int(change or 0) for change in connection.execute(query).fetchone())


def _members_and_dogs(data: dict[str, Any]) -> list[dict[str, Any]]:
    return [*data.get("members", ()), *data.get("dogs", ())]


def _is_withdrawn(holder: dict[str, Any]) -> bool:
    parts = (holder, *holder.get("qualifications", ()))
    return any(isinstance(part, dict) and part.get("status") in WITHDRAWN for part in parts)
