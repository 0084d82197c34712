"""A quick guess at how to divide a pool into teams. The solver then completes the guess, or refutes it."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import partial

from sargraph import vocabulary as v
from sargraph.allocate.criteria import PEOPLE, advice, binding
from sargraph.allocate.solver.constraints import as_count
from sargraph.allocate.solver.roster import Candidate
from sargraph.allocate.solver.roster_model import Selection
from sargraph.catalogue import Criterion
from sargraph.catalogue.conditions import Count, conjuncts
from sargraph.prepare.equipment import KIT

_Amounts = tuple[int, ...]  # for each seat, then each required count, then each advised one


def partition_greedily(pool: Selection, teams: int) -> list[list[Candidate]]:
    """Give each person, the most useful first, to the group that has most use for them."""
    seats = {criterion: seat.need for criterion, seat in pool.type.required_seats.items()}
    required = _counts(binding(pool.type))
    counts = [*required, *_counts(advice(pool.type))]
    gives = {
        candidate: (
            *(int(pool.seats.get(candidate) is seat) for seat in seats),
            *(_gives(candidate, pool, count) for count in counts),
        )
        for candidate in pool.candidates
    }
    groups: dict[_Amounts, list[list[Candidate]]] = defaultdict(list)  # by what they still lack
    groups[(*seats.values(), *(count.minimum for count in counts))] = [[] for _ in range(teams)]
    for candidate in sorted(pool.candidates, key=lambda candidate: -sum(map(bool, gives[candidate]))):
        lack = max(groups, key=partial(_use, gives[candidate], len(seats), len(seats) + len(required)))
        group = groups[lack].pop(0)
        if not groups[lack]:
            del groups[lack]
        left = tuple(max(0, lacked - given) for lacked, given in zip(lack, gives[candidate], strict=True))
        groups[left].append([*group, candidate])
    return [group for alike in groups.values() for group in alike]


def _counts(criteria: Iterable[Criterion]) -> list[Count]:
    parts = (as_count(part) for criterion in criteria for part in conjuncts(criterion.condition))
    return [count for count in parts if count and count.minimum]


def _gives(candidate: Candidate, pool: Selection, count: Count) -> int:
    if count.path in PEOPLE and candidate.member:
        person = candidate.node.with_values({v.IS_LEADER: [True] if candidate in pool.leaders else []})
        return int(count.where.test(person, KIT) is not False)
    if count.path == v.HAS_DOG:
        return sum(bool(count.where.test(dog)) for dog in candidate.node[v.HANDLES])
    return candidate.carried.count(count.where) if count.path == v.HAS_UNIT else 0


def _use(gives: Sequence[int], seats: int, required: int, lack: Sequence[int]) -> tuple[int, ...]:
    """Return a key that puts an open seat first, then other requirements, advice and the group's need."""
    made_good = list(map(min, gives, lack))
    return (
        sum(made_good[:seats]),
        sum(made_good[seats:required]),
        sum(made_good[required:]),
        sum(lack[:required]),
    )
