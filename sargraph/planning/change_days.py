"""The days on which time alone can change what a record meets."""

from collections.abc import Callable, Iterable, Iterator
from datetime import date, timedelta
from functools import cache

from sargraph import vocabulary as v
from sargraph.allocate.criteria import is_monotone
from sargraph.assess.judging import Evaluator
from sargraph.catalogue import Catalogue
from sargraph.prepare.holdings import last_day
from sargraph.prepare.lookup import Lookup
from sargraph.records.model import Dog, Lot, Member, TeamRecord


def change_days(record: TeamRecord, catalogue: Catalogue) -> list[date]:
    """Return the sorted days on which an assessment of the record may differ from that of the day before."""
    of_members = (day for member in record.members for day in member_change_days(member, catalogue))
    lots = (lot for owner in record.owners for lot in owner.equipment or ())
    return sorted({*of_members, *end_days(lots), *end_days(record.dogs)})


def end_days(parts: Iterable[Lot | Dog]) -> Iterator[date]:
    """Yield the first day without each lot or dog that expires."""
    ends = (part.expires for part in parts if part.expires and part.status == "active")
    return (end + timedelta(days=1) for end in ends if end < date.max)


def days_to_judge(record: TeamRecord, evaluator: Evaluator, until: date) -> list[date]:
    """Return the evaluator's day, and each later one up to `until` that may differ from the day before."""
    return [
        evaluator.as_of,
        *(day for day in change_days(record, evaluator.catalogue) if evaluator.as_of < day <= until),
    ]


def days_that_differ(
    record: TeamRecord, evaluator: Evaluator, until: date, state_on: Callable[[date], object]
) -> list[date]:
    """Return the evaluator's day, and each later one whose state differs from that of the day before.

    A lapse moves a state one way only. So with nothing issued between two days of one state, none between
    them is judged. If a profile's own criteria forbid something, every day is.
    """
    days, state = days_to_judge(record, evaluator, until), cache(state_on)
    starts = {day for member in record.members for day in member.start_days}
    types = evaluator.catalogue.types.values()
    amended = (kind for kind in types if any(criterion.profile for criterion in kind.criteria))
    if not all(is_monotone(kind, evaluator.catalogue) for kind in amended):
        starts.update(days)

    def turns(low: int, high: int) -> Iterator[date]:
        if state(days[low]) == state(days[high]) and (
            high - low < 2 or starts.isdisjoint(days[low + 1 : high + 1])
        ):
            return
        if high - low == 1:
            yield days[high]
        else:
            yield from turns(low, (low + high) // 2)
            yield from turns((low + high) // 2, high)

    return [days[0], *turns(0, len(days) - 1)]


def member_change_days(member: Member, catalogue: Catalogue) -> Iterator[date]:
    """Yield the member's start days, and each day on which a holding stops counting as some term."""
    yield from member.start_days
    lookup = Lookup(catalogue)
    for holding in member.qualifications:
        if holding.issued is None and holding.expires is None:
            continue
        for iri in lookup.closure(v.QUALIFICATION, [holding.name]):
            end = last_day(holding, catalogue.terms[iri])
            if end is not None and end < date.max:
                yield end + timedelta(days=1)
