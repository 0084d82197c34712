"""What runs out in the coming days, and the crews that it costs."""

from typing import Annotated, Literal

from fastapi import APIRouter, Depends, Query, Response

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
from sargraph.web.problems import HttpError
from sargraph.web.site import IN_TURN, ThisSite
from sargraph.web.waiting import ThisWaiter

router = APIRouter(tags=["Registry"])

Days = Annotated[int, Query(ge=0, le=MOST_DAYS, description="How many days ahead to look.")]


async def _counted(site: ThisSite, waiter: ThisWaiter) -> Upkeep:
    return await waiter.for_counts(site.limits.solver_seconds)


Counted = Annotated[Upkeep, Depends(_counted)]


@router.get("/lapses", responses=offered("json", "csv"), dependencies=[Depends(_counted), IN_TURN])
def list_lapses(
    site: ThisSite,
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
        raise HttpError(
            503, f"{uncounted:,} teams are still being counted", "Try again shortly.", {"Retry-After": "5"}
        )
    with site.registry() as registry:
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
