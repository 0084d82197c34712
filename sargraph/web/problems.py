"""Errors as problem+json (RFC 9457), with the same causes as on the command line."""

import json
from collections.abc import Mapping
from http import HTTPStatus
from typing import Any

from fastapi import Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import Response
from pydantic import BaseModel
from starlette.exceptions import HTTPException

from sargraph.errors import InputError, Place, causes_of
from sargraph.registry.database import StorageError
from sargraph.registry.refusals import (
    ConflictError,
    NotPermittedError,
    OvertakenError,
    UnknownDispatchError,
    UnknownTeamError,
    UnknownUnitError,
)
from sargraph.reports.json import error_json

MEDIA_TYPE = "application/problem+json"

_STATUSES = {
    NotPermittedError: 403,
    UnknownDispatchError: 404,
    UnknownTeamError: 404,
    UnknownUnitError: 404,
    ConflictError: 409,
    OvertakenError: 409,
}


class Problem(BaseModel):
    """Each of `errors` has a cause, and as much as is known of its file, line, sheet, row and column."""

    type: str = "about:blank"
    title: str
    status: int
    detail: str
    errors: list[dict[str, Any]]


class HttpError(InputError):
    """An error with a status of its own. Any other `InputError` is a 422."""

    def __init__(
        self, status: int, cause: str, suggestion: str | None = None, headers: Mapping[str, str] | None = None
    ) -> None:
        super().__init__(cause, None, suggestion)
        self.status = status
        self.headers = headers


class StillAssessingError(HttpError):
    """The worker has yet to work out what was asked for. A page shows that as progress."""

    def __init__(self, cause: str) -> None:
        advice = "Try again shortly. The page /teams shows the progress."
        super().__init__(503, cause, advice, {"Retry-After": "5"})


def wants_page(request: Request) -> bool:
    """Return whether an error is for a person in a browser, and not for a program."""
    is_for_programs = request.scope["path"].startswith(("/api/", "/sparql"))
    return not is_for_programs and "text/html" in request.headers.get("accept", "")


def server_busy() -> HttpError:
    return HttpError(503, "the server is busy", "Try again shortly.", {"Retry-After": "2"})


def as_input_error(error: Exception) -> InputError:
    """Return one of the framework's errors in this project's form."""
    if isinstance(error, RequestValidationError):
        first = error.errors()[0]
        return InputError(first["msg"], Place(field=" ".join(map(str, first["loc"][:2]))))
    if isinstance(error, HTTPException):
        return HttpError(error.status_code, error.detail, headers=error.headers)
    if isinstance(error, StorageError):  # without the file's path, which is the server's own business
        return HttpError(503, error.cause)
    assert isinstance(error, InputError)
    return error


def status_of(error: InputError | None) -> int:
    if error is None:
        return 200
    if isinstance(error, HttpError):
        return error.status
    return _STATUSES.get(type(error), 422)


def headers_of(error: InputError) -> Mapping[str, str] | None:
    return error.headers if isinstance(error, HttpError) else None


def problem_response(error: InputError) -> Response:
    status = status_of(error)
    errors = [error_json(cause) for cause in causes_of(error)]
    problem = Problem(title=HTTPStatus(status).phrase, status=status, detail=str(error), errors=errors)
    # The cause may quote half of a surrogate pair, which JSON can carry and UTF-8 cannot.
    text = json.dumps(problem.model_dump(), ensure_ascii=False, separators=(",", ":"))
    return Response(text.encode(errors="replace"), status, headers_of(error), MEDIA_TYPE)
