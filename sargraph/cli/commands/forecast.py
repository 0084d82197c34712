from collections.abc import Iterator
from contextlib import closing
from functools import partial
from itertools import count
from typing import Annotated, Literal

import typer

from sargraph.api.forecast import forecast_report
from sargraph.api.settings import Settings
from sargraph.cli import options
from sargraph.cli.planning import DEFAULT_FORMAT, finish
from sargraph.cli.progress import with_progress
from sargraph.cli.settings import with_settings

Until = Annotated[str, typer.Option("--until", metavar="DATE", help="The last day, as YYYY-MM-DD.")]
Format = Annotated[Literal["text", "json", "html"], typer.Option("--format", "-f", help=DEFAULT_FORMAT)]


@with_settings()
def command(
    settings: Settings,
    files: options.Files,
    until: Until,
    types: options.Types = None,
    output_format: Format = "text",
    output: options.Output = None,
) -> None:
    """Say when each team loses a type, and whose lapse causes it."""
    with closing(with_progress(count(), "assessments")) as steps:
        report = forecast_report(list(files), settings, until, types or (), progress=partial(_advance, steps))
    notices = (f"{team.today.name}: {notice}" for team in report.teams for notice in team.today.notices)
    finish(report, output_format, output, notices, report.errors)


def _advance(steps: Iterator[int]) -> None:
    next(steps)
