"""Resolves a record's names to the catalogue's terms."""

from collections.abc import Iterable
from functools import lru_cache

from sargraph import vocabulary as v
from sargraph.catalogue import Catalogue
from sargraph.catalogue.model import Term
from sargraph.records.model import Lot, Member


class Lookup:
    def __init__(self, catalogue: Catalogue) -> None:
        self._catalogue = catalogue

    def terms(self, kind: str, name: str) -> tuple[Term, ...]:
        """Return the terms that a name stands for: one, several for a list, or none if it is not known."""
        return _terms(kind, name, self._catalogue)

    def units(self, lot: Lot) -> int:
        """Return a lot's quantity, times any that its wording carries: "Dual radios" are two."""
        return self._catalogue.names.credit(v.EQUIPMENT_KIND, lot.item, lot.quantity).units

    def waived_cards(self, member: Member) -> set[str]:
        """Return the IRIs of the training cards with which a member is fielded even once they lapse."""
        return {term.iri for name in member.waives for term in self.terms(v.QUALIFICATION, name)}

    def closure(self, kind: str, names: Iterable[str]) -> frozenset[str]:
        """Return the IRIs of the named terms and of all that they imply."""
        return frozenset().union(*(term.closure for name in names for term in self.terms(kind, name)))


@lru_cache(maxsize=10_000)
def _terms(kind: str, name: str, catalogue: Catalogue) -> tuple[Term, ...]:
    return tuple(catalogue.terms[iri] for iri in catalogue.names.credit(kind, name).terms)
