"""One candidate's possible place in a team, as variables."""

from collections.abc import Collection

from sargraph import vocabulary as v
from sargraph.allocate.requirements import CHOSEN_LATER
from sargraph.allocate.solver.changes import Changes
from sargraph.allocate.solver.constraints import FocusModel
from sargraph.allocate.solver.linear import ZERO, Linear, total
from sargraph.allocate.solver.program import Program
from sargraph.allocate.solver.roster import Candidate
from sargraph.catalogue import CriteriaSet, Criterion
from sargraph.catalogue.conditions import Condition, Count, Has, Not
from sargraph.graph import Node

_LEADS = Has(v.IS_LEADER, True)


class PersonModel(FocusModel):
    """`size` is 1 if they go. With a `seating`, it is 1 if `whole`, the same person, takes a given seat."""

    def __init__(
        self,
        changes: Changes,
        candidate: Candidate,
        size: Linear,
        unknown: Collection[str],
        whole: "PersonModel | None" = None,
        seating: CriteriaSet | None = None,
    ) -> None:
        super().__init__(changes.program, size, candidate.node, unknown)
        self.candidate = candidate
        self.leads = ZERO
        self.issued: list[tuple[Condition, Linear]] = whole.issued if whole else []  # units from the stock
        self._changes = changes
        self._whole = whole
        self._seating = seating

    def seated(self, seating: CriteriaSet, occupant: Condition) -> "PersonModel | None":
        """Return the same person in a seat, unless they cannot fit it."""
        if not self._changes.are_allowed and not could_fit(self.candidate, occupant, self.unknown):
            return None
        size = self.program.variable(self.program.ceiling(self.size))
        holder = PersonModel(self._changes, self.candidate, size, self.unknown, self, seating)
        holder.insist(occupant)
        return holder

    def dogs(self, where: Condition) -> Linear:
        """Return at most how many dogs that fit they bring."""
        gained = self._changes.dogs(self.candidate, where, self.size, self._seating)
        return self.fixed(v.HANDLES, where, (True, None)).plus(gained)

    def _fact(self, condition: Condition, wanted: bool) -> Linear:
        if condition == _LEADS:
            whole = self._whole or self
            answer = whole.leads if wanted else whole.size.minus(whole.leads)
            return answer if whole is self else self.program.up_to(self.size, answer)
        as_listed = super()._fact(condition, wanted)
        if as_listed.is_zero and wanted:
            return self.some(self._changes.towards(self.candidate, condition, self.size, self._seating))
        return as_listed

    def _insist_on(self, count: Count) -> None:
        if count.path != v.HAS_UNIT or count.maximum is not None:
            super()._insist_on(count)
        elif (lack := count.minimum - self.candidate.own.count(count.where)) > 0:
            self._issue(count.where, self.size.times(lack))

    def _most(self, path: str, where: Condition, enough: int) -> Linear:
        if path == v.HANDLES:
            return self.dogs(where)
        if path != v.HAS_UNIT:
            return self.fixed(path, where, (True, None))
        own = min(enough, self.candidate.own.count(where))
        issued = self.program.up_to(self.size.times(enough - own))
        self._issue(where, issued)
        return self.size.times(own).plus(issued)

    def _fewest(self, path: str, where: Condition) -> Linear:
        if path == v.HAS_UNIT:
            return self.size.times(self.candidate.own.count(where))
        return self.fixed(path, where, (True,))

    def _issue(self, where: Condition, units: Linear) -> None:
        if self.candidate.member is None:  # the requestor's person draws nothing
            self.program.limit(units, ZERO)
        elif not units.is_zero:
            self.issued.append((where, units))


class AssignmentModel(FocusModel):
    """A person in a seat, as the rules about a seat's holder see them."""

    def __init__(self, program: Program, seat: Criterion, holder: PersonModel) -> None:
        super().__init__(program, holder.size, Node("", {v.SEAT: (seat.iri,)}), holder.unknown)
        self.seat = seat
        self.holder = holder

    def _most(self, path: str, where: Condition, enough: int) -> Linear:
        return self.holder.holds(where) if path == v.OCCUPANT else self.fixed(path, where, (True, None))

    def _fewest(self, path: str, where: Condition) -> Linear:
        return fewest_of([self.holder], where) if path == v.OCCUPANT else self.fixed(path, where, (True,))


def fewest_of(parts: Collection[FocusModel], where: Condition) -> Linear:
    """Return at least how many of the parts fit: all but those that can be shown not to."""
    return total(part.size.minus(part.holds(Not(where))) for part in parts)


def could_fit(candidate: Candidate, occupant: Condition, unknown: Collection[str]) -> bool:
    return occupant.test(candidate.node, CHOSEN_LATER.union(unknown)) is not False
