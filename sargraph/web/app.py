"""Puts the server together."""

import asyncio
import logging
import mimetypes
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from pathlib import Path
from typing import Any

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.staticfiles import StaticFiles
from fastapi_offline import FastAPIOffline
from starlette.exceptions import HTTPException

from sargraph.errors import InputError
from sargraph.registry.database import StorageError
from sargraph.web import pages, problems, rest
from sargraph.web.access import rank_of
from sargraph.web.middleware import CorsForReads, HeadAsGet, HttpsBehindProxy, ProtectiveHeaders
from sargraph.web.pages.rendering import error_page
from sargraph.web.parameters import API, KNOWN_PARAMETERS_ONLY
from sargraph.web.rest import queries
from sargraph.web.settings import Settings
from sargraph.web.site import CurrentSite, Site
from sargraph.web.sparql import protocol
from sargraph.web.sparql.worker import Facts
from sargraph.web.traffic import Bounds, Rank

_PROBLEM: dict[int | str, dict[str, Any]] = {
    "default": {
        "description": "A problem",
        "content": {problems.MEDIA_TYPE: {"schema": problems.Problem.model_json_schema()}},
    }
}
_ABOUT = """Types search and rescue teams. Anyone may read the standards, check a file and see team-level
results. Writes, and anything about a stored person, need the server's token or that unit's key.
SPARQL is at `/sparql`."""


def create_app(settings: Settings) -> FastAPI:
    current = CurrentSite(settings)

    @asynccontextmanager
    async def lifespan(_: FastAPI) -> AsyncIterator[None]:
        warming = asyncio.create_task(_warm(current.site))
        yield
        warming.cancel()
        current.site.close()

    app = FastAPIOffline(
        title="sargraph", version="1", description=_ABOUT, docs_url=None, redoc_url=None, lifespan=lifespan
    )
    app.state.current = current
    app.include_router(protocol.router)
    for router in rest.ROUTERS:
        checked = [] if router is queries.router else [KNOWN_PARAMETERS_ONLY]  # a query checks its own
        app.include_router(router, prefix=API, responses=_PROBLEM, dependencies=checked)
    for router in pages.ROUTERS:
        app.include_router(router, include_in_schema=False)
    for media_type, suffix in ("text/javascript", ".js"), ("text/css", ".css"):
        mimetypes.add_type(media_type, suffix)  # a Windows registry may call them plain text
    app.mount("/static", StaticFiles(directory=Path(__file__).with_name("static")))
    for kind in (InputError, HTTPException, RequestValidationError):
        app.add_exception_handler(kind, _on_error)
    app.add_middleware(Bounds, settings.limits, current.traffic, rank_of, _on_error)
    app.add_middleware(CorsForReads)
    app.add_middleware(ProtectiveHeaders)
    app.add_middleware(HeadAsGet)
    app.add_middleware(HttpsBehindProxy)
    return app


async def _warm(site: Site) -> None:
    """Start the worker, and load the teams ahead of the first query as soon as it has assessed them."""
    site.worker.wake()
    while not ((upkeep := site.worker.upkeep) and upkeep.progress.assessed >= 0):
        await asyncio.sleep(0.2)
    site.pools[Rank.PUBLIC].warm(Facts(upkeep.context))


async def _on_error(request: Request, raised: Exception) -> Response:
    if isinstance(raised, StorageError):
        logging.getLogger(__name__).error("%s", raised)
    error = problems.as_input_error(raised)
    return error_page(request, error) if problems.wants_page(request) else problems.problem_response(error)
