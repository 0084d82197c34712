"""Writes team graphs in any RDF syntax."""

from collections.abc import Mapping

import pyoxigraph

from sargraph import vocabulary as v
from sargraph.records.formats import RdfFormat
from sargraph.records.rdf.parsing import SYNTAXES


def rewritten(turtle: str, syntax: RdfFormat, prefixes: Mapping[str, str]) -> str:
    used = {prefix: iri for prefix, iri in {**prefixes, "xsd": v.XSD}.items() if f"<{iri}" in turtle}
    triples = pyoxigraph.parse(turtle, pyoxigraph.RdfFormat.TURTLE)
    written = pyoxigraph.serialize(triples, format=SYNTAXES[syntax].rdf_format, prefixes=used) or b""
    return written.decode().rstrip("\n") + "\n"
