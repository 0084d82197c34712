"""An integer program, and its solution by HiGHS."""

import math
import os
import sys
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import accumulate
from typing import Any

from sargraph.allocate.solver.linear import ZERO, Linear, total
from sargraph.work import checkpoint, seconds_left, working_time

# A preference only chooses among equally good answers. A limit in nodes, not seconds, keeps it repeatable.
_PREFERENCE_NODES = 20
_PREFERENCE_SHARE = 0.1  # of the time that is left
_VARIABLES_BETWEEN_LOOKS_AT_THE_CLOCK = 1000


def _end_solver_threads() -> None:
    # A fork has none of HiGHS's threads, and would wait for them for ever. The next run starts new ones.
    if highspy := sys.modules.get("highspy"):
        highspy.Highs.resetGlobalScheduler(True)


if hasattr(os, "register_at_fork"):
    os.register_at_fork(before=_end_solver_threads)


class OutOfTimeError(Exception):
    """The time limit came before any answer."""


class Deadline:
    def __init__(self, seconds: float) -> None:
        self._end = working_time() + seconds

    def seconds_left(self) -> float:
        self.check()
        return max(0, min(self._end - working_time(), seconds_left()))

    def check(self) -> None:
        checkpoint()
        if working_time() >= self._end:
            raise OutOfTimeError


@dataclass(frozen=True)
class Solution:
    values: Sequence[float]
    proven: bool  # no solution costs less

    def __getitem__(self, expression: Linear) -> int:
        values = self.values
        return expression.constant + sum(
            weight * round(values[variable]) for variable, weight in expression.weights.items()
        )


class Program:
    def __init__(self, deadline: Deadline) -> None:
        self._deadline = deadline
        self._ceilings: list[int] = []
        self._rows: list[Linear] = []  # none may be above zero

    def variable(self, ceiling: int = 1) -> Linear:
        if len(self._ceilings) % _VARIABLES_BETWEEN_LOOKS_AT_THE_CLOCK == 0:
            self._deadline.check()
        self._ceilings.append(ceiling)
        return Linear({len(self._ceilings) - 1: 1})

    def up_to(self, *limits: Linear) -> Linear:
        """Return a whole number from zero to the least of the limits."""
        ceiling = min(map(self.ceiling, limits))
        if ceiling <= 0:
            return ZERO
        number = self.variable(ceiling)
        for limit in limits:
            if limit.weights:
                self.limit(number, limit)
        return number

    def ceiling(self, expression: Linear) -> int:
        highest = (
            weight * self._ceilings[variable] for variable, weight in expression.weights.items() if weight > 0
        )
        return expression.constant + sum(highest)

    def limit(self, smaller: Linear, larger: Linear) -> None:
        if smaller is not larger:
            excess = smaller.minus(larger)
            if self.ceiling(excess) > 0:
                self._rows.append(excess)

    def equate(self, first: Linear, second: Linear) -> None:
        self.limit(first, second)
        self.limit(second, first)

    def minimise(self, cost: Linear = ZERO, preference: Sequence[Linear] = ()) -> Solution | None:
        """Return the least-cost solution, with a low sum of `preference`, or None if there is none."""
        if not all(row.weights for row in self._rows):
            return None
        if not self._ceilings:
            return Solution((), proven=True)
        preferred = total(preference)
        if not cost.weights:
            return self._prefer(preferred, None)
        best = self._run(self._solver(cost))
        if best is None or not preferred.weights:
            return best
        self.limit(cost, Linear({}, best[cost]))
        try:
            return replace(self._prefer(preferred, best) or best, proven=best.proven)
        except OutOfTimeError:
            return best

    def _prefer(self, preferred: Linear, start: Solution | None) -> Solution | None:
        solver = self._solver(preferred)
        solver.setOptionValue("mip_max_nodes", _PREFERENCE_NODES)
        solver.setOptionValue("time_limit", self._deadline.seconds_left() * _PREFERENCE_SHARE)
        if start:
            solver.setSolution(len(start.values), range(len(start.values)), start.values)
        try:
            found = self._run(solver)
        except OutOfTimeError:  # or out of nodes: any solution will do
            found = start or self._run(self._solver(ZERO))
        return found and replace(found, proven=True)

    def _solver(self, cost: Linear) -> Any:
        import highspy

        model, rows = highspy.HighsLp(), self._rows
        model.num_col_, model.num_row_ = len(self._ceilings), len(rows)
        model.col_cost_ = [cost.weights.get(number, 0) for number in range(len(self._ceilings))]
        model.col_lower_, model.col_upper_ = [0.0] * len(self._ceilings), list(map(float, self._ceilings))
        model.integrality_ = [highspy.HighsVarType.kInteger] * len(self._ceilings)
        model.row_lower_, model.row_upper_ = [-math.inf] * len(rows), [-row.constant for row in rows]
        matrix = model.a_matrix_
        matrix.format_ = highspy.MatrixFormat.kRowwise
        matrix.start_ = [0, *accumulate(len(row.weights) for row in rows)]
        matrix.index_ = [number for row in rows for number in row.weights]
        matrix.value_ = [weight for row in rows for weight in row.weights.values()]
        solver: Any = highspy.Highs()  # type: ignore[no-untyped-call]
        solver.setOptionValue("output_flag", False)
        solver.setOptionValue("mip_rel_gap", 0.0)
        solver.setOptionValue("time_limit", self._deadline.seconds_left())
        solver.passModel(model)
        return solver

    @staticmethod
    def _run(solver: Any) -> Solution | None:
        import highspy

        solver.run()
        checkpoint()  # the request's own time may be what ran out
        status = solver.getModelStatus()
        if status == highspy.HighsModelStatus.kInfeasible:
            return None
        if solver.getInfo().primal_solution_status != highspy.kSolutionStatusFeasible:
            raise OutOfTimeError
        return Solution(solver.getSolution().col_value, proven=status == highspy.HighsModelStatus.kOptimal)
