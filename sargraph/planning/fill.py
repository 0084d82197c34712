"""Finds the teams and units that meet a need on every day of a range, and those that nearly do."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import date
from heapq import nsmallest

from sargraph import vocabulary as v
from sargraph.allocate import SECONDS, allocate, crew_size, most_crews
from sargraph.allocate.criteria import GRANTED
from sargraph.allocate.issuing import might_gain
from sargraph.allocate.solver.program import Deadline
from sargraph.allocate.solver.roster import unknown_properties
from sargraph.assess import evaluate
from sargraph.assess.judging import Evaluator
from sargraph.assess.model import Crew, TypeInfo, TypeResult
from sargraph.assess.results import type_info
from sargraph.catalogue import Catalogue, CriteriaSet, Criterion
from sargraph.graph import Node
from sargraph.planning.change_days import days_to_judge
from sargraph.planning.crew_forecast import forecast_crews
from sargraph.planning.orders.allotting import Allotment
from sargraph.planning.orders.filling import leader_of, sent_crews, sources_of
from sargraph.planning.orders.model import Line
from sargraph.planning.orders.sources import Need, OfferedTeam, OrderDays
from sargraph.prepare.team import PreparedTeam
from sargraph.records.model import SourcedRecord


@dataclass(frozen=True)
class OfferedCrew:
    """A crew that meets the need on every day, numbered as `check` and an order number it."""

    number: int
    personnel: int
    leader: str | None = None
    members: tuple[str, ...] = ()
    dogs: tuple[str, ...] = ()


@dataclass(frozen=True)
class Offer:
    """One record's answer to a request. The leader, the personnel and `met` are of everyone as one team."""

    id: str
    name: str
    organization: str | None
    leader: str | None
    personnel: int
    met: tuple[TypeInfo, ...]  # every type that it meets on all the days before `short_on`
    short_on: date | None = None  # the first day on which it does not meet the need
    results: tuple[TypeResult, ...] = ()  # of the needed types that it does not meet on that day
    crews: tuple[OfferedCrew, ...] = ()
    crews_meet: tuple[TypeInfo, ...] = ()  # set if only the crews meet the need, and not everyone together
    confirmed: bool = True

    @property
    def is_unit(self) -> bool:
        """Return whether the record offers crews, as opposed to the one team that it is."""
        return bool(self.crews_meet) or len(self.crews) > 1


@dataclass(frozen=True)
class Filling:
    need: tuple[TypeInfo, ...]
    first_day: date
    last_day: date
    teams: tuple[Offer, ...]  # those that meet the need throughout, by name
    near_misses: tuple[Offer, ...]  # the nearest first
    more_near_misses: int  # beyond the limit
    considered: int


def fill_request(
    records: Iterable[SourcedRecord],
    need: Sequence[CriteriaSet],
    evaluator: Evaluator,
    until: date,
    limit: int,
) -> Filling:
    """Return who meets a need from the evaluator's day on. At most `limit` near misses are explained."""
    need, sources = tuple(need), sources_of(list(records), OrderDays(evaluator, until))
    required = list(dict.fromkeys(criterion for resource_type in need for criterion in resource_type.encoded))
    teams: list[Offer] = []
    nearest: list[tuple[tuple[int, int, str, str], OfferedTeam]] = []
    considered, near = len(sources), 0
    while sources:  # so that each is let go of, with all that was prepared of it
        if (source := sources.pop()).away_until:
            continue
        has_crews = _is_of_crews(need, evaluator) and all(
            most_crews(source.at_home.team, resource_type) for resource_type in need
        )
        unmet, gaps = _screened(source.at_home.team, required, evaluator)  # spares most teams a validation
        offer = _offer(source, need) if has_crews or not unmet else None
        if offer and offer.short_on is None:
            teams.append(offer)
        elif offer or gaps <= max(1, len(required) - unmet) or _awaits_answers(source, need):
            near += 1
            days_met = (offer.short_on - evaluator.as_of).days if offer and offer.short_on else 0
            entry = (-days_met, gaps and unmet, source.listed.team.casefold(), source.listed.team_id), source
            nearest = nsmallest(limit, [*nearest, entry], key=lambda entry: entry[0])
    return Filling(
        need=tuple(type_info(resource_type, evaluator.catalogue) for resource_type in need),
        first_day=evaluator.as_of,
        last_day=until,
        teams=tuple(sorted(teams, key=lambda offer: (offer.name.casefold(), offer.id))),
        near_misses=tuple(_offer(source, need) for _, source in nearest),
        more_near_misses=near - len(nearest),
        considered=considered,
    )


def _screened(team: PreparedTeam, required: Sequence[Criterion], evaluator: Evaluator) -> tuple[int, int]:
    """Return how many criteria a team is sure to fail, and how many of those no left-out section explains."""
    asks_for_grants = any(criterion.mentions & GRANTED for criterion in required)
    if asks_for_grants and _may_be_granted(team.node, evaluator.catalogue):
        team = evaluator.judge(team).team
    failed = (criterion for criterion in required if _fails(team.node, criterion, ()))
    unmet = [criterion for criterion in failed if not might_gain(team, [criterion])]
    return len(unmet), sum(_fails(team.node, criterion, unknown_properties(team)) for criterion in unmet)


