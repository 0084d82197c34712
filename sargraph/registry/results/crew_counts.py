"""The crews that a stored team, and all of a unit's teams together, can field over the next twelve months.

Counting is slow, so the counts are kept in the registry for a month. What is kept names nobody.
"""

import calendar
import json
import logging
import sys
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date, timedelta
from typing import Any, NamedTuple

from sargraph.allocate import crew_types
from sargraph.assess.judging import Evaluator
from sargraph.cache import fingerprint
from sargraph.planning.change_days import days_to_judge
from sargraph.planning.crew_forecast import forecast_crews
from sargraph.planning.orders.counting import Share, crews_together
from sargraph.planning.orders.dispatched import at_home
from sargraph.records.model import TeamRecord
from sargraph.records.parts import end_of_absence
from sargraph.registry.database import Database, StorageError
from sargraph.registry.dispatches import Dispatched, dispatches_by_team, with_dispatches
from sargraph.registry.results.assessing import TeamSummary
from sargraph.registry.results.lapses import KeptLapse, lapses_ahead
from sargraph.registry.results.versions import VersionReader
from sargraph.work import stoppable

_LOG = logging.getLogger(__name__)
MONTHS = 12

Counts = dict[str, int]  # by type ID, each type counted on its own


class Loss(NamedTuple):
    day: date  # the first without the crew
    type: str
    before: int
    after: int


@dataclass(frozen=True)
class CrewTimeline:
    """How many crews of each type one team can field, from each day on which that changes."""

    steps: Sequence[tuple[date, Counts]]
    absences: Sequence[tuple[date, date]]
    home_base: str | None
    lapses: Sequence[KeptLapse] = ()

    def on(self, day: date) -> Counts:
        return next(counts for start, counts in reversed(self.steps) if start <= day)

    def away_until(self, day: date) -> date | None:
        return end_of_absence(self.absences, day, day)

    def available_on(self, day: date) -> Counts:
        return {} if self.away_until(day) else self.on(day)

    def losses(self, after: date, until: date) -> list[Loss]:
        return [
            Loss(day, type_id, count, counts.get(type_id, 0))
            for (_, before), (day, counts) in zip(self.steps, self.steps[1:], strict=False)
            for type_id, count in before.items()
            if after < day <= until and counts.get(type_id, 0) < count
        ]


class TeamKey(NamedTuple):
    """Tells one state of a stored team from every other."""

    id: str
    change: int
    heeds: str | None
    unit: str | None

    @property
    def group(self) -> object:
        """Return a key that is the same for all the teams that may list the same people."""
        return self.unit or (self.id,)


class TeamChangedError(Exception):
    """The team was revised or removed before it could be counted."""


