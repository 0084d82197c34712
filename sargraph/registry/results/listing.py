"""The list of stored teams that a coordinator searches, sorts and saves. It names nobody."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date

from sargraph.catalogue import Catalogue
from sargraph.registry.results.assessing import TeamSummary
from sargraph.registry.results.crew_counts import CrewTimeline, Loss
from sargraph.reports.tabular import Cell, Table
from sargraph.work import stoppable

_HEADER = (
    "Team", "ID", "Organization", "Home base", "Result", "Can field", "Unavailable until", "Next loss on",
    "Types lost then", "Next lapse", "Claims met", "Claims undetermined", "Claims not met", "Revision",
    "Submitted", "Reading",
)  # fmt: skip


@dataclass(frozen=True)
class Listed:
    team: TeamSummary
    is_counted: bool = False  # if not, the rest is not known yet
    losses: Sequence[Loss] = ()  # those of the first day on which it loses a crew
    home_base: str | None = None
    away_until: date | None = None

    def verdict_on(self, claim: str) -> str:
        if claim in self.team.failed_claims:
            return "undetermined" if claim in self.team.undetermined_claims else "short"
        return "meets" if claim in self.team.meets else "crews"


def listed(team: TeamSummary, timeline: CrewTimeline, days: Sequence[date]) -> Listed:
    losses = timeline.losses(days[0], days[-1])
    first = [loss for loss in losses if loss.day == losses[0].day]
    return Listed(team, True, first, timeline.home_base, timeline.away_until(days[0]))


def listing_table(rows: Iterable[Listed], catalogue: Catalogue) -> Table:
    return Table("Teams", _HEADER, [_cells(row, catalogue) for row in stoppable(rows)])


def _best_crews(team: TeamSummary, catalogue: Catalogue) -> list[str]:
    """Return its crews in words, less the types of which there are as many crews of a higher type."""
    counts = {catalogue.types[crews.type]: crews.count for crews in team.can_field}
    return [
        f"{count} x {resource_type.label}"
        for resource_type, count in counts.items()
        if not any(
            other.definition == resource_type.definition and (other.level or 0) < (resource_type.level or 0)
            for other in counts
            if counts[other] >= count
        )
    ]


def _cells(row: Listed, catalogue: Catalogue) -> list[Cell]:
    def labels(type_ids: Iterable[str]) -> str:
        return "; ".join(catalogue.types[type_id].label for type_id in type_ids)

    team = row.team
    return [
        *(team.name, team.id, team.organization, row.home_base, team.headline),
        "; ".join(_best_crews(team, catalogue)),
        str(row.away_until or ""),
        str(row.losses[0].day) if row.losses else None if row.is_counted else "not counted yet",
        labels(loss.type for loss in row.losses),
        team.next_lapse,
        labels(claim for claim in team.claims if claim not in team.failed_claims),
        labels(team.undetermined_claims),
        labels(team.short_claims),
        team.revision,
        team.submitted[:10],
        "confirmed" if team.confirmed else "provisional",
    ]
