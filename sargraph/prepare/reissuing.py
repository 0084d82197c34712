"""Issues the shared stock anew for some types, where issuing it for all types at once leaves them short.

A quick bound shows that most shortages are real. Only the rest cost the import of a solver.
"""

from collections.abc import Iterable, Sequence
from itertools import accumulate
from typing import Any

from sargraph import vocabulary as v
from sargraph.catalogue import CriteriaSet, Criterion
from sargraph.catalogue.conditions import AllOf, AnyOf, Condition, Count, Every, conjuncts, mentions
from sargraph.catalogue.model import EquipmentDemand
from sargraph.graph import Node
from sargraph.prepare.equipment import Kit, Supply, fitting, units_asked
from sargraph.prepare.team import PreparedMember, PreparedTeam

_PEOPLE = (v.HAS_MEMBER, v.HAS_PERSONNEL)
_ADVICE, _REQUIREMENT = 1, 1000  # the worth of one person who satisfies it


def might_gain(team: PreparedTeam, failed: Iterable[Criterion]) -> bool:
    """False only if no other issue of the stock could narrow any of the criteria."""
    stocked = frozenset().union(*(lot.term.closure for lot in team.stock))
    for criterion in failed:
        if criterion.draws_on_stock and criterion.readable and not stocked.isdisjoint(criterion.mentions):
            condition = criterion.condition
            if not isinstance(condition, Count | Every) or condition.path not in _PEOPLE:
                return True
            asked = condition.where if isinstance(condition, Count) else condition.condition
            if _most(asked, team.members, team.stock) > sum(bool(asked.test(m.node)) for m in team.members):
                return True
    return False


def reissued(team: PreparedTeam, types: Sequence[CriteriaSet], demand: EquipmentDemand) -> Node:
    """The team, with its stock so issued that as many of the types' criteria hold as can."""
    issues = _Program(team).solve(types)
    equipped = {
        member.node: member.node.with_values(
            Kit([*member.own, *issues[member.node]]).values(member.node.iri, demand)
        )
        for member in team.members
    }
    return team.node.with_values(
        {path: [equipped.get(p, p) for p in team.node.nodes(path)] for path in _PEOPLE}
    )


def _is_about_equipment(condition: Condition) -> bool:
    return not mentions(condition).isdisjoint((v.HAS_ITEM, v.HAS_UNIT))


def _most(asked: Condition, members: Sequence[PreparedMember], stock: Sequence[Supply]) -> int:
    """At most how many of them could satisfy a condition, were each of its needs the only one."""
    if units := units_asked(asked):
        lacks = sorted(max(0, units.minimum - fitting(each.own, units.where)) for each in members)
        spare = fitting(stock, units.where)
        return sum(total <= spare for total in accumulate(lacks))
    if isinstance(asked, AnyOf):
        return min(len(members), sum(_most(part, members, stock) for part in asked.parts))
    if isinstance(asked, AllOf) and asked.parts:
        fixed = AllOf(tuple(part for part in asked.parts if not _is_about_equipment(part)))
        return min(
            _most(part, [each for each in members if fixed.test(each.node)], stock) for part in asked.parts
        )
    return sum(bool(asked.test(each.node)) for each in members)


