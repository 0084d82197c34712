"""The coordinator tries a draft rule on the registry's teams."""

import re
from typing import Annotated, Literal

from fastapi import APIRouter, File, Form, Request, Response, UploadFile

from sargraph.errors import InputError
from sargraph.records.sources import Upload
from sargraph.reports.impact import wording
from sargraph.web.access import NEEDS_TOKEN
from sargraph.web.downloads import document
from sargraph.web.pages.rendering import page
from sargraph.web.parameters import FormText
from sargraph.web.problems import status_of
from sargraph.web.rest.impact import FOR_THE_COORDINATOR, impact_of, uploaded
from sargraph.web.site import ThisSite

router = APIRouter(prefix="/impact")

_TURTLE = re.compile(r"^\s*(@prefix|PREFIX)\s", re.MULTILINE)
_TEAMS_SHOWN = 100


@router.get("", dependencies=[NEEDS_TOKEN])
def form(request: Request) -> Response:
    return page(request, "registry/impact.html", text="", report=None, error=None)


@router.post("", dependencies=FOR_THE_COORDINATOR)
def tried(
    request: Request,
    site: ThisSite,
    text: FormText = "",
    draft: Annotated[UploadFile | None, File()] = None,
    download: Annotated[Literal["csv", "html", "json"] | None, Form()] = None,
) -> Response:
    """Return the page of what a draft would change, or its download.

    A chosen file takes the place of the text, and comes back as the text, to be edited and tried again.
    """
    if draft and draft.filename:
        upload = uploaded(draft)
        text = upload.content.decode("utf-8-sig", "replace")
    else:
        upload = Upload("draft.ttl" if _TURTLE.search(text) else "draft.yaml", text.encode())
    try:
        if not text.strip():
            raise InputError("there is no draft", suggestion="Write one in the box, or choose a file.")
        report = impact_of(upload, site, site.asked())
    except InputError as error:
        return page(request, "registry/impact.html", status_of(error), text=text, report=None, error=error)
    if download:
        return document(report, download, f"impact {' '.join(report.revision.names)}")
    values = {"words": wording, "most_teams": _TEAMS_SHOWN}
    return page(request, "registry/impact.html", text=text, report=report, error=None, **values)
