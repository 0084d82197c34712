"""The board of who is out, each dispatch's sheet, and the forms that extend or release one."""

from collections.abc import Sequence

from fastapi import APIRouter, Request, Response
from fastapi.responses import RedirectResponse

from sargraph.api.dispatching import extend_dispatch
from sargraph.api.settings import day_for
from sargraph.errors import InputError
from sargraph.registry.dispatches import dispatch_with, dispatches, release
from sargraph.reports.orders.dispatches import state_of
from sargraph.reports.orders.html import PHRASES
from sargraph.web.access import COORDINATOR_WRITES, NEEDS_TOKEN_OR_KEY, ThisViewer, Viewer
from sargraph.web.pages.rendering import page
from sargraph.web.parameters import FormText
from sargraph.web.problems import as_input_error, status_of
from sargraph.web.site import IN_TURN, Site, ThisRegistry, ThisSite

router = APIRouter(prefix="/dispatches")

_PAST_SHOWN = 50


@router.get("", dependencies=[NEEDS_TOKEN_OR_KEY])
def board(request: Request, site: ThisSite, viewer: ThisViewer, past: int = _PAST_SHOWN) -> Response:
    return _board(request, site, viewer, past)


@router.get("/{dispatch_id}", dependencies=[NEEDS_TOKEN_OR_KEY])
def sheet(request: Request, dispatch_id: str, registry: ThisRegistry, viewer: ThisViewer) -> Response:
    dispatch = dispatch_with(registry, dispatch_id, viewer.unit)
    return page(request, "registry/sheet.html", **PHRASES, sheet=dispatch)


@router.post("/{dispatch_id}/extend", dependencies=[*COORDINATOR_WRITES, IN_TURN])
def extend(
    request: Request,
    dispatch_id: str,
    site: ThisSite,
    registry: ThisRegistry,
    viewer: ThisViewer,
    until: FormText,
) -> Response:
    try:
        report = extend_dispatch(registry, dispatch_id, day_for(until), site.evaluator())
    except InputError as raised:
        error = as_input_error(raised)
        refusal = f"Nothing was changed: {str(error).rstrip('.')}."
        return _board(request, site, viewer, notices=[refusal], status=status_of(error))
    if report.notices:
        done = f"{report.dispatch.incident} now runs until {report.dispatch.until}."
        return _board(request, site, viewer, notices=[done, *report.notices])
    return RedirectResponse("/dispatches", 303)


@router.post("/{dispatch_id}/release", dependencies=COORDINATOR_WRITES)
def end(dispatch_id: str, registry: ThisRegistry) -> Response:
    release(registry, dispatch_id)
    return RedirectResponse("/dispatches", 303)


def _board(
    request: Request,
    site: Site,
    viewer: Viewer,
    past_shown: int = _PAST_SHOWN,
    notices: Sequence[str] = (),
    status: int = 200,
) -> Response:
    today = site.evaluator().as_of
    with site.registry() as registry:
        found = dispatches(registry, viewer.unit, with_released=True)
    states = {dispatch.id: state_of(dispatch, today) for dispatch in found}
    past = [dispatch for dispatch in reversed(found) if states[dispatch.id] in ("ended", "released")]
    return page(
        request,
        "registry/board.html",
        status,
        out=[dispatch for dispatch in found if states[dispatch.id] == "out"],
        planned=[dispatch for dispatch in found if states[dispatch.id] == "planned"],
        past=past[: max(past_shown, 0)],
        past_count=len(past),
        today=today,
        notices=notices,
    )
