"""The types with a record to fill in for each, how names are read, and the crosswalks."""

from typing import Annotated, Any, Literal

from fastapi import APIRouter, Path, Query, Response

from sargraph.api.crosswalk import CrosswalkReport, compare_in
from sargraph.api.lookup import Kind, lookup_report
from sargraph.api.report import formats_of
from sargraph.reports.template.record import record_template
from sargraph.reports.template.workbook import workbook_template
from sargraph.reports.types import type_json, type_summary
from sargraph.web.downloads import document, offered, written
from sargraph.web.parameters import format_of, found_or_404, type_in_path
from sargraph.web.site import IN_TURN, ThisSite

router = APIRouter(tags=["Standards"])

_MOST_NAMES = 200
Side = Annotated[
    str,
    Path(
        description="The ID of a standard, a type or a position.",
        examples=["nims", "nims-land-2", "nims509:LandSarTechnicianType1"],
    ),
]


@router.get("/types")
def list_types(site: ThisSite) -> list[dict[str, Any]]:
    """Every type of every standard."""
    return [type_summary(resource_type, site.catalogue) for resource_type in site.catalogue.types.values()]


@router.get("/types/{type_id}")
def fetch_type(type_id: str, site: ThisSite) -> dict[str, Any]:
    """One type, with its criteria."""
    return type_json(type_in_path(type_id, site), site.catalogue)


@router.get("/types/{type_id}/template", dependencies=[IN_TURN], responses=offered("yaml", "xlsx"))
def template(
    type_id: str,
    site: ThisSite,
    output_format: Annotated[Literal["yaml", "xlsx"], Query(alias="format")] = "yaml",
) -> Response:
    """A record to fill in for a type."""
    chosen = type_in_path(type_id, site)
    write = workbook_template if output_format == "xlsx" else record_template
    return written(write(chosen, site.catalogue), output_format, chosen.id)


@router.get("/lookup", dependencies=[IN_TURN])
def look_up(
    site: ThisSite,
    names: Annotated[
        list[str], Query(alias="name", max_length=_MOST_NAMES, description="A name. May be repeated.")
    ],
    kind: Annotated[Kind | None, Query(description="Default: the kind that fits each name best.")] = None,
) -> dict[str, Any]:
    """Whether each name is known, likely or unknown, and the terms that it stands for."""
    return lookup_report(names, kind, site.catalogue).to_json()


@router.get(
    "/crosswalks/{source}/{target}", dependencies=[IN_TURN], responses=offered(*formats_of(CrosswalkReport))
)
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
