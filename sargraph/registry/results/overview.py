"""What the lists and the glance show on one day. The worker fills it, and requests only read it.

It lives in memory, and is rebuilt from the stored verdicts and counts. It names nobody.
"""

import sqlite3
import threading
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from typing import Literal, NamedTuple

from sargraph.documents.fields import name_key
from sargraph.registry.results.crew_counts import Counts
from sargraph.registry.results.listing import Listed

Order = Literal["id", "loss", "name", "organization", "submitted"]

VIEWS = {
    "": "1",
    "failed": "is_short",
    "undetermined": "is_undetermined",
    "failed or undetermined": "(is_short OR is_undetermined)",
    "lapsing": "(loss < 'never' OR lapse < 'never')",
    "losing": "loss < 'never'",
}
_ORDERS: dict[Order, str] = {
    "id": "id",
    "loss": "loss, lapse, name, id",
    "name": "name, id",
    "organization": "has_no_unit, unit, name, id",
    "submitted": "submitted DESC, name, id",
}
_TABLES = (
    """CREATE TABLE teams (id TEXT PRIMARY KEY, name, has_no_unit, unit, submitted, loss, lapse,
        is_short, is_undetermined, words)""",
    "CREATE TABLE types (team, type, PRIMARY KEY (team, type)) WITHOUT ROWID",
    "CREATE INDEX types_by_type ON types (type)",
    *(f"CREATE INDEX teams_by_{order} ON teams ({columns})" for order, columns in _ORDERS.items()),
)
_MOST_WORDS = 20  # of a search


@dataclass(frozen=True)
class Search:
    types: Sequence[str] = ()  # IDs, each of which a team must meet or field
    view: str = ""
    words: str = ""
    order: Order = "id"
    offset: int = 0
    limit: int | None = None


class Found(NamedTuple):
    total: int  # before the offset and the limit
    rows: list[Listed]


class Overview:
    def __init__(self, days: Sequence[date]) -> None:
        self.days = days  # today, and the same day of each month ahead
        self.rows: dict[str, Listed] = {}
        self._teams_by_type = Counter[str]()
        self._crews_by_unit: dict[object, Sequence[Counts]] = {}
        self._crews = [Counter[str]() for _ in days]
        self._lock = threading.RLock()
        self._index = sqlite3.connect(":memory:", isolation_level=None, check_same_thread=False)
        for statement in _TABLES:
            self._index.execute(statement)

    def find(self, search: Search) -> Found:
        words, types = name_key(search.words).split()[:_MOST_WORDS], set(search.types)
        tests = ["id IN (SELECT team FROM types WHERE type = ?)"] * len(types)
        tests += ["instr(words, ?)"] * len(words) + [VIEWS[search.view]] * bool(search.view)
        chosen = "FROM teams" + (f" WHERE {' AND '.join(tests)}" if tests else "")
        with self._lock:
            (total,) = self._index.execute(f"SELECT count(*) {chosen}", [*types, *words]).fetchone()
            page = self._index.execute(
                f"SELECT id {chosen} ORDER BY {_ORDERS[search.order]} LIMIT ? OFFSET ?",
                [*types, *words, search.limit or -1, search.offset],
            )
            return Found(total, [self.rows[team_id] for (team_id,) in page])

    def teams_by_type(self) -> Counter[str]:
        with self._lock:
            return +self._teams_by_type

    def crews(self) -> dict[str, list[int]]:
        """Return the crews of each type on each of the days, with nobody in two crews of a type."""
        with self._lock:
            types = {type_id for on_day in self._crews for type_id in +on_day}
            return {type_id: [on_day[type_id] for on_day in self._crews] for type_id in sorted(types)}

    def put(self, row: Listed) -> None:
        team, unit = row.team, name_key(row.team.organization or "")
        values = [
            *(team.id, name_key(team.name), not unit, unit, team.submitted),
            *(str(row.losses[0].day) if row.losses else "never", team.next_lapse or "never"),
            *(bool(team.short_claims), bool(team.undetermined_claims)),
            name_key(f"{team.name} {team.id} {unit} {row.home_base or ''}"),
        ]
        with self._lock:
            self.remove(team.id)
            self._index.execute("INSERT INTO teams VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)", values)
            self._index.executemany("INSERT INTO types VALUES (?, ?)", ((team.id, id_) for id_ in team.types))
            self._teams_by_type.update(team.types)
            self.rows[team.id] = row

    def remove(self, team_id: str) -> None:
        with self._lock:
            if row := self.rows.pop(team_id, None):
                self._index.execute("DELETE FROM teams WHERE id = ?", [team_id])
                self._index.execute("DELETE FROM types WHERE team = ?", [team_id])
                self._teams_by_type.subtract(row.team.types)

    def set_crews(self, unit: object, crews: Sequence[Counts]) -> None:
        """Replace a unit's share of the totals. With no counts, it has none."""
        with self._lock:
            for total, old in zip(self._crews, self._crews_by_unit.pop(unit, ()), strict=False):
                total.subtract(old)
            for total, new in zip(self._crews, crews, strict=False):
                total.update(new)
            if crews:
                self._crews_by_unit[unit] = crews
