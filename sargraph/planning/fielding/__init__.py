"""A prepared unit comes in, and the crews that it can surely field go out.

1. `bounds` says at most how many crews of a type there can be.
2. `picking` picks crews greedily, and has the shapes judge each.
3. `counting` leads, and calls the solver only where the pick falls short of the bound.
"""

from sargraph.planning.fielding.bounds import crew_size, eligible, most_crews, staffed_crews
from sargraph.planning.fielding.counting import SECONDS, best_crew, can_field, crew_types

__all__ = [
    "SECONDS",
    "best_crew",
    "can_field",
    "crew_size",
    "crew_types",
    "eligible",
    "most_crews",
    "staffed_crews",
]
