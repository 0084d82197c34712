"""The SPARQL editor."""

from fastapi import APIRouter, Request, Response

from sargraph.query.saved import saved_queries
from sargraph.web.pages.rendering import page

router = APIRouter()


@router.get("/query")
def editor(request: Request) -> Response:
    return page(request, "editor.html", queries=saved_queries().values())
