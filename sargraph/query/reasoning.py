"""The ontology with all that OWL 2 RL derives from it.

owlrl is given no more than it needs, since it tries every rule on every triple in every round.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

import pyoxigraph
from owlrl.OWLRL import OWLRL_Semantics
from rdflib import OWL, RDF, RDFS, Graph, URIRef
from rdflib.term import Node

from sargraph import vocabulary as v
from sargraph.catalogue import Catalogue
from sargraph.errors import InputError
from sargraph.query.citable.triples import stable_triples

Triple = tuple[Node, Node, Node]

_BUILT_IN = (v.OWL, v.RDF, v.RDFS, v.XSD)
_DECLARATIONS = {
    v.OWL + name
    for name in ("AnnotationProperty", "Axiom", "Class", "DatatypeProperty", "ObjectProperty", "Ontology")
}
_ABOUT_AXIOMS = {v.OWL + name for name in ("annotatedSource", "annotatedProperty", "annotatedTarget")}


@dataclass(frozen=True)
class Closure:
    triples: bytes  # those stated and those derived, in N-Triples
    contradictions: tuple[str, ...]


def reasoned_ontology(catalogue: Catalogue) -> bytes:
    """Return the ontology, the profiles and their closure in N-Triples."""
    closure = close(file.content for file in catalogue.ontology_files())
    if closure.contradictions:
        cause = f"the ontology is inconsistent: {closure.contradictions[0]}"
        raise InputError(cause, suggestion="Check the OWL axioms of the profiles.")
    return closure.triples


def close(documents: Iterable[bytes]) -> Closure:
    """Reason over some Turtle documents as one graph."""
    stated = stable_triples(documents)
    graph = Graph(store="SimpleMemory")  # the default store keeps track of contexts, at a price
    graph.parse(data=_n_triples(_logical(stated)), format="nt")
    given = set(graph)
    reasoner = _Reasoner(graph)
    reasoner.closure()
    derived = sorted(
        " ".join([*(term.n3() for term in triple), ".\n"])
        for triple in graph
        if triple not in given and _is_informative(triple)
    )
    return Closure(_n_triples(stated) + "".join(derived).encode(), tuple(sorted(reasoner.error_messages)))


class _Reasoner(OWLRL_Semantics):  # type: ignore[misc]
    def __init__(self, graph: Graph) -> None:
        super().__init__(graph, axioms=False, daxioms=False)
        self._offered: set[Triple] = set()

    def store_triple(self, triple: Triple) -> None:
        # Each round derives again all that the last did, and a set is quicker to ask than the graph.
        if triple not in self._offered:
            self._offered.add(triple)
            super().store_triple(triple)

    def rules(self, triple: Triple, cycle: int) -> None:
        # Each rule starts from an axiom and looks the facts up, so a plain fact need not be visited.
        subject, predicate, value = triple
        keyword = value if predicate == RDF.type else predicate
        if str(keyword).startswith((v.OWL, v.RDFS)) and subject != value:
            super().rules(triple, cycle)


def _n_triples(triples: Iterable[pyoxigraph.Triple]) -> bytes:
    return pyoxigraph.serialize(triples, format=pyoxigraph.RdfFormat.N_TRIPLES) or b""


def _logical(triples: Sequence[pyoxigraph.Triple]) -> Iterator[pyoxigraph.Triple]:
    """Leave out declarations, annotations, text and shapes."""
    annotation = pyoxigraph.NamedNode(v.OWL + "AnnotationProperty")
    ignored = _ABOUT_AXIOMS | {str(triple.subject)[1:-1] for triple in triples if triple.object == annotation}
    for triple in triples:
        predicate, value = triple.predicate.value, triple.object
        if isinstance(value, pyoxigraph.Literal):
            if predicate.startswith(v.OWL):
                yield triple
        elif not (predicate in ignored or predicate.startswith(v.SH) or str(value)[1:-1] in _DECLARATIONS):
            yield triple


def _is_informative(triple: Triple) -> bool:
    """Drop what is about blank nodes, literals or the built-in vocabulary, and what is true of anything."""
    subject, predicate, value = triple
    return (
        all(isinstance(term, URIRef) for term in triple)
        and not str(subject).startswith(_BUILT_IN)
        and subject != value
        and value not in (OWL.Thing, RDFS.Resource)
        and predicate not in (RDFS.domain, RDFS.range)
    )
