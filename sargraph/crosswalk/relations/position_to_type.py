"""How a position bears on a type. A person is not a team, so none of this is a promise."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from sargraph import vocabulary as v
from sargraph.catalogue import Catalogue, CriteriaSet, Criterion
from sargraph.catalogue.conditions import iris_asked, walk
from sargraph.catalogue.description import requirement_of
from sargraph.catalogue.model import Basis
from sargraph.crosswalk.model import Finding, weakest
from sargraph.crosswalk.prover.premises import premise_of
from sargraph.crosswalk.relations.between_terms import term_to_term
from sargraph.crosswalk.relations.between_types import Relations
from sargraph.crosswalk.written_links import Eligibility
from sargraph.wording import listed


def position_to_type(position: str, resource_type: CriteriaSet, relations: Relations) -> Finding | None:
    """Return the most direct link from a position to a type, if there is any."""
    routes = (_by_criteria, _by_guides, _by_teams)
    derived = (finding for route in routes for finding in route(position, resource_type, relations))
    return relations.links.loose_link(position, resource_type.iri) or next(derived, None)


def _by_criteria(position: str, resource_type: CriteriaSet, relations: Relations) -> Iterator[Finding]:
    """Yield a link where the type asks for the position, something it includes, or something like it."""
    catalogue, links = relations.catalogue, relations.links
    term = catalogue.terms[position]
    asked = _qualifications_asked(resource_type)
    for iri, criterion in sorted(asked.items(), key=lambda pair: pair[0] != position):
        included = iri in term.closure
        like = links.between.get((position, iri), ())
        if iri == position or included or like:
            verb = "requires" if criterion.required else "advises"
            why = f'{resource_type.label} {verb} "{requirement_of(criterion)}".'
            sources = (*links.citations[position], *premise_of(criterion).sources)
            if iri == position:
                yield Finding("related", criterion.basis, why, sources)
            elif included:
                why += f" {term.label} is taken to include {catalogue.label(iri)}."
                basis = weakest([criterion.basis, _basis_of_holding(position, iri, catalogue)])
                yield Finding("related", basis, why, sources)
            else:
                yield replace(like[0], relation="related", why=f"{why} {like[0].with_reason().why}")


def _by_guides(position: str, resource_type: CriteriaSet, relations: Relations) -> Iterator[Finding]:
    """Yield a link where the position's training makes its holder eligible to join such a crew."""
    links, held = relations.links, relations.catalogue.terms[position].closure
    reasons, sources = [], []
    for eligibility in links.eligibilities:
        if resource_type.iri in eligibility.classes and (
            holders := [holding for holding in held if (holding, eligibility.guide) in links.guides]
        ):
            named = links.guides[min(holders), eligibility.guide]
            reasons += [named.why, _terms_of(eligibility)]
            sources += [*named.sources, *eligibility.sources]
    if reasons:
        why = " ".join([*reasons, "Joining a crew gives it no class."])
        yield Finding("related", "derived", why, tuple(dict.fromkeys(sources)))


def _by_teams(position: str, resource_type: CriteriaSet, relations: Relations) -> Iterator[Finding]:
    """Yield a link where the position has a seat in another standard's team that always meets the type."""
    catalogue = relations.catalogue
    seats = _seats_by_position(catalogue)
    held = sorted(catalogue.terms[position].closure, key=lambda iri: (iri != position, iri))
    for iri, team, seat in ((own, *seat) for own in held for seat in seats.get(own, ())):
        if catalogue.definition_of(team).standard is not catalogue.definition_of(resource_type).standard:
            finding = relations.between(team, resource_type)
            if finding and finding.relation in ("within", "equivalent"):
                verb = "has a seat" if iri == position else f"can fill the seat of {catalogue.label(iri)}"
                why = f"The position {verb} in {team.label}, and every such team is {resource_type.label}."
                sources = tuple(dict.fromkeys([*premise_of(seat).sources, *finding.sources]))
                basis = weakest([seat.basis, finding.basis, _basis_of_holding(position, iri, catalogue)])
                yield Finding("related", basis, why, sources)


def _basis_of_holding(position: str, included: str, catalogue: Catalogue) -> Basis:
    if position == included:
        return "derived"
    chain = term_to_term(position, included, catalogue)
    return weakest(["derived", chain.basis]) if chain else "interpreted"


def _terms_of(eligibility: Eligibility) -> str:
    clause = listed(source.text for source in eligibility.sources)
    return " ".join([f"Those so trained may join such a crew ({clause}).", *eligibility.conditions])


@lru_cache(maxsize=1024)
def _qualifications_asked(resource_type: CriteriaSet) -> dict[str, Criterion]:
    return {
        iri: criterion
        for criterion in reversed(resource_type.criteria)  # the first to ask is the one kept
        for iri in iris_asked(walk(criterion.condition), v.HAS_QUALIFICATION)
    }


@lru_cache(maxsize=8)
def _seats_by_position(catalogue: Catalogue) -> dict[str, list[tuple[CriteriaSet, Criterion]]]:
    """Return the seats by position. One that is open to several counts only for its namesake."""
    seats: dict[str, list[tuple[CriteriaSet, Criterion]]] = {}
    for team in catalogue.types.values():
        for seat in team.seats:
            asked = {iri for iri in seat.mentions if iri in catalogue.terms}
            for iri in sorted(asked):
                if seat.required and (len(asked) == 1 or catalogue.label(iri) == seat.label):
                    seats.setdefault(iri, []).append((team, seat))
    return seats
