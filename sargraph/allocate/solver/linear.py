"""Linear expressions over variables that are never negative.

highspy has expressions of its own, but building a roster's model from them takes longer than solving it.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass


@dataclass(slots=True, eq=False)
class Linear:
    weights: Mapping[int, int]  # by the variable's number
    constant: int = 0

    @property
    def is_zero(self) -> bool:
        return not self.weights and not self.constant

    def times(self, factor: int) -> "Linear":
        if factor in (0, 1):
            return self if factor else ZERO
        return Linear(
            {variable: weight * factor for variable, weight in self.weights.items()}, self.constant * factor
        )

    def plus(self, other: "Linear") -> "Linear":
        return total((self, other))

    def minus(self, other: "Linear") -> "Linear":
        return total((self, other.times(-1)))

    def covers(self, other: "Linear") -> bool:
        """Return whether this expression is at least `other`, whatever the variables' values."""
        if self is other:
            return True
        difference = self.minus(other)
        return difference.constant >= 0 and all(weight > 0 for weight in difference.weights.values())


ZERO = Linear({})
ONE = Linear({}, 1)


def total(parts: Iterable[Linear]) -> Linear:
    weights: dict[int, int] = {}
    constant = 0
    for part in parts:
        constant += part.constant
        for number, weight in part.weights.items():
            weights[number] = weights.get(number, 0) + weight
    return Linear({number: weight for number, weight in weights.items() if weight}, constant)
