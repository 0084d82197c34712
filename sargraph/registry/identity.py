"""Tells which stored team a record is: by its ID and by its unit."""

import sqlite3
from collections import Counter
from dataclasses import dataclass, replace

from sargraph.documents.fields import MAX_NAME_LENGTH
from sargraph.records.model import SourcedRecord, TeamRecord
from sargraph.records.review import ReviewState
from sargraph.registry.database import Database
from sargraph.registry.history import ACCEPTED, History, is_same_unit, member_keys, read_history

# A team is the unit's by its accepted revision or, if it has none, by its last submission.
_OWN_TEAMS = f"""
    SELECT id FROM {ACCEPTED} WHERE is_same_unit(json_extract(record, '$.organization'), :unit)
    UNION ALL SELECT team FROM submissions WHERE is_same_unit(unit, :unit) AND change IN
        (SELECT max(change) FROM submissions WHERE team NOT IN (SELECT id FROM teams) GROUP BY team)
    ORDER BY 1"""


@dataclass(frozen=True)
class OwnTeam:
    """One of a unit's teams, as its latest submission or revision has it."""

    id: str
    name: str
    state: ReviewState
    revision: int
    submitted: str
    member_count: int
    accepted_revision: int | None


def own_teams(database: Database, unit: str) -> list[OwnTeam]:
    """Return a unit's teams in order of ID, with those that are not accepted yet."""
    with database.reading() as connection:
        connection.create_function("is_same_unit", 2, is_same_unit, deterministic=True)
        rows = connection.execute(_OWN_TEAMS, {"unit": unit}).fetchall()
        histories = [read_history(connection, team_id).seen_by(unit) for (team_id,) in rows]
    return list(map(_own_team, histories))


def team_names(database: Database) -> dict[str, str]:
    """Return the name of each accepted team by its ID, in order of name. A namesake's has its unit too."""
    query = f"""SELECT id, json_extract(record, '$.team') AS name, json_extract(record, '$.organization')
        FROM {ACCEPTED} ORDER BY name COLLATE NOCASE, id"""
    with database.reading() as connection:
        rows = connection.execute(query).fetchall()
    uses = Counter(name for _, name, _ in rows)
    return {
        team_id: f"{name} ({unit or team_id})" if uses[name] > 1 else name for team_id, name, unit in rows
    }


def organizations(database: Database) -> list[str]:
    """Return the organizations, as the accepted records spell them."""
    query = f"""SELECT DISTINCT json_extract(record, '$.organization') AS name
        FROM {ACCEPTED} WHERE name NOT NULL ORDER BY 1"""
    with database.reading() as connection:
        return [name for (name,) in connection.execute(query)]


def under_own_id(connection: sqlite3.Connection, sourced: SourcedRecord, unit: str | None) -> SourcedRecord:
    """Return a record under the ID that it is stored by.

    An ID that was only made from a name or a file may be another unit's. It then ends in the organization.
    """
    record = sourced.record
    if record.organization is None or (record.id and not sourced.named_after_file):
        return sourced
    longer = f"{record.team_id}-{_id_from(record.organization)}"[-MAX_NAME_LENGTH:]
    namesake, own = read_history(connection, record.team_id), read_history(connection, longer)
    is_stored = own.entries and is_same_unit(own.organization, record.organization)
    if is_stored or _is_anothers(namesake, record, unit):
        return replace(sourced, record=record.model_copy(update={"id": longer}))
    return sourced


def _is_anothers(history: History, record: TeamRecord, unit: str | None) -> bool:
    if not history.entries or is_same_unit(history.organization, record.organization):
        return False
    if unit:
        return True
    # The coordinator may give a team an organization, or move it to another.
    ours, theirs = member_keys(record), member_keys(history.latest.record)
    shares_few = 2 * len(ours & theirs) <= min(len(ours), len(theirs))
    return bool(history.organization and ours and theirs and shares_few)


def _own_team(history: History) -> OwnTeam:
    entry, record = history.latest, history.latest.record
    accepted = history.accepted.revision if history.accepted else None
    return OwnTeam(
        history.id, record.team, entry.state, entry.revision, entry.submitted, len(record.members), accepted
    )


def _id_from(name: str) -> str:
    return TeamRecord.model_construct(team=name).team_id
