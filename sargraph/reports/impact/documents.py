"""Writes an impact report's parts as text, JSON and CSV."""

from collections.abc import Iterator, Sequence
from dataclasses import asdict
from datetime import date

from sargraph.assess.model import Gap
from sargraph.drafts.comparing import TeamImpact, TypeImpact
from sargraph.drafts.revision import Revision
from sargraph.drafts.totals import criterion_totals, type_totals
from sargraph.reports.check.json import gap_json
from sargraph.reports.impact import wording
from sargraph.reports.json import Json, fields_json
from sargraph.reports.tabular import Cell, csv_lines
from sargraph.reports.text_layout import columns, line, paragraph

_CSV_HEADER = (
    *("Team ID", "Team", "Organization", "Confirmed", "Type ID", "Type", "Effect"),
    *("Verdict today", "Verdict under the draft", "Crews today", "Crews under the draft"),
    *("Criteria", "To comply"),
)


def impact_text(teams: Sequence[TeamImpact], revision: Revision, as_of: date) -> str:
    lines = [*paragraph(wording.headline(teams, revision)), f"As of {as_of}. Nothing is stored.", ""]
    lines += ["What the draft changes"]
    lines += (part for text in wording.draft_lines(revision) for part in paragraph(text, 2, "- "))
    for table in wording.total_tables(teams, revision):
        lines += ["", table.title, *columns([table.header, *(list(map(str, row)) for row in table.rows)], 2)]
    for team in (team for team in teams if team.changes):
        lines += ["", line(wording.team_title(team))]
        lines += (part for change in team.changes for part in _change_lines(change))
    return "\n".join(lines) + "\n"


def _change_lines(change: TypeImpact) -> Iterator[str]:
    effect = f"{wording.effect_of(change).capitalize()}: {wording.change_line(change)}"
    yield line(effect + (f". {wording.gaps_lead(change)}:" if change.gaps else "."), 2)
    for gap in change.gaps:
        yield from paragraph(_to_comply(gap) if change.is_worse else f"{gap.message}.", 4, "- ")


def _to_comply(gap: Gap) -> str:
    return f"{gap.message}{f' ({gap.who_in_brief})' if gap.who else ''}. {gap.remedy}"


def draft_json(teams: Sequence[TeamImpact], revision: Revision) -> Json:
    criteria = (asdict(change) | {"of": list(change.of)} for change in revision.criteria)
    return {
        "draft": {
            "profiles": list(revision.names),
            "criteria": [{"criterion": change.pop("iri"), **change} for change in criteria],
            "new_types": [rung.id for rung in revision.new_types],
        },
        "totals": {
            "teams": len(teams),
            "changed": sum(bool(team.changes) for team in teams),
            "gaining": sum(bool(team.gains) for team in teams),
            "losing": sum(bool(team.loses) for team in teams),
            "types": list(map(asdict, type_totals(teams, revision))),
            "criteria": list(map(asdict, criterion_totals(teams))),
        },
    }


def impact_json(team: TeamImpact) -> Json:
    return {
        **fields_json(team, "id", "name", "organization", "confirmed", "gains", "loses"),
        "changes": [
            {
                "type": change.type,
                "effect": wording.effect_of(change),
                "before": {"verdict": change.verdicts[0], "crews": change.before.crews},
                "after": {"verdict": change.verdicts[1], "crews": change.after.crews},
                "criteria": [label for _, label in change.causes],
                "gaps": list(map(gap_json, change.gaps)),
            }
            for change in team.changes
        ],
    }


def impact_csv(teams: Sequence[TeamImpact]) -> str:
    """Return one row for each team and type that changes."""
    return csv_lines([_CSV_HEADER, *(_row(team, change) for team in teams for change in team.changes)])


def _row(team: TeamImpact, change: TypeImpact) -> list[Cell]:
    return [
        *(team.id, team.name, team.organization, "yes" if team.confirmed else "no"),
        *(change.type, change.label, wording.effect_of(change), *change.verdicts),
        *(change.before.crews, change.after.crews),
        "; ".join(label for _, label in change.causes),
        " ".join(map(_to_comply, change.gaps)) if change.is_worse else "",
    ]
