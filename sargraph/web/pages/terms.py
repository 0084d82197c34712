"""A page for each term, which also serves its RDF."""

from collections.abc import Iterable
from contextlib import suppress
from typing import NamedTuple

from fastapi import APIRouter, Request, Response
from pyoxigraph import BlankNode, Literal, NamedNode, Quad, Store

from sargraph import vocabulary as v
from sargraph.catalogue.description import requirement_of
from sargraph.query.running import GRAPH_FORMATS
from sargraph.web.pages.rendering import page
from sargraph.web.problems import HttpError
from sargraph.web.rdf import graph_response, wanted_format
from sargraph.web.site import ThisSite

router = APIRouter()

_LABELS = (NamedNode(v.SKOS + "prefLabel"), NamedNode(v.RDFS + "label"))
_DEFINITION = NamedNode(v.SKOS + "definition")
_CRITERION_OF = NamedNode(v.SAR + "criterionOf")
_MOST_REFERENCES = 60


class _Shown(NamedTuple):
    text: str
    iri: str | None  # set if it has a page


@router.get("/terms/{local:path}")
def term(request: Request, site: ThisSite, local: str, iri: str = "", format: str = "") -> Response:
    """`format` stands in for the Accept header, which a link cannot set."""
    store, quads = site.knowledge, []
    with suppress(ValueError):
        node = NamedNode(iri or v.BASE + local)
        quads = _description(store, node)
    if not quads:
        raise HttpError(404, "there is no such term")
    name = format if format in GRAPH_FORMATS else wanted_format(request, *GRAPH_FORMATS, "html")
    if name != "html":
        return graph_response(quads, name, site.catalogue.prefixes)
    own = [quad for quad in quads if quad.subject == node and quad.predicate not in (*_LABELS, _DEFINITION)]
    incoming = store.quads_for_pattern(None, None, node)
    response = page(
        request,
        "term.html",
        iri=node.value,
        label=_shown(store, node).text,
        definition=_text(store, node, [_DEFINITION]),
        statements=_grouped(store, ((quad.predicate, quad.object) for quad in own)),
        references=_grouped(store, ((quad.predicate, quad.subject) for quad in incoming)),
        most=_MOST_REFERENCES,
        criteria_set=site.catalogue.sets.get(node.value),
        requirement_of=requirement_of,
    )
    response.headers["Vary"] = "Accept"
    return response


def _description(store: Store, node: NamedNode) -> list[Quad]:
    """Its statements, and those of the blank nodes that they lead to."""
    subjects: list[NamedNode | BlankNode] = [node]
    quads = []
    for subject in subjects:
        for quad in store.quads_for_pattern(subject, None, None):
            quads.append(Quad(quad.subject, quad.predicate, quad.object))
            if isinstance(quad.object, BlankNode) and quad.object not in subjects:
                subjects.append(quad.object)
    return quads


def _grouped(store: Store, pairs: Iterable[tuple[NamedNode, object]]) -> list[tuple[_Shown, list[_Shown]]]:
    groups: dict[NamedNode, set[_Shown]] = {}
    for predicate, value in pairs:
        if isinstance(value, NamedNode | Literal):
            groups.setdefault(predicate, set()).add(_with_owner(store, value))
    shown = [(_shown(store, each), sorted(values, key=_in_order)) for each, values in groups.items()]
    return sorted(shown, key=lambda group: _in_order(group[0]))


def _in_order(shown: _Shown) -> tuple[str, str]:
    return shown.text.casefold(), shown.iri or ""


def _with_owner(store: Store, value: NamedNode | Literal) -> _Shown:
    """Many criteria share a label, so each is shown with its type."""
    shown = _shown(store, value)
    quads = store.quads_for_pattern(value, _CRITERION_OF, None) if isinstance(value, NamedNode) else ()
    owners = sorted(_shown(store, each.object).text for each in quads if isinstance(each.object, NamedNode))
    return shown._replace(text=f"{shown.text} ({owners[0]})") if owners else shown


def _shown(store: Store, value: NamedNode | Literal) -> _Shown:
    if isinstance(value, Literal):
        return _Shown(value.value, None)
    label = _text(store, value, _LABELS)
    return _Shown(label or value.value.replace("#", "/").rpartition("/")[2], value.value if label else None)


def _text(store: Store, node: NamedNode, properties: Iterable[NamedNode]) -> str:
    values = (quad.object for each in properties for quad in store.quads_for_pattern(node, each, None))
    return next((value.value for value in values if isinstance(value, Literal)), "")
