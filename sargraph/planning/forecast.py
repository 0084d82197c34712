"""What time alone will do to a unit's crews and types, and whom it cannot do without today."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date, timedelta
from functools import cache, cached_property

from sargraph.allocate.records import without
from sargraph.assess import Evaluation, evaluate
from sargraph.assess.judging import Evaluator
from sargraph.assess.model import Assessment, TypeInfo, Verdict
from sargraph.catalogue import CriteriaSet
from sargraph.planning.change_days import days_that_differ
from sargraph.planning.crew_forecast import CrewForecast, forecast_crews
from sargraph.planning.losses import Loss, explain_losses
from sargraph.records.model import SourcedRecord, TeamRecord

_Verdicts = Mapping[CriteriaSet, Verdict]  # a type that is absent is short


@dataclass(frozen=True)
class Period:
    """Days on end, both included, on which a type is met or else undetermined."""

    first: date
    last: date
    verdict: Verdict


@dataclass(frozen=True)
class TypeForecast:
    info: TypeInfo
    periods: tuple[Period, ...]
    single_points: tuple[str, ...]  # the members and dogs without any one of whom it is lost today


@dataclass(frozen=True)
class Forecast:
    today: Assessment
    until: date
    types: tuple[TypeForecast, ...]
    losses: tuple[Loss, ...]  # in order of date
    crews: tuple[CrewForecast, ...]  # the types and losses above are of everyone as one team

    @cached_property
    def is_unit(self) -> bool:
        """Return whether the crews fare otherwise than everyone does as one team."""
        periods = {followed.info.id: followed.periods for followed in self.types}
        for crews in self.crews:
            met = [period for period in periods.get(crews.info.id, ()) if period.verdict == "meets"]
            days = {
                self.today.as_of,
                *(count.day for count in crews.counts),
                *(loss.day for loss in self.losses),
            }
            days.update(period.first for period in met)
            if any(
                crews.count_on(day) != any(period.first <= day <= period.last for period in met)
                for day in days
            ):
                return True
        return False

    @property
    def gains(self) -> list[tuple[date, TypeInfo]]:
        """Return each later day on which a type starts to be met."""
        starts = (
            (period.first, followed.info)
            for followed in self.types
            for period in followed.periods
            if period.verdict == "meets"
        )
        return sorted((start for start in starts if start[0] > self.today.as_of), key=lambda start: start[0])

    @property
    def ok(self) -> bool:
        """Return whether every asked or claimed type is met on every day."""
        throughout = (Period(self.today.as_of, self.until, "meets"),)
        return all(
            followed.periods == throughout for followed in self.types if followed.info.id in self.today.asked
        )


def forecast_team(
    sourced: SourcedRecord,
    types: Sequence[CriteriaSet],
    evaluator: Evaluator,
    until: date,
    tick: Callable[[], None] = lambda: None,
) -> Forecast:
    """Follow `types`; failing those, the claims, what is undetermined today and what is met on any day.

    `tick` is called before each piece of work, to show progress or to stop it.
    """
    record, by_id = sourced.record, evaluator.catalogue.types
    evaluation = evaluate(sourced, evaluator, types, ladder=not types)
    today = evaluation.assessment
    infos = {
        by_id[result.type]: result.info
        for result in (*today.results, *today.ladder)
        if result.type in today.asked or result.verdict == "undetermined"
    }
    follower = _Follower(sourced, list(infos), others_too=not types, tick=tick)
    evaluated = cache(lambda day: follower.evaluated(record, replace(evaluator, as_of=day)))

    def state_on(day: date) -> object:
        """Return a day's verdicts and every type met, since one not followed may grant something."""
        return evaluated(day).team_assessment.meets, follower.verdicts_in(evaluated(day), {})

    periods: dict[CriteriaSet, list[Period]] = defaultdict(list)
    losses: list[Loss] = []
    before: _Verdicts = {}
    for day in days_that_differ(record, evaluator, until, state_on):
        now = follower.verdicts_in(evaluated(day), infos)
        for resource_type in {*before, *now}:
            if resource_type in before and before[resource_type] != now.get(resource_type):
                periods[resource_type][-1] = replace(periods[resource_type][-1], last=day - timedelta(days=1))
            if resource_type in now and now[resource_type] != before.get(resource_type):
                periods[resource_type].append(Period(day, until, now[resource_type]))
        if lost := _lost(before, now):
            losses += explain_losses(evaluated(day), lost)
        before = now
    points = follower.single_points(evaluated(evaluator.as_of))
    followed = (
        TypeForecast(infos[resource_type], tuple(periods[resource_type]), tuple(points[resource_type]))
        for resource_type in by_id.values()
        if resource_type in infos
    )
    return Forecast(today, until, tuple(followed), tuple(losses), tuple(_crews(evaluation, until, tick)))


