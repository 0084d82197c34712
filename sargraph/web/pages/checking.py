"""Drop a roster, read its report, and download or submit it."""

import json
from typing import Annotated

from fastapi import APIRouter, Query, Request, Response
from fastapi.responses import RedirectResponse

from sargraph.api.checking import check_records
from sargraph.api.registering import whole_batch
from sargraph.records.model import SourcedRecord
from sargraph.reports.assessment_html import PHRASES
from sargraph.web.access import OWN_SITE_ONLY, HoldsToken, is_same, token_needed
from sargraph.web.downloads import CheckFormat, document
from sargraph.web.pages.rendering import page, team_url
from sargraph.web.pages.roster_form import Roster, RosterForm
from sargraph.web.problems import HttpError
from sargraph.web.site import IN_TURN, Site, ThisSite

router = APIRouter()


@router.get("/")
@router.get("/check")
def upload(request: Request, chosen: Annotated[str, Query(alias="type")] = "") -> Response:
    return page(request, "upload.html", chosen=chosen)


@router.post("/check", dependencies=[IN_TURN])
def report(request: Request, form: Roster, site: ThisSite) -> Response:
    return _report_page(request, form, site)


def _report_page(request: Request, form: RosterForm, site: Site, *, refused: bool = False) -> Response:
    records = form.records()
    checked = check_records(records, form.judge, form.types)
    with site.registry() as registry:
        tags = registry.tags(each.record.team_id for each in records if isinstance(each, SourcedRecord))
    return page(
        request,
        "report.html",
        **vars(checked),
        **PHRASES,
        carried=form.carried(records) | {"type": form.text("type"), "tags": json.dumps(tags)},
        stored=list(tags),
        refused=refused,
    )


@router.post("/check/download", dependencies=[IN_TURN])
def download(form: Roster, output_format: Annotated[CheckFormat, Query(alias="format")]) -> Response:
    checked = check_records(form.records(), form.judge, form.types)
    name = checked.teams[0].id if len(checked.teams) == 1 else "teams"
    return document(checked, output_format, f"{name} {checked.as_of}")


@router.post("/check/submit", dependencies=[OWN_SITE_ONLY, IN_TURN])
def submit(request: Request, form: Roster, site: ThisSite, holds_token: HoldsToken) -> Response:
    if not (holds_token or is_same(form.text("token"), site.settings.token)):
        if not form.text("records"):
            raise token_needed()
        again = _report_page(request, form, site, refused=True)  # a browser cannot go back to an upload
        again.status_code = 401
        again.headers.update(token_needed().headers or {})
        return again
    seen = _seen_tags(form.text("tags"))

    def is_as_the_report_showed(team_id: str, tag: str | None) -> None:
        if tag != seen.get(team_id):
            cause = f'the stored team "{team_id}" has changed since this report was made'
            raise HttpError(409, cause, "Look at it in the registry, and check the roster again.")

    with site.registry() as registry:
        receipts = registry.add(whole_batch(form.records()), is_as_the_report_showed)
    return RedirectResponse(team_url(receipts[0].id) if len(receipts) == 1 else "/teams", 303)


def _seen_tags(text: str) -> dict[str, object]:
    try:
        return dict(json.loads(text))
    except (ValueError, TypeError, RecursionError):
        return {}
