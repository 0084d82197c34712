"""How a position bears on a type. A person is not a team, so none of this is a promise."""

from collections.abc import Iterator
from dataclasses import replace

from sargraph import vocabulary as v
from sargraph.catalogue import Catalogue, CriteriaSet
from sargraph.catalogue.conditions import Has, walk
from sargraph.catalogue.description import requirement_of
from sargraph.crosswalk.links import Eligibility, Links
from sargraph.crosswalk.model import PROMISES, Finding
from sargraph.crosswalk.premises import premise_of
from sargraph.crosswalk.relations import NO_REASON
from sargraph.wording import listed


def position_to_type(
    position: str, resource_type: CriteriaSet, catalogue: Catalogue, links: Links
) -> Finding | None:
    """The most direct link: one that is written, a criterion that names it, or eligibility under a guide."""
    for finding in links.between.get((position, resource_type.iri), ()):
        if finding.relation not in PROMISES:
            return replace(finding, why=finding.why or NO_REASON)
    return next(_by_criteria(position, resource_type, catalogue, links), None) or _by_guides(
        position, resource_type, catalogue, links
    )


def _by_criteria(
    position: str, resource_type: CriteriaSet, catalogue: Catalogue, links: Links
) -> Iterator[Finding]:
    term = catalogue.terms[position]
    for criterion in resource_type.criteria:
        parts = [part for part in walk(criterion.condition) if isinstance(part, Has)]
        asked = [str(part.value) for part in parts if part.path == v.HAS_QUALIFICATION]
        sources = (*links.citations[position], *premise_of(criterion).sources)
        verb = "requires" if criterion.required else "advises"
        why = f'{resource_type.label} {verb} "{requirement_of(criterion)}".'
        if position in asked:
            yield Finding("related", criterion.basis, why, sources)
        for iri in asked:
            for link in links.between.get((position, iri), ()):
                yield replace(link, relation="related", why=f"{why} {link.why or NO_REASON}")
            # A position that only outranks a seat's is left out, or every leader would match every team.
            if iri in term.closure and iri not in links.positions:
                why += f" {term.label} is taken to include {catalogue.label(iri)}."
                yield Finding("related", "interpreted", why, sources)


def _by_guides(
    position: str, resource_type: CriteriaSet, catalogue: Catalogue, links: Links
) -> Finding | None:
    held = catalogue.terms[position].closure
    named = {guide: finding for (holder, guide), finding in links.guides.items() if holder in held}
    routes = [
        each for each in links.eligibilities if each.guide in named and resource_type.iri in each.classes
    ]
    if not routes:
        return None
    reasons = [sentence for each in routes for sentence in (named[each.guide].why, _terms_of(each))]
    why = " ".join([*reasons, "Joining a crew gives it no class."])
    sources = (source for each in routes for source in (*named[each.guide].sources, *each.sources))
    return Finding("related", "derived", why, tuple(dict.fromkeys(sources)))


def _terms_of(eligibility: Eligibility) -> str:
    clause = listed(source.text for source in eligibility.sources)
    return " ".join([f"Those so trained may join such a crew ({clause}).", *eligibility.conditions])
