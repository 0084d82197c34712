from collections.abc import Iterator
from dataclasses import asdict
from typing import Annotated

import typer

from sargraph.api.options import JudgingOptions, ProfileOptions
from sargraph.api.registry_review import Comparison, compared, entry_json, review_json
from sargraph.api.settings import Settings
from sargraph.cli import options
from sargraph.cli.options import with_settings
from sargraph.cli.output import as_json, write
from sargraph.cli.registry.shared import existing
from sargraph.cli.registry.shown import Shown
from sargraph.errors import InputError
from sargraph.registry.history import History
from sargraph.registry.results.reviews import assess_now
from sargraph.registry.review import Waiting, accept, as_shown, queue, send_back
from sargraph.registry.rosters import StoredRosters
from sargraph.reports.check.wording import answer_line
from sargraph.reports.text_layout import columns, line

TeamId = Annotated[str | None, typer.Argument(metavar="[ID]", help="A team. Default: list what waits.")]
Why = Annotated[str | None, typer.Argument(metavar="[REASON]", help="With --return: what to mend.")]
Accept = Annotated[bool, typer.Option("--accept", help="Make the pending submission the team's record.")]
Return = Annotated[bool, typer.Option("--return", help="Send it back to its unit, with a REASON.")]
Reason = Annotated[str | None, typer.Option("--reason", metavar="TEXT", help="The same as REASON.")]
Tag = Annotated[
    str | None, typer.Option("--tag", metavar="TAG", help="Decide only on this one. Default: the last shown.")
]


@with_settings(JudgingOptions, ProfileOptions)
def review(
    settings: Settings,
    team_id: TeamId = None,
    why: Why = None,
    accepted: Accept = False,
    returned: Return = False,
    reason: Reason = None,
    tag: Tag = None,
    registry: options.RegistryPath = None,
    output_format: options.TextOrJson = "text",
) -> None:
    """List the units' submissions; or show one with its history, accept it or return it."""
    reason, is_json = reason or why, output_format == "json"
    if accepted and returned:
        raise InputError("give --accept or --return, not both")
    if reason and not returned:
        raise InputError("a reason goes with --return, and one team is reviewed at a time")
    if team_id is None and (accepted or returned):
        raise InputError("give the ID of the team", suggestion="`sargraph registry review` lists them.")
    evaluator = settings.evaluator
    with existing(registry) as stored:
        if team_id is None:
            waiting = queue(stored)
            write(as_json({"submissions": list(map(asdict, waiting))}) if is_json else _queue_text(waiting))
            return
        shown = Shown(stored.path, team_id)
        tag = shown.tag if tag is None else tag
        seen = None if tag is None else as_shown(tag)
        if accepted:
            history = accept(stored, team_id, seen)
        elif returned:
            history = send_back(stored, team_id, reason or "", seen)
        else:
            history = stored.existing(team_id)
        entry = history.latest
        assessed = assess_now(stored, evaluator, history, entry)
        twins = [] if history.accepted else StoredRosters().look_alikes(stored, team_id, entry.record, None)
        comparison = compared(history, entry, assessed, evaluator, look_alikes=twins)
    if entry.state == "pending" and history.tag:
        shown.remember(history.tag)
    else:
        shown.forget()
    if is_json:
        about = {"id": team_id, "tag": history.tag, "review": review_json(history, entry, comparison)}
        write(as_json(about | {"history": list(map(entry_json, history.entries))}))
    elif accepted or returned:
        write(line(f"{team_id}: {entry.state}, revision {entry.revision}") + "\n")
    else:
        write("\n".join(_review_lines(history, comparison)) + "\n")


def _queue_text(waiting: list[Waiting]) -> str:
    rows = [(team.id, team.unit, team.state, team.submitted[:10]) for team in waiting]
    return (
        "\n".join(columns([("ID", "Unit", "State", "Submitted"), *rows]) if rows else ["Nothing waits."])
        + "\n"
    )


def _review_lines(history: History, comparison: Comparison) -> Iterator[str]:
    entry, record = history.latest, comparison.record
    yield line(f"{record.team}: revision {entry.revision}, {entry.state}, from {entry.submitted_by}")
    yield line(comparison.headline)
    yield comparison.reading
    for twin in comparison.look_alikes:
        yield line(f"This is a new team, but {twin}. It may be that team's next roster.")
    team = comparison.assessment
    sections = {
        "Claims": [f"{claim.info.label}: {team.verdict_of(claim.type)}" for claim in comparison.claims],
        "Crews": [
            f"{fieldable.info.label}, crew {number}: {', '.join([*crew.members, *crew.dogs])}"
            for fieldable in comparison.crews
            for number, crew in enumerate(fieldable.crews, 1)
        ],
        "Still to confirm": [question.text for question in team.to_confirm],
        "Rests on the unit's word": [info.label for info in team.met if info.answers or info.attested],
        "Types gained": [gained.label for gained in comparison.gained],
        "Types lost": [lost.label for lost in comparison.lost],
        f"Changes since revision {entry.revision - 1}": list(map(str, comparison.changes)),
        "Changes since it was returned": list(map(str, comparison.changes_since_returned))
        or ["None"] * bool(comparison.returned),
        "The unit's answers": list(map(answer_line, comparison.answers)),
        "Waivers": comparison.waivers,
        "The unit attests": [f"{who}: {row}" if who else row for who, row in comparison.attestations],
        "Roster": list(map(str, comparison.roster)),
        "History": [
            f"Revision {version.revision} from {version.submitted_by}, {version.submitted}: {version.state}"
            + (f", {version.decided}" if version.decided else "")
            + (f". {version.reason}" if version.reason else "")
            for version in history.entries
        ],
    }
    for title, items in sections.items():
        if items:
            yield from ("", title, *(f"  {line(item)}" for item in items))
    if entry.state == "pending":
        yield f'\nTo decide, add --accept or --return "REASON". This one has --tag {history.tag}.'
