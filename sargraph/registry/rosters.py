"""Holds the names on every stored roster in memory, to tell which teams a record shares its people with."""

import json
import threading
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from sargraph.documents.fields import name_key
from sargraph.records.model import TeamRecord
from sargraph.registry.database import Database
from sargraph.registry.history import ACCEPTED, is_same_unit, member_keys

_CHANGED = "(SELECT subject FROM log WHERE number > :logged)"
# Each team's accepted revision or, if it has none, its last submission.
_ROSTERS = f"""
    SELECT id, json_extract(record, '$.team'), organization,
        (SELECT json_group_array(json_extract(value, '$.name')) FROM json_each(record, '$.members'))
    FROM (SELECT id, record, json_extract(record, '$.organization') AS organization
            FROM {ACCEPTED} WHERE id IN {{teams}}
        UNION ALL SELECT team, record, unit FROM submissions WHERE change IN
            (SELECT max(change) FROM submissions
                WHERE team IN {{teams}} AND team NOT IN (SELECT id FROM teams) GROUP BY team))"""
_ALL = "(SELECT id FROM teams UNION SELECT team FROM submissions)"


@dataclass(frozen=True)
class Overlap:
    """How many of a record's members a stored team has too."""

    id: str
    name: str
    organization: str | None
    shared: int
    members: int  # of the record
    stored_members: int

    @property
    def is_mostly_the_same(self) -> bool:
        return 2 * self.shared > max(self.members, self.stored_members)

    def __str__(self) -> str:
        return f'{self.shared} of its {self.members} members are also in "{self.name}" ({self.id})'


class _Roster(NamedTuple):
    name: str
    organization: str | None
    members: frozenset[str]


class StoredRosters:
    """The rosters of one registry. They are read whole at the first use, and after that as they change.

    Any thread may use it. A unit is told only of its own teams, since the others' people are private.
    """

    def __init__(self) -> None:
        self._by_id: dict[str, _Roster] = {}
        self._logged: int | None = None  # the last line of the log that has been taken in
        self._lock = threading.Lock()

    def follow(self, database: Database) -> None:
        """Take in the teams that the log names as written to, and forget those that are erased."""
        with self._lock, database.reading() as connection:
            (latest,) = connection.execute("SELECT coalesce(max(number), 0) FROM log").fetchone()
            if latest == self._logged:
                return
            since = {"logged": self._logged}
            for (team_id,) in connection.execute(f"SELECT * FROM {_CHANGED}", since):
                self._by_id.pop(team_id, None)
            query = _ROSTERS.format(teams=_ALL if self._logged is None else _CHANGED)
            for team_id, name, unit, members in connection.execute(query, since):
                keys = frozenset(map(name_key, json.loads(members)))
                self._by_id[team_id] = _Roster(name, unit, keys)
            self._logged = latest

    def overlaps(self, database: Database, record: TeamRecord, unit: str | None) -> list[Overlap]:
        """Return a record's overlap with every stored team, the greatest first."""
        return _greatest_first(self._overlaps(database, member_keys(record), unit, 0))

    def look_alikes(
        self, database: Database, team_id: str, record: TeamRecord, unit: str | None
    ) -> list[Overlap]:
        """Return the other stored teams that are mostly the same people as a record."""
        members = member_keys(record)
        found = self._overlaps(database, members, unit, len(members) // 2 + 1)
        return _greatest_first(other for other in found if other.is_mostly_the_same and other.id != team_id)

    def _overlaps(
        self, database: Database, members: set[str], unit: str | None, least: int
    ) -> Iterator[Overlap]:
        self.follow(database)
        with self._lock:
            rosters = self._by_id.copy()
        for team_id, (name, organization, others) in rosters.items():
            shared = len(members & others)
            if shared >= least and (unit is None or is_same_unit(organization, unit)):
                yield Overlap(team_id, name, organization, shared, len(members), len(others))


def _greatest_first(overlaps: Iterator[Overlap]) -> list[Overlap]:
    return sorted(overlaps, key=lambda overlap: (not overlap.is_mostly_the_same, -overlap.shared, overlap.id))
