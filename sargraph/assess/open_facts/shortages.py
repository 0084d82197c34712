"""Which people a unit is short of for some number of crews, as the terms and properties that would help."""

from collections.abc import Iterator

from sargraph import vocabulary as v
from sargraph.allocate import crew_size, eligible
from sargraph.allocate.criteria import PEOPLE, binding
from sargraph.catalogue import CriteriaSet
from sargraph.catalogue.conditions import ANYTHING, Count, Every
from sargraph.graph import Node
from sargraph.prepare.matching import match
from sargraph.scenarios.unconfirmed import confirmable

_MOST_SEATS_MATCHED = 60  # beyond which every seat is taken to be short


def short_of_people(team: Node, resource_type: CriteriaSet, crews: int) -> Iterator[str]:
    people = eligible(team, resource_type, confirmable(resource_type))
    seats = resource_type.required_seats
    is_too_few = len(people) < crews * crew_size(resource_type)
    if is_too_few and sum(seat.need for seat in seats.values()) < crew_size(resource_type):
        yield v.HAS_MEMBER
    for criterion in binding(resource_type):
        match criterion.condition:
            case Count(path, where, least) if path in PEOPLE and where != ANYTHING:
                if (
                    sum(where.test(person, confirmable(resource_type)) is not False for person in people)
                    < least * crews
                ):
                    yield from criterion.mentions - {path}
            case Every(path) if path in PEOPLE and len(people) < len(team[v.HAS_MEMBER]):
                yield from criterion.mentions - {path}
    needs = [seat.need * crews for seat in seats.values()]
    fits = [
        {
            index: 0
            for index, person in enumerate(people)
            if seat.occupant.test(person, confirmable(resource_type)) is not False
        }
        for seat in seats.values()
    ]
    filled = len(match(needs, fits)) if sum(needs) <= _MOST_SEATS_MATCHED else None
    for number, criterion in enumerate(seats):
        with_one_more = [fit | {len(people): 0} if index == number else fit for index, fit in enumerate(fits)]
        if filled is None or len(match(needs, with_one_more)) > filled:
            yield from criterion.mentions
