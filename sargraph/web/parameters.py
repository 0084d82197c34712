"""The parameters that several routes share. They are named after the command line's options."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Annotated, Any, Literal

from fastapi import Depends, Form, Query, Request

from sargraph.api.options import JudgingOptions, ReadingOptions, declared_in, keyword, with_parameters
from sargraph.api.report import Report, formats_of
from sargraph.api.settings import Settings
from sargraph.catalogue import CriteriaSet
from sargraph.errors import InputError
from sargraph.web.problems import HttpError
from sargraph.web.site import Site, ThisSite
from sargraph.wording import closest, did_you_mean, listed

API = "/api"

Types = Annotated[
    list[str], Query(alias="type", default_factory=list, description="A type ID. May be repeated.")
]
Offset = Annotated[int, Query(ge=0, le=10**9)]
Limit = Annotated[int, Query(ge=1, le=1000)]
FormText = Annotated[str, Form()]


def _query_parameters(group: type) -> Any:
    """Return a dependency that takes a group of `api.options` as query parameters, and gives their values."""

    async def given(**options: object) -> dict[str, object]:
        return options

    parameters = [
        keyword(name, Annotated[option.route_type or kind, Query(description=option.help)], option.default)
        for name, (kind, option) in declared_in(group).items()
        if option.is_query_parameter
    ]
    return Depends(with_parameters(given, parameters))


AskedReading = Annotated[ReadingOptions, _query_parameters(ReadingOptions)]


async def _settings(
    site: ThisSite, options: Annotated[JudgingOptions, _query_parameters(JudgingOptions)]
) -> Settings:
    return site.asked(**options)


AskedSettings = Annotated[Settings, Depends(_settings)]


def format_of(report_class: type[Report]) -> Any:
    """Return a dependency that takes the parameter `format`, which may name any format of the report."""

    async def chosen(output_format: str) -> str:
        return output_format

    choices = Annotated[Literal[formats_of(report_class)], Query(alias="format")]  # type: ignore[valid-type]
    return Depends(with_parameters(chosen, [keyword("output_format", choices, "json")]))


async def _refuse_unknown(request: Request) -> None:
    """Refuse an unknown parameter. Were `as-of` ignored, the answer would be to another question."""
    if not request.query_params:
        return
    address = API + request.scope["route"].path_format.removeprefix(API)  # FastAPI's releases differ on this
    operation = request.app.openapi()["paths"][address][request.method.lower()]
    known = [parameter["name"] for parameter in operation.get("parameters", ()) if parameter["in"] == "query"]
    for name in request.query_params:
        if name not in known:
            choices = f"It takes {listed(known) if known else 'none'}."
            suggestion = did_you_mean(closest(name, known)) or choices
            raise HttpError(422, f'this address has no parameter "{name}"', suggestion)


KNOWN_PARAMETERS_ONLY = Depends(_refuse_unknown)


@contextmanager
def found_or_404() -> Iterator[None]:
    """Turn a failure to find what an address names into a 404."""
    try:
        yield
    except InputError as error:
        raise HttpError(404, error.cause, error.suggestion) from None


def type_in_path(type_id: str, site: Site) -> CriteriaSet:
    with found_or_404():
        return site.catalogue.type(type_id)
