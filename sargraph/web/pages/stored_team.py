"""One stored team: its report and, for its unit and the coordinator, its review and history."""

from typing import Annotated

from fastapi import APIRouter, Form, Request, Response
from fastapi.responses import RedirectResponse

from sargraph.api.registry_review import compared
from sargraph.records.model import SourcedRecord
from sargraph.registry.review import as_shown
from sargraph.reports.check.anonymous import anonymous_assessment
from sargraph.reports.check.html import PHRASES
from sargraph.reports.check.wording import crews_to_name
from sargraph.web.access import WRITES, ThisViewer
from sargraph.web.pages.rendering import page
from sargraph.web.pages.roster_form import carried_records
from sargraph.web.site import IN_TURN, ThisSite

router = APIRouter(prefix="/teams", dependencies=[IN_TURN])


@router.post("/remove", dependencies=WRITES)
def remove(
    site: ThisSite, viewer: ThisViewer, team_id: Annotated[str, Form()], tag: Annotated[str, Form()]
) -> Response:
    with site.registry() as registry:
        registry.remove([team_id], as_shown(tag), unit=viewer.unit)
    return RedirectResponse("/teams", 303)


@router.get("/{team_id:path}")
def team(
    request: Request, team_id: str, site: ThisSite, viewer: ThisViewer, accepted: bool = False
) -> Response:
    with site.registry() as registry:
        history = viewer.view_of(registry.history(team_id))
    entry = (accepted and history.accepted) or history.latest
    comparison = compared(history, entry, site.judge(), viewer.unit)
    record, is_theirs = comparison.record, viewer.sees_people_of(history.organization)
    return page(
        request,
        "registry/team.html",
        viewer=viewer,
        team=comparison.assessment if is_theirs else anonymous_assessment(comparison.assessment),
        crews=[(each.info.label, each.count) for each in crews_to_name(comparison.assessment)],
        revision=entry.revision,
        submitted=entry.submitted,
        home_base=record.home_base,
        unavailable=record.unavailable,
        private={"history": history, "entry": entry, "comparison": comparison} if is_theirs else None,
        carried={"records": carried_records([SourcedRecord(record)])} if is_theirs else None,
        **PHRASES,
    )
