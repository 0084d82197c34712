from typing import Annotated

import typer

from sargraph.api.readiness import WITHIN_DAYS, ReadinessReport, readiness_report
from sargraph.api.settings import Settings
from sargraph.cli import options
from sargraph.cli.options import with_settings
from sargraph.cli.reporting import writes_report

People = Annotated[
    list[str] | None, typer.Option("--person", metavar="NAME", help="Keep to this member. May be repeated.")
]
Within = Annotated[int, typer.Option("--within", metavar="DAYS", help="What ends so soon is expiring.")]


@with_settings()
@writes_report(ReadinessReport, "ics is a calendar of the expiries.")
def command(
    settings: Settings,
    files: options.Files,
    types: options.Types = None,
    person: People = None,
    within: Within = WITHIN_DAYS,
) -> ReadinessReport:
    """Show what each member holds and lacks, what expires next, and which crew that would cost."""
    return readiness_report(list(files), settings, types or (), person or (), within)
