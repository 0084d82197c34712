"""Sends a report in the format that was asked for."""

import re
from typing import Any, Literal

from fastapi import Response
from fastapi.responses import JSONResponse

from sargraph.errors import BatchError

CheckFormat = Literal["json", "text", "html", "markdown", "csv", "xlsx"]

# By format name, the media type and the suffix of a saved file.
_FORMATS = {
    "json": ("application/json", "json"),
    "text": ("text/plain", "txt"),
    "html": ("text/html", "html"),
    "markdown": ("text/markdown", "md"),
    "csv": ("text/csv", "csv"),
    "sssom": ("text/tab-separated-values", "sssom.tsv"),
    "yaml": ("application/yaml", "yaml"),
    "xlsx": ("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", "xlsx"),
}
# The command line writes errors beside these, and a response has nowhere to put them.
_WITHOUT_ERRORS = ("text", "csv", "yaml")


def document(report: object, format_name: str, save_as: str | None = None) -> Response:
    """A report as its method `to_FORMAT` writes it. No bad record is left out in silence."""
    if format_name in _WITHOUT_ERRORS and (errors := getattr(report, "errors", ())):
        raise BatchError(list(errors))
    return written(getattr(report, f"to_{format_name}")(), format_name, save_as)


def written(content: object, format_name: str, save_as: str | None = None) -> Response:
    """`save_as` makes it a download. It may be a user's text: only its letters and digits are used."""
    media_type, suffix = _FORMATS[format_name]
    headers = {}
    if save_as is not None:
        stem = "-".join(re.findall(r"[a-z0-9]+", save_as.lower()))[:80] or "report"
        headers["Content-Disposition"] = f'attachment; filename="{stem}.{suffix}"'
        if format_name == "csv":  # or Excel takes it for Windows-1252
            content = "\ufeff" + str(content).removeprefix("\ufeff")
    if format_name == "json":
        return JSONResponse(content, headers=headers)
    return Response(content, media_type=media_type, headers=headers)


def offered(*format_names: str) -> dict[int | str, dict[str, Any]]:
    """For a route's `responses`."""
    return {200: {"content": {_FORMATS[name][0]: {} for name in format_names}}}
