"""Reads the verdicts of one context. Call `refresh` first, which gives the context's key."""

from collections.abc import Iterator
from typing import NamedTuple

from sargraph.documents.fields import name_key
from sargraph.registry.assessing import TeamSummary
from sargraph.registry.database import Database
from sargraph.registry.teams import Registry


class FactChange(NamedTuple):
    change: int
    team_id: str
    turtle: str | None  # None if the team was removed


def summaries(registry: Registry, context: str) -> list[TeamSummary]:
    """Return every team's summary, in order of ID."""
    with registry.database.reading() as connection:
        rows = connection.execute("SELECT summary FROM verdicts WHERE context = ? ORDER BY team", [context])
        return [TeamSummary.from_json(summary) for (summary,) in rows]


def packed_assessment(database: Database, context: str, team_id: str, change: int) -> bytes | None:
    """Return the assessment that is stored for a team, if it is of the revision with that change."""
    query = "SELECT assessment FROM verdicts WHERE team = ? AND context = ? AND team_change = ?"
    with database.reading() as connection:
        row = connection.execute(query, [team_id, context, change]).fetchone()
    return row[0] if row else None


def fact_changes(registry: Registry, context: str, personal: bool, since: int = 0) -> Iterator[FactChange]:
    """Yield, in order, the changes that bring a store up to date from change `since`."""
    facts = "public_facts || personal_facts" if personal else "public_facts"
    with registry.database.reading() as connection:
        if since:
            removed = connection.execute("SELECT change, team, NULL FROM removals WHERE change > ?", [since])
            yield from map(FactChange._make, removed)
        query = f"SELECT change, team, {facts} FROM verdicts WHERE context = ? AND change > ?"
        yield from map(FactChange._make, connection.execute(query, [context, since]))


def unit_facts(registry: Registry, context: str, unit: str, since: int, until: int) -> dict[str, str]:
    """Return all the facts of a unit's teams by their IDs, for the verdicts stored between two changes."""
    query = """SELECT team, public_facts || personal_facts FROM verdicts INDEXED BY verdicts_by_unit
        WHERE context = ? AND unit = ? AND change > ? AND change <= ?"""
    if since == until:
        return {}
    with registry.database.reading() as connection:
        return dict(connection.execute(query, [context, name_key(unit), since, until]))


def organizations(registry: Registry) -> list[str]:
    """Return the organizations, as the accepted records spell them."""
    query = """SELECT DISTINCT json_extract(record, '$.organization') AS name
        FROM teams JOIN revisions ON team = id AND number = revision WHERE name NOT NULL ORDER BY 1"""
    with registry.database.reading() as connection:
        return [name for (name,) in connection.execute(query)]
