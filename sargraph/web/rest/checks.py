"""Checks an upload without storing it."""

from typing import Annotated, get_args

from fastapi import APIRouter, Query, Response

from sargraph.api.checking import check_records
from sargraph.api.settings import types_for
from sargraph.records.reading import read_records
from sargraph.web.downloads import CheckFormat, check_document, offered
from sargraph.web.parameters import AskedJudge, DateOrderOfSheets, Types
from sargraph.web.site import IN_TURN
from sargraph.web.uploads import UPLOAD_BODY, Uploads

router = APIRouter(tags=["Checking"], dependencies=[IN_TURN])


@router.post("/check", openapi_extra=UPLOAD_BODY, responses=offered(*get_args(CheckFormat)))
def check(
    uploads: Uploads,
    judge: AskedJudge,
    types: Types,
    date_order: DateOrderOfSheets = None,
    output_format: Annotated[CheckFormat, Query(alias="format")] = "json",
) -> Response:
    """What `sargraph check` reports. Nothing is stored."""
    records = read_records(uploads, judge.catalogue, date_order)
    return check_document(check_records(records, judge, types_for(types, judge.catalogue)), output_format)
