"""Reads and writes team graphs in any RDF syntax."""

import re
from collections.abc import Iterable, Sequence

import pyoxigraph

from sargraph import vocabulary as v
from sargraph.catalogue import Catalogue
from sargraph.documents.signatures import markup_of
from sargraph.errors import InputError
from sargraph.graph import to_turtle
from sargraph.records.accepting import about_team
from sargraph.records.codecs import Codec, Reading
from sargraph.records.model import SourcedRecord
from sargraph.records.rdf.owl_xml import asserted_triples
from sargraph.records.rdf.parsing import oxigraph_format, parsed_triples
from sargraph.records.rdf.teams import TeamTriples, teams_in
from sargraph.records.same_as_graph import all_links
from sargraph.records.team_graph import team_graph

_NOT_IN_XML = re.compile(r"\\[bfu]|[\ufffe\uffff]")  # as Turtle writes them


class Rdf(Codec[TeamTriples]):
    """Each team is written as Turtle, and the whole is then rewritten in the syntax that was asked for."""

    def split(self, text: str, file: str) -> Iterable[TeamTriples | InputError]:
        if self.format_name == "rdfxml" and markup_of(text.encode(errors="replace")) == "owl-xml":
            return teams_in(asserted_triples(text, file), file)
        return teams_in(parsed_triples(text, self.format_name, file), file)

    def read(self, entry: TeamTriples, file: str | None, catalogue: Catalogue, is_restoring: bool) -> Reading:
        from sargraph.records.rdf.conversion import record_of  # which loads a SHACL engine

        yield record_of(entry, file, catalogue)

    def write(self, sourced: SourcedRecord, catalogue: Catalogue) -> str:
        record = sourced.linked
        turtle = to_turtle(team_graph(record, catalogue), *all_links(record))
        if self.format_name == "rdfxml" and _NOT_IN_XML.search(turtle.replace("\\\\", "")):
            refusal = InputError("XML cannot hold the control character in one of its names")
            raise about_team(refusal, record.team)
        return turtle

    def join(self, parts: Sequence[str], catalogue: Catalogue) -> str:
        turtle, prefixes = "".join(parts), {**catalogue.prefixes, "xsd": v.XSD}
        used = {prefix: iri for prefix, iri in prefixes.items() if f"<{iri}" in turtle}
        triples = pyoxigraph.parse(turtle, pyoxigraph.RdfFormat.TURTLE)
        written = pyoxigraph.serialize(triples, format=oxigraph_format(self.format_name), prefixes=used)
        return (written or b"").decode().rstrip("\n") + "\n"
