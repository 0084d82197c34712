"""Finds the most teams that a roster can field at once.

1. Pool all the teams of a type into one small program. It has no symmetry, and no muster can beat its count.
2. Divide each pool into teams: share its people out greedily, or else halve it and try again.
3. If some are lost on the way, break up more and more teams to make one extra from them and the spares.
   Once that takes in every team the program is exact, so its failure proves the count.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from sargraph.allocate.criteria import advice, hints
from sargraph.allocate.model import AllocatedCrew, StockItem
from sargraph.allocate.records import certify_record
from sargraph.allocate.solver.changes import Changes
from sargraph.allocate.solver.linear import ONE, ZERO, Linear, total
from sargraph.allocate.solver.program import Deadline, OutOfTimeError, Program
from sargraph.allocate.solver.quick_division import partition_greedily
from sargraph.allocate.solver.roster import Roster
from sargraph.allocate.solver.roster_model import Layout, Selection, Slot
from sargraph.allocate.solver.team_model import TeamModel
from sargraph.catalogue import CriteriaSet
from sargraph.catalogue.conditions import Condition

# What the solver keeps low among equal counts, in order of weight. A unit of stock weighs 1, as does
# each seat that a seated person could fill, so that the versatile are kept spare.
_IGNORED_HINT, _IGNORED_ADVICE, _PERSON, _NEW_LEADER = 1000, 300, 200, 50
_MOST_TRIES = 25  # teams in a row that the shapes reject


class _Judged(NamedTuple):
    crew: Selection
    allocated: AllocatedCrew


class CrewSearch:
    def __init__(self, roster: Roster, order: Mapping[CriteriaSet, int], deadline: Deadline) -> None:
        self._roster = roster
        self._order = {
            resource_type: min(count, len(roster.record.members)) for resource_type, count in order.items()
        }
        self._deadline = deadline
        self._spare_stock = Counter(roster.stock)
        self._rejected: list[Selection] = []
        self._hinted = False  # whether to guess at what the shapes want, now that they have rejected a team
        self._barred: dict[CriteriaSet, set[str]] = defaultdict(set)
        self._teams: list[_Judged] = []
        self.proven = False
        self.timed_out = False

    @property
    def crews(self) -> list[AllocatedCrew]:
        """Return the crews that SHACL passes, or fails only in what the roster leaves open."""
        return [team.allocated for team in self._teams]

    @property
    def certified(self) -> list[AllocatedCrew]:
        return [crew for crew in self.crews if crew.outcome.is_met]

    def run(self, to_beat: int = 0) -> "CrewSearch":
        """Search, but make up no crews if there cannot be more than `to_beat`."""
        try:
            self.proven = self._search(to_beat)
        except OutOfTimeError:
            self.timed_out = True
        return self

    def _search(self, to_beat: int) -> bool:
        everyone = self._roster.candidates
        slots = [
            Slot(resource_type, count, everyone, optional=True)
            for resource_type, count in self._order.items()
        ]
        pools = self._solve(slots, self._spare_stock, at_least=to_beat + 1) or []
        bound = sum(pool.teams for pool in pools)
        self._reserve(pools)
        for pool in pools:
            self._divide(pool)
        self._top_up(bound)
        if self._rejected:
            self._rejected, self._hinted = [], True
            self._top_up(bound)
        self._deadline.check()  # a solver that was stopped has proven nothing
        return len(self._teams) == bound or not self._hinted

    def _top_up(self, bound: int) -> None:
        tries = 0
        while (count := len(self._teams)) < bound and tries < _MOST_TRIES and self._find_another():
            tries = 0 if len(self._teams) > count else tries + 1

    def _divide(self, pool: Selection) -> None:
        self._spare_stock += pool.stock
        for teams in range(pool.teams, 0, -1):
            for slots in _divisions(pool, teams):
                if crews := self._solve(slots, self._spare_stock):
                    self._reserve(crews)
                    for crew in crews:
                        self._divide(crew) if crew.teams > 1 else self._admit(crew)
                    return

    def _find_another(self) -> bool:
        """Return whether to try again: there is one more team, or one more that the shapes rejected."""
        for number in _doubling(len(self._teams)):
            kept, broken = self._teams[number:], self._teams[:number]
            busy = {candidate for team in kept for candidate in team.crew.candidates}
            free = [candidate for candidate in self._roster.candidates if candidate not in busy]
            fielded = Counter(team.crew.type for team in kept)
            slots = [
                Slot(
                    resource_type,
                    1,
                    [
                        candidate
                        for candidate in free
                        if candidate.node.name not in self._barred[resource_type]
                    ],
                    optional=True,
                )
                for resource_type, count in self._order.items()
                for _ in range(min(count - fielded[resource_type], number + 1))
            ]
            stock = sum((team.crew.stock for team in broken), self._spare_stock)
            if crews := self._solve(slots, stock, exactly=number + 1):
                passed = list(filter(None, map(self._validated, crews)))
                if len(passed) == len(crews):
                    self._teams, self._spare_stock = [*kept, *passed], stock
                    self._reserve(crews)
                return True
        return False

    def _reserve(self, crews: Iterable[Selection]) -> None:
        for crew in crews:
            self._spare_stock -= crew.stock

    def _admit(self, crew: Selection) -> None:
        if team := self._validated(crew):
            self._teams.append(team)
        else:
            self._spare_stock += crew.stock

    def _validated(self, crew: Selection) -> _Judged | None:
        draft = crew.draft()
        team, outcome = certify_record(draft, self._roster.prepared, self._roster.evaluator)
        failed = [criterion for criterion in outcome.failures if criterion.required]
        if all(map(self._roster.leaves_open, failed)):
            return _Judged(crew, AllocatedCrew(**vars(draft), outcome=outcome))
        self._rejected.append(crew)
        offenders = {
            iri for criterion in failed if not criterion.readable for iri in outcome.failures[criterion]
        }
        self._barred[crew.type].update(
            member.record.name for member in team.members if member.node.iri in offenders
        )
        return None

    def _solve(
        self,
        slots: Sequence[Slot],
        stock: Mapping[StockItem, int],
        at_least: int = 0,
        exactly: int = 0,
    ) -> list[Selection] | None:
        program = Program(self._deadline)
        slots = [replace(slot, preferences=self._preferences(slot.type)) for slot in slots]
        layout = Layout(self._roster, Changes(program), slots, stock, self._roster.unknown_properties)
        layout.staff_every_team()
        preference = [*layout.unmet_preferences, *(cost for model in layout.models for cost in _costs(model))]
        if exactly:
            program.equate(layout.teams, ONE.times(exactly))
            for model in layout.models:
                self._exclude_rejected(model)
        program.limit(ONE.times(at_least), layout.teams)
        solution = program.minimise(layout.teams.times(-1) if at_least else ZERO, preference)
        return layout.crews(solution) if solution else None

    def _preferences(self, resource_type: CriteriaSet) -> list[tuple[Condition, int]]:
        advised = [(criterion.condition, _IGNORED_ADVICE) for criterion in advice(resource_type)]
        guesses = hints(resource_type, self._roster.evaluator.catalogue) if self._hinted else ()
        return [*advised, *((guess, _IGNORED_HINT) for guess in guesses)]

    def _exclude_rejected(self, model: TeamModel) -> None:
        for crew in self._rejected:
            if crew.type == model.type:
                same = (
                    person.size.times(1 if person.candidate in crew.candidates else -1)
                    for person in model.joining
                )
                model.program.limit(total(same), ONE.times(len(crew.candidates) - 1))


def _divisions(pool: Selection, teams: int) -> Iterator[list[Slot]]:
    yield [Slot(pool.type, 1, group) for group in partition_greedily(pool, teams)]
    if teams > 1:
        yield [Slot(pool.type, half, pool.candidates) for half in (teams // 2, teams - teams // 2)]


def _doubling(most: int) -> Iterator[int]:
    number = 0
    while number < most:
        yield number
        number = number * 2 or 1
    yield most


def _costs(model: TeamModel) -> Iterator[Linear]:
    listed = [
        member for member in model.members if member.candidate.member and not member.candidate.member.leader
    ]
    yield total(member.leads for member in listed).times(_NEW_LEADER)
    fits = Counter(assignment.holder.candidate for assignment in model.assignments)
    yield total(assignment.size.times(fits[assignment.holder.candidate]) for assignment in model.assignments)
    if model.program.ceiling(model.size) == 1:  # a pool keeps its slack, which makes it easier to divide
        yield total(person.size for person in model.joining).times(_PERSON)
        yield from model.stock.values()
