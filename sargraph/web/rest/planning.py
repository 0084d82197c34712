"""Musters, plans and forecasts for an upload, and fills requests from the registry."""

from datetime import date
from typing import Annotated, Literal, get_args

from fastapi import APIRouter, Query, Response

from sargraph.api.filling import FillReport, fill_report
from sargraph.api.forecasting import forecast_report
from sargraph.api.mustering import muster_report
from sargraph.api.planning import plan_report
from sargraph.assess.judging import Judge
from sargraph.web.access import ThisViewer
from sargraph.web.downloads import document, offered
from sargraph.web.parameters import Types
from sargraph.web.site import IN_TURN, Site, ThisSite
from sargraph.web.submission import SentToJudge
from sargraph.web.uploads import UPLOAD_BODY

router = APIRouter(tags=["Planning"], dependencies=[IN_TURN])

Format = Literal["json", "text", "html"]
WithRecords = Literal["json", "text", "html", "yaml"]
WithCsv = Literal["json", "text", "html", "csv"]
_FORMAT = Query(alias="format")


@router.post("/muster", openapi_extra=UPLOAD_BODY, responses=offered(*get_args(WithRecords)))
def muster(
    site: ThisSite,
    sent: SentToJudge,
    without: Annotated[list[str], Query(default_factory=list, description="Who is away. May be repeated.")],
    type_id: Annotated[str | None, Query(alias="type", description="Field as many as possible.")] = None,
    order: Annotated[str | None, Query(description='Or field these, written as "2 ID, 1 ID".')] = None,
    output_format: Annotated[WithRecords, _FORMAT] = "json",
) -> Response:
    """The teams that a roster can field at once."""
    seconds = site.limits.solver_seconds
    return document(muster_report(sent.files, sent.settings, type_id, order, without, seconds), output_format)


@router.post("/plan", openapi_extra=UPLOAD_BODY, responses=offered(*get_args(WithRecords)))
def plan(
    site: ThisSite,
    sent: SentToJudge,
    types: Types,
    output_format: Annotated[WithRecords, _FORMAT] = "json",
) -> Response:
    """The fewest steps to a type; by default, to the next one up."""
    return document(plan_report(sent.files, sent.settings, types, site.limits.solver_seconds), output_format)


@router.post("/forecast", openapi_extra=UPLOAD_BODY, responses=offered(*get_args(Format)))
def forecast(
    sent: SentToJudge,
    types: Types,
    until: date,
    output_format: Annotated[Format, _FORMAT] = "json",
) -> Response:
    """When each team loses a type, and whose lapse causes it."""
    return document(forecast_report(sent.files, sent.settings, until, types), output_format)


@router.get("/fill", responses=offered(*get_args(WithCsv)))
def fill(
    site: ThisSite,
    viewer: ThisViewer,
    types: Types,
    first_day: Annotated[date | None, Query(alias="from", description="Default: today.")] = None,
    until: Annotated[date | None, Query(description="Default: the first day.")] = None,
    output_format: Annotated[WithCsv, _FORMAT] = "json",
) -> Response:
    """The registry's teams that meet every type for a whole range. The CSV has the columns of an ICS 211."""
    report = filled(site, site.judge(first_day), types, until, viewer.is_coordinator)
    return document(report, output_format, "ics-211" if output_format == "csv" else None)


def filled(site: Site, judge: Judge, types: list[str], until: date | None, holds_token: bool) -> FillReport:
    with site.registry() as registry:
        report = fill_report(registry.records(), judge, types, until)
    return report if holds_token else report.anonymous()
