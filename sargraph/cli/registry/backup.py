from pathlib import Path
from typing import Annotated

import typer

from sargraph.cli import options
from sargraph.cli.guard import writes
from sargraph.cli.output import write
from sargraph.registry import registry_path
from sargraph.registry.backup import back_up
from sargraph.reports.text_layout import line


@writes("sqlite")
def backup(
    output: Annotated[Path, typer.Argument(metavar="FILE", help="The copy. It may replace an earlier one.")],
    registry: options.RegistryPath = None,
) -> None:
    """Copy the whole registry, with its keys, reviews and history, even while the server runs."""
    back_up(registry_path(registry), output)
    write(line(f"{output}: backed up") + "\n")
