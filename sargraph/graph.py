"""A small in-memory graph. One team is a few hundred triples, for which rdflib's import alone costs more."""

import json
from collections.abc import Callable, Collection, Iterable, Iterator
from datetime import date
from decimal import Decimal
from typing import TypeAlias, TypeVar

from sargraph import vocabulary as v


class Text(str):
    """A string literal. A plain `str` among a node's values is an IRI."""

    __slots__ = ()


Value: TypeAlias = "Node | str | bool | int | float | date"
_Vertex = TypeVar("_Vertex")


class Node:
    """A subject and its values by property. Only the IRI is written; `name` is for reports."""

    __slots__ = ("iri", "name", "values")

    def __init__(self, iri: str, values: dict[str, Collection[Value]], name: str = "") -> None:
        self.iri = iri
        self.values = values
        self.name = name

    def __getitem__(self, prop: str) -> Collection[Value]:
        return self.values.get(prop, ())

    def __repr__(self) -> str:
        return f"Node({self.iri!r})"

    def nodes(self, prop: str) -> list["Node"]:
        return [value for value in self[prop] if isinstance(value, Node)]

    def with_values(self, values: dict[str, Collection[Value]]) -> "Node":
        """Return a copy in which the given properties have other values."""
        return Node(self.iri, self.values | values, self.name)


def reachable(starts: Iterable[_Vertex], following: Callable[[_Vertex], Iterable[_Vertex]]) -> list[_Vertex]:
    """Return the starts and all that they lead to through any number of steps, the nearest first."""
    found = list(dict.fromkeys(starts))
    for vertex in found:
        found += [other for other in dict.fromkeys(following(vertex)) if other not in found]
    return found


def to_turtle(*roots: Node) -> str:
    """Write the nodes and all that they lead to, with full IRIs and no blank nodes."""
    return "".join(_statements(list(roots)))


def _statements(pending: list[Node]) -> Iterator[str]:
    seen = set(pending)
    while pending:
        node = pending.pop()
        properties = []
        for prop, values in node.values.items():
            objects = []
            for value in values:
                if type(value) is str:
                    objects.append(f"<{value}>")
                elif isinstance(value, Node):
                    objects.append(f"<{value.iri}>")
                    if value not in seen:
                        seen.add(value)
                        pending.append(value)
                else:
                    objects.append(literal(value))
            if objects:
                properties.append(f"<{prop}> {','.join(objects)}")
        if properties:
            yield f"<{node.iri}> {';'.join(properties)}.\n"


def literal(value: str | bool | int | float | date) -> str:
    """Return the Turtle form of a literal."""
    if isinstance(value, str):
        return json.dumps(value, ensure_ascii=False)  # JSON's escapes are all valid in Turtle
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, date):
        return f'"{value.isoformat()}"^^<{v.XSD}date>'
    return str(int(value)) if value == int(value) else format(Decimal(repr(value)), "f")
