"""Turns conditions into linear constraints, for anything that a shape can be about."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Iterable
from typing import assert_never

from sargraph import vocabulary as v
from sargraph.allocate.solver.linear import ZERO, Linear, total
from sargraph.allocate.solver.program import Program
from sargraph.catalogue.conditions import (
    AllOf,
    AnyOf,
    Condition,
    Count,
    Every,
    Has,
    InRange,
    Not,
    OneOf,
    Opaque,
    conjuncts,
)
from sargraph.graph import Node
from sargraph.prepare.equipment import one_unit


class FocusModel(ABC):
    """Some number, `size`, of like teams or people.

    For one team or person the constraints are exact. For a pool of teams they add up what the teams need,
    so they allow all that can be done and a little that cannot. What Python cannot read, and what depends on
    an `unknown` property, is taken to hold: the shapes have the last word on it.
    """

    def __init__(self, program: Program, size: Linear, node: Node, unknown: Collection[str]) -> None:
        self.program = program
        self.size = size
        self.node = node
        self.unknown = unknown

    def insist(self, condition: Condition) -> None:
        """Make the condition hold for all of them."""
        for part in conjuncts(condition):
            count = as_count(part)
            if count is None:
                self.program.limit(self.size, self.holds(part))
            elif count.path not in self.unknown:
                self._insist_on(count)

    def holds(self, condition: Condition, wanted: bool = True) -> Linear:
        """Return at most how many of them give the `wanted` answer."""
        match condition:
            case Not(inner):
                return self.holds(inner, not wanted)
            case AllOf(parts) | AnyOf(parts):
                answers = (self.holds(part, wanted) for part in parts)
                return self.every(answers) if isinstance(condition, AllOf) == wanted else self.some(answers)
            case Has() | InRange() | Count() | Every():
                count = as_count(condition)
                if (count or condition).path in self.unknown:
                    return self.size
                return self._within(count, wanted) if count else self._fact(condition, wanted)
            case OneOf() | Opaque():
                return self._fact(condition, wanted)
            case _:
                assert_never(condition)

    def every(self, answers: Iterable[Linear]) -> Linear:
        open_answers = []
        for answer in answers:
            if answer.is_zero:
                return ZERO
            if answer is not self.size:
                open_answers.append(answer)
        if len(open_answers) > 1:
            return self.program.up_to(*open_answers)
        return open_answers[0] if open_answers else self.size

    def some(self, answers: Iterable[Linear]) -> Linear:
        open_answers = []
        for answer in answers:
            if answer is self.size:
                return answer
            if not answer.is_zero:
                open_answers.append(answer)
        if len(open_answers) > 1:
            return self.program.up_to(self.size, total(open_answers))
        return open_answers[0] if open_answers else ZERO

    def _fact(self, condition: Condition, wanted: bool) -> Linear:
        """Return what `holds` does, for a condition with no other inside it."""
        return self.size if condition.test(self.node) in (wanted, None) else ZERO

    @abstractmethod
    def _most(self, path: str, where: Condition, enough: int) -> Linear:
        """Return at most how many of their values fit. No one owner's need count for more than `enough`."""

    @abstractmethod
    def _fewest(self, path: str, where: Condition) -> Linear:
        """Return at least how many of their values fit."""

    def fixed(self, path: str, where: Condition, answers: Collection[bool | None]) -> Linear:
        """Return the values that the prepared node has, and that no choice changes."""
        return self.size.times(sum(where.test(value, self.unknown) in answers for value in self.node[path]))

    def _insist_on(self, count: Count) -> None:
        if count.minimum:
            most = self._most(count.path, count.where, count.minimum)
            self.program.limit(self.size.times(count.minimum), most)
        if count.maximum is not None:
            self.program.limit(self._fewest(count.path, count.where), self.size.times(count.maximum))

    def _within(self, count: Count, wanted: bool) -> Linear:
        if wanted:
            return self.every([self._at_least(count, count.minimum), self._at_most(count, count.maximum)])
        above = ZERO if count.maximum is None else self._at_least(count, count.maximum + 1)
        return self.some([self._at_most(count, count.minimum - 1) if count.minimum else ZERO, above])

    def _at_least(self, count: Count, minimum: int) -> Linear:
        most = self._most(count.path, count.where, minimum) if minimum else ZERO
        if most.covers(self.size.times(minimum)):
            return self.size
        if self.program.ceiling(most) < minimum:
            return ZERO
        reaching = self.program.up_to(self.size)
        self.program.limit(reaching.times(minimum), most)
        return reaching

    def _at_most(self, count: Count, maximum: int | None) -> Linear:
        if maximum is None:
            return self.size
        fewest = self._fewest(count.path, count.where)
        if self.size.times(maximum).covers(fewest):
            return self.size
        keeping = self.program.up_to(self.size)
        exempt = self.size.minus(keeping).times(self.program.ceiling(fewest))
        self.program.limit(fewest, keeping.times(maximum).plus(exempt))
        return keeping


def as_count(condition: Condition) -> Count | None:
    """Return the condition as a count of values, if it is one in all but form."""
    match condition:
        case Count():
            return condition
        case Every(path, inner):
            return Count(path, Not(inner), 0, 0)
        case Has(v.HAS_ITEM, kind):
            return one_unit(kind)
        case Has() | InRange() | AllOf() | AnyOf() | Not() | OneOf() | Opaque():
            return None
        case _:
            assert_never(condition)
