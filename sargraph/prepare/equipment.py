"""Counts equipment, and issues the shared stock to the members who lack something."""

import sys
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from functools import cache, lru_cache
from operator import itemgetter
from typing import NamedTuple, assert_never

from sargraph import vocabulary as v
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
)
from sargraph.catalogue.model import EquipmentDemand, Term
from sargraph.graph import Node, Value
from sargraph.prepare.lookup import Lookup
from sargraph.records.model import Lot
from sargraph.work import lazy

KIT = frozenset({v.HAS_ITEM, v.HAS_UNIT})  # the properties that give equipment


class Supply(NamedTuple):
    term: Term
    quantity: int
    sar_frequencies: int | None

    @property
    def unit(self) -> dict[str, Collection[Value]]:
        """Return what a shape sees of one piece."""
        frequencies = () if self.sar_frequencies is None else (self.sar_frequencies,)
        return {v.COUNTS_AS: self.term.closure, v.SAR_FREQUENCIES: frequencies}

    def fits(self, where: Condition) -> bool:
        """Return whether its pieces count as what is asked, or might."""
        if type(where) is Has and where.path == v.COUNTS_AS:
            return where.value in self.term.closure
        return where.test(Node("", self.unit)) is not False


def fitting(supplies: Iterable[Supply], where: Condition) -> int:
    return sum(supply.quantity for supply in supplies if supply.fits(where))


def units_asked(condition: Condition) -> Count | None:
    """Return the condition as a least number of units, if it is one."""
    if type(condition) is Has:
        return one_unit(condition.value) if condition.path == v.HAS_ITEM else None
    is_minimum = type(condition) is Count and condition.path == v.HAS_UNIT and condition.maximum is None
    return condition if is_minimum and isinstance(condition, Count) else None


@cache
def one_unit(kind: str | bool | int | float) -> Count:
    """Return the condition of having at least one unit of a kind."""
    return Count(v.HAS_UNIT, Has(v.COUNTS_AS, kind), 1)


def supplies_of(lots: Iterable[Lot] | None, lookup: Lookup) -> list[Supply]:
    return [
        Supply(term, lookup.units(lot), lot.sar_frequencies)
        for lot in lots or ()
        for term in lookup.terms(v.EQUIPMENT_KIND, lot.item)
    ]


class Kit:
    """The equipment of one person, or of a whole team."""

    def __init__(self, supplies: Iterable[Supply]) -> None:
        self.supplies = [supply for supply in supplies if supply.quantity]
        self.counts = _counts_of(tuple(self.supplies)).copy()

    def add(self, supply: Supply) -> None:
        if supply.quantity:
            self.supplies.append(supply)
            counts, quantity = self.counts, supply.quantity
            for kind in supply.term.closure:
                counts[kind] = counts.get(kind, 0) + quantity

    def count(self, where: Condition) -> int:
        if type(where) is Has and where.path == v.COUNTS_AS:
            return self.counts.get(str(where.value), 0)
        return fitting(self.supplies, where)

    def values(self, owner: str, demand: EquipmentDemand) -> dict[str, Collection[Value]]:
        """Return the kit as properties. Units are written only as far as some criterion could count them."""
        return {v.HAS_ITEM: frozenset(self.counts), v.HAS_UNIT: _Units(owner, tuple(self.supplies), demand)}


@lru_cache(maxsize=256)  # members are often equipped alike, and each is counted for several types
def _counts_of(supplies: tuple[Supply, ...]) -> dict[str, int]:
    counts: dict[str, int] = {}
    for (term, quantity, _), times in Counter(supplies).items():
        for kind in term.closure:
            counts[kind] = counts.get(kind, 0) + quantity * times
    return counts


class _Units(Collection[Node]):
    """A node for each piece of some supplies. Few types count pieces, so they are made when first read."""

    def __init__(self, owner: str, supplies: Sequence[Supply], demand: EquipmentDemand) -> None:
        self._owner, self._supplies, self._demand = owner, supplies, demand

    def __iter__(self) -> Iterator[Node]:
        return iter(self._nodes)

    def __len__(self) -> int:
        return len(self._nodes)

    def __contains__(self, value: object) -> bool:
        return value in self._nodes

    @lazy
    def _nodes(self) -> list[Node]:
        units: list[Node] = []
        for supply in self._supplies:
            if most := _most_counted(supply.term, self._demand):
                values, first = supply.unit, len(units) + 1
                units += [
                    Node(f"{self._owner}/unit/{first + number}", values)
                    for number in range(min(supply.quantity, most))
                ]
        return units


