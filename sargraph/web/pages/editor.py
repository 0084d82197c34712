"""The SPARQL editor, and the two things that its script asks beside `/sparql`."""

from typing import Annotated

from fastapi import APIRouter, Body, Request, Response

from sargraph.query.hints import hints_for, is_about_people
from sargraph.query.running import Query
from sargraph.query.saved import parse_query, saved_queries
from sargraph.web.access import ThisViewer
from sargraph.web.pages.rendering import page
from sargraph.web.problems import HttpError
from sargraph.web.site import IN_TURN, Site, ThisSite

router = APIRouter()

_Text = Annotated[str, Body(embed=True)]
_GROUPS = {"standards": "About the standards", "teams": "About teams", "people": "About rosters"}
_MOST_PARAMETERS = 10
_LONGEST_VALUE = 200
_SIGN_IN = "People are left out until you sign in."


@router.get("/query")
def editor(request: Request) -> Response:
    queries = saved_queries().values()
    groups = {title: [each for each in queries if each.needs == needs] for needs, title in _GROUPS.items()}
    return page(request, "editor.html", groups=groups)


@router.post("/query/filled", dependencies=[IN_TURN])
def filled(site: ThisSite, text: _Text, arguments: dict[str, str]) -> str:
    """The text with the values of its parameters written in, so that what runs is what is shown."""
    asked = parse_query("", _within_limit(text, site))
    values = [arguments.get(each.name, each.default) for each in asked.parameters]
    if len(values) > _MOST_PARAMETERS or any(len(each) > _LONGEST_VALUE for each in values):
        limits = f"{_MOST_PARAMETERS} parameters, of at most {_LONGEST_VALUE} characters each"
        raise HttpError(413, f"the editor fills in at most {limits}", "Write the values into the query.")
    return asked.filled(arguments, site.catalogue, site.judge().as_of)


@router.post("/query/hints", dependencies=[IN_TURN])
def hints(site: ThisSite, viewer: ThisViewer, text: _Text) -> list[str]:
    """Why a query may have found nothing."""
    query = Query(_within_limit(text, site), prefixes=site.catalogue.prefixes)
    about_people = [_SIGN_IN] if is_about_people(query) and viewer.is_public else []
    return hints_for(query, site.knowledge, has_teams=False) + about_people


def _within_limit(text: str, site: Site) -> str:
    if len(text) > site.limits.query_characters:
        raise HttpError(413, f"the query is longer than {site.limits.query_characters:,} characters")
    return text.encode(errors="replace").decode()
