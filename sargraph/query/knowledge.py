"""The knowledge graph: all that is known before any team is."""

from collections.abc import Iterable
from pathlib import Path

import pyoxigraph

from sargraph.cache import cached, fingerprint
from sargraph.catalogue import Catalogue
from sargraph.catalogue.files import criteria_files, ontology_files
from sargraph.query.criteria_facts import criteria_facts

_PACKAGE = Path(__file__).parent.parent
_BUILT_BY = ("catalogue", "crosswalk", "query")


def knowledge_graph(catalogue: Catalogue) -> bytes:
    """N-Triples of the reasoned ontology, the criteria as shapes and as plain facts, and the crosswalks."""
    code = [path.read_bytes() for name in _BUILT_BY for path in sorted((_PACKAGE / name).glob("*.py"))]
    key = fingerprint([catalogue.fingerprint.encode(), *code])
    return cached("knowledge", key, lambda: _build(catalogue))


def _build(catalogue: Catalogue) -> bytes:
    files = (*ontology_files(), *criteria_files(), *catalogue.profile_files)
    return _merged([*(file.content for file in files), criteria_facts(catalogue).encode()])


def _merged(documents: Iterable[bytes]) -> bytes:
    """One line for each distinct triple. No two documents share a blank node."""
    triples = (
        quad.triple
        for document in documents
        for quad in pyoxigraph.parse(
            document.removeprefix(b"\xef\xbb\xbf"), pyoxigraph.RdfFormat.TURTLE, rename_blank_nodes=True
        )
    )
    return pyoxigraph.serialize(dict.fromkeys(triples), format=pyoxigraph.RdfFormat.N_TRIPLES) or b""
