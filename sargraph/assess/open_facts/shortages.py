"""Which people a unit is short of for some number of crews, as the terms and properties that would help."""

from collections.abc import Iterator, Sequence
from typing import assert_never

from sargraph import vocabulary as v
from sargraph.allocate import crew_size, eligible
from sargraph.allocate.criteria import PEOPLE, binding
from sargraph.catalogue import CriteriaSet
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
from sargraph.prepare.matching import match
from sargraph.scenarios.unconfirmed import confirmable

_MOST_SEATS_MATCHED = 60  # beyond which every seat is taken to be short


def short_of_people(team: Node, resource_type: CriteriaSet, crews: int) -> Iterator[str]:
    unknown, size = confirmable(resource_type), crew_size(resource_type)
    people, seats = eligible(team, resource_type, unknown), resource_type.required_seats

    def fitting(asked: Condition) -> list[int]:
        return [number for number, person in enumerate(people) if asked.test(person, unknown) is not False]

    if len(people) < crews * size and sum(seat.need for seat in seats.values()) < size:
        yield v.HAS_MEMBER
    for criterion in binding(resource_type):
        match condition := criterion.condition:
            case Count(path, where, least) if path in PEOPLE and where != ANYTHING:
                if len(fitting(where)) < least * crews:
                    yield from criterion.mentions - {path}
            case Every(path) if path in PEOPLE and len(people) < len(team[v.HAS_MEMBER]):
                yield from criterion.mentions - {path}
            case Has() | InRange() | Count() | Every() | AllOf() | AnyOf() | Not() | OneOf() | Opaque():
                pass
            case _:
                assert_never(condition)
    needs = [seat.need * crews for seat in seats.values()]
    fits = [dict.fromkeys(fitting(seat.occupant), 0) for seat in seats.values()]
    for number, criterion in enumerate(seats):
        if sum(needs) > _MOST_SEATS_MATCHED or _would_seat_one_more(number, needs, fits, len(people)):
            yield from criterion.mentions


def _would_seat_one_more(
    seat: int, needs: Sequence[int], fits: Sequence[dict[int, int]], newcomer: int
) -> bool:
    with_newcomer = [fit | {newcomer: 0} if number == seat else fit for number, fit in enumerate(fits)]
    return len(match(needs, with_newcomer)) > len(match(needs, fits))
