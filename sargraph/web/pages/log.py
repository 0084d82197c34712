"""The log of who did what."""

from typing import Annotated

from fastapi import APIRouter, Query, Request, Response

from sargraph.registry.log import events
from sargraph.web.access import NEEDS_TOKEN
from sargraph.web.pages.rendering import page
from sargraph.web.site import ThisSite

router = APIRouter()

_PAGE_SIZE = 100


@router.get("/log", dependencies=[NEEDS_TOKEN])
def log(request: Request, site: ThisSite, offset: Annotated[int, Query(ge=0, le=10**9)] = 0) -> Response:
    with site.registry() as registry:
        found = events(registry, _PAGE_SIZE + 1, offset)  # one more tells whether a page follows
    values = {"events": found[:_PAGE_SIZE], "total": offset + len(found)}
    return page(request, "registry/log.html", **values, offset=offset, page_size=_PAGE_SIZE)
