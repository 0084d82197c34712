"""Sends a report, or triples, in the format that was asked for."""

import io
import re
from collections.abc import Iterable, Mapping
from typing import Any, Literal, TypeAlias

from fastapi import Request, Response
from fastapi.responses import JSONResponse
from pyoxigraph import Quad

from sargraph.api.check import CheckReport
from sargraph.api.report import formats_of
from sargraph.errors import BatchError
from sargraph.query.running import GRAPH_FORMATS, write_graph
from sargraph.reports.file_types import file_type
from sargraph.web.negotiation import MEDIA_TYPES, choose_format
from sargraph.web.problems import HttpError
from sargraph.wording import listed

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


def wanted_format(request: Request, *offered: str) -> str:
    """Return the format that the client wants, out of `offered`, which lists the default first."""
    name = choose_format(request.headers.get("accept"), offered)
    if name is None:
        accepted = listed((MEDIA_TYPES[offer][0] for offer in offered), "or")
        raise HttpError(406, "this comes in no accepted format", f"Accept {accepted}.")
    return name


def graph_response(quads: Iterable[Quad], format_name: str, prefixes: Mapping[str, str]) -> Response:
    assert format_name in GRAPH_FORMATS
    content = io.BytesIO()
    write_graph(quads, format_name, content, prefixes)
    return Response(content.getvalue(), media_type=MEDIA_TYPES[format_name][0], headers={"Vary": "Accept"})
