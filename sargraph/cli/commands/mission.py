from pathlib import Path
from typing import Annotated

import typer

from sargraph.api.mission import mission
from sargraph.api.settings import day_for
from sargraph.cli import options
from sargraph.cli.output import EXIT_NOT_MET, as_json, tell, write


def command(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A mission record, in YAML or JSON.")],
    output_format: options.TextOrJson = "text",
    output: options.Output = None,
    profiles: options.Profiles = None,
    engine: options.Engine = "shacl",
    # Nothing in a mission is dated. The option is taken so that a script can give it to every command.
    as_of: Annotated[str | None, typer.Option("--as-of", hidden=True)] = None,
) -> None:
    """Give a New Mexico mission's type, and its vacant command posts."""
    day_for(as_of)
    report = mission(file, profiles=profiles or (), engine=engine)
    write(as_json(report.to_json()) if output_format == "json" else report.to_text(), output)
    tell(report.notices)
    if not report.ok:
        raise typer.Exit(EXIT_NOT_MET)
