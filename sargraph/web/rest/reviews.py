"""The queue of units' submissions, and the decisions on them."""

from typing import Annotated, Any

from fastapi import APIRouter, Body
from pydantic import BaseModel

from sargraph.api.registry_review import entry_json
from sargraph.registry.history import History
from sargraph.registry.review import Waiting, accept, queue, send_back, withdraw
from sargraph.web.access import COORDINATOR_WRITES, NEEDS_TOKEN_OR_KEY, WRITES, ThisViewer
from sargraph.web.rest.teams import IfMatch, must_match
from sargraph.web.site import ThisRegistry

router = APIRouter(prefix="/reviews", tags=["Review"])


class Queue(BaseModel):
    submissions: list[Waiting]


@router.get("", dependencies=[NEEDS_TOKEN_OR_KEY])
def list_submissions(registry: ThisRegistry, viewer: ThisViewer) -> Queue:
    """What is pending, oldest first, and then what was returned. A unit's key lists that unit's."""
    return Queue(submissions=queue(registry, viewer.unit))


@router.post("/{team_id:path}/accept", dependencies=COORDINATOR_WRITES)
def accept_submission(team_id: str, registry: ThisRegistry, if_match: IfMatch = None) -> dict[str, Any]:
    """Make the pending submission the team's record."""
    return _decided(accept(registry, team_id, must_match(if_match)))


@router.post("/{team_id:path}/return", dependencies=COORDINATOR_WRITES)
def return_submission(
    team_id: str, registry: ThisRegistry, reason: Annotated[str, Body(embed=True)], if_match: IfMatch = None
) -> dict[str, Any]:
    """Send the pending submission back to its unit."""
    return _decided(send_back(registry, team_id, reason, must_match(if_match)))


@router.delete("/{team_id:path}", status_code=204, dependencies=WRITES)
def withdraw_submission(
    team_id: str, registry: ThisRegistry, viewer: ThisViewer, if_match: IfMatch = None
) -> None:
    """Take back a pending or returned submission. The accepted revision stays."""
    withdraw(registry, team_id, viewer.unit, must_match(if_match))


def _decided(history: History) -> dict[str, Any]:
    return {"id": history.id, "review": entry_json(history.latest)}
