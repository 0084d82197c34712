"""What a crosswalk says."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Literal, TypeAlias

from sargraph.catalogue.model import Basis

Relation: TypeAlias = Literal["equivalent", "within", "contains", "close", "related", "incompatible", "none"]

# In the order in which reports list them.
RELATIONS: tuple[Relation, ...] = (
    "equivalent",
    "within",
    "contains",
    "close",
    "related",
    "none",
    "incompatible",
)
# No record may refute one of these, so they come only from the shapes.
PROMISES: frozenset[Relation] = frozenset({"equivalent", "within", "contains", "incompatible"})

_CONVERSE: dict[Relation, Relation] = {"within": "contains", "contains": "within"}
_FIRMEST_FIRST: tuple[Basis, ...] = ("stated", "derived", "interpreted")


@dataclass(frozen=True)
class Citation:
    iri: str
    text: str


@dataclass(frozen=True)
class Finding:
    """A relation and its evidence. The reason reads the same from either side."""

    relation: Relation
    basis: Basis
    why: str
    sources: tuple[Citation, ...]
    asserted_by: str | None = None  # the profile on whose word alone it rests

    def converse(self) -> "Finding":
        return replace(self, relation=converse_of(self.relation))

    def with_reason(self) -> "Finding":
        return replace(self, why=self.why or "The profile gives no reason.")


@dataclass(frozen=True)
class Entry:
    """A type, position or term, as a crosswalk shows it."""

    id: str
    iri: str
    label: str
    short_label: str
    group: str  # such as a type's definition
    complete: bool = True  # false for a partly encoded type


@dataclass(frozen=True)
class CrosswalkRow:
    """How one entry stands to another, or that it has no counterpart."""

    subject: Entry
    relation: Relation
    object: Entry | None
    basis: Basis
    why: str
    sources: tuple[Citation, ...]
    asserted_by: str | None = None  # the profile on whose word alone it rests

    @property
    def is_counterpart(self) -> bool:
        return self.relation not in ("incompatible", "none")


def row_of(subject: Entry, finding: Finding, other: Entry | None) -> CrosswalkRow:
    why, profile = finding.why, finding.asserted_by
    if profile:
        why = f'The profile "{profile}" asserts this link, which is not proved. {why}'
    return CrosswalkRow(subject, finding.relation, other, finding.basis, why, finding.sources, profile)


def converse_of(relation: Relation) -> Relation:
    return _CONVERSE.get(relation, relation)


def weakest(bases: Iterable[Basis]) -> Basis:
    return max(bases, key=_FIRMEST_FIRST.index)
