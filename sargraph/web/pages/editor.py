"""The pages for trying things out: the SPARQL editor, with what its script asks, and the REST API."""

from dataclasses import asdict
from typing import Annotated

from fastapi import APIRouter, Body, Request, Response

from sargraph import vocabulary as v
from sargraph.query.choices import choices_for
from sargraph.query.hints import hints_for, is_about_people
from sargraph.query.running import Query
from sargraph.query.saved import parse_query, saved_queries, saved_query
from sargraph.query.term_index import entries_in, grouped
from sargraph.web.access import ThisViewer
from sargraph.web.pages.rendering import page
from sargraph.web.parameters import found_or_404
from sargraph.web.problems import HttpError
from sargraph.web.site import IN_TURN, Site, ThisSite

router = APIRouter()

_Text = Annotated[str, Body(embed=True)]
_GROUPS = {"standards": "About the standards", "teams": "About teams", "people": "About rosters"}
_MOST_PARAMETERS = 10
_LONGEST_VALUE = 200
_SIGN_IN = "People are left out until you sign in."


@router.get("/query")
def editor(request: Request, site: ThisSite) -> Response:
    queries = saved_queries().values()
    groups = {title: [saved for saved in queries if saved.needs == needs] for needs, title in _GROUPS.items()}
    core = grouped(entries_in(site.knowledge, v.SAR))
    vocabulary = {sort: sorted(core[sort], key=lambda entry: entry.iri) for sort in ("Properties", "Classes")}
    return page(
        request, "editor.html", groups=groups, vocabulary=vocabulary, core=v.SAR, prefixes=_prefixes(site)
    )


@router.get("/query/fields/{name}", dependencies=[IN_TURN])
def fields(name: str, site: ThisSite) -> list[dict[str, object]]:
    """Return a saved query's parameters, each with the values that fit it and their labels."""
    with found_or_404():
        saved = saved_query(name)
    return [
        asdict(parameter) | {"choices": list(choices_for(parameter, site.knowledge, site.catalogue).items())}
        for parameter in saved.parameters
    ]


@router.post("/query/filled", dependencies=[IN_TURN])
def filled(site: ThisSite, text: _Text, arguments: dict[str, str]) -> str:
    """Return the text with the values of its parameters written in, so that what runs is what is shown."""
    asked = parse_query("", _within_limit(text, site))
    values = [arguments.get(parameter.name, parameter.default) for parameter in asked.parameters]
    if len(values) > _MOST_PARAMETERS or any(len(value) > _LONGEST_VALUE for value in values):
        limits = f"{_MOST_PARAMETERS} parameters, of at most {_LONGEST_VALUE} characters each"
        raise HttpError(413, f"the editor fills in at most {limits}", "Write the values into the query.")
    return asked.filled(arguments, site.catalogue, site.evaluator().as_of)


@router.post("/query/hints", dependencies=[IN_TURN])
def hints(
    site: ThisSite, viewer: ThisViewer, text: _Text, is_empty: Annotated[bool, Body(embed=True)] = True
) -> list[str]:
    """Return what it means that a saved query found nothing, or else why a query's answer may mislead."""
    bare = parse_query("", _within_limit(text, site)).without_defaults
    query = Query(bare, prefixes=_prefixes(site))
    sign_in = [_SIGN_IN] if is_empty and viewer.is_public and is_about_people(query) else []
    if saved := next((known for known in saved_queries().values() if known.without_defaults == bare), None):
        return sign_in or ([saved.if_empty] if is_empty and saved.if_empty else [])
    return hints_for(query, site.knowledge, has_teams=False, is_empty=is_empty) + sign_in


def _prefixes(site: Site) -> dict[str, str]:
    return dict(sorted({"rdf": v.RDF, **site.catalogue.prefixes}.items()))


def _within_limit(text: str, site: Site) -> str:
    if len(text) > site.limits.query_characters:
        raise HttpError(413, f"the query is longer than {site.limits.query_characters:,} characters")
    return text.encode(errors="replace").decode()


@router.get("/docs")
def api_docs(request: Request) -> Response:
    return page(request, "api_docs.html")
