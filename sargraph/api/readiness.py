"""Says who is ready, what expires next, and which crew that would cost."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import date, timedelta
from typing import Any

from sargraph.api.settings import Answers, Profiles, Settings, Sources, names_in, readable, types_for
from sargraph.assess import evaluate
from sargraph.documents.fields import name_key
from sargraph.errors import BatchError, InputError
from sargraph.planning.readiness import WITHIN_DAYS as WITHIN_DAYS
from sargraph.planning.readiness import Readiness, readiness_of
from sargraph.records.sources import DateOrder
from sargraph.reports.check.json import error_json
from sargraph.reports.readiness.grid import expiries_table, grid_table, items_table
from sargraph.reports.readiness.json import readiness_json
from sargraph.reports.readiness.text import readiness_text
from sargraph.reports.tabular import csv_text, xlsx_bytes
from sargraph.validate.engines import EngineName
from sargraph.wording import nearest

MOST_DAYS = 36_500


@dataclass(frozen=True)
class ReadinessReport:
    """Each team's people and expiries, and an error for each record that could not be read."""

    as_of: date
    teams: tuple[Readiness, ...]
    errors: tuple[InputError, ...]

    @property
    def ok(self) -> bool:
        """Return whether every record was read."""
        return not self.errors

    def to_json(self) -> dict[str, Any]:
        """Return what `sargraph readiness --format json` prints."""
        return {
            "as_of": self.as_of.isoformat(),
            "teams": list(map(readiness_json, self.teams)),
            "errors": list(map(error_json, self.errors)),
        }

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


def readiness(
    source: Sources,
    *,
    types: str | Iterable[str] = (),
    person: str | Iterable[str] = (),
    within: int = WITHIN_DAYS,
    as_of: date | str | None = None,
    profiles: Profiles = (),
    engine: EngineName = "shacl",
    require_evidence: bool = False,
    date_order: DateOrder | None = None,
    answers: Answers = None,
) -> ReadinessReport:
    """Set each member against what their seat and the next one up require, and list what expires.

    What ends `within` so many days is expiring. `person` keeps to one or more members.
    Raises `InputError` if an argument is wrong or no record can be read at all.
    """
    settings = Settings(as_of, profiles, engine, require_evidence, date_order, answers)
    return readiness_report(source, settings, types, person, within)


def readiness_report(
    source: Sources,
    settings: Settings,
    types: str | Iterable[str] = (),
    person: str | Iterable[str] = (),
    within: int = WITHIN_DAYS,
) -> ReadinessReport:
    """Return the same, under settings that are already made."""
    if not 0 <= within <= MOST_DAYS:
        raise InputError(f"the days to look ahead must be from 0 to {MOST_DAYS:,}, and are {within}")
    evaluator = settings.evaluator
    asked, soon = (
        types_for(types, evaluator.catalogue),
        evaluator.as_of + min(timedelta(within), date.max - evaluator.as_of),
    )
    errors: list[InputError] = []
    records = readable(settings.records(source), errors)
    teams = [readiness_of(evaluate(record, evaluator, asked), soon) for record in records]
    if errors and not teams:
        raise BatchError(errors)
    names = names_in(person)
    return ReadinessReport(evaluator.as_of, tuple(_only(names, teams) if names else teams), tuple(errors))


def _only(names: Sequence[str], teams: Sequence[Readiness]) -> list[Readiness]:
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
    return [team for team in narrowed if team.people]
