"""Seats the personnel for one type: one person, one seat."""

from collections import Counter
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from itertools import chain
from urllib.parse import quote

from sargraph import vocabulary as v
from sargraph.catalogue import CriteriaSet, Criterion
from sargraph.catalogue.conditions import Every
from sargraph.graph import Node
from sargraph.prepare.matching import match

# Among seatings that fill the same seats, in order of weight: break no rule about a seat's holder,
# follow advice, rest on declared positions, and keep the most versatile people spare.
_BROKEN_RULE_COST = 10**9
_IGNORED_ADVICE_COST = 10**6
_EVIDENCE_COST = 10**3


@dataclass(frozen=True)
class Seating:
    node: Node
    occupants: Mapping[Criterion, tuple[Node, ...]]


def seat_personnel(
    subject: Node,
    criteria_set: CriteriaSet,
    declared: Mapping[str, Node] | None = None,
    assumed: Collection[str] = (),
) -> Seating:
    """Return a type's seating. `declared` has each person whom evidence gives more, without it.

    Properties that are `assumed` are taken to hold whatever a seat asks. Such a seating decides no verdict.
    """
    people, seats = subject.nodes(v.HAS_PERSONNEL), criteria_set.seats
    fits = [
        [
            number
            for number, person in enumerate(people)
            if seat.seat and seat.seat.occupant.test(person, assumed) is not False
        ]
        for seat in seats
    ]
    rules = [
        criterion
        for criterion in criteria_set.criteria
        if isinstance(criterion.condition, Every) and criterion.on_seating
    ]

    versatility = Counter(chain.from_iterable(fits))

    def cost(seat: Criterion, number: int) -> int:
        person, total = people[number], versatility[number]
        if declared and rests_on_evidence(seat, person, declared):
            total += _EVIDENCE_COST
        trial = Node("", {v.HAS_ASSIGNMENT: [_assignment("", seat, person)]}) if rules else subject
        for rule in rules:
            if rule.condition.test(trial, assumed) is False:
                total += _BROKEN_RULE_COST if rule.required else _IGNORED_ADVICE_COST
        return total

    costs = [{number: cost(seat, number) for number in fit} for seat, fit in zip(seats, fits, strict=True)]
    seat_of = sorted(match([seat.seat.need for seat in seats if seat.seat], costs).items())
    iri = f"{subject.iri}/seating/{quote(criteria_set.id, safe='')}"
    assignments = [
        _assignment(f"{iri}/{number + 1}", seats[seat], people[number]) for number, seat in seat_of
    ]
    return Seating(
        Node(iri, {v.TYPE: [v.SEATING, criteria_set.seating_class], v.HAS_ASSIGNMENT: assignments}),
        {
            seat: tuple(people[number] for number, taken in seat_of if taken == index)
            for index, seat in enumerate(seats)
        },
    )


def rests_on_evidence(seat: Criterion, person: Node, declared: Mapping[str, Node]) -> bool:
    return bool(seat.seat and person.iri in declared and not seat.seat.occupant.test(declared[person.iri]))


def with_seatings(subject: Node, seatings: Iterable[Seating]) -> Node:
    return subject.with_values({v.HAS_SEATING: [seating.node for seating in seatings]})


def _assignment(iri: str, seat: Criterion, person: Node) -> Node:
    return Node(iri, {v.SEAT: (seat.iri,), v.OCCUPANT: (person,)}, person.name)
