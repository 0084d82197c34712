"""Everyone listed as one team, where only the seats and the issue of the stock are left to choose."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from sargraph import vocabulary as v
from sargraph.allocate.criteria import PEOPLE
from sargraph.allocate.model import StockItem, fits, stock_of
from sargraph.allocate.solver.constraints import FocusModel
from sargraph.allocate.solver.linear import ONE, Linear, total
from sargraph.allocate.solver.person_model import fewest_of
from sargraph.allocate.solver.program import Deadline, Program
from sargraph.catalogue import CriteriaSet
from sargraph.catalogue.conditions import Condition, Every, Not, conjuncts
from sargraph.graph import Node
from sargraph.prepare.equipment import KIT, Kit, Supply
from sargraph.prepare.members import PreparedMember
from sargraph.prepare.team import PreparedTeam

_ADVICE, _REQUIREMENT = 1, 1000  # the score for one person who satisfies it


def best_issue(team: PreparedTeam, types: Sequence[CriteriaSet]) -> dict[Node, list[Supply]]:
    """Return what to issue to each member, so that as many criteria hold as can."""
    program, stock = Program(Deadline(math.inf)), stock_of(team.stock)
    carriers = {member.node: _Carrier(program, member, stock) for member in team.members}
    people = {
        path: [carriers.get(person) or _Group(program, ONE, person) for person in team.node.nodes(path)]
        for path in PEOPLE
    }
    whole = _Group(program, ONE, team.node, people)
    per_criterion = 1 + len(carriers) * sum(len(resource_type.criteria) for resource_type in types)
    score = total(part for resource_type in types for part in _scores(whole, resource_type, per_criterion))
    draws: dict[StockItem, list[Linear]] = defaultdict(list)
    for carrier in carriers.values():
        for item, units in carrier.issued.items():
            draws[item].append(units)
    for item, drawn in draws.items():
        program.limit(total(drawn), ONE.times(stock[item]))
    solution = program.minimise(score.times(-1))
    assert solution  # to issue nothing is always possible
    return {
        node: [item.supply(solution[units]) for item, units in carrier.issued.items()]
        for node, carrier in carriers.items()
    }


def _scores(whole: "_Group", resource_type: CriteriaSet, per_criterion: int) -> Iterator[Linear]:
    is_seated = any(criterion.draws_on_stock and criterion.on_seating for criterion in resource_type.criteria)
    seating = _seating(whole, resource_type) if is_seated else whole
    for criterion in resource_type.criteria:
        if criterion.draws_on_stock or (is_seated and criterion.on_seating):
            weight = _REQUIREMENT if criterion.required else _ADVICE
            focus = seating if criterion.on_seating else whole
            yield focus.holds(criterion.condition).times(weight * per_criterion)
            # Each person scores too, so that a true shortage is no larger than it must be.
            for part in conjuncts(criterion.condition):
                if isinstance(part, Every):
                    yield from (
                        person.holds(part.condition).times(weight)
                        for person in focus.parts.get(part.path, ())
                    )


def _seating(whole: "_Group", resource_type: CriteriaSet) -> "_Group":
    """Return every assignment that might be made, with nobody in two."""
    program, assignments = whole.program, list[FocusModel]()
    for person in whole.parts[v.HAS_PERSONNEL]:
        theirs = [
            _Group(program, program.variable(), Node("", {v.SEAT: (seat.iri,)}), {v.OCCUPANT: [person]})
            for seat in resource_type.seats
            if seat.seat and seat.seat.occupant.test(person.node, KIT) is not False
        ]
        program.limit(total(assignment.size for assignment in theirs), ONE)
        assignments += theirs
    return _Group(program, ONE, Node("", {}), {v.HAS_ASSIGNMENT: assignments})


class _Group(FocusModel):
    """A node of which some values, its `parts`, are themselves being chosen or equipped."""

    def __init__(
        self,
        program: Program,
        size: Linear,
        node: Node,
        parts: Mapping[str, Sequence[FocusModel]] | None = None,
    ) -> None:
        super().__init__(program, size, node, ())
        self.parts = parts or {}

    def _most(self, path: str, where: Condition, enough: int) -> Linear:
        if path not in self.parts:
            return self.fixed(path, where, (True, None))
        return total(self._only_if_made(part.holds(where)) for part in self.parts[path])

    def _fewest(self, path: str, where: Condition) -> Linear:
        if path not in self.parts:
            return self.fixed(path, where, (True,))
        if self.size is ONE:
            return fewest_of(self.parts[path], where)
        # An assignment that is not made asks nothing of its occupant.
        return total(self.size.minus(self._only_if_made(part.holds(Not(where)))) for part in self.parts[path])

    def _only_if_made(self, answer: Linear) -> Linear:
        return answer if self.size is ONE else self.program.up_to(self.size, answer)


class _Carrier(_Group):
    """A member, with a variable for the units of each item that they might be issued."""

    def __init__(self, program: Program, member: PreparedMember, stock: Mapping[StockItem, int]) -> None:
        super().__init__(program, ONE, member.node)
        self._own, self._stock = Kit(member.own), stock
        self.issued: dict[StockItem, Linear] = {}

    def _most(self, path: str, where: Condition, enough: int) -> Linear:
        return self._units(where) if path == v.HAS_UNIT else super()._most(path, where, enough)

    def _fewest(self, path: str, where: Condition) -> Linear:
        return self._units(where) if path == v.HAS_UNIT else super()._fewest(path, where)

    def _units(self, where: Condition) -> Linear:
        items = [item for item in self._stock if fits(item, where) is not False]
        self.issued |= {
            item: self.program.variable(self._stock[item]) for item in items if item not in self.issued
        }
        return total([ONE.times(self._own.count(where)), *(self.issued[item] for item in items)])
