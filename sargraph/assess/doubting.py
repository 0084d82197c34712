"""A verdict must survive its doubts: judges a record again under their other readings."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace

from sargraph.answers import answered
from sargraph.assess.gaps import gaps_of, verdict_of
from sargraph.assess.judging import Judge, Judgement
from sargraph.assess.model import TypeResult, Verdict
from sargraph.catalogue import CriteriaSet
from sargraph.records.amending import with_facts
from sargraph.records.doubts import Facts
from sargraph.records.model import SourcedRecord, TeamRecord


@dataclass(frozen=True)
class OtherReadings:
    judge: Judge
    judgements: tuple[Judgement, ...]

    def shake(self, resource_type: CriteriaSet) -> bool:
        """Whether a type would be lost if something doubtful counted, as one more person to equip may do."""
        return any(resource_type not in each.met for each in self.judgements)

    def result(self, resource_type: CriteriaSet, as_read: TypeResult) -> TypeResult:
        if all(verdict_in(each, resource_type, self.judge) == as_read.verdict for each in self.judgements):
            return as_read
        return replace(as_read, verdict="undetermined", is_doubted=True)


def other_readings(record: TeamRecord, judge: Judge, wanted: Collection[CriteriaSet]) -> OtherReadings:
    records = (answered(SourcedRecord(each), {}, judge.catalogue).record for each in _records(record))
    return OtherReadings(judge, tuple(judge.judge(judge.prepare(each), wanted) for each in records))


def verdict_in(judgement: Judgement, resource_type: CriteriaSet, judge: Judge) -> Verdict:
    if not (outcome := judgement.outcomes.get(resource_type)):
        return "short"
    team = judgement.team
    return verdict_of(outcome, gaps_of(outcome, team.node, judge.catalogue, team.omitted).values())


def _records(record: TeamRecord) -> Iterator[TeamRecord]:
    """With all that is withheld, and then with the doubtful people alone, and with all but them."""
    if not (withheld := record.withheld):
        return
    record = record.model_copy(update={"withheld": ()})
    yield with_facts(record, withheld)
    people = [Facts().model_copy(update={"members": each.members}) for each in withheld if each.members]
    rest = [each.model_copy(update={"members": ()}) for each in withheld]
    if people and (without_them := with_facts(record, rest)) != record:
        yield with_facts(record, people)
        yield without_them
