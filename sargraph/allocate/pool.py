"""A unit as one type sees it: who fits which places, and what stock there is."""

from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

from sargraph import vocabulary as v
from sargraph.allocate.model import ProposedCrew, StockItem, fits, stock_of
from sargraph.allocate.requirements import CHOSEN_LATER, CrewPlace, Requirements, requirements_of
from sargraph.catalogue import CriteriaSet
from sargraph.catalogue.conditions import Condition, Has
from sargraph.graph import Node, Value
from sargraph.prepare.equipment import KIT, Kit
from sargraph.prepare.members import PreparedMember
from sargraph.prepare.team import PreparedTeam

_BARE: dict[str, Collection[Value]] = dict.fromkeys(CHOSEN_LATER, ())


class Person(NamedTuple):
    member: PreparedMember
    node: Node  # with no equipment, and not as the leader: a crew chooses its own
    places: frozenset[CrewPlace]  # empty for one who is away, or whom a rule about each member keeps out


class Pool:
    """A unit's people and stock. Unless it is `screened`, the rules about each member keep nobody out."""

    def __init__(self, team: PreparedTeam, resource_type: CriteriaSet, screened: bool = True) -> None:
        self.team, self.type, self.catalogue = team, resource_type, team.catalogue
        self.requirements = requirements_of(resource_type)
        self.needs = needs_of(team.node, self.requirements)
        # The fewest members in a crew.
        self.size = max(
            sum(need for place, need in self.needs.items() if place.is_seat), *self.needs.values()
        )
        self.people: dict[str, Person] = {}  # by name, in name order
        self._screened = screened
        self._kits: dict[str, Kit] = {}
        self._lacks: dict[str, frozenset[int]] = {}
        self._enrol(team.members)

    def update(self, team: PreparedTeam, changed: Collection[PreparedMember]) -> None:
        """Follow the unit to another day, on which only these members and the stock differ."""
        if team.stock != self.team.stock:
            for stale in "stock", "stock_kit", "_items_by_kind":
                vars(self).pop(stale, None)
        self.team = team
        for member in changed:
            self._kits.pop(member.record.name, None)
            self._lacks.pop(member.record.name, None)
        self._enrol(changed)

    @cached_property
    def stock_kit(self) -> Kit:
        return Kit(self.team.stock)

    @cached_property
    def stock(self) -> Counter[StockItem]:
        return stock_of(self.team.stock)

    @cached_property
    def _items_by_kind(self) -> dict[object, list[StockItem]]:
        items: dict[object, list[StockItem]] = {}
        for item in self.stock:
            for kind in item.term.closure:
                items.setdefault(kind, []).append(item)
        return items

    def items(self, where: Condition) -> list[StockItem]:
        """Return the items in stock that count as what is asked, the plainest first."""
        if type(where) is Has and where.path == v.COUNTS_AS:
            return self._items_by_kind.get(where.value, [])
        return [item for item in self.stock if fits(item, where) is not False]

    def own(self, person: Person) -> Kit:
        if (name := person.node.name) not in self._kits:
            self._kits[name] = Kit(person.member.own)
        return self._kits[name]

    def lacks(self, person: Person) -> frozenset[int]:
        """Return the numbers of the requirements' `personal_units` that a person's own kit does not meet."""
        if (name := person.node.name) not in self._lacks:
            needs, own = enumerate(self.requirements.personal_units), self.own(person)
            self._lacks[name] = frozenset(
                [index for index, need in needs if own.count(need.where) < need.minimum]
            )
        return self._lacks[name]

    def left_by(self, crews: Sequence[ProposedCrew]) -> PreparedTeam:
        """Return the unit less those crews, and less the members who could only make up a number."""
        busy = {name for crew in crews for name in crew.members}
        wanted = [place for place in self.needs if place.is_seat] or list(self.needs)
        spare = (person for name, person in self.people.items() if name not in busy)
        members = tuple(person.member for person in spare if not person.places.isdisjoint(wanted))
        stock = tuple(item.supply(units) for item, units in self.spare_stock(crews).items())
        team = replace(self.team, members=members, stock=stock)
        return team.without_dogs({name for crew in crews for name in crew.dogs})

    def spare_stock(self, crews: Sequence[ProposedCrew]) -> dict[StockItem, int]:
        spare = dict(self.stock)
        for crew in crews:
            for item, units in crew.stock.items():
                spare[item] -= units
        return spare

    def _enrol(self, members: Iterable[PreparedMember]) -> None:
        for member in members:
            node = member.node.with_values(_BARE)
            places = places_for(node, self.requirements, screened=self._screened)
            self.people[node.name] = Person(member, node, frozenset() if member.is_away else places)


def needs_of(team: Node, requirements: Requirements) -> dict[CrewPlace, int]:
    """Return how many members each required place takes, beside those whom the requestor provides."""
    provided = provided_to(team)
    needs = {}
    for place in requirements.places:
        helpers = provided if place.of_personnel else ()
        need = place.need - sum(place.where.test(person) is not False for person in helpers)
        if place.required and need > 0:
            needs[place] = need
    return needs


def provided_to(team: Node) -> list[Node]:
    if len(team[v.HAS_PERSONNEL]) == len(team[v.HAS_MEMBER]):
        return []
    return [person for person in team.nodes(v.HAS_PERSONNEL) if person[v.PROVIDED_AS]]


def places_for(
    person: Node, requirements: Requirements, unknown: Collection[str] = CHOSEN_LATER, screened: bool = True
) -> frozenset[CrewPlace]:
    """Return the places that a person could take, given the right kit and `unknown` properties."""
    rules = requirements.member_rules if screened else ()
    if any(rule.condition.test(person, unknown) is False for rule in rules):
        return frozenset()
    places = [place for place in requirements.places if place.where.test(person, unknown) is not False]
    if rules and any(place.leads for place in places):
        leader = person.with_values({v.IS_LEADER: (True,)})
        if any(rule.condition.test(leader, unknown) is False for rule in rules):
            as_follower = KIT.union(unknown) - {v.IS_LEADER}
            places = [place for place in places if place.where.test(person, as_follower) is not False]
    return frozenset(places)


def bare(person: Node) -> Node:
    return person.with_values(_BARE)


def eligible(team: Node, resource_type: CriteriaSet, unknown: Collection[str] = CHOSEN_LATER) -> list[Node]:
    """Return the members whom no rule about each member keeps out of a crew."""
    rules, unknown = requirements_of(resource_type).member_rules, CHOSEN_LATER.union(unknown)
    return [
        member
        for member in team.nodes(v.HAS_MEMBER)
        if all(rule.condition.test(bare(member), unknown) is not False for rule in rules)
    ]
