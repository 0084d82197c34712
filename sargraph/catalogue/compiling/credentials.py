"""Reads off the positions' criteria which withdrawals take a qualification away."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from sargraph import vocabulary as v
from sargraph.catalogue.conditions import conjuncts, mentions
from sargraph.catalogue.model import CriteriaSet, Term


def with_credentials(terms: Mapping[str, Term], sets: Mapping[str, CriteriaSet]) -> dict[str, Term]:
    return {
        iri: replace(term, rests_on=tuple(dict.fromkeys(_groups(term, terms, sets))))
        if term.kind == v.QUALIFICATION
        else term
        for iri, term in terms.items()
    }


def _groups(
    term: Term, terms: Mapping[str, Term], sets: Mapping[str, CriteriaSet]
) -> Iterator[frozenset[str]]:
    """What it is said to stand on, its own lower levels, and whatever a position's document requires."""
    yield from term.rests_on
    for iri in sorted(term.closure - {term.iri}):
        # A position may be evidence of a course, but does not stand or fall with it.
        if terms[iri].is_position == term.is_position:
            yield frozenset({iri})
    for criterion in sets[term.iri].encoded if term.iri in sets else ():
        for part in conjuncts(criterion.condition):
            if asked := frozenset(iri for iri in mentions(part) if iri in terms):
                yield asked
