"""The further views of a unit: its readiness, the plan, a muster and the forecast."""

from collections.abc import Callable, Sequence
from datetime import date, timedelta
from typing import NamedTuple

from sargraph.api.forecast import forecast_report
from sargraph.api.muster import muster_report
from sargraph.api.plan import plan_report
from sargraph.api.readiness import WITHIN_DAYS, readiness_report
from sargraph.assess import evaluate
from sargraph.errors import InputError
from sargraph.records.model import SourcedRecord
from sargraph.reports.check.selection import own_crews
from sargraph.web.pages.roster_form import RosterForm

_FORECAST_DAYS = 3 * 365


class View(NamedTuple):
    title: str
    question: str  # its name in the address /plan?question=NAME
    template: str  # of the report's body
    report: Callable[[Sequence[SourcedRecord], RosterForm], object]
    fields: tuple[str, ...]  # those that it shows
    downloads: dict[str, str]  # what to call each format, beside the page


def forecast_end(form: RosterForm) -> str:
    day = form.evaluator.as_of
    return form.text("until") or (day + min(timedelta(_FORECAST_DAYS), date.max - day)).isoformat()


def _readiness(records: Sequence[SourcedRecord], form: RosterForm) -> object:
    within = form.text("within") or str(WITHIN_DAYS)
    if not (within.isdecimal() and len(within) < 9):
        raise InputError(f'"{within}" is not a number of days')
    return readiness_report([*records], form.settings, form.texts("type"), within=int(within))


def _plan(records: Sequence[SourcedRecord], form: RosterForm) -> object:
    types = form.texts("plan_type") or form.texts("type")
    return plan_report([*records], form.settings, types, form.site.limits.solver_seconds)


def _muster(records: Sequence[SourcedRecord], form: RosterForm) -> object:
    order = form.text("order") or None
    type_id = None if order else form.text("muster_type") or form.text("type") or _own_type(records[0], form)
    away = [name.strip() for name in form.text("without").splitlines() if name.strip()]
    return muster_report([*records], form.settings, type_id, order, away, form.site.limits.solver_seconds)


def _forecast(records: Sequence[SourcedRecord], form: RosterForm) -> object:
    seconds = form.site.limits.solver_seconds
    return forecast_report([*records], form.settings, forecast_end(form), form.texts("type"), seconds)


def _own_type(sourced: SourcedRecord, form: RosterForm) -> str:
    evaluation = evaluate(sourced, form.evaluator)
    fielded = [crews.type for crews in own_crews(evaluation.without_questions)]
    if not (types := fielded or [own.id for own in evaluation.own_types]):
        raise InputError("nothing in the files points to a type", suggestion="Choose the type to muster.")
    return types[0]


_TABLES = {"xlsx": "Excel", "csv": "CSV", "ics": "Calendar of expiries"}
_RECORDS = {"yaml": "The resulting records"}
VIEWS = {
    "readiness": View(
        "Readiness", "readiness", "pages/unit/readiness.html", _readiness, ("within",), _TABLES
    ),
    "plan": View("Plan", "plans", "planning/plans.html", _plan, ("plan_type",), _RECORDS),
    "muster": View(
        "Muster", "muster", "planning/muster.html", _muster, ("muster_type", "order", "without"), _RECORDS
    ),
    "forecast": View("Forecast", "forecasts", "planning/forecasts.html", _forecast, ("until",), {}),
}
