from typing import Annotated

import typer

from sargraph.api.positions import positions_report
from sargraph.api.settings import catalogue_for, day_for
from sargraph.assess.judging import Judge
from sargraph.cli import options
from sargraph.cli.output import as_json, protect_inputs, tell, write

Positions = Annotated[
    list[str] | None,
    typer.Option("--position", "-p", metavar="NAME", help="Report on this position. May be repeated."),
]


def command(
    files: options.Files,
    position: Positions = None,
    as_of: options.AsOf = None,
    output_format: options.TextOrJson = "text",
    output: options.Output = None,
    profiles: options.Profiles = None,
    require_evidence: options.RequireEvidence = False,
    date_order: options.DateOrder = None,
    engine: options.Engine = "shacl",
) -> None:
    """Say which NIMS 509 positions each person's evidence supports, and what is missing."""
    protect_inputs(files, output)
    judge = Judge(catalogue_for(profiles or ()), day_for(as_of), engine, require_evidence)
    report = positions_report(list(files), judge, position or (), date_order)
    if output_format == "json":
        write(as_json(report.to_json()), output)
    elif report.teams:
        write(report.to_text(), output)
    tell((f"{team.name}: {notice}" for team in report.teams for notice in team.notices), report.errors)
