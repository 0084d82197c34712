from pathlib import Path
from typing import Annotated

import typer

from sargraph.api.options import ProfileOptions
from sargraph.api.settings import Settings
from sargraph.api.template import template, template_workbook
from sargraph.catalogue import Catalogue
from sargraph.cli import options
from sargraph.cli.guard import running, writes
from sargraph.cli.options import with_settings
from sargraph.cli.output import write
from sargraph.cli.untouched import is_untouched, sealed
from sargraph.documents import read_bytes
from sargraph.errors import InputError, Place
from sargraph.reports.template.record import record_template
from sargraph.saving import is_stream


@writes("yaml", "xlsx")
@with_settings(ProfileOptions)
def command(
    settings: Settings,
    type_id: Annotated[str, typer.Argument(metavar="ID", help="The type that the team aims at.")],
    output: options.Output = None,
    force: Annotated[bool, typer.Option("--force", help="Replace a file that has been filled in.")] = False,
) -> None:
    """Write a record to fill in for a type: YAML, or a workbook with -o FILE.xlsx."""
    profiles = settings.options["profiles"]
    content: str | bytes
    if running().format == "xlsx":
        content = sealed(template_workbook(type_id, profiles=profiles))
    else:
        content = template(type_id, profiles=profiles)
    if output and not force and _holds_work(output, settings.catalogue):
        advice = "Give another name, or add --force to replace it."
        raise InputError("this file exists, and is not an untouched template", Place(str(output)), advice)
    write(content, output)


def _holds_work(file: Path, catalogue: Catalogue) -> bool:
    if not file.is_file() or is_stream(file):
        return False
    blanks = (record_template(resource_type, catalogue) for resource_type in catalogue.types.values())
    return not is_untouched(read_bytes(file), blanks)
