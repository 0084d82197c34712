from typing import Annotated

import typer

from sargraph.api.convert import RecordFormat, conversion
from sargraph.api.options import ProfileOptions, ReadingOptions
from sargraph.api.settings import Settings
from sargraph.cli import options
from sargraph.cli.options import with_settings
from sargraph.cli.output import tell, write

Format = Annotated[
    RecordFormat,
    typer.Option("--format", "-f", help="The output format. Or go by the output's suffix."),
]


@with_settings(ReadingOptions, ProfileOptions)
def command(
    settings: Settings,
    files: options.Files,
    output_format: Format = "yaml",
    output: options.Output = None,
) -> None:
    """Rewrite any input as a YAML or JSON record, or as a team graph."""
    converted = conversion(list(files), settings, output_format)
    if converted.text:
        write(converted.text, output)
    tell(converted.notices, converted.errors)
