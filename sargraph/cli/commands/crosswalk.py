from typing import Annotated, Literal

import typer

from sargraph.api.comparing import compare
from sargraph.cli import options
from sargraph.cli.output import as_json, format_by_suffix, protect_inputs, write

_SIDE = 'A standard (such as nims or f1993), a type ID, type IDs joined by +, or "F1993 Type I Kind A".'
_BY_SUFFIX = {"csv": "csv", "htm": "html", "html": "html", "json": "json", "md": "md", "tsv": "sssom"}

Format = Annotated[
    Literal["text", "json", "csv", "markdown", "md", "html", "sssom"] | None,
    typer.Option("--format", "-f", help="sssom is SSSOM/TSV. Default: by the output's suffix, or else text."),
]


def command(
    source: Annotated[str, typer.Argument(metavar="FROM", help=_SIDE)],
    target: Annotated[
        str, typer.Argument(metavar="TO", help="The same. Two single types are compared in detail.")
    ],
    output_format: Format = None,
    output: options.Output = None,
    profiles: options.Profiles = None,
) -> None:
    """Say what a type is called in another standard, or compare two types."""
    protect_inputs(profiles or (), output)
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
    chosen = output_format or format_by_suffix(output, _BY_SUFFIX)
    write(formats[chosen](), output)
