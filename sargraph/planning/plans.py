"""The shortest way to a type, or to more teams. The shapes pass a plan's outcome before it is offered."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Literal, cast

from sargraph.allocate import crew_record
from sargraph.allocate.solver.crew_search import CrewSearch
from sargraph.allocate.solver.program import Deadline, OutOfTimeError
from sargraph.allocate.solver.roster import Roster
from sargraph.assess import Evaluation, evaluate
from sargraph.assess.judging import Evaluator
from sargraph.assess.model import Gap, TypeInfo, TypeResult, Verdict
from sargraph.assess.results import type_info
from sargraph.catalogue import CriteriaSet
from sargraph.catalogue.conditions import Not, walk
from sargraph.planning.steps.model import Step, apply_steps
from sargraph.planning.steps.program import StepProgram
from sargraph.prepare.team import PreparedTeam
from sargraph.records.model import TeamRecord

Outcome = Literal["shortest", "found", "none", "timed out"]

_UNLISTED = ("equipment", "capability", "field_hours")


@dataclass(frozen=True)
class Plan:
    """The way to some teams. With no way found, there are no steps and no record."""

    types: tuple[TypeInfo, ...]  # one for each team to be gained
    outcome: Outcome  # "found" is a plan that is not proven to be the shortest
    steps: tuple[Step, ...] = ()
    record: TeamRecord | None = None  # with the steps applied
    verdict: Verdict = "short"  # of that record, or the worst of the teams that it fields
    gaps: tuple[Gap, ...] = ()  # the required gaps that no step closes
    unlisted: tuple[str, ...] = ()  # the sections that the record leaves out, and the steps take as empty
    partly_listed: tuple[str, ...] = ()  # those that may hold more, and the steps take as whole
    is_at_best: bool = False  # the steps that are left if every open doubt and name goes the unit's way


def plan_despite_doubts(plan_for: Callable[[PreparedTeam], Plan], evaluation: Evaluation) -> Plan:
    """Return the record's plan. Where open questions bear on it, keep only the steps that no answer spares.

    A lapsed card is to be renewed, though, and not assumed to be waived.
    """
    record, best_case = evaluation.record, evaluation.best_case
    plan = plan_for(evaluation.team)
    if best_case is None or (plan.verdict == "meets" and not plan.steps):
        return plan
    waives = {member.name: member.waives for member in record.members}
    members = tuple(
        member.model_copy(update={"waives": waives.get(member.name, ())}) for member in best_case.members
    )
    best_case = best_case.model_copy(update={"members": members})
    least = plan if best_case == record else plan_for(evaluation.team.variant(best_case))
    if list(map(str, least.steps)) == list(map(str, plan.steps)) and least.outcome == plan.outcome:
        return plan
    goals = (evaluation.evaluator.catalogue.types[info.id] for info in least.types)
    if record.is_transcribed and all(evaluation.verdict(goal) == "undetermined" for goal in goals):
        # What spreadsheets do not list has yet to be asked about.
        least = replace(least, steps=tuple(step for step in least.steps if step.action not in _UNLISTED))
    return replace(least, record=None, verdict="undetermined", is_at_best=True)


def plan_team(
    team: PreparedTeam, resource_type: CriteriaSet, evaluator: Evaluator, deadline: Deadline
) -> Plan:
    """Return the fewest steps after which the team, as listed, meets the type."""
    record = team.record
    today = evaluate(record, evaluator, team=team).result(resource_type)
    types = (today.info,)
    if today.verdict == "meets":
        return Plan(types, "shortest", (), record, "meets")
    roster = Roster(team, evaluator)
    found: tuple[list[Step], bool] | None = [], True
    try:
        if any(gap.scope != "not encoded" for gap in _required(today.gaps)):
            found = StepProgram(
                roster, evaluator, [(resource_type, 1)], [resource_type], (), deadline
            ).as_listed()
    except OutOfTimeError:
        return Plan(types, "timed out")
    if found is None:
        return Plan(types, "none", gaps=_obstacles(today, resource_type) or _required(today.gaps))
    steps, proven = [*found[0], *_attesting([resource_type], roster)], found[1]
    improved = apply_steps(record, steps, evaluator.as_of, evaluator.require_evidence)
    result = evaluate(improved, evaluator).result(resource_type)
    if left := _required(result.gaps):
        return Plan(types, "none", gaps=left)
    outcome: Outcome = "shortest" if proven else "found"
    partial = {section for gap in _required(today.gaps) if gap.why_open for section in gap.omitted}
    unlisted = tuple(section for section in today.to_supply if section not in partial)
    plan = Plan((result.info,), outcome, tuple(steps), improved, result.verdict)
    return replace(plan, unlisted=unlisted, partly_listed=tuple(sorted(partial)))


def plan_order(
    roster: Roster, order: Mapping[CriteriaSet, int], missing: Sequence[CriteriaSet], deadline: Deadline
) -> Plan:
    """Return the fewest steps after which the roster fields the whole order, with teams remade at will."""
    evaluator = cast(Evaluator, roster.evaluator)
    types = tuple(type_info(goal, evaluator.catalogue) for goal in missing)
    pooled = list(order.items())
    exact = [(goal, 1) for goal in Counter(order).elements()]
    try:
        for pools in [pooled] if pooled == exact else [pooled, exact]:
            found = StepProgram(
                roster, evaluator, pools, missing, roster.unknown_properties, deadline
            ).regrouping()
            if found is None:
                break
            steps, proven = [*found[0], *_attesting(order, roster)], found[1]
            improved = apply_steps(roster.record, steps, evaluator.as_of, evaluator.require_evidence)
            after = Roster(roster.prepared.variant(improved), evaluator)
            search = CrewSearch(after, order, deadline).run()
            if len(search.crews) == len(exact):
                met = len(search.certified) == len(exact)
                verdict: Verdict = "meets" if met else "undetermined"
                records = {crew.type: crew_record(crew, after.prepared) for crew in search.crews}
                rows = {
                    goal.id: evaluate(crew, evaluator).result(goal).attested for goal, crew in records.items()
                }
                types = tuple(replace(info, attested=rows[info.id]) for info in types)
                return Plan(types, "shortest" if proven else "found", tuple(steps), improved, verdict)
        deadline.check()
    except OutOfTimeError:
        return Plan(types, "timed out")
    today = evaluate(roster.record, evaluator, team=roster.prepared)
    obstacles = (_obstacles(today.result(goal), goal) for goal in dict.fromkeys(missing))
    return Plan(types, "none", gaps=tuple(gap for gaps in obstacles for gap in gaps))


def _attesting(types: Iterable[CriteriaSet], roster: Roster) -> list[Step]:
    """Return the steps that attest what the types do not encode.

    No other step can stand in for an attestation, so the solver need not weigh it.
    """
    steps = []
    for goal in types:
        if rows := [row.label for row in goal.unencoded if not row.condition.test(roster.prepared.node)]:
            steps.append(Step("attest", what=goal.attested_as, note="; ".join(rows)))
    return steps


def _required(gaps: Iterable[Gap]) -> tuple[Gap, ...]:
    return tuple(gap for gap in gaps if gap.severity == "required")


def _obstacles(result: TypeResult, resource_type: CriteriaSet) -> tuple[Gap, ...]:
    """Return the gaps in criteria that forbid something, or that only a SHACL engine can read."""
    stubborn = {
        criterion.iri
        for criterion in resource_type.criteria
        if not criterion.readable or any(isinstance(part, Not) for part in walk(criterion.condition))
    }
    return tuple(gap for gap in _required(result.gaps) if gap.criterion in stubborn)
