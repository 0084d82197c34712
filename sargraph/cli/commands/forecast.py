from contextlib import closing
from itertools import count
from typing import Annotated

import typer

from sargraph.api.forecast import ForecastReport, forecast_report
from sargraph.api.settings import Settings
from sargraph.cli import options
from sargraph.cli.options import with_settings
from sargraph.cli.progress import with_progress
from sargraph.cli.reporting import writes_report

Until = Annotated[str, typer.Option("--until", metavar="DATE", help="The last day, as YYYY-MM-DD.")]


@with_settings()
@writes_report(ForecastReport)
def command(
    settings: Settings, files: options.Files, until: Until, types: options.Types = None
) -> ForecastReport:
    """Say when each team loses a type, and whose lapse causes it."""
    with closing(with_progress(count(), "assessments")) as steps:
        return forecast_report(list(files), settings, until, types or (), progress=lambda: next(steps))
