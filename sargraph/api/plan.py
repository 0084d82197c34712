"""Plans the shortest way to a type."""

from collections.abc import Iterable
from typing import Unpack

from sargraph.api.options import Options, takes_options
from sargraph.api.report import TeamsReport, each_team
from sargraph.api.settings import TIME_LIMIT, Settings, Sources, seconds_for
from sargraph.planning.goals import TeamPlans, plan_types
from sargraph.records.writing import records_yaml
from sargraph.reports.json import Json
from sargraph.reports.planning.json import plans_json
from sargraph.reports.planning.text import plans_lines, report_text


class PlanReport(TeamsReport[TeamPlans]):
    """Each team's plans. It is `ok` if every asked or claimed type is met already."""

    def to_text(self) -> str:
        return report_text(map(plans_lines, self.teams))

    def to_html(self) -> str:
        """Return one self-contained page."""
        from sargraph.reports.planning.html import planning_html

        return planning_html("The shortest way up", "planning/plans.html", self)

    def to_yaml(self) -> str:
        """Return the record that each plan leads to."""
        return records_yaml(plan.record for team in self.teams for plan in team.plans if plan.record)

    def notices_to_show(self) -> Iterable[str]:
        return (f"{team.today.name}: {notice}" for team in self.teams for notice in team.today.notices)

    def _passes(self, team: TeamPlans) -> bool:
        return team.today.ok

    def _team_json(self, team: TeamPlans) -> Json:
        return plans_json(team)


@takes_options
def plan(
    source: Sources,
    *,
    types: str | Iterable[str] = (),
    time_limit: float = TIME_LIMIT,
    **options: Unpack[Options],
) -> PlanReport:
    """Find the fewest steps after which each team, as listed, meets each type; by default, its next.

    `time_limit` is in seconds, for each plan.
    Raises `InputError` if an argument is wrong or no record can be read at all.
    """
    return plan_report(source, Settings(**options), types, time_limit)


def plan_report(
    source: Sources,
    settings: Settings,
    types: str | Iterable[str] = (),
    time_limit: float = TIME_LIMIT,
) -> PlanReport:
    """Return what `plan` does, under settings that are already made."""
    evaluator, asked, seconds = settings.evaluator, settings.types(types), seconds_for(time_limit)
    teams, errors = each_team(
        settings.records(source), lambda sourced: plan_types(sourced, asked, evaluator, seconds)
    )
    return PlanReport(settings.day, teams, errors)
