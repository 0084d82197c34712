"""Reads the verdicts of one context. Call `refresh` first, which gives the context's key."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from sargraph.documents.fields import name_key
from sargraph.registry.teams import Registry
from sargraph.registry.verdicts import TeamSummary


@dataclass(frozen=True)
class Selection:
    """Which teams to list."""

    types: Sequence[str] = ()  # IDs, all of which a team must meet
    failed_claims: bool = False
    offset: int = 0
    limit: int | None = None


class TeamPage(NamedTuple):
    total: int  # before the offset and the limit
    teams: list[TeamSummary]


class FactChange(NamedTuple):
    change: int
    team_id: str
    turtle: str | None  # None if the team was removed


def summaries(registry: Registry, context: str, selection: Selection) -> TeamPage:
    tests = ["context = ?"]
    tests += ["? IN (SELECT value FROM json_each(summary, '$.meets'))"] * len(selection.types)
    tests += ["NOT claims_hold"] * selection.failed_claims
    chosen, values = f"FROM verdicts WHERE {' AND '.join(tests)}", [context, *selection.types]
    with registry.database.reading() as connection:
        (total,) = connection.execute(f"SELECT count(*) {chosen}", values).fetchone()
        rows = connection.execute(
            f"SELECT summary {chosen} ORDER BY team LIMIT ? OFFSET ?",
            [*values, -1 if selection.limit is None else selection.limit, selection.offset],
        )
        return TeamPage(total, [TeamSummary(**json.loads(summary)) for (summary,) in rows])


def fact_changes(registry: Registry, context: str, personal: bool, since: int = 0) -> Iterator[FactChange]:
    """What turns a store that has seen change `since` into the present one. Apply them in this order."""
    facts = "public_facts || personal_facts" if personal else "public_facts"
    with registry.database.reading() as connection:
        if since:
            removed = connection.execute("SELECT change, team, NULL FROM removals WHERE change > ?", [since])
            yield from map(FactChange._make, removed)
        query = f"SELECT change, team, {facts} FROM verdicts WHERE context = ? AND change > ?"
        yield from map(FactChange._make, connection.execute(query, [context, since]))


def unit_facts(registry: Registry, context: str, unit: str, until: int) -> list[tuple[str, str, str]]:
    """The ID, public facts and personal facts of each of a unit's teams, as far as change `until`."""
    query = """SELECT team, public_facts, personal_facts FROM verdicts
        WHERE context = ? AND unit = ? AND change <= ?"""
    with registry.database.reading() as connection:
        return connection.execute(query, [context, name_key(unit), until]).fetchall()


def organizations(registry: Registry) -> list[str]:
    """As the accepted records spell them."""
    query = """SELECT DISTINCT json_extract(record, '$.organization') AS name
        FROM teams JOIN revisions ON team = id AND number = revision WHERE name NOT NULL ORDER BY 1"""
    with registry.database.reading() as connection:
        return [name for (name,) in connection.execute(query)]
