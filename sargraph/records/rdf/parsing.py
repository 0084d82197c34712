"""Triples from a text or from an `rdflib.Graph`. Named graphs are merged."""

import re
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias

import pyoxigraph

from sargraph import vocabulary as v
from sargraph.errors import InputError, Place
from sargraph.records.formats import RECORD_FORMATS
from sargraph.records.rdf.guards import safe_json_ld, safe_turtle, safe_xml

if TYPE_CHECKING:
    import rdflib


class Literal(NamedTuple):
    text: str
    datatype: str
    language: str | None = None


# An IRI, a blank node as "_:label", or a literal.
Object: TypeAlias = str | Literal
Triple: TypeAlias = tuple[str, str, Object]


_GUARDS = {"jsonld": safe_json_ld, "rdfxml": safe_xml}  # the other syntaxes are Turtle's relatives
_WIDEST = ("turtle", "trig", "nquads")
_POSITION = re.compile(r"^Parser error (?:at|between) line .*?: ")


def oxigraph_format(syntax: str) -> pyoxigraph.RdfFormat:
    found = pyoxigraph.RdfFormat.from_media_type(RECORD_FORMATS[syntax].media_types[0])
    assert found is not None
    return found


def parsed_triples(text: str, syntax: str, file: str) -> list[Triple]:
    """Return a text's triples. Turtle's relatives start alike, so one that fails is tried as the widest."""
    if not text.strip():
        return []
    errors = []
    for tried in dict.fromkeys([syntax, *(() if syntax in _GUARDS else _WIDEST)]):
        try:
            return list(_parsed(text, tried, file))
        except InputError as error:
            errors.append(error)
    raise max(errors, key=lambda error: error.place.line or 0)


def _parsed(text: str, syntax: str, file: str) -> Iterator[Triple]:
    rdf_format, made_safe = oxigraph_format(syntax), _GUARDS.get(syntax, safe_turtle)
    # Strict JSON-LD silently drops whatever has a faulty IRI, such as a member whose @id holds a space.
    lenient = syntax == "jsonld"
    try:
        for quad in pyoxigraph.parse(
            made_safe(text, file), rdf_format, base_iri=v.TEAM_BASE, lenient=lenient
        ):
            yield _key(quad.subject), quad.predicate.value, _object(quad.object)
    except SyntaxError as error:
        line = None if syntax == "jsonld" else error.lineno  # JSON-LD is parsed from a rewritten text
        cause = f"this is not valid {rdf_format.name}: {_POSITION.sub('', error.msg)[:200]}"
        raise InputError(cause, Place(file, line)) from None
    except MemoryError:  # how the parser refuses a token that outgrows its buffer
        raise InputError("this has a name or value that is too long to read", Place(file)) from None


def _object(term: object) -> Object:
    if isinstance(term, pyoxigraph.Literal):
        return Literal(term.value, term.datatype.value, term.language)
    return _key(term)


def _key(term: object) -> str:
    return term.value if isinstance(term, pyoxigraph.NamedNode) else str(term)


def rdflib_triples(graph: "rdflib.Graph") -> Iterator[Triple]:
    import rdflib

    def key(term: Any) -> str:
        return f"_:{term}" if isinstance(term, rdflib.BNode) else str(term)

    for subject, predicate, term, *_ in graph.quads() if isinstance(graph, rdflib.Dataset) else graph:
        if isinstance(term, rdflib.Literal):
            datatype = str(term.datatype or v.XSD + "string")
            yield key(subject), str(predicate), Literal(str(term), datatype, term.language)
        else:
            yield key(subject), str(predicate), key(term)
