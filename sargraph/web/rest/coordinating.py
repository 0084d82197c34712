"""A team's call-out details, a unit's own teams, and the registry's log."""

from typing import Annotated, Any

from fastapi import APIRouter, Body

from sargraph.records.writing import record_data
from sargraph.registry.call_out import details_json, read_details
from sargraph.registry.history import History
from sargraph.registry.identity import OwnTeam, own_teams
from sargraph.registry.log import Event, events
from sargraph.registry.revising import stored_replies
from sargraph.web.access import NEEDS_TOKEN, NEEDS_TOKEN_OR_KEY, WRITES, ThisViewer
from sargraph.web.parameters import Limit, Offset
from sargraph.web.problems import HttpError
from sargraph.web.rest.teams import IfMatch, must_match
from sargraph.web.site import ThisRegistry

router = APIRouter(tags=["Registry"])

_EXAMPLE = {
    "contact": "Pat, 555-0100",
    "coordinates": "36.41, -105.57",
    "unavailable": [{"from": "2027-01-04", "until": "2027-01-08"}],
}


@router.get("/call-outs/{team_id:path}", dependencies=[NEEDS_TOKEN_OR_KEY])
def fetch_call_out(team_id: str, registry: ThisRegistry, viewer: ThisViewer) -> dict[str, Any]:
    """A team's contact, base and days away."""
    return _call_out(registry.existing(team_id, viewer.unit))


@router.patch("/call-outs/{team_id:path}", dependencies=WRITES)
def change_call_out(
    team_id: str,
    registry: ThisRegistry,
    viewer: ThisViewer,
    written: Annotated[dict[str, Any], Body(examples=[_EXAMPLE])],
    if_match: IfMatch = None,
) -> dict[str, Any]:
    """Change `contact`, `home_base`, `coordinates` or `unavailable` with no review. Null clears one."""
    details = read_details(written)
    return _call_out(registry.change_call_out(team_id, details, must_match(if_match), unit=viewer.unit))


@router.get("/own-teams", dependencies=[NEEDS_TOKEN_OR_KEY])
def list_own_teams(registry: ThisRegistry, viewer: ThisViewer) -> dict[str, list[OwnTeam]]:
    """The teams of the unit whose key asks, with those that are not accepted yet."""
    if not viewer.unit:
        raise HttpError(403, "this needs a unit's key", "/api/teams lists every team.")
    return {"teams": own_teams(registry, viewer.unit)}


@router.get("/own-teams/{team_id:path}", dependencies=[NEEDS_TOKEN_OR_KEY])
def fetch_own_team(team_id: str, registry: ThisRegistry, viewer: ThisViewer) -> dict[str, Any]:
    """What next month's roster can keep: the answers, with the mapping of columns, and the shared gear."""
    record = registry.existing(team_id, viewer.unit).latest.record
    gear = record_data(record).get("equipment")
    return {"id": team_id, "name": record.team, "answers": stored_replies(record), "equipment": gear}


@router.get("/log", dependencies=[NEEDS_TOKEN])
def list_events(
    registry: ThisRegistry,
    offset: Offset = 0,
    limit: Limit = 100,
) -> dict[str, list[Event]]:
    """Who submitted, accepted, dispatched, withdrew, erased or revoked what, newest first."""
    return {"events": events(registry, limit, offset)}


def _call_out(history: History) -> dict[str, Any]:
    return {"id": history.id, **details_json((history.accepted or history.latest).record)}
