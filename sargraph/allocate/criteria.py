"""What the allocator reads off a type's criteria."""

from collections.abc import Iterable, Iterator
from functools import lru_cache

from sargraph import vocabulary as v
from sargraph.catalogue import Catalogue, CriteriaSet, Criterion
from sargraph.catalogue.conditions import (
    ANYTHING,
    Condition,
    Count,
    Every,
    Has,
    conjuncts,
    is_prohibition,
    mentions,
    walk,
)

PEOPLE = (v.HAS_MEMBER, v.HAS_PERSONNEL)
GRANTED = frozenset({v.HAS_CAPABILITY, v.IS_GRANTED})
_DATED = GRANTED | {v.HAS_QUALIFICATION, v.HAS_ITEM, v.HAS_UNIT, v.HANDLES, v.HAS_DOG}  # what time changes
SECONDS = 10.0  # for each type; what is found by then is sure, but not proven the most


@lru_cache(maxsize=8)
def crew_types(catalogue: Catalogue) -> tuple[CriteriaSet, ...]:
    """Return the types that a crew is picked for, which leaves out ASTM's classes: they fit any crew."""
    return tuple(
        resource_type
        for resource_type in catalogue.types.values()
        if catalogue.definition_of(resource_type).ranked
    )


def binding(resource_type: CriteriaSet) -> list[Criterion]:
    """Return the required, encoded criteria that are not seats."""
    return [criterion for criterion in resource_type.encoded if not criterion.seat]


def advice(resource_type: CriteriaSet) -> list[Criterion]:
    """Return the advised criteria that are not seats."""
    return [criterion for criterion in resource_type.criteria if not (criterion.required or criterion.seat)]


def parts_of(types: Iterable[CriteriaSet]) -> Iterator[Condition]:
    """Return every condition, however deeply nested, in the types' required criteria."""
    return (
        part
        for resource_type in types
        for criterion in resource_type.encoded
        for part in walk(criterion.condition)
    )


@lru_cache(maxsize=1024)
def crew_size(resource_type: CriteriaSet) -> int:
    """Return how many newcomers would make up a whole crew."""
    seats = sum(seat.need for seat in resource_type.required_seats.values())
    counts = [
        part.minimum for part in parts_of([resource_type]) if isinstance(part, Count) and part.path in PEOPLE
    ]
    return max([1, seats, *counts])


@lru_cache(maxsize=1024)
def people_allowed(resource_type: CriteriaSet) -> int | None:
    outright = (part for criterion in binding(resource_type) for part in conjuncts(criterion.condition))
    counts = [
        part
        for part in outright
        if isinstance(part, Count) and part.path in PEOPLE and part.where == ANYTHING
    ]
    return min((count.maximum for count in counts if count.maximum is not None), default=None)


@lru_cache(maxsize=1024)
def named_in(resource_type: CriteriaSet, catalogue: Catalogue) -> frozenset[str]:
    """Return every term and property that bears on a type, through the types that grant it anything too."""
    types = (resource_type, *catalogue.granting(resource_type))
    return frozenset().union(*(criterion.mentions for source in types for criterion in source.encoded))


@lru_cache(maxsize=1024)
def is_monotone(resource_type: CriteriaSet, catalogue: Catalogue) -> bool:
    """Return whether a credential, a dog or a lot that runs out can never gain a crew the type."""
    types = (resource_type, *catalogue.granting(resource_type))
    forbidding = (
        part
        for part in parts_of(types)
        if is_prohibition(part) or (isinstance(part, Every) and part.path in _DATED)
    )
    return all(source.is_readable for source in types) and all(
        _DATED.isdisjoint(mentions(part)) for part in forbidding
    )


def hints(resource_type: CriteriaSet, catalogue: Catalogue) -> Iterator[Condition]:
    """Yield a guess at what the criteria that Python cannot read want: some of whatever they name."""
    named = {
        iri for criterion in resource_type.encoded if not criterion.readable for iri in criterion.mentions
    }
    for iri in sorted(named & catalogue.terms.keys()):
        if catalogue.terms[iri].kind == v.QUALIFICATION:
            yield Count(v.HAS_MEMBER, Has(v.HAS_QUALIFICATION, iri), 1)
        elif catalogue.terms[iri].kind == v.EQUIPMENT_KIND:
            yield Has(v.HAS_ITEM, iri)


@lru_cache(maxsize=1024)
def granters(condition: Has, catalogue: Catalogue) -> tuple[CriteriaSet, ...]:
    """Return the types that make a condition true of any team that meets them."""
    return tuple(
        resource_type
        for resource_type in catalogue.types.values()
        if resource_type.grants
        and condition.path in GRANTED
        and resource_type.is_complete  # a plan does not attest one type for the sake of another
        and any(condition.value in catalogue.terms[iri].closure for iri in resource_type.grants)
    )
