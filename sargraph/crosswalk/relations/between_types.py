"""Decides how two types stand to each other. The shapes decide promises; the ontology adds the rest."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cache, lru_cache
from itertools import product

from sargraph.catalogue import Catalogue, CriteriaSet
from sargraph.crosswalk.model import PROMISES, Citation, Finding, Relation, weakest
from sargraph.crosswalk.prover.premises import Premise, premise_of
from sargraph.crosswalk.prover.proofs import FirmProver, Prover
from sargraph.crosswalk.written_links import links_of
from sargraph.wording import listed

_MOST_NAMED = 4


@lru_cache(maxsize=8)
def relations_of(catalogue: Catalogue) -> "Relations":
    return Relations(catalogue)


class Relations:
    def __init__(self, catalogue: Catalogue) -> None:
        self.catalogue = catalogue
        self.links = links_of(catalogue)
        self.prover = Prover(catalogue)
        self._firm_prover = FirmProver(self.prover, catalogue)
        self._proofs = cache(self._prove)

    def between(self, first: CriteriaSet, second: CriteriaSet) -> Finding | None:
        written = sorted(self._written(first, second), key=lambda finding: not finding.asserted_by)
        if proved := self._proved(first, second):
            explained = (link for link in written if link.relation == proved.relation and link.why)
            if reason := next(explained, None):
                return replace(reason, basis=weakest([reason.basis, proved.basis]), asserted_by=None)
            return proved
        if loose := next((link for link in written if link.relation not in PROMISES), None):
            return loose.with_reason()
        return next((_unproved(link) for link in written if link.relation != "incompatible"), None)

    def _written(self, first: CriteriaSet, second: CriteriaSet) -> Iterator[Finding]:
        """Yield the links between the two, and then those that they inherit from the ranks below."""
        for lower, other_lower in product(self._ladder(first), self._ladder(second)):
            if first.definition != second.definition or (lower, other_lower) == (first, second):
                for finding in self.links.between.get((lower.iri, other_lower.iri), ()):
                    if _is_inherited(finding.relation, lower is not first, other_lower is not second):
                        yield finding

    def _ladder(self, resource_type: CriteriaSet) -> tuple[CriteriaSet, ...]:
        """Return the type and the ranks below it, nearest first."""
        definition = self.catalogue.definition_of(resource_type)
        ranks = definition.types if definition.ranked else (resource_type,)
        return ranks[ranks.index(resource_type) :: -1]

    def _proved(self, first: CriteriaSet, second: CriteriaSet) -> Finding | None:
        """Return the relation that the shapes prove, with the same reason whichever type is named first."""
        if first.id <= second.id:
            return self._proofs(first, second)
        finding = self._proofs(second, first)
        return finding and finding.converse()

    def _prove(self, first: CriteriaSet, second: CriteriaSet) -> Finding | None:
        if finding := self._incompatible(first, second):
            return finding
        forward, backward = self._within(first, second), self._within(second, first)
        if forward and backward:
            why = f"The criteria of {first.label} and {second.label} come to the same."
            sources = tuple(dict.fromkeys([*forward.sources, *backward.sources]))
            basis = weakest([forward.basis, backward.basis])
            return Finding("equivalent", basis, why, sources)
        return forward or (backward and backward.converse())

    def _within(self, first: CriteriaSet, second: CriteriaSet) -> Finding | None:
        used = self.prover.within(first, second)
        if used is None:
            return None
        asked = list(map(premise_of, self._firm_prover.deciding(second)))
        is_firm = self._firm_prover.within(first, second) is not None
        is_firm &= all(criterion.basis != "interpreted" for criterion in asked)
        why = f"{first.label} has all that {second.label} requires: {_named(used)}."
        return Finding("within", "derived" if is_firm else "interpreted", why, _sources([*used, *asked]))

    def _incompatible(self, first: CriteriaSet, second: CriteriaSet) -> Finding | None:
        conflicts = self.prover.conflicts(first, second)
        if not conflicts:
            return None
        firm = self._firm_prover.conflicts(first, second)
        conflict = (firm or conflicts)[0]
        sources = _sources([*conflict.against, conflict.limit])
        why = (
            f"{conflict.exceeding.label} needs {_named(conflict.against)} and {conflict.limiting.label}"
            f" needs {_named([conflict.limit])}, so no team is both."
        )
        return Finding("incompatible", "derived" if firm else "interpreted", why, sources)


def _is_inherited(relation: Relation, by_subject: bool, by_object: bool) -> bool:
    """Return whether a link passes up the ranks: "within" does, but "contains" need not."""
    return not (
        (by_subject and relation in ("equivalent", "contains"))
        or (by_object and relation in ("equivalent", "within"))
    )


def _unproved(finding: Finding) -> Finding:
    """Return the finding for a profile's strict link that the shapes do not bear out."""
    why = "The ontology links these strictly, but their criteria do not guarantee it."
    if finding.asserted_by:
        why = f'It is written as "{finding.relation}", which their criteria do not guarantee. {finding.why}'
    return replace(finding, relation="close", basis="interpreted", why=why.strip())


def _named(premises: Iterable[Premise]) -> str:
    texts = [f'"{text}"' for text in dict.fromkeys(premise.text for premise in premises)]
    return listed(texts if len(texts) <= _MOST_NAMED else [*texts[: _MOST_NAMED - 1], "more"]) or "nothing"


def _sources(premises: Iterable[Premise]) -> tuple[Citation, ...]:
    return tuple(dict.fromkeys(source for premise in premises for source in premise.sources))
