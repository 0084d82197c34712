"""Forecasts when teams lose their types."""

import math
import time
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import date
from typing import Unpack

from sargraph.api.options import Options, takes_options
from sargraph.api.report import TeamsReport, each_team
from sargraph.api.settings import Settings, Sources, last_day_for
from sargraph.errors import InputError
from sargraph.planning.forecast import Forecast, forecast_team
from sargraph.reports.json import Json
from sargraph.reports.planning.json import forecast_json
from sargraph.reports.planning.text import forecast_lines, report_text


@dataclass(frozen=True)
class ForecastReport(TeamsReport[Forecast]):
    """Each team's forecast. It is `ok` if every asked or claimed type is met on every day."""

    until: date

    def to_text(self) -> str:
        return report_text(map(forecast_lines, self.teams))

    def to_html(self) -> str:
        """Return one self-contained page, with a timeline for each team."""
        from sargraph.reports.planning.html import planning_html

        return planning_html(f"Forecast to {self.until}", "planning/forecasts.html", self)

    def notices_to_show(self) -> Iterable[str]:
        return (f"{team.today.name}: {notice}" for team in self.teams for notice in team.today.notices)

    def _passes(self, team: Forecast) -> bool:
        return team.ok

    def _overall_json(self) -> Json:
        return {"until": self.until.isoformat()}

    def _team_json(self, team: Forecast) -> Json:
        return forecast_json(team)


@takes_options
def forecast(
    source: Sources, *, until: date | str, types: str | Iterable[str] = (), **options: Unpack[Options]
) -> ForecastReport:
    """Say when each team loses a type from `as_of` through `until`, why, and whom it cannot spare today.

    Raises `InputError` if an argument is wrong or no record can be read at all.
    """
    return forecast_report(source, Settings(**options), until, types)


def forecast_report(
    source: Sources,
    settings: Settings,
    until: date | str,
    types: str | Iterable[str] = (),
    seconds: float = math.inf,
    progress: Callable[[], object] = lambda: None,
) -> ForecastReport:
    """Return what `forecast` does, under settings that are already made, and within so many seconds."""
    evaluator, end = settings.evaluator, time.monotonic() + seconds

    def tick() -> None:
        if time.monotonic() > end:
            advice = "Ask for fewer teams or days."
            raise InputError(f"the forecast took over {seconds:g} seconds", suggestion=advice)
        progress()

    asked, last = settings.types(types), last_day_for(until, settings.day)
    teams, errors = each_team(
        settings.records(source), lambda sourced: forecast_team(sourced, asked, evaluator, last, tick)
    )
    return ForecastReport(settings.day, teams, errors, last)
