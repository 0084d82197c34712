"""The coordinator makes and revokes the units' keys, and reads the log of who did what."""

from fastapi import APIRouter, Request, Response
from fastapi.responses import RedirectResponse

from sargraph.errors import InputError
from sargraph.registry import Registry
from sargraph.registry.identity import organizations
from sargraph.registry.keys import NewKey, add_key, revoke_key, unit_keys
from sargraph.registry.log import events
from sargraph.web.access import COORDINATOR_WRITES, NEEDS_TOKEN
from sargraph.web.pages.rendering import page
from sargraph.web.parameters import FormText, Offset
from sargraph.web.problems import as_input_error, status_of
from sargraph.web.site import ThisRegistry

router = APIRouter()

_EVENTS_PER_PAGE = 100


@router.get("/keys", dependencies=[NEEDS_TOKEN])
def keys(request: Request, registry: ThisRegistry) -> Response:
    return _keys_page(request, registry)


@router.post("/keys", dependencies=COORDINATOR_WRITES)
def add(request: Request, registry: ThisRegistry, unit: FormText = "") -> Response:
    try:
        made = add_key(registry, unit)
    except InputError as raised:
        return _keys_page(request, registry, error=as_input_error(raised))
    return _keys_page(request, registry, made)


@router.post("/keys/revoke", dependencies=COORDINATOR_WRITES)
def revoke(registry: ThisRegistry, unit: FormText) -> Response:
    revoke_key(registry, unit)
    return RedirectResponse("/keys", 303)


def _keys_page(
    request: Request, registry: Registry, made: NewKey | None = None, error: InputError | None = None
) -> Response:
    values = {"keys": unit_keys(registry), "organizations": organizations(registry)}
    return page(request, "registry/keys.html", status_of(error), made=made, error=error, **values)


@router.get("/log", dependencies=[NEEDS_TOKEN])
def log(request: Request, registry: ThisRegistry, offset: Offset = 0) -> Response:
    found = events(registry, _EVENTS_PER_PAGE + 1, offset)  # one more tells whether a page follows
    values = {"events": found[:_EVENTS_PER_PAGE], "total": offset + len(found)}
    return page(request, "registry/log.html", **values, offset=offset, page_size=_EVENTS_PER_PAGE)
