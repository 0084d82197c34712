"""Rules out the criteria sets that a focus node is sure to fail, so that the engine need not run them."""

from functools import lru_cache

from sargraph import vocabulary as v
from sargraph.catalogue import CriteriaSet
from sargraph.catalogue.conditions import Condition
from sargraph.catalogue.model import Seat
from sargraph.graph import Node


def might_meet(subject: Node, criteria_set: CriteriaSet) -> bool:
    """Return False only if validation is sure to fail. A property test holds this to the full validation."""
    seats, conditions = _screened_by(criteria_set)
    people = subject[v.HAS_PERSONNEL]
    for seat in seats:
        if len(people) < seat.need or list(map(seat.occupant.test, people)).count(True) < seat.need:
            return False
    return all(condition.test(subject) is not False for condition in conditions)


@lru_cache(maxsize=1024)
def _screened_by(criteria_set: CriteriaSet) -> tuple[list[Seat], list[Condition]]:
    """Return the seats and conditions to screen by, less those on stock, which may be issued anew."""
    criteria = [
        criterion
        for criterion in criteria_set.criteria
        if criterion.required and not criterion.draws_on_stock
    ]
    return [criterion.seat for criterion in criteria if criterion.seat], [
        criterion.condition for criterion in criteria if not (criterion.seat or criterion.on_seating)
    ]
