"""What a type asks each person to carry, and which of those needs draw on the same stock."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations
from typing import assert_never

from sargraph import vocabulary as v
from sargraph.catalogue import CriteriaSet, Criterion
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
    disjuncts,
    iris_asked,
)
from sargraph.catalogue.description import asked_of_holder
from sargraph.standalone.header import Strictness
from sargraph.standalone.scope import InexpressibleError, Scope
from sargraph.wording import listed

MOST_UNITS = 500  # of one lot that are counted


@dataclass(frozen=True)
class Need:
    criterion: Criterion
    label: str
    kinds: frozenset[str]  # every kind of equipment that serves it
    quantity: int
    bundle: frozenset[str] = frozenset()  # the kinds that do for it and for its criterion's other needs
    seat: Criterion | None = None  # if it is asked only of those who fill that seat
    is_of_team: bool = False  # it is asked of the team as a whole, whoever has it

    @property
    def whom(self) -> str:
        return "team" if self.is_of_team else "seat" if self.seat else "each"


def team_needs_of(criterion: Criterion, scope: Scope) -> list[Need] | None:
    """Return the items that the team must have, or None if the criterion asks anything else."""
    if criterion.message or criterion.mentions.isdisjoint((v.HAS_ITEM, v.HAS_UNIT)):
        return None
    try:
        needs = list(_needs(criterion.condition, criterion, replace(scope, stricter=set())))
    except InexpressibleError:
        return None
    if any(need.bundle or need.quantity > MOST_UNITS for need in needs):
        return None
    return [replace(need, is_of_team=True) for need in needs]


def needs_of(criterion: Criterion, resource_type: CriteriaSet, scope: Scope) -> list[Need] | None:
    """Return the equipment asked of every member, or of a seat's every holder, or None for another form."""
    if isinstance(every := criterion.condition, Every) and every.path == v.HAS_MEMBER:
        return list(_needs(every.condition, criterion, scope))
    needs: list[Need] = []
    for seat in resource_type.seats:
        if (asked := asked_of_holder(criterion, seat)) is None:
            return None
        needs += (replace(need, seat=seat) for need in _needs(asked, criterion, scope))
    return needs if resource_type.seats else None


def overlapping(needs: Sequence[Need], scope: Scope) -> list[tuple[Need, Need]]:
    """Return the pairs that one unit could serve. A joint sum is exact for pairs, but not for more."""
    pairs = [(first, second) for first, second in combinations(needs, 2) if first.kinds & second.kinds]
    for need in needs:
        if sum(need in pair for pair in pairs) > 1:
            raise InexpressibleError(f"{need.label} shares its stock with more than one other need")
        others = (other for other in needs if other.criterion is not need.criterion)
        if any(need.bundle & other.kinds for other in needs) or any(
            need.bundle & other.bundle for other in others
        ):
            raise InexpressibleError(f"the set that stands in for {need.label} also serves another need")
    if any(first.bundle != second.bundle for first, second in pairs):
        raise InexpressibleError("a piece of a set of kit also serves a need outside the set")
    return pairs


def _needs(asked: Condition, criterion: Criterion, scope: Scope) -> Iterator[Need]:
    for part in conjuncts(asked):
        match part:
            case Count(v.HAS_UNIT, Has(v.COUNTS_AS, str(iri)), quantity, None):
                yield Need(criterion, scope.catalogue.label(iri), scope.implying(iri), quantity)
            case AnyOf((whole, AllOf(pieces))) | AnyOf((AllOf(pieces), whole)):
                scope.stricter.add(Strictness.BUNDLES)
                bundle = _one_of(whole, criterion, scope).kinds
                yield from (replace(_one_of(piece, criterion, scope), bundle=bundle) for piece in pieces)
            case Has() | InRange() | Count() | Every() | AllOf() | AnyOf() | Not() | OneOf() | Opaque():
                yield _one_of(part, criterion, scope)
            case _:
                assert_never(part)


def _one_of(asked: Condition, criterion: Criterion, scope: Scope) -> Need:
    iris = iris_asked(disjuncts(asked), v.HAS_ITEM)
    if len(iris) < len(disjuncts(asked)):
        raise InexpressibleError("it asks for equipment in a way that no sum can follow")
    return Need(criterion, listed(map(scope.catalogue.label, iris), "or"), scope.implying(*iris), 1)
