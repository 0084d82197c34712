"""Every day on which a unit's count of crews changes, with the lapses that cause it."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date

from sargraph.allocate import staffed_crews
from sargraph.allocate.bound import Limit, limits_on, may_field
from sargraph.allocate.criteria import is_monotone, named_in
from sargraph.allocate.pool import Person, Pool
from sargraph.allocate.upkeep import Upkeep
from sargraph.assess.judging import Evaluator
from sargraph.assess.model import Lapse, TypeInfo
from sargraph.assess.results import type_info
from sargraph.catalogue import CriteriaSet
from sargraph.catalogue.conditions import mentions
from sargraph.planning.passing_days import Expiry, passing_days
from sargraph.prepare.team import PreparedTeam

_MOST_CREWS_TRIED = 10  # each person in them costs a count, and a unit with more turns on no one person


@dataclass(frozen=True)
class CrewCount:
    day: date  # from which it holds
    count: int
    causes: tuple[Expiry, ...] = ()  # what lowered it

    @property
    def lapses(self) -> tuple[Lapse, ...]:
        return tuple(cause.lapse for cause in self.causes)


@dataclass(frozen=True)
class CrewForecast:
    info: TypeInfo
    counts: tuple[CrewCount, ...]  # the first day's, and then each that differs from the day before
    proven: bool  # no count could be higher
    costs_a_crew: tuple[str, ...] | None = None  # the members and dogs whose absence alone lowers the count

    is_daily = True  # every change is given

    @property
    def single_points(self) -> tuple[str, ...]:
        """Return the members and dogs without any one of whom there is no crew today."""
        return (self.costs_a_crew or ()) if self.counts[0].count == 1 else ()

    def count_on(self, day: date) -> int:
        return next(count.count for count in reversed(self.counts) if count.day <= day)


def forecast_crews(
    team: PreparedTeam,
    types: Iterable[CriteriaSet],
    evaluator: Evaluator,
    until: date,
    *,
    with_key_people: bool = False,
    tick: Callable[[], None] = lambda: None,
) -> list[CrewForecast]:
    """Return the counts, each type on its own, of the ranked types of which there is a crew on any day.

    They run from the day on which `team` was prepared. A card that lapses ends the positions that
    require it, unless it is waived. `with_key_people` fills in `costs_a_crew`.
    """
    starts = (day for member in team.record.members for day in member.start_days)
    may_gain = any(evaluator.as_of < day <= until for day in starts)
    catalogue = evaluator.catalogue
    upkeeps = {
        resource_type: Upkeep(team, resource_type, evaluator)
        for resource_type in types
        if catalogue.definition_of(resource_type).ranked
        and may_field(team, resource_type)
        and (may_gain or staffed_crews(team.node, resource_type) or not is_monotone(resource_type, catalogue))
    }
    counts = {
        resource_type: [CrewCount(evaluator.as_of, len(upkeep.crews))]
        for resource_type, upkeep in upkeeps.items()
    }
    key_people = {
        resource_type: _key_people(upkeep, evaluator)
        for resource_type, upkeep in upkeeps.items()
        if with_key_people
    }
    for day in passing_days(team, evaluator, until) if upkeeps else ():
        tick()
        for resource_type, upkeep in upkeeps.items():
            earlier = {member.record.name: upkeep.pool.people[member.record.name] for member in day.changed}
            upkeep.follow(day.team, day.changed, day.evaluator)
            if (count := len(upkeep.crews)) != (before := counts[resource_type][-1].count):
                causes = _causes(day.expiries, earlier, upkeep.pool, before) if count < before else ()
                counts[resource_type].append(CrewCount(day.evaluator.as_of, count, tuple(causes)))
    return [
        CrewForecast(
            type_info(resource_type, evaluator.catalogue),
            tuple(counts[resource_type]),
            upkeep.proven,
            key_people.get(resource_type),
        )
        for resource_type, upkeep in upkeeps.items()
        if any(count.count for count in counts[resource_type])
    ]


def _key_people(upkeep: Upkeep, evaluator: Evaluator) -> tuple[str, ...] | None:
    crews = upkeep.crews
    if len(crews) > _MOST_CREWS_TRIED:
        return None
    members = sorted((name for crew in crews for name in crew.members), key=str.casefold)
    names = [*members, *(name for crew in crews for name in crew.dogs)]
    return tuple(name for name in names if upkeep.count_without(name, evaluator) < len(crews))


def _causes(
    expiries: Sequence[Expiry], earlier: Mapping[str, Person], pool: Pool, crews: int
) -> Sequence[Expiry]:
    """Return those of a day's expiries that took something of which so many crews are now short."""
    named = named_in(pool.type, pool.catalogue)
    relevant = [expiry for expiry in expiries if not named.isdisjoint(expiry.takes)] or expiries

    def has_lowered(limit: Limit, expiry: Expiry) -> bool:
        if limit.condition:
            return not expiry.takes.isdisjoint(mentions(limit.condition))
        if expiry.kind == "gear" or not expiry.member:
            return False
        before, after = earlier[expiry.member].places, pool.people[expiry.member].places
        return not limit.places.isdisjoint(before) and limit.places.isdisjoint(after)

    limits = limits_on(pool, crews) if len(relevant) > 1 else ()
    return [expiry for expiry in relevant if any(has_lowered(limit, expiry) for limit in limits)] or relevant