class _Program:
    """An integer program. Each answer is a variable that can be 1 only where its condition holds."""

    def __init__(self, team: PreparedTeam) -> None:
        import highspy

        self._solver: Any = highspy.Highs()  # type: ignore[no-untyped-call]
        self._solver.setOptionValue("output_flag", False)
        self._solver.setOptionValue("mip_rel_gap", 0.0)
        self._team = team.node
        self._stock = sorted(
            team.stock, key=lambda lot: (lot.term.iri, lot.sar_frequencies or 0, lot.quantity)
        )
        self._own = {member.node: member.own for member in team.members}
        self._issued: dict[tuple[Node, int], Any] = {}
        self._answers: dict[tuple[Node, Condition], Any] = {}
        self._places: dict[Node, Any] = {}  # by assignment, whether it is made

    def solve(self, types: Sequence[CriteriaSet]) -> dict[Node, list[Supply]]:
        solver, worth = self._solver, []
        criterion_worth = 1 + len(self._own) * sum(len(each.criteria) for each in types)
        for each in types:
            asking = [criterion for criterion in each.criteria if criterion.draws_on_stock]
            seated = any(criterion.on_seating for criterion in asking)
            seating = self._seating(each) if seated else self._team
            for criterion in dict.fromkeys([*asking, *(c for c in each.criteria if seated and c.on_seating)]):
                weight = _REQUIREMENT if criterion.required else _ADVICE
                focus = seating if criterion.on_seating else self._team
                worth.append(weight * criterion_worth * self._holds(focus, criterion.condition))
                for part in conjuncts(
                    criterion.condition
                ):  # so that a true shortage is no larger than it must be
                    if isinstance(part, Every) and part.path != v.HAS_UNIT:
                        worth += [weight * self._counted(p, part.condition) for p in focus.nodes(part.path)]
        for number, lot in enumerate(self._stock):
            if draws := [units for (_, drawn), units in self._issued.items() if drawn == number]:
                solver.addConstr(solver.qsum(draws) <= lot.quantity)
        issues: dict[Node, list[Supply]] = {person: [] for person in self._own}
        if self._issued:
            solver.maximize(solver.qsum(worth))
            values = solver.getSolution().col_value
            for (person, number), units in self._issued.items():
                issues[person].append(self._stock[number]._replace(quantity=round(values[units.index])))
        return issues

    def _seating(self, resource_type: CriteriaSet) -> Node:
        """Every assignment that might be made, with nobody in two."""
        assignments = []
        for person in self._team.nodes(v.HAS_PERSONNEL):
            theirs = [Node("", {v.SEAT: (seat.iri,), v.OCCUPANT: (person,)}) for seat in resource_type.seats]
            self._places |= {each: self._solver.addBinary() for each in theirs}
            self._solver.addConstr(self._solver.qsum(self._places[each] for each in theirs) <= 1)
            assignments += theirs
        return Node("", {v.HAS_ASSIGNMENT: assignments})

    def _holds(self, node: Node, condition: Condition) -> Any:
        if (node, condition) not in self._answers:
            answer = self._answers[node, condition] = self._solver.addBinary()
            for least, have in self._limits(node, condition):
                self._solver.addConstr(least * answer - have <= 0)
        return self._answers[node, condition]

    def _limits(self, node: Node, condition: Condition) -> list[tuple[int, Any]]:
        """What must reach what number, for the condition to hold."""
        total = self._solver.qsum
        if (units := units_asked(condition)) and node in self._own:
            lack = units.minimum - fitting(self._own[node], units.where)
            lots = [number for number, lot in enumerate(self._stock) if fitting([lot], units.where)]
            return [(lack, total(self._units(node, number) for number in lots))] if lack > 0 else []
        if units or not (_is_about_equipment(condition) or v.HAS_ASSIGNMENT in mentions(condition)):
            return [] if condition.test(node) else [(1, 0)]
        match condition:
            case AllOf(parts):
                return [(1, self._holds(node, part)) for part in parts]
            case AnyOf(parts):
                return [(1, total(self._holds(node, part) for part in parts))]
            case Every(path, inner) if path != v.HAS_UNIT:
                return [(1, self._holds(e, inner) + 1 - self._places.get(e, 1)) for e in node.nodes(path)]
            case Count(path, where, minimum, None) if minimum:
                return [(minimum, total(self._counted(each, where) for each in node.nodes(path)))]
        return []  # a prohibition, on which the shapes have the last word

    def _counted(self, node: Node, where: Condition) -> Any:
        if node not in self._places:
            return self._holds(node, where)
        both = self._solver.addBinary()
        self._solver.addConstr(2 * both <= self._holds(node, where) + self._places[node])
        return both

    def _units(self, person: Node, lot: int) -> Any:
        if (person, lot) not in self._issued:
            self._issued[person, lot] = self._solver.addIntegral(ub=self._stock[lot].quantity)
        return self._issued[person, lot]
