"""Renders a page inside the site's frame."""

from http import HTTPStatus
from pathlib import Path
from urllib.parse import quote, urlencode

from fastapi import Request
from fastapi.responses import HTMLResponse

from sargraph import vocabulary as v
from sargraph.catalogue.description import requirement_of
from sargraph.errors import InputError, causes_of
from sargraph.query.criteria_facts import terms_asked
from sargraph.reports.html import environment
from sargraph.web.problems import StillAssessingError, headers_of, status_of


def term_url(iri: str) -> str:
    """Return a term's address. The project's own IRIs keep their path, so that w3id.org could point here."""
    local = iri.removeprefix(v.BASE)
    is_plain = local != iri and local != "" and quote(local) == local
    return f"/terms/{local}" if is_plain else f"/terms/?{urlencode({'iri': iri})}"


def team_url(team_id: str) -> str:
    return f"/teams/{quote(team_id, safe='')}"


_PAGES = environment(Path(__file__).parent.with_name("templates"))
_PAGES.filters.update(
    term_url=term_url, team_url=team_url, resource_type=lambda id_, catalogue: catalogue.types[id_]
)
_PAGES.globals.update(requirement_of=requirement_of, terms_asked=terms_asked)


def page(request: Request, template: str, status: int = 200, /, **values: object) -> HTMLResponse:
    catalogue = request.app.state.current.site.catalogue
    frame = {"path": request.scope["path"], "viewer": request.state.viewer, "catalogue": catalogue}
    return HTMLResponse(_PAGES.get_template(f"pages/{template}").render(frame | values), status)


def error_page(request: Request, error: InputError) -> HTMLResponse:
    status = status_of(error)
    title = "That could not be used" if status == 422 else HTTPStatus(status).phrase
    template = "registry/assessing.html" if isinstance(error, StillAssessingError) else "error.html"
    response = page(request, template, status, status=status, title=title, errors=causes_of(error))
    response.headers.update(headers_of(error) or {})
    return response
