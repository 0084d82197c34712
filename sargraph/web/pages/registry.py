"""The registry at a glance, and its list of teams."""

from collections import Counter
from heapq import nsmallest
from typing import Annotated, Literal

from fastapi import APIRouter, Query, Request, Response

from sargraph.assess.model import Lapse
from sargraph.registry import Registry
from sargraph.registry.lapses import next_lapses
from sargraph.registry.listing import VIEWS, Order, best_crews, listing, listing_table
from sargraph.registry.review import queue
from sargraph.registry.views import Selection, summaries
from sargraph.reports.tabular import csv_text
from sargraph.web.access import ThisViewer, Viewer
from sargraph.web.downloads import written
from sargraph.web.pages.rendering import page
from sargraph.web.rest.glance import counted
from sargraph.web.site import IN_TURN, Site, ThisSite

router = APIRouter(dependencies=[IN_TURN])

_PAGE_SIZE = 25
_LOSSES_SHOWN = 5


@router.get("/teams")
def teams(
    request: Request,
    site: ThisSite,
    viewer: ThisViewer,
    type_id: Annotated[str, Query(alias="type")] = "",
    show: str = "",
    search: str = "",
    sort: Order | None = None,
    offset: Annotated[int, Query(ge=0, le=10**9)] = 0,
    output_format: Annotated[Literal["html", "csv"], Query(alias="format")] = "html",
) -> Response:
    chosen, show = site.catalogue.type(type_id).id if type_id else "", show if show in VIEWS else ""
    sort = sort or ("loss" if show == "lapsing" else "name")
    with site.registry() as registry:
        context = site.fresh_context()
        ahead = counted(site, registry, context)
        everyone = listing(summaries(registry, context, Selection()).teams, ahead, sort)
        rows = [
            e for e in everyone if VIEWS[show](e) and e.mentions(search) and (e.has(chosen) or not chosen)
        ]
        if output_format == "csv":
            return written(csv_text(listing_table(rows, site.catalogue)), "csv", f"teams {ahead.days[0]}")
        shown = rows[offset : offset + _PAGE_SIZE]
        lapses = {e.team.id: _lapses(e.team.id, registry, site, viewer) for e in shown if show == "lapsing"}
        waiting = [] if viewer.is_public else queue(registry.database, viewer.unit)
    types = site.catalogue.types
    return page(
        request,
        "registry/list.html",
        viewer=viewer,
        ahead=ahead,
        # Types with no seats come last, as a part of almost any team meets one.
        crews=sorted(ahead.crews.items(), key=lambda each: (not types[each[0]].seats, -each[1][0])),
        asked={"type": chosen, "show": show, "search": search, "sort": sort},
        is_front=not request.query_params,
        losing=nsmallest(
            _LOSSES_SHOWN, (e for e in everyone if e.losses), key=lambda each: each.losses[0].day
        ),
        rows=shown,
        total=len(rows),
        counts=Counter(type_id for each in everyone for type_id in {*each.team.meets, *each.crews}),
        best_crews=best_crews,
        lapses=lapses,
        waiting=Counter(each.state for each in waiting),
        offset=offset,
        page_size=_PAGE_SIZE,
    )


def _lapses(team_id: str, registry: Registry, site: Site, viewer: Viewer) -> list[Lapse]:
    history = registry.history(team_id)
    if not (history.accepted and viewer.sees_people_of(history.organization)):
        return []
    return next_lapses(history.accepted.record, site.catalogue, site.judge().as_of)
