"""Every lapse of a person's credential, a dog or gear, with the crews that it costs.

The worker keeps a team's lapses with its counts of crews. Those outlive an erased team for a while, so they
name nobody: a number stands for each of the record's own words, which are looked up when they are shown.
"""

import sys
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from typing import Any, NamedTuple

from sargraph import vocabulary as v
from sargraph.assess.judging import Evaluator
from sargraph.catalogue import Catalogue
from sargraph.planning.crew_forecast import CrewForecast
from sargraph.planning.passing_days import Expiry, expiries
from sargraph.prepare.lookup import Lookup
from sargraph.records.model import Dog, Member, TeamRecord
from sargraph.registry.database import Database
from sargraph.registry.history import ACCEPTED, stored_record
from sargraph.registry.results.assessing import TeamSummary
from sargraph.reports.tabular import Cell, Table

USUAL_DAYS, MOST_DAYS = 90, 365

_HEADER = (
    "Last valid day",
    "Team",
    "ID",
    "Organization",
    "Kind",
    "Whose",
    "What",
    "Crews lost",
    "Provisional",
)


class Cost(NamedTuple):
    """A team's crews of one type on a lapse's last valid day, and on the day after."""

    type: str
    before: int
    after: int


class KeptLapse(NamedTuple):
    last_day: date
    kind: str  # person, dog or gear
    who: int | str
    what: int | str
    costs: tuple[Cost, ...]

    @classmethod
    def from_json(cls, values: Sequence[Any]) -> "KeptLapse":
        last_day, kind, who, what, costs = values
        what = sys.intern(what) if isinstance(what, str) else what  # a large registry holds very many
        return cls(date.fromisoformat(last_day), sys.intern(kind), who, what, tuple(map(Cost._make, costs)))


class TeamLapse(NamedTuple):
    team: TeamSummary
    change: int  # of the revision whose words the lapse refers to
    lapse: KeptLapse


@dataclass(frozen=True)
class ListedLapse:
    """A lapse as it is shown. `who` and `what` are None for those who may not see the team's people."""

    last_day: date
    team: TeamSummary
    kind: str | None
    who: str | None
    what: str | None
    costs: tuple[Cost, ...]


def lapses_ahead(
    record: TeamRecord,
    evaluator: Evaluator,
    until: date,
    forecasts: Sequence[CrewForecast],
    most: Mapping[str, int],
) -> list[KeptLapse]:
    """Return a record's lapses. `most` caps the count of each type in the `forecasts`."""
    costs: dict[tuple[date, Expiry], list[Cost]] = defaultdict(list)
    for forecast in sorted(forecasts, key=lambda ahead: not evaluator.catalogue.types[ahead.info.id].seats):
        type_id = forecast.info.id
        for earlier, later in zip(forecast.counts, forecast.counts[1:], strict=False):
            cost = Cost(type_id, min(earlier.count, most[type_id]), min(later.count, most[type_id]))
            for cause in later.causes if cost.after < cost.before else ():
                costs[later.day, cause].append(cost)
    numbers = {word: number for number, word in enumerate(_own_words(record))}
    lapses = [
        KeptLapse(
            last_day=day - timedelta(days=1),
            kind=expiry.kind,
            who=numbers[expiry.lapse.who],
            what=numbers.get(expiry.lapse.qualification, expiry.lapse.qualification),
            costs=tuple(costs[day, expiry]),
        )
        for day, expiry in expiries(record, evaluator, until)
    ]
    for name, credential, end in _local_credentials(record, Lookup(evaluator.catalogue)):
        if evaluator.as_of <= end < until:
            lapses.append(KeptLapse(end, "person", numbers[name], numbers[credential], ()))
    return lapses


def visible(lapses: Iterable[TeamLapse], may_see: Callable[[str | None], bool]) -> list[TeamLapse]:
    """Return the lapses in order of day. Of a team whose people are private, only its losses are left."""
    kept: dict[object, TeamLapse] = {}
    for number, (team, change, lapse) in enumerate(lapses):
        if may_see(team.organization):
            kept[number] = TeamLapse(team, change, lapse)
        elif lapse.costs:
            loss = KeptLapse(lapse.last_day, "", "", "", lapse.costs)
            kept[team.id, loss] = TeamLapse(team, change, loss)
    return sorted(kept.values(), key=lambda row: (row.lapse.last_day, not row.lapse.costs, row.team.name))


def in_words(database: Database, lapses: Iterable[TeamLapse]) -> Iterator[ListedLapse]:
    """Yield the lapses with their names, but for those of a team that has just been revised or erased."""
    query = f"SELECT record FROM {ACCEPTED} WHERE change = ?"
    words: dict[int, list[str]] = {}
    with database.reading() as connection:
        for team, change, lapse in lapses:
            if not lapse.kind:
                yield ListedLapse(lapse.last_day, team, None, None, None, lapse.costs)
                continue
            if change not in words:
                row = connection.execute(query, [change]).fetchone()
                words[change] = _own_words(stored_record(row[0])) if row else []
            if own := words[change]:
                who, what = (own[word] if isinstance(word, int) else word for word in (lapse.who, lapse.what))
                yield ListedLapse(lapse.last_day, team, lapse.kind, who, what, lapse.costs)


def cost_phrase(cost: Cost, catalogue: Catalogue) -> str:
    return f"{catalogue.types[cost.type].label}: from {cost.before} to {cost.after}"


def lapse_json(lapse: ListedLapse) -> dict[str, Any]:
    team = lapse.team
    return {
        "last_day": lapse.last_day.isoformat(),
        "id": team.id,
        "name": team.name,
        "organization": team.organization,
        "confirmed": team.confirmed,
        "kind": lapse.kind,
        "who": lapse.who,
        "what": lapse.what,
        "costs": [cost._asdict() for cost in lapse.costs],
    }


def lapse_table(lapses: Iterable[ListedLapse], catalogue: Catalogue) -> Table:
    def cells(lapse: ListedLapse) -> list[Cell]:
        team, costs = lapse.team, "; ".join(cost_phrase(cost, catalogue) for cost in lapse.costs)
        about = (team.name, team.id, team.organization, lapse.kind, lapse.who, lapse.what)
        return [str(lapse.last_day), *about, costs, None if team.confirmed else "yes"]

    return Table("Lapses", _HEADER, list(map(cells, lapses)))


def _local_credentials(record: TeamRecord, lookup: Lookup) -> Iterator[tuple[str, str, date]]:
    """Yield the holder, name and last day of each credential that no standard knows. None costs a crew."""
    for member in record.members:
        ends: dict[str, date] = {}
        for holding in member.qualifications:
            if holding.status == "active" and not lookup.terms(v.QUALIFICATION, holding.name):
                ends[holding.name] = max(holding.expires or date.max, ends.get(holding.name, date.min))
        yield from ((member.name, credential, end) for credential, end in ends.items())


def _own_words(record: TeamRecord) -> list[str]:
    """Return all that a lapse of a record can say, but for the catalogue's labels."""
    owners: list[TeamRecord | Member | Dog] = [record, *record.members, *record.dogs]
    return [
        record.team,
        *(member.name for member in record.members),
        *(holding.name for member in record.members for holding in member.qualifications),
        *(word for dog in record.dogs for word in (dog.name, f"dog {dog.name}")),
        *(lot.item for owner in owners for lot in owner.equipment or ()),
    ]
