from typing import Annotated

import typer

from sargraph.api.lookup import Kind, LookupReport, lookup_report
from sargraph.api.options import ProfileOptions
from sargraph.api.settings import Settings
from sargraph.cli.options import with_settings
from sargraph.cli.reporting import writes_report


@with_settings(ProfileOptions)
@writes_report(LookupReport)
def command(
    settings: Settings,
    names: Annotated[list[str], typer.Argument(metavar="NAME...", help="Names as your files write them.")],
    kind: Annotated[
        Kind | None,
        typer.Option("--kind", "-k", help="What they name. Default: the kind that fits each best."),
    ] = None,
) -> LookupReport:
    """Show how names of courses, ranks, gear, capabilities and dog disciplines are read."""
    return lookup_report(names, kind, settings.catalogue)
