from pathlib import Path
from typing import Annotated, get_args

import typer

from sargraph.api.converting import RecordFormat, conversion
from sargraph.api.settings import Settings
from sargraph.cli import options
from sargraph.cli.output import protect_inputs, tell, write
from sargraph.cli.settings import with_settings
from sargraph.errors import InputError, Place
from sargraph.records.formats import format_by_name

Format = Annotated[
    RecordFormat | None,
    typer.Option("--format", "-f", help="The output format. Default: by the output's suffix, or else yaml."),
]


@with_settings("as_of", "require_evidence", "engine")
def command(
    settings: Settings,
    files: options.Files,
    output_format: Format = None,
    output: options.Output = None,
) -> None:
    """Rewrite any input as a YAML or JSON record, or as a team graph."""
    to = output_format or _format_of(output)
    protect_inputs([*files, *settings.files], output)
    converted = conversion(list(files), settings, to)
    if converted.text:
        write(converted.text, output)
    tell(converted.notices, converted.errors)


def _format_of(output: Path | None) -> RecordFormat:
    named = format_by_name(output.name) if output else None
    writable: tuple[RecordFormat, ...] = get_args(RecordFormat)
    for each in writable:
        if each == (named or "yaml"):
            return each
    suggestion = "End its name in .yaml, .json, .jsonl, .ttl, .nt, .jsonld or .rdf."
    raise InputError("records cannot be written in this file's format", Place(str(output)), suggestion)
