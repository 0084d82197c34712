from typing import Annotated, Literal

import typer

from sargraph.api.forecasting import forecast_report
from sargraph.api.settings import catalogue_for, day_for
from sargraph.assess.judging import Judge
from sargraph.cli import options
from sargraph.cli.output import protect_inputs
from sargraph.cli.planning import DEFAULT_FORMAT, finish, format_for

Until = Annotated[str, typer.Option("--until", metavar="DATE", help="The last day, as YYYY-MM-DD.")]
Format = Annotated[
    Literal["text", "json", "html"] | None, typer.Option("--format", "-f", help=DEFAULT_FORMAT)
]


def command(
    files: options.Files,
    until: Until,
    types: options.Types = None,
    as_of: options.AsOf = None,
    output_format: Format = None,
    output: options.Output = None,
    profiles: options.Profiles = None,
    require_evidence: options.RequireEvidence = False,
    date_order: options.DateOrder = None,
    engine: options.Engine = "shacl",
) -> None:
    """Say when each team loses a type, and whose lapse causes it."""
    chosen = format_for(output_format, output)
    protect_inputs([*files, *(profiles or ())], output)
    judge = Judge(catalogue_for(profiles or ()), day_for(as_of), engine, require_evidence)
    report = forecast_report(list(files), judge, until, types or (), date_order)
    notices = (f"{team.today.name}: {notice}" for team in report.teams for notice in team.today.notices)
    finish(report, chosen, output, notices, report.errors)
