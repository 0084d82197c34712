"""Stores who and what is out. Each crew is kept with its team, and is erased with it."""

import json
import secrets
import sqlite3
from collections import defaultdict
from collections.abc import Iterable, Mapping
from datetime import date, datetime
from typing import NamedTuple

from sargraph.records.dispatch import Dispatch, DispatchedCrew, Sheet
from sargraph.records.model import TeamRecord
from sargraph.records.writing import record_data
from sargraph.registry.database import Database, next_change
from sargraph.registry.history import is_same_unit, now, read_history
from sargraph.registry.log import note
from sargraph.registry.refusals import ConflictError, OvertakenError, UnknownDispatchError

_ID_LETTERS = "23456789BCDFGHJKMNPQRSTVWXZ"  # none that looks like another, and no vowel to spell a word
_ID_LENGTH = 6


class Dispatched(NamedTuple):
    """The keys of a record that tell who is out. Earlier revisions show who may have been renamed since."""

    dispatches: tuple[Dispatch, ...]
    earlier_revisions: tuple[TeamRecord, ...]


def send(database: Database, sheet: Sheet, seen_change: int) -> Dispatch:
    """Store a sheet as a dispatch, if its crews were picked from the registry as it still is.

    `seen_change` is the registry's last change from before its records were read.
    """
    with database.writing() as connection:
        _require_unchanged(connection, sheet.crews, sheet.first, sheet.ordered_until, seen_change)
        given = {"id": _unused_id(connection), "sent": now(), "until": sheet.ordered_until}
        dispatch = Dispatch.model_validate(record_data(sheet) | given)
        _store(connection, dispatch)
        teams = ", ".join(dict.fromkeys(crew.team for crew in dispatch.crews))
        detail = f"{dispatch.incident}, {dispatch.first} to {dispatch.until}: {teams}"
        note(connection, "dispatched", dispatch.id, detail)
    return dispatch


def extend(database: Database, dispatch_id: str, until: date, seen_change: int) -> Dispatch:
    """Move a dispatch's last day. `seen_change` is from before its crews were found free until then."""
    with database.writing() as connection:
        dispatch = _open(connection, dispatch_id)
        _require_unchanged(connection, dispatch.crews, dispatch.first, until, seen_change)
        note(connection, "extended", dispatch.id, f"{dispatch.incident}, from {dispatch.until} to {until}")
        return _store(connection, dispatch.model_copy(update={"until": until}))


def release(database: Database, dispatch_id: str) -> Dispatch:
    """End a dispatch, so that its crews are free on all of its days. Its sheet is kept."""
    with database.writing() as connection:
        dispatch = _open(connection, dispatch_id)
        note(connection, "released", dispatch.id, dispatch.incident)
        return _store(connection, dispatch.model_copy(update={"released": datetime.fromisoformat(now())}))


def dispatches(database: Database, unit: str | None = None, with_released: bool = False) -> list[Dispatch]:
    """Return the dispatches in order of their first days. A unit gets only its own crews."""
    with database.reading() as connection:
        found = _read(connection, "? OR NOT is_released", [with_released])
    return [seen for dispatch in found if (seen := _seen_by(dispatch, unit)).crews]


def dispatch_with(database: Database, dispatch_id: str, unit: str | None = None) -> Dispatch:
    """Return one dispatch. To a unit that sent no crew with it, it does not exist."""
    with database.reading() as connection:
        dispatch = _seen_by(_existing(connection, dispatch_id), unit)
    if not dispatch.crews:
        raise UnknownDispatchError(dispatch_id)
    return dispatch


def dispatches_by_team(
    connection: sqlite3.Connection, since: date | None = None, team_ids: Iterable[str] | None = None
) -> dict[str, Dispatched]:
    """Return each team's share of every dispatch or, with `since`, of those that hold it then or later."""
    tests, values = ["TRUE"], list[object]()
    if since:
        tests.append("NOT is_released AND last_day >= ?")
        values.append(since.isoformat())
    if team_ids is not None:
        tests.append("team IN (SELECT value FROM json_each(?))")
        values.append(json.dumps(list(team_ids)))
    shares = defaultdict(list)
    for dispatch in _read(connection, " AND ".join(tests), values):
        for team_id in dict.fromkeys(crew.team for crew in dispatch.crews):
            crews = tuple(crew for crew in dispatch.crews if crew.team == team_id)
            shares[team_id].append(dispatch.model_copy(update={"crews": crews}))
    return {
        team_id: Dispatched(tuple(own), read_history(connection, team_id).exported().earlier_revisions)
        for team_id, own in shares.items()
    }


