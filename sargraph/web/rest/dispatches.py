"""Sends crews to incidents, and tells who is out."""

from datetime import date
from typing import Annotated, Any

from fastapi import APIRouter, Body, Query, Response
from pydantic import BaseModel, ConfigDict, Field

from sargraph.api.dispatching import DispatchReport, dispatch_order, extend_dispatch, heading_for
from sargraph.api.fill_order import choice_for, order_report
from sargraph.api.report import formats_of
from sargraph.registry.dispatches import dispatch_with, dispatches, release
from sargraph.reports.orders import wording
from sargraph.reports.orders.dispatches import dispatch_json
from sargraph.web.access import COORDINATOR_WRITES, NEEDS_TOKEN_OR_KEY, ThisViewer
from sargraph.web.downloads import document, offered
from sargraph.web.parameters import format_of
from sargraph.web.problems import HttpError
from sargraph.web.site import IN_TURN, ThisRegistry, ThisSite

router = APIRouter(prefix="/dispatches", tags=["Dispatch"])


class Order(BaseModel):
    """The parameters of `/api/fill`, and the heading of the sheet."""

    model_config = ConfigDict(extra="forbid")

    order: str
    incident: str
    first_day: date | None = Field(default=None, alias="from", description="Default: today.")
    until: date | None = Field(default=None, description="Default: the first day.")
    near: str | None = None
    use: list[str] = []
    without: list[str] = []
    request_number: str | None = None
    location: str | None = None


@router.get("", dependencies=[NEEDS_TOKEN_OR_KEY])
def list_dispatches(
    site: ThisSite,
    registry: ThisRegistry,
    viewer: ThisViewer,
    with_released: Annotated[bool, Query(alias="all", description="List the released ones too.")] = False,
) -> dict[str, Any]:
    """Who is out, for which incident and until when. A unit's key lists only that unit's crews."""
    found = dispatches(registry, viewer.unit, with_released)
    return {"dispatches": [dispatch_json(dispatch, site.evaluator().as_of) for dispatch in found]}


@router.post("", status_code=201, dependencies=[*COORDINATOR_WRITES, IN_TURN])
def send_crews(site: ThisSite, registry: ThisRegistry, asked: Order, response: Response) -> dict[str, Any]:
    """Fill an order, and send the crews that are found. With none, the answer is 409."""
    evaluator, choice = site.evaluator(asked.first_day), choice_for(asked.near, asked.use, asked.without)
    heading = heading_for(asked.model_dump(include={"incident", "request_number", "location"}))
    seconds = site.limits.solver_seconds
    report = dispatch_order(
        registry,
        heading,
        evaluator.as_of,
        lambda records: order_report(records, evaluator, asked.order, asked.until, 0, seconds, choice),
    )
    if report.dispatch is None:
        raise HttpError(409, "no crew is free, so nothing was dispatched", wording.headline(report.supply))
    response.headers["Location"] = f"/api/dispatches/{report.dispatch.id}"
    return report.to_json() | {"dispatch": dispatch_json(report.dispatch, site.evaluator().as_of)}


@router.get(
    "/{dispatch_id}", dependencies=[NEEDS_TOKEN_OR_KEY], responses=offered(*formats_of(DispatchReport))
)
def fetch_dispatch(
    dispatch_id: str,
    site: ThisSite,
    registry: ThisRegistry,
    viewer: ThisViewer,
    output_format: Annotated[str, format_of(DispatchReport)],
) -> Response:
    """One dispatch. The HTML and the CSV are its sheet, as it was sent."""
    dispatch = dispatch_with(registry, dispatch_id, viewer.unit)
    name = f"ics-211-{dispatch.id}" if output_format == "csv" else None
    return document(DispatchReport(dispatch, site.evaluator().as_of), output_format, name)


@router.post("/{dispatch_id}/extend", dependencies=[*COORDINATOR_WRITES, IN_TURN])
def move_last_day(
    dispatch_id: str, site: ThisSite, registry: ThisRegistry, until: Annotated[date, Body(embed=True)]
) -> dict[str, Any]:
    """Give it another last day. The answer is 409 if another dispatch has its people on one of the days."""
    return extend_dispatch(registry, dispatch_id, until, site.evaluator()).to_json()


@router.post("/{dispatch_id}/release", dependencies=COORDINATOR_WRITES)
def release_crews(dispatch_id: str, site: ThisSite, registry: ThisRegistry) -> dict[str, Any]:
    """End it, so that its people, dogs and stock are free."""
    return dispatch_json(release(registry, dispatch_id), site.evaluator().as_of)
