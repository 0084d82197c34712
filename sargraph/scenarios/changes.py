"""How one prepared graph differs from another, and which way that can move a condition."""

from collections.abc import Iterator
from typing import NamedTuple

from sargraph import vocabulary as v
from sargraph.catalogue.polarity import ANY_TRIPLE, Pattern, Polarity
from sargraph.graph import Node
from sargraph.prepare.equipment import KIT
from sargraph.prepare.team import PreparedTeam


class Effect(NamedTuple):
    may_mend: bool
    may_break: bool


class GraphDiff(NamedTuple):
    added: frozenset[Pattern] = frozenset()
    removed: frozenset[Pattern] = frozenset()

    def effect_on(self, polarity: Polarity) -> Effect:
        positive, negative = polarity
        return Effect(
            may_mend=bool(positive & self.added or negative & self.removed),
            may_break=bool(negative & self.added or positive & self.removed),
        )


def changes(before: PreparedTeam, after: PreparedTeam, *, kit_is_shared: bool) -> GraphDiff:
    """Return what differs. Further equipment may reach any member if it is shared, or else the team."""
    if before is after:
        return GraphDiff()
    added, removed = set(_gained(before, after, kit_is_shared)), set(_gained(after, before, kit_is_shared))
    # A shape that Python cannot read may look at the record's own triples, which do differ.
    return GraphDiff(with_wildcards(added) | {ANY_TRIPLE}, with_wildcards(removed))


def with_wildcards(triples: set[Pattern]) -> frozenset[Pattern]:
    return frozenset(triples).union(triple._replace(value=None) for triple in triples)


def _gained(before: PreparedTeam, after: PreparedTeam, kit_is_shared: bool) -> Iterator[Pattern]:
    yield from _gained_by(before.node, after.node, of_team=True)
    for path in v.HAS_MEMBER, v.HAS_DOG:
        earlier = {node.name: node for node in before.node.nodes(path)}
        for node in after.node.nodes(path):
            if node.name in earlier:
                yield from _gained_by(earlier[node.name], node, of_team=False)
    kinds = [kind for kind, count in after.kit.counts.items() if count > before.kit.counts.get(kind, 0)]
    for of_team in (True, False) if kit_is_shared else (True,):
        yield from (Pattern(of_team, v.HAS_ITEM, kind) for kind in kinds)
        if kinds:
            yield Pattern(of_team, v.HAS_UNIT)


def _gained_by(before: Node, after: Node, *, of_team: bool) -> Iterator[Pattern]:
    """Yield the new triples, but for equipment, which follows how the stock happened to be issued."""
    for path, values in after.values.items():
        if path not in KIT and values is not before[path]:
            yield from (Pattern(of_team, path, value) for value in _keys(after, path) - _keys(before, path))


def _keys(node: Node, path: str) -> set[object]:
    return {value.name if isinstance(value, Node) else value for value in node[path]}
