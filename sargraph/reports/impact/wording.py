"""The sentences and tables that every format of an impact report shares."""

from collections.abc import Iterator, Sequence

from sargraph.drafts.comparing import TeamImpact, TypeImpact
from sargraph.drafts.revision import Revision
from sargraph.drafts.totals import criterion_totals, type_totals
from sargraph.reports.tabular import Table
from sargraph.wording import counted, listed, noun_for


def headline(teams: Sequence[TeamImpact], revision: Revision) -> str:
    losing, gaining = (sum(bool(getattr(team, way)) for team in teams) for way in ("loses", "gains"))
    recounted = sum(bool(team.changes) and not (team.gains or team.loses) for team in teams)
    counts = {
        "lose a type": losing,
        "gain a type": gaining,
        "keep every type, with more or fewer crews": recounted,
    }
    effects = [f"{count} would {effect}" for effect, count in counts.items() if count]
    names = listed(f'"{name}"' for name in revision.names)
    outcome = listed(effects) or "none would change"
    sentence = f"Under the draft {names}, of {counted(len(teams), 'team')}, {outcome}."
    if provisional := sum(not team.confirmed for team in teams):
        sentence += f" This is provisional for {counted(provisional, 'team')} whose files are not confirmed."
    return sentence


def draft_lines(revision: Revision) -> Iterator[str]:
    """Yield what the draft changes in the standards."""
    yield from (f"{change} for {listed(change.of)}." for change in revision.criteria)
    if revision.new_types:
        labels = listed(rung.label for rung in revision.new_types)
        yield f"Adds the {noun_for(len(revision.new_types), 'type')} {labels}."
    if revision.changes_credit:
        yield "Adds names or measures, or changes what one earns. That may bear on any type."
    elif not revision.changed_types:
        yield "Nothing that a verdict rests on."


def total_tables(teams: Sequence[TeamImpact], revision: Revision) -> list[Table]:
    """Return the totals by type and by criterion, where there are any."""
    by_type = [
        (
            total.label,
            f"{total.teams_before} → {total.teams_after}",
            f"{total.crews_before} → {total.crews_after}" if total.crews_before or total.crews_after else "",
            total.losing,
            total.gaining,
        )
        for total in type_totals(teams, revision)
    ]
    by_criterion = [(total.label, total.stops, total.frees) for total in criterion_totals(teams)]
    tables = [
        Table("By type", ("Type", "Teams", "Crews", "Losing", "Gaining"), by_type),
        Table("By criterion", ("Criterion", "Teams stopped", "Teams freed"), by_criterion),
    ]
    return [table for table in tables if table.rows]


def effect_of(change: TypeImpact) -> str:
    if change.before.meets and change.after.meets:
        return "fewer crews" if change.is_worse else "more crews"
    return "loses" if change.is_worse else "gains"


def change_line(change: TypeImpact) -> str:
    """Return the type and its crews, to follow the word for the effect."""
    cause = f", by {listed(label for _, label in change.causes)}" if change.causes else ""
    if change.before.meets and change.after.meets:
        return f"{change.label}, from {change.before} to {change.after}{cause}"
    held = max(change.before, change.after)
    line = change.label + (f" ({held})" if held.crews else "") + cause
    return line + (", until its record says more" if change.is_worse and change.is_undetermined else "")


def gaps_lead(change: TypeImpact) -> str:
    """Return the words that introduce a change's gaps."""
    if not change.is_worse:
        return "What stops it today"
    return "To field one more crew" if change.after.meets else "To comply"


def team_title(team: TeamImpact) -> str:
    unit = f", of {team.organization}" if team.organization not in (None, team.name) else ""
    return team.name + unit + ("" if team.confirmed else " (provisional)")
