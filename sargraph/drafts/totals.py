"""Adds up what a draft would do to many teams."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from sargraph.drafts.comparing import TeamImpact, TypeImpact
from sargraph.drafts.revision import Revision


@dataclass(frozen=True)
class TypeTotal:
    type: str
    label: str
    teams_before: int
    teams_after: int
    crews_before: int
    crews_after: int
    gaining: int  # teams
    losing: int


@dataclass(frozen=True)
class CriterionTotal:
    """The teams that one criterion would newly stop, and those that it stops today and would not."""

    criterion: str
    label: str
    stops: int
    frees: int


def type_totals(teams: Sequence[TeamImpact], revision: Revision) -> list[TypeTotal]:
    """Return a total for each type that changes for some team, or that is redrafted and some team has."""
    by_type: dict[str, list[TypeImpact]] = {}
    for impact in (impact for team in teams for impact in team.types):
        by_type.setdefault(impact.type, []).append(impact)
    changing = {impact.type for team in teams for impact in team.changes}
    changing |= by_type.keys() & {drafted.id for drafted in revision.changed_types}
    return [_total(by_type[drafted.id]) for drafted in revision.reached if drafted.id in changing]


def _total(group: Sequence[TypeImpact]) -> TypeTotal:
    return TypeTotal(
        type=group[0].type,
        label=group[0].label,
        teams_before=sum(impact.before.meets for impact in group),
        teams_after=sum(impact.after.meets for impact in group),
        crews_before=sum(impact.before.crews for impact in group),
        crews_after=sum(impact.after.crews for impact in group),
        gaining=sum(impact.after.meets > impact.before.meets for impact in group),
        losing=sum(impact.after.meets < impact.before.meets for impact in group),
    )


def criterion_totals(teams: Iterable[TeamImpact]) -> list[CriterionTotal]:
    """Return a total for each criterion behind a change, the one that touches most teams first."""
    touched: dict[tuple[str, str], tuple[set[int], set[int]]] = {}
    for number, team in enumerate(teams):
        for change in team.changes:
            for cause in change.causes:
                stopped, freed = touched.setdefault(cause, (set(), set()))
                (stopped if change.is_worse else freed).add(number)
    totals = (CriterionTotal(*named, *map(len, groups)) for named, groups in touched.items())
    return sorted(totals, key=lambda total: -(total.stops + total.frees))
