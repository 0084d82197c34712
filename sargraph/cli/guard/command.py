"""Wraps each command, to check its output file and settle its format before it runs."""

import inspect
import os
import sys
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextvars import ContextVar
from dataclasses import dataclass
from functools import wraps
from pathlib import Path
from typing import Any, Literal, TypeVar, get_args, get_origin

import typer

from sargraph.api.options import keyword, with_parameters
from sargraph.cli.guard.protection import protect
from sargraph.cli.guard.suffixes import format_for
from sargraph.errors import InputError

_Command = TypeVar("_Command", bound=Callable[..., None])


@dataclass(frozen=True)
class Invocation:
    inputs: Sequence[Path] = ()
    format: str | None = None


_invocation: ContextVar[Invocation] = ContextVar("invocation")


def running() -> Invocation:
    return _invocation.get(Invocation())


def writes(*formats: str) -> Callable[[_Command], _Command]:
    """Declare the formats of a command that has no `output_format`. Without this it writes only text."""

    def declare(command: _Command) -> _Command:
        command.__dict__["formats"] = formats
        return command

    return declare


def formats_of(command: Callable[..., None]) -> Sequence[str]:
    option = inspect.signature(command).parameters.get("output_format")
    return getattr(command, "formats", ()) or (option and _choices(option.annotation)) or ("text",)


def _choices(annotation: object) -> tuple[str, ...]:
    if get_origin(annotation) is Literal:
        return get_args(annotation)
    return tuple(choice for argument in get_args(annotation) for choice in _choices(argument))


def guard(application: typer.Typer) -> None:
    for command in application.registered_commands:
        if command.callback and not hasattr(command.callback, "is_guarded"):
            command.callback = _guarded(command.callback)
    for group in application.registered_groups:
        if group.typer_instance:
            guard(group.typer_instance)


class ReaderGoneError(Exception):
    """A broken pipe, under a name that Typer does not turn into status 1."""


def _guarded(command: Callable[..., None]) -> Callable[..., None]:
    @wraps(command)
    def run(guard_context: typer.Context, **arguments: Any) -> None:
        inputs, chosen = list(_inputs(arguments)), arguments.get("output_format")
        if output := arguments.get("output"):
            offered = formats_of(command)
            protect(output, inputs, is_backup="sqlite" in offered)
            source = guard_context.get_parameter_source("output_format")
            chosen = format_for(
                output, offered, chosen or offered[0], bool(source and source.name != "DEFAULT")
            )
            if "output_format" in arguments:
                arguments["output_format"] = chosen
        elif chosen == "xlsx" and sys.stdout.isatty():
            raise InputError("a workbook cannot be shown in a terminal", suggestion="Add -o report.xlsx.")
        token = _invocation.set(Invocation(inputs, chosen))
        try:
            command(**arguments)
        except BrokenPipeError:
            raise ReaderGoneError from None
        except (typer.Abort, EOFError):
            raise KeyboardInterrupt from None  # Typer would exit 1, which means "not met"
        finally:
            _invocation.reset(token)

    run.__dict__["is_guarded"] = True
    own = inspect.signature(command).parameters.values()
    return with_parameters(run, [*own, keyword("guard_context", typer.Context)])


def _inputs(arguments: Mapping[str, Any]) -> Iterator[Path]:
    """Yield every path that was given, and any other word that names a file, as a query may."""
    for name, value in arguments.items():
        if name not in ("output", "output_format"):
            for given in value if isinstance(value, list | tuple) else [value]:
                # SPARQL may be too long for Path.is_file.
                if isinstance(given, Path) or (isinstance(given, str) and os.path.isfile(given)):  # noqa: PTH113
                    yield Path(given)
