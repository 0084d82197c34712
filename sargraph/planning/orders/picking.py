"""Draws crews from sources. The allocator proposes each, and the shapes pass it for every day."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from sargraph.allocate import AllocatedCrew, allocate, crew_record
from sargraph.allocate.solver.program import Deadline
from sargraph.planning.orders.dispatched import Identity, names_among
from sargraph.planning.orders.picks import Opening, Pick, busy_in, left_of, spare_stock
from sargraph.planning.orders.sources import Need, OfferedTeam
from sargraph.planning.orders.together import propose_together
from sargraph.prepare.team import PreparedTeam

_MOST_TRIES = 25  # programs in a row of which the shapes reject a crew


class Picker:
    def __init__(self, deadline: Deadline) -> None:
        self._deadline = deadline
        self._rejected: dict[Opening, list[set[Identity]]] = defaultdict(list)
        self._undetermined: set[Opening] = set()
        self.is_exact = True  # whether finding nothing has always meant that there is nothing

    def one(self, source: OfferedTeam, need: Need, beside: Sequence[Pick]) -> Pick | None:
        """Return a crew of those who are in no crew `beside` it.

        It is one of the crews that `check` gives, if any is free and lasts. Otherwise it is made up anew.
        """
        for pick in _numbered(source, need, beside):
            if pick.lasts:
                return pick
        evaluator, left = source.span.judge_on(source.span.last), left_of(source, beside)
        rest = source.on_last_day if left is source.record else evaluator.prepare(left)
        for resource_type in need:
            allocation = allocate(rest, resource_type, evaluator, most=1, deadline=self._deadline)
            if allocation.proven and not allocation.crews:
                return None
            for crew in allocation.crews:
                if (pick := _pick(source, need, crew, rest)).lasts:
                    return pick
        return next(iter(self.most([(source, need)], {need: 1}, 1, beside)), None)

    def most(
        self,
        openings: Sequence[Opening],
        limits: Mapping[Need, int],
        at_least: int,
        beside: Sequence[Pick] = (),
    ) -> list[Pick]:
        """Return as many crews as there can be, or none if that is fewer than `at_least`."""
        for _ in range(_MOST_TRIES):
            openings = [opening for opening in openings if opening not in self._undetermined]
            if len(openings) < at_least:
                return []
            picks, is_best = propose_together(
                openings, limits, at_least, beside, self._rejected, self._deadline
            )
            self.is_exact &= is_best
            if not (rejected := [pick for pick in picks if not pick.lasts]):
                return picks
            for pick in rejected:
                self._rejected[pick.source, pick.need].append(pick.identities)
                if all(result.verdict != "short" for result in pick.assessments[-1].results):
                    self._undetermined.add((pick.source, pick.need))  # as any other crew of it would be
        self.is_exact = False
        return []


def _numbered(source: OfferedTeam, need: Need, beside: Sequence[Pick]) -> Iterator[Pick]:
    """Yield those of `check`'s crews that are wholly free, with any that were asked for first."""
    taken = {*source.out.names, *names_among(source.listed, busy_in(source, beside))}
    stock = spare_stock(source, beside)
    for resource_type in need:
        crews = enumerate(source.numbered_crews(resource_type), 1)
        for _, crew in sorted(crews, key=lambda numbered: numbered[0] not in source.asked_for):
            if taken.isdisjoint((*crew.members, *crew.dogs)) and crew.stock <= stock:
                yield _pick(source, need, crew, source.evaluation.team)


def _pick(source: OfferedTeam, need: Need, crew: AllocatedCrew, team: PreparedTeam) -> Pick:
    return Pick(source, need, crew_record(crew, team), crew.stock)
