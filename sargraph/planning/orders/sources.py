"""A record as something to draw crews from, over a range of days."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date, timedelta
from typing import TypeAlias

from sargraph.allocate import AllocatedCrew, most_crews, without
from sargraph.allocate.solver.roster import Roster
from sargraph.assess import Evaluation, evaluate
from sargraph.assess.judging import Evaluator
from sargraph.catalogue import CriteriaSet
from sargraph.planning.change_days import days_to_judge
from sargraph.planning.orders.dispatched import Out, pool_of
from sargraph.planning.orders.model import Origin
from sargraph.prepare.team import PreparedTeam
from sargraph.records.model import SourcedRecord, TeamRecord
from sargraph.work import lazy

Need: TypeAlias = tuple[CriteriaSet, ...]  # the types that one crew must meet


class OrderDays:
    """The days of an order, and an evaluator for each."""

    def __init__(self, evaluator: Evaluator, last: date) -> None:
        self.first, self.last = evaluator.as_of, last
        self.evaluator = evaluator
        self._judges = {evaluator.as_of: evaluator}

    def judge_on(self, day: date) -> Evaluator:
        if day not in self._judges:
            self._judges[day] = replace(self.evaluator, as_of=day)
        return self._judges[day]


class OfferedTeam:
    """A record for an order's days. It is prepared only when needed, so most orders look at few."""

    def __init__(self, sourced: SourcedRecord, span: OrderDays, out: Out | None = None) -> None:
        self.sourced, self.span, self.out = sourced, span, out or Out()
        self.listed = sourced.record  # with those who are dispatched
        self.pool = pool_of(self.listed)
        self.away_until = self.listed.away_until(span.first, span.last)
        self.distance_km: float | None = None
        self.asked_for: list[int] = []  # the numbers of its crews that are wanted first; 0 stands for any
        self._bounds: dict[CriteriaSet, int] = {}

    @property
    def origin(self) -> Origin:
        team = self.listed
        return Origin(
            team.team_id, team.team, team.organization, team.home_base, team.contact, self.distance_km
        )

    @lazy
    def record(self) -> TeamRecord:
        """Return the record with only what is at home."""
        return self.out.taken_from(self.listed, self.span.evaluator.catalogue)

    @lazy
    def evaluation(self) -> Evaluation:
        """Return what `check` finds of the whole record on the first day."""
        return evaluate(self.sourced, self.span.evaluator)

    @lazy
    def at_home(self) -> Evaluation:
        """Return what `check` would find of those who are at home, on the first day."""
        return self.evaluation if self.record is self.listed else self.at_home_on(self.span.first)

    def at_home_on(self, day: date) -> Evaluation:
        return evaluate(replace(self.sourced, record=self.record), self.span.judge_on(day))

    @lazy
    def on_last_day(self) -> PreparedTeam:
        if self.span.first == self.span.last and self.record is self.listed:
            return self.evaluation.team
        return self.span.judge_on(self.span.last).prepare(self.record)

    def numbered_crews(self, resource_type: CriteriaSet) -> Sequence[AllocatedCrew]:
        """Return the crews that `check` gives on the first day, in its order."""
        return self.evaluation.allocation(resource_type).crews

    def most(self, need: Need) -> int:
        """Return a number of crews that it cannot exceed."""
        for resource_type in need:
            if resource_type not in self._bounds:
                self._bounds[resource_type] = self._bound(resource_type)
        return min(self._bounds[resource_type] for resource_type in need)

    @property
    def changes_in_span(self) -> bool:
        return len(days_to_judge(self.record, self.span.evaluator, self.span.last)) > 1

    @lazy
    def rosters(self) -> list[Roster]:
        """Return the rosters of the hardest days: the last, and each eve of a qualification.

        None has those who are away on any day. An absence has only an end, so the first day shows them all.
        """
        first, last = self.span.first, self.span.last
        away = (member.name for member in self.record.members if member.is_away_on(first))
        record = without(self.record.on(last), away)
        starts = {day for member in record.members for day in member.start_days}
        eves = sorted(day - timedelta(1) for day in starts if first < day <= last)
        evaluators = map(self.span.judge_on, (last, *eves))
        return [Roster(evaluator.prepare(record), evaluator) for evaluator in evaluators]

    def _bound(self, resource_type: CriteriaSet) -> int:
        bound = most_crews(self.on_last_day, resource_type)
        # A crew's own record has none of its unit's doubts, so only the unit's verdict can weigh them.
        if bound and self.listed.doubts and self.evaluation.verdict(resource_type) == "undetermined":
            return 0
        return bound
