"""How many crews of each type a record can field, and the days on which that changes."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date
from functools import cache

from sargraph.assess.judging import Judge
from sargraph.assess.relevance import indicated_definitions
from sargraph.catalogue import CriteriaSet
from sargraph.planning.change_days import days_to_judge
from sargraph.planning.fielding import can_field, crew_types
from sargraph.records.model import TeamRecord

Counts = dict[str, int]  # by type ID, each type counted on its own


def outlook(record: TeamRecord, judge: Judge, until: date) -> list[tuple[date, Counts]]:
    """The counts on the judge's day, and on each later day on which they differ from the day before."""
    days, counted = days_to_judge(record, judge, until), _types_to_count(record, judge)
    starts = {each.issued for member in record.members for each in member.qualifications}

    @cache
    def on(index: int) -> Counts:
        return _counts(record, replace(judge, as_of=days[index]) if index else judge, counted)

    def changes(low: int, high: int) -> Iterator[int]:
        """Lapses only lower a count. So with nothing issued between, equal ends mean no change."""
        if on(low) == on(high) and (high - low < 2 or starts.isdisjoint(days[low + 1 : high + 1])):
            return
        if high - low == 1:
            yield high
        else:
            yield from changes(low, (low + high) // 2)
            yield from changes((low + high) // 2, high)

    return [(days[index], on(index)) for index in (0, *changes(0, len(days) - 1))]


def _types_to_count(record: TeamRecord, judge: Judge) -> list[CriteriaSet]:
    """A type with no seats fits a part of almost any team, so only a record of that kind is split for it."""
    catalogue = judge.catalogue
    claims = filter(None, map(catalogue.find_type, record.claims))
    meant = {*map(catalogue.definition_of, claims)} or indicated_definitions(judge.prepare(record), catalogue)
    return [each for each in crew_types(catalogue) if each.seats or catalogue.definition_of(each) in meant]


def _counts(record: TeamRecord, judge: Judge, counted: Sequence[CriteriaSet]) -> Counts:
    team = judge.prepare(record)
    met = {each.id for each in judge.judge(team).met}
    whole = {each.id: 1 for each in crew_types(judge.catalogue) if each.id in met}
    return whole | {each.type: each.count for each in can_field(team, judge, counted, met)}
