"""Works out every term that a criterion comes to: through implied terms, choices and positions' criteria."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from typing import assert_never

from sargraph import vocabulary as v
from sargraph.catalogue import Catalogue, Criterion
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
)
from sargraph.graph import Node


@dataclass(frozen=True)
class Need:
    term: str
    is_outright: bool  # otherwise the criterion can be met without it
    first: str  # the term that the criterion names
    steps: tuple[tuple[str, str], ...] = ()  # each a verb and the term that it leads to

    def path(self, catalogue: Catalogue) -> str:
        """Return the path in words: "Diver Type 4, which requires IS-100"."""
        steps = (f"which {verb} {catalogue.label(iri)}" for verb, iri in self.steps)
        return ", ".join([catalogue.label(self.first), *steps])


class Needs:
    """The needs of the catalogue's criteria, with one need for each term that a criterion comes to."""

    def __init__(self, catalogue: Catalogue) -> None:
        self._catalogue = catalogue
        self._of_terms: dict[str, list[Need]] = {}
        asked = {iri for named in catalogue.asked_terms for iri in catalogue.terms[named].closure}
        self._examples: dict[str, list[str]] = {}
        for term in catalogue.terms.values():
            for broader in () if term.iri in asked else term.implies:
                self._examples.setdefault(broader, []).append(term.iri)

    def of(self, criterion: Criterion) -> list[Need]:
        """Return the needs, with as choices the special cases of a named term that no criterion names."""
        needs = _needs_in(criterion.condition, self._of_term)
        examples = (
            Need(iri, False, need.first, (("is met by", iri),))
            for need in needs
            if not need.steps
            for iri in self._examples.get(need.term, ())
        )
        return _best([*needs, *examples])

    def _of_term(self, iri: str) -> list[Need]:
        if iri not in self._catalogue.terms:
            return []
        if iri not in self._of_terms:
            implied = sorted(self._catalogue.terms[iri].closure - {iri})
            own = [
                Need(iri, True, iri),
                *(Need(lower, True, iri, (("implies", lower),)) for lower in implied),
            ]
            self._of_terms[iri] = own  # a position whose criteria lead back to it stops here
            position = self._catalogue.positions.get(iri)
            required = (
                replace(need, first=iri, steps=((_verb(need), need.first), *need.steps))
                for criterion in (position.encoded if position else ())
                for need in _needs_in(criterion.condition, self._of_term)
            )
            self._of_terms[iri] = _best([*own, *required])
        return self._of_terms[iri]


def named_needs(criterion: Criterion, catalogue: Catalogue) -> list[Need]:
    """Return the needs of the terms that a criterion itself names, and not of those that they lead to."""
    return _needs_in(
        criterion.condition, lambda iri: [Need(iri, True, iri)] if iri in catalogue.terms else []
    )


def _needs_in(condition: Condition, of_term: Callable[[str], list[Need]]) -> list[Need]:
    match condition:
        case Has(value=value):
            return of_term(str(value))
        case OneOf(values):
            return _any_of([needs for iri in sorted(values) if (needs := of_term(iri))])
        case Count(minimum=0) | InRange() | Not() | Opaque():
            return []
        case Count(where=inner) | Every(condition=inner):
            return _needs_in(inner, of_term)
        case AllOf(parts):
            return _best(need for part in parts for need in _needs_in(part, of_term))
        case AnyOf(parts):
            # "Not the leader, or trained" asks for the training, of those to whom it applies.
            choices = [_needs_in(part, of_term) for part in parts if not isinstance(part, Not)]
            return _any_of(choices) if all(choices) else []
        case _:
            assert_never(condition)


def filling_alone(criterion: Criterion, catalogue: Catalogue) -> list[str]:
    """Return the qualifications of which any one fits a person for a seat, given any dog that it asks for."""
    if criterion.seat is None:
        return []
    return [
        term.iri
        for term in catalogue.terms.values()
        if term.kind == v.QUALIFICATION and not term.closure.isdisjoint(criterion.mentions)
        if criterion.seat.occupant.test(Node("", {v.HAS_QUALIFICATION: term.closure}), [v.HANDLES])
        is not False
    ]


def _verb(need: Need) -> str:
    return "requires" if need.is_outright else "accepts"


def _any_of(choices: Sequence[list[Need]]) -> list[Need]:
    """Return the needs of a choice. A term stays outright only if every alternative needs it."""
    outright = [{need.term for need in choice if need.is_outright} for choice in choices]
    return _best(
        replace(need, is_outright=all(need.term in terms for terms in outright))
        for choice in choices
        for need in choice
    )


def _best(needs: Iterable[Need]) -> list[Need]:
    """Return, for each term, an outright need before a choice, and then the shortest path."""
    best: dict[str, Need] = {}
    for need in sorted(needs, key=lambda need: (not need.is_outright, len(need.steps))):
        best.setdefault(need.term, need)
    return list(best.values())
