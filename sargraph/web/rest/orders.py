"""Fills orders and requests from the registry."""

from datetime import date
from typing import Annotated

from fastapi import APIRouter, Query, Response

from sargraph.api.fill import FillReport, fill_report, require_one_question
from sargraph.api.fill_order import OrderReport, choice_for, order_report
from sargraph.api.report import formats_of
from sargraph.assess.judging import Evaluator
from sargraph.planning.orders.model import Choice
from sargraph.reports.orders.anonymous import as_seen
from sargraph.web.access import ThisViewer, Viewer
from sargraph.web.downloads import document, offered
from sargraph.web.parameters import Types, format_of
from sargraph.web.site import IN_TURN, Site, ThisSite

router = APIRouter(tags=["Planning"], dependencies=[IN_TURN])


@router.get("/fill", responses=offered(*formats_of(FillReport)))
def fill(
    site: ThisSite,
    viewer: ThisViewer,
    types: Types,
    output_format: Annotated[str, format_of(FillReport)],
    order: Annotated[str | None, Query(description='In place of `type`: "2 ID, 1 ID & ID".')] = None,
    first_day: Annotated[date | None, Query(alias="from", description="Default: today.")] = None,
    until: Annotated[date | None, Query(description="Default: the first day.")] = None,
    near: Annotated[
        str | None, Query(description="The incident's coordinates: the nearest go first.")
    ] = None,
    use: Annotated[list[str] | None, Query(description='Draw first on this team: "ID", or "ID:2".')] = None,
    without: Annotated[list[str] | None, Query(description="Rule out this team or unit.")] = None,
) -> Response:
    """Crews for an order, or the teams that meet every type, for a whole range. The CSV is for an ICS 211."""
    choice = choice_for(near, use or (), without or ())
    require_one_question(types, order, choice)
    evaluator = site.evaluator(first_day)
    report = (
        filled(site, viewer, evaluator, types, until)
        if order is None
        else _ordered(site, viewer, evaluator, order, until, choice)
    )
    return document(report, output_format, "ics-211" if output_format == "csv" else None)


def filled(
    site: Site, viewer: Viewer, evaluator: Evaluator, types: list[str], until: date | None
) -> FillReport:
    with site.registry() as registry:
        report = fill_report(registry.records(evaluator.as_of), evaluator, types, until)
    return report.anonymous(viewer.sees_people_of)


def _ordered(
    site: Site, viewer: Viewer, evaluator: Evaluator, order: str, until: date | None, choice: Choice
) -> OrderReport:
    with site.registry() as registry:
        records = registry.records(evaluator.as_of)
    report = order_report(
        records, evaluator, order, until, time_limit=site.limits.solver_seconds, choice=choice
    )
    return OrderReport(as_seen(report.supply, viewer.sees_people_of))
