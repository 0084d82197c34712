"""At most how many crews of a type a unit can field, and what stops one more. The bound is never too low.

Each need is taken as if it were the only one.
"""

from bisect import bisect_right
from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import accumulate
from typing import NamedTuple, assert_never

from sargraph import vocabulary as v
from sargraph.allocate.criteria import GRANTED, granters
from sargraph.allocate.pool import Pool, bare, needs_of, places_for
from sargraph.allocate.requirements import CHOSEN_LATER, CrewPlace, CrewRule, requirements_of
from sargraph.catalogue import Catalogue, CriteriaSet
from sargraph.catalogue.conditions import (
    AllOf,
    AnyOf,
    Condition,
    Count,
    Every,
    Has,
    InRange,
    Not,
    OneOf,
    Opaque,
    conjuncts,
)
from sargraph.graph import Node
from sargraph.prepare.equipment import KIT, Kit, fitting, units_asked
from sargraph.prepare.team import PreparedTeam


class Limit(NamedTuple):
    """One need of a crew, against what the unit has for it."""

    label: str | None  # None for several seats together
    have: int
    need: int
    places: frozenset[CrewPlace] = frozenset()  # those whose people it counts, if it counts people alone
    condition: Condition | None = None  # otherwise, what it asks

    @property
    def crews(self) -> int:
        return self.have // self.need


def most_crews(team: PreparedTeam, resource_type: CriteriaSet, trying: tuple[CriteriaSet, ...] = ()) -> int:
    """Return a number of crews that no allocation exceeds."""
    return bound_of(Pool(team, resource_type), trying) if may_field(team, resource_type) else 0


def may_field(team: PreparedTeam, resource_type: CriteriaSet) -> bool:
    """Return False if the unit plainly lacks a capability or an item. Most types end here, at little cost."""
    asked = _outright(resource_type, team.catalogue)
    return all(terms.issubset(team.node[path]) for path, terms in asked.items())


def staffed_crews(team: Node, resource_type: CriteriaSet, unknown: Collection[str] = ()) -> int:
    """Return at most how many crews the people suffice for, whatever the kit and `unknown` properties."""
    requirements, unknown = requirements_of(resource_type), CHOSEN_LATER.union(unknown)
    sorts = Counter(places_for(bare(member), requirements, unknown) for member in team.nodes(v.HAS_MEMBER))
    return min(limit.crews for limit in _staffing(sorts, needs_of(team, requirements)))


def bound_of(pool: Pool, trying: tuple[CriteriaSet, ...] = ()) -> int:
    """Return the pool's bound. `trying` has the types that would gain a capability from its type."""
    most = min(limit.crews for limit in _staffing(_sorts(pool), pool.needs))
    for limit in _Supplies(pool, most, trying).limits() if most else ():
        if not (most := min(most, limit.crews)):
            break
    return most


def limits_on(pool: Pool, crews: int) -> list[Limit]:
    """Return the needs that each rule out so many crews, less those that only repeat another's shortage."""
    shortfalls: dict[Limit, int] = {}
    for limit in sorted(_staffing(_sorts(pool), pool.needs), key=lambda limit: len(limit.places)):
        within = sum(short for other, short in shortfalls.items() if other.places <= limit.places)
        if (short := limit.need * crews - limit.have - within) > 0:
            shortfalls[limit] = short
    return [*shortfalls, *(limit for limit in _Supplies(pool, crews, ()).limits() if limit.crews < crews)]


def _sorts(pool: Pool) -> Counter[frozenset[CrewPlace]]:
    return Counter([person.places for person in pool.people.values()])


def _staffing(sorts: Mapping[frozenset[CrewPlace], int], needs: Mapping[CrewPlace, int]) -> tuple[Limit, ...]:
    return _known_staffing(frozenset(sorts.items()), tuple(needs.items()))


@lru_cache(maxsize=4096)  # many teams are staffed alike
def _known_staffing(
    sorts: frozenset[tuple[frozenset[CrewPlace], int]], needs: tuple[tuple[CrewPlace, int], ...]
) -> tuple[Limit, ...]:
    return tuple(_staffing_limits(dict(sorts), dict(needs)))


def _staffing_limits(
    sorts: Mapping[frozenset[CrewPlace], int], needs: Mapping[CrewPlace, int]
) -> Iterator[Limit]:
    """Yield a limit for each place, and one for all the seats. `sorts` counts people by the places they fit.

    Those who fit a seat must fill any narrower one too.
    """
    fit = {place: {sort for sort in sorts if place in sort} for place in needs}
    seats = [place for place in needs if place.is_seat]
    for number, place in enumerate(needs):
        narrower = [
            seat
            for rank, seat in enumerate(seats)
            if fit[seat] < fit[place] or (rank < number and fit[seat] == fit[place])
        ]
        need = needs[place] + sum(needs[seat] for seat in narrower if place.is_seat)
        yield Limit(place.label, sum(sorts[sort] for sort in fit[place]), need, frozenset([place, *narrower]))
    if len(seats) > 1:
        seated = sum(count for sort, count in sorts.items() if not sort.isdisjoint(seats))
        yield Limit(None, seated, sum(needs[seat] for seat in seats), frozenset(seats))


