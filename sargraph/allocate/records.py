"""Writes a crew as an ordinary record, and a unit's record less those who are away."""

from collections import Counter
from collections.abc import Iterable, Iterator
from datetime import date
from typing import TypeVar

from sargraph import vocabulary as v
from sargraph.allocate.model import Certifier, ProposedCrew, StockItem, stock_of
from sargraph.catalogue import Catalogue
from sargraph.prepare.equipment import supplies_of
from sargraph.prepare.lookup import Lookup
from sargraph.prepare.team import PreparedTeam
from sargraph.records.model import Dog, Holding, Lot, Member, Section, TeamRecord
from sargraph.records.team_graph import stated_sections
from sargraph.validate.validation import ValidationResult

_Part = TypeVar("_Part", Holding, Lot)
_LONGEST_STEM = 400  # leaves room in a name for the team's number


def without(
    record: TeamRecord, names: Iterable[str], stock: Iterable[Lot] = (), catalogue: Catalogue | None = None
) -> TeamRecord:
    """Return the record less some members, dogs and, given the catalogue, units of the shared stock.

    A handler's dogs, and everyone's own kit, leave with them.
    """
    away = set(names)
    members = tuple(member for member in record.members if member.name not in away)
    dogs = tuple(dog for dog in record.dogs if away.isdisjoint({dog.name, dog.handler}))
    lots = record.equipment
    if lots and catalogue and (taken := stock_of(supplies_of(stock, Lookup(catalogue)))):
        lots = tuple(_left_of(lots, taken, Lookup(catalogue)))
    # Equipment that has left is known to be missing, even if it was all that the record listed.
    lots = lots or (() if v.EQUIPMENT_SECTION in stated_sections(record) else None)
    people = {"members": members} if record.members else {}
    return record.model_copy(update={**people, "dogs": dogs, "equipment": lots})


def _left_of(lots: Iterable[Lot], taken: Counter[StockItem], lookup: Lookup) -> Iterator[Lot]:
    """Return the lots that are left. The longest-lasting units are taken to have gone, to be safe."""
    for lot in sorted(lots, key=lambda lot: lot.expires or date.max, reverse=True):
        items = stock_of(supplies_of([lot], lookup))
        gone = items & taken if lot.status == "active" else Counter()
        taken -= gone
        if not gone:
            yield lot
            continue
        for item, units in (items - gone).items():
            # A wording that carries a number, or names several items, cannot be given a part of its quantity.
            is_plain = len(items) == 1 and items[item] == lot.quantity
            yield lot.model_copy(
                update={"item": lot.item if is_plain else item.term.label, "quantity": units}
            )


def certify_record(
    crew: ProposedCrew, unit: PreparedTeam, evaluator: Certifier
) -> tuple[PreparedTeam, ValidationResult]:
    """Return the crew as prepared from its own record, and what SHACL finds of it."""
    team = unit.variant(_as_record(crew, unit.record))
    return team, evaluator.certify(team, crew.type)


def crew_record(crew: ProposedCrew, team: PreparedTeam) -> TeamRecord:
    """Return the crew's own record, with preferred labels in place of the unit's wording."""
    record, labels = _as_record(crew, team.record), _Labels(Lookup(team.catalogue))
    relabelled = {
        "capabilities": record.capabilities and labels.names(v.CAPABILITY, record.capabilities),
        "requestor_provides": labels.names(v.QUALIFICATION, record.requestor_provides),
        "members": tuple(map(labels.member, record.members)),
        "dogs": tuple(map(labels.dog, record.dogs)),
    }
    return record.model_copy(update=relabelled)


def _as_record(crew: ProposedCrew, unit: TeamRecord) -> TeamRecord:
    """Return a crew's part of its unit's record. It leaves out the sections that the unit does."""
    members = (member for member in unit.members if member.name in crew.members)
    stock = sorted((item.lot(units) for item, units in crew.stock.items()), key=lambda lot: lot.item)
    return TeamRecord(
        team=unit.team,
        organization=unit.organization,
        claims=(crew.type.id,),
        capabilities=unit.capabilities,
        requestor_provides=unit.requestor_provides,
        equipment=tuple(stock) if v.EQUIPMENT_SECTION in stated_sections(unit) else None,
        members=tuple(
            member.model_copy(update={"leader": member.name in crew.leaders}) for member in members
        ),
        dogs=tuple(dog for dog in unit.dogs if dog.name in crew.dogs),
        attests=unit.attests,
        measures=unit.measures,
        incomplete=_incomplete(unit),
    )


def _incomplete(unit: TeamRecord) -> tuple[Section, ...]:
    """Return the sections that a crew lists in part, since it does not keep its unit's doubts."""
    is_doubted = "capabilities" not in unit.incomplete and any(facts.capabilities for facts in unit.withheld)
    return (*unit.incomplete, "capabilities") if is_doubted else unit.incomplete


def numbered_team(team: TeamRecord, unit: TeamRecord, number: int) -> TeamRecord:
    """Return a crew's record under a name of its own. It is as provisional as its unit."""
    name, team_id = f"{unit.team[:_LONGEST_STEM]}, team {number}", f"{unit.team_id[:_LONGEST_STEM]}-{number}"
    return team.model_copy(update={"team": name, "id": team_id, "to_confirm": unit.unconfirmed})


class _Labels:
    """An unknown name stays as it was typed."""

    def __init__(self, lookup: Lookup) -> None:
        self._lookup = lookup

    def names(self, kind: str, names: Iterable[str]) -> tuple[str, ...]:
        return tuple(dict.fromkeys(label for name in names for label in self._labels(kind, name)))

    def member(self, member: Member) -> Member:
        holdings = self._parts(v.QUALIFICATION, member.qualifications, "name")
        equipment = member.equipment and self._lots(member.equipment)
        return member.model_copy(update={"qualifications": holdings, "equipment": equipment})

    def dog(self, dog: Dog) -> Dog:
        disciplines = {"disciplines": self.names(v.DISCIPLINE, dog.disciplines)} if dog.disciplines else {}
        equipment = dog.equipment and self._lots(dog.equipment)
        return dog.model_copy(update={**disciplines, "equipment": equipment})

    def _lots(self, lots: Iterable[Lot]) -> tuple[Lot, ...]:
        counted = (lot.model_copy(update={"quantity": self._lookup.units(lot)}) for lot in lots)
        return self._parts(v.EQUIPMENT_KIND, counted, "item")

    def _parts(self, kind: str, parts: Iterable[_Part], key: str) -> tuple[_Part, ...]:
        return tuple(
            part.model_copy(update={key: label})
            for part in parts
            for label in self._labels(kind, getattr(part, key))
        )

    def _labels(self, kind: str, name: str) -> list[str]:
        return [term.label for term in self._lookup.terms(kind, name)] or [name]