def _is_of_crews(need: Need, evaluator: Evaluator) -> bool:
    """Return whether the need is for crews. An unranked class fits any crew, so splits no record."""
    return any(evaluator.catalogue.definition_of(resource_type).ranked for resource_type in need)


def _awaits_answers(source: OfferedTeam, need: Need) -> bool:
    is_open = source.record.is_transcribed or bool(source.record.doubts)
    return is_open and all(source.at_home.verdict(resource_type) != "short" for resource_type in need)


def _offer(source: OfferedTeam, need: Need) -> Offer:
    """Return what a record offers: itself as one team, its crews, or the day on which it falls short."""
    today = source.at_home
    offer = _as_one_team(source, need)
    if not _is_of_crews(need, today.evaluator):
        return offer
    is_as_checked = len(need) == 1 and today is source.evaluation  # so `check` has its crews already
    if offer.short_on is None and is_as_checked and not source.changes_in_span:
        fielded = today.fieldable(need[0])
        crews = enumerate(
            zip(today.allocation(need[0]).crews, fielded.crews if fielded else (), strict=True), 1
        )
        return replace(
            offer, crews=tuple(_offered(number, crew.leaders, shown) for number, (crew, shown) in crews)
        )
    last = source.span.judge_on(source.span.last)
    most = min(
        source.most(need) and allocate(source.on_last_day, resource_type, last).count
        for resource_type in need
    )
    picks = Allotment([source], {need: most}, Deadline(SECONDS)).run().picks if most else []
    line = Line(tuple(type_info(resource_type, last.catalogue) for resource_type in need), most)
    if not (sent := list(sent_crews(picks, {need: line}, [source]))):
        return _as_near_miss(offer, source, need) if offer.short_on else offer
    offered = tuple(
        OfferedCrew(
            crew.number or 1,
            crew.personnel,
            crew.leader,
            tuple(sorted(member.name for member in crew.members)),
            crew.dogs,
        )
        for crew in sent
    )
    shared = tuple(
        info for info in sent[0].met if all(info.id in {met.id for met in crew.met} for crew in sent)
    )
    if offer.short_on is None:
        return replace(offer, crews=offered)
    return replace(offer, crews=offered, crews_meet=shared, met=(), short_on=None, results=())


def _offered(number: int, leaders: Collection[str], crew: Crew) -> OfferedCrew:
    seated = (
        holder.name for seat in crew.seats for holder in seat.occupants if holder.filled_by != "provided"
    )
    leader = min(leaders, default=None) or next(seated, None)
    return OfferedCrew(number, len(crew.members), leader, crew.members, crew.dogs)


def _as_one_team(source: OfferedTeam, need: Need) -> Offer:
    """Return the offer of everyone at home as one team, judged on each day until it falls short."""
    record, span, today = source.record, source.span, source.at_home
    offer = Offer(
        record.team_id, record.team, record.organization, leader_of(record, ()), len(record.members), ()
    )
    offer = replace(offer, confirmed=today.confirmed)
    for day in days_to_judge(record, span.evaluator, span.last):
        sourced, team = replace(source.sourced, record=record), today.team if day == span.first else None
        then = evaluate(sourced, span.judge_on(day), need, team=team).team_assessment
        if not then.ok:
            return replace(
                offer,
                short_on=day,
                results=tuple(result for result in then.results if result.verdict != "meets"),
            )
        so_far = {info.id for info in offer.met}
        met = tuple(info for info in then.met if day == span.first or info.id in so_far)
        offer = replace(offer, leader=offer.leader or leader_of(record, then.results), met=met)
    return offer


def _as_near_miss(offer: Offer, source: OfferedTeam, need: Need) -> Offer:
    """Return a unit's miss as that of its best crew, on the first day on which it has none."""
    span, today = source.span, source.at_home
    if offer.personnel <= max(map(crew_size, need)):
        return offer
    ranked = [resource_type for resource_type in need if _is_of_crews((resource_type,), span.evaluator)]
    has_crews = all(today.allocation(resource_type).crews for resource_type in ranked)
    forecasts = forecast_crews(today.team, ranked, span.evaluator, span.last) if has_crews else ()
    ends = [count.day for crews in forecasts for count in crews.counts if not count.count]
    if has_crews and not ends:  # no one crew lasts, or none meets all the types at once
        return offer
    then = source.at_home_on(min(ends)) if ends else today
    best = (crew.result for resource_type in ranked if (crew := then.best_crew(resource_type)))
    others = (
        then.result(resource_type)
        for resource_type in need
        if resource_type not in ranked and then.verdict(resource_type) != "meets"
    )
    return replace(offer, short_on=then.evaluator.as_of, results=(*best, *others))


def _may_be_granted(team: Node, catalogue: Catalogue) -> bool:
    granting = (resource_type for resource_type in catalogue.types.values() if resource_type.grants)
    return any(
        not any(
            _fails(team, criterion, GRANTED)
            for criterion in resource_type.encoded
            if not criterion.draws_on_stock
        )
        for resource_type in granting
    )


def _fails(team: Node, criterion: Criterion, unknown: Collection[str]) -> bool:
    if seat := criterion.seat:
        return sum(bool(seat.occupant.test(person)) for person in team[v.HAS_PERSONNEL]) < seat.need
    return not criterion.on_seating and criterion.condition.test(team, unknown) is False
