"""What the allocator is given, and what it gives back."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from functools import lru_cache
from typing import NamedTuple, Protocol

from sargraph.catalogue import Catalogue, CriteriaSet
from sargraph.catalogue.conditions import Condition
from sargraph.catalogue.model import Term
from sargraph.graph import Node
from sargraph.prepare.equipment import Supply
from sargraph.prepare.team import PreparedTeam
from sargraph.records.model import Lot
from sargraph.validate.validation import ValidationResult


class Certifier(Protocol):
    """Has SHACL judge crews on one day. The allocator only proposes."""

    @property
    def catalogue(self) -> Catalogue: ...

    @property
    def as_of(self) -> date: ...

    def certify(self, team: PreparedTeam, resource_type: CriteriaSet) -> ValidationResult: ...


class StockItem(NamedTuple):
    """Units of equipment that no criterion can tell apart."""

    term: Term
    sar_frequencies: int | None

    def lot(self, quantity: int) -> Lot:
        return Lot(item=self.term.label, quantity=quantity, sar_frequencies=self.sar_frequencies)

    def supply(self, quantity: int) -> Supply:
        return Supply(self.term, quantity, self.sar_frequencies)


@lru_cache(maxsize=16384)
def fits(item: StockItem, where: Condition) -> bool | None:
    """Return whether an item counts as what is asked, or None if only a SHACL engine can tell."""
    return where.test(Node("", item.supply(1).unit))


def stock_of(supplies: Iterable[Supply]) -> Counter[StockItem]:
    """Return the units of each item, the plainest first. What counts as more is so kept for last."""
    stock: Counter[StockItem] = Counter()
    for term, quantity, frequencies in sorted(supplies, key=_plainness):
        stock[StockItem(term, frequencies)] += quantity
    return stock


def _plainness(supply: Supply) -> tuple[int, str, int]:
    return len(supply.term.closure), supply.term.iri, supply.sar_frequencies or 0


@dataclass(frozen=True)
class ProposedCrew:
    """A proposed crew. People and dogs are named as the record names them, in name order."""

    type: CriteriaSet
    members: tuple[str, ...]
    dogs: tuple[str, ...]
    leaders: frozenset[str]  # empty unless the type asks for a leader, as opposed to seating one
    stock: Counter[StockItem]  # what it draws from the shared stock


@dataclass(frozen=True)
class AllocatedCrew(ProposedCrew):
    """A crew that SHACL has judged. Who holds each seat is in `outcome.seating`."""

    outcome: ValidationResult
