from dataclasses import asdict
from typing import Annotated

import typer

from sargraph.cli import options
from sargraph.cli.output import as_json, write
from sargraph.cli.registry.shared import existing
from sargraph.registry.log import events
from sargraph.reports.text_layout import columns


def log(
    limit: Annotated[int, typer.Option(metavar="N", min=1, max=10**9, help="The most events to list.")] = 100,
    registry: options.RegistryPath = None,
    output_format: options.TextOrJson = "text",
) -> None:
    """List who submitted, accepted, dispatched, withdrew, erased or revoked what, newest first."""
    with existing(registry) as stored:
        found = events(stored, limit)
    if output_format == "json":
        write(as_json({"events": list(map(asdict, found))}))
        return
    rows = [(event.at, event.by, event.action, event.subject, event.detail or "") for event in found]
    write(
        "\n".join(columns([("When", "Who", "Did", "What", ""), *rows]) if rows else ["Nothing yet."]) + "\n"
    )
