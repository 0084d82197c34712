"""Chooses which types to plan for, and plans for each."""

from collections.abc import Sequence
from dataclasses import dataclass

from sargraph.assess.assessor import assess
from sargraph.assess.judging import Judge
from sargraph.assess.model import Assessment
from sargraph.catalogue import CriteriaSet
from sargraph.planning.criteria import is_several_crews
from sargraph.planning.plans import Plan, plan_team
from sargraph.planning.program import Deadline
from sargraph.records.model import SourcedRecord


@dataclass(frozen=True)
class TeamPlans:
    today: Assessment
    plans: tuple[Plan, ...]  # each starts from today's record
    several_crews: bool  # the record looks like a unit's roster, though it is planned for as one team


def plan_types(
    sourced: SourcedRecord, types: Sequence[CriteriaSet], judge: Judge, seconds: float
) -> TeamPlans:
    """Plan for `types`; failing those, for the claims that do not hold, or else for the next types up."""
    today = assess(sourced, judge, types)
    unmet = [result for result in today.results if result.verdict != "meets"] or today.next
    goals = types or [judge.catalogue.types[result.type] for result in unmet]
    plans = tuple(plan_team(sourced.record, each, judge, Deadline(seconds)) for each in goals)
    return TeamPlans(today, plans, is_several_crews(len(sourced.record.members), goals))
