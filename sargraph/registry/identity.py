"""Tells which stored team a record is: by its ID, by its unit, and by its people."""

import json
import sqlite3
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

from sargraph.documents.fields import MAX_NAME_LENGTH, name_key
from sargraph.records.model import SourcedRecord, TeamRecord
from sargraph.records.review import ReviewState
from sargraph.registry.database import Database
from sargraph.registry.history import ACCEPTED, History, is_same_unit, read_history

# Each team's accepted revision or, if it has none, its last submission.
_TEAMS = f"""
    SELECT id, json_extract(record, '$.team'), organization,
        (SELECT json_group_array(json_extract(value, '$.name')) FROM json_each(record, '$.members'))
    FROM (SELECT id, record, json_extract(record, '$.organization') AS organization
            FROM {ACCEPTED}
        UNION ALL SELECT team, record, unit FROM submissions WHERE change IN
            (SELECT max(change) FROM submissions WHERE team NOT IN (SELECT id FROM teams) GROUP BY team))
    WHERE :unit IS NULL OR is_same_unit(organization, :unit) ORDER BY id"""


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


def own_teams(database: Database, unit: str) -> list[OwnTeam]:
    """Return a unit's teams in order of ID, with those that are not accepted yet."""
    with database.reading() as connection:
        histories = [read_history(connection, row[0]).seen_by(unit) for row in _teams(connection, unit)]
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


def overlaps(database: Database, records: Iterable[TeamRecord], unit: str | None) -> list[list[Overlap]]:
    """Return each record's overlap with every stored team, the greatest first.

    A unit is told only of its own teams, since the others' people are private.
    """
    with database.reading() as connection:
        stored = [(row[:3], set(map(name_key, json.loads(row[3])))) for row in _teams(connection, unit)]
    found = []
    for record in records:
        own = _names(record)
        others = (
            Overlap(team_id, name, organization, len(own & names), len(own), len(names))
            for (team_id, name, organization), names in stored
        )
        found.append(sorted(others, key=lambda overlap: (not overlap.is_mostly_the_same, -overlap.shared)))
    return found


def look_alikes(
    database: Database, records: Mapping[str, TeamRecord], unit: str | None
) -> dict[str, list[Overlap]]:
    """Return, by each record's ID, the other stored teams that are mostly the same people."""
    return {
        team_id: [overlap for overlap in found if overlap.is_mostly_the_same and overlap.id != team_id]
        for team_id, found in zip(records, overlaps(database, records.values(), unit), strict=True)
    }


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
    ours, theirs = _names(record), _names(history.latest.record)
    shares_few = 2 * len(ours & theirs) <= min(len(ours), len(theirs))
    return bool(history.organization and ours and theirs and shares_few)


def _teams(connection: sqlite3.Connection, unit: str | None) -> list[tuple[str, str, str | None, str]]:
    connection.create_function("is_same_unit", 2, is_same_unit, deterministic=True)
    return connection.execute(_TEAMS, {"unit": unit}).fetchall()


def _own_team(history: History) -> OwnTeam:
    entry, record = history.latest, history.latest.record
    accepted = history.accepted.revision if history.accepted else None
    return OwnTeam(
        history.id, record.team, entry.state, entry.revision, entry.submitted, len(record.members), accepted
    )


def _names(record: TeamRecord) -> set[str]:
    return {name_key(member.name) for member in record.members}


def _id_from(name: str) -> str:
    return TeamRecord.model_construct(team=name).team_id
