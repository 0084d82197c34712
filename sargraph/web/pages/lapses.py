"""The list of what runs out in the coming days."""

from typing import Annotated

from fastapi import APIRouter, Query, Request, Response

from sargraph.registry.results.lapses import MOST_DAYS, USUAL_DAYS, in_words
from sargraph.web.access import ThisViewer
from sargraph.web.pages.rendering import page
from sargraph.web.rest.lapses import Counted, Days, lapses_for
from sargraph.web.site import ThisSite

router = APIRouter()

_PAGE_SIZE = 100


@router.get("/lapses")
def lapses(
    request: Request,
    site: ThisSite,
    viewer: ThisViewer,
    upkeep: Counted,
    days: Days = USUAL_DAYS,
    costly: bool = False,
    offset: Annotated[int, Query(ge=0, le=10**9)] = 0,
) -> Response:
    uncounted, every = upkeep.progress.uncounted, lapses_for(viewer, upkeep, days)
    with_costs = [row for row in every if row.lapse.costs]
    chosen = with_costs if costly else every
    with site.registry() as registry:
        shown = list(in_words(registry, chosen[offset : offset + _PAGE_SIZE]))
    return page(
        request,
        "registry/lapses.html",
        viewer=viewer,
        lapses=shown,
        counts={
            "every": len(every),
            "costly": len(with_costs),
            "teams": len({row.team.id for row in with_costs}),
            "chosen": len(chosen),
        },
        today=upkeep.day,
        days=days,
        most_days=MOST_DAYS,
        costly=costly,
        uncounted=uncounted,
        offset=offset,
        page_size=_PAGE_SIZE,
    )
