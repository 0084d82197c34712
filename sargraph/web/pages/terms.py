"""A page for each term, which also serves its RDF, and an index of them."""

import re
from contextlib import suppress

from fastapi import APIRouter, Request, Response
from pyoxigraph import NamedNode, Quad

from sargraph import vocabulary as v
from sargraph.catalogue.finding import defined_in
from sargraph.query.running import GRAPH_FORMATS
from sargraph.query.term_index import entries_in, found_in, grouped
from sargraph.query.term_view import description_of, view_of
from sargraph.web.downloads import graph_response, wanted_format
from sargraph.web.pages.rendering import page
from sargraph.web.problems import HttpError
from sargraph.web.site import Site, ThisSite

router = APIRouter()

_MOST_REFERENCES = 60
_MOST_FOUND = 100


@router.get("/terms/{local:path}")
def term(
    request: Request, site: ThisSite, local: str, iri: str = "", format: str = "", q: str = ""
) -> Response:
    """Return a term or an index of terms, as a page or as RDF.

    `format` stands in for the Accept header, which a link cannot set. `q` searches the index.
    """
    name = format if format in GRAPH_FORMATS else wanted_format(request, *GRAPH_FORMATS, "html")
    is_namespace = not iri and v.BASE + local in (
        v.BASE,
        *site.catalogue.prefixes.values(),
        f"{v.BASE}scheme/",
    )
    if q or (is_namespace and name == "html"):
        response = _index(request, site, v.BASE + local if local else "", q)
    elif not (quads := _described(site, iri or v.BASE + local, is_namespace and local != "")):
        raise HttpError(404, "there is no such term", "The index at /terms/ lists them.")
    elif name != "html":
        response = graph_response(quads, name, site.catalogue.prefixes)
        stem = "-".join(re.findall("[A-Za-z0-9]+", (iri or local).removeprefix(v.BASE))) or "sargraph"
        file_name = f"{stem[:80]}.{GRAPH_FORMATS[name].file_extension}"
        response.headers["Content-Disposition"] = f'inline; filename="{file_name}"'
    else:
        view = view_of(site.knowledge, NamedNode(iri or v.BASE + local))
        criteria_set = site.catalogue.sets.get(view.iri)
        defines = [] if criteria_set else defined_in(view.iri, site.catalogue)
        values = {"term": view, "criteria_set": criteria_set, "defines": defines, "most": _MOST_REFERENCES}
        response = page(request, "term.html", **values)
    response.headers["Vary"] = "Accept"
    return response


def _described(site: Site, iri: str, is_namespace: bool) -> list[Quad]:
    iris = [entry.iri for entry in entries_in(site.knowledge, iri)] if is_namespace else [iri]
    with suppress(ValueError):
        return [quad for term in iris for quad in description_of(site.knowledge, NamedNode(term))]
    return []


def _index(request: Request, site: Site, namespace: str, words: str) -> Response:
    entries = entries_in(site.knowledge, namespace)
    found = found_in(entries, words, site.catalogue) if words.strip() else None
    values = {"namespace": namespace, "words": words, "found": found, "groups": grouped(entries)}
    return page(request, "terms.html", most=_MOST_FOUND, base=v.BASE, **values)
