"""Drop a roster, read its report, and download it."""

from typing import Annotated

from fastapi import APIRouter, Query, Request, Response

from sargraph.api.check import check_records
from sargraph.reports.check.html import PHRASES
from sargraph.web.downloads import CheckFormat, document
from sargraph.web.pages.rendering import page
from sargraph.web.pages.roster_form import Roster
from sargraph.web.site import IN_TURN

router = APIRouter()


@router.get("/")
@router.get("/check")
def upload(request: Request, chosen: Annotated[str, Query(alias="type")] = "") -> Response:
    return page(request, "upload.html", chosen=chosen)


@router.post("/check", dependencies=[IN_TURN])
def report(request: Request, form: Roster) -> Response:
    records = form.records()
    checked = check_records(records, form.judge, form.types)
    return page(
        request,
        "report.html",
        **vars(checked),
        **PHRASES,
        carried=form.carried(records) | {"type": form.text("type")},
    )


@router.post("/check/download", dependencies=[IN_TURN])
def download(form: Roster, output_format: Annotated[CheckFormat, Query(alias="format")]) -> Response:
    checked = check_records(form.records(), form.judge, form.types)
    name = checked.teams[0].id if len(checked.teams) == 1 else "teams"
    return document(checked, output_format, f"{name} {checked.as_of}")
