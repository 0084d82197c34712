import os
import shutil
import sys
from collections.abc import Iterable
from dataclasses import asdict
from pathlib import Path
from typing import Annotated, TypeAlias

import typer

from sargraph.api.options import GraphOptions
from sargraph.api.query import query_report
from sargraph.api.settings import Settings
from sargraph.cli import options
from sargraph.cli.options import with_settings
from sargraph.cli.output import as_json, tell, write
from sargraph.cli.reporting import format_option
from sargraph.errors import InputError
from sargraph.query.running import GRAPH_FORMATS, TABLE_FORMATS
from sargraph.query.saved import saved_queries, saved_query
from sargraph.reports.query.text import saved_queries_text

Question = Annotated[
    str | None,
    typer.Argument(metavar="[NAME-OR-FILE]", help="A saved query, a file of SPARQL, or SPARQL itself."),
]
Parameters = Annotated[
    list[str] | None,
    typer.Option("--param", "-p", metavar="NAME=VALUE", help="A parameter's value. May be repeated."),
]
Data = Annotated[
    list[Path] | None,
    typer.Option("--data", metavar="FILE", help="Team records, or a folder of them. May be repeated."),
]
Types = Annotated[
    list[str] | None,
    typer.Option(
        "--type", "-t", metavar="ID", help="Give every team a result for this type. May be repeated."
    ),
]
Format: TypeAlias = format_option(  # type: ignore[valid-type]
    ["text", *TABLE_FORMATS, *GRAPH_FORMATS], "A table, a W3C results format, or an RDF format for a graph."
)
Show = Annotated[bool, typer.Option("--show", help="Print a saved query's SPARQL instead of running it.")]


@with_settings(GraphOptions)
def command(
    settings: Settings,
    question: Question = None,
    parameters: Parameters = None,
    data: Data = None,
    types: Types = None,
    output_format: Format = "text",
    output: options.Output = None,
    show: Show = False,
) -> None:
    """List the saved SPARQL queries, or run one of them or your own."""
    if question is None:
        write(_listing(output_format), output)
        return
    if show:
        write(saved_query(question).text, output)
        return
    report = query_report(question, list(data or ()), settings, _arguments(parameters or ()), types or ())
    if output_format == "text":
        has_width = output is None and (sys.stdout.isatty() or "COLUMNS" in os.environ)
        write(report.to_text(shutil.get_terminal_size().columns if has_width else None), output)
    else:
        write(report.serialize(output_format).decode(), output)
    tell(report.notices, report.errors)


def _listing(output_format: str) -> str:
    if output_format == "json":
        return as_json([asdict(saved_query) for saved_query in saved_queries().values()])
    if output_format != "text":
        raise InputError("the list of queries comes as text or json", suggestion="Or name a query to run.")
    return saved_queries_text(saved_queries().values())


def _arguments(pairs: Iterable[str]) -> dict[str, str]:
    arguments = {}
    for pair in pairs:
        name, equals, value = pair.partition("=")
        name = name.strip().lstrip("?$")
        if not (name and equals):
            raise InputError(f'"{pair}" is not a parameter', suggestion="Write it as NAME=VALUE.")
        if name in arguments:
            raise InputError(f'the parameter "{name}" is given twice')
        arguments[name] = value
    return arguments
