from typing import Annotated

import typer

from sargraph.api.lookup import Kind, lookup
from sargraph.cli import options
from sargraph.cli.output import as_json, write


def command(
    names: Annotated[list[str], typer.Argument(metavar="NAME...", help="Names as your files write them.")],
    kind: Annotated[
        Kind | None,
        typer.Option("--kind", "-k", help="What they name. Default: the kind that fits each best."),
    ] = None,
    output_format: options.TextOrJson = "text",
    profiles: options.Profiles = None,
) -> None:
    """Show how names of courses, ranks, gear, capabilities and dog disciplines are read."""
    report = lookup(names, kind=kind, profiles=profiles or ())
    write(as_json(report.to_json()) if output_format == "json" else report.to_text())
