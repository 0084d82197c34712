"""The frame of every command that writes a report: its formats, its output and its exit status."""

import inspect
from collections.abc import Callable, Iterable
from functools import wraps
from pathlib import Path
from typing import Annotated, Any, Literal

import typer

from sargraph.api.options import keyword, with_parameters
from sargraph.api.report import Report, formats_of
from sargraph.cli.options import Command, Output
from sargraph.cli.output import EXIT_NOT_MET, as_json, tell, write


def writes_report(report_class: type[Report], about_formats: str = "") -> Callable[[Command], Command]:
    """Give `--format` and `--output` to a command that returns a report, and write what it returns."""
    added = [
        keyword("output_format", format_option(formats_of(report_class), about_formats), "text"),
        keyword("output", Output, None),
    ]

    def decorate(command: Command) -> Command:
        @wraps(command)
        def run(output_format: str, output: Path | None, **arguments: Any) -> None:
            report: Report = command(**arguments)
            write(in_format(report, output_format), output)
            tell(report.notices_to_show(), getattr(report, "errors", ()))
            if not report.ok:
                raise typer.Exit(EXIT_NOT_MET)

        return with_parameters(run, [*inspect.signature(command).parameters.values(), *added])

    return decorate


def format_option(formats: Iterable[str], about: str = "") -> object:
    """Return the annotation of a `--format` with these choices. Markdown also goes by "md"."""
    choices = dict.fromkeys(formats)
    if "markdown" in choices:
        choices["md"] = None
    help_text = f"{about or 'The output format.'} Or go by the output's suffix."
    return Annotated[Literal[tuple(choices)], typer.Option("--format", "-f", help=help_text)]


def in_format(report: Report, format_name: str) -> str | bytes:
    """Return a report as its method `to_FORMAT` writes it."""
    content = getattr(report, "to_markdown" if format_name == "md" else f"to_{format_name}")()
    return as_json(content) if format_name == "json" else content
