"""Chooses what to plan for a team or a whole unit."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial

from sargraph.allocate import crew_size, crew_types
from sargraph.allocate.solver.program import Deadline
from sargraph.allocate.solver.roster import Roster
from sargraph.assess import evaluate
from sargraph.assess.judging import Evaluator
from sargraph.assess.model import Assessment
from sargraph.catalogue import Catalogue, CriteriaSet
from sargraph.planning.plans import Plan, plan_despite_doubts, plan_order, plan_team
from sargraph.planning.renewals import Renewal, renewals_due
from sargraph.prepare.team import PreparedTeam
from sargraph.records.model import SourcedRecord, TeamRecord

_WITH_SPARES = 1.5  # times a crew, beyond which a roster is no longer one team


@dataclass(frozen=True)
class CrewPlan:
    """The way to one more crew of a type, picked from a whole unit."""

    fielded: int  # today
    plan: Plan


@dataclass(frozen=True)
class TeamPlans:
    today: Assessment
    plans: tuple[Plan, ...]  # for everyone listed as one team; each starts from today's record
    crew_plans: tuple[CrewPlan, ...]  # for a record that is a unit
    renewals: tuple[Renewal, ...] = ()  # in order of date


def plan_types(
    sourced: SourcedRecord, types: Sequence[CriteriaSet], evaluator: Evaluator, seconds: float
) -> TeamPlans:
    """Plan for `types`; failing those, for the claims that do not hold, or else for the next types up."""
    evaluation, catalogue = evaluate(sourced, evaluator, types), evaluator.catalogue
    today = evaluation.assessment
    unmet = [result for result in today.results if result.verdict != "meets"] or today.next
    goals = types or [catalogue.types[result.type] for result in unmet]

    def as_one_team(goal: CriteriaSet, team: PreparedTeam) -> Plan:
        return plan_team(team, goal, evaluator, Deadline(seconds))

    def as_crews(goal: CriteriaSet, count: int, team: PreparedTeam) -> Plan:
        roster = Roster(team, evaluator, as_listed=bool(team.record.incomplete) or not team.omitted)
        return plan_order(roster, {goal: count}, [goal], Deadline(seconds))

    plans = tuple(plan_despite_doubts(partial(as_one_team, goal), evaluation) for goal in goals)
    crew_goals = _crew_goals(today, catalogue) if _is_unit(today, sourced.record, goals, catalogue) else ()
    crew_plans = tuple(
        CrewPlan(fielded, plan_despite_doubts(partial(as_crews, goal, fielded + 1), evaluation))
        for goal, fielded in crew_goals
    )
    return TeamPlans(today, plans, crew_plans, tuple(renewals_due(evaluation)))


def _is_unit(
    today: Assessment, record: TeamRecord, goals: Sequence[CriteriaSet], catalogue: Catalogue
) -> bool:
    """Return whether the record is more than one team. So it is wherever `check` measures a best crew."""
    size = max((crew_size(goal) for goal in goals if goal in crew_types(catalogue)), default=math.inf)
    gaps = {result.type: result.gaps for result in today.every_result}
    is_picked = any(
        len(best.crew.members) < len(record.members) and best.result.gaps != gaps.get(best.result.type)
        for best in today.best_crews
    )
    return today.differs_as_a_unit or is_picked or len(record.members) > _WITH_SPARES * size


def _crew_goals(today: Assessment, catalogue: Catalogue) -> Iterator[tuple[CriteriaSet, int]]:
    """Yield each type asked about, with its count. Else yield each kind's next type up and best fielded."""
    counts = {crews.type: crews.count for crews in today.can_field}
    goals = [catalogue.types[result.type] for result in today.results]
    if not today.asked:
        kinds, goals = dict.fromkeys(map(catalogue.definition_of, goals)), []
        for kind in kinds:
            best = max((rank for rank, goal in enumerate(kind.types) if goal.id in counts), default=-1)
            goals += reversed(kind.types[max(best, 0) : best + 2])
    return ((goal, counts.get(goal.id, 0)) for goal in goals if catalogue.definition_of(goal).ranked)
