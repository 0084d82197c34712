"""The program whose solution is the fewest steps."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from itertools import count, pairwise
from typing import get_args

from sargraph import vocabulary as v
from sargraph.allocate.criteria import crew_size, people_allowed
from sargraph.allocate.model import StockItem
from sargraph.allocate.solver.linear import ONE, ZERO, Linear, total
from sargraph.allocate.solver.person_model import PersonModel
from sargraph.allocate.solver.program import Deadline, Program, Solution
from sargraph.allocate.solver.roster import Candidate, Roster
from sargraph.allocate.solver.roster_model import Layout, Slot
from sargraph.assess.judging import Evaluator
from sargraph.catalogue import CriteriaSet
from sargraph.documents.fields import name_key
from sargraph.graph import Node
from sargraph.planning.steps.menu import Menu, Option
from sargraph.planning.steps.model import Action, Step
from sargraph.planning.steps.variables import StepVariables
from sargraph.records.model import MAX_QUANTITY, Member, TeamRecord

_RECRUIT_EFFORT = 100  # more than any member's qualification


class StepProgram:
    """`pools` are the teams to field, as types and numbers. Recruits could staff all the `missing` ones."""

    def __init__(
        self,
        roster: Roster,
        evaluator: Evaluator,
        pools: Sequence[tuple[CriteriaSet, int]],
        missing: Sequence[CriteriaSet],
        unknown: Collection[str],
        deadline: Deadline,
    ) -> None:
        self._roster = roster
        self._program = Program(deadline)
        menu = Menu(list(dict.fromkeys(goal for goal, _ in pools)), evaluator)
        self._changes = StepVariables(self._program, menu)
        names = _unused_names("New member", roster.record)
        self._recruits = [_recruit(next(names)) for goal in missing for _ in range(crew_size(goal))]
        candidates = [*roster.candidates, *self._recruits]
        for_sale = {item: roster.stock[item] + MAX_QUANTITY for item in menu.items}
        slots = [Slot(goal, teams, candidates) for goal, teams in pools]
        self._layout = Layout(roster, self._changes, slots, {**roster.stock, **for_sale}, unknown)
        self._changes.close()
        self._bought: dict[Option, Linear] = {}
        for item in menu.items:
            self._offer(item)
        self._free = total([self._enlist(recruit, menu) for recruit in self._recruits])
        for first, second in pairwise(self._recruits):
            self._program.limit(self._layout.going[second], self._layout.going[first])

    def regrouping(self) -> tuple[list[Step], bool] | None:
        """Solve for teams that may be made up in any way."""
        self._layout.staff_every_team()
        return self._solve()

    def as_listed(self) -> tuple[list[Step], bool] | None:
        """Solve for the one team as it is listed: all go who are allowed to, and its leader leads."""
        (model,) = self._layout.models
        listed = [person for person in model.joining if not person.candidate.is_recruit]
        allowed = people_allowed(model.type)
        surplus = 0 if allowed is None else len(self._roster.record.members) - allowed
        for person in listed:
            may_leave = surplus > 0 and person.candidate.member
            left = self._step("stand_down", person.candidate, 1) if may_leave else ZERO
            self._program.equate(person.size.plus(left), ONE)
        staying = total(person.size for person in listed if person.candidate.member)
        self._program.limit(ONE.times(min(len(self._roster.record.members), allowed or 0)), staying)
        self._keep_or_appoint([person for person in model.members if not person.leads.is_zero])
        return self._solve()

    def _keep_or_appoint(self, leaders: Sequence[PersonModel]) -> None:
        appointed = {person: self._step("leader", person.candidate, 1) for person in leaders}
        anyone = total(appointed.values())
        self._program.limit(anyone, ONE)
        for person, step in appointed.items():
            self._program.limit(step, person.leads)
            if person.candidate.member and person.candidate.member.leader:
                self._program.limit(person.size.minus(anyone), person.leads)
                self._program.limit(person.leads.plus(anyone), ONE.plus(step))
            else:
                self._program.limit(person.leads, step)

    def _solve(self) -> tuple[list[Step], bool] | None:
        """Return the steps, and whether they are proven to be the fewest. None if no steps would do."""
        taken = self._changes.taken
        effort = [*(step.times(option.effort) for option, step in taken.items()), *self._bought.values()]
        solution = self._program.minimise(total(taken.values()).minus(self._free), effort)
        return (self._steps(solution), solution.proven) if solution else None

    def _step(self, action: Action, candidate: Candidate, effort: int) -> Linear:
        return self._changes.take(Option(Step(action, candidate.node.name), candidate.node, effort))

    def _offer(self, item: StockItem) -> None:
        if item in self._layout.drawn:
            step = Step("equipment", what=item.term.label, sar_frequencies=item.sar_frequencies)
            option = Option(step, Node("", {}), len(item.term.closure))
            bought = self._program.up_to(self._changes.take(option).times(MAX_QUANTITY))
            self._program.limit(self._layout.drawn[item], bought.plus(ONE.times(self._roster.stock[item])))
            self._bought[option] = bought

    def _enlist(self, recruit: Candidate, menu: Menu) -> Linear:
        """Make recruiting a step. Returns the steps that it includes: a qualification, and field hours."""
        joins = self._step("recruit", recruit, _RECRUIT_EFFORT)
        self._program.equate(self._layout.going[recruit], joins)
        options, taken = menu.personal(recruit), self._changes.taken
        return total(
            self._program.up_to(
                joins, total(taken.get(option, ZERO) for option in options if option.step.action == action)
            )
            for action in ("qualify", "field_hours")
        )

    def _steps(self, solution: Solution) -> list[Step]:
        dog_names = _unused_names("New dog", self._roster.record)
        steps = []
        for option, taken in self._changes.taken.items():
            step = option.step
            if solution[taken] and option in self._bought:
                steps.append(replace(step, quantity=solution[self._bought[option]]))
            elif solution[taken]:
                if step.dog and not step.what:  # a new dog, not one in training
                    step = replace(step, dog=step.dog.model_copy(update={"name": next(dog_names)}))
                steps.append(step)
        for recruit in self._recruits:
            _fold_into_recruiting(steps, recruit.node.name)
        return sorted(steps, key=lambda step: get_args(Action).index(step.action))


def _fold_into_recruiting(steps: list[Step], who: str) -> None:
    first = {step.action: step for step in reversed(steps) if step.who == who}
    if "recruit" in first:
        qualification, hours = (first.get(action, Step(action)) for action in ("qualify", "field_hours"))
        recruiting = replace(qualification, action="recruit", who=who, field_hours=hours.field_hours)
        steps[:] = [
            *(step for step in steps if step not in (first["recruit"], qualification, hours)),
            recruiting,
        ]


def _recruit(name: str) -> Candidate:
    return Candidate(Member(name=name), Node("", {v.TYPE: (v.PERSON,)}, name), is_recruit=True)


def _unused_names(stem: str, record: TeamRecord) -> Iterator[str]:
    used = set(map(name_key, record.names))
    return (name for number in count(1) if name_key(name := f"{stem} {number}") not in used)
