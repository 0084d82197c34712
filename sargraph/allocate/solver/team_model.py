"""One team, or a pool of teams of one type, as variables and constraints."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import lru_cache
from itertools import combinations

from sargraph import vocabulary as v
from sargraph.allocate.criteria import binding, granters
from sargraph.allocate.model import StockItem, fits
from sargraph.allocate.solver.changes import Changes
from sargraph.allocate.solver.constraints import FocusModel
from sargraph.allocate.solver.linear import ZERO, Linear, total
from sargraph.allocate.solver.person_model import AssignmentModel, PersonModel, could_fit, fewest_of
from sargraph.allocate.solver.roster import Candidate, Roster
from sargraph.catalogue import Catalogue, CriteriaSet
from sargraph.catalogue.conditions import Condition, Count, Has, Not
from sargraph.catalogue.entailment import entails
from sargraph.catalogue.model import Seat


class TeamModel(FocusModel):
    """`size` teams that meet a type, made from the given candidates and stock."""

    def __init__(
        self,
        roster: Roster,
        changes: Changes,
        resource_type: CriteriaSet,
        size: Linear,
        candidates: Iterable[Candidate],
        stock: Mapping[StockItem, int],
        unknown: Collection[str],
    ) -> None:
        super().__init__(changes.program, size, roster.prepared.node, unknown)
        self.type = resource_type
        self._catalogue = roster.evaluator.catalogue
        self._changes = changes
        self._available = stock
        self.stock: dict[StockItem, Linear] = {}  # only the items that some criterion could count
        self.joining = [
            PersonModel(changes, candidate, self.program.up_to(size), unknown) for candidate in candidates
        ]
        self.members = [person for person in self.joining if person.candidate.member]
        self._personnel = [
            *self.members,
            *(PersonModel(changes, candidate, size, unknown) for candidate in roster.provided),
        ]
        if any(v.IS_LEADER in criterion.mentions for criterion in resource_type.criteria):
            for member in self.members:
                member.leads = self.program.up_to(member.size)
        self._trying = [resource_type]  # and then each type that it might gain a capability from
        self.assignments = self._seat(resource_type, size)
        for criterion in binding(resource_type):
            self.insist(criterion.condition)

    def _seat(self, resource_type: CriteriaSet, teams: Linear) -> list[AssignmentModel]:
        """Fill the required seats of so many teams, with nobody in two."""
        assignments = []
        taken: dict[PersonModel, list[Linear]] = defaultdict(list)
        for criterion, seat in resource_type.required_seats.items():
            fit = {person: person.seated(resource_type, seat.occupant) for person in self._personnel}
            holders = {person: holder for person, holder in fit.items() if holder}
            self.program.equate(total(holder.size for holder in holders.values()), teams.times(seat.need))
            for person, holder in holders.items():
                taken[person].append(holder.size)
                assignments.append(AssignmentModel(self.program, criterion, holder))
        for person, seats in taken.items():
            self.program.limit(total(seats), person.size)
        return assignments

    def _parts(self, path: str) -> Sequence[FocusModel] | None:
        if path == v.HAS_ASSIGNMENT:
            return self.assignments
        return {v.HAS_MEMBER: self.members, v.HAS_PERSONNEL: self._personnel}.get(path)

    def _insist_on(self, count: Count) -> None:
        parts = self._parts(count.path)
        if parts is not None and count.maximum == count.minimum == 0 and isinstance(count.where, Not):
            for part in parts:  # the same as the general form, with far fewer variables
                part.insist(count.where.condition)
        else:
            super()._insist_on(count)

    def _most(self, path: str, where: Condition, enough: int) -> Linear:
        if path == v.HAS_UNIT:
            return self._from_stock(where).plus(self._carried(where, enough))
        if path == v.HAS_DOG:
            return total(person.dogs(where) for person in self.joining)
        if (parts := self._parts(path)) is not None:
            return total(part.holds(where) for part in parts)
        return self.fixed(path, where, (True, None))

    def _fewest(self, path: str, where: Condition) -> Linear:
        if path == v.HAS_UNIT:
            return self._from_stock(where, (True,)).plus(self._carried(where))
        if path == v.HAS_DOG:
            return total(person.fixed(v.HANDLES, where, (True,)) for person in self.joining)
        if (parts := self._parts(path)) is not None:
            return fewest_of(parts, where)
        return self.fixed(path, where, (True,))

    def _fact(self, condition: Condition, wanted: bool) -> Linear:
        as_listed = super()._fact(condition, wanted)
        if not (as_listed.is_zero and wanted):
            return as_listed
        sources = granters(condition, self._catalogue) if isinstance(condition, Has) else ()
        untried = [source for source in sources if source not in self._trying]
        return self.some([*self._changes.capabilities(condition, self.size), *map(self._meeting, untried)])

    def _meeting(self, other: CriteriaSet) -> Linear:
        """Return at most how many of the teams also meet another type, which has seats of its own."""
        if not all(map(self._is_staffed, other.required_seats.values())):
            return ZERO
        meeting = self.program.up_to(self.size)
        own, self.assignments = self.assignments, self._seat(other, meeting)
        self._trying.append(other)
        self.program.limit(
            meeting, self.every(self.holds(criterion.condition) for criterion in binding(other))
        )
        self._trying.pop()
        self.assignments = own
        return meeting

    def _is_staffed(self, seat: Seat) -> bool:
        return (
            sum(could_fit(person.candidate, seat.occupant, self.unknown) for person in self._personnel)
            >= seat.need
        )

    def _carried(self, where: Condition, enough: int | None = None) -> Linear:
        counts = ((person.size, person.candidate.carried.count(where)) for person in self.joining)
        return total(size.times(min(count, enough or count)) for size, count in counts if count)

    def _from_stock(self, where: Condition, answers: Collection[bool | None] = (True, None)) -> Linear:
        return total(self._units(item) for item in self._available if fits(item, where) in answers)

    def _units(self, item: StockItem) -> Linear:
        if item not in self.stock:
            self.stock[item] = self.program.variable(self._available[item])
        return self.stock[item]

    def cover_issues(self) -> None:
        """Make the stock cover all that is issued. One unit can settle several of one person's needs."""
        issued = [person.issued for person in self.members if person.issued]
        needs = list(dict.fromkeys(where for person in issued for where, _ in person))
        draws: dict[Condition, list[Linear]] = {where: [] for where in needs}
        settled = {
            need: [wider for wider in needs if _settles(need, wider, self._catalogue)] for need in needs
        }
        combined: dict[StockItem, list[Linear]] = {
            item: [] for item in self._available if _combines(item, settled)
        }
        for person in issued:
            wanted: dict[Condition, list[Linear]] = defaultdict(list)
            for need, units in person:
                for where in settled[need]:
                    wanted[where].append(units)
            most = max(self.program.ceiling(units) for _, units in person)
            for handed_out in combined.values():
                handed_out.append(self.program.variable(most))
            for where, amounts in wanted.items():
                given = total(units[-1] for item, units in combined.items() if _might_fit(item, where))
                draws[where].append(self._greatest([amount.minus(given) for amount in amounts]))
        for where, amounts in draws.items():
            plain = (item for item in self._available if item not in combined and _might_fit(item, where))
            self.program.limit(total(amounts), total(map(self._units, plain)))
        for item, handed_out in combined.items():
            self.program.limit(total(handed_out), self._units(item))

    def _greatest(self, amounts: Sequence[Linear]) -> Linear:
        """Return the greatest of the expressions, and never less than zero."""
        if all(amounts[0].covers(other) for other in (ZERO, *amounts)):
            return amounts[0]
        greatest = self.program.variable(max(map(self.program.ceiling, amounts)))
        for amount in amounts:
            self.program.limit(amount, greatest)
        return greatest


def _might_fit(item: StockItem, where: Condition) -> bool:
    return fits(item, where) is not False


def _combines(item: StockItem, settled: Mapping[Condition, Sequence[Condition]]) -> bool:
    """Return whether a unit serves two unrelated needs, and so must be followed to its one holder."""
    served = [need for need in settled if _might_fit(item, need)]
    return any(
        first not in settled[second] and second not in settled[first]
        for first, second in combinations(served, 2)
    )


@lru_cache(maxsize=4096)
def _settles(first: Condition, second: Condition, catalogue: Catalogue) -> bool:
    return entails(first, second, catalogue.terms)
