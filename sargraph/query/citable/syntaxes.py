"""Writes RDF in any syntax, in an order that depends on its content alone."""

import re
from collections.abc import Iterable, Mapping

from pyoxigraph import DefaultGraph, Quad, serialize

from sargraph.errors import InputError
from sargraph.records.formats import RdfFormat
from sargraph.records.rdf.parsing import oxigraph_format

_NOT_XML = re.compile(rb"[\x00-\x08\x0b\x0c\x0e-\x1f]|\xef\xbf[\xbe\xbf]")


def written(quads: Iterable[Quad], syntax: RdfFormat, prefixes: Mapping[str, str]) -> bytes:
    """Return the quads in a syntax, or their union if it has no named graphs."""
    rdf_format = oxigraph_format(syntax)
    if not rdf_format.supports_datasets or syntax == "jsonld":  # few readers of JSON-LD look into a graph
        quads = (Quad(*quad.triple) for quad in quads)
    abbreviations = dict(sorted(prefixes.items())) if syntax != "jsonld" else None
    content = serialize(sorted(set(quads), key=_place), format=rdf_format, prefixes=abbreviations) or b""
    if syntax == "rdfxml" and _NOT_XML.search(content):
        raise InputError(
            "XML cannot hold the control character in one of the names", suggestion="Use Turtle."
        )
    return content.rstrip(b"\n") + b"\n"


def _place(quad: Quad) -> tuple[str, str, bool, str]:
    graph = "" if isinstance(quad.graph_name, DefaultGraph) else quad.graph_name.value
    subject = str(quad.subject).removesuffix(">")  # so that an IRI comes before those under it
    return graph, subject, not quad.predicate.value.endswith("#type"), str(quad)
