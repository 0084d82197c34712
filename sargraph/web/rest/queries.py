"""Lists and runs the saved queries."""

import json
from typing import Any

from fastapi import APIRouter, Request, Response
from fastapi.concurrency import run_in_threadpool

from sargraph.query.running import TABLE_FORMATS
from sargraph.query.saved import SavedQuery, saved_queries, saved_query
from sargraph.reports.query.text import results_csv
from sargraph.web.access import ThisViewer, token_needed
from sargraph.web.negotiation import MEDIA_TYPES, choose_format
from sargraph.web.parameters import found_or_404
from sargraph.web.site import ThisSite
from sargraph.web.sparql.protocol import answered

router = APIRouter(prefix="/queries", tags=["Queries"])

_RESULTS: dict[str, Any] = {
    "content": {MEDIA_TYPES[name][0]: {} for name in ("json", "xml", "csv", "tsv", "turtle")}
}


@router.get("")
def list_queries() -> list[SavedQuery]:
    """Each saved query, with its parameters and its SPARQL."""
    return list(saved_queries().values())


async def run_saved_query(name: str, request: Request, site: ThisSite, viewer: ThisViewer) -> Response:
    """Run a saved query. Give its parameters in the query string, and choose the format with Accept.

    CSV is for spreadsheets: it has a byte-order mark, and an apostrophe before text that would run as a
    formula. `/sparql` gives every value exactly.
    """
    with found_or_404():
        saved = saved_query(name)
    if saved.needs == "people" and viewer.is_public:
        raise token_needed()
    query = saved.bind(request.query_params, site.catalogue, site.evaluator().as_of)
    accept = request.headers.get("accept")
    if choose_format(accept, TABLE_FORMATS) != "csv":
        return await answered(query, accept, site, viewer)
    exact = await answered(query, MEDIA_TYPES["json"][0], site, viewer)
    table = await run_in_threadpool(lambda: results_csv(json.loads(bytes(exact.body))))
    headers = {"Vary": "Accept", "Content-Disposition": f'attachment; filename="{saved.name}.csv"'}
    return Response(table.encode("utf-8-sig"), media_type=MEDIA_TYPES["csv"][0], headers=headers)


def _add_route(saved: SavedQuery) -> None:
    """Give a query a route of its own, so that OpenAPI and `/docs` have a field for each parameter."""

    async def run(request: Request, site: ThisSite, viewer: ThisViewer) -> Response:
        return await run_saved_query(saved.name, request, site, viewer)

    fields = [
        {
            "name": parameter.name,
            "in": "query",
            "description": parameter.description,
            "schema": {"type": "string", "default": parameter.default},
        }
        for parameter in saved.parameters
    ]
    router.get(
        f"/{saved.name}",
        name=saved.name,
        summary=saved.question,
        description=saved.description,
        response_class=Response,
        responses={200: _RESULTS},
        openapi_extra={"parameters": fields},
    )(run)


for _saved in saved_queries().values():
    if _saved.parameters:
        _add_route(_saved)
router.get("/{name}", response_class=Response, responses={200: _RESULTS})(run_saved_query)
