from collections.abc import Iterable
from pathlib import Path
from typing import Annotated

import typer

from sargraph.api.dispatching import dispatch_order, heading_for
from sargraph.api.fill import FillReport, fill_report, require_one_question
from sargraph.api.fill_order import OrderReport, choice_for, order_report
from sargraph.api.settings import NEAR_MISSES, TIME_LIMIT, Settings
from sargraph.cli import options
from sargraph.cli.options import with_settings
from sargraph.cli.output import notify
from sargraph.cli.progress import with_progress
from sargraph.cli.reporting import writes_report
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
Near = Annotated[
    str | None,
    typer.Option("--near", metavar="LAT,LON", help="The incident's coordinates: the nearest go first."),
]
Use = Annotated[
    list[str] | None,
    typer.Option("--use", metavar="ID[:N]", help="Draw first on this team, or on its crew N."),
]
Without = Annotated[
    list[str] | None, typer.Option("--without", metavar="NAME", help="Rule out a team or a unit.")
]
Incident = Annotated[
    str | None,
    typer.Option("--dispatch", metavar="INCIDENT", help="Send the crews, so that they fill no other order."),
]


@with_settings(as_of=From)
@writes_report(FillReport, "csv has the columns of an ICS 211.")
def command(
    settings: Settings,
    files: Files = None,
    types: Need = None,
    order: Order = None,
    until: Until = None,
    near: Near = None,
    use: Use = None,
    without: Without = None,
    incident: Incident = None,
    near_misses: NearMisses = NEAR_MISSES,
    time_limit: options.TimeLimit = TIME_LIMIT,
    registry: options.RegistryPath = None,
) -> FillReport | OrderReport:
    """Fill an order, or list the teams that meet a request, on every day of a range."""
    choice = choice_for(near, use or (), without or ())
    require_one_question(types or (), order, choice)
    if files and registry:
        raise InputError("give files or --registry, not both")
    if incident is not None and (files or order is None):
        raise InputError("--dispatch sends the crews of an --order from the registry, and not from files")
    evaluator = settings.evaluator

    def ordered(records: Iterable[SourcedRecord | InputError]) -> OrderReport:
        return order_report(
            with_progress(records), evaluator, order or "", until, near_misses, time_limit, choice
        )

    def answered(records: Iterable[SourcedRecord | InputError]) -> FillReport | OrderReport:
        if order is None:
            return fill_report(with_progress(records), evaluator, types or (), until, near_misses)
        return ordered(records)

    if files:
        return answered(settings.records(list(files)))
    with Registry(registry_path(registry)) as stored:
        if incident is None:
            report = answered(stored.records(evaluator.as_of))
        else:
            report = dispatch_order(stored, heading_for({"incident": incident}), evaluator.as_of, ordered)
            notify(_outcome(report))  # first, since it holds even if the report cannot be written
    if not (report.filling if isinstance(report, FillReport) else report.supply).considered:
        notify(options.EMPTY_REGISTRY)
    return report


def _outcome(report: OrderReport) -> str:
    if report.dispatch is None:
        return "No crew is free, so nothing was dispatched."
    sent = "The order" if report.supply.is_filled else "What was found of the order"
    return f"{sent} is dispatched. `sargraph registry release {report.dispatch.id}` ends that."
