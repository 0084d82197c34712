from collections.abc import Iterable
from pathlib import Path
from typing import Annotated, Literal

import typer

from sargraph.api.filling import fill_report
from sargraph.api.planning_settings import NEAR_MISSES
from sargraph.api.settings import Settings
from sargraph.cli import options
from sargraph.cli.planning import DEFAULT_FORMAT, finish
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
    list[str],
    typer.Option("--type", "-t", metavar="ID", help="A type to meet. If repeated, all must be met."),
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
    types: Need,
    files: Files = None,
    until: Until = None,
    near_misses: NearMisses = NEAR_MISSES,
    registry: options.RegistryPath = None,
    output_format: Format = "text",
    output: options.Output = None,
) -> None:
    """List the teams that meet a request on every day of a range."""
    records: Iterable[SourcedRecord | InputError]
    if files and registry:
        raise InputError("give files or --registry, not both")
    if files:
        records = settings.records(list(files))
    else:
        with Registry(registry_path(registry)) as stored:
            records = stored.records()
    report = fill_report(with_progress(records), settings.judge, types, until, near_misses)
    empty = not (files or report.filling.considered)
    notices = ["The registry has no teams. Add some with `sargraph registry add`, or give files."] * empty
    finish(report, output_format, output, notices, report.errors)
