"""Swagger UI, inside the site's frame."""

from fastapi import APIRouter, Request, Response

from sargraph.web.pages.rendering import page

router = APIRouter()


@router.get("/docs")
def api_docs(request: Request) -> Response:
    return page(request, "api_docs.html")
