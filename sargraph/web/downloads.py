"""Sends a report in the format that was asked for."""

import re
from typing import Any, Literal, TypeAlias

from fastapi import Response
from fastapi.responses import JSONResponse

from sargraph.api.check import CheckReport
from sargraph.api.report import formats_of
from sargraph.errors import BatchError
from sargraph.reports.file_types import file_type

CheckFormat: TypeAlias = Literal[formats_of(CheckReport)]  # type: ignore[valid-type]

# The command line writes errors beside these, and a response has nowhere to put them.
_WITHOUT_ERRORS = ("text", "csv", "yaml", "ics")


def document(report: object, format_name: str, save_as: str | None = None) -> Response:
    """Return a report as its method `to_FORMAT` writes it. No bad record is left out in silence."""
    if format_name in _WITHOUT_ERRORS and (errors := getattr(report, "errors", ())):
        raise BatchError(list(errors))
    return written(getattr(report, f"to_{format_name}")(), format_name, save_as)


def written(content: object, format_name: str, save_as: str | None = None) -> Response:
    """Return content as a response, or as a download named by the letters and digits of `save_as`."""
    suffixes, _, media_type = file_type(format_name)
    suffix = ".sssom" * (format_name == "sssom") + suffixes[0]
    headers = {}
    if save_as is not None:
        stem = "-".join(re.findall(r"[a-z0-9]+", save_as.lower()))[:80] or "report"
        headers["Content-Disposition"] = f'attachment; filename="{stem}{suffix}"'
        if format_name == "csv":  # or Excel takes it for Windows-1252
            content = "\ufeff" + str(content).removeprefix("\ufeff")
    if format_name == "json":
        return JSONResponse(content, headers=headers)
    return Response(content, media_type=media_type, headers=headers)


def offered(*format_names: str) -> dict[int | str, dict[str, Any]]:
    """Return the OpenAPI `responses` of a route that offers these formats."""
    return {200: {"content": {file_type(name).media_type: {} for name in format_names}}}
