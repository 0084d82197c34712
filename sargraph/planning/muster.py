"""The teams that a roster can field at the same time, and the way to more."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass

from sargraph.assess.assessor import type_info
from sargraph.assess.judging import Judge
from sargraph.assess.model import TypeInfo, TypeResult
from sargraph.catalogue import CriteriaSet
from sargraph.planning.plans import Plan, plan_order
from sargraph.planning.program import Deadline
from sargraph.planning.roster import Roster
from sargraph.planning.search import Search
from sargraph.planning.team_record import numbered_team
from sargraph.records.model import TeamRecord


@dataclass(frozen=True)
class MusteredTeam:
    record: TeamRecord
    result: TypeResult  # what the shapes say of that record


@dataclass(frozen=True)
class OrderLine:
    info: TypeInfo
    wanted: int | None  # None is as many as possible
    fielded: int

    @property
    def is_filled(self) -> bool:
        return self.fielded >= (self.wanted or 1)


@dataclass(frozen=True)
class Muster:
    name: str
    order: tuple[OrderLine, ...]
    teams: tuple[MusteredTeam, ...]
    spare: tuple[str, ...]  # the members in no team
    proven: bool  # no more of the order can be fielded
    timed_out: bool
    next: Plan | None  # the way to one more team, or to the rest of the order; None if that is filled
    notices: tuple[str, ...]

    @property
    def is_met(self) -> bool:
        """Whether the order is filled, by teams that are known to meet their types."""
        filled = all(line.is_filled for line in self.order)
        return filled and all(team.result.verdict == "meets" for team in self.teams)


def muster_roster(
    record: TeamRecord, order: Mapping[CriteriaSet, int | None], judge: Judge, seconds: float
) -> Muster:
    """Field as much of the order as possible. A type with no number asks for as many as there can be."""
    deadline, roster = Deadline(seconds), Roster(record, judge)
    most = {each: wanted or len(record.members) for each, wanted in order.items()}
    search = Search(roster, most, deadline).run()
    fielded = Counter(team.crew.type for team in search.teams)
    goal = {each: wanted or fielded[each] + 1 for each, wanted in order.items()}
    missing = list((Counter(goal) - fielded).elements())
    teams = sorted(search.teams, key=lambda team: list(order).index(team.crew.type))
    busy = {member.name for team in teams for member in team.record.members}
    return Muster(
        name=record.team,
        order=tuple(OrderLine(type_info(each, judge.catalogue), order[each], fielded[each]) for each in order),
        teams=tuple(
            MusteredTeam(numbered_team(team.record, record, number), team.result)
            for number, team in enumerate(teams, 1)
        ),
        spare=tuple(member.name for member in record.members if member.name not in busy),
        proven=search.proven,
        timed_out=search.timed_out,
        next=plan_order(roster, goal, missing, deadline) if missing else None,
        notices=(*roster.prepared.notices, *map(str, roster.prepared.unknown_names)),
    )
