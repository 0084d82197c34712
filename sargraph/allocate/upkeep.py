"""Keeps a unit's crews up as it changes. Only the crews that a change touches are made up again."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from sargraph import vocabulary as v
from sargraph.allocate.bound import bound_of, may_field
from sargraph.allocate.crews import allocate, certified, dearest_first, solved
from sargraph.allocate.criteria import is_monotone, named_in
from sargraph.allocate.greedy import line_up
from sargraph.allocate.model import AllocatedCrew, Certifier, StockItem
from sargraph.allocate.pool import Pool
from sargraph.catalogue import CriteriaSet
from sargraph.prepare.members import PreparedMember
from sargraph.prepare.team import PreparedTeam

_FEW_CREWS = (0, 1, 4)  # how many to break up for the greedy pick, before the integer program is tried


class Upkeep:
    """The most crews of one type. The count is always `allocate`'s, though the people in them may differ."""

    def __init__(self, team: PreparedTeam, resource_type: CriteriaSet, evaluator: Certifier) -> None:
        allocation = allocate(team, resource_type, evaluator)
        self.pool = Pool(team, resource_type)
        self.crews: Sequence[AllocatedCrew] = allocation.crews
        self.proven = allocation.proven  # on every day so far
        self._named = named_in(resource_type, evaluator.catalogue)
        self._is_monotone = is_monotone(resource_type, evaluator.catalogue)

    def follow(self, team: PreparedTeam, changed: Collection[PreparedMember], evaluator: Certifier) -> None:
        """Move on to a later day, on which only these members, the dogs and the stock differ."""
        before, pool = self.pool.team, self.pool
        earlier = [(pool.people[member.record.name].member, member) for member in changed]
        touched = {now.record.name for then, now in earlier if self._differ(then, now)}
        may_gain = not self._is_monotone or any(
            then.is_away or self._held(now) - self._held(then) for then, now in earlier
        )
        pool.update(team, changed)
        dogs = {name for name, kit in before.of_dogs.items() if team.of_dogs.get(name) != kit}
        sound = [
            crew for crew in self.crews if touched.isdisjoint(crew.members) and dogs.isdisjoint(crew.dogs)
        ]
        if team.stock != before.stock:
            sound = list(_within(sound, pool.stock))
        if may_gain or len(sound) < len(self.crews):
            self.crews, proven = _made_up(pool, sound, None if may_gain else len(self.crews), evaluator)
            self.proven &= proven

    def count_without(self, name: str, evaluator: Certifier) -> int:
        """Return how many crews there could be without one member or dog."""
        sound = [crew for crew in self.crews if name not in (*crew.members, *crew.dogs)]
        pool = Pool(_without(self.pool.team, name), self.pool.type)
        return len(_made_up(pool, sound, len(self.crews), evaluator)[0])

    def _held(self, member: PreparedMember) -> frozenset[str]:
        return self._named.intersection(member.node[v.HAS_QUALIFICATION])

    def _differ(self, then: PreparedMember, now: PreparedMember) -> bool:
        return not self._is_monotone or self._held(then) != self._held(now) or then.own != now.own


def _made_up(
    pool: Pool, crews: Sequence[AllocatedCrew], most: int | None, evaluator: Certifier
) -> tuple[Sequence[AllocatedCrew], bool]:
    """Return the most crews, given some that are sound, and whether there can be no more."""
    if most is not None:  # most losses are made good by someone who is spare, which needs no bound
        crews = [*crews, *certified(line_up(pool, most - len(crews), crews, with_advice=False), evaluator)]
        if len(crews) == most:
            return crews, True
    bound = bound_of(pool) if may_field(pool.team, pool.type) else 0
    sought = bound if most is None else min(most, bound)
    for broken in _FEW_CREWS if len(crews) < sought else ():
        kept = dearest_first(crews, pool)[broken:]
        lineups = line_up(pool, sought - len(kept), kept, with_advice=False)
        if len(kept) + len(lineups) > len(crews):
            crews = max(crews, [*kept, *certified(lineups, evaluator)], key=len)
        if len(crews) == sought or not kept:
            break
    if len(crews) >= sought:
        return crews, True
    allocation = solved(pool, sought, crews, evaluator)
    return allocation.crews, allocation.proven


def _within(crews: Sequence[AllocatedCrew], stock: Counter[StockItem]) -> Iterator[AllocatedCrew]:
    """Yield the crews for as long as the stock has what they drew."""
    for crew in crews:
        if crew.stock <= stock:
            stock = stock - crew.stock
            yield crew


def _without(team: PreparedTeam, name: str) -> PreparedTeam:
    leaving = [
        dog for member in team.members if member.record.name == name for dog in member.node.nodes(v.HANDLES)
    ]
    gone = {name, *(dog.name for dog in leaving)}
    members = tuple(member for member in team.members if member.record.name != name)
    return replace(team, members=members).without_dogs(gone.intersection(team.of_dogs))
