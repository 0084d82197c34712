"""Muster, the shortest way up, and the forecast."""

from datetime import date, timedelta
from typing import Literal

from fastapi import APIRouter, Request, Response

from sargraph.api.forecast import forecast_report
from sargraph.api.muster import muster_report
from sargraph.api.plan import plan_report
from sargraph.api.registry_add import whole_batch
from sargraph.errors import InputError, causes_of
from sargraph.records.model import SourcedRecord
from sargraph.reports.planning.html import PHRASES
from sargraph.web.downloads import document
from sargraph.web.pages.rendering import page
from sargraph.web.pages.roster_form import Roster, RosterForm
from sargraph.web.problems import HttpError, status_of
from sargraph.web.site import IN_TURN

router = APIRouter(prefix="/plan")

Question = Literal["muster", "plans", "forecasts"]  # each is also the name of its report's template

_ASKED = ("muster_type", "order", "without", "plan_type", "until")
_FORECAST_DAYS = 365


@router.get("")
def choose_roster(request: Request) -> Response:
    return page(request, "plan_start.html")


@router.post("", dependencies=[IN_TURN])
def questions(
    request: Request,
    form: Roster,
    question: Question | None = None,
    download: Literal["html", "yaml", "json"] | None = None,
) -> Response:
    """The questions that can be asked of a roster, below the answer to one of them."""
    records = whole_batch(form.records())
    until = form.text("until") or _a_year_on(form.judge.as_of)
    report, problem = None, None
    try:
        report = _answer(question, form, records, until) if question else None
    except InputError as error:  # a browser cannot go back to an upload
        problem = error
    if download and not problem:
        if not hasattr(report, f"to_{download}"):
            raise HttpError(422, f"this answer does not come as {download}")
        return document(report, download, question)
    response = page(
        request,
        "plan.html",
        problems=causes_of(problem) if problem else (),
        question=question,
        report=report,
        roster=records,
        carried=form.carried(records),
        asked={name: form.text(name) for name in _ASKED} | {"until": until},
        **PHRASES,
    )
    response.status_code = status_of(problem) if problem else 200
    return response


def _a_year_on(day: date) -> str:
    return (day + min(timedelta(_FORECAST_DAYS), date.max - day)).isoformat()


def _answer(question: Question, form: RosterForm, records: list[SourcedRecord], until: str) -> object:
    seconds = form.site.limits.solver_seconds
    if question == "forecasts":
        return forecast_report([*records], form.settings, until, (), seconds)
    if question == "plans":
        return plan_report([*records], form.settings, form.texts("plan_type"), seconds)
    order = form.text("order") or None
    away = [name.strip() for name in form.text("without").splitlines() if name.strip()]
    return muster_report(
        [*records], form.settings, None if order else form.text("muster_type") or None, order, away, seconds
    )
