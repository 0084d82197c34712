"""The options for reading and judging. Each is declared here, and nowhere else.

From its declaration, `takes_options` gives it to the Python functions, `cli.options.with_settings` to the
commands, and `web.parameters` to the routes. Its value arrives in `Settings.options`.
"""

import inspect
from collections.abc import Callable, Iterable, Mapping
from datetime import date
from functools import wraps
from os import PathLike
from pathlib import Path
from typing import Annotated, Any, NamedTuple, TypeAlias, TypedDict, TypeVar, cast, get_args

from sargraph.records.sources import DateOrder, Upload
from sargraph.validate.engines import EngineName

Profiles: TypeAlias = str | PathLike[str] | Iterable[str | PathLike[str]]
Answers: TypeAlias = str | PathLike[str] | Mapping[str, Any] | Upload | None

_Function = TypeVar("_Function", bound=Callable[..., object])


class Option(NamedTuple):
    """An option's default and help, and how a command or a route differs from Python in taking it."""

    default: object
    help: str
    flag: str | None = None  # if it is not the name with hyphens
    metavar: str | None = None
    command_type: object = None  # if a command takes less than the declared type
    route_type: object = None  # if a route does
    is_query_parameter: bool = True


class JudgingOptions(TypedDict, total=False):
    """The options of whatever gives a verdict."""

    as_of: Annotated[
        date | str | None,
        Option(
            None,
            "The day to judge, as YYYY-MM-DD. Default: today.",
            metavar="DATE",
            command_type=str | None,
            route_type=date | None,
        ),
    ]
    require_evidence: Annotated[
        bool, Option(False, "Fill seats from evidence only, not from declared positions.")
    ]


class ReadingOptions(TypedDict, total=False):
    """The options of whatever reads a unit's files."""

    answers: Annotated[
        Answers,
        Option(
            None,
            "A unit's answers, as `sargraph interview` saves them.",
            metavar="FILE",
            command_type=Path | None,
            is_query_parameter=False,  # they are uploaded with the files
        ),
    ]
    date_order: Annotated[
        DateOrder | None, Option(None, "How a spreadsheet writes dates such as 03/04/2026.")
    ]


class ProfileOptions(TypedDict, total=False):
    """The options that choose the standards. A server is given them once, as it starts."""

    profiles: Annotated[
        Profiles,
        Option(
            (),
            "A local profile: YAML, or a file or folder of Turtle. May be repeated.",
            flag="--profile",
            metavar="PATH",
            command_type=list[Path] | None,
        ),
    ]


class EngineOptions(TypedDict, total=False):
    """The options of validation, which no route, query or export offers."""

    engine: Annotated[EngineName, Option("shacl", "The SHACL engine.")]


class GraphOptions(JudgingOptions, ReadingOptions, ProfileOptions, total=False):
    """The options of queries and exports."""


class Options(GraphOptions, EngineOptions, total=False):
    """All the options."""


def declared_in(group: type) -> dict[str, tuple[object, Option]]:
    """Return the type and the `Option` of each option in one of the groups above, by name."""
    return {name: get_args(annotation) for name, annotation in group.__annotations__.items()}


def takes_options(function: _Function) -> _Function:
    """Spell out a function's `**options: Unpack[GROUP]` in its signature, and refuse any other keyword."""
    signature = inspect.signature(function)
    *own, options = signature.parameters.values()
    (group,) = get_args(options.annotation)
    added = [keyword(name, kind, option.default) for name, (kind, option) in declared_in(group).items()]
    known = {parameter.name for parameter in (*own, *added)}

    @wraps(function)
    def checked(*arguments: object, **keywords: object) -> object:
        for name in keywords:
            if name not in known:
                raise TypeError(f"{function.__name__}() got an unexpected keyword argument '{name}'")
        return function(*arguments, **keywords)

    return cast(_Function, with_parameters(checked, [*own, *added]))


def keyword(name: str, annotation: object, default: object = inspect.Parameter.empty) -> inspect.Parameter:
    """Return a keyword-only parameter."""
    return inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY, default=default, annotation=annotation)


def with_parameters(function: _Function, parameters: list[inspect.Parameter]) -> _Function:
    """Return the function, which now shows these parameters to `help`, Typer and FastAPI."""
    signature = inspect.signature(function).replace(parameters=parameters)
    function.__dict__["__signature__"] = signature
    function.__annotations__ = {parameter.name: parameter.annotation for parameter in parameters}
    function.__annotations__["return"] = signature.return_annotation
    return function
