from typing import Annotated

import typer

from sargraph.api.settings import catalogue_for
from sargraph.cli import options
from sargraph.cli.output import as_json, write
from sargraph.reports.types import type_json, type_summary, type_text, types_text


def command(
    type_id: Annotated[str | None, typer.Argument(metavar="[ID]", help="The type to show.")] = None,
    output_format: options.TextOrJson = "text",
    profiles: options.Profiles = None,
) -> None:
    """List the types, or show one type's criteria."""
    catalogue = catalogue_for(profiles or ())
    if type_id is not None:
        chosen = catalogue.type(type_id)
        write(
            as_json(type_json(chosen, catalogue)) if output_format == "json" else type_text(chosen, catalogue)
        )
    elif output_format == "json":
        write(as_json([type_summary(each, catalogue) for each in catalogue.types.values()]))
    else:
        write(types_text(catalogue))