@lru_cache(maxsize=4096)
def _most_counted(term: Term, demand: EquipmentDemand) -> int:
    """Return how many units of an item some criterion can tell apart."""
    return sys.maxsize if demand.counts_any_unit else max(demand.units.get(kind, 0) for kind in term.closure)


def issue_stock(
    stock: Iterable[Supply],
    kits: Sequence[tuple[Node, Kit]],
    demand: EquipmentDemand,
    terms: Mapping[str, Term],
) -> None:
    """Add stock to the kits, for all types at once. A unit goes to one person, with all that it counts as."""
    # The plainest lots first, so that a unit which counts as more is kept for a need that only it can meet.
    lots = sorted(
        stock, key=lambda supply: (len(supply.term.closure), supply.term.iri, -(supply.sar_frequencies or 0))
    )
    lots_of: dict[str, list[int]] = {}
    for number, lot in enumerate(lots):
        asked = demand.per_member.keys() & lot.term.closure
        for kind in asked:
            lots_of.setdefault(kind, []).append(number)
        if asked and not any(asked <= terms[kind].closure for kind in asked):
            # It does the work of unrelated items, so it is worth most to those who have none of them.
            bare = [(person, kit) for person, kit in kits if asked.isdisjoint(kit.counts)]
            lots[number] = _top_up(lot, min(asked), 1, bare, demand)
    # The most specific need first: a flight helmet settles the need for a helmet too.
    for kind in sorted(lots_of, key=lambda iri: (-len(terms[iri].closure), iri)):
        for level in demand.per_member[kind]:
            for number in lots_of[kind]:
                lots[number] = _top_up(lots[number], kind, level, kits, demand)


def _top_up(
    supply: Supply, kind: str, level: int, kits: Sequence[tuple[Node, Kit]], demand: EquipmentDemand
) -> Supply:
    """Bring as many people as possible up to a level of one kind. Returns what is left of the supply."""
    if not supply.quantity:
        return supply
    short = [(person, kit, lack) for person, kit in kits if (lack := level - kit.counts.get(kind, 0)) > 0]
    if not short:
        return supply
    if len(short) > 1 and supply.quantity < sum([lack for _, _, lack in short]):
        conditions = _joint_conditions(supply.term, demand)

        def order(entry: tuple[Node, Kit, int]) -> tuple[int, int]:
            """Return a sort key that puts first those whom the item helps most.

            So that scarce stock goes where it counts: the one amateur radio to the licensed operator.
            """
            person, kit, lack = entry
            more = [supply._replace(quantity=lack)]
            return -sum(
                _holds(condition, person, kit, more) and not _holds(condition, person, kit)
                for condition in conditions
            ), lack

        short.sort(key=order if conditions else itemgetter(2))
    term, left, frequencies = supply
    share = supply
    for _, kit, lack in short:
        if not left:
            break
        given = min(lack, left)  # another lot may make up the rest
        kit.add(share := share if share.quantity == given else Supply(term, given, frequencies))
        left -= given
    return Supply(term, left, frequencies)


@lru_cache(maxsize=4096)
def _joint_conditions(term: Term, demand: EquipmentDemand) -> list[Condition]:
    """Return what is asked of a person that takes this item and something else as well."""
    asked = (condition for kind in term.closure for condition in demand.member_conditions.get(kind, ()))
    return [condition for condition in asked if not units_asked(condition)]


def _holds(condition: Condition, person: Node, kit: Kit, more: Sequence[Supply] = ()) -> bool:
    """Return whether a person would satisfy a condition with their kit, and some more."""
    if units := units_asked(condition):
        return kit.count(units.where) + fitting(more, units.where) >= units.minimum
    match condition:
        case AllOf(parts):
            return all(_holds(part, person, kit, more) for part in parts)
        case AnyOf(parts):
            return any(_holds(part, person, kit, more) for part in parts)
        case Has() | InRange() | Count() | Every() | Not() | OneOf() | Opaque():
            return bool(condition.test(person))
        case _:
            assert_never(condition)
