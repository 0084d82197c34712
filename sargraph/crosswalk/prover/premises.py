"""What is sure of every team that meets a type: its criteria, and what preparing makes follow from them."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import assert_never

from sargraph import vocabulary as v
from sargraph.catalogue import Catalogue, CriteriaSet, Criterion
from sargraph.catalogue.conditions import (
    ANYTHING,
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
    iris_asked,
    is_prohibition,
    walk,
)
from sargraph.catalogue.description import requirement_of
from sargraph.catalogue.model import Basis
from sargraph.crosswalk.model import Citation
from sargraph.crosswalk.written_links import Links
from sargraph.graph import Node
from sargraph.wording import counted

_SAME_TOPIC = {
    v.HAS_UNIT: v.HAS_ITEM,
    v.HAS_PERSONNEL: v.HAS_MEMBER,
    v.HAS_DOG: v.HAS_MEMBER,
    v.LISTS_CAPABILITY: v.HAS_CAPABILITY,
}
_UNREAD_TOPIC = ""


@dataclass(frozen=True)
class Premise:
    condition: Condition
    text: str
    basis: Basis
    sources: tuple[Citation, ...]
    criterion: Criterion | None = None  # the one that it comes from, if only one

    @cached_property
    def topics(self) -> frozenset[str]:
        return topics_of(self.condition)

    @cached_property
    def can_be_ruled_out(self) -> bool:
        """Return whether the premise has a prohibition, or is a choice that prohibitions could exhaust.

        Any other premise that is ruled out breaks one prohibition, and is found from that side.
        """
        return isinstance(self.condition, AnyOf) or any(map(is_prohibition, walk(self.condition)))


def topics_of(condition: Condition) -> frozenset[str]:
    """Return the team's properties that a condition reads. Conditions that share none prove nothing."""
    match condition:
        case AllOf(parts) | AnyOf(parts):
            return frozenset().union(*map(topics_of, parts))
        case Not(inner):
            return topics_of(inner)
        case Has(path) | InRange(path) | Count(path) | Every(path):
            return frozenset({_SAME_TOPIC.get(path, path)})
        case OneOf() | Opaque():
            return frozenset({_UNREAD_TOPIC})
        case _:
            assert_never(condition)


def premise_of(criterion: Criterion) -> Premise:
    source = Citation(criterion.source.iri, str(criterion.source))
    return Premise(criterion.condition, requirement_of(criterion), criterion.basis, (source,), criterion)


def required_by(resource_type: CriteriaSet, catalogue: Catalogue) -> list[Premise]:
    """Return premises about the team. A seat becomes a count of people, since each type is seated anew."""
    criteria = resource_type.encoded
    premises = [
        replace(premise_of(criterion), condition=part)
        for criterion in criteria
        if not criterion.on_seating
        for part in conjuncts(criterion.condition)
    ]
    premises += _people_in_seats([criterion for criterion in criteria if criterion.seat], catalogue)
    premises += list(_members_among_personnel(premises, catalogue))
    return [*premises, *_of_the_members(premises)]


def granted_by(resource_type: CriteriaSet, catalogue: Catalogue, links: Links) -> Iterator[Premise]:
    for iri in sorted(resource_type.grants):
        term, grant = catalogue.terms[iri], links.grants[resource_type.iri, iri]
        paths = [v.IS_GRANTED, v.HAS_CAPABILITY] if term.kind == v.CAPABILITY else [v.IS_GRANTED]
        for path in paths:
            yield Premise(Has(path, iri), f"{term.label} (by its function)", grant.basis, grant.sources)


def _people_in_seats(seats: Sequence[Criterion], catalogue: Catalogue) -> Iterator[Premise]:
    counts = {seat: Count(v.HAS_PERSONNEL, seat.seat.occupant, seat.seat.need) for seat in seats if seat.seat}
    for seat, count in counts.items():
        yield replace(premise_of(seat), condition=count)
    if total := sum(count.minimum for count in counts.values()):
        sources = tuple(dict.fromkeys(source for seat in seats for source in premise_of(seat).sources))
        provided = sum(
            any(count.where.test(stand_in) is not False for count in counts.values())
            for stand_in in _stand_ins(catalogue)
        )
        path = v.HAS_PERSONNEL if provided else v.HAS_MEMBER
        yield Premise(Count(path, ANYTHING, total), counted(total, "seat"), "derived", sources)


def _members_among_personnel(premises: Iterable[Premise], catalogue: Catalogue) -> Iterator[Premise]:
    """Yield how many personnel must be members, given one provided person at most for each position."""
    for premise, count in _minimums(premises, v.HAS_PERSONNEL):
        stand_ins = sum(count.where.test(stand_in) is not False for stand_in in _stand_ins(catalogue))
        if count.minimum > stand_ins:
            yield replace(premise, condition=Count(v.HAS_MEMBER, count.where, count.minimum - stand_ins))


def _stand_ins(catalogue: Catalogue) -> list[Node]:
    return [Node("", {v.TYPE: (v.PERSON,), v.PROVIDED_AS: (iri,)}) for iri in catalogue.providable]


def _of_the_members(premises: Sequence[Premise]) -> Iterator[Premise]:
    """Yield what follows from what every member has: that many members have it, and so does the team."""
    least = max((count.minimum for _, count in _minimums(premises, v.HAS_MEMBER)), default=0)
    for premise in premises:
        match condition := premise.condition:
            case Every(v.HAS_MEMBER, asked) if least:
                yield replace(premise, condition=Count(v.HAS_MEMBER, asked, least))
            case Count(v.HAS_MEMBER, asked, minimum) if minimum:
                pass
            case Has() | InRange() | Count() | Every() | AllOf() | AnyOf() | Not() | OneOf() | Opaque():
                continue
            case _:
                assert_never(condition)
        for item in iris_asked(conjuncts(asked), v.HAS_ITEM):
            yield replace(premise, condition=Has(v.HAS_ITEM, item))


def _minimums(premises: Iterable[Premise], path: str) -> Iterator[tuple[Premise, Count]]:
    for premise in premises:
        if isinstance(premise.condition, Count) and premise.condition.path == path:
            yield premise, premise.condition
