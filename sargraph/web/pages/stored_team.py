"""One stored team: its report and, for its unit and the coordinator, its review and history."""

from itertools import zip_longest
from typing import Annotated

from fastapi import APIRouter, Form, Request, Response
from fastapi.responses import RedirectResponse

from sargraph.api.registry_review import compared
from sargraph.records.model import SourcedRecord
from sargraph.registry.call_out import read_details
from sargraph.registry.review import as_shown
from sargraph.reports.check.anonymous import anonymous_assessment
from sargraph.reports.check.html import PHRASES
from sargraph.web.access import WRITES, ThisViewer
from sargraph.web.pages.rendering import page, team_url
from sargraph.web.pages.roster_form import carried_records
from sargraph.web.parameters import FormText
from sargraph.web.site import IN_TURN, ThisRegistry, ThisSite
from sargraph.web.waiting import ThisTeam

router = APIRouter(prefix="/teams")

Texts = Annotated[list[str], Form(default_factory=list)]


@router.post("/remove", dependencies=[*WRITES, IN_TURN])
def remove(registry: ThisRegistry, viewer: ThisViewer, team_id: FormText, tag: FormText) -> Response:
    registry.remove([team_id], as_shown(tag), unit=viewer.unit)
    return RedirectResponse("/teams", 303)


@router.post("/call-out", dependencies=[*WRITES, IN_TURN])
def amend(
    registry: ThisRegistry,
    viewer: ThisViewer,
    team_id: FormText,
    tag: FormText,
    first: Texts,
    until: Texts,
    contact: FormText = "",
    home_base: FormText = "",
    coordinates: FormText = "",
) -> Response:
    """Put the form's call-out details in force."""
    days = [
        (start or end, end or start) for start, end in zip_longest(first, until, fillvalue="") if start or end
    ]
    written = {"contact": contact, "home_base": home_base, "coordinates": coordinates}
    details = read_details(written | {"unavailable": [{"from": start, "until": end} for start, end in days]})
    registry.change_call_out(team_id, details, as_shown(tag), unit=viewer.unit)
    return RedirectResponse(team_url(team_id), 303)


@router.get("/{team_id:path}")
def team(
    request: Request, site: ThisSite, viewer: ThisViewer, shown: ThisTeam, registry: ThisRegistry
) -> Response:
    history, entry, assessed = shown
    rosters = site.worker.rosters
    twins = [] if history.accepted else rosters.look_alikes(registry, history.id, entry.record, viewer.unit)
    comparison = compared(history, entry, assessed, site.evaluator(), viewer.unit, twins)
    record, is_theirs = comparison.record, viewer.sees_people_of(history.organization)
    return page(
        request,
        "registry/team.html",
        team=comparison.assessment if is_theirs else anonymous_assessment(comparison.assessment),
        revision=entry.revision,
        submitted=entry.submitted,
        home_base=record.home_base,
        unavailable=record.unavailable,
        private={"history": history, "entry": entry, "comparison": comparison} if is_theirs else None,
        carried={"records": carried_records([SourcedRecord(record)])} if is_theirs else None,
        **PHRASES,
    )
