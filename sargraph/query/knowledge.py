"""The knowledge graph: all that is known before any team is."""

import sys
from functools import cache

from pyoxigraph import Quad, QueryTriples, Store

from sargraph.cache import cached
from sargraph.catalogue import Catalogue
from sargraph.catalogue.files import criteria_files
from sargraph.query.citable.ontology import derived_annotations
from sargraph.query.citable.triples import n_triples, stable_triples
from sargraph.query.criteria_facts import criteria_facts
from sargraph.vocabulary import SAR, SKOS

# A source is an edition or a passage in one. With these, a query can cite either in the same way.
_CITATIONS = f"""
    PREFIX sar: <{SAR}> PREFIX skos: <{SKOS}>
    CONSTRUCT {{ ?source sar:citation ?citation }}
    WHERE {{
        VALUES ?kind {{ sar:Edition sar:Passage }}
        ?source a ?kind ; skos:prefLabel ?label .
        OPTIONAL {{ ?source sar:inEdition/skos:prefLabel ?edition }}
        BIND (COALESCE(CONCAT(STR(?edition), ", ", STR(?label)), STR(?label)) AS ?citation)
    }}
"""

# A designation must stand whole: 1910.1030 is not 1910.103.
_MENTIONS = f"""
    PREFIX sar: <{SAR}> PREFIX skos: <{SKOS}>
    CONSTRUCT {{ ?term sar:mentions ?document }}
    WHERE {{
        {{ SELECT ?term (GROUP_CONCAT(STR(?name); SEPARATOR="; ") AS ?text)
           WHERE {{ ?term a sar:Term ; skos:prefLabel|skos:altLabel|skos:definition ?name }} GROUP BY ?term }}
        ?document sar:designation ?designation .
        FILTER (CONTAINS(?text, ?designation) && !REGEX(STRAFTER(?text, ?designation), "^[0-9]"))
    }}
"""

_SEARCH_TEXTS = f"""
    PREFIX sar: <{SAR}> PREFIX skos: <{SKOS}>
    CONSTRUCT {{ ?work sar:searchText ?text }}
    WHERE {{
        {{ ?work a sar:Capability }} UNION {{ ?work a sar:Discipline }}
        ?work skos:prefLabel|skos:altLabel|skos:definition ?name .
        BIND (REPLACE(LCASE(CONCAT(" ", STR(?name))), "-", " ") AS ?text)
    }}
"""


def knowledge_graph(catalogue: Catalogue) -> bytes:
    """Return N-Triples of the reasoned ontology, the criteria as shapes and as facts, and the crosswalks.

    The same standards always give the same bytes.
    """
    return cached("knowledge", catalogue.fingerprint, lambda: _build(catalogue))


@cache
def announce_build() -> None:
    """Explain the pause, once, to someone who is watching. A log or a pipe is left clean."""
    if sys.stderr and sys.stderr.isatty():
        notice = "Building the knowledge graph. It takes a few seconds, and is kept for next time."
        print(notice, file=sys.stderr)


def _build(catalogue: Catalogue) -> bytes:
    from sargraph.crosswalk.mapping_triples import mapping_triples
    from sargraph.query.reasoning import reasoned_ontology

    announce_build()
    shapes = [file.content for file in criteria_files()]  # a profile's come with the reasoned ontology
    facts = [derived_annotations(catalogue), criteria_facts(catalogue).encode(), mapping_triples(catalogue)]
    triples, store = stable_triples([reasoned_ontology(catalogue), *shapes, *facts]), Store()
    store.extend(Quad(*triple) for triple in triples)
    for rule in (_CITATIONS, _MENTIONS, _SEARCH_TEXTS):
        derived = store.query(rule)
        assert isinstance(derived, QueryTriples)
        triples = [*triples, *derived]
    return n_triples(triples)
