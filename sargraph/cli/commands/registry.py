import json
from contextlib import suppress
from dataclasses import asdict
from pathlib import Path
from typing import Annotated, Literal

import typer

from sargraph.api.registering import whole_batch
from sargraph.api.settings import Settings, catalogue_for, day_for, types_for
from sargraph.assess.judging import Judge
from sargraph.cli import options
from sargraph.cli.output import EXIT_BAD_INPUT, as_json, notify, report_error, write
from sargraph.cli.progress import with_progress
from sargraph.cli.publish import publish
from sargraph.cli.settings import with_settings
from sargraph.errors import BatchError, InputError, Place
from sargraph.records.writing import record_data, records_yaml
from sargraph.registry import Registry, registry_path
from sargraph.registry.verdicts import TeamSummary, refresh
from sargraph.registry.views import Selection, summaries
from sargraph.reports.layout import columns, line

group = typer.Typer(help="The stored teams. These commands work while the server runs.", no_args_is_help=True)

TeamIds = Annotated[list[str], typer.Argument(metavar="ID...", help="The teams' IDs.")]
FailedClaims = Annotated[bool, typer.Option("--failed-claims", help="Only teams with a claim that fails.")]
ExportFormat = Annotated[
    Literal["yaml", "json", "jsonl"] | None,
    typer.Option("--format", "-f", help="The output format. Default: by the output's suffix, or else YAML."),
]


@group.command()
@with_settings("as_of", "require_evidence", "engine")
def add(
    settings: Settings,
    files: options.Files,
    registry: options.RegistryPath = None,
    output_format: options.TextOrJson = "text",
) -> None:
    """Store teams, all or none. A team whose ID is stored already gets a new revision."""
    try:
        records = whole_batch(with_progress(settings.records(list(files))))
    except BatchError as batch:
        for error in batch.errors:
            report_error(error)
        notify("Nothing was stored.")
        raise typer.Exit(EXIT_BAD_INPUT) from None
    with Registry(registry_path(registry), create=True) as stored:
        receipts = stored.add(records)
    for notice in dict.fromkeys(note for each in records for note in (*each.reading, *each.notices)):
        notify(notice)
    if output_format == "json":
        write(
            as_json({"teams": [{"id": r.id, "revision": r.revision, "outcome": r.outcome} for r in receipts]})
        )
    else:
        write("".join(line(f"{r.id}: {r.outcome}, revision {r.revision}") + "\n" for r in receipts))


@group.command("list")
def list_teams(
    registry: options.RegistryPath = None,
    types: options.Types = None,
    failed_claims: FailedClaims = False,
    as_of: options.AsOf = None,
    output_format: options.TextOrJson = "text",
    profiles: options.Profiles = None,
    require_evidence: options.RequireEvidence = False,
) -> None:
    """List the teams with their verdicts; with --type, those that meet it."""
    judge = Judge(catalogue_for(profiles or ()), day_for(as_of), require_evidence=require_evidence)
    selection = Selection([each.id for each in types_for(types or (), judge.catalogue)], failed_claims)
    with _existing(registry) as stored:
        teams = summaries(stored, refresh(stored, judge, with_progress), selection).teams
    if output_format == "json":
        write(as_json({"as_of": judge.as_of.isoformat(), "teams": [asdict(team) for team in teams]}))
    elif teams:
        rows = [(team.id, team.name, str(team.revision), _standing(team)) for team in teams]
        write("\n".join(columns([("ID", "Team", "Revision", f"As of {judge.as_of}"), *rows])) + "\n")
    else:
        write("No teams.\n")


@group.command()
def remove(team_ids: TeamIds, registry: options.RegistryPath = None) -> None:
    """Erase teams, with their people and every revision."""
    with _existing(registry) as stored:
        if not stored.remove(team_ids):
            notify("Another program is reading the registry, so its log keeps a copy until that ends.")
    write("".join(line(f"{team_id}: removed") + "\n" for team_id in dict.fromkeys(team_ids)))


@group.command()
def export(
    team_ids: Annotated[list[str] | None, typer.Argument(metavar="[ID]...", help="Default: all.")] = None,
    registry: options.RegistryPath = None,
    output_format: ExportFormat = None,
    output: options.Output = None,
) -> None:
    """Write the teams as records, each with its earlier revisions. `registry add` reads them back."""
    if output and not (path := registry_path(registry)).exists():  # or a slip would empty the last backup
        raise InputError("there is no registry here to export", Place(str(path)))
    with _existing(registry) as stored:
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


group.command()(publish)


def _standing(team: TeamSummary) -> str:
    """A headline may tell only of the type that is met, and not that a higher one was claimed."""
    failed = f" Claimed but not met: {', '.join(team.failed_claims)}." if team.failed_claims else ""
    return team.headline + failed


def _existing(chosen: Path | None) -> Registry:
    path = registry_path(chosen)
    if not path.exists():
        notify(f"There is no registry at {path} yet.")
    return Registry(path)
