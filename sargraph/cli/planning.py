"""What the planning commands share."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Annotated, Any, Literal, Protocol

import typer

from sargraph.cli.output import (
    EXIT_NOT_MET,
    as_json,
    format_by_suffix,
    tell,
    write,
)
from sargraph.errors import InputError

DEFAULT_FORMAT = "Default: by the output's suffix, or else text."

TimeLimit = Annotated[
    float, typer.Option("--time-limit", metavar="SECONDS", help="When to stop looking for a better answer.")
]
FormatWithRecords = Annotated[
    Literal["text", "json", "html", "yaml"] | None,
    typer.Option("--format", "-f", help=f"yaml is the resulting records. {DEFAULT_FORMAT}"),
]


_BY_SUFFIX = {"csv": "csv", "htm": "html", "html": "html", "json": "json", "yaml": "yaml", "yml": "yaml"}


class _Report(Protocol):
    @property
    def ok(self) -> bool: ...

    def to_json(self) -> dict[str, Any]: ...


def format_for(given: str | None, output: Path | None, *offered: str) -> str:
    """The format asked for, or else the one that the output's suffix names. All offer JSON and HTML."""
    by_suffix = format_by_suffix(output, _BY_SUFFIX)
    return given or (by_suffix if by_suffix in ("json", "html", *offered) else "text")


def finish(
    report: _Report,
    output_format: str,
    output: Path | None,
    notices: Iterable[str] = (),
    errors: Sequence[InputError] = (),
) -> None:
    """Write the report with its `to_FORMAT` method, then the notices and errors, and set the exit status."""
    content = getattr(report, f"to_{output_format}")()
    write(as_json(content) if output_format == "json" else content, output)
    tell(notices, errors)
    if not report.ok:
        raise typer.Exit(EXIT_NOT_MET)
