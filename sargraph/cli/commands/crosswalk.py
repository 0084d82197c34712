from typing import Annotated

import typer

from sargraph.api.crosswalk import CrosswalkReport, compare_in
from sargraph.api.options import ProfileOptions
from sargraph.api.settings import Settings
from sargraph.cli.options import with_settings
from sargraph.cli.reporting import writes_report

_SIDE = 'A standard (such as nims or f1993), a type ID, type IDs joined by +, or "F1993 Type I Kind A".'


@with_settings(ProfileOptions)
@writes_report(CrosswalkReport, "sssom is SSSOM/TSV.")
def command(
    settings: Settings,
    source: Annotated[str, typer.Argument(metavar="FROM", help=_SIDE)],
    target: Annotated[
        str, typer.Argument(metavar="TO", help="The same. Two single types are compared in detail.")
    ],
) -> CrosswalkReport:
    """Say what a type is called in another standard, or compare two types."""
    return compare_in(settings.catalogue, source, target)
