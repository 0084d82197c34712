"""Drafts crews greedily. It fills each place for all the crews before the next, the hardest to fill first."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import assert_never

from sargraph import vocabulary as v
from sargraph.allocate.criteria import people_allowed
from sargraph.allocate.model import ProposedCrew, StockItem
from sargraph.allocate.pool import Person, Pool, provided_to
from sargraph.allocate.requirements import CrewPlace, CrewRule
from sargraph.catalogue.conditions import (
    ANYTHING,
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
)
from sargraph.graph import Node
from sargraph.prepare.equipment import KIT, Kit, units_asked
from sargraph.prepare.team import PreparedTeam


@dataclass
class Lineup:
    """A crew in the making. Each mapping is by the members' names."""

    pool: Pool
    people: dict[str, Person] = field(default_factory=dict)
    seats: dict[str, CrewPlace] = field(default_factory=dict)
    leaders: set[str] = field(default_factory=set)
    kits: dict[str, Kit] = field(default_factory=dict)  # their own, and what they are issued
    stock: Counter[StockItem] = field(default_factory=Counter)

    def holders(self, place: CrewPlace) -> list[str]:
        if place.is_seat:
            return [name for name, seat in self.seats.items() if seat is place]
        among = self.holders(place.advises) if place.advises else self.people
        return [name for name in among if place in self.people[name].places]

    def node(self, name: str) -> Node:
        node = self.people[name].node
        return node.with_values({v.IS_LEADER: (True,)}) if name in self.leaders else node

    def dogs(self) -> list[Node]:
        return [dog for person in self.people.values() for dog in person.node.nodes(v.HANDLES)]

    def everything(self) -> Kit:
        """Return all that the crew takes along."""
        own = [supply for person in self.people.values() for supply in person.member.own]
        of_dogs = [supply for dog in self.dogs() for supply in self.pool.team.of_dogs[dog.name]]
        return Kit([*own, *of_dogs, *(item.supply(units) for item, units in self.stock.items())])

    def draft(self) -> ProposedCrew:
        members, dogs = _in_name_order(self.people), _in_name_order(dog.name for dog in self.dogs())
        return ProposedCrew(self.pool.type, members, dogs, frozenset(self.leaders), self.stock)

    def prepared(self) -> PreparedTeam:
        """Return the crew as a part of the unit's prepared graph, with the stock issued as drafted."""
        unit, demand = self.pool.team, self.pool.catalogue.demand
        nodes = ((self.node(name), self.kits[name]) for name in _in_name_order(self.people))
        people = [node.with_values(kit.values(node.iri, demand)) for node, kit in nodes]
        parts = {
            v.HAS_MEMBER: people,
            v.HAS_PERSONNEL: [*provided_to(unit.node), *people],
            v.HAS_DOG: self.dogs(),
        }
        node = unit.node.with_values({**parts, **self.everything().values(unit.node.iri, demand)})
        return replace(unit, node=node, members=(), stock=())


def line_up(
    pool: Pool, count: int, beside: Sequence[ProposedCrew] = (), with_advice: bool = True
) -> list[Lineup]:
    """Return up to so many crews, from the people and stock that the crews `beside` them leave."""
    staffing = _Staffing(pool, {name for crew in beside for name in crew.members}, count)
    issue = _Issue(pool, beside)
    lineups = [lineup for lineup in staffing.lineups() if issue.equip(lineup)]
    for lineup in lineups if with_advice else ():  # only with what no crew needs
        staffing.follow_advice(lineup, issue)
        issue.follow_advice(lineup)
    return lineups


def _in_name_order(names: Iterable[str]) -> tuple[str, ...]:
    return tuple(sorted(names, key=lambda name: (name.casefold(), name)))


