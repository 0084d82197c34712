"""Crosswalks between standards, and comparisons of types."""

from typing import Annotated

from fastapi import APIRouter, Path, Response

from sargraph.api.crosswalk import CrosswalkReport, compare_in
from sargraph.api.report import formats_of
from sargraph.web.downloads import document, offered
from sargraph.web.parameters import format_of, found_or_404
from sargraph.web.site import IN_TURN, ThisSite

router = APIRouter(prefix="/crosswalks", tags=["Standards"], dependencies=[IN_TURN])

Side = Annotated[
    str,
    Path(
        description="The ID of a standard, a type or a position.",
        examples=["nims", "nims-land-2", "nims509:LandSarTechnicianType1"],
    ),
]


@router.get("/{source}/{target}", responses=offered(*formats_of(CrosswalkReport)))
def crosswalk(
    source: Side, target: Side, site: ThisSite, output_format: Annotated[str, format_of(CrosswalkReport)]
) -> Response:
    """What `sargraph crosswalk` reports."""
    with found_or_404():
        report = compare_in(site.catalogue, source, target)
    response = document(report, output_format, f"crosswalk {source} to {target}")
    if output_format != "csv":  # it has a name for when it is saved, and a browser may still show it
        named = response.headers["Content-Disposition"]
        response.headers["Content-Disposition"] = named.replace("attachment", "inline", 1)
    return response
