"""The coordinator makes and revokes the units' keys."""

from typing import Annotated

from fastapi import APIRouter, Form, Request, Response
from fastapi.responses import RedirectResponse

from sargraph.errors import InputError
from sargraph.registry.identity import organizations
from sargraph.registry.keys import NewKey, add_key, revoke_key, unit_keys
from sargraph.web.access import COORDINATOR_WRITES, NEEDS_TOKEN
from sargraph.web.pages.rendering import page
from sargraph.web.problems import as_input_error, status_of
from sargraph.web.site import Site, ThisSite

router = APIRouter(prefix="/keys")

Unit = Annotated[str, Form()]


@router.get("", dependencies=[NEEDS_TOKEN])
def keys(request: Request, site: ThisSite) -> Response:
    return _page(request, site)


@router.post("", dependencies=COORDINATOR_WRITES)
def add(request: Request, site: ThisSite, unit: Unit = "") -> Response:
    try:
        with site.registry() as registry:
            made = add_key(registry, unit)
    except InputError as raised:
        return _page(request, site, error=as_input_error(raised))
    return _page(request, site, made)


@router.post("/revoke", dependencies=COORDINATOR_WRITES)
def revoke(site: ThisSite, unit: Unit) -> Response:
    with site.registry() as registry:
        revoke_key(registry, unit)
    return RedirectResponse("/keys", 303)


def _page(
    request: Request, site: Site, made: NewKey | None = None, error: InputError | None = None
) -> Response:
    with site.registry() as registry:
        values = {"keys": unit_keys(registry), "organizations": organizations(registry)}
    response = page(request, "registry/keys.html", made=made, error=error, **values)
    response.status_code = status_of(error) if error else 200
    return response
