from typing import Annotated

import typer

from sargraph.api.templating import template, template_workbook
from sargraph.cli import options
from sargraph.cli.output import write
from sargraph.errors import InputError, Place
from sargraph.records.formats import format_by_name


def command(
    type_id: Annotated[str, typer.Argument(metavar="ID", help="The type that the team aims at.")],
    output: options.Output = None,
    profiles: options.Profiles = None,
) -> None:
    """Write a record to fill in for a type: YAML, or a workbook with -o FILE.xlsx."""
    if output and output.suffix.lower() == ".xlsx":
        write(template_workbook(type_id, profiles=profiles or ()), output)
    elif output and format_by_name(output.name) not in (None, "yaml"):
        suggestion = "End the name in .yaml or .xlsx."
        raise InputError("a template cannot be written in this file's format", Place(str(output)), suggestion)
    else:
        write(template(type_id, profiles=profiles or ()), output)
