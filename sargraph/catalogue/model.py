"""The standards, compiled from Turtle into what the other stages look up."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import Literal

from sargraph import vocabulary as v
from sargraph.catalogue.conditions import Condition, Has, asked_of_values, walk
from sargraph.catalogue.files import TurtleFile, ontology_files
from sargraph.catalogue.names import NameIndex
from sargraph.errors import InputError, Place
from sargraph.graph import reachable
from sargraph.wording import capitalised

Basis = Literal["stated", "derived", "interpreted"]
RequirementKind = Literal["license", "currency", "fitness", "training"]

_EQUIPMENT = (v.HAS_ITEM, v.HAS_UNIT)
_GRANTED = (v.HAS_CAPABILITY, v.IS_GRANTED)
_PEOPLE = (v.HAS_MEMBER, v.HAS_PERSONNEL, v.OCCUPANT)


@dataclass(frozen=True)
class Requirement:
    """Credentials of which a position's document asks for any one."""

    credentials: frozenset[str]
    kind: RequirementKind


@dataclass(frozen=True, eq=False)
class Term:
    iri: str
    kind: str  # the direct subclass of sar:Term that it belongs to
    label: str
    implies: tuple[str, ...]
    closure: frozenset[str]  # itself and all that it implies
    valid_months: int | None
    # Groups of terms. Once one of a group is withdrawn and no other is held, this term does not count either.
    rests_on: tuple[frozenset[str], ...] = ()
    is_position: bool = False
    to_month_end: bool = False  # its valid months are calendar months
    requirements: tuple[Requirement, ...] = ()  # those of a position, whose lapse can end it
    counts_when_lapsed: bool | None = None  # a profile's choice on a training card
    definition: str = ""
    implies_a_window: bool = False  # it, or something that it implies, has valid months

    @property
    def licences(self) -> list[frozenset[str]]:
        """Return each group of licences or certifications of which a position needs one."""
        return [needed.credentials for needed in self.requirements if needed.kind == "license"]


@dataclass(frozen=True, eq=False)
class Measure:
    """A number that a record may give, such as the acres that a team can search."""

    iri: str
    key: str  # in a record
    label: str
    unit: str  # in the plural
    subject: str  # the class of what it is taken of: a team, a person, a dog or equipment
    description: str
    spellings: tuple[str, ...]

    @property
    def header(self) -> str:
        """Return the heading of its column in a template, which names its unit."""
        name = capitalised(self.label)
        return name if self.unit.casefold() in name.casefold().split() else f"{name} ({self.unit})"

    @property
    def names(self) -> tuple[str, ...]:
        """Return every way in which a column may be headed with it."""
        return (self.header, self.label, self.key, self.key.replace("_", " "), *self.spellings)

    def amount(self, value: float) -> str:
        """Return a value with its unit, such as "60 acres" or "1 mile"."""
        is_regular = self.unit.isalpha() and not self.unit.endswith(("ies", "hes"))
        return f"{value:.10g} {self.unit.removesuffix('s') if value == 1 and is_regular else self.unit}"

    def bounded(self, least: float, most: float | None) -> str:
        """Return a range of it in words, such as "daily sweep of at least 40 hectares"."""
        ends = [f"at least {self.amount(least)}"] if least else []
        ends += [] if most in (None, math.inf) else [f"at most {self.amount(most or 0)}"]
        return f"{self.label} of {' and '.join(ends) or 'any size'}"


@dataclass(frozen=True, eq=False)
class Source:
    """A row or clause, or a whole edition when `passage` is empty."""

    iri: str
    edition: str
    passage: str
    notes: tuple[str, ...]

    def __str__(self) -> str:
        return ", ".join(filter(None, [self.edition, self.passage]))


@dataclass(frozen=True, eq=False)
class Seat:
    need: int
    occupant: Condition


