"""How the positions, capabilities and equipment that two standards ask for stand to each other."""

from collections.abc import Iterable, Iterator
from itertools import product

from sargraph.catalogue import Catalogue, CriteriaSet
from sargraph.catalogue.conditions import Not
from sargraph.crosswalk.model import Citation, CrosswalkRow, Finding, row_of, weakest
from sargraph.crosswalk.prover.premises import premise_of
from sargraph.crosswalk.relations.entries import term_entry
from sargraph.crosswalk.written_links import links_of


def term_rows(
    first: Iterable[CriteriaSet], second: Iterable[CriteriaSet], catalogue: Catalogue
) -> Iterator[CrosswalkRow]:
    """Link the terms of some types to those of others. A shared term is listed only as itself."""
    subjects, objects = _terms_used(first, catalogue), _terms_used(second, catalogue)
    for iri, other in product(subjects, objects):
        if iri == other:
            sources = tuple(dict.fromkeys([*subjects[iri], *objects[iri]]))
            finding: Finding | None = Finding("equivalent", "derived", "Both ask for this one term.", sources)
        else:
            finding = term_to_term(iri, other, catalogue)
        if finding and not (
            (finding.relation == "within" and iri in objects)
            or (finding.relation == "contains" and other in subjects)
        ):
            yield row_of(term_entry(iri, catalogue), finding, term_entry(other, catalogue))


def _terms_used(types: Iterable[CriteriaSet], catalogue: Catalogue) -> dict[str, tuple[Citation, ...]]:
    """Return the terms that some types ask for or grant, each with the source of its first use."""
    used: dict[str, tuple[Citation, ...]] = {}
    for resource_type in types:
        for criterion in resource_type.criteria:
            if not isinstance(criterion.condition, Not):
                for iri in sorted(criterion.mentions & catalogue.terms.keys()):
                    used.setdefault(iri, premise_of(criterion).sources)
        for iri in sorted(resource_type.grants):
            used.setdefault(iri, links_of(catalogue).grants[resource_type.iri, iri].sources)
    return used


def term_to_term(first: str, second: str, catalogue: Catalogue) -> Finding | None:
    if second in catalogue.terms[first].closure:
        return _implication(first, second, catalogue)
    if first in catalogue.terms[second].closure:
        return _implication(second, first, catalogue).converse()
    return links_of(catalogue).loose_link(first, second)


def _implication(first: str, second: str, catalogue: Catalogue) -> Finding:
    """Join the steps of a shortest chain of `sar:implies`."""
    chains: dict[str, list[Finding]] = {first: []}
    pending = [first]
    for iri in pending:
        for implied in catalogue.terms[iri].implies:
            if implied not in chains:
                chains[implied] = [*chains[iri], links_of(catalogue).implications[iri, implied]]
                pending.append(implied)
    steps = chains[second]
    why = " ".join(dict.fromkeys(step.with_reason().why for step in steps))
    sources = tuple(dict.fromkeys(source for step in steps for source in step.sources))
    return Finding("within", weakest(step.basis for step in steps), why, sources)
