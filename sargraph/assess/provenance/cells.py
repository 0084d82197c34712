"""The spreadsheet cells behind each seat of a crew, and behind each item that it counts."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator
from dataclasses import replace

from sargraph import vocabulary as v
from sargraph.allocate import AllocatedCrew
from sargraph.assess.model import CountedItem, FilledSeat, Occupant
from sargraph.catalogue import CriteriaSet, Criterion
from sargraph.catalogue.model import Term
from sargraph.prepare.equipment import Supply
from sargraph.prepare.lookup import Lookup
from sargraph.prepare.members import PreparedMember
from sargraph.prepare.team import PreparedTeam
from sargraph.records.model import Dog, Member, TeamRecord
from sargraph.records.parts import counts_on
from sargraph.records.provenance import CellRef, Origin, Provenance
from sargraph.work import lazy

_Owner = TeamRecord | Member | Dog


class CellTracer:
    def __init__(self, team: PreparedTeam) -> None:
        self._team, self._catalogue, self._day = team, team.catalogue, team.day
        self._lookup = Lookup(team.catalogue)
        self._has_origins = bool(team.record.provenance or team.record.answers)
        self._provenance = Provenance(team.record)
        self._lots: dict[tuple[type, str], dict[Term, list[Origin]]] = {}

    @lazy
    def _members(self) -> dict[str, PreparedMember]:
        return {member.record.name: member for member in self._team.members}

    def seats(self, seats: tuple[FilledSeat, ...], resource_type: CriteriaSet) -> tuple[FilledSeat, ...]:
        """Return the seats, with the holdings and the cells by which each occupant counts."""
        if not self._has_origins:
            return seats
        criteria = {criterion.iri: criterion for criterion in resource_type.seats}
        return tuple(
            replace(
                seat,
                occupants=tuple(
                    self._traced(occupant, criteria[seat.criterion]) for occupant in seat.occupants
                ),
            )
            for seat in seats
        )

    def of_dog(self, name: str) -> tuple[CellRef, ...]:
        """Return the cells that give a dog's disciplines."""
        disciplines = (
            listed for dog in self._team.record.dogs if dog.name == name for listed in dog.disciplines or ()
        )
        return Origin.of_all(self._provenance.of_discipline(name, listed) for listed in disciplines).cells

    def items(self, crew: AllocatedCrew) -> tuple[CountedItem, ...]:
        """Return the stock that a crew draws, and its members' and dogs' own kit that its type asks for."""
        asked, units, owners = crew.type.mentions, Counter[Term](), defaultdict[Term, list[_Owner]](list)
        for item, quantity in crew.stock.items():
            units[item.term] += quantity
            owners[item.term].append(self._team.record)
        carried: list[tuple[_Owner, Collection[Supply]]] = [
            (self._members[name].record, self._members[name].own) for name in crew.members
        ]
        carried += [
            (dog, self._team.of_dogs[dog.name]) for dog in self._team.record.dogs if dog.name in crew.dogs
        ]
        for owner, supplies in carried:
            for supply in supplies:
                if supply.quantity and not asked.isdisjoint(supply.term.closure):
                    units[supply.term] += supply.quantity
                    owners[supply.term].append(owner)
        return tuple(self._item(term, units[term], owners[term]) for term in sorted(+units, key=_label))

    def _item(self, term: Term, quantity: int, owners: list[_Owner]) -> CountedItem:
        if not self._has_origins:
            return CountedItem(term.label, quantity)
        origin = Origin.of_all(found for owner in owners for found in self._lots_of(owner).get(term, ()))
        return CountedItem(term.label, quantity, origin.cells, origin.answers)

    def _lots_of(self, owner: _Owner) -> dict[Term, list[Origin]]:
        key = type(owner), "" if isinstance(owner, TeamRecord) else owner.name
        if key not in self._lots:
            member, dog = (key[1] if isinstance(owner, kind) else None for kind in (Member, Dog))
            origins = self._lots[key] = defaultdict(list)
            for item in dict.fromkeys(lot.item for lot in owner.equipment or () if counts_on(self._day, lot)):
                for term in self._lookup.terms(v.EQUIPMENT_KIND, item):
                    origins[term].append(self._provenance.of_lot(item, member=member, dog=dog))
        return self._lots[key]

    def _traced(self, occupant: Occupant, seat: Criterion) -> Occupant:
        if occupant.filled_by == "provided":
            return occupant
        member = self._members[occupant.name]
        wanted = {*seat.mentions, *(self._evidence(member, seat) if occupant.filled_by == "evidence" else ())}
        holds = tuple(dict.fromkeys(self._holdings(member, wanted)))
        origin = Origin.of_all(self._provenance.of_holding(occupant.name, name) for name in holds)
        cells = origin.cells or self._provenance.of_member(occupant.name).cells
        return replace(occupant, cells=cells, holds=holds)

    def _evidence(self, member: PreparedMember, seat: Criterion) -> Iterator[str]:
        """Yield what the member's positions for a seat ask for, and what those positions in turn rest on."""
        positions, terms = self._catalogue.positions, self._catalogue.terms
        held = [iri for iri in positions if iri in member.node[v.HAS_QUALIFICATION]]
        pending = [iri for iri in held if not seat.mentions.isdisjoint(terms[iri].closure)]
        for iri in pending:
            yield from (asked := positions[iri].mentions)
            pending += [lower for lower in held if lower in asked and lower not in pending]

    def _holdings(self, member: PreparedMember, wanted: set[str]) -> Iterator[str]:
        counting = member.node[v.HAS_QUALIFICATION]
        for holding in member.record.qualifications:
            terms = self._lookup.terms(v.QUALIFICATION, holding.name)
            is_current = holding.status == "active" and (holding.expires or self._day) >= self._day
            if is_current and any(
                term.iri in counting and not wanted.isdisjoint(term.closure) for term in terms
            ):
                yield holding.name


def _label(term: Term) -> str:
    return term.label
