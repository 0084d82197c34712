"""Reads and writes triples so that the same content always gives the same bytes."""

from collections.abc import Iterable, Iterator
from typing import TypeVar

from pyoxigraph import BlankNode, RdfFormat, Triple, parse

_Term = TypeVar("_Term")


def stable_triples(documents: Iterable[str | bytes], stem: str = "b") -> list[Triple]:
    """Return the documents' Turtle as one graph, with blank nodes numbered as they come."""
    return list(dict.fromkeys(_renamed(documents, stem)))


def _renamed(documents: Iterable[str | bytes], stem: str) -> Iterator[Triple]:
    names: dict[BlankNode, BlankNode] = {}

    def named(term: _Term) -> _Term | BlankNode:
        if not isinstance(term, BlankNode):
            return term
        return names.setdefault(term, BlankNode(f"{stem}{len(names):06}"))

    for document in documents:
        text = document.decode("utf-8-sig") if isinstance(document, bytes) else document
        for quad in parse(text, RdfFormat.TURTLE, rename_blank_nodes=True):
            yield Triple(named(quad.subject), quad.predicate, named(quad.object))


def n_triples(triples: Iterable[Triple]) -> bytes:
    """Return sorted N-Triples, with each triple once."""
    return "".join(sorted({f"{triple} .\n" for triple in triples})).encode()
