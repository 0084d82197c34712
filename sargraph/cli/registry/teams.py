from dataclasses import asdict
from typing import Annotated

import typer

from sargraph.api.options import JudgingOptions, ProfileOptions, ReadingOptions
from sargraph.api.registry_add import records_to_store, revision_of, twin_notices, whole_batch
from sargraph.api.settings import Settings, types_for
from sargraph.cli import options
from sargraph.cli.options import with_settings
from sargraph.cli.output import EXIT_BAD_INPUT, as_json, notify, report_error, write
from sargraph.cli.progress import with_progress
from sargraph.cli.registry.shared import Yes, existing, require_consent
from sargraph.errors import BatchError
from sargraph.registry import Registry, registry_path
from sargraph.registry.results.assessing import TeamSummary
from sargraph.registry.results.verdicts import refresh, summaries
from sargraph.registry.review import queue
from sargraph.registry.rosters import StoredRosters
from sargraph.registry.teams import Receipt
from sargraph.reports.text_layout import columns, line
from sargraph.wording import counted, listed

TeamIds = Annotated[list[str], typer.Argument(metavar="ID...", help="The teams' IDs.")]
FailedClaims = Annotated[bool, typer.Option("--failed-claims", help="Only teams with a claim that fails.")]
Revises = Annotated[
    str | None,
    typer.Option(
        "--revises", metavar="ID", help="Store one roster as this team's next, keeping what it omits."
    ),
]
Replace = Annotated[
    bool,
    typer.Option("--replace", help="Let a team named after its file replace one with none of its members."),
]


@with_settings(ReadingOptions, ProfileOptions)
def add(
    settings: Settings,
    files: options.Files,
    registry: options.RegistryPath = None,
    output_format: options.TextOrJson = "text",
    replace: Replace = False,
    team_id: Revises = None,
) -> None:
    """Store teams, all or none. A team whose ID is stored already gets a new revision."""
    try:
        if team_id is None:
            records = whole_batch(with_progress(records_to_store(files, settings)))
        else:
            with existing(registry) as stored:
                records = [revision_of(stored, team_id, files, settings)]
    except BatchError as batch:
        for error in batch.errors:
            report_error(error)
        notify("Nothing was stored.")
        raise typer.Exit(EXIT_BAD_INPUT) from None
    with Registry(registry_path(registry), create=True) as stored:
        receipts = stored.add(records, may_replace=replace, exact_ids=team_id is not None)
        twins = twin_notices(stored, StoredRosters(), receipts, records).values()
    notices = (note for sourced in records for note in (*sourced.reading, *sourced.notices))
    for notice in dict.fromkeys([*notices, *twins]):
        notify(notice)
    if output_format == "json":
        teams = [
            {
                "id": receipt.id,
                "revision": receipt.revision,
                "outcome": receipt.outcome,
                "state": receipt.state,
            }
            for receipt in receipts
        ]
        write(as_json({"teams": teams}))
    else:
        write(
            "".join(line(_outcome(receipt)) + "\n" for receipt in receipts) or "The export holds no teams.\n"
        )


@with_settings(JudgingOptions, ProfileOptions)
def list_teams(
    registry: options.RegistryPath = None,
    types: options.Types = None,
    failed_claims: FailedClaims = False,
    output_format: options.TextOrJson = "text",
    *,
    settings: Settings,
) -> None:
    """List the teams with their verdicts; with --type, those that meet it or field a crew of it."""
    evaluator = settings.evaluator
    wanted = {resource_type.id for resource_type in types_for(types or (), evaluator.catalogue)}
    with existing(registry) as stored:
        everyone = summaries(stored, refresh(stored, evaluator, with_progress))
        pending = sum(waiting.state == "pending" for waiting in queue(stored))
    teams = [team for team in everyone if wanted <= team.types and (team.failed_claims or not failed_claims)]
    if output_format == "json":
        write(as_json({"as_of": evaluator.as_of.isoformat(), "teams": [asdict(team) for team in teams]}))
    elif teams:
        rows = [(team.id, team.name, str(team.revision), _summary_line(team)) for team in teams]
        write("\n".join(columns([("ID", "Team", "Revision", f"As of {evaluator.as_of}"), *rows])) + "\n")
    else:
        write("No teams.\n")
    if pending:
        notify(f"{counted(pending, 'submission')} to review. `sargraph registry review` lists them.")


def remove(team_ids: TeamIds, registry: options.RegistryPath = None, yes: Yes = False) -> None:
    """Erase teams, with their people, their crews in dispatches and every revision."""
    require_consent(f"Erase {listed(team_ids)} for good, with all people and history?", yes)
    with existing(registry) as stored:
        if not stored.remove(team_ids):
            notify("The registry's log keeps a copy until no program reads it and the disk has room.")
    write("".join(line(f"{team_id}: removed") + "\n" for team_id in dict.fromkeys(team_ids)))


def _outcome(receipt: Receipt) -> str:
    state = "" if receipt.state == "accepted" else f", {receipt.state}"  # as restored from an export
    return f"{receipt.id}: {receipt.outcome}, revision {receipt.revision}{state}"


def _summary_line(team: TeamSummary) -> str:
    """Return the team's headline, with any higher type that it claims and does not meet."""
    claims = {"not met": team.short_claims, "undetermined": team.undetermined_claims}
    notes = (f" Claimed but {state}: {', '.join(types)}." for state, types in claims.items() if types)
    return team.headline + "".join(notes)
