"""A type's criteria, sorted into places to fill, rules for each member, and things to supply."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple, assert_never

from sargraph import vocabulary as v
from sargraph.allocate.criteria import PEOPLE
from sargraph.catalogue import CriteriaSet, Criterion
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
    all_of,
    conjuncts,
    mentions,
)
from sargraph.prepare.equipment import KIT, units_asked

CHOSEN_LATER = KIT | {v.IS_LEADER}  # what a person gets once in a crew

_NOTHING = AnyOf(())


@dataclass(frozen=True, eq=False)
class CrewPlace:
    """So many people of some sort. A person takes one seat, and counts for any number of other places."""

    label: str
    where: Condition
    need: int
    is_seat: bool = False
    required: bool = True
    of_personnel: bool = False  # whether the requestor's people count
    advises: "CrewPlace | None" = None  # the seat about whose holder this is advice
    leads: bool = False  # whether it may take being the leader


class CrewRule(NamedTuple):
    """Something that a criterion asks of the crew, of each member, or of those in some places."""

    label: str
    condition: Condition
    required: bool = True
    places: tuple[CrewPlace, ...] = ()


@dataclass(frozen=True, eq=False)
class Requirements:
    places: tuple[CrewPlace, ...]  # seats first, the most senior first
    member_rules: tuple[CrewRule, ...]  # those that no equipment could satisfy alone
    kit_rules: tuple[CrewRule, ...]  # what people must carry: those in the rule's places, or else everyone
    team_rules: tuple[CrewRule, ...]

    @cached_property
    def personal_units(self) -> tuple[Count, ...]:
        """Return the required kit rules that ask for some number of one item."""
        return tuple(filter(None, (units_asked(rule.condition) for rule in self.kit_rules if rule.required)))


@lru_cache(maxsize=1024)
def requirements_of(resource_type: CriteriaSet) -> Requirements:
    """Return what the greedy pick and the bound can read of a type. SHACL still judges all of it."""
    seats = {seat: _seat(seat, resource_type) for seat in resource_type.required_seats}
    places, member_rules, team_rules = list(seats.values()), [], []
    kit_places: dict[CrewRule, list[CrewPlace]] = defaultdict(list)

    def carry(rule: CrewRule, asked: Condition, place: CrewPlace) -> None:
        for kit in _kit_parts(asked):
            kit_places[rule._replace(condition=kit)].append(place)

    for criterion, part in _parts_beside_seats(resource_type):
        rule = CrewRule(criterion.label, part, criterion.required)
        match part:
            case _ if criterion.on_seating:
                for seat, place in seats.items():
                    asked = _of_holder(part, seat)
                    carry(rule, asked, place)
                    if not criterion.required and asked != ANYTHING:
                        places.append(CrewPlace(rule.label, asked, place.need, required=False, advises=place))
            case Count(path, where, minimum) if path in PEOPLE and minimum:
                places.append(_counted(part, criterion))
                carry(rule, where, places[-1])
            case Every(v.HAS_MEMBER, asked):
                kit_places |= {rule._replace(condition=kit): [] for kit in _kit_parts(asked)}
                if criterion.required and getattr(asked, "path", None) not in KIT:
                    member_rules.append(rule._replace(condition=asked))
            case Has() | InRange() | Count() | Every() | AllOf() | AnyOf() | Not() | OneOf() | Opaque():
                team_rules.append(rule)
            case _:
                assert_never(part)
    places.append(CrewPlace("Members", ANYTHING, 1))  # some types ask for nobody
    kit_rules = (rule._replace(places=tuple(bound)) for rule, bound in kit_places.items())
    return Requirements(tuple(places), tuple(member_rules), tuple(kit_rules), tuple(team_rules))


def _parts_beside_seats(resource_type: CriteriaSet) -> Iterator[tuple[Criterion, Condition]]:
    for criterion in resource_type.criteria:
        if not criterion.seat:
            yield from ((criterion, part) for part in conjuncts(criterion.condition))


def _seat(seat: Criterion, resource_type: CriteriaSet) -> CrewPlace:
    assert seat.seat
    rules = (rule for rule in resource_type.encoded if rule.on_seating and not rule.seat)
    asked = [_of_holder(part, seat) for rule in rules for part in conjuncts(rule.condition)]
    where = all_of([seat.seat.occupant, *(part for part in asked if not mentions(part) & KIT)])
    leads = v.IS_LEADER in mentions(where)
    return CrewPlace(seat.label, where, seat.seat.need, is_seat=True, of_personnel=True, leads=leads)


def _counted(count: Count, criterion: Criterion) -> CrewPlace:
    return CrewPlace(
        criterion.label,
        count.where,
        count.minimum,
        required=criterion.required,
        of_personnel=count.path == v.HAS_PERSONNEL,
        leads=v.IS_LEADER in mentions(count.where),
    )


def _kit_parts(condition: Condition) -> Iterator[Condition]:
    return (part for part in conjuncts(condition) if mentions(part) & KIT)


def _of_holder(rule: Condition, seat: Criterion) -> Condition:
    """Return what a rule about every assignment asks of whoever holds one seat."""
    is_about_each = isinstance(rule, Every) and rule.path == v.HAS_ASSIGNMENT
    return _given_seat(rule.condition, seat) if is_about_each and isinstance(rule, Every) else ANYTHING


def _given_seat(condition: Condition, seat: Criterion) -> Condition:
    match condition:
        case Has(v.SEAT, value):
            return ANYTHING if value == seat.iri else _NOTHING
        case Every(v.OCCUPANT, asked):
            return asked
        case Not(inner):
            negated = _given_seat(inner, seat)
            return _NOTHING if negated == ANYTHING else ANYTHING if negated == _NOTHING else Not(negated)
        case AllOf(parts):
            return all_of(_given_seat(part, seat) for part in parts)
        case AnyOf(parts):
            alternatives = [
                alternative for part in parts if (alternative := _given_seat(part, seat)) != _NOTHING
            ]
            return (
                ANYTHING
                if ANYTHING in alternatives
                else alternatives[0]
                if len(alternatives) == 1
                else AnyOf(tuple(alternatives))
            )
        case Has() | InRange() | Count() | Every() | OneOf() | Opaque():
            return Opaque(seat.iri, frozenset())  # it is left to the integer program and to SHACL
        case _:
            assert_never(condition)
