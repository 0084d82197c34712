"""Musters, plans, forecasts and filled requests as HTML. A web page includes the same bodies."""

from datetime import date
from typing import Literal

from sargraph.planning.forecast import Forecast
from sargraph.reports.check import selection
from sargraph.reports.check.headline import headline
from sargraph.reports.html import render
from sargraph.reports.planning import forecast_wording, plan_wording
from sargraph.reports.planning import wording as planning_words

Body = Literal["planning/muster.html", "planning/plans.html", "planning/forecasts.html", "planning/fill.html"]

_TICKS = 4


def planning_html(title: str, body: Body, report: object) -> str:
    """Return a report's body as one self-contained page."""
    return render("planning/planning_report.html", title=title, body=body, report=report, **PHRASES)


def _percent(forecast: Forecast, day: date, days_after: int = 0) -> float:
    """Return how far along the timeline a day starts."""
    first = forecast.today.as_of
    return round(100 * ((day - first).days + days_after) / ((forecast.until - first).days + 1), 2)


def _ticks(forecast: Forecast) -> list[date]:
    first, span = forecast.today.as_of, forecast.until - forecast.today.as_of
    return sorted({first + span * number / _TICKS for number in range(_TICKS)})


# What each body needs besides `report`. They are styled by planning.css.
PHRASES: dict[str, object] = {
    "planning": planning_words,
    "plans": plan_wording,
    "forecasting": forecast_wording,
    "selection": selection,
    "headline": headline,
    "percent": _percent,
    "ticks": _ticks,
}
