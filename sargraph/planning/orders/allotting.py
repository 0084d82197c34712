"""Chooses which records give which crews, so that as much of an order is filled as can be.

1. Take crews one at a time, from the records in turn. That fills most orders, and looks at few records.
2. If the order is short, make up each pool's crews afresh, in case a better division gives one more.
3. If it is still short, let pools trade lines: one may give what is missing, once another takes its place.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress

from sargraph.allocate.solver.program import Deadline, OutOfTimeError
from sargraph.planning.orders.choosing import precedence
from sargraph.planning.orders.picking import Picker
from sargraph.planning.orders.picks import Opening, Pick
from sargraph.planning.orders.sources import Need, OfferedTeam


class Allotment:
    """One search for an order's crews. After `run`, `picks` has them, and `missing` what it lacks."""

    def __init__(self, sources: Sequence[OfferedTeam], order: Mapping[Need, int], deadline: Deadline) -> None:
        self._sources = sources
        self._order = Counter(order)
        self._deadline = deadline
        self._picker = Picker(deadline)
        self._pools: dict[object, list[OfferedTeam]] = defaultdict(list)
        for source in sources:
            self._pools[source.pool].append(source)
        self._unable: set[Opening] = set()  # even with all of its pool free
        self.picks: list[Pick] = []
        self.proven = False
        self.timed_out = False

    @property
    def missing(self) -> Counter[Need]:
        return self._order - _lines(self.picks)

    def run(self) -> "Allotment":
        try:
            for need, count in self._order.items():
                self._take(need, count, self.picks)
            for pool in dict.fromkeys(pick.source.pool for pick in self.picks):
                if self.missing:
                    self._regroup(pool)
            if self.missing:
                self._trade()
            self.proven = not self.missing or self._picker.is_exact
        except OutOfTimeError:
            self.timed_out = True
        return self

    def spares(self, count: int) -> list[Pick]:
        """Return up to so many further crews for each filled line, apart from the picks and each other."""
        picks = list(self.picks)
        with suppress(OutOfTimeError):
            for need in (need for need in self._order if need not in self.missing):
                self._take(need, count, picks)
        return picks[len(self.picks) :]

    def _take(self, need: Need, count: int, picks: list[Pick]) -> None:
        goal = len(picks) + count
        for source in self._preferred(need):
            if len(picks) == goal:
                return
            self._deadline.check()
            room = source.most(need) - sum((pick.source, pick.need) == (source, need) for pick in picks)
            for _ in range(min(room, goal - len(picks))):
                if not (pick := self._one(source, need, picks)):
                    break
                picks.append(pick)

    def _preferred(self, need: Need) -> list[OfferedTeam]:
        """Return the sources in the order in which to draw on them.

        After those asked for and the nearest come those that claim the type, which keeps more capable teams
        for what needs them. Then come those with nobody out, which spreads the load.
        """
        find = self._sources[0].span.evaluator.catalogue.find_type if self._sources else None
        claims = {name for source in self._sources for name in source.listed.claims}
        fitting = {name for name in claims if find and find(name) in need}

        def rank(source: OfferedTeam) -> tuple[object, ...]:
            return precedence(source), fitting.isdisjoint(source.listed.claims), bool(source.out.until)

        return sorted(self._sources, key=rank)

    def _one(self, source: OfferedTeam, need: Need, picks: Sequence[Pick]) -> Pick | None:
        if (source, need) in self._unable:
            return None
        beside = [pick for pick in picks if pick.source.pool == source.pool]
        pick = self._picker.one(source, need, beside)
        if not (pick or beside):
            self._unable.add((source, need))
        return pick

    def _regroup(self, pool: object) -> None:
        own = [pick for pick in self.picks if pick.source.pool == pool]
        self._improve(own, self._pools[pool], _lines(own) + self.missing)

    def _trade(self) -> None:
        lines = self._tradable()
        if len(lines) < 2:
            return
        limits = Counter({need: count for need, count in self._order.items() if need in lines})
        own = [pick for pick in self.picks if pick.need in lines]
        used = dict.fromkeys(pick.source.pool for pick in own)
        sources = [source for pool in used for source in self._pools[pool]]
        for need in (need for need in limits if need not in self.missing):
            sources += self._stand_ins(need, used, limits.total())
        self._improve(own, list(dict.fromkeys(sources)), limits)

    def _tradable(self) -> set[Need]:
        """Return the missing lines, and those filled by a pool which might give one of these instead."""
        lines = set(self.missing)
        while more := {
            pick.need
            for pick in self.picks
            if pick.need not in lines
            and self._openings(self._pools[pick.source.pool], dict.fromkeys(lines, 1))
        }:
            lines |= more
        return lines

    def _stand_ins(self, need: Need, used: Iterable[object], enough: int) -> list[OfferedTeam]:
        """Return idle pools that can give a crew. More than the order has crews cannot matter."""
        found: list[OfferedTeam] = []
        seen = set(used)
        for source in self._preferred(need):
            self._deadline.check()
            if source.pool not in seen and source.most(need) and self._one(source, need, ()):
                seen.add(source.pool)
                found += self._pools[source.pool]
                if not (enough := enough - 1):
                    break
        return found

    def _improve(
        self, own: Sequence[Pick], sources: Sequence[OfferedTeam], limits: Mapping[Need, int]
    ) -> None:
        """Replace some picks by more of them, if these sources allow it."""
        kept = [pick for pick in self.picks if pick not in own]
        if better := self._picker.most(self._openings(sources, limits), limits, len(own) + 1, kept):
            self.picks = [*kept, *better]

    def _openings(self, sources: Iterable[OfferedTeam], limits: Mapping[Need, int]) -> list[Opening]:
        return [
            (source, need)
            for source in sources
            for need, limit in limits.items()
            if (source, need) not in self._unable
            for _ in range(min(limit, source.most(need)))
        ]


def _lines(picks: Iterable[Pick]) -> Counter[Need]:
    return Counter(pick.need for pick in picks)
