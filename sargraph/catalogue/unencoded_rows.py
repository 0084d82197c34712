"""Finds the unencoded rows that an entry under `attests` names."""

from collections.abc import Mapping
from functools import lru_cache

from sargraph import vocabulary as v
from sargraph.catalogue.model import Catalogue, CriteriaSet, Criterion
from sargraph.errors import InputError
from sargraph.graph import reachable
from sargraph.wording import listed


class UnencodedRows:
    def __init__(self, catalogue: Catalogue) -> None:
        self._catalogue = catalogue
        self.of_people = frozenset(
            row.iri for owner in self._partly_encoded(v.PERSON) for row in owner.unencoded
        )
        rows = {row.iri: row for owner in catalogue.sets.values() for row in owner.unencoded}
        self._covered = {iri: _with_replaced(iri, rows) for iri in rows}
        self._by_key: dict[str, set[frozenset[str]]] = {}
        for iri, row in rows.items():
            # A row's own names stand for it in every type. A higher type's cells also have their own ID.
            everywhere = frozenset(other for other, covered in self._covered.items() if iri in covered)
            names = [iri, v.prefixed(iri, catalogue.prefixes) or iri, iri.rpartition("/")[2]]
            for name in names if row.replaces else [*names, row.label]:
                meant = self._covered[iri] if row.replaces else everywhere
                self._by_key.setdefault(catalogue.names.key(name), set()).add(meant)

    def named(self, entry: str, of_person: bool = False) -> frozenset[str]:
        """Return the IRIs of the unencoded rows that a name stands for. A fully encoded type has none."""
        rows = self._find(entry)
        if rows is not None and (rows <= self.of_people or not of_person):
            return rows
        types, positions = (
            listed((f'"{owner.attested_as}"' for owner in self._partly_encoded(subject)), "or")
            for subject in (v.TEAM, v.PERSON)
        )
        if of_person:
            cause = f'"{entry}" names no unencoded row of a position'
            raise InputError(cause, suggestion=f"A member may attest {positions}.")
        suggestion = f"A team may attest {types}; and for all its members {positions}."
        raise InputError(f'"{entry}" names no unencoded row', suggestion=suggestion)

    def _partly_encoded(self, subject: str) -> list[CriteriaSet]:
        return [
            owner for owner in self._catalogue.sets.values() if owner.subject == subject and owner.unencoded
        ]

    def _find(self, entry: str) -> frozenset[str] | None:
        catalogue = self._catalogue
        meanings = self._by_key.get(catalogue.names.key(entry), set())
        if len(meanings) == 1 and "?" not in entry:
            return next(iter(meanings))
        position = catalogue.positions.get(catalogue.names.find(v.QUALIFICATION, entry) or "")
        if named := catalogue.find_type(entry) or position:
            return frozenset().union(*(self._covered[row.iri] for row in named.unencoded))
        return None


def _with_replaced(iri: str, rows: Mapping[str, Criterion]) -> frozenset[str]:
    """Return a row's IRI, with those of the rows that it replaces in the types below."""
    return frozenset(reachable([iri], lambda upper: rows.keys() & rows[upper].replaces))


unencoded_rows = lru_cache(maxsize=16)(UnencodedRows)
