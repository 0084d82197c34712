"""The days on which time alone can change what a record meets."""

from collections.abc import Iterator
from datetime import date, timedelta

from sargraph import vocabulary as v
from sargraph.assess.judging import Judge
from sargraph.catalogue import Catalogue
from sargraph.prepare.holdings import last_day
from sargraph.prepare.lookup import Lookup
from sargraph.records.model import Dog, Lot, Member, TeamRecord


def change_days(record: TeamRecord, catalogue: Catalogue) -> list[date]:
    """The sorted days on which an assessment of the record may differ from that of the day before."""
    of_members = (day for member in record.members for day in member_change_days(member, catalogue))
    ends = (part.expires for _, part in lots_and_dogs(record) if part.expires and part.status == "active")
    return sorted({*of_members, *(end + timedelta(days=1) for end in ends if end < date.max)})


def lots_and_dogs(record: TeamRecord) -> Iterator[tuple[str, Lot | Dog]]:
    """Each with the name of whoever has it."""
    owners: list[Member | Dog] = [*record.members, *record.dogs]
    yield from ((record.team, lot) for lot in record.equipment or ())
    yield from ((owner.name, lot) for owner in owners for lot in owner.equipment or ())
    yield from ((dog.handler or record.team, dog) for dog in record.dogs)


def days_to_judge(record: TeamRecord, judge: Judge, until: date) -> list[date]:
    """The judge's day, and each later one up to `until` that may differ from the day before."""
    return [judge.as_of, *(day for day in change_days(record, judge.catalogue) if judge.as_of < day <= until)]


def member_change_days(member: Member, catalogue: Catalogue) -> Iterator[date]:
    """The day on which each holding starts to count, and each on which it stops counting as some term."""
    lookup = Lookup(catalogue)
    for holding in member.qualifications:
        if holding.issued is None and holding.expires is None:
            continue
        for iri in lookup.closure(v.QUALIFICATION, [holding.name]):
            if holding.issued is not None:
                yield holding.issued
            end = last_day(holding, catalogue.terms[iri])
            if end is not None and end < date.max:
                yield end + timedelta(days=1)
