"""Assembles the standalone shapes of some types for one day."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from urllib.parse import quote

from sargraph import vocabulary as v
from sargraph.catalogue import Catalogue, CriteriaSet
from sargraph.errors import InputError
from sargraph.graph import literal
from sargraph.standalone.header import paragraphs, title
from sargraph.standalone.record_form import record_form
from sargraph.standalone.scope import InexpressibleError, Scope
from sargraph.standalone.team_conditions import shape
from sargraph.standalone.type_shapes import Check, TypeShapes

_BASE = v.BASE + "standalone/"
_PREFIXES = (
    f"@prefix sar: <{v.SAR}> . @prefix sh: <{v.SH}> . @prefix rdfs: <{v.RDFS}> ."
    f" @prefix owl: <{v.OWL}> . @prefix dcterms: <{v.DCTERMS}> .\n"
)


@dataclass(frozen=True)
class StandaloneShapes:
    header: tuple[str, ...]  # paragraphs, which the graph holds too
    documents: tuple[str, ...]  # Turtle


def standalone_shapes(types: Sequence[CriteriaSet], catalogue: Catalogue, day: date) -> StandaloneShapes:
    if not types:
        raise InputError(
            "standalone shapes are for a type", suggestion="Name one, as `sargraph types` lists them."
        )
    scope = Scope(catalogue, day)
    shapes = "".join(line for each in types for line in _shapes_of(each, scope))
    heading, body = title(types, day), paragraphs(types, scope.stricter)
    comment = "\n".join(body)
    about = (
        f"<{_BASE}{day}/{'+'.join(each.id for each in types)}> a owl:Ontology ;"
        f" rdfs:label {literal(heading)} ;"
        f" rdfs:comment {literal(comment)} ; dcterms:valid {literal(day)} ;"
        f" dcterms:subject {', '.join(f'<{each.iri}>' for each in types)} .\n"
    )
    documents = (_PREFIXES + each for each in (about, shapes, *record_form(scope)))
    return StandaloneShapes((heading, *body), tuple(documents))


def _shapes_of(resource_type: CriteriaSet, scope: Scope) -> Iterator[str]:
    try:
        checks = list(TypeShapes(resource_type, scope).checks())
    except InexpressibleError as reason:
        raise InputError(
            f"{resource_type.id} has no standalone shapes, because {reason}",
            suggestion="Use `sargraph check`, or `export shapes` with the graph that `export team` prepares.",
        ) from None
    for check in checks:
        name = (
            check.name or v.prefixed(check.criteria[0].iri, scope.catalogue.prefixes) or check.criteria[0].iri
        )
        iri = f"{_BASE}{scope.day}/{resource_type.id}/{quote(name.replace(':', '-'), safe='')}"
        criteria = dict.fromkeys(check.criteria)
        yield (
            f"<{iri}> a sh:NodeShape ; sh:targetClass sar:Team ;"
            f" dcterms:source {', '.join(f'<{each.iri}>' for each in criteria)} ;"
            f" dcterms:bibliographicCitation {', '.join(literal(str(each.source)) for each in criteria)} .\n"
        )
        yield from (f"<{iri}> {each} .\n" for each in _constraints(check, iri, scope))


def _constraints(check: Check, iri: str, scope: Scope) -> Iterator[str]:
    for number, query in enumerate(check.queries, 1):
        yield scope.sparql(query, check.message, f"{iri}/query-{number}")
    if check.constraints:  # under sh:node, pySHACL would add a result for each nested failure
        yield f"sh:message {literal(check.message)} ; sh:and ( {shape(check.constraints)} )"
