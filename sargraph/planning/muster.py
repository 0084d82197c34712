"""The crews that a roster can field at the same time, and the way to more."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from itertools import accumulate
from typing import NamedTuple

from sargraph.allocate import AllocatedCrew, allocate, crew_record, crew_size, staffed_crews, without
from sargraph.allocate.model import stock_of
from sargraph.allocate.records import numbered_team
from sargraph.allocate.solver.crew_search import CrewSearch
from sargraph.allocate.solver.program import Deadline
from sargraph.allocate.solver.roster import Roster, unknown_properties
from sargraph.assess import Evaluation, evaluate
from sargraph.assess.judging import Evaluator
from sargraph.assess.model import Question, TypeInfo, TypeResult, Verdict
from sargraph.assess.results import type_info
from sargraph.catalogue import CriteriaSet
from sargraph.planning.plans import Plan, plan_despite_doubts, plan_order
from sargraph.prepare.notices import notices_on
from sargraph.prepare.team import PreparedTeam
from sargraph.records.model import SourcedRecord, TeamRecord

_MOST_PEOPLE_PLANNED = 200


@dataclass(frozen=True)
class MusteredTeam:
    record: TeamRecord
    result: TypeResult  # what the shapes say of that record


@dataclass(frozen=True)
class OrderLine:
    info: TypeInfo
    wanted: int | None  # None is as many as possible
    fielded: int
    can_field: int = 0  # the count that `check` gives for the type on its own
    limited_by: tuple[str, ...] = ()
    is_open: bool = False  # it is not filled, but answers or a section that is left out may fill it

    @property
    def is_filled(self) -> bool:
        return self.fielded >= (self.wanted or 1)


@dataclass(frozen=True)
class Muster:
    name: str
    as_of: date
    order: tuple[OrderLine, ...]
    teams: tuple[MusteredTeam, ...]
    away: tuple[str, ...]  # the members and dogs who were left out on request
    spare: tuple[str, ...]  # the members in no team
    proven: bool  # no more of the order can be fielded
    timed_out: bool
    next: Plan | None  # the way to one more team, or to the rest of the order; None if that is filled
    reading: tuple[str, ...]
    notices: tuple[str, ...]
    confirmed: bool = True  # otherwise the result is provisional
    to_confirm: tuple[Question, ...] = ()
    questions: tuple[Question, ...] = ()

    @property
    def to_supply(self) -> tuple[str, ...]:
        """Return the sections that the roster leaves out, and on which its teams' verdicts depend."""
        return tuple(sorted({section for team in self.teams for section in team.result.to_supply}))

    @property
    def verdict(self) -> Verdict:
        """Return whether the order is filled, by teams that are known to meet their types."""
        if not all(line.is_filled or line.is_open for line in self.order):
            return "short"
        is_sure = all(team.result.verdict == "meets" for team in self.teams)
        return "meets" if is_sure and all(line.is_filled for line in self.order) else "undetermined"


class _Found(NamedTuple):
    crews: Sequence[AllocatedCrew]
    proven: bool
    timed_out: bool = False


def muster_roster(
    sourced: SourcedRecord,
    order: Mapping[CriteriaSet, int | None],
    away: Sequence[str],
    evaluator: Evaluator,
    seconds: float,
) -> Muster:
    """Field as much of the order as possible. A type with no number asks for as many as there can be."""
    record, deadline = without(sourced.record, away), Deadline(seconds)
    evaluation = evaluate(replace(sourced, record=record), evaluator, list(order))
    most = {resource_type: wanted or len(record.members) for resource_type, wanted in order.items()}
    found = _sure_crews(evaluation, most, deadline)
    is_sure = bool(found.crews) or all(
        evaluation.verdict(resource_type) != "undetermined" for resource_type in order
    )
    if not is_sure:
        found = _staffed_crews(evaluation, most, deadline) or found
    crews = sorted(found.crews, key=lambda crew: list(order).index(crew.type))
    fielded, busy = Counter(crew.type for crew in crews), {name for crew in crews for name in crew.members}
    lines = tuple(
        _line(evaluation, resource_type, wanted, fielded[resource_type])
        for resource_type, wanted in order.items()
    )
    goal = {resource_type: wanted or fielded[resource_type] + 1 for resource_type, wanted in order.items()}
    missing = _to_plan_for(Counter(goal) - fielded)

    def plan_for(team: PreparedTeam) -> Plan:
        roster = Roster(team, evaluator, as_listed=is_sure and bool(record.incomplete))
        return plan_order(roster, fielded + Counter(missing), missing, deadline)

    return Muster(
        name=record.team,
        as_of=evaluator.as_of,
        order=lines,
        teams=tuple(_mustered(crew, number, evaluation) for number, crew in enumerate(crews, 1)),
        away=tuple(away),
        spare=tuple(member.name for member in record.members if member.name not in busy),
        proven=found.proven and not any(line.is_open for line in lines),
        timed_out=found.timed_out,
        next=plan_despite_doubts(plan_for, evaluation) if missing else None,
        reading=sourced.reading,
        notices=(*sourced.notices, *notices_on(evaluation.team), *map(str, evaluation.team.unknown_names)),
        confirmed=evaluation.confirmed,
        to_confirm=evaluation.to_confirm,
        questions=evaluation.questions,
    )


