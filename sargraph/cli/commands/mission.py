from pathlib import Path
from typing import Annotated

import typer

from sargraph.api.mission import MissionReport, mission_report
from sargraph.api.settings import Settings
from sargraph.cli.options import with_settings
from sargraph.cli.reporting import writes_report

# Nothing in a mission is dated. The option is taken so that a script can give it to every command.
UnusedDay = Annotated[str | None, typer.Option("--as-of", hidden=True)]
File = Annotated[Path, typer.Argument(metavar="FILE", help="A mission record, in YAML or JSON.")]


@with_settings("profiles", "engine", "as_of", as_of=UnusedDay)
@writes_report(MissionReport)
def command(settings: Settings, file: File) -> MissionReport:
    """Give a New Mexico mission's type, and its vacant command posts."""
    evaluator = settings.evaluator
    return mission_report(file, evaluator.catalogue, evaluator.engine)
