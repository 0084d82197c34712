from datetime import date
from pathlib import Path
from typing import Annotated

import typer

from sargraph.api.impact import ImpactReport, impact_report
from sargraph.api.settings import Settings, drafted
from sargraph.cli import options
from sargraph.cli.options import with_settings
from sargraph.cli.output import notify
from sargraph.cli.progress import with_progress
from sargraph.cli.reporting import writes_report
from sargraph.errors import InputError
from sargraph.processes import usable_cores
from sargraph.records.model import SourcedRecord

Files = Annotated[
    list[Path] | None,
    typer.Argument(metavar="[FILE]...", help="Team records or rosters. Default: the registry's teams."),
]
Drafts = Annotated[
    list[Path],
    typer.Option("--profile", metavar="DRAFT", help="The draft: YAML, or a file or folder of Turtle."),
]
InForce = Annotated[
    list[Path] | None,
    typer.Option("--in-force", metavar="PATH", help="A profile that applies today. May be repeated."),
]


@with_settings(profiles=InForce)
@writes_report(ImpactReport)
def command(
    settings: Settings,
    drafts: Drafts,
    files: Files = None,
    types: options.Types = None,
    registry: options.RegistryPath = None,
    jobs: options.Jobs = None,
) -> ImpactReport:
    """Say which teams a draft rule would cost or give a type or a crew, and what it would take to comply."""
    if files and registry:
        raise InputError("give files or --registry, not both")
    draft, sources = drafted(settings.catalogue, drafts), files or _stored(registry)
    if not sources:
        notify(options.EMPTY_REGISTRY)
    return impact_report(sources, settings, draft, types or (), jobs or usable_cores(), with_progress)


def _stored(path: Path | None) -> list[SourcedRecord]:
    from sargraph.registry import Registry, registry_path

    with Registry(registry_path(path)) as registry:
        return list(registry.records(since=date.max))  # a crew that is out today still counts
