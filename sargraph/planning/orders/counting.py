"""Counts the crews of one organization's records, where a person may be listed in several."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from sargraph.allocate import SECONDS, without
from sargraph.allocate.solver.program import Deadline
from sargraph.assess import evaluate
from sargraph.assess.judging import Evaluator
from sargraph.catalogue import CriteriaSet
from sargraph.planning.orders.allotting import Allotment
from sargraph.planning.orders.dispatched import Identity, everyone_in, names_among
from sargraph.planning.orders.sources import OfferedTeam, OrderDays
from sargraph.records.model import SourcedRecord, TeamRecord

_MOST_SOLVED_TOGETHER = 6  # records that share people; the solver takes seconds over more

# Given what a count is about and the way to make it, returns the count, which it may have kept.
Keep = Callable[[object, Callable[[], int]], int]


class Share(NamedTuple):
    """What one record has of a type on one day."""

    record: TeamRecord  # without those who are out
    crews: int  # with everyone at home
    state: object  # differs whenever the count with everyone at home may
    is_whole: bool  # nobody and nothing is out

    @property
    def about(self) -> object:
        return self.state, None if self.is_whole else self.record.model_dump_json(
            exclude={"earlier_revisions"}
        )


def crews_together(
    shares: Sequence[Share], resource_type: CriteriaSet, evaluator: Evaluator, keep: Keep
) -> int:
    """Return how many crews the records can field at once, with nobody in two."""
    total = 0
    for group in _overlapping(shares):
        found = _taken_in_turn(group, resource_type, evaluator, keep)
        if found < _most(group) and 1 < len(group) <= _MOST_SOLVED_TOGETHER:
            about = resource_type.id, [share.about for share in group]
            found = max(found, keep(about, partial(_solved, group, resource_type, evaluator)))
        total += max([found, *(share.crews for share in group if share.is_whole)])
    return total


def _overlapping(shares: Sequence[Share]) -> list[list[Share]]:
    """Return the shares in groups that have no person or dog in common."""
    groups: list[tuple[set[Identity], list[Share]]] = []
    for share in shares:
        names, group, apart = everyone_in(share.record), [share], []
        for other_names, others in groups:
            if other_names.isdisjoint(names):
                apart.append((other_names, others))
            else:
                names, group = names | other_names, others + group
        groups = [*apart, (names, group)]
    return [group for _, group in groups]


def _taken_in_turn(
    group: Sequence[Share], resource_type: CriteriaSet, evaluator: Evaluator, keep: Keep
) -> int:
    """Return the crews if each record, the smallest first, uses only those whom no earlier one lists."""
    total, taken = 0, set[Identity]()
    for share in sorted(group, key=lambda share: len(share.record.members)):
        count, gone = share.crews, names_among(share.record, taken)
        if gone or not share.is_whole:
            rest = without(share.record, gone)
            count = min(
                count,
                keep((resource_type.id, share.about, gone), partial(_count, rest, resource_type, evaluator)),
            )
        if count:
            total += count
            taken |= everyone_in(share.record)
    return total


def _count(record: TeamRecord, resource_type: CriteriaSet, evaluator: Evaluator) -> int:
    return evaluate(record, evaluator).allocation(resource_type).count


def _solved(group: Sequence[Share], resource_type: CriteriaSet, evaluator: Evaluator) -> int:
    span, need = OrderDays(evaluator, evaluator.as_of), (resource_type,)
    sources = [OfferedTeam(SourcedRecord(share.record), span) for share in group]
    return len(Allotment(sources, {need: _most(group)}, Deadline(SECONDS)).run().picks)


def _most(group: Sequence[Share]) -> int:
    return sum(share.crews for share in group)
