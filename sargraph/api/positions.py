"""Checks each person's evidence against the positions' criteria."""

from collections.abc import Iterable
from typing import Unpack

from sargraph.api.options import Options, takes_options
from sargraph.api.report import TeamsReport, each_team
from sargraph.api.settings import Settings, Sources, names_in
from sargraph.assess.position_model import TeamPositions
from sargraph.assess.positions import assess_positions
from sargraph.reports.check.profile_block import profile_block
from sargraph.reports.json import Json
from sargraph.reports.positions.json import positions_json
from sargraph.reports.positions.text import HOW_TO_ENTER, positions_text
from sargraph.reports.sentences import DISCLAIMER


class PositionsReport(TeamsReport[TeamPositions]):
    """Each team's people, with the positions that they declare and those that their evidence supports."""

    def to_text(self) -> str:
        teams = [positions_text(team, self.as_of) for team in self.teams]
        return "\n".join(filter(None, [*teams, profile_block(self.teams), f"{HOW_TO_ENTER}\n{DISCLAIMER}\n"]))

    def notices_to_show(self) -> Iterable[str]:
        return (f"{team.name}: {notice}" for team in self.teams for notice in team.notices)

    def _team_json(self, team: TeamPositions) -> Json:
        return positions_json(team)


@takes_options
def positions(
    source: Sources, *, position: str | Iterable[str] = (), **options: Unpack[Options]
) -> PositionsReport:
    """Say which positions each member declares, which their evidence supports, and what is missing.

    `position` names one or more to report on, in place of each person's own and the nearest. Where one
    position is evidence for another, `require_evidence` stops a declaration from serving as that.
    Raises `InputError` if an argument is wrong or no record can be read at all.
    """
    return positions_report(source, Settings(**options), position)


def positions_report(
    source: Sources, settings: Settings, position: str | Iterable[str] = ()
) -> PositionsReport:
    """Return what `positions` does, under settings that are already made."""
    evaluator = settings.evaluator
    asked = list(dict.fromkeys(map(evaluator.catalogue.position, names_in(position))))
    teams, errors = each_team(
        settings.records(source), lambda sourced: assess_positions(sourced, evaluator, asked)
    )
    return PositionsReport(settings.day, teams, errors)
