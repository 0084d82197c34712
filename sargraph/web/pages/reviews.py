"""The queue of submissions, and the forms on a team's page that decide on one."""

from typing import Annotated, Literal

from fastapi import APIRouter, Form, Request, Response
from fastapi.responses import RedirectResponse

from sargraph.registry.identity import own_teams
from sargraph.registry.log import taken_back_by_units
from sargraph.registry.review import accept, as_shown, queue, send_back, withdraw
from sargraph.web.access import COORDINATOR_WRITES, NEEDS_TOKEN_OR_KEY, WRITES, ThisViewer
from sargraph.web.pages.rendering import page
from sargraph.web.parameters import FormText, Offset
from sargraph.web.site import ThisRegistry

router = APIRouter(prefix="/reviews")

_PAGE_SIZE = 100
_TAKEN_BACK_SHOWN = 10


@router.get("", dependencies=[NEEDS_TOKEN_OR_KEY])
def waiting(request: Request, registry: ThisRegistry, viewer: ThisViewer, offset: Offset = 0) -> Response:
    submissions = queue(registry, viewer.unit)
    own = own_teams(registry, viewer.unit) if viewer.unit else []
    taken_back = [] if viewer.unit else taken_back_by_units(registry, _TAKEN_BACK_SHOWN)
    return page(
        request,
        "registry/queue.html",
        submissions=submissions[offset : offset + _PAGE_SIZE],
        accepted=[team for team in own if team.accepted_revision],
        taken_back=taken_back,
        total=len(submissions),
        offset=offset,
        page_size=_PAGE_SIZE,
    )


@router.post("", dependencies=COORDINATOR_WRITES)
def decide(
    registry: ThisRegistry,
    team_id: FormText,
    tag: FormText,
    decision: Annotated[Literal["accept", "return"], Form()],
    reason: FormText = "",
) -> Response:
    if decision == "accept":
        accept(registry, team_id, as_shown(tag))
    else:
        send_back(registry, team_id, reason, as_shown(tag))
    return RedirectResponse("/reviews", 303)


@router.post("/withdraw", dependencies=WRITES)
def take_back(
    registry: ThisRegistry, viewer: ThisViewer, team_id: FormText, tag: Annotated[str | None, Form()] = None
) -> Response:
    withdraw(registry, team_id, viewer.unit, None if tag is None else as_shown(tag))
    return RedirectResponse("/reviews", 303)
