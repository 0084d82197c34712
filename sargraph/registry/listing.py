"""The list of stored teams that a coordinator searches, sorts and saves. It names nobody."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import date
from typing import Any, Literal

from sargraph.catalogue import Catalogue
from sargraph.documents.fields import name_key
from sargraph.planning.outlook import Counts
from sargraph.registry.outlooks import Loss, Outlooks
from sargraph.registry.verdicts import TeamSummary
from sargraph.reports.tabular import Cell, Table

Order = Literal["loss", "name", "organization", "submitted"]

_HEADER = (
    "Team", "ID", "Organization", "Home base", "Result", "Can field", "Unavailable until", "Next loss on",
    "Types lost then", "Next lapse", "Claims met", "Claims undetermined", "Claims not met", "Revision",
    "Submitted",
)  # fmt: skip


@dataclass(frozen=True)
class Listed:
    team: TeamSummary
    is_counted: bool  # if not, the rest is not known yet
    crews: Counts
    losses: list[Loss]  # those of the first day on which it loses a crew
    home_base: str | None = None
    away_until: date | None = None

    def has(self, type_id: str) -> bool:
        return type_id in self.team.meets or type_id in self.crews

    def mentions(self, words: str) -> bool:
        text = name_key(
            f"{self.team.name} {self.team.id} {self.team.organization or ''} {self.home_base or ''}"
        )
        return all(word in text for word in name_key(words).split())

    def verdict_on(self, claim: str) -> str:
        if claim in self.team.failed_claims and claim in self.crews:
            return "crews"
        if claim in self.team.undetermined_claims:
            return "undetermined"
        return "short" if claim in self.team.failed_claims else "meets"


VIEWS: dict[str, Callable[[Listed], object]] = {
    "": lambda _: True,
    "failed": lambda each: each.team.short_claims,
    "undetermined": lambda each: each.team.undetermined_claims,
    "lapsing": lambda each: each.losses or each.team.next_lapse,
}
_ORDERS: dict[Order, Callable[[Listed], Any]] = {
    "loss": lambda each: (each.losses[0].day if each.losses else date.max, each.team.next_lapse or "never"),
    "name": lambda _: 0,
    "organization": lambda each: (not each.team.organization, name_key(each.team.organization or "")),
    "submitted": lambda each: each.team.submitted,
}


def listing(teams: Iterable[TeamSummary], outlooks: Outlooks, order: Order) -> list[Listed]:
    """By date of submission, the newest come first. Ties go by name."""
    by_name = sorted((_listed(each, outlooks) for each in teams), key=lambda each: name_key(each.team.name))
    return sorted(by_name, key=_ORDERS[order], reverse=order == "submitted")


def best_crews(crews: Counts, catalogue: Catalogue) -> list[tuple[str, int]]:
    """Labels and counts, less the types of which there are as many crews of a higher type."""
    types = [catalogue.types[each] for each in crews]
    return [
        (each.label, crews[each.id])
        for each in types
        if not any(
            other.definition == each.definition and (other.level or 0) < (each.level or 0)
            for other in types
            if crews[other.id] >= crews[each.id]
        )
    ]


def listing_table(rows: Iterable[Listed], catalogue: Catalogue) -> Table:
    return Table("Teams", _HEADER, [_cells(each, catalogue) for each in rows])


def _listed(team: TeamSummary, outlooks: Outlooks) -> Listed:
    if (ahead := outlooks.teams.get(team.id)) is None:
        return Listed(team, False, {}, [])
    today = outlooks.days[0]
    losses = ahead.losses(today, outlooks.days[-1])
    first = [each for each in losses if each.day == losses[0].day]
    return Listed(team, True, ahead.on(today), first, ahead.home_base, ahead.away_until(today))


def _cells(row: Listed, catalogue: Catalogue) -> list[Cell]:
    def labels(type_ids: Iterable[str]) -> str:
        return "; ".join(catalogue.types[each].label for each in type_ids)

    team = row.team
    crews = "; ".join(f"{count} x {label}" for label, count in best_crews(row.crews, catalogue))
    return [
        *(team.name, team.id, team.organization, row.home_base, team.headline),
        crews if row.is_counted else "not counted yet",
        str(row.away_until or ""),
        str(row.losses[0].day) if row.losses else None,
        labels(each.type for each in row.losses),
        team.next_lapse,
        labels(each for each in team.claims if each not in team.failed_claims),
        labels(team.undetermined_claims),
        labels(team.short_claims),
        team.revision,
        team.submitted[:10],
    ]
