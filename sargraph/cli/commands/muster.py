from typing import Annotated

import typer

from sargraph.api.muster import muster_report
from sargraph.api.settings import TIME_LIMIT, Settings
from sargraph.cli import options
from sargraph.cli.planning import FormatWithRecords, TimeLimit, finish
from sargraph.cli.settings import with_settings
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
def command(
    settings: Settings,
    files: options.Files,
    types: OneType = None,
    order: Order = None,
    without: Without = None,
    time_limit: TimeLimit = TIME_LIMIT,
    output_format: FormatWithRecords = "text",
    output: options.Output = None,
) -> None:
    """Make up the most teams that a roster can field at once."""
    if types and len(types) > 1:
        raise InputError("a muster takes one --type", suggestion='For several, use --order "2 ID, 1 ID".')
    report = muster_report(
        list(files),
        settings,
        types[0] if types else None,
        ", ".join(order) if order else None,
        without or (),
        time_limit,
    )
    # Records alone do not say whether they are all that was asked for.
    summary = (
        [muster_headline(report.muster), *muster_notes(report.muster)] if output_format == "yaml" else []
    )
    finish(report, output_format, output, [*summary, *report.muster.notices])
