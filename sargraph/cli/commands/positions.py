from typing import Annotated

import typer

from sargraph.api.positions import PositionsReport, positions_report
from sargraph.api.settings import Settings
from sargraph.cli import options
from sargraph.cli.guard import running
from sargraph.cli.options import with_settings
from sargraph.cli.reporting import writes_report
from sargraph.errors import BatchError

Positions = Annotated[
    list[str] | None,
    typer.Option("--position", "-p", metavar="NAME", help="Report on this position. May be repeated."),
]


@with_settings()
@writes_report(PositionsReport)
def command(settings: Settings, files: options.Files, position: Positions = None) -> PositionsReport:
    """Say which NIMS 509 positions each person's evidence supports, and what is missing."""
    try:
        return positions_report(list(files), settings, position or ())
    except BatchError as unread:
        if running().format == "json":  # which has a place for the errors, even with no team
            return PositionsReport(settings.day, (), tuple(unread.errors))
        raise
