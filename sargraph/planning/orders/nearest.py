"""The nearest ways to a crew that an order lacks. Each leaves the crews that were picked as they are."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from heapq import nsmallest
from itertools import islice

from sargraph import vocabulary as v
from sargraph.allocate.criteria import binding
from sargraph.allocate.solver.program import Deadline, OutOfTimeError
from sargraph.allocate.solver.roster import Roster
from sargraph.assess import evaluate
from sargraph.graph import Node
from sargraph.planning.orders.model import Line, NearMiss
from sargraph.planning.orders.picking import Picker
from sargraph.planning.orders.picks import Pick, assessed, left_of
from sargraph.planning.orders.sources import Need, OfferedTeam, OrderDays
from sargraph.planning.plans import plan_order
from sargraph.records.model import SourcedRecord

_MOST_PLANNED = 3
_FAR = 8  # steps; a miss by more is given only if there is no other


class NearMisses:
    def __init__(self, sources: Sequence[OfferedTeam], picks: Sequence[Pick], deadline: Deadline) -> None:
        self._sources = sources
        self._picks = picks
        self._deadline = deadline
        self._picker = Picker(deadline)

    def of(self, need: Need, line: Line, limit: int) -> list[NearMiss]:
        """Return the crews that need only other days, and then those that need the fewest steps."""
        misses: list[NearMiss] = []
        with suppress(OutOfTimeError):
            for miss in islice(self._on_other_days(need, line), limit):
                misses.append(miss)
            count, named = min(limit - len(misses), _MOST_PLANNED), {miss.origin for miss in misses}
            rest = [source for source in self._sources if source.origin not in named]
            nearest = nsmallest(count, self._free(rest, need), key=lambda ranked: ranked[0]) if count else []
            planned = filter(None, [self._asked_or_planned(source, need, line) for _, source in nearest])
            misses += sorted(planned, key=lambda miss: (miss.obstacle == "gaps", miss.step_count))
        return [miss for number, miss in enumerate(misses) if number == 0 or miss.step_count <= _FAR]

    def _on_other_days(self, need: Need, line: Line) -> Iterator[NearMiss]:
        for source in self._sources:
            self._deadline.check()
            span = source.span
            if until := source.away_until:
                if self._one(source, need, self._picks):
                    yield NearMiss(source.origin, line, "unavailable", until)
            elif source.out.until and self._one_if_all_were_back(source, need):
                yield NearMiss(source.origin, line, "dispatched", source.out.until)
            elif span.first < span.last and source.changes_in_span:
                first_day = OfferedTeam(
                    SourcedRecord(left_of(source, self._picks)), OrderDays(span.evaluator, span.first)
                )
                if pick := self._one(first_day, need, ()):
                    then = assessed(pick.record, need, span)[-1]
                    if short := tuple(result for result in then.results if result.verdict != "meets"):
                        yield NearMiss(source.origin, line, "lapse", then.as_of, results=short)

    def _one(self, source: OfferedTeam, need: Need, beside: Sequence[Pick]) -> Pick | None:
        return self._picker.one(source, need, beside) if source.most(need) else None

    def _one_if_all_were_back(self, source: OfferedTeam, need: Need) -> Pick | None:
        whole = OfferedTeam(source.sourced, source.span)
        beside = [replace(pick, source=whole) if pick.source is source else pick for pick in self._picks]
        return self._one(whole, need, beside)

    def _free(self, sources: Sequence[OfferedTeam], need: Need) -> Iterator[tuple[int, OfferedTeam]]:
        """Yield each source that has anyone left, with a rough count of what they lack."""
        for source in sources:
            self._deadline.check()
            span, left = source.span, left_of(source, self._picks)
            if left.members and not source.away_until:
                team = source.on_last_day if left is source.record else span.judge_on(span.last).prepare(left)
                yield _lacks(team.node, need), source

    def _asked_or_planned(self, source: OfferedTeam, need: Need, line: Line) -> NearMiss | None:
        """Return what to ask or else to do. A unit is not told to get what an answer may show it to have."""
        evaluation = evaluate(source.sourced, source.span.evaluator, need)
        wanted = {resource_type.id for resource_type in need}
        count = sum(not wanted.isdisjoint(question.bears_on) for question in evaluation.questions)
        is_open = all(
            evaluation.verdict(resource_type) != "short"
            or resource_type.id in evaluation.assessment.within_reach
            for resource_type in need
        )
        is_on_the_files = source.listed.is_transcribed or any(
            question.kind != "fact" for question in evaluation.questions
        )
        if count and is_open and is_on_the_files and left_of(source, self._picks) is source.listed:
            return NearMiss(source.origin, line, "questions", question_count=count)
        miss = self._planned(source, need, line)
        return miss and replace(miss, question_count=count)

    def _planned(self, source: OfferedTeam, need: Need, line: Line) -> NearMiss | None:
        span, left = source.span, left_of(source, self._picks)
        if len(need) == 1:
            evaluator = span.judge_on(span.last)
            roster = Roster(evaluator.prepare(left.on(span.last)), evaluator)
            if steps := plan_order(roster, {need[0]: 1}, need, self._deadline).steps:
                return NearMiss(source.origin, line, "steps", step_count=len(steps), steps=steps)
        for day in dict.fromkeys([span.last, span.first]):
            results = evaluate(left, span.judge_on(day), need).team_assessment.results
            if short := tuple(result for result in results if result.verdict != "meets"):
                is_open = all(result.verdict == "undetermined" for result in short)
                return NearMiss(source.origin, line, "undetermined" if is_open else "gaps", results=short)
        return None


def _lacks(team: Node, need: Need) -> int:
    """Return the number of a team's empty seats, and of the other criteria that it fails."""
    people, lacks = team.nodes(v.HAS_PERSONNEL), 0
    for resource_type in need:
        for seat in (criterion.seat for criterion in resource_type.seats if criterion.required):
            if seat:
                lacks += max(0, seat.need - sum(bool(seat.occupant.test(person)) for person in people))
        others = (criterion for criterion in binding(resource_type) if not criterion.on_seating)
        lacks += sum(criterion.condition.test(team) is False for criterion in others)
    return lacks
