"""The commands that copy a registry: whole, or as records."""

from pathlib import Path
from typing import Annotated

import typer

from sargraph.cli import options
from sargraph.cli.guard import writes
from sargraph.cli.output import write, write_parts
from sargraph.cli.registry.shared import existing
from sargraph.errors import InputError, Place
from sargraph.records.exports import ExportFormat, export_parts
from sargraph.registry import registry_path
from sargraph.registry.backup import back_up
from sargraph.reports.text_layout import line

Format = Annotated[
    ExportFormat, typer.Option("--format", "-f", help="The output format. Or go by the output's suffix.")
]


def export(
    team_ids: Annotated[list[str] | None, typer.Argument(metavar="[ID]...", help="Default: all.")] = None,
    registry: options.RegistryPath = None,
    output_format: Format = "yaml",
    output: options.Output = None,
) -> None:
    """Write the teams as records, each with its earlier revisions. `registry add` reads them back."""
    if output and not (path := registry_path(registry)).exists():  # or a slip would empty the last backup
        raise InputError("there is no registry here to export", Place(str(path)))
    with existing(registry) as stored:
        records = stored.histories(team_ids or ())
    write_parts(export_parts(records, output_format), output, private=True)


@writes("sqlite")
def backup(
    output: Annotated[Path, typer.Argument(metavar="FILE", help="The copy. It may replace an earlier one.")],
    registry: options.RegistryPath = None,
) -> None:
    """Copy the whole registry, with its keys, reviews and history, even while the server runs."""
    back_up(registry_path(registry), output)
    write(line(f"{output}: backed up") + "\n")
