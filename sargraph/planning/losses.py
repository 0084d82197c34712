"""Says whose lapse costs a team a type."""

from collections.abc import Iterable, Iterator, Mapping, Sequence, Set
from dataclasses import dataclass, replace
from datetime import date, timedelta

from sargraph import vocabulary as v
from sargraph.assess.assessor import assess
from sargraph.assess.evidence import lapse_of
from sargraph.assess.grounds.answers import named_terms
from sargraph.assess.judging import Judge
from sargraph.assess.model import Gap, Lapse, TypeInfo, Verdict
from sargraph.catalogue import CriteriaSet
from sargraph.planning.change_days import lots_and_dogs
from sargraph.prepare.lookup import Lookup
from sargraph.records.model import Lot, SourcedRecord, TeamRecord
from sargraph.records.parts import counts_on


@dataclass(frozen=True)
class Loss:
    """A type that is met on the day before `day` and not on it, or that turns from undetermined to short."""

    day: date
    info: TypeInfo
    was: Verdict
    lapses: tuple[Lapse, ...]  # the holdings, lots and dogs that run out then, and are missed
    gaps: tuple[Gap, ...]


def explain_losses(record: TeamRecord, lost: Mapping[CriteriaSet, Verdict], judge: Judge) -> Iterator[Loss]:
    """`lost` has the verdicts of the day before the judge's."""
    if not lost:
        return
    eve = replace(judge, as_of=judge.as_of - timedelta(days=1))
    lapsing = list(_lapsing(record, judge, eve.as_of))
    granting = [each for each in eve.judge(eve.prepare(record)).met if each.grants]
    results = {r.type: r for r in assess(SourcedRecord(record), judge, [*lost, *granting]).results}
    gaps = {
        type_id: tuple(gap for gap in result.gaps if gap.severity == "required" and gap.is_certain)
        for type_id, result in results.items()
    }
    # A type with no lapse behind its own gaps has lost what another type granted it.
    behind_grants = _behind((gap for each in granting for gap in gaps[each.id]), lapsing)
    for each, was in lost.items():
        parts = _parts_missed(record, [each, *granting], judge, eve.as_of)
        causes = [*(_behind(gaps[each.id], lapsing) or behind_grants), *parts] or lapsing
        yield Loss(judge.as_of, results[each.id].info, was, tuple(causes), gaps[each.id])


def lapses_bearing_on(record: TeamRecord, resource_type: CriteriaSet, judge: Judge) -> list[Lapse]:
    """What has just run out, of which a type's criteria speak; failing that, all that has."""
    eve, lookup = judge.as_of - timedelta(days=1), Lookup(judge.catalogue)
    asked = named_terms(resource_type)
    lapsing = list(_lapsing(record, judge, eve))
    named = [each for each in lapsing if asked & lookup.closure(v.QUALIFICATION, [each.qualification])]
    return [*named, *_parts_ended(record, asked, judge, eve)] or lapsing


def _lapsing(record: TeamRecord, judge: Judge, last_day: date) -> Iterator[Lapse]:
    """The holdings that have just run out or been withdrawn, less those that only follow from another."""
    before = replace(judge, as_of=last_day).prepare(record).members
    for member, earlier in zip(judge.prepare(record).members, before, strict=True):
        withdrawn = earlier.standing.held.intersection(member.standing.withdrawn)
        ended = [
            idle for idle in member.standing.idle if idle.last_day == last_day or idle.term.iri in withdrawn
        ]
        implied = {iri for idle in ended for iri in idle.term.closure if iri != idle.term.iri}
        yield from (lapse_of(member, idle) for idle in ended if idle.term.iri not in implied)


def _parts_missed(
    record: TeamRecord, types: Sequence[CriteriaSet], judge: Judge, last_day: date
) -> list[Lapse]:
    """The lots and dogs that have just run out, and of which the types' unmet criteria speak."""
    if all(part.expires != last_day for _, part in lots_and_dogs(record)):
        return []
    outcomes = judge.judge(judge.prepare(record), types).outcomes
    asked = {iri for each in types for c in outcomes[each].failures if c.required for iri in c.mentions}
    return _parts_ended(record, asked, judge, last_day)


def _parts_ended(record: TeamRecord, asked: Set[str], judge: Judge, last_day: date) -> list[Lapse]:
    ended = [(who, part) for who, part in lots_and_dogs(record) if part.expires == last_day]
    lookup = Lookup(judge.catalogue)
    missed = (
        Lapse(
            who,
            part.item if isinstance(part, Lot) else f"dog {part.name}",
            f"expired on {last_day}",
            last_day,
        )
        for who, part in ended
        if counts_on(last_day, part)
        and not asked.isdisjoint(
            lookup.closure(v.EQUIPMENT_KIND, [part.item]) if isinstance(part, Lot) else (v.HANDLES, v.HAS_DOG)
        )
    )
    return list(dict.fromkeys(missed))


def _behind(gaps: Iterable[Gap], lapsing: Sequence[Lapse]) -> list[Lapse]:
    """Those of the day's lapses that the gaps name, or that lie behind one that they name."""
    days = {lapse.last_day for lapse in lapsing}
    named = {lapse for gap in gaps for lapse in gap.lapses if lapse.last_day in days}
    indirectly = {lapse.who for lapse in named} - {lapse.who for lapse in named.intersection(lapsing)}
    return [lapse for lapse in lapsing if lapse in named or lapse.who in indirectly]
