"""The knowledge graph: all that is known before any team is."""

from pathlib import Path

from pyoxigraph import DefaultGraph, RdfFormat, Store

from sargraph.cache import cached, fingerprint
from sargraph.catalogue import Catalogue
from sargraph.catalogue.files import criteria_files
from sargraph.query.criteria_facts import criteria_facts
from sargraph.vocabulary import SAR, SKOS

_PACKAGE = Path(__file__).parent.parent
_BUILT_BY = ("catalogue", "crosswalk", "query")
# A source is an edition or a passage in one. With these, a query can cite either in the same way.
_CITATIONS = f"""
    PREFIX sar: <{SAR}> PREFIX skos: <{SKOS}>
    INSERT {{ ?source sar:citation ?citation }}
    WHERE {{
        VALUES ?kind {{ sar:Edition sar:Passage }}
        ?source a ?kind ; skos:prefLabel ?label .
        OPTIONAL {{ ?source sar:inEdition/skos:prefLabel ?edition }}
        BIND (COALESCE(CONCAT(STR(?edition), ", ", STR(?label)), STR(?label)) AS ?citation)
    }}
"""


def knowledge_graph(catalogue: Catalogue) -> bytes:
    """N-Triples of the reasoned ontology, the criteria as shapes and as plain facts, and the crosswalks."""
    code = [path.read_bytes() for name in _BUILT_BY for path in sorted((_PACKAGE / name).glob("*.py"))]
    key = fingerprint([catalogue.fingerprint.encode(), *code])
    return cached("knowledge", key, lambda: _build(catalogue))


def _build(catalogue: Catalogue) -> bytes:
    from sargraph.crosswalk.graphs.mapping_triples import mapping_triples
    from sargraph.crosswalk.graphs.reasoned_ontology import reasoned_ontology

    shapes = [file.content for file in criteria_files()]  # a profile's come with the reasoned ontology
    facts = [criteria_facts(catalogue).encode(), mapping_triples(catalogue)]
    store = Store()
    for document in (reasoned_ontology(catalogue), *shapes, *facts):
        store.load(document, RdfFormat.TURTLE)  # with blank nodes of its own
    store.update(_CITATIONS)
    return store.dump(format=RdfFormat.N_TRIPLES, from_graph=DefaultGraph()) or b""
