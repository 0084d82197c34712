"""The registry: teams by type, failed claims, what lapses next, and each team's report."""

from typing import Annotated

from fastapi import APIRouter, Query, Request, Response

from sargraph.assess.model import Lapse
from sargraph.registry import Registry
from sargraph.registry.lapses import next_lapses
from sargraph.registry.views import Selection, summaries, teams_per_type
from sargraph.web.access import ThisViewer
from sargraph.web.pages.rendering import page
from sargraph.web.site import IN_TURN, Site, ThisSite

router = APIRouter(prefix="/teams", dependencies=[IN_TURN])

_PAGE_SIZE = 50


@router.get("")
def teams(
    request: Request,
    site: ThisSite,
    viewer: ThisViewer,
    type_id: Annotated[str, Query(alias="type")] = "",
    show: str = "",
    offset: Annotated[int, Query(ge=0, le=10**9)] = 0,
) -> Response:
    chosen = site.catalogue.type(type_id).id if type_id else ""
    selection = Selection([chosen] * bool(chosen), show == "failed", show == "lapsing", offset, _PAGE_SIZE)
    with site.registry() as registry:
        context = site.fresh_context()
        total, shown = summaries(registry, context, selection)
        counts = teams_per_type(registry, context)
        with_people = [t for t in shown if selection.lapsing and viewer.sees_people_of(t.organization)]
        lapses = {team.id: _lapses(team.id, registry, site) for team in with_people}
    return page(
        request,
        "registry/list.html",
        as_of=site.judge().as_of,
        chosen=chosen,
        show=show if selection.failed_claims or selection.lapsing else "",
        teams=shown,
        total=total,
        counts=counts,
        lapses=lapses,
        offset=offset,
        page_size=_PAGE_SIZE,
    )


def _lapses(team_id: str, registry: Registry, site: Site) -> list[Lapse]:
    entry = registry.history(team_id).accepted
    return next_lapses(entry.record, site.catalogue, site.judge().as_of) if entry else []
