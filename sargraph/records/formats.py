"""The one table of the formats of records. Reading, `convert`, uploads and downloads all go by it.

It imports no codec until one is used, so a command pays only for the formats that it meets.
"""

from functools import cache
from importlib import import_module
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, TypeAlias

if TYPE_CHECKING:
    from sargraph.records.codecs import Codec


class RecordFormat(NamedTuple):
    label: str
    suffixes: tuple[str, ...]  # the usual one first
    media_types: tuple[str, ...]  # likewise
    codec: str  # the module and the class that read and write it
    is_written: bool = True

    @property
    def is_rdf(self) -> bool:
        return self.codec == _RDF


_YAML, _JSON = "sargraph.records.codecs:Yaml", "sargraph.records.codecs:Json"
_JSON_LINES, _RDF = "sargraph.records.codecs:JsonLines", "sargraph.records.rdf.codec:Rdf"

RECORD_FORMATS = {
    "yaml": RecordFormat(
        "YAML", (".yaml", ".yml"), ("application/yaml", "application/x-yaml", "text/yaml"), _YAML
    ),
    "json": RecordFormat("JSON", (".json",), ("application/json",), _JSON),
    "jsonl": RecordFormat(
        "JSON Lines", (".jsonl", ".ndjson"), ("application/jsonl", "application/x-ndjson"), _JSON_LINES
    ),
    "turtle": RecordFormat("RDF", (".ttl",), ("text/turtle",), _RDF),
    "trig": RecordFormat("RDF", (".trig",), ("application/trig",), _RDF, is_written=False),
    "ntriples": RecordFormat("RDF", (".nt",), ("application/n-triples",), _RDF),
    "nquads": RecordFormat("RDF", (".nq",), ("application/n-quads",), _RDF, is_written=False),
    "jsonld": RecordFormat("RDF", (".jsonld",), ("application/ld+json",), _RDF),
    "rdfxml": RecordFormat("RDF", (".rdf", ".owl", ".xml"), ("application/rdf+xml",), _RDF),
}

RDF_SYNTAXES = tuple(name for name, known in RECORD_FORMATS.items() if known.is_rdf)
RdfFormat: TypeAlias = Literal[RDF_SYNTAXES]  # type: ignore[valid-type]


@cache
def codec_of(format_name: str) -> "Codec[Any]":
    module, name = RECORD_FORMATS[format_name].codec.split(":")
    codec: Codec[Any] = getattr(import_module(module), name)(format_name)
    return codec
