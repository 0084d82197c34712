from typing import Annotated, Literal

import typer

from sargraph.api.crosswalk import compare
from sargraph.cli import options
from sargraph.cli.output import as_json, write

_SIDE = 'A standard (such as nims or f1993), a type ID, type IDs joined by +, or "F1993 Type I Kind A".'

Format = Annotated[
    Literal["text", "json", "csv", "markdown", "md", "html", "sssom"],
    typer.Option("--format", "-f", help="sssom is SSSOM/TSV. Or go by the output's suffix."),
]


def command(
    source: Annotated[str, typer.Argument(metavar="FROM", help=_SIDE)],
    target: Annotated[
        str, typer.Argument(metavar="TO", help="The same. Two single types are compared in detail.")
    ],
    output_format: Format = "text",
    output: options.Output = None,
    profiles: options.Profiles = None,
) -> None:
    """Say what a type is called in another standard, or compare two types."""
    report = compare(source, target, profiles=profiles or ())
    formats = {
        "text": report.to_text,
        "json": lambda: as_json(report.to_json()),
        "csv": report.to_csv,
        "markdown": report.to_markdown,
        "md": report.to_markdown,
        "html": report.to_html,
        "sssom": report.to_sssom,
    }
    write(formats[output_format](), output)
