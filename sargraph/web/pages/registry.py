"""The registry at a glance, and its list of teams."""

from collections import Counter
from dataclasses import replace
from typing import Annotated, Literal

from fastapi import APIRouter, Depends, Query, Request, Response
from fastapi.responses import RedirectResponse

from sargraph.registry.results.lapses import MOST_DAYS
from sargraph.registry.results.listing import listing_table
from sargraph.registry.results.overview import VIEWS, Order, Search
from sargraph.registry.results.upkeep import Upkeep
from sargraph.registry.review import queue
from sargraph.reports.tabular import csv_text
from sargraph.web.access import ThisViewer
from sargraph.web.downloads import written
from sargraph.web.pages.rendering import page
from sargraph.web.site import ThisSite
from sargraph.web.waiting import ThisWaiter

router = APIRouter()

Format = Annotated[Literal["html", "csv"], Query(alias="format")]

_PAGE_SIZE = 25
_LOSSES_SHOWN = 5
_WAIT_SECONDS = 5


async def _results(waiter: ThisWaiter, output_format: Format = "html") -> Upkeep:
    if output_format == "csv":  # a file cannot say that teams are missing from it
        await waiter.for_verdicts()
    return await waiter.for_counts(_WAIT_SECONDS)


@router.get("/teams")
def teams(
    request: Request,
    site: ThisSite,
    viewer: ThisViewer,
    upkeep: Annotated[Upkeep, Depends(_results)],
    type_id: Annotated[str, Query(alias="type")] = "",
    show: str = "",
    search: str = "",
    sort: Order | None = None,
    offset: Annotated[int, Query(ge=0, le=10**9)] = 0,
    output_format: Format = "html",
) -> Response:
    chosen, show = site.catalogue.type(type_id).id if type_id else "", show if show in VIEWS else ""
    sort = sort or ("loss" if show == "lapsing" else "name")
    progress, overview, types = upkeep.progress, upkeep.overview, site.catalogue.types
    asked = Search([chosen] if chosen else [], show, search, sort)
    if output_format == "csv":
        table = listing_table(overview.find(asked).rows, site.catalogue)
        return written(csv_text(table), "csv", f"teams {upkeep.day}")
    if show == "lapsing":
        return RedirectResponse(f"/lapses?days={MOST_DAYS}")
    total, rows = overview.find(replace(asked, offset=offset, limit=_PAGE_SIZE))
    with site.registry() as registry:
        waiting = [] if viewer.is_public else queue(registry, viewer.unit)
    return page(
        request,
        "registry/list.html",
        viewer=viewer,
        days=overview.days,
        progress=progress,
        # Types with no seats come last, as a part of almost any team meets one.
        crews=sorted(overview.crews().items(), key=lambda item: (not types[item[0]].seats, -item[1][0])),
        asked={"type": chosen, "show": show, "search": search, "sort": sort},
        is_front=not request.query_params,
        losing=overview.find(Search(view="losing", order="loss", limit=_LOSSES_SHOWN)).rows,
        rows=rows,
        total=total,
        counts=overview.teams_by_type(),
        waiting=Counter(submission.state for submission in waiting),
        offset=offset,
        page_size=_PAGE_SIZE,
    )
