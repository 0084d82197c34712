"""Builds a team up from nothing, adding only what some conditions ask for.

A draft has the form of a prepared graph, so that conditions can be tested on it. It is a guess: the shapes
have the last word on the record that is written from it.
"""

from collections.abc import Iterable, Mapping, Sequence
from itertools import islice
from typing import assert_never

from sargraph import vocabulary as v
from sargraph.catalogue import Catalogue, CriteriaSet
from sargraph.catalogue.conditions import (
    ANYTHING,
    AllOf,
    AnyOf,
    Condition,
    Count,
    Every,
    Has,
    InRange,
    Not,
    OneOf,
    Opaque,
    walk,
)
from sargraph.crosswalk.prover.negation import negation
from sargraph.graph import Node, Value

Choices = Mapping[AnyOf, int]  # the alternative to take, where it is not the first

# An "each member" criterion must reach those whom a later criterion adds.
_ROUNDS = 3
_LISTS = frozenset({v.HAS_MEMBER, v.HAS_DOG, v.HANDLES, v.HAS_UNIT})


class Draft:
    def __init__(self, catalogue: Catalogue, choices: Choices) -> None:
        self.team = Node("", {v.STATES: {v.CAPABILITIES_SECTION, v.EQUIPMENT_SECTION}})
        self.forks: dict[AnyOf, None] = {}  # the alternatives that were met on the way, in order
        self._terms = catalogue.terms
        self._choices = choices

    def build(self, types: Sequence[CriteriaSet], extra: Iterable[Condition] = ()) -> None:
        goals = list(extra)
        seatings = {resource_type: self._seating(resource_type) for resource_type in types}
        for _ in range(_ROUNDS):
            for resource_type, seating in seatings.items():
                for criterion in resource_type.encoded:
                    self._satisfy(seating if criterion.on_seating else self.team, criterion.condition)
            for goal in goals:
                self._satisfy(self.team, goal)

    def _seating(self, resource_type: CriteriaSet) -> Node:
        """Return a type's seating. Every type seats the same people, so two need no more than one."""
        seats = [
            (row.iri, row.seat) for row in resource_type.encoded if row.seat for _ in range(row.seat.need)
        ]
        self._satisfy(self.team, Count(v.HAS_MEMBER, ANYTHING, max(len(seats), 1)))
        assignments = []
        for (iri, seat), person in zip(seats, self.team.nodes(v.HAS_MEMBER), strict=False):
            assignments.append(Node("", {v.SEAT: (iri,), v.OCCUPANT: (person,)}))
            self._satisfy(person, seat.occupant)
        return Node("", {v.HAS_ASSIGNMENT: assignments})

    def _chosen(self, condition: Condition) -> Condition:
        """Return the alternative that this draft is to take, or else the condition itself."""
        if isinstance(condition, AnyOf) and condition in self._choices:
            return condition.parts[self._choices[condition]]
        return condition

    def _satisfy(self, node: Node, condition: Condition) -> None:
        condition = self._chosen(condition)
        if condition.test(node):
            return
        match condition:
            case Has(path, value):
                term = self._terms.get(str(value))
                self._add(node, path, term.closure if term else [value])
            case InRange(path):
                node.values[path] = [condition.target]
            case Count():
                self._satisfy_count(node, condition)
            case Every(path, inner):
                for child in node.nodes(path):
                    self._satisfy(child, inner)
            case AllOf(parts):
                for part in parts:
                    self._satisfy(node, part)
            case AnyOf(parts) if parts:
                self.forks[condition] = None
                self._satisfy(node, next(filter(_is_met_by_adding, parts), parts[0]))
            case Not(inner) if negation(inner) != condition:
                self._satisfy(node, negation(inner))
            case AnyOf() | Not() | OneOf() | Opaque():
                pass  # nothing can be added for it, and SHACL will reject the draft
            case _:
                assert_never(condition)

    def _satisfy_count(self, node: Node, count: Count) -> None:
        path = v.HAS_MEMBER if count.path == v.HAS_PERSONNEL else count.path
        if path not in _LISTS:
            return
        # A person or dog can take on one more duty, but a radio cannot become a helmet.
        others = [
            value for value in node.nodes(path) if not count.where.test(value) and self._may_be(value, count)
        ]
        lacking = max(count.minimum - len(count.matching(node)), 0)
        fresh = [Node("", {}) for _ in range(lacking - len(others))]
        for value in islice([*others, *fresh], lacking):
            self._satisfy(value, count.where)
        self._add(node, path, fresh)
        if path == v.HAS_UNIT:
            self._add(node, v.HAS_ITEM, [kind for unit in node.nodes(path) for kind in unit[v.COUNTS_AS]])
        elif path == v.HANDLES:
            self._add(self.team, v.HAS_DOG, fresh)
        self.team.values[v.HAS_PERSONNEL] = self.team[v.HAS_MEMBER]

    def _may_be(self, node: Node, count: Count) -> bool:
        """Return whether a node can be made to count without undoing what it is."""
        asked = [part for part in walk(count.where) if isinstance(part, Has) and not part.test(node)]
        return not any(
            node[part.path] and (part.path == v.COUNTS_AS or isinstance(part.value, bool)) for part in asked
        )

    def _add(self, node: Node, path: str, values: Iterable[Value]) -> None:
        node.values[path] = list(dict.fromkeys([*node[path], *values]))


def _is_met_by_adding(condition: Condition) -> bool:
    match condition:
        case Not(Has()) | Has(v.IS_GRANTED | v.PROVIDED_AS) | Count(minimum=0):
            return False
        case Not(AnyOf(parts)):
            return all(_is_met_by_adding(negation(part)) for part in parts)
        case Has() | InRange() | Count() | Every() | AllOf() | AnyOf() | Not() | OneOf() | Opaque():
            return True
        case _:
            assert_never(condition)
