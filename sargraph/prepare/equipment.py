"""Counts equipment, and issues the shared stock to the members who lack something."""

from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import NamedTuple

from sargraph import vocabulary as v
from sargraph.catalogue.model import EquipmentDemand, Term
from sargraph.graph import Node, Value
from sargraph.prepare.lookup import Lookup
from sargraph.records.model import Lot


class Supply(NamedTuple):
    term: Term
    quantity: int
    sar_frequencies: int | None

    @property
    def unit(self) -> dict[str, Collection[Value]]:
        """What a shape sees of one piece."""
        frequencies = () if self.sar_frequencies is None else (self.sar_frequencies,)
        return {v.COUNTS_AS: self.term.closure, v.SAR_FREQUENCIES: frequencies}


def supplies_of(lots: Iterable[Lot] | None, lookup: Lookup) -> list[Supply]:
    return [
        Supply(term, lookup.units(lot), lot.sar_frequencies)
        for lot in lots or ()
        for term in lookup.terms(v.EQUIPMENT_KIND, lot.item)
    ]


class Kit:
    """The equipment of one person, or of a whole team."""

    def __init__(self, supplies: Iterable[Supply]) -> None:
        self.supplies: list[Supply] = []
        self.counts: Counter[str] = Counter()
        for supply in supplies:
            self.add(supply)

    def add(self, supply: Supply) -> None:
        if supply.quantity:
            self.supplies.append(supply)
            for kind in supply.term.closure:
                self.counts[kind] += supply.quantity

    def values(self, owner: str, demand: EquipmentDemand) -> dict[str, Collection[Value]]:
        """The kit as properties. Units are written only as far as some criterion could count them."""
        units: list[Node] = []
        for supply in self.supplies:
            term, quantity, values = supply.term, supply.quantity, supply.unit
            if demand.counts_any_unit:
                written = quantity
            elif demand.units.keys().isdisjoint(term.closure):
                continue
            else:
                written = min(quantity, max(demand.units.get(kind, 0) for kind in term.closure))
            units += [Node(f"{owner}/unit/{len(units) + n}", values) for n in range(1, written + 1)]
        return {v.HAS_ITEM: frozenset(self.counts), v.HAS_UNIT: units}


def issue_stock(
    stock: Iterable[Supply],
    kits: Sequence[tuple[Node, Kit]],
    demand: EquipmentDemand,
    terms: Mapping[str, Term],
) -> None:
    """Add stock to the kits, for all types at once. A unit goes to one person, with all that it counts as."""
    # The plainest lots first, so that a unit which counts as more is kept for a need that only it can meet.
    lots = sorted(stock, key=lambda s: (len(s.term.closure), s.term.iri, -(s.sar_frequencies or 0)))
    lots_of: dict[str, list[int]] = {}
    for number, lot in enumerate(lots):
        asked = demand.per_member.keys() & lot.term.closure
        for kind in asked:
            lots_of.setdefault(kind, []).append(number)
        if asked and not any(asked <= terms[kind].closure for kind in asked):
            # It does the work of unrelated items, so it is worth most to those who have none of them.
            bare = [(person, kit) for person, kit in kits if not any(kit.counts[kind] for kind in asked)]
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
    short = [(person, kit, level - kit.counts[kind]) for person, kit in kits if kit.counts[kind] < level]
    if 0 < supply.quantity < sum(lack for _, _, lack in short):
        short.sort(
            key=lambda s: (-_conditions_settled(s[0], s[1], supply._replace(quantity=s[2]), demand), s[2])
        )
    left = supply.quantity
    for _, kit, lack in short:
        if lack <= left:
            kit.add(supply._replace(quantity=lack))
            left -= lack
        elif left:
            kit.add(supply._replace(quantity=left))  # another lot may make up the rest
            left = 0
    return supply._replace(quantity=left)


def _conditions_settled(person: Node, kit: Kit, supply: Supply, demand: EquipmentDemand) -> int:
    """So that scarce stock goes where it counts: the one amateur radio to the licensed operator."""
    before = person.with_values(kit.values(person.iri, demand))
    after = person.with_values(Kit([*kit.supplies, supply]).values(person.iri, demand))
    conditions = [each for kind in supply.term.closure for each in demand.member_conditions.get(kind, ())]
    return sum(bool(each.test(after)) and not each.test(before) for each in conditions)