class _Staffing:
    """The people whom no crew has taken, in a queue for each set of places that some of them fit."""

    def __init__(self, pool: Pool, busy: Collection[str], count: int) -> None:
        self._pool, self._count = pool, count
        self._others = [place for place in pool.requirements.places if not place.is_seat]
        # Where the seats make up the number, someone who fits no particular place is of no use.
        is_seated = pool.size == sum(need for place, need in pool.needs.items() if place.is_seat)
        useful = {place for place in pool.requirements.places if not (is_seated and place.where == ANYTHING)}
        spare = [
            person
            for name, person in pool.people.items()
            if name not in busy and not useful.isdisjoint(person.places)
        ]
        # Those who need least of the scarce stock go first, and then the listed leaders.
        needs, crews = enumerate(pool.requirements.personal_units), count + len(busy) // pool.size
        scarce = {
            index
            for index, need in needs
            if pool.stock_kit.count(need.where) < need.minimum * pool.size * crews
        }
        self._queues: dict[frozenset[CrewPlace], list[tuple[int, bool, int, Person]]] = defaultdict(list)
        for number, person in enumerate(spare):
            lacks = len(pool.lacks(person) & scarce) if scarce else 0
            self._queues[person.places].append((lacks, not person.member.record.leader, number, person))
        for queue in self._queues.values():
            queue.sort(reverse=True)

    def lineups(self) -> list[Lineup]:
        lineups, needs = [Lineup(self._pool) for _ in range(self._count)], self._pool.needs
        for place in sorted(needs, key=self._ease):
            lineups = [lineup for lineup in lineups if self._fill(lineup, place, needs[place])]
        for lineup in lineups:
            for place in (place for place in needs if place.leads):
                self._appoint(lineup, place, needs[place])
        return lineups

    def follow_advice(self, lineup: Lineup, issue: "_Issue") -> None:
        """Add the spare people whom the type advises, if there is room and kit for them."""
        for place in (place for place in self._others if not (place.required or place.advises)):
            while len(lineup.holders(place)) < place.need and (sort := self._best_sort(lineup, place)):
                person = self._queues[sort][-1][-1]
                if len(lineup.people) == people_allowed(self._pool.type) or not issue.add(lineup, person):
                    break
                self._queues[sort].pop()

    def _ease(self, place: CrewPlace) -> tuple[bool, bool, int]:
        """Return a key that puts seats first, then what the fewest can give, then mere numbers."""
        fit = sum(len(queue) for sort, queue in self._queues.items() if place in sort)
        return not place.is_seat, place.where == ANYTHING, fit

    def _fill(self, lineup: Lineup, place: CrewPlace, need: int) -> bool:
        for _ in range(need - len(lineup.holders(place))):
            if not (sort := self._best_sort(lineup, place)):
                return False
            person = self._queues[sort].pop()[-1]
            lineup.people[person.node.name] = person
            if place.is_seat:
                lineup.seats[person.node.name] = place
        return True

    def _best_sort(self, lineup: Lineup, place: CrewPlace) -> frozenset[CrewPlace] | None:
        """Return the sort of person who gives most of what the crew lacks, and is the least versatile."""
        sorts = [sort for sort, queue in self._queues.items() if queue and place in sort]
        if len(sorts) < 2:
            return sorts[0] if sorts else None
        unmet = [
            other
            for other in self._others
            if other.advises in (None, place) and len(lineup.holders(other)) < other.need
        ]

        def cost(sort: frozenset[CrewPlace]) -> tuple[int, ...]:
            lacks, is_follower, number, _ = self._queues[sort][-1]
            missed = [other.required for other in unmet if other not in sort]
            return sum(missed), lacks, len(missed), is_follower, len(sort), number

        return min(sorts, key=cost)

    @staticmethod
    def _appoint(lineup: Lineup, place: CrewPlace, need: int) -> None:
        def order(name: str) -> tuple[bool, bool, bool]:
            must_lead = place.where.test(lineup.people[name].node, KIT) is False
            return name not in lineup.leaders, must_lead, not lineup.people[name].member.record.leader

        lineup.leaders.update(
            name for name in sorted(lineup.holders(place), key=order)[:need] if order(name)[1]
        )


