"""Musters, plans, forecasts and readiness for an upload."""

from datetime import date
from typing import Annotated

from fastapi import APIRouter, Query, Response

from sargraph.api.forecast import ForecastReport, forecast_report
from sargraph.api.muster import MusterReport, muster_report
from sargraph.api.plan import PlanReport, plan_report
from sargraph.api.readiness import WITHIN_DAYS, ReadinessReport, readiness_report
from sargraph.api.report import formats_of
from sargraph.web.downloads import document, offered
from sargraph.web.parameters import Types, format_of
from sargraph.web.site import IN_TURN, ThisSite
from sargraph.web.uploads import UPLOAD_BODY, SentToJudge

router = APIRouter(tags=["Planning"], dependencies=[IN_TURN])


@router.post("/muster", openapi_extra=UPLOAD_BODY, responses=offered(*formats_of(MusterReport)))
def muster(
    site: ThisSite,
    sent: SentToJudge,
    without: Annotated[list[str], Query(default_factory=list, description="Who is away. May be repeated.")],
    output_format: Annotated[str, format_of(MusterReport)],
    type_id: Annotated[str | None, Query(alias="type", description="Field as many as possible.")] = None,
    order: Annotated[str | None, Query(description='Or field these, written as "2 ID, 1 ID".')] = None,
) -> Response:
    """The teams that a roster can field at once."""
    seconds = site.limits.solver_seconds
    return document(muster_report(sent.files, sent.settings, type_id, order, without, seconds), output_format)


@router.post("/plan", openapi_extra=UPLOAD_BODY, responses=offered(*formats_of(PlanReport)))
def plan(
    site: ThisSite, sent: SentToJudge, types: Types, output_format: Annotated[str, format_of(PlanReport)]
) -> Response:
    """The fewest steps to a type; by default, to the next one up."""
    return document(plan_report(sent.files, sent.settings, types, site.limits.solver_seconds), output_format)


@router.post("/forecast", openapi_extra=UPLOAD_BODY, responses=offered(*formats_of(ForecastReport)))
def forecast(
    site: ThisSite,
    sent: SentToJudge,
    types: Types,
    until: date,
    output_format: Annotated[str, format_of(ForecastReport)],
) -> Response:
    """When each team loses a type, and whose lapse causes it."""
    return document(
        forecast_report(sent.files, sent.settings, until, types, site.limits.solver_seconds), output_format
    )


@router.post("/readiness", openapi_extra=UPLOAD_BODY, responses=offered(*formats_of(ReadinessReport)))
def readiness(
    sent: SentToJudge,
    types: Types,
    person: Annotated[
        list[str], Query(default_factory=list, description="Keep to this member. May be repeated.")
    ],
    output_format: Annotated[str, format_of(ReadinessReport)],
    within: Annotated[int, Query(description="What ends within so many days is expiring.")] = WITHIN_DAYS,
) -> Response:
    """What each member holds and lacks, what expires next, and which crew that would cost."""
    return document(readiness_report(sent.files, sent.settings, types, person, within), output_format)
