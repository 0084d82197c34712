from typing import Annotated

import typer

from sargraph.api.muster import MusterReport, muster_report
from sargraph.api.settings import TIME_LIMIT, Settings
from sargraph.cli import options
from sargraph.cli.guard import running
from sargraph.cli.options import with_settings
from sargraph.cli.output import tell
from sargraph.cli.reporting import writes_report
from sargraph.errors import InputError
from sargraph.reports.planning.wording import muster_headline, muster_notes

OneType = Annotated[
    list[str] | None,
    typer.Option("--type", "-t", metavar="ID", help="Field as many of this type as possible."),
]
Order = Annotated[
    list[str] | None,
    typer.Option("--order", metavar="TEXT", help='Field these teams, written as "2 ID, 1 ID".'),
]
Without = Annotated[
    list[str] | None,
    typer.Option("--without", metavar="NAME", help="A member or dog who is away. May be repeated."),
]


@with_settings()
@writes_report(MusterReport, "yaml is the resulting records.")
def command(
    settings: Settings,
    files: options.Files,
    types: OneType = None,
    order: Order = None,
    without: Without = None,
    time_limit: options.TimeLimit = TIME_LIMIT,
) -> MusterReport:
    """Make up the most teams that a roster can field at once."""
    if types and len(types) > 1:
        raise InputError("a muster takes one --type", suggestion='For several, use --order "2 ID, 1 ID".')
    type_id, whole_order = types[0] if types else None, ", ".join(order) if order else None
    report = muster_report(list(files), settings, type_id, whole_order, without or (), time_limit)
    if running().format == "yaml":  # records alone do not say whether they are all that was asked for
        tell([muster_headline(report.muster), *muster_notes(report.muster)])
    return report
