"""Several teams or pools at once, drawn from one roster, with nobody and nothing in two of them."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass

from sargraph.allocate.model import ProposedCrew, StockItem
from sargraph.allocate.solver.changes import Changes
from sargraph.allocate.solver.linear import ONE, Linear, total
from sargraph.allocate.solver.program import Solution
from sargraph.allocate.solver.roster import Candidate, Roster
from sargraph.allocate.solver.team_model import TeamModel
from sargraph.catalogue import CriteriaSet, Criterion
from sargraph.catalogue.conditions import Condition


@dataclass(frozen=True)
class Slot:
    """Room for some number of teams of one type."""

    type: CriteriaSet
    most: int
    candidates: Sequence[Candidate]
    optional: bool = False  # whether fewer will do
    preferences: Sequence[
        tuple[Condition, int]
    ] = ()  # what a team should also have, and the cost of each lack


@dataclass(frozen=True)
class Selection:
    """Who and what the solver put in a slot."""

    type: CriteriaSet
    teams: int
    candidates: tuple[Candidate, ...]
    seats: Mapping[Candidate, Criterion]
    leaders: frozenset[Candidate]
    stock: Counter[StockItem]

    def draft(self) -> ProposedCrew:
        """Return one team by the names in it."""
        going = sorted(
            self.candidates, key=lambda candidate: (candidate.node.name.casefold(), candidate.node.name)
        )
        members = tuple(candidate.node.name for candidate in going if candidate.member)
        dogs = tuple(dog.name for candidate in going for dog in candidate.dogs)
        return ProposedCrew(
            self.type, members, dogs, frozenset(leader.node.name for leader in self.leaders), self.stock
        )


class Layout:
    def __init__(
        self,
        roster: Roster,
        changes: Changes,
        slots: Iterable[Slot],
        stock: Mapping[StockItem, int],
        unknown: Collection[str],
    ) -> None:
        program = changes.program
        self.models: list[TeamModel] = []
        self.unmet_preferences: list[Linear] = []
        places: dict[Candidate, list[Linear]] = defaultdict(list)
        draws: dict[StockItem, list[Linear]] = defaultdict(list)
        for slot in slots:
            size = program.variable(slot.most) if slot.optional else ONE.times(slot.most)
            model = TeamModel(roster, changes, slot.type, size, slot.candidates, stock, unknown)
            self.unmet_preferences += [
                size.minus(model.holds(preferred)).times(cost) for preferred, cost in slot.preferences
            ]
            model.cover_issues()
            self.models.append(model)
            for person in model.joining:
                places[person.candidate].append(person.size)
            for item, units in model.stock.items():
                draws[item].append(units)
        self.teams = total(model.size for model in self.models)
        self.going = {candidate: total(sizes) for candidate, sizes in places.items()}
        self.drawn = {item: total(units) for item, units in draws.items()}
        for going in self.going.values():
            program.limit(going, ONE)
        for item, drawn in self.drawn.items():
            program.limit(drawn, ONE.times(stock[item]))

    def staff_every_team(self) -> None:
        """Require a member in each team, or a type that asks for nobody is fielded without end."""
        for model in self.models:
            model.program.limit(model.size, total(member.size for member in model.members))

    def crews(self, solution: Solution) -> list[Selection]:
        return [_crew(model, solution) for model in self.models if solution[model.size]]


def _crew(model: TeamModel, solution: Solution) -> Selection:
    return Selection(
        type=model.type,
        teams=solution[model.size],
        candidates=tuple(person.candidate for person in model.joining if solution[person.size]),
        seats={
            assignment.holder.candidate: assignment.seat
            for assignment in model.assignments
            if solution[assignment.size]
        },
        leaders=frozenset(member.candidate for member in model.members if solution[member.leads]),
        stock=+Counter({item: solution[units] for item, units in model.stock.items()}),
    )
