"""The /sparql endpoint, and its service description."""

import re
from collections.abc import Mapping
from urllib.parse import parse_qs

from fastapi import APIRouter, Request, Response
from fastapi.responses import RedirectResponse
from pyoxigraph import Quad, RdfFormat, parse

from sargraph.query.running import GRAPH_FORMATS, TABLE_FORMATS, Query
from sargraph.query.vocabulary import KNOWLEDGE_GRAPH
from sargraph.vocabulary import RDF
from sargraph.web.access import ThisViewer, Viewer
from sargraph.web.downloads import graph_response, wanted_format
from sargraph.web.problems import HttpError
from sargraph.web.site import Site, ThisSite
from sargraph.web.sparql.worker import Facts, Job
from sargraph.web.uploads import media_type_of
from sargraph.web.waiting import waiter_for

router = APIRouter(include_in_schema=False)

_FORM = "application/x-www-form-urlencoded"
_DIRECT = "application/sparql-query"
_READ_ONLY = "this endpoint is read-only, and runs no update"
# Neither names a graph. The second is what an rdflib Dataset calls its default graph.
_NO_GRAPH = ("", "urn:x-rdflib:default")
# XML cannot hold these even as escapes, so one in a stored name would spoil every client's results.
_NOT_XML = re.compile(rb"[\x00-\x08\x0b\x0c\x0e-\x1f]|\xef\xbf[\xbe\xbf]")


@router.api_route("/sparql", methods=["GET", "HEAD", "POST"])
@router.api_route("/sparql/", methods=["GET", "HEAD", "POST"])
async def sparql(request: Request, site: ThisSite, viewer: ThisViewer) -> Response:
    if request.method != "POST" and not request.scope["query_string"]:
        return _description(request, site)
    parameters = _parameters(request.scope["query_string"])
    if request.method == "POST":
        for name, values in _posted(request, await request.body()).items():
            parameters.setdefault(name, []).extend(values)
    return await answered(_query(parameters, site), request.headers.get("accept"), site, viewer)


async def answered(query: Query, accept: str | None, site: Site, viewer: Viewer) -> Response:
    upkeep = await (await waiter_for(site)).for_verdicts()
    unsaved = tuple(
        (team_id, verdict.public_facts + verdict.personal_facts * viewer.sees_people_of(verdict.unit))
        for team_id, verdict in upkeep.unsaved.items()
    )
    answer = await site.pools[viewer.rank].run(
        Job(query, accept, Facts(upkeep.context, unsaved), viewer.unit)
    )
    is_xml = answer.media_type.endswith("xml")
    content = _NOT_XML.sub("\N{REPLACEMENT CHARACTER}".encode(), answer.content) if is_xml else answer.content
    return Response(content, media_type=answer.media_type, headers={"Vary": "Accept"})


def _description(request: Request, site: Site) -> Response:
    name = wanted_format(request, *GRAPH_FORMATS, "html")
    if name == "html":
        return RedirectResponse("/query", 303)
    try:
        description = _service_description(str(request.url))
    except (SyntaxError, ValueError):
        raise HttpError(400, "the Host header does not give an address") from None
    return graph_response(description, name, site.catalogue.prefixes)


def _parameters(encoded: bytes) -> dict[str, list[str]]:
    try:
        return parse_qs(encoded.decode(), keep_blank_values=True, errors="strict")
    except UnicodeDecodeError:
        raise HttpError(400, "the parameters are not UTF-8") from None


def _posted(request: Request, body: bytes) -> dict[str, list[str]]:
    media_type = media_type_of(request)
    if media_type == _FORM:
        return _parameters(body)
    if media_type == "application/sparql-update":
        raise HttpError(400, _READ_ONLY)
    if media_type != _DIRECT:
        raise HttpError(415, "the Content-Type is not one for a query", f"Use {_DIRECT} or {_FORM}.")
    try:
        return {"query": [body.decode()]}
    except UnicodeDecodeError:
        raise HttpError(400, "the query is not UTF-8") from None


def _query(parameters: Mapping[str, list[str]], site: Site) -> Query:
    """Return a request's query. Other parameters are ignored, since clients add some, like `format`."""
    if "update" in parameters:
        raise HttpError(400, _READ_ONLY)
    texts = parameters.get("query", [])
    if len(texts) != 1 or not texts[0].strip():
        raise HttpError(400, "a request needs exactly one query")
    if len(texts[0]) > site.limits.query_characters:
        raise HttpError(413, f"the query is longer than {site.limits.query_characters:,} characters")
    default, named = (
        tuple(iri for iri in parameters.get(name, ()) if iri not in _NO_GRAPH)
        for name in ("default-graph-uri", "named-graph-uri")
    )
    text = texts[0].removeprefix("\N{BYTE ORDER MARK}")  # as from a file that Notepad saved
    return Query(
        text, prefixes={"rdf": RDF, **site.catalogue.prefixes}, default_graphs=default, named_graphs=named
    )


def _service_description(endpoint: str) -> list[Quad]:
    iris = [kind.iri for kind in TABLE_FORMATS.values()] + [kind.iri for kind in GRAPH_FORMATS.values()]
    formats = ", ".join(f"<{iri}>" for iri in iris)
    turtle = f"""
        @prefix sd: <http://www.w3.org/ns/sparql-service-description#> .
        <> a sd:Service ; sd:endpoint <> ;
            sd:supportedLanguage sd:SPARQL11Query ; sd:resultFormat {formats} ;
            sd:feature sd:UnionDefaultGraph ;
            sd:defaultDataset [ a sd:Dataset ; sd:defaultGraph [ a sd:Graph ] ;
                sd:namedGraph [ a sd:NamedGraph ; sd:name <{KNOWLEDGE_GRAPH}> ] ] .
    """
    return list(parse(turtle, RdfFormat.TURTLE, base_iri=endpoint))
