"""Maximum bipartite matching of people to seats, at the least cost.

A compiled solver would take longer to import than a whole check takes to run.
"""

from collections.abc import Mapping, Sequence


def match(needs: Sequence[int], costs: Sequence[Mapping[int, int]]) -> dict[int, int]:
    """Return each seated person's seat. `costs[seat]` has the people who fit it.

    Seats are filled in order, by cheapest augmenting paths. A path moves people but never empties a seat,
    so as many seats as possible are filled, and those left empty are as late in the order as possible.
    """
    seat_of: dict[int, int] = {}
    for seat, need in enumerate(needs):
        for _ in range(need):
            moves = _cheapest_moves(seat, costs, seat_of)
            if not moves:
                break
            seat_of.update(moves)
    return seat_of


def _cheapest_moves(
    start: int, costs: Sequence[Mapping[int, int]], seat_of: Mapping[int, int]
) -> dict[int, int]:
    """Return who must move where, for `start` to gain a person and no seat to lose one, by Bellman-Ford."""
    reached: dict[int, tuple[int, dict[int, int]]] = {start: (0, {})}
    best: tuple[int, dict[int, int]] | None = None
    pending = [start]
    for seat in pending:
        spent, moves = reached[seat]
        for person, cost in costs[seat].items():
            vacated = seat_of.get(person)
            if vacated is None:
                if best is None or spent + cost < best[0]:
                    best = spent + cost, moves | {person: seat}
            elif vacated != seat:
                total = spent + cost - costs[vacated][person]
                if vacated not in reached or total < reached[vacated][0]:
                    reached[vacated] = total, moves | {person: seat}
                    pending.append(vacated)
    return best[1] if best else {}