class _Supplies:
    """The limits other than staffing. None is worked out beyond what `enough` crews need."""

    def __init__(self, pool: Pool, enough: int, trying: tuple[CriteriaSet, ...]) -> None:
        self._pool, self._enough, self._trying = pool, enough, (*trying, pool.type)
        self._people = [person for person in pool.people.values() if person.places]

    def limits(self) -> Iterator[Limit]:
        pool = self._pool
        for rule in pool.requirements.team_rules:
            if rule.required:
                yield Limit(rule.label, self._served(rule.condition), 1, condition=rule.condition)
        for rule in pool.requirements.kit_rules:
            if rule.required and (need := self._carriers(rule)):
                have = self._equippable(rule, need * self._enough)
                yield Limit(rule.label, have, need, condition=rule.condition)

    def _carriers(self, rule: CrewRule) -> int:
        """Return how many different members of a crew the rule binds."""
        needs = {place: self._pool.needs.get(place, 0) for place in rule.places}
        seated = sum(need for place, need in needs.items() if place.is_seat)
        return max(seated, *needs.values()) if needs else self._pool.size

    def _served(self, condition: Condition) -> int:
        """Return how many crews could satisfy a condition on a crew as a whole."""
        team, enough = self._pool.team, self._enough
        if units := units_asked(condition):
            return (
                self._units(units.where, units.minimum * enough) // units.minimum if units.minimum else enough
            )
        match condition:
            case Has() | InRange() if condition.test(team.node) is False:
                sources = granters(condition, self._pool.catalogue) if isinstance(condition, Has) else ()
                return sum(
                    most_crews(team, source, self._trying) for source in sources if source not in self._trying
                )
            case AllOf(parts):
                return min(map(self._served, parts), default=enough)
            case AnyOf(parts):
                return enough if any(map(self._is_stated, parts)) else sum(map(self._served, parts))
            case Count(v.HAS_DOG, where, minimum) if minimum:
                return sum(where.test(dog) is not False for dog in team.node[v.HAS_DOG]) // minimum
            case Has() | InRange() | Count() | Every() | Not() | OneOf() | Opaque():
                return enough  # it is left to the integer program
            case _:
                assert_never(condition)

    def _is_stated(self, condition: Condition) -> bool:
        is_granted = isinstance(condition, Has) and condition.path in GRANTED
        return is_granted and bool(condition.test(self._pool.team.node))

    def _units(self, where: Condition, enough: int) -> int:
        pool = self._pool
        if (stocked := pool.stock_kit.count(where)) >= enough:
            return stocked
        of_dogs = sum(fitting(supplies, where) for supplies in pool.team.of_dogs.values())
        return stocked + of_dogs + sum(pool.own(person).count(where) for person in self._people)

    def _equippable(self, rule: CrewRule, enough: int) -> int:
        """Return how many could follow a rule. Having too few people is a limit of its own."""
        pool, units = self._pool, units_asked(rule.condition)
        stocked = pool.stock_kit.count(units.where) if units else 0
        if units and stocked >= enough * units.minimum:
            return enough
        bound = (
            person for person in self._people if not (rule.places and person.places.isdisjoint(rule.places))
        )
        people = [(person.node, pool.own(person)) for person in bound]
        have = most_equipped(rule.condition, people, pool.stock_kit, CHOSEN_LATER, newcomers=enough)
        # Where everyone brings their own, so would a newcomer.
        return enough if people and have >= len(people) and not stocked else have


def most_equipped(
    rule: Condition,
    people: Sequence[tuple[Node, Kit]],
    stock: Kit,
    unknown: Collection[str] = KIT,
    newcomers: int = 0,
) -> int:
    """Return at most how many could satisfy a rule, of people with their own kit and newcomers with none."""
    if units := units_asked(rule):
        lacks = sorted(max(0, units.minimum - own.count(units.where)) for _, own in people)
        return bisect_right(
            list(accumulate([*lacks, *[units.minimum] * newcomers])), stock.count(units.where)
        )
    able = [(node, own) for node, own in people if rule.test(node, unknown) is not False]
    match rule:
        case AnyOf(parts):
            by_any = sum(most_equipped(part, people, stock, unknown, newcomers) for part in parts)
            return min(len(people) + newcomers, by_any)
        case AllOf(parts):
            return min(
                (most_equipped(part, able, stock, unknown, newcomers) for part in parts), default=len(able)
            )
        case Has() | InRange() | Count() | Every() | Not() | OneOf() | Opaque():
            return len(able)
        case _:
            assert_never(rule)


@lru_cache(maxsize=1024)
def _outright(resource_type: CriteriaSet, catalogue: Catalogue) -> dict[str, set[object]]:
    """Return, by property, what the unit must have somewhere, less what a crew may gain from another type."""
    # Every run asks this of every type, and `requirements_of` would take far longer.
    asked: list[Condition] = []
    for criterion in resource_type.criteria:
        if criterion.required and not (criterion.seat or criterion.on_seating):
            for part in conjuncts(criterion.condition):
                if isinstance(part, Every) and part.path == v.HAS_MEMBER:
                    asked += (kit for kit in conjuncts(part.condition) if getattr(kit, "path", None) in KIT)
                else:
                    asked.append(part)
    terms: dict[str, set[object]] = {}
    for has in asked:
        if isinstance(has, Has) and not granters(has, catalogue):
            terms.setdefault(has.path, set()).add(has.value)
    return terms
