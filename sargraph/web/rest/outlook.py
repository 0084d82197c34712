"""The months ahead: the crews that the stored teams can field, and the lapses that cost them."""

from datetime import date
from typing import Annotated, Literal

from fastapi import APIRouter, Depends, Query, Response
from pydantic import BaseModel

from sargraph.registry.history import is_same_unit
from sargraph.registry.results.lapses import (
    MOST_DAYS,
    USUAL_DAYS,
    TeamLapse,
    in_words,
    lapse_json,
    lapse_table,
    visible,
)
from sargraph.registry.results.upkeep import Upkeep
from sargraph.reports.tabular import csv_text
from sargraph.web.access import ThisViewer, Viewer
from sargraph.web.downloads import offered, written
from sargraph.web.problems import StillAssessingError
from sargraph.web.site import IN_TURN, ThisRegistry, ThisSite
from sargraph.web.waiting import Counted, counted

router = APIRouter(tags=["Registry"])

Days = Annotated[int, Query(ge=0, le=MOST_DAYS, description="How many days ahead to look.")]


@router.get("/lapses", responses=offered("json", "csv"), dependencies=[Depends(counted), IN_TURN])
def list_lapses(
    site: ThisSite,
    registry: ThisRegistry,
    viewer: ThisViewer,
    upkeep: Counted,
    days: Days = USUAL_DAYS,
    output_format: Annotated[Literal["json", "csv"], Query(alias="format")] = "json",
) -> Response:
    """Every lapse of a credential, a dog or gear, but for the teams still `uncounted`.

    A unit's key lists that unit's. The public gets the crews that are lost, and not why.
    """
    uncounted = upkeep.progress.uncounted
    if uncounted and output_format == "csv":  # a file cannot say that teams are missing from it
        raise StillAssessingError(f"{uncounted:,} teams are still being counted")
    lapses = list(in_words(registry, lapses_for(viewer, upkeep, days)))
    if output_format == "csv":
        return written(csv_text(lapse_table(lapses, site.catalogue)), "csv", f"lapses {upkeep.day}")
    about = {"as_of": upkeep.day.isoformat(), "days": days, "uncounted": uncounted}
    return written(about | {"lapses": list(map(lapse_json, lapses))}, "json")


def lapses_for(viewer: Viewer, upkeep: Upkeep, days: int) -> list[TeamLapse]:
    found = upkeep.lapses(days)
    if viewer.unit:
        found = (row for row in found if is_same_unit(row.team.organization, viewer.unit))
    return visible(found, viewer.sees_people_of)


class Glance(BaseModel):
    days: list[date]
    crews: dict[str, list[int]]
    uncounted: int


@router.get("/glance")
async def glance(upkeep: Counted) -> Glance:
    """By type, the crews that can be fielded on each of `days`. They lack the teams still `uncounted`."""
    uncounted, overview = upkeep.progress.uncounted, upkeep.overview
    return Glance(days=list(overview.days), crews=overview.crews(), uncounted=uncounted)
