"""What one row says, with the cells that say it. Nothing else of a sheet can reach a record."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date

from sargraph.documents.fields import MAX_NAME_LENGTH
from sargraph.errors import InputError
from sargraph.records.model import Lot, Status
from sargraph.sheets.mapping import Column, Role, Row
from sargraph.sheets.notes import NO_DOUBTS, Doubts

WITHDRAWN = ("revoked", "suspended")


def checked_name(text: str, row: Row, column: Column | Role | None = None) -> str:
    if len(text) > MAX_NAME_LENGTH:
        raise InputError(f"a name cannot be longer than {MAX_NAME_LENGTH} characters", row.place(column))
    return " ".join(text.split())


@dataclass(frozen=True)
class Who:
    name: str
    identifier: str = ""
    marks: dict[str, str] = field(default_factory=dict)  # private values, which are only ever compared


@dataclass(eq=False, slots=True)
class Claim:
    """All that a row says about one qualification."""

    name: str
    row: Row
    columns: Sequence[Column]
    held: bool = True
    status: Status = "active"
    issued: date | None = None
    expires: date | None = None
    written: date | None = None  # when the row was, if it says
    is_rank: bool = False
    doubts: Doubts = NO_DOUBTS
    row_doubts: Doubts = NO_DOUBTS  # those that may mean that the row withdraws it

    @property
    def counts(self) -> bool:
        return self.held and self.status == "active"


@dataclass(eq=False)
class Stock:
    lot: Lot
    row: Row
    columns: Sequence[Column]
    doubts: Doubts = NO_DOUBTS
    is_out: bool = False
    is_repeat: bool = False  # another row stands for it


@dataclass(frozen=True)
class Listed:
    """A dog's discipline or a team's capability."""

    name: str
    row: Row
    columns: Sequence[Column]
    doubts: Doubts = NO_DOUBTS
    expires: date | None = None


@dataclass(frozen=True)
class Amount:
    """The number that a row gives for a measure."""

    value: float
    row: Row
    column: Column


@dataclass(eq=False)
class DogFacts:
    name: str
    row: Row
    disciplines: list[Listed] | None = None  # None if no column speaks of them
    scent_discriminating: bool | None = None
    expires: date | None = None
    is_out: bool = False  # on this row
    is_barred: bool = False  # whatever other rows say
    doubts: Doubts = NO_DOUBTS
    amounts: list[Amount] = field(default_factory=list)


@dataclass(eq=False)
class MemberFacts:
    row: Row
    claims: list[Claim] = field(default_factory=list)
    is_absent: bool = False  # on this row
    is_barred: bool = False  # whatever other rows say
    is_explained: bool = False  # a notice has said why
    status: Status = "active"
    leads: bool = False
    last_day: date | None = None
    written: date | None = None
    doubts: Doubts = NO_DOUBTS
    amounts: list[Amount] = field(default_factory=list)


@dataclass(eq=False)
class TeamFacts:
    organization: str = ""
    id: str = ""
    claims: list[str] = field(default_factory=list)
    provided: list[str] = field(default_factory=list)
    stock: list[Stock] | None = None
    capabilities: list[Listed] | None = None
    lacks: list[str] = field(default_factory=list)
    amounts: list[Amount] = field(default_factory=list)


@dataclass(eq=False)
class RowFacts:
    row: Row
    who: Who  # the member, handler or owner
    team: TeamFacts = field(default_factory=TeamFacts)
    member: MemberFacts | None = None
    dogs: list[DogFacts] = field(default_factory=list)
    stock: list[Stock] | None = None  # of the member, the dog or the owner