class _Issue:
    """The stock that no crew has taken."""

    def __init__(self, pool: Pool, beside: Sequence[ProposedCrew]) -> None:
        self._pool, self._rules = pool, pool.requirements.kit_rules
        self._spare = pool.spare_stock(beside)

    def equip(self, lineup: Lineup) -> bool:
        """Issue all that is required, or else nothing."""
        lineup.kits = {name: Kit(person.member.own) for name, person in lineup.people.items()}
        if all(self._follow(lineup, required=True)):
            return True
        for item, units in lineup.stock.items():
            self._spare[item] += units
        return False

    def follow_advice(self, lineup: Lineup) -> None:
        list(self._follow(lineup, required=False))

    def add(self, lineup: Lineup, person: Person) -> bool:
        """Take one more member along, if they can be given what everyone must carry."""
        kit = Kit(person.member.own)
        rules = AllOf(tuple(rule.condition for rule in self._rules if rule.required and not rule.places))
        if self._wanted(rules, person.node, kit) is None or not self._supply(rules, person.node, kit, lineup):
            return False
        lineup.people[person.node.name], lineup.kits[person.node.name] = person, kit
        return True

    def _follow(self, lineup: Lineup, required: bool) -> Iterator[bool]:
        """Yield whether each rule could be followed."""
        for rule in self._rules:
            if rule.required == required:
                yield self._equip_people(lineup, rule)
        rules = [rule for rule in self._pool.requirements.team_rules if rule.required == required]
        everything = lineup.everything() if rules else Kit(())
        for rule in rules:
            if units_asked(rule.condition) or isinstance(rule.condition, AnyOf):
                yield self._supply(rule.condition, self._pool.team.node, everything, lineup)

    def _equip_people(self, lineup: Lineup, rule: CrewRule) -> bool:
        if not rule.places and (units := units_asked(rule.condition)):
            return self._draw(units, lineup.kits.values(), lineup)

        def equip(name: str) -> bool:
            return self._supply(rule.condition, lineup.node(name), lineup.kits[name], lineup)

        def lacks(name: str) -> bool:
            return self._wanted(rule.condition, lineup.node(name), lineup.kits[name]) != []

        for place in rule.places:
            holders = sorted(lineup.holders(place), key=lacks)[: place.need]
            if not all(map(equip, holders)):
                return False
        return bool(rule.places) or all(map(equip, lineup.people))

    def _supply(self, condition: Condition, owner: Node, kit: Kit, lineup: Lineup) -> bool:
        """Add to a kit what a condition asks for, and return whether it then holds."""
        if units := units_asked(condition):
            return self._draw(units, [kit], lineup)
        wanted = self._wanted(condition, owner, kit)
        return wanted is not None and all(self._draw(units, [kit], lineup) for units in wanted)

    def _draw(self, units: Count, kits: Iterable[Kit], lineup: Lineup) -> bool:
        """Bring each kit up to a number of units, for as long as the stock allows that in full."""
        spare, drawn, items = self._spare, lineup.stock, self._pool.items(units.where)
        left = sum([spare[item] for item in items])
        for kit in kits:
            lack = max(0, units.minimum - kit.count(units.where))
            if (left := left - lack) < 0:
                return False
            for item in items:
                if taken := min(lack, spare[item]):
                    kit.add(item.supply(taken))
                    spare[item] -= taken
                    drawn[item] = drawn.get(item, 0) + taken
                    lack -= taken
        return True

    def _wanted(self, condition: Condition, owner: Node, kit: Kit) -> list[Count] | None:
        """Return the fewest needs that the stock must meet for a condition to hold, or None if it cannot."""
        if units := units_asked(condition):
            if (lack := units.minimum - kit.count(units.where)) <= 0:
                return []
            return (
                [units]
                if lack <= sum([self._spare[item] for item in self._pool.items(units.where)])
                else None
            )
        match condition:
            case AnyOf(parts):
                alternatives = (self._wanted(part, owner, kit) for part in parts)
                return min((needs for needs in alternatives if needs is not None), key=len, default=None)
            case AllOf(parts):
                of_parts = [self._wanted(part, owner, kit) for part in parts]
                return None if None in of_parts else [units for needs in of_parts for units in needs or ()]
            case Has() | InRange() | Count() | Every() | Not() | OneOf() | Opaque():
                return None if condition.test(owner, KIT) is False else []
            case _:
                assert_never(condition)
