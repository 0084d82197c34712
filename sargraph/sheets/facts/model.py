"""What one row says. Nothing else of a sheet can reach a record."""

from dataclasses import dataclass, field
from datetime import date

from sargraph.documents.fields import MAX_NAME_LENGTH
from sargraph.errors import InputError, Place
from sargraph.records.model import Lot, Status
from sargraph.sheets.notes import Question
from sargraph.sheets.reading.table import Row

Questions = frozenset[Question]
NO_QUESTIONS: Questions = frozenset()


def checked_name(text: str, place: Place) -> str:
    if len(text) > MAX_NAME_LENGTH:
        raise InputError(f"a name cannot be longer than {MAX_NAME_LENGTH} characters", place)
    return " ".join(text.split())


@dataclass(frozen=True)
class Who:
    name: str
    identifier: str = ""
    marks: dict[str, str] = field(default_factory=dict)  # private values, only ever compared


@dataclass(eq=False)
class Claim:
    """All that a row says about one qualification."""

    name: str
    row: Row
    place: Place
    held: bool = True
    status: Status = "active"
    issued: date | None = None
    expires: date | None = None
    written: date | None = None  # when the row was, if it says
    is_rank: bool = False
    questions: Questions = NO_QUESTIONS
    row_questions: Questions = NO_QUESTIONS  # those that may mean that the row withdraws it


@dataclass(eq=False)
class Stock:
    lot: Lot
    row: Row
    questions: Questions = NO_QUESTIONS
    is_out: bool = False
    is_repeat: bool = False  # another row stands for it


@dataclass(frozen=True)
class Discipline:
    name: str
    expires: date | None = None
    questions: Questions = NO_QUESTIONS


@dataclass(eq=False)
class DogFacts:
    name: str
    disciplines: list[Discipline] | None = None  # None if no column speaks of them
    scent_discriminating: bool | None = None
    expires: date | None = None
    is_out: bool = False  # on this row
    is_barred: bool = False  # whatever other rows say
    questions: Questions = NO_QUESTIONS


@dataclass(eq=False)
class MemberFacts:
    claims: list[Claim] = field(default_factory=list)
    is_absent: bool = False  # on this row
    is_barred: bool = False  # whatever other rows say
    is_explained: bool = False  # a notice has said why
    status: Status = "active"
    leads: bool = False
    field_hours: float | None = None
    last_day: date | None = None
    written: date | None = None
    questions: Questions = NO_QUESTIONS


@dataclass(eq=False)
class TeamFacts:
    organization: str = ""
    id: str = ""
    claims: list[str] = field(default_factory=list)
    provided: list[str] = field(default_factory=list)
    stock: list[Stock] | None = None
    capabilities: dict[str, Questions] | None = None
    lacks: list[str] = field(default_factory=list)
