"""From records and an order to the crews that fill it."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from sargraph.allocate.solver.program import Deadline
from sargraph.assess.model import TypeResult
from sargraph.assess.provenance.answers import answers_behind
from sargraph.assess.results import type_info
from sargraph.planning.orders.allotting import Allotment
from sargraph.planning.orders.choosing import chosen, precedence
from sargraph.planning.orders.dispatched import PoolKey, everyone_in, out_on, pool_of
from sargraph.planning.orders.model import Choice, Line, Seated, SentCrew, Supply
from sargraph.planning.orders.nearest import NearMisses
from sargraph.planning.orders.picks import Pick
from sargraph.planning.orders.sources import Need, OfferedTeam, OrderDays
from sargraph.planning.pooling import with_shared_withdrawals
from sargraph.records.model import SourcedRecord, TeamRecord


def fill_order(
    records: Iterable[SourcedRecord],
    order: Mapping[Need, int],
    span: OrderDays,
    choice: Choice,
    deadline: Deadline,
    near_misses: int,
) -> Supply:
    """Return the crews for an order, and up to so many near misses for each line that stays short."""
    notices = list[str]()
    every_source = _each_once(sources_of(list(records), span), notices)
    sources = chosen(every_source, choice)
    catalogue = span.evaluator.catalogue
    lines = {
        need: Line(tuple(type_info(resource_type, catalogue) for resource_type in need), wanted)
        for need, wanted in order.items()
    }
    allotment = Allotment([source for source in sources if not source.away_until], order, deadline).run()
    picks = sorted(allotment.picks, key=lambda pick: (list(order).index(pick.need), precedence(pick.source)))
    crews = list(sent_crews([*picks, *allotment.spares(choice.spares)], lines, every_source))
    misses = NearMisses(sorted(sources, key=precedence), picks, deadline)
    drawn_on = {pick.source for pick in picks}
    passed_over = (source.listed.team for source in sources if source.asked_for and source not in drawn_on)
    notices += (f'"{name}" was asked for, and gives no crew to this order.' for name in passed_over)
    notices += (
        f"{line.label} sets no size, so each crew has the fewest people that meet it. Join a type that does."
        for need, line in lines.items()
        if not any(catalogue.definition_of(resource_type).ranked for resource_type in need)
    )
    return Supply(
        lines=tuple(lines.values()),
        first_day=span.first,
        last_day=span.last,
        crews=tuple(crews[: len(picks)]),
        spares=tuple(crews[len(picks) :]),
        nearest=tuple(
            miss for need in allotment.missing for miss in misses.of(need, lines[need], near_misses)
        ),
        considered=len(every_source),
        proven=allotment.proven,
        timed_out=allotment.timed_out,
        notices=tuple(notices),
    )


def sources_of(records: Sequence[SourcedRecord], span: OrderDays) -> list[OfferedTeam]:
    """Return a source for each record, less what the others of its pool withdraw or have dispatched."""
    pools: dict[PoolKey, list[TeamRecord]] = defaultdict(list)
    for sourced in records:
        pools[pool_of(sourced.record)].append(sourced.record)
    shared = {pool: iter(with_shared_withdrawals(members)) for pool, members in pools.items()}
    outs = out_on([sourced.record for sourced in records], span.first, span.last)
    return [
        OfferedTeam(replace(sourced, record=next(shared[pool_of(sourced.record)])), span, out)
        for sourced, out in zip(records, outs, strict=True)
    ]


def _each_once(sources: Iterable[OfferedTeam], notices: list[str]) -> list[OfferedTeam]:
    """Return each team once, so that one given in two months' files brings no equipment twice."""
    kept, seen = [], defaultdict[object, list[OfferedTeam]](list)
    for source in sources:
        namesakes = seen[source.pool, source.listed.team_id]
        if any(everyone_in(source.listed) & everyone_in(namesake.listed) for namesake in namesakes):
            notices.append(f'"{source.listed.team}" is given more than once. Only the first is used.')
        else:
            namesakes.append(source)
            kept.append(source)
    return kept


def sent_crews(
    picks: Sequence[Pick], lines: Mapping[Need, Line], sources: Sequence[OfferedTeam]
) -> Iterator[SentCrew]:
    """Yield each pick as an answer shows it, with its number, its seats and the types that it meets."""
    away = [source for source in sources if source.away_until]
    totals, made_up = Counter(pick.source for pick in picks), Counter[tuple[OfferedTeam, Need]]()
    for pick in picks:
        source, line = pick.source, lines[pick.need]
        numbered = max(len(source.numbered_crews(resource_type)) for resource_type in pick.need)
        if not (number := pick.number):
            made_up[source, pick.need] += 1
            number = max([numbered, *_numbers_out(source, line)]) + made_up[source, pick.need]
        first, catalogue = pick.assessments[0], source.span.evaluator.catalogue
        yield SentCrew(
            origin=source.origin,
            number=number if max(number, numbered, totals[source]) > 1 else None,
            line=line,
            personnel=len(pick.record.members),
            met=tuple(info for info in first.met if all(info.id in day.meets for day in pick.assessments)),
            rests_on_answers=any(answers_behind(source.listed, wanted, catalogue) for wanted in pick.need),
            leader=leader_of(pick.record, first.results),
            members=_seated(pick),
            dogs=tuple(dog.name for dog in pick.record.dogs),
            also_in=tuple(
                other.listed.team
                for other in away
                if other.pool == source.pool and pick.identities & everyone_in(other.listed)
            ),
            stock=tuple(item.lot(units) for item, units in pick.stock.items()),
            confirmed=source.evaluation.confirmed,
            is_made_up=bool(numbered) and not pick.number,
        )


def leader_of(record: TeamRecord, results: Iterable[TypeResult]) -> str | None:
    """Return the one member who is marked as the leader, or else whoever holds the most senior seat."""
    marked = [member.name for member in record.members if member.leader]
    if len(marked) == 1:
        return marked[0]
    seated = (holder for result in results for seat in result.seats for holder in seat.occupants)
    return next((holder.name for holder in seated if holder.filled_by != "provided"), None)


def _numbers_out(source: OfferedTeam, line: Line) -> Iterator[int]:
    held = (sent for sent in source.listed.dispatches if sent.holds(source.span.first, source.span.last))
    return (crew.crew for dispatch in held for crew in dispatch.crews if crew.type == line.id)


def _seated(pick: Pick) -> tuple[Seated, ...]:
    """Return the members with their seats, the most senior first."""
    seats = {
        occupant.name: seat.label
        for result in reversed(pick.assessments[0].results)
        for seat in result.seats
        for occupant in seat.occupants
        if occupant.filled_by != "provided"
    }
    seniority = {name: number for number, name in enumerate(seats)}
    members = sorted(pick.record.members, key=lambda member: seniority.get(member.name, len(seats)))
    return tuple(Seated(member.name, seats.get(member.name)) for member in members)
