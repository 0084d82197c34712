"""Writes a draft as the team record that a user would have typed."""

from collections import Counter
from collections.abc import Iterable
from typing import TypeAlias

from sargraph import vocabulary as v
from sargraph.catalogue import Catalogue
from sargraph.graph import Node, Value
from sargraph.records.model import TeamRecord

_Lots: TypeAlias = "Counter[tuple[str, Value | None]]"  # quantities, by item and number of frequencies


def record_of(team: Node, attests: Iterable[str], catalogue: Catalogue) -> TeamRecord:
    return _Writer(team, catalogue).record(attests)


class _Writer:
    def __init__(self, team: Node, catalogue: Catalogue) -> None:
        self._team = team
        self._catalogue = catalogue
        self._names = {
            person: f"Member {number}" for number, person in enumerate(team.nodes(v.HAS_MEMBER), 1)
        }

    def record(self, attests: Iterable[str]) -> TeamRecord:
        team, kits = self._team, {person: self._lots(person) for person in self._names}
        common = self._common(list(kits.values()))
        carried = {kind for person in kits for kind in person[v.HAS_ITEM]}
        stock = self._lots(team, carried) + Counter(
            {lot: quantity * len(kits) for lot, quantity in common.items()}
        )
        claimed = (self._catalogue.sets.get(str(iri)) for iri in team[v.CLAIMS])
        return TeamRecord.model_validate(
            {
                "team": "Invented team",
                "claims": [claim.id for claim in claimed if claim],
                "attests": list(attests),
                "measures": self._measures(team),
                "capabilities": self._labels(team[v.HAS_CAPABILITY]),
                "equipment": self._written(stock),
                "members": [self._member(person, kit - common) for person, kit in kits.items()],
                "dogs": [
                    self._dog(dog, f"Dog {number}") for number, dog in enumerate(team.nodes(v.HAS_DOG), 1)
                ],
            }
        )

    def _member(self, person: Node, kit: _Lots) -> dict[str, object]:
        return {
            "name": self._names[person],
            "leader": True in person[v.IS_LEADER],
            "measures": self._measures(person),
            "qualifications": self._labels(person[v.HAS_QUALIFICATION]),
            "equipment": self._written(kit) or None,
        }

    def _dog(self, dog: Node, name: str) -> dict[str, object]:
        return {
            "name": name,
            "handler": next(
                (self._names[person] for person in self._names if dog in person[v.HANDLES]), None
            ),
            "disciplines": self._labels(dog[v.HAS_DISCIPLINE]),
            "scent_discriminating": _single(dog, v.IS_SCENT_DISCRIMINATING),
            "measures": self._measures(dog),
        }

    def _measures(self, node: Node) -> dict[str, Value]:
        return {
            measure.key: value for iri, measure in self._catalogue.measures.items() for value in node[iri]
        }

    def _common(self, kits: list[_Lots]) -> _Lots:
        """Return the lots that everyone carries, which are listed once as shared stock."""
        common = kits[0].copy() if len(kits) > 1 else Counter()
        for kit in kits:
            common &= kit
        return common

    def _lots(self, owner: Node, elsewhere: Iterable[Value] = ()) -> _Lots:
        units = owner.nodes(v.HAS_UNIT)
        lots: _Lots = Counter(
            (item, _single(unit, v.SAR_FREQUENCIES))
            for unit in units
            for item in self._labels(unit[v.COUNTS_AS])
        )
        covered = {*elsewhere, *(kind for unit in units for kind in unit[v.COUNTS_AS])}
        lots.update((item, None) for item in self._labels(set(owner[v.HAS_ITEM]) - covered))
        return lots

    def _written(self, lots: _Lots) -> list[dict[str, object]]:
        return [
            {"item": item, "quantity": quantity, "sar_frequencies": frequencies}
            for (item, frequencies), quantity in lots.items()
        ]

    def _labels(self, iris: Iterable[Value]) -> list[str]:
        """Return the names of the terms, less those that another of them implies."""
        terms = [self._catalogue.terms[iri] for iri in map(str, iris) if iri in self._catalogue.terms]
        implied = {iri for term in terms for iri in term.closure - {term.iri}}
        return sorted(term.label for term in terms if term.iri not in implied)


def _single(node: Node, path: str) -> "Value | None":
    return next(iter(node[path]), None)
