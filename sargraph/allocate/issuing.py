"""Issues the shared stock anew to a whole team, where the greedy issue of `prepare` leaves it short.

The bound shows that most shortages are real. Only the rest cost the import of the solver.
"""

from collections.abc import Iterable, Sequence

from sargraph.allocate.bound import most_equipped
from sargraph.allocate.criteria import PEOPLE
from sargraph.catalogue import CriteriaSet, Criterion
from sargraph.catalogue.conditions import (
    asked_of_values,
)
from sargraph.catalogue.model import EquipmentDemand
from sargraph.graph import Node
from sargraph.prepare.equipment import Kit
from sargraph.prepare.team import PreparedTeam


def might_gain(team: PreparedTeam, failed: Iterable[Criterion]) -> bool:
    """Return False only if no other issue of the stock could narrow any of the criteria."""
    if not (asking := [criterion for criterion in failed if criterion.draws_on_stock and criterion.readable]):
        return False
    stock, people = Kit(team.stock), [(member.node, Kit(member.own)) for member in team.members]
    for criterion in asking:
        if not stock.counts.keys().isdisjoint(criterion.mentions):
            if (asked := asked_of_values(criterion.condition, PEOPLE)) is None:
                return True
            if most_equipped(asked, people, stock) > sum(bool(asked.test(person)) for person, _ in people):
                return True
    return False


def reissued(team: PreparedTeam, types: Sequence[CriteriaSet], demand: EquipmentDemand) -> Node:
    """Return the team, with its stock so issued that as many of the types' criteria hold as can."""
    from sargraph.allocate.solver.whole_team import best_issue

    issues = best_issue(team, types)
    equipped = {
        member.node: member.node.with_values(
            Kit([*member.own, *issues[member.node]]).values(member.node.iri, demand)
        )
        for member in team.members
    }
    return team.node.with_values(
        {path: [equipped.get(person, person) for person in team.node.nodes(path)] for path in PEOPLE}
    )