def with_dispatches(record: TeamRecord, by_team: Mapping[str, Dispatched]) -> TeamRecord:
    own = by_team.get(record.team_id)
    return record.model_copy(update=own._asdict()) if own else record


def restore(connection: sqlite3.Connection, team_id: str, exported: Iterable[Dispatch]) -> None:
    """Add a team's share of some dispatches. One that is stored already keeps its days and its release."""
    for dispatch in exported:
        crews = tuple(crew.model_copy(update={"team": team_id}) for crew in dispatch.crews)
        stored = next(iter(_read(connection, "id = ?", [dispatch.id])), None)
        if stored is None or not set(crews) <= set(stored.crews):
            _store(connection, (stored or dispatch).model_copy(update={"crews": crews}))


def forget_empty(connection: sqlite3.Connection) -> None:
    """Delete the dispatches whose every team has been erased."""
    connection.execute("DELETE FROM dispatches WHERE id NOT IN (SELECT dispatch FROM dispatched_crews)")


def _require_unchanged(
    connection: sqlite3.Connection, crews: Iterable[DispatchedCrew], first: date, last: date, seen_change: int
) -> None:
    team_ids = list({crew.team for crew in crews})
    (unchanged,) = connection.execute(
        "SELECT count(*) FROM teams WHERE change <= ? AND id IN (SELECT value FROM json_each(?))",
        [seen_change, json.dumps(team_ids)],
    ).fetchone()
    conflicting = connection.execute(
        "SELECT 1 FROM dispatches WHERE change > ? AND first_day <= ? AND last_day >= ?",
        [seen_change, last.isoformat(), first.isoformat()],
    ).fetchone()
    if conflicting or unchanged < len(team_ids):
        raise OvertakenError


def _store(connection: sqlite3.Connection, dispatch: Dispatch) -> Dispatch:
    heading = record_data(dispatch.model_copy(update={"crews": ()}))
    connection.execute(
        """INSERT INTO dispatches VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT (id) DO UPDATE SET
            change = excluded.change, last_day = excluded.last_day,
            is_released = excluded.is_released, heading = excluded.heading""",
        [
            *(dispatch.id, next_change(connection), heading["from"], heading["until"]),
            *(dispatch.released is not None, json.dumps(heading, ensure_ascii=False)),
        ],
    )
    for crew in dispatch.crews:
        connection.execute(
            "INSERT OR IGNORE INTO dispatched_crews VALUES (?, ?, ?, ?)",
            [dispatch.id, crew.place, crew.team, json.dumps(record_data(crew), ensure_ascii=False)],
        )
    for team_id in {crew.team for crew in dispatch.crews}:  # so that its crews at home are counted again
        connection.execute("UPDATE teams SET change = ? WHERE id = ?", [next_change(connection), team_id])
    return dispatch


def _read(connection: sqlite3.Connection, test: str, values: list[object]) -> list[Dispatch]:
    query = f"""SELECT heading, crew FROM dispatches JOIN dispatched_crews ON dispatch = id
        WHERE {test} ORDER BY first_day, json_extract(heading, '$.sent'), id, place"""
    crews = defaultdict(list)
    for heading, crew in connection.execute(query, values):
        crews[heading].append(json.loads(crew))
    return [Dispatch.model_validate(json.loads(heading) | {"crews": own}) for heading, own in crews.items()]


def _existing(connection: sqlite3.Connection, dispatch_id: str) -> Dispatch:
    found = _read(connection, "id = ? COLLATE NOCASE", [dispatch_id.encode(errors="replace").decode()])
    if not found:
        raise UnknownDispatchError(dispatch_id)
    return found[0]


def _open(connection: sqlite3.Connection, dispatch_id: str) -> Dispatch:
    dispatch = _existing(connection, dispatch_id)
    if dispatch.released:
        raise ConflictError(f'the dispatch "{dispatch.id}" was released on {dispatch.released.date()}')
    return dispatch


def _unused_id(connection: sqlite3.Connection) -> str:
    """Return a random ID. A counter would give an old sheet's ID again after a backup is restored."""
    while True:
        drawn = "D" + "".join(secrets.choice(_ID_LETTERS) for _ in range(_ID_LENGTH - 1))
        if not connection.execute("SELECT 1 FROM dispatches WHERE id = ?", [drawn]).fetchone():
            return drawn


def _seen_by(dispatch: Dispatch, unit: str | None) -> Dispatch:
    crews = (crew for crew in dispatch.crews if unit is None or is_same_unit(crew.organization, unit))
    return dispatch.model_copy(update={"crews": tuple(crews)})
