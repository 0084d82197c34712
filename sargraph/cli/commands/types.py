from typing import Annotated

import typer

from sargraph.api.options import ProfileOptions
from sargraph.api.settings import Settings
from sargraph.catalogue.finding import defined_by, not_found
from sargraph.cli import options
from sargraph.cli.options import with_settings
from sargraph.cli.output import as_json, write
from sargraph.reports.types import criteria_json, criteria_text, type_summary, types_text

_HELP = "The type or position to show. A document's name or RTLT ID shows all that it defines."


@with_settings(ProfileOptions)
def command(
    settings: Settings,
    type_id: Annotated[str | None, typer.Argument(metavar="[ID]", help=_HELP)] = None,
    output_format: options.TextOrJson = "text",
) -> None:
    """List the types, or show the criteria of a type or a position."""
    catalogue = settings.catalogue
    if type_id is None:
        summaries = [type_summary(resource_type, catalogue) for resource_type in catalogue.types.values()]
        write(as_json(summaries) if output_format == "json" else types_text(catalogue))
    elif not (found := defined_by(type_id, catalogue)):
        raise not_found(type_id, catalogue)
    elif output_format == "json":
        shown = [criteria_json(criteria_set, catalogue) for criteria_set in found]
        write(as_json(shown if len(shown) > 1 else shown[0]))
    else:
        write("\n".join(criteria_text(criteria_set, catalogue) for criteria_set in found))
