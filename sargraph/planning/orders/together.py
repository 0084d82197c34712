"""Puts several types, days and records into the allocator's integer program at once.

Only an order needs that: one crew may have to meet two types, to last through a renewal, or to share its
people with another record's crew.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from sargraph.allocate.criteria import advice, hints
from sargraph.allocate.model import StockItem
from sargraph.allocate.records import crew_record
from sargraph.allocate.solver.changes import Changes
from sargraph.allocate.solver.linear import ONE, ZERO, Linear, total
from sargraph.allocate.solver.program import Deadline, Program, Solution
from sargraph.allocate.solver.roster import Candidate
from sargraph.allocate.solver.roster_model import Layout, Selection, Slot
from sargraph.planning.orders.dispatched import Identity, identities
from sargraph.planning.orders.picks import Opening, Pick, busy_in, spare_stock
from sargraph.planning.orders.sources import Need, OfferedTeam

# What is kept low among equal counts. A unit of stock weighs 1, as does each seat that a person could fill.
_IGNORED_HINT, _IGNORED_ADVICE, _PERSON, _NEW_LEADER, _LISTED_LEADER = 1000, 300, 200, 50, -20


def propose_together(
    openings: Sequence[Opening],
    limits: Mapping[Need, int],
    at_least: int,
    beside: Sequence[Pick],
    rejected: Mapping[Opening, Sequence[set[Identity]]],
    deadline: Deadline,
) -> tuple[list[Pick], bool]:
    """Return as many crews as the openings can hold, or none if too few, and whether that is proven best."""
    program, is_optional = Program(deadline), len(openings) > at_least
    crews = [_Crew(program, *opening, beside, is_optional, rejected.get(opening, ())) for opening in openings]
    _keep_apart(program, crews, beside)
    for need, limit in limits.items():
        program.limit(total(crew.size for crew in crews if crew.need == need), ONE.times(limit))
    count = total(crew.size for crew in crews)
    program.limit(ONE.times(at_least), count)
    costs = [cost for crew in crews for cost in crew.costs()]
    if not (solution := program.minimise(count.times(-1) if is_optional else ZERO, costs)):
        return [], True
    return [crew.picked(solution) for crew in crews if solution[crew.size]], solution.proven


class _Crew:
    """One crew as variables. It is modelled for each of its types and hard days, with the same people."""

    def __init__(
        self,
        program: Program,
        source: OfferedTeam,
        need: Need,
        beside: Sequence[Pick],
        is_optional: bool,
        rejected: Sequence[set[Identity]],
    ) -> None:
        self.source, self.need = source, need
        busy = busy_in(source, beside)
        stock, self._layouts = spare_stock(source, beside), []
        for roster in source.rosters:
            free = [candidate for candidate in roster.candidates if busy.isdisjoint(_identities(candidate))]
            for resource_type in need:
                preferences = [(criterion.condition, _IGNORED_ADVICE) for criterion in advice(resource_type)]
                if rejected:  # guess at what the shapes want
                    preferences += [
                        (hint, _IGNORED_HINT) for hint in hints(resource_type, roster.evaluator.catalogue)
                    ]
                slot = Slot(resource_type, 1, free, is_optional, preferences)
                self._layouts.append(Layout(roster, Changes(program), [slot], stock, unknown=()))
        first, *others = models = [layout.models[0] for layout in self._layouts]
        self._layouts[0].staff_every_team()
        self.size, self.joining = first.size, first.joining
        leading = [model.members for model in models if any(member.leads.weights for member in model.members)]
        for other in others:
            program.equate(first.size, other.size)
            for ours, theirs in zip(first.joining, other.joining, strict=True):
                program.equate(ours.size, theirs.size)
        for members in leading[1:]:
            for ours, theirs in zip(leading[0], members, strict=True):
                program.equate(ours.leads, theirs.leads)
        self._leads = {
            member.candidate.node.name: member.leads for members in leading[:1] for member in members
        }
        self.stock = dict(first.stock)
        if others:
            self.stock = {item: program.variable(stock[item]) for model in models for item in model.stock}
            for item, units in (drawn for model in models for drawn in model.stock.items()):
                program.limit(units, self.stock[item])
        for crew in rejected:
            inside = [_identities(joiner.candidate) <= crew for joiner in self.joining]
            if set[Identity]().union(*(_identities(joiner.candidate) for joiner in self.joining)) >= crew:
                same = (
                    joiner.size.times(1 if is_in else -1)
                    for joiner, is_in in zip(self.joining, inside, strict=True)
                )
                program.limit(total(same), ONE.times(sum(inside) - 1))

    def costs(self) -> Iterator[Linear]:
        """Yield the costs that follow advice, send few, keep listed leaders and spare the versatile."""
        yield from (preferred for layout in self._layouts for preferred in layout.unmet_preferences)
        yield from self.stock.values()
        for joiner in self.joining:
            if joiner.candidate.member and joiner.candidate.member.leader:
                yield joiner.size.times(_PERSON + _LISTED_LEADER)
            else:
                yield joiner.size.times(_PERSON + len(joiner.candidate.dogs))
                yield self._leads.get(joiner.candidate.node.name, ZERO).times(_NEW_LEADER)
        assignments = self._layouts[0].models[0].assignments
        fits = Counter(seat.holder.candidate for seat in assignments)
        yield from (seat.size.times(fits[seat.holder.candidate]) for seat in assignments)

    def picked(self, solution: Solution) -> Pick:
        going = tuple(joiner.candidate for joiner in self.joining if solution[joiner.size])
        leaders = frozenset(goer for goer in going if solution[self._leads.get(goer.node.name, ZERO)])
        has_seats = any(resource_type.seats for resource_type in self.need)  # a seat says who leads
        if not (self._leads or has_seats):
            leaders = frozenset(goer for goer in going if goer.member and goer.member.leader)
        stock = +Counter({item: solution[units] for item, units in self.stock.items()})
        crew: Selection = replace(self._layouts[0].crews(solution)[0], leaders=leaders, stock=stock)
        roster = self.source.rosters[0]
        record = crew_record(crew.draft(), roster.prepared)
        return Pick(self.source, self.need, record, stock)


def _identities(candidate: Candidate) -> set[Identity]:
    return identities([candidate.member] if candidate.member else [], candidate.dogs)


def _keep_apart(program: Program, crews: Sequence[_Crew], beside: Sequence[Pick]) -> None:
    """Limit the program so that no person, dog or unit of stock goes twice."""
    places: dict[object, list[Linear]] = defaultdict(list)
    draws: dict[tuple[OfferedTeam, StockItem], list[Linear]] = defaultdict(list)
    for before, crew in zip([None, *crews], crews, strict=False):
        for joiner in crew.joining:
            for identity in sorted(_identities(joiner.candidate)):
                places[crew.source.pool, identity].append(joiner.size)
        for item, units in crew.stock.items():
            draws[crew.source, item].append(units)
        if before and (before.source, before.need) == (crew.source, crew.need):
            program.limit(crew.size, before.size)  # like openings fill in order, which spares the solver
    for sizes in places.values():
        program.limit(total(sizes), ONE)
    spare = {source: spare_stock(source, beside) for source in {crew.source for crew in crews}}
    for (source, item), drawn in draws.items():
        program.limit(total(drawn), ONE.times(spare[source][item]))
