"""Lists and runs the saved queries."""

from typing import Any

from fastapi import APIRouter, Request, Response

from sargraph.query.saved import SavedQuery, saved_queries, saved_query
from sargraph.web.access import ThisViewer, token_needed
from sargraph.web.negotiation import MEDIA_TYPES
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


@router.get("/{name}", response_class=Response, responses={200: _RESULTS})
async def run_saved_query(name: str, request: Request, site: ThisSite, viewer: ThisViewer) -> Response:
    """Run a saved query. Give its parameters in the query string, and choose the format with Accept."""
    with found_or_404():
        saved = saved_query(name)
    if saved.needs == "people" and viewer.is_public:
        raise token_needed()
    query = saved.bind(request.query_params, site.catalogue, site.judge().as_of)
    return await answered(query, request.headers.get("accept"), site, viewer)