def _sure_crews(evaluation: Evaluation, order: Mapping[CriteriaSet, int], deadline: Deadline) -> _Found:
    """Return the crews that `check` gives, unless the types of an order must share people otherwise."""
    allocations = [evaluation.allocation(resource_type) for resource_type in order]
    if len(order) == 1 and allocations[0].timed_out and evaluation.best_case is None:
        longer = allocate(evaluation.team, allocations[0].type, evaluation.evaluator, deadline=deadline)
        allocations = [max(longer, allocations[0], key=lambda allocation: allocation.count)]
    most = {found.type: min(order[found.type], found.count) for found in allocations if found.crews}
    proven = all(found.proven or found.count >= order[found.type] for found in allocations)
    crews, busy, stock = list[AllocatedCrew](), set[str](), stock_of(evaluation.team.stock)
    for allocation in allocations:
        enough = len(crews) + order[allocation.type]
        for crew in allocation.crews:
            if len(crews) < enough and busy.isdisjoint((*crew.members, *crew.dogs)) and crew.stock <= stock:
                crews.append(crew)
                busy.update(crew.members, crew.dogs)
                stock -= crew.stock
    if len(crews) == sum(most.values()):
        return _Found(crews, proven, not proven and any(found.timed_out for found in allocations))
    roster = Roster(evaluation.team, evaluation.evaluator, as_listed=True)
    search = CrewSearch(roster, most, deadline).run(to_beat=len(crews))
    return _Found(max(crews, search.certified, key=len), proven and search.proven, search.timed_out)


def _staffed_crews(
    evaluation: Evaluation, order: Mapping[CriteriaSet, int], deadline: Deadline
) -> _Found | None:
    """Return the crews that lack only what the roster leaves out or does not attest, if there are any."""
    roster = Roster(evaluation.team, evaluation.evaluator)
    search = CrewSearch(roster, order, deadline).run()
    crews = [crew for crew in search.crews if not crew.outcome.is_met]
    return _Found(crews, search.proven, search.timed_out) if crews else None


def _line(evaluation: Evaluation, resource_type: CriteriaSet, wanted: int | None, fielded: int) -> OrderLine:
    allocation, evaluator = evaluation.allocation(resource_type), evaluation.evaluator
    is_open = False
    if fielded < (wanted or 1) and allocation.count < (wanted or 1):
        is_open = evaluation.verdict(resource_type) == "undetermined" and (wanted or 1) == 1
        if not is_open and wanted and (best_case := evaluation.best_case):
            team = evaluation.team.variant(best_case)
            is_staffed = (
                team.omitted and staffed_crews(team.node, resource_type, unknown_properties(team)) >= wanted
            )
            is_open = (
                bool(is_staffed) or allocate(team, resource_type, evaluator, most=wanted).count >= wanted
            )
    limited_by = allocation.limited_by if allocation.crews else ()
    return OrderLine(
        type_info(resource_type, evaluator.catalogue), wanted, fielded, allocation.count, limited_by, is_open
    )


def _mustered(crew: AllocatedCrew, number: int, unit: Evaluation) -> MusteredTeam:
    record = crew_record(crew, unit.team)
    result = evaluate(record, unit.evaluator, team=unit.team.variant(record)).result(crew.type)
    return MusteredTeam(numbered_team(record, unit.record, number), result)


def _to_plan_for(lacking: Counter[CriteriaSet]) -> list[CriteriaSet]:
    """Return the missing teams, or the first of them if the order is far beyond the roster."""
    teams = list(lacking.elements())
    within_reach = sum(people <= _MOST_PEOPLE_PLANNED for people in accumulate(map(crew_size, teams)))
    return teams[: max(1, within_reach)]
