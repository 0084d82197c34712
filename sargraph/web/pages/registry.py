"""The registry at a glance, its list of teams, and what lapses in the coming days."""

from collections import Counter
from dataclasses import replace
from typing import Annotated, Literal

from fastapi import APIRouter, Depends, Query, Request, Response
from fastapi.responses import RedirectResponse

from sargraph.registry.results.lapses import MOST_DAYS, USUAL_DAYS, in_words
from sargraph.registry.results.listing import listing_table
from sargraph.registry.results.overview import VIEWS, Order, Search
from sargraph.registry.results.upkeep import Upkeep
from sargraph.registry.review import queue
from sargraph.reports.tabular import csv_text
from sargraph.web.access import ThisViewer
from sargraph.web.downloads import written
from sargraph.web.pages.rendering import page
from sargraph.web.parameters import Offset
from sargraph.web.rest.outlook import Days, lapses_for
from sargraph.web.site import ThisRegistry, ThisSite
from sargraph.web.waiting import Counted, ThisWaiter

router = APIRouter()

Format = Annotated[Literal["html", "csv"], Query(alias="format")]

_TEAMS_PER_PAGE = 25
_LOSSES_SHOWN = 5
_WAIT_SECONDS = 5
_LAPSES_PER_PAGE = 100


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
    registry: ThisRegistry,
    type_id: Annotated[str, Query(alias="type")] = "",
    show: str = "",
    search: str = "",
    sort: Order | None = None,
    offset: Offset = 0,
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
    total, rows = overview.find(replace(asked, offset=offset, limit=_TEAMS_PER_PAGE))
    waiting = [] if viewer.is_public else queue(registry, viewer.unit)
    return page(
        request,
        "registry/list.html",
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
        page_size=_TEAMS_PER_PAGE,
    )


@router.get("/lapses")
def lapses(
    request: Request,
    viewer: ThisViewer,
    upkeep: Counted,
    registry: ThisRegistry,
    days: Days = USUAL_DAYS,
    costly: bool = False,
    offset: Offset = 0,
) -> Response:
    uncounted, every = upkeep.progress.uncounted, lapses_for(viewer, upkeep, days)
    with_costs = [row for row in every if row.lapse.costs]
    chosen = with_costs if costly else every
    shown = list(in_words(registry, chosen[offset : offset + _LAPSES_PER_PAGE]))
    return page(
        request,
        "registry/lapses.html",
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
        page_size=_LAPSES_PER_PAGE,
    )
