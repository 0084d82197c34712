from collections.abc import Iterable
from pathlib import Path
from typing import Annotated, Literal

import typer

from sargraph.api.filling import fill_report
from sargraph.api.planning_settings import NEAR_MISSES
from sargraph.api.settings import catalogue_for, day_for
from sargraph.assess.judging import Judge
from sargraph.cli import options
from sargraph.cli.output import protect_inputs
from sargraph.cli.planning import DEFAULT_FORMAT, finish, format_for
from sargraph.cli.progress import with_progress
from sargraph.errors import InputError
from sargraph.records.model import SourcedRecord
from sargraph.records.reading import read_records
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
    Literal["text", "json", "html", "csv"] | None,
    typer.Option("--format", "-f", help=f"csv has the columns of an ICS 211. {DEFAULT_FORMAT}"),
]


def command(
    types: Need,
    files: Files = None,
    first_day: From = None,
    until: Until = None,
    near_misses: NearMisses = NEAR_MISSES,
    registry: options.RegistryPath = None,
    output_format: Format = None,
    output: options.Output = None,
    profiles: options.Profiles = None,
    require_evidence: options.RequireEvidence = False,
    date_order: options.DateOrder = None,
    engine: options.Engine = "shacl",
) -> None:
    """List the teams that meet a request on every day of a range."""
    chosen = format_for(output_format, output, "csv")
    protect_inputs([*(files or [registry_path(registry)]), *(profiles or ())], output)
    judge = Judge(catalogue_for(profiles or ()), day_for(first_day), engine, require_evidence)
    records: Iterable[SourcedRecord | InputError]
    if files and registry:
        raise InputError("give files or --registry, not both")
    if files:
        records = read_records(files, judge.catalogue, date_order)
    else:
        with Registry(registry_path(registry)) as stored:
            records = stored.records()
    report = fill_report(with_progress(records), judge, types, until, near_misses)
    empty = not (files or report.filling.considered)
    notices = ["The registry has no teams. Add some with `sargraph registry add`, or give files."] * empty
    finish(report, chosen, output, notices, report.errors)
