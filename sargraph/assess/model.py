"""What an assessment says. These classes are part of the public API."""

from dataclasses import dataclass
from datetime import date
from typing import Literal

from sargraph.catalogue.description import Scope
from sargraph.catalogue.model import Basis
from sargraph.notices import Notice
from sargraph.prepare.idle_names import UncreditedName, UnknownName
from sargraph.records.cells import CellRef
from sargraph.records.doubts import Answer, ColumnReading, Kind
from sargraph.records.doubts import Question as Question

Verdict = Literal["meets", "short", "undetermined"]
Severity = Literal["required", "advised"]
FilledBy = Literal["declared", "evidence", "provided"]

_NAMES_WORTH_LISTING = 8


@dataclass(frozen=True)
class Lapse:
    """A holding that would narrow a gap if it counted."""

    who: str
    qualification: str
    reason: str
    last_day: date | None

    def __str__(self) -> str:
        return f"{self.who}'s {self.qualification} {self.reason}"


@dataclass(frozen=True)
class Gap:
    """One cause of falling short."""

    criterion: str
    label: str
    scope: Scope
    severity: Severity
    need: int
    have: int
    who: tuple[str, ...]
    summary: str  # names nobody
    remedy: str  # names nobody
    source: str
    basis: Basis
    lapses: tuple[Lapse, ...] = ()
    omitted: tuple[str, ...] = ()  # the sections, left out of the record, on which it depends
    also_closes: tuple[str, ...] = ()  # the labels of other unmet criteria with the same cause
    why_open: str | None = None  # set if those sections are given, but cannot be relied on to be whole

    @property
    def message(self) -> str:
        return ". ".join([self.summary, *map(str, self.lapses)])

    @property
    def who_in_brief(self) -> str:
        return (
            f"all {self.need}" if len(self.who) == self.need > _NAMES_WORTH_LISTING else ", ".join(self.who)
        )

    @property
    def is_certain(self) -> bool:
        """Return False if more data, or a complete source, might show that there is no gap."""
        return not self.omitted and self.scope != "not encoded"


@dataclass(frozen=True)
class Occupant:
    name: str
    filled_by: FilledBy
    cells: tuple[CellRef, ...] = ()  # those that give what the seat asks for
    holds: tuple[str, ...] = ()  # the qualifications, as the record names them, that the seat rests on


@dataclass(frozen=True)
class FilledSeat:
    criterion: str
    label: str
    need: int
    occupants: tuple[Occupant, ...]


@dataclass(frozen=True)
class TypeInfo:
    id: str
    iri: str
    label: str
    short_label: str
    definition: str
    standard: str
    rank: int | None  # 1 is the most capable; None where types are not ranks
    profiles: tuple[str, ...] = ()  # those on which one team's result for the type relies
    answers: tuple[Kind, ...] = ()  # the kinds of answer without which the team would not meet it
    attested: tuple[str, ...] = ()  # the unencoded rows without whose attestation the team would not meet it
    standard_label: str = ""


@dataclass(frozen=True)
class TypeResult:
    info: TypeInfo
    verdict: Verdict
    gaps: tuple[Gap, ...]
    seats: tuple[FilledSeat, ...]
    criteria_met: int  # of the required criteria
    criteria_required: int
    is_doubted: bool = False  # another reading of the record's doubts gives another verdict

    @property
    def type(self) -> str:
        return self.info.id

    @property
    def profiles(self) -> tuple[str, ...]:
        """Return the names of the profiles on which the result relies."""
        return self.info.profiles

    @property
    def attested(self) -> tuple[str, ...]:
        """Return the labels of the unencoded rows on whose attestation the verdict rests."""
        return self.info.attested

    @property
    def to_supply(self) -> tuple[str, ...]:
        """Return the omitted sections without which the type cannot be decided."""
        return tuple(
            sorted({section for gap in self.gaps if gap.severity == "required" for section in gap.omitted})
        )


@dataclass(frozen=True)
class DogClasses:
    """The types that a team meets on account of one dog."""

    name: str
    types: tuple[TypeInfo, ...]


@dataclass(frozen=True)
class CountedItem:
    """Equipment that a crew counts: shared stock that it draws, and what its members and dogs own."""

    label: str
    quantity: int
    cells: tuple[CellRef, ...] = ()
    answers: tuple[str, ...] = ()  # the IDs of the answers that gave some of it


@dataclass(frozen=True)
class Crew:
    members: tuple[str, ...]
    dogs: tuple[str, ...] = ()
    seats: tuple[FilledSeat, ...] = ()
    items: tuple[CountedItem, ...] = ()
    dog_cells: tuple[tuple[CellRef, ...], ...] = ()  # for each dog, those that give its disciplines


