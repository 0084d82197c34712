"""Says who is ready, what expires next, and which crew that would cost."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from datetime import date, timedelta
from typing import Unpack

from sargraph.api.options import Options, takes_options
from sargraph.api.report import TeamsReport, each_team
from sargraph.api.settings import Settings, Sources, names_in
from sargraph.assess import evaluate
from sargraph.documents.fields import name_key
from sargraph.errors import InputError
from sargraph.planning.readiness import WITHIN_DAYS as WITHIN_DAYS
from sargraph.planning.readiness import Readiness, readiness_of
from sargraph.reports.json import Json
from sargraph.reports.readiness.grid import expiries_table, grid_table, items_table
from sargraph.reports.readiness.json import readiness_json
from sargraph.reports.readiness.text import readiness_text
from sargraph.reports.tabular import csv_text, xlsx_bytes
from sargraph.wording import nearest

MOST_DAYS = 36_500


class ReadinessReport(TeamsReport[Readiness]):
    """Each team's people, and what expires."""

    def to_text(self) -> str:
        return "\n".join(map(readiness_text, self.teams))

    def to_html(self) -> str:
        """Return one self-contained page, with the grid and a slip for each member."""
        from sargraph.reports.readiness.html import readiness_html

        return readiness_html(self.teams, self.errors)

    def to_csv(self) -> str:
        """Return a row for each person and requirement."""
        return csv_text(items_table(self.teams))

    def to_xlsx(self) -> bytes:
        """Return a workbook with the grid, the expiries, and a row for each person and requirement."""
        return xlsx_bytes(table(self.teams) for table in (grid_table, expiries_table, items_table))

    def to_ics(self) -> str:
        """Return an iCalendar file with every expiry to come."""
        from sargraph.reports.readiness.calendar import expiries_calendar

        return expiries_calendar(self.teams, self.as_of)

    def _team_json(self, team: Readiness) -> Json:
        return readiness_json(team)


@takes_options
def readiness(
    source: Sources,
    *,
    types: str | Iterable[str] = (),
    person: str | Iterable[str] = (),
    within: int = WITHIN_DAYS,
    **options: Unpack[Options],
) -> ReadinessReport:
    """Set each member against what their seat and the next one up require, and list what expires.

    What ends `within` so many days is expiring. `person` keeps to one or more members.
    Raises `InputError` if an argument is wrong or no record can be read at all.
    """
    return readiness_report(source, Settings(**options), types, person, within)


def readiness_report(
    source: Sources,
    settings: Settings,
    types: str | Iterable[str] = (),
    person: str | Iterable[str] = (),
    within: int = WITHIN_DAYS,
) -> ReadinessReport:
    """Return what `readiness` does, under settings that are already made."""
    if not 0 <= within <= MOST_DAYS:
        raise InputError(f"the days to look ahead must be from 0 to {MOST_DAYS:,}, and are {within}")
    evaluator, asked, names = settings.evaluator, settings.types(types), names_in(person)
    soon = settings.day + min(timedelta(within), date.max - settings.day)
    teams, errors = each_team(
        settings.records(source), lambda sourced: readiness_of(evaluate(sourced, evaluator, asked), soon)
    )
    return ReadinessReport(settings.day, _only(names, teams) if names else teams, errors)


def _only(names: Sequence[str], teams: Sequence[Readiness]) -> tuple[Readiness, ...]:
    """Return the teams that have any of these members, each with those members alone."""
    everyone = {name_key(person.name): person.name for team in teams for person in team.people}
    for name in names:
        if name_key(name) not in everyone:
            raise InputError(f'no member is called "{name}"', suggestion=nearest(name, everyone.values()))
    keys = set(map(name_key, names))
    narrowed = (
        replace(
            team,
            people=tuple(person for person in team.people if name_key(person.name) in keys),
            upcoming=tuple(due for due in team.upcoming if name_key(due.expiry.member or "") in keys),
        )
        for team in teams
    )
    return tuple(team for team in narrowed if team.people)
