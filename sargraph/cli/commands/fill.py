from collections.abc import Iterable
from pathlib import Path
from typing import Annotated, Literal

import typer

from sargraph.api.fill import FillReport, fill_report, require_one_question
from sargraph.api.fill_order import OrderReport, order_report
from sargraph.api.settings import NEAR_MISSES, TIME_LIMIT, Settings
from sargraph.cli import options
from sargraph.cli.planning import DEFAULT_FORMAT, TimeLimit, finish
from sargraph.cli.progress import with_progress
from sargraph.cli.settings import with_settings
from sargraph.errors import InputError
from sargraph.records.model import SourcedRecord
from sargraph.registry import Registry, registry_path

Files = Annotated[
    list[Path] | None,
    typer.Argument(metavar="[FILE]...", help="Team records. Default: the registry's teams."),
]
Need = Annotated[
    list[str] | None,
    typer.Option("--type", "-t", metavar="ID", help="A type to meet. If repeated, all must be met."),
]
Order = Annotated[
    str | None,
    typer.Option("--order", metavar="TEXT", help='Or pick crews for an order, such as "2 ID, 1 ID + ID".'),
]
From = Annotated[
    str | None,
    typer.Option("--from", "--as-of", metavar="DATE", help="The first day, as YYYY-MM-DD. Default: today."),
]
Until = Annotated[
    str | None, typer.Option("--until", metavar="DATE", help="The last day. Default: the first.")
]
NearMisses = Annotated[int, typer.Option("--near-misses", metavar="N", help="The most near misses to list.")]
Format = Annotated[
    Literal["text", "json", "html", "csv"],
    typer.Option("--format", "-f", help=f"csv has the columns of an ICS 211. {DEFAULT_FORMAT}"),
]


@with_settings(as_of=From)
def command(
    settings: Settings,
    files: Files = None,
    types: Need = None,
    order: Order = None,
    until: Until = None,
    near_misses: NearMisses = NEAR_MISSES,
    time_limit: TimeLimit = TIME_LIMIT,
    registry: options.RegistryPath = None,
    output_format: Format = "text",
    output: options.Output = None,
) -> None:
    """Fill an order, or list the teams that meet a request, on every day of a range."""
    require_one_question(types or (), order)
    records: Iterable[SourcedRecord | InputError]
    if files and registry:
        raise InputError("give files or --registry, not both")
    if files:
        records = settings.records(list(files))
    else:
        with Registry(registry_path(registry)) as stored:
            records = stored.records()
    records, judge = with_progress(records), settings.judge
    report: FillReport | OrderReport
    if order is None:
        report = fill_report(records, judge, types or (), until, near_misses)
        considered, notices = report.filling.considered, []
    else:
        report = order_report(records, judge, order, until, near_misses, time_limit)
        considered, notices = report.supply.considered, list(report.supply.notices)
    if not (files or considered):
        notices.append("The registry has no teams. Add some with `sargraph registry add`, or give files.")
    finish(report, output_format, output, notices, report.errors)
