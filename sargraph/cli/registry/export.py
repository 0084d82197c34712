import json
from contextlib import suppress
from typing import Annotated, Literal

import typer

from sargraph.cli import options
from sargraph.cli.output import as_json, write
from sargraph.cli.registry.opening import existing
from sargraph.errors import InputError, Place
from sargraph.records.writing import record_data, records_yaml
from sargraph.registry import registry_path

ExportFormat = Annotated[
    Literal["yaml", "json", "jsonl"] | None,
    typer.Option("--format", "-f", help="The output format. Default: by the output's suffix, or else YAML."),
]


def export(
    team_ids: Annotated[list[str] | None, typer.Argument(metavar="[ID]...", help="Default: all.")] = None,
    registry: options.RegistryPath = None,
    output_format: ExportFormat = None,
    output: options.Output = None,
) -> None:
    """Write the teams as records, each with its earlier revisions. `registry add` reads them back."""
    if output and not (path := registry_path(registry)).exists():  # or a slip would empty the last backup
        raise InputError("there is no registry here to export", Place(str(path)))
    with existing(registry) as stored:
        records = stored.histories(team_ids or ())
    if output:
        with suppress(OSError):  # writing reports it
            output.touch(mode=0o600)  # as private as the registry
    match output_format or (output.suffix.lower().lstrip(".") if output else None):
        case "json":
            write(as_json([record_data(record) for record in records]), output)
        case "jsonl" | "ndjson":
            write("".join(json.dumps(record_data(r), ensure_ascii=False) + "\n" for r in records), output)
        case _:
            write(records_yaml(records), output)
