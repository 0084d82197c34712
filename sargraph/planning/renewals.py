"""What a unit must renew to keep its crews: what has expired, and what will within a year."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, timedelta

from sargraph.allocate.criteria import named_in
from sargraph.assess import Evaluation
from sargraph.assess.model import TypeInfo
from sargraph.planning.crew_forecast import forecast_crews
from sargraph.planning.passing_days import highest, passing_days
from sargraph.prepare.team import PreparedTeam

_AHEAD = timedelta(days=365)


@dataclass(frozen=True)
class Renewal:
    who: str
    what: str
    due: date | None  # its last day; None if it is only marked as expired
    is_overdue: bool = False
    costs: tuple[TypeInfo, ...] = ()  # the types of which a crew is lost then, if nothing is renewed


def renewals_due(evaluation: Evaluation) -> list[Renewal]:
    """Return the credentials, dogs and lots that bear on the unit's own types, the soonest first."""
    team, evaluator, types = evaluation.team, evaluation.evaluator, evaluation.own_types
    named = frozenset[str]().union(*(named_in(resource_type, evaluator.catalogue) for resource_type in types))
    until = min(evaluator.as_of, date.max - _AHEAD) + _AHEAD
    forecasts = forecast_crews(team, types, evaluator, until)
    costs = [(cause, crews.info) for crews in forecasts for count in crews.counts for cause in count.causes]
    coming = [
        Renewal(
            expiry.lapse.who,
            expiry.lapse.qualification,
            expiry.lapse.last_day,
            costs=tuple(info for cause, info in costs if cause == expiry),
        )
        for day in passing_days(team, evaluator, until)
        for expiry in day.expiries
        if expiry.lapse.last_day and not named.isdisjoint(expiry.takes)
    ]
    overdue = sorted(dict.fromkeys(_overdue(team, named)), key=lambda renewal: renewal.due or date.min)
    return [*overdue, *coming]


def _overdue(team: PreparedTeam, named: frozenset[str]) -> Iterator[Renewal]:
    """Yield the overdue renewals. Where a credential has ended a position, it is the one to renew."""
    for member in team.members:
        inactive = [
            credential
            for credential in member.credentials.inactive
            if not named.isdisjoint(credential.term.closure)
        ]
        expired = [credential for credential in inactive if credential.is_expired]
        causes = [cause.credential for credential in inactive for cause in credential.causes]
        for credential in (*causes, *highest(expired)):
            yield Renewal(member.record.name, credential.term.label, credential.last_day, is_overdue=True)