@dataclass(frozen=True, eq=False)
class Criterion:
    iri: str
    label: str
    source: Source
    required: bool
    basis: Basis
    rationale: str | None
    message: str | None
    remedy: str | None
    condition: Condition
    mentions: frozenset[str]
    readable: bool  # whether `condition` mirrors the whole shape
    seat: Seat | None
    unencoded: bool
    profile: str | None
    shapes: tuple[tuple[str, str], ...]  # IRI and Turtle of its shape and of the named shapes that it uses
    replaces: tuple[str, ...] = ()
    requirement_kind: RequirementKind | None = None
    parts: tuple[tuple[str, Has], ...] = ()  # by label, the terms that one member must have all at once
    leaves_open: str | None = None  # the section that cannot be relied on while it fails

    @cached_property
    def draws_on_stock(self) -> bool:
        """Return whether the criterion asks for equipment of people, to whom shared stock may be issued."""
        return not (self.mentions.isdisjoint(_EQUIPMENT) or self.mentions.isdisjoint(_PEOPLE))

    @cached_property
    def on_seating(self) -> bool:
        """Return whether the criterion is judged on a type's seating instead of on the team."""
        return v.HAS_ASSIGNMENT in self.mentions


@dataclass(frozen=True, eq=False)
class CriteriaSet:
    """A resource type, a position, or anything else whose class has a `sar:judges`."""

    iri: str
    kind: str
    subject: str
    id: str
    label: str
    short_label: str
    description: str
    definition: str | None
    level: int | None
    criteria: tuple[Criterion, ...]  # included ones too, in the order of the shapes files
    seats: tuple[Criterion, ...]  # the most senior first
    needed_terms: frozenset[str]  # those that a required criterion asks for outright
    grants: frozenset[str]
    profile: str | None

    @property
    def seating_class(self) -> str:
        return f"{self.iri}Seating"

    @cached_property
    def encoded(self) -> list[Criterion]:
        """Return the criteria that decide a verdict, less the rows that could not be encoded."""
        return [criterion for criterion in self.criteria if criterion.required and not criterion.unencoded]

    @cached_property
    def required_seats(self) -> dict[Criterion, Seat]:
        return {
            criterion: criterion.seat for criterion in self.seats if criterion.seat and criterion.required
        }

    @cached_property
    def mentions(self) -> frozenset[str]:
        """Return the IRI of every term and property that a required criterion names."""
        return frozenset().union(*(criterion.mentions for criterion in self.criteria if criterion.required))

    @cached_property
    def mentions_with_advice(self) -> frozenset[str]:
        return frozenset().union(*(criterion.mentions for criterion in self.criteria))

    @cached_property
    def unencoded(self) -> list[Criterion]:
        return [criterion for criterion in self.criteria if criterion.unencoded]

    @property
    def attested_as(self) -> str:
        """Return what to write under `attests` for its unencoded rows."""
        return self.label if self.id == self.iri else self.id

    @cached_property
    def is_readable(self) -> bool:
        return all(criterion.readable for criterion in self.criteria)

    @cached_property
    def is_complete(self) -> bool:
        return not self.unencoded


@dataclass(frozen=True, eq=False)
class Standard:
    iri: str
    id: str
    label: str
    description: str


@dataclass(frozen=True, eq=False)
class EarlierEdition:
    label: str
    has_same_criteria: bool  # as the edition that is encoded, as far as it can be read
    changes: tuple[str, ...]  # made by the edition after it

    def __str__(self) -> str:
        same = "No legible criterion differs, so the verdict is the same."
        return f"{self.label}. {same if self.has_same_criteria else 'Its criteria may differ.'}"


@dataclass(frozen=True, eq=False)
class Definition:
    iri: str
    label: str
    description: str
    standard: Standard
    source: Source | None
    ranked: bool
    types: tuple[CriteriaSet, ...]  # the least capable first, if ranked
    indicators: frozenset[str]
    functions: tuple[str, ...]
    ordering_notes: tuple[str, ...]
    earlier_editions: tuple[EarlierEdition, ...]
    is_superseded: bool  # then a team is judged by it only on request


@dataclass(frozen=True, eq=False)
class EquipmentDemand:
    """What the criteria ask of equipment, so that preparing writes and issues no more than is needed."""

    units: Mapping[str, int]  # by kind, the most units that a criterion can tell apart
    counts_any_unit: bool  # some shape counts units in a way that Python cannot read
    per_member: Mapping[str, tuple[int, ...]]  # by kind, the quantities asked of one person
    member_conditions: Mapping[str, tuple[Condition, ...]]  # by kind, the conditions that ask for it


@dataclass(frozen=True, eq=False)
class Words:
    naming: tuple[str, ...]
    doubting: tuple[str, ...]  # phrases in which a naming word means something else


