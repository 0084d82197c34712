"""How the positions, capabilities and equipment that two standards ask for stand to each other."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from sargraph.catalogue import Catalogue, CriteriaSet
from sargraph.crosswalk.entries import term_entry
from sargraph.crosswalk.links import Links, links_of
from sargraph.crosswalk.model import PROMISES, Citation, CrosswalkRow, Finding, row_of, weakest
from sargraph.crosswalk.premises import premise_of
from sargraph.crosswalk.relations import NO_REASON

Usage = dict[str, tuple[Citation, ...]]


def terms_used(iris: Iterable[str], catalogue: Catalogue) -> Usage:
    """The terms that some types ask for or grant, each with its first use. A position stands for itself."""
    links = links_of(catalogue)
    used: Usage = {}
    for iri in iris:
        uses = [(iri, links.citations[iri])] if iri in catalogue.terms else _uses(catalogue.sets[iri], links)
        for term, sources in uses:
            if term in catalogue.terms:
                used.setdefault(term, sources)
    return used


def _uses(resource_type: CriteriaSet, links: Links) -> Iterator[tuple[str, tuple[Citation, ...]]]:
    for criterion in resource_type.criteria:
        yield from ((iri, premise_of(criterion).sources) for iri in sorted(criterion.mentions))
    yield from ((iri, links.grants[resource_type.iri, iri].sources) for iri in sorted(resource_type.grants))


def term_rows(first: Usage, second: Usage, catalogue: Catalogue) -> Iterator[CrosswalkRow]:
    """A shared term is listed as itself, and not again under all that it implies."""
    links = links_of(catalogue)
    for iri, sources in first.items():
        for other, other_sources in second.items():
            if iri == other:
                cited = tuple(dict.fromkeys([*sources, *other_sources]))
                finding: Finding | None = Finding("equivalent", "derived", "Both use this one term.", cited)
            else:
                finding = term_to_term(iri, other, catalogue, links)
            if finding and not (
                (finding.relation == "within" and iri in second)
                or (finding.relation == "contains" and other in first)
            ):
                yield row_of(term_entry(iri, catalogue), finding, term_entry(other, catalogue))


def term_to_term(first: str, second: str, catalogue: Catalogue, links: Links) -> Finding | None:
    if second in catalogue.terms[first].closure:
        return _implication(first, second, catalogue, links)
    if first in catalogue.terms[second].closure:
        return _implication(second, first, catalogue, links).converse()
    loose = (each for each in links.between.get((first, second), ()) if each.relation not in PROMISES)
    return next((replace(each, why=each.why or NO_REASON) for each in loose), None)


def _implication(first: str, second: str, catalogue: Catalogue, links: Links) -> Finding:
    """Join the steps of a shortest chain of `sar:implies`."""
    chains: dict[str, list[Finding]] = {first: []}
    pending = [first]
    for iri in pending:
        for implied in catalogue.terms[iri].implies:
            if implied not in chains:
                chains[implied] = [*chains[iri], links.implications[iri, implied]]
                pending.append(implied)
    steps = chains[second]
    why = " ".join(dict.fromkeys(step.why or NO_REASON for step in steps))
    sources = tuple(dict.fromkeys(source for step in steps for source in step.sources))
    return Finding("within", weakest(step.basis for step in steps), why, sources)
