"""The crosswalk matrix, whose cells open the evidence and the comparison of two types."""

from urllib.parse import urlencode

from fastapi import APIRouter, Request, Response

from sargraph.api.crosswalk import compare_in
from sargraph.catalogue import Catalogue
from sargraph.crosswalk.relations.entries import entries_of
from sargraph.reports.crosswalk.html import crosswalk_values
from sargraph.web.pages.rendering import page
from sargraph.web.site import IN_TURN, ThisSite

router = APIRouter(dependencies=[IN_TURN])


@router.get("/crosswalk")
def crosswalk(request: Request, site: ThisSite, source: str = "", target: str = "") -> Response:
    """Left to itself, it shows the standard with the most types against the one with the next most."""
    catalogue = site.catalogue
    standards = [catalogue.definition_of(each).standard.id for each in catalogue.types.values()]
    largest = sorted(dict.fromkeys(standards), key=standards.count, reverse=True)
    source, target = source or largest[0], target or largest[1]
    values = crosswalk_values(compare_in(catalogue, source, target).crosswalk, _cell_link)
    return page(request, "crosswalk.html", choices=_choices(catalogue), **values)


def _choices(catalogue: Catalogue) -> dict[str, list[tuple[str, str]]]:
    """The ID and label of each standard, and of its types or positions."""
    return {
        standard.label: [(standard.id, standard.label), *((each.id, each.label) for each in entries)]
        for standard in catalogue.standards.values()
        if (entries := entries_of(standard, catalogue))
    }


def _cell_link(source: str, target: str) -> str:
    return f"/crosswalk?{urlencode({'source': source, 'target': target})}"