@dataclass(frozen=True, eq=False)
class Catalogue:
    fingerprint: str  # changes whenever the standards or profiles do
    profile_files: tuple[TurtleFile, ...]
    prefixes: Mapping[str, str]
    terms: Mapping[str, Term]
    names: NameIndex
    standards: Mapping[str, Standard]  # by ID
    definitions: Mapping[str, Definition]  # by IRI
    sets: Mapping[str, CriteriaSet]  # by IRI
    types: Mapping[str, CriteriaSet]  # the resource types, by ID
    positions: Mapping[str, CriteriaSet]  # those with criteria, by IRI
    typed_positions: frozenset[str]  # those that a standard defines, with or without encoded criteria
    declared_only: frozenset[str]  # the positions that have no criteria
    providable: frozenset[str]  # positions that some seat lets the requestor fill
    demand: EquipmentDemand
    asked_terms: frozenset[str]  # those that some criterion names
    measures: Mapping[str, Measure]  # by IRI
    words: Mapping[str, Words] = field(default_factory=dict)  # by the property that a name may show
    # The same types, less what each profile credits and less what all of them do, by the profiles' names.
    without_profiles: Mapping[frozenset[str], "Catalogue"] = field(default_factory=dict)

    def find_type(self, name: str) -> CriteriaSet | None:
        """Look a resource type up by ID, label or IRI."""
        iri = self.names.find(v.RESOURCE_TYPE, name)
        return self.sets[iri] if iri else None

    def type(self, name: str, place: Place | None = None) -> CriteriaSet:
        if found := self.find_type(name):
            return found
        from sargraph.catalogue.finding import one_type

        return one_type(name, self, place)

    def position(self, name: str) -> CriteriaSet:
        """Look a position that has criteria up by any spelling or by IRI."""
        iri = self.names.find(v.QUALIFICATION, name)
        if iri and iri in self.positions:
            return self.positions[iri]
        if iri and iri in self.declared_only:
            raise InputError(f'no criteria are encoded for "{self.label(iri)}", so it can only be declared')
        from sargraph.catalogue.finding import one_position

        return one_position(name, self)

    @lru_cache(maxsize=64)  # noqa: B019 (catalogues are few, and kept anyway)
    def measures_of(self, subject: str) -> Mapping[str, Measure]:
        """Return the measures of a team, a person or a dog, by their keys."""
        return {measure.key: measure for measure in self.measures.values() if measure.subject == subject}

    @cached_property
    def current_types(self) -> tuple[CriteriaSet, ...]:
        """Return the resource types that are not superseded, by which every team is judged unasked."""
        return tuple(known for known in self.types.values() if not self.definition_of(known).is_superseded)

    @cached_property
    def superseded_terms(self) -> frozenset[str]:
        """Return the terms that only superseded types ask for, which are never suggested for another."""
        old = set(self.types.values()).difference(self.current_types)
        by_others = (other.mentions_with_advice for other in self.sets.values() if other not in old)
        return frozenset().union(*(dropped.mentions_with_advice for dropped in old)).difference(*by_others)

    def ontology_files(self) -> list[TurtleFile]:
        """Return the Turtle of the ontology, and then that of the profiles."""
        return [*ontology_files(), *self.profile_files]

    def definition_of(self, criteria_set: CriteriaSet) -> Definition:
        return self.definitions[criteria_set.definition or ""]

    @lru_cache(maxsize=1024)  # noqa: B019 (catalogues are few, and kept anyway)
    def granting(self, criteria_set: CriteriaSet) -> tuple[CriteriaSet, ...]:
        """Return the other types whose grants could change a set's outcome, even through one another."""
        return tuple(reachable([criteria_set], self._granting_directly)[1:])

    def _granting_directly(self, dependent: CriteriaSet) -> list[CriteriaSet]:
        parts = (part for criterion in dependent.criteria for part in walk(criterion.condition))
        sees_all = not dependent.is_readable or any(asked_of_values(part, _GRANTED) for part in parts)
        return [
            other
            for other in self.types.values()
            if any(
                sees_all or dependent.mentions_with_advice & self.terms[iri].closure for iri in other.grants
            )
        ]

    def label(self, iri: str) -> str:
        named = self.terms.get(iri) or self.sets.get(iri) or self.measures.get(iri)
        return named.label if named else iri.rpartition("/")[2]
