"""Reads off the positions' criteria which withdrawals and lapses take a qualification away."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from sargraph import vocabulary as v
from sargraph.catalogue.conditions import conjuncts, mentions
from sargraph.catalogue.model import CriteriaSet, Criterion, Requirement, Term


def with_credentials(terms: Mapping[str, Term], sets: Mapping[str, CriteriaSet]) -> dict[str, Term]:
    return {
        iri: replace(
            term,
            rests_on=tuple(dict.fromkeys(_groups(term, terms, sets))),
            requirements=tuple(dict.fromkeys(_requirements(term, terms, sets))),
        )
        if term.kind == v.QUALIFICATION
        else term
        for iri, term in terms.items()
    }


def _groups(
    term: Term, terms: Mapping[str, Term], sets: Mapping[str, CriteriaSet]
) -> Iterator[frozenset[str]]:
    """Yield what a term is said to stand on, its lower levels, and what a position's document requires."""
    yield from term.rests_on
    for iri in sorted(term.closure - {term.iri}):
        # A position may be evidence of a course, but does not stand or fall with it.
        if terms[iri].is_position == term.is_position:
            yield frozenset({iri})
    yield from (credentials for credentials, _ in _required_by_document(term, terms, sets))


def _requirements(
    term: Term, terms: Mapping[str, Term], sets: Mapping[str, CriteriaSet]
) -> Iterator[Requirement]:
    yield from (Requirement(licenses, "license") for licenses in term.rests_on)
    for credentials, criterion in _required_by_document(term, terms, sets):
        if criterion.requirement_kind:
            yield Requirement(credentials, criterion.requirement_kind)


def _required_by_document(
    term: Term, terms: Mapping[str, Term], sets: Mapping[str, CriteriaSet]
) -> Iterator[tuple[frozenset[str], Criterion]]:
    for criterion in sets[term.iri].encoded if term.iri in sets else ():
        for part in conjuncts(criterion.condition):
            if credentials := frozenset(iri for iri in mentions(part) if iri in terms):
                yield credentials, criterion