class CrewCounter:
    def __init__(self, database: Database, context: str, evaluator: Evaluator, reader: VersionReader) -> None:
        self._database, self._context, self._evaluator, self._reader = database, context, evaluator, reader
        self.days = [_months_on(evaluator.as_of, months) for months in range(MONTHS + 1)]
        self._unsaved: dict[str, tuple[date, str]] = {}  # by subject, each count with its last day

    def of_team(self, team: TeamKey, summary: TeamSummary) -> CrewTimeline:
        try:
            steps, absences, home_base, lapses = self._kept(
                _subject(team), self.days[1], lambda: self._count(team, summary)
            )
        except (TeamChangedError, StorageError):
            raise
        except Exception:  # a fault in one team must not keep back the rest
            _LOG.exception('The crews of "%s" could not be counted, and are left out.', team.id)
            return CrewTimeline([(self.days[0], {})], [], None)
        day = date.fromisoformat
        return CrewTimeline(
            [(day(first), counts) for first, counts in steps],
            [(day(first), day(last)) for first, last in absences],
            home_base,
            list(map(KeptLapse.from_json, lapses)),
        )

    def of_unit(self, teams: Mapping[TeamKey, CrewTimeline]) -> list[Counts]:
        """Return the crews that the unit has at home on each of the days."""
        with self._database.reading() as connection:
            sent = dispatches_by_team(connection, self.days[0], (team.id for team in teams))
        if len(teams) == 1 and not sent:
            return [timeline.available_on(day) for timeline in teams.values() for day in self.days]
        subject = _subject([*teams])
        counts: list[Counts] = self._kept(subject, self.days[0], lambda: [*self._together(teams, sent)])
        return counts

    def save(self) -> None:
        if self._unsaved:
            today = self._evaluator.as_of.isoformat()
            with self._database.writing(derived=True) as connection:
                connection.execute(
                    "DELETE FROM outlooks WHERE context = ? AND last_day < ?", [self._context, today]
                )
                connection.executemany(
                    "REPLACE INTO outlooks SELECT key, ?, ?, ?, ? FROM contexts WHERE key = ?",
                    [
                        (key, today, str(last), text, self._context)
                        for key, (last, text) in self._unsaved.items()
                    ],
                )
            self._unsaved = {}

    def _count(self, team: TeamKey, summary: TeamSummary) -> object:
        """Return the counts of crews, capped by the verdict, which alone can weigh a record's doubts.

        It also caps those of a type with no seats, which fits a part of almost any team.
        """
        record, evaluator = self._record(team), self._evaluator
        today = {crews.type: crews.count for crews in summary.can_field}
        most = {
            kind.id: sys.maxsize if kind.seats and not record.doubts else today.get(kind.id, 0)
            for kind in crew_types(evaluator.catalogue)
        }
        types = [evaluator.catalogue.types[type_id] for type_id in most if most[type_id]]
        until = _months_on(evaluator.as_of, MONTHS + 2)
        forecasts = forecast_crews(evaluator.prepare(record), types, evaluator, until)

        def counts_on(day: date) -> Counts:
            counts = {forecast.info.id: forecast.count_on(day) for forecast in forecasts}
            return {type_id: min(count, most[type_id]) for type_id, count in counts.items() if count}

        days = sorted({evaluator.as_of, *(count.day for forecast in forecasts for count in forecast.counts)})
        absences = [(absence.first, absence.until) for absence in record.unavailable]
        lapses = lapses_ahead(record, evaluator, until, forecasts, most)
        return [(day, counts_on(day)) for day in days], absences, record.home_base, lapses

    def _together(
        self, teams: Mapping[TeamKey, CrewTimeline], sent: Mapping[str, Dispatched]
    ) -> Iterator[Counts]:
        """Yield each day's sum of the teams' counts, but for those that share people or have some out."""
        records = {
            team: with_dispatches(self._record(team), sent)
            for team, timeline in teams.items()
            if team.id in sent or any(counts for _, counts in timeline.steps)
        }
        changes = {team: days_to_judge(records[team], self._evaluator, self.days[-1]) for team in records}
        for day in self.days:
            evaluator, total, shares = replace(self._evaluator, as_of=day), Counter[str](), defaultdict(list)
            for team, left in zip(
                records, at_home([*records.values()], day, day, evaluator.catalogue), strict=True
            ):
                state = team, max(change for change in changes[team] if change <= day)
                for type_id, count in teams[team].available_on(day).items():
                    shares[type_id].append(Share(left, count, state, is_whole=left is records[team]))
            for type_id, of_type in stoppable(shares.items()):
                total[type_id] = crews_together(
                    of_type, evaluator.catalogue.types[type_id], evaluator, self._kept_count
                )
            yield total

    def _kept_count(self, about: object, count: Callable[[], int]) -> int:
        return int(self._kept(_subject(about), self.days[1], count))

    def _kept(self, subject: str, last_day: date, count: Callable[[], object]) -> Any:
        """Return what is kept under the subject, which is counted if there is nothing."""
        if subject not in self._unsaved:
            query = """SELECT counts FROM outlooks
                WHERE context = ? AND subject = ? AND ? BETWEEN first_day AND last_day"""
            with self._database.reading() as connection:
                row = connection.execute(query, [self._context, subject, str(self.days[0])]).fetchone()
            if row:
                return json.loads(row[0])
            self._unsaved[subject] = last_day, json.dumps(count(), default=str)
        return json.loads(self._unsaved[subject][1])

    def _record(self, key: TeamKey) -> TeamRecord:
        with self._database.reading() as connection:
            team = next(self._reader.read(connection, [key.id]), None)
        if team is None or (team.change, team.heeds) != (key.change, key.heeds):
            raise TeamChangedError
        return team.record


def _subject(parts: object) -> str:
    return fingerprint([repr(parts).encode()])


def _months_on(day: date, months: int) -> date:
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    if year > date.max.year:
        return date.max
    return date(year, month + 1, 1) + timedelta(min(day.day, calendar.monthrange(year, month + 1)[1]) - 1)