@dataclass(frozen=True)
class Fieldable:
    """The crews of one type that can surely be picked from a record, with nobody in two."""

    info: TypeInfo
    crews: tuple[Crew, ...]
    proven: bool  # there can be no more
    limited_by: tuple[str, ...] = ()  # the labels of the criteria that stop one more crew

    @property
    def type(self) -> str:
        return self.info.id

    @property
    def count(self) -> int:
        return len(self.crews)


@dataclass(frozen=True)
class BestCrew:
    """Of a unit that cannot field a type, the crew that comes nearest."""

    crew: Crew
    result: TypeResult
    is_at_best: bool = False  # it is short even with every doubt and local name taken in its favour


@dataclass(frozen=True)
class Tally:
    """How much of some spreadsheets was read for sure."""

    members: int
    dogs: int
    qualifications: int  # different ones
    items: int  # different kinds


@dataclass(frozen=True)
class Assessment:
    id: str
    name: str
    organization: str | None
    as_of: date
    claims: tuple[str, ...]
    asked: tuple[str, ...]  # the types asked about, or else those claimed
    met: tuple[TypeInfo, ...]
    results: tuple[TypeResult, ...]
    next: tuple[TypeResult, ...]  # beside the claims, the step up in each claimed definition
    ladder: tuple[TypeResult, ...]  # on request, every rank of each definition reported on
    dogs: tuple[DogClasses, ...]
    unknown_names: tuple[UnknownName, ...]
    reading: tuple[str, ...]
    notices: tuple[str, ...]
    uncredited_names: tuple[UncreditedName, ...] = ()
    answers: tuple[Answer, ...] = ()
    rests_on: tuple[tuple[str, tuple[str, ...]], ...] = ()  # types, each with the IDs of its answers
    can_field: tuple[Fieldable, ...] = ()
    reachable: tuple[TypeInfo, ...] = ()
    questions: tuple[Question, ...] = ()
    best_crews: tuple[BestCrew, ...] = ()
    columns: tuple[ColumnReading, ...] = ()
    from_sheets: bool = False  # whether its record is transcribed from spreadsheets
    tally: Tally | None = None
    notes: tuple[Notice, ...] = ()  # the notices again, each with its kind and subject
    confirmed: bool = True  # otherwise every result is provisional
    to_confirm: tuple[Question, ...] = ()
    verdicts: tuple[tuple[str, Verdict], ...] = ()  # the unit's, by the ID of each type reported on
    own_kinds: tuple[str, ...] | None = None  # the definitions to lead with; None if no crews were sought
    lost_seats: tuple[Lapse, ...] = ()  # the lapses that keep members from a seat in those kinds of team

    def verdict_of(self, type_id: str) -> Verdict:
        """Return the unit's verdict on a type that is reported on. One crew is enough to meet it."""
        if type_id in self.meets or any(fieldable.type == type_id for fieldable in self.can_field):
            return "meets"
        return ({result.type: result.verdict for result in self.every_result} | dict(self.verdicts))[type_id]

    @property
    def meets(self) -> tuple[str, ...]:
        """Return the ID of every type met."""
        return tuple(sorted(info.id for info in self.met))

    def reports_on(self, type_id: str) -> bool:
        types = (
            *self.meets,
            *(found.type for found in self.can_field),
            *(result.type for result in self.every_result),
        )
        return type_id in types or type_id in dict(self.verdicts)

    def is_own(self, info: TypeInfo) -> bool:
        """Return whether a type is of a kind of team that the unit fields, as far as that is known."""
        return not self.own_kinds or info.definition in self.own_kinds

    @property
    def own_crews(self) -> tuple[Fieldable, ...]:
        return tuple(fieldable for fieldable in self.can_field if self.is_own(fieldable.info))

    @property
    def differs_as_a_unit(self) -> bool:
        """Return whether the unit can field more than the one team that it is."""
        return any(fieldable.count > 1 or fieldable.type not in self.meets for fieldable in self.own_crews)

    @property
    def every_result(self) -> tuple[TypeResult, ...]:
        return (*self.results, *self.next, *self.ladder)

    @property
    def within_reach(self) -> tuple[str, ...]:
        """Return the IDs of the types gained if every proposal were accepted and every fact confirmed."""
        return tuple(info.id for info in self.reachable)

    @property
    def ok(self) -> bool:
        """Return whether every asked or claimed type is met."""
        return set(self.asked) <= set(self.meets)
