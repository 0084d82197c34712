from typing import Annotated

import typer

from sargraph.api.positions import positions_report
from sargraph.api.settings import Settings
from sargraph.cli import options
from sargraph.cli.output import as_json, tell, write
from sargraph.cli.settings import with_settings

Positions = Annotated[
    list[str] | None,
    typer.Option("--position", "-p", metavar="NAME", help="Report on this position. May be repeated."),
]


@with_settings()
def command(
    settings: Settings,
    files: options.Files,
    position: Positions = None,
    output_format: options.TextOrJson = "text",
    output: options.Output = None,
) -> None:
    """Say which NIMS 509 positions each person's evidence supports, and what is missing."""
    report = positions_report(list(files), settings, position or ())
    if output_format == "json":
        write(as_json(report.to_json()), output)
    elif report.teams:
        write(report.to_text(), output)
    tell((f"{team.name}: {notice}" for team in report.teams for notice in team.notices), report.errors)
