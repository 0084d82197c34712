"""Checks an upload without storing it: a team, its people, or a mission."""

from typing import Annotated

from fastapi import APIRouter, Query, Response

from sargraph.api.check import CheckReport, check_records
from sargraph.api.mission import MissionReport, mission_report
from sargraph.api.positions import PositionsReport, positions_report
from sargraph.api.report import formats_of
from sargraph.api.settings import types_for
from sargraph.web.downloads import document, offered
from sargraph.web.parameters import Types, format_of
from sargraph.web.problems import HttpError
from sargraph.web.site import IN_TURN, ThisSite
from sargraph.web.uploads import UPLOAD_BODY, SentToJudge, Uploads, unless_all_bad

router = APIRouter(tags=["Checking"], dependencies=[IN_TURN])


@router.post("/check", openapi_extra=UPLOAD_BODY, responses=offered(*formats_of(CheckReport)))
def check(
    sent: SentToJudge,
    types: Types,
    output_format: Annotated[str, format_of(CheckReport)],
    verdict_only: Annotated[bool, Query(description="No crews, questions or other types.")] = False,
) -> Response:
    """What `sargraph check` reports. Nothing is stored."""
    records = unless_all_bad(sent.records())
    return document(
        check_records(
            records,
            sent.settings.evaluator,
            types_for(types, sent.settings.catalogue),
            verdict_only=verdict_only,
        ),
        output_format,
    )


@router.post("/positions", openapi_extra=UPLOAD_BODY, responses=offered(*formats_of(PositionsReport)))
def positions(
    sent: SentToJudge,
    position: Annotated[list[str], Query(default_factory=list, description="May be repeated.")],
    output_format: Annotated[str, format_of(PositionsReport)],
) -> Response:
    """What `sargraph positions` reports."""
    return document(positions_report(sent.files, sent.settings, position), output_format)


@router.post("/mission", openapi_extra=UPLOAD_BODY, responses=offered(*formats_of(MissionReport)))
def mission(
    site: ThisSite, uploads: Uploads, output_format: Annotated[str, format_of(MissionReport)]
) -> Response:
    """What `sargraph mission` reports, for one mission in YAML or JSON."""
    if len(uploads) > 1:
        raise HttpError(422, "this takes one file")
    return document(mission_report(uploads[0], site.catalogue), output_format)
