"""A person's qualifications: those declared, and the positions that their evidence supports."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache

from sargraph import vocabulary as v
from sargraph.catalogue import Catalogue, CriteriaSet
from sargraph.graph import Node
from sargraph.prepare.holdings import CurrentQualifications

# Given a person and some positions, returns those whose criteria the person meets.
EvidenceCheck = Callable[[Node, Sequence[CriteriaSet]], Iterable[CriteriaSet]]


@dataclass(frozen=True)
class QualificationRules:
    catalogue: Catalogue
    positions_met: EvidenceCheck
    require_evidence: bool = False

    def declared(self, credentials: CurrentQualifications) -> frozenset[str]:
        return (
            credentials.held - self.catalogue.typed_positions if self.require_evidence else credentials.held
        )

    def barred(self, credentials: CurrentQualifications) -> frozenset[str]:
        """Return the declared positions that have lapsed. Evidence revives neither these nor higher ones."""
        return self.catalogue.typed_positions.intersection(
            [credential.term.iri for credential in credentials.inactive if credential.lapsed]
        )

    def qualifications(self, person: Node, credentials: CurrentQualifications) -> frozenset[str]:
        terms, held, barred = self.catalogue.terms, self.declared(credentials), self.barred(credentials)
        lost = credentials.withdrawn.keys()
        while True:  # one position may be evidence for another
            candidates = [
                position
                for position in _within_reach(held, self.catalogue)
                if position.iri not in lost and barred.isdisjoint(terms[position.iri].closure)
            ]
            if not candidates:
                return held
            supported = list(self.positions_met(person.with_values({v.HAS_QUALIFICATION: held}), candidates))
            if not supported:
                return held
            held = held.union(*(terms[position.iri].closure for position in supported)).difference(lost)


@lru_cache(maxsize=1024)
def _within_reach(held: frozenset[str], catalogue: Catalogue) -> list[CriteriaSet]:
    """Return the positions that are not held, though every term that they ask for outright is."""
    return [
        position
        for iri, position in catalogue.positions.items()
        if position.needed_terms <= held and iri not in held
    ]