def _crews(evaluation: Evaluation, until: date, tick: Callable[[], None]) -> Iterator[CrewForecast]:
    """Yield the counts of the unit's own types, but of none whose crews an open question could break."""
    evaluator, types = evaluation.evaluator, evaluation.own_types
    for crews in forecast_crews(evaluation.team, types, evaluator, until, with_key_people=True, tick=tick):
        sure = evaluation.allocation(evaluator.catalogue.types[crews.info.id]).count
        if sure >= crews.counts[0].count:
            yield crews
        elif sure:  # the doubt may cost as many on any day
            doubted = crews.counts[0].count - sure
            counts = tuple(replace(count, count=max(0, count.count - doubted)) for count in crews.counts)
            yield CrewForecast(crews.info, counts, proven=False)


@dataclass(frozen=True)
class _Follower:
    """Evaluates the record, on any day and without anyone, for the types that a forecast follows."""

    sourced: SourcedRecord
    types: Sequence[CriteriaSet]
    others_too: bool  # whether any other type that is met is followed as well
    tick: Callable[[], None]

    def evaluated(self, record: TeamRecord, evaluator: Evaluator) -> Evaluation:
        self.tick()
        return evaluate(replace(self.sourced, record=record), evaluator, self.types)

    def verdicts_in(self, evaluation: Evaluation, infos: dict[CriteriaSet, TypeInfo]) -> _Verdicts:
        """Return the verdicts on everyone as one team, and add to `infos` each type that it has not seen."""
        by_id, met = evaluation.evaluator.catalogue.types, evaluation.team_assessment.met
        verdicts = {resource_type: evaluation.team_verdict(resource_type) for resource_type in self.types}
        found = {resource_type: verdict for resource_type, verdict in verdicts.items() if verdict != "short"}
        for info in met:
            if info.attested and by_id[info.id] in infos:  # it may be met only on a later day
                infos[by_id[info.id]] = replace(infos[by_id[info.id]], attested=info.attested)
        for info in met if self.others_too else ():
            infos.setdefault(by_id[info.id], info)
            found[by_id[info.id]] = "meets"
        return found

    def single_points(self, today: Evaluation) -> dict[CriteriaSet, list[str]]:
        """Return, by type, the members and dogs without any one of whom it is lost.

        Groups are tried first, so a large team needs few tries.
        """
        record, points = today.record, defaultdict[CriteriaSet, list[str]](list)
        everyone = record.names
        groups = [(everyone, self.verdicts_in(today, {}))] if everyone else []
        while groups:
            names, at_risk = groups.pop()
            rest = self.evaluated(without(record, names), today.evaluator)
            lost = _lost(at_risk, self.verdicts_in(rest, {}))
            if len(names) == 1:
                for resource_type in lost:
                    points[resource_type] += names
            elif lost:
                groups += [(names[len(names) // 2 :], lost), (names[: len(names) // 2], lost)]
        return points


def _lost(before: _Verdicts, now: _Verdicts) -> _Verdicts:
    """Return the earlier verdict of each type that is now worse off."""
    return {
        resource_type: verdict
        for resource_type, verdict in before.items()
        if now.get(resource_type) not in (verdict, "meets")
    }
