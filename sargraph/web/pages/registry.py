"""The registry: teams by type, failed claims, what lapses next, and each team's report."""

from contextlib import suppress
from typing import Annotated

from fastapi import APIRouter, Form, Query, Request, Response
from fastapi.responses import RedirectResponse

from sargraph.assess.assessor import assess
from sargraph.assess.model import Lapse
from sargraph.records.model import SourcedRecord
from sargraph.registry import Registry, UnknownTeamError
from sargraph.registry.lapses import next_lapses
from sargraph.registry.views import Selection, summaries, teams_per_type
from sargraph.reports.anonymous import anonymous_assessment
from sargraph.reports.assessment_html import PHRASES
from sargraph.web.access import WRITES, HoldsToken
from sargraph.web.pages.rendering import page
from sargraph.web.pages.roster_form import carried_records
from sargraph.web.problems import HttpError
from sargraph.web.site import IN_TURN, Site, ThisSite

router = APIRouter(prefix="/teams", dependencies=[IN_TURN])

_PAGE_SIZE = 50


@router.get("")
def teams(
    request: Request,
    site: ThisSite,
    holds_token: HoldsToken,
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
        with_people = shown if holds_token and selection.lapsing else []
        lapses = {team.id: _lapses(team.id, registry, site) for team in with_people}
    return page(
        request,
        "registry.html",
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


@router.post("/remove", dependencies=WRITES)
def remove(site: ThisSite, team_id: Annotated[str, Form()], tag: Annotated[str, Form()]) -> Response:
    def is_as_the_page_showed(_: str, current: str | None) -> None:
        if current != tag:
            raise HttpError(409, "the team has changed since this page was shown", "Look at it again.")

    with site.registry() as registry:
        registry.remove([team_id], is_as_the_page_showed)
    return RedirectResponse("/teams", 303)


@router.get("/{team_id:path}")
def team(request: Request, team_id: str, site: ThisSite, holds_token: HoldsToken) -> Response:
    with site.registry() as registry:
        stored = registry.team(team_id)
    sourced = SourcedRecord(stored.record)
    assessment = assess(sourced, site.judge(), ladder=True)
    return page(
        request,
        "team.html",
        team=assessment if holds_token else anonymous_assessment(assessment),
        revision=stored.revision,
        submitted=stored.submitted,
        tag=stored.tag,
        carried={"records": carried_records([sourced])} if holds_token else None,
        **PHRASES,
    )


def _lapses(team_id: str, registry: Registry, site: Site) -> list[Lapse]:
    with suppress(UnknownTeamError):  # removed since it was listed
        return next_lapses(registry.team(team_id).record, site.catalogue, site.judge().as_of)
    return []
