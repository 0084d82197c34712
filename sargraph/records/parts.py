"""The parts of a team record: people, dogs, and what they hold and carry. Names stay as they were typed."""

import re
from collections.abc import Callable, Iterable
from datetime import date, timedelta
from typing import Annotated, Literal, TypeVar, get_args

from pydantic import (
    BeforeValidator,
    Field,
    GetPydanticSchema,
    PlainSerializer,
    ValidationInfo,
    WithJsonSchema,
    WrapValidator,
    field_validator,
    model_validator,
)

from sargraph import vocabulary as v
from sargraph.documents.fields import (
    NUMBER,
    ONE_OR_MORE,
    WHOLE,
    Day,
    Name,
    Part,
    ProperName,
    YesOrNo,
    blank_as,
    in_usual_cases,
    keyed,
    named_by,
    unless_blank,
)
from sargraph.documents.validation import FieldError

MAX_QUANTITY = 10_000
MAX_MEASURE = 1_000_000_000
MAX_ENTRIES = 5_000  # in any one list

Status = Literal["active", "expired", "suspended", "revoked", "pending", "trainee"]
NOT_YET_HELD: tuple[Status, ...] = ("pending", "trainee")

# The key under which a team, a member or a dog lists each kind of term.
KEY_OF_KIND = {
    v.QUALIFICATION: "qualifications",
    v.EQUIPMENT_KIND: "equipment",
    v.CAPABILITY: "capabilities",
    v.DISCIPLINE: "disciplines",
}

_Entry = TypeVar("_Entry")
Entries = Annotated[tuple[_Entry, ...], Field(max_length=MAX_ENTRIES)]
Names = Annotated[Entries[Name], ONE_OR_MORE]
_Count = Annotated[int, Field(ge=0, le=MAX_QUANTITY, strict=True), WHOLE]
_Hours = Annotated[float, Field(ge=0, le=MAX_QUANTITY, strict=True, allow_inf_nan=False), NUMBER]
_TypedStatus = Annotated[
    Status,
    BeforeValidator(lambda value: value.strip().lower() if isinstance(value, str) else value),
    WithJsonSchema({"enum": in_usual_cases(get_args(Status))}),
]


class Holding(Part):
    """A qualification that a member holds."""

    name: Name
    issued: Day | None = Field(default=None, description="The first day on which it counts.")
    expires: Day | None = Field(default=None, description="The last day on which it counts.")
    status: Annotated[_TypedStatus, blank_as("active")] = "active"

    @field_validator("expires")
    @classmethod
    def _not_before_issue(cls, expires: date | None, info: ValidationInfo) -> date | None:
        issued = info.data.get("issued")
        if issued and expires and expires < issued:
            raise FieldError(f"this expires on {expires}, before it was issued on {issued}")
        return expires


class Lot(Part):
    """Some number of like units of equipment."""

    item: Name
    quantity: Annotated[_Count, blank_as(1)] = 1
    sar_frequencies: _Count | None = Field(default=None, description="How many a radio can use.")
    expires: Day | None = Field(default=None, description="The last day on which it counts.")
    status: Annotated[_TypedStatus, blank_as("active")] = "active"


Holdings = Annotated[Entries[Annotated[Holding, named_by("name")]], ONE_OR_MORE]
Lots = Annotated[Entries[Annotated[Lot, named_by("item")]], ONE_OR_MORE]


_Number = Annotated[float, Field(ge=0, le=MAX_MEASURE, strict=True, allow_inf_nan=False), NUMBER]
_RANGE = re.compile(r"([0-9]{1,9}(?:\.[0-9]+)?)\.\.([0-9]{1,9}(?:\.[0-9]+)?)?")


def _number_or_range(written: object, as_number: Callable[[object], float]) -> float | str:
    if isinstance(written, str) and (ends := _RANGE.fullmatch(written)):
        if ends[2] and float(ends[2]) < float(ends[1]):
            raise FieldError(f'the range "{written}" ends before it starts')
        return written
    return as_number(written)


_NumberOrRange = Annotated[_Number, WrapValidator(_number_or_range), PlainSerializer(lambda value: value)]


class Measurement(Part):
    """The number that a team, member or dog gives for one measure, or a range such as "40.." or "0..30"."""

    key: Annotated[str, Field(pattern=r"^[A-Za-z0-9_]{1,100}$")]
    value: Annotated[float | str, GetPydanticSchema(lambda _, schema_of: schema_of(_NumberOrRange))]


Measures = Annotated[
    Entries[Measurement],
    keyed({"type": ["number", "string", "null"], "minimum": 0}),
    blank_as(()),
    Field(description="Numbers that a standard declares, by their keys."),
]


class Member(Part):
    """A person on the team."""

    name: ProperName
    leader: Annotated[YesOrNo, blank_as(False)] = False
    field_hours: _Hours | None = Field(default=None, description="How long their pack sustains them.")
    qualifications: Annotated[Holdings, blank_as(())] = ()
    equipment: Lots | None = None
    attests: Annotated[Names, blank_as(())] = Field(
        default=(), description="Rows of a position that are not encoded, and that the unit has checked."
    )
    away_until: Day | None = Field(
        default=None, description="Their last day away. Till then they fill no seat."
    )
    waives: Annotated[Names, blank_as(())] = Field(
        default=(), description="Training cards with which their authority fields them even once lapsed."
    )
    measures: Measures = ()

    @model_validator(mode="before")
    @classmethod
    def _field_hours_keep_their_key(cls, written: object) -> object:
        if isinstance(written, dict) and isinstance(measures := written.get("measures"), dict):
            if isinstance(hours := measures.get("field_hours"), str) and _RANGE.fullmatch(hours):
                return written  # the key itself holds only a number
            others = {key: value for key, value in measures.items() if key != "field_hours"}
            return {"field_hours": measures.get("field_hours"), **written, "measures": others}
        return written

    @property
    def start_days(self) -> set[date]:
        """Return the days on which they come back, or a holding of theirs starts to count."""
        back = [self.away_until + timedelta(days=1)] if self.away_until and self.away_until < date.max else []
        return {*back, *(holding.issued for holding in self.qualifications if holding.issued)}

    def is_away_on(self, day: date) -> bool:
        return self.away_until is not None and day <= self.away_until


class Dog(Part):
    """A search dog on the team."""

    name: ProperName
    handler: ProperName | None = Field(default=None, description="The name of one of the members.")
    disciplines: Annotated[Names, blank_as(())] = ()
    scent_discriminating: YesOrNo | None = None
    equipment: Lots | None = None
    expires: Day | None = Field(default=None, description="The last day on which it counts.")
    status: Annotated[_TypedStatus, blank_as("active")] = "active"
    measures: Measures = ()

    @model_validator(mode="before")
    @classmethod
    def _blank_is_not_known(cls, written: object) -> object:
        return unless_blank(written, "disciplines")


def entry_name(entry: Holding | Lot | str) -> str:
    """Return the name, as it was typed, of a qualification, an item, a capability or a discipline."""
    if isinstance(entry, str):
        return entry
    return entry.name if isinstance(entry, Holding) else entry.item


def counts_on(day: date, part: Lot | Dog) -> bool:
    return part.status == "active" and (part.expires is None or day <= part.expires)


def end_of_absence(absences: Iterable[tuple[date, date]], first: date, last: date) -> date | None:
    """Return the last day of the latest absence that touches these days, or of any that run on from it."""
    end = None
    for start, until in sorted(absences):
        if first <= until and (start <= last or (end and (start - end).days <= 1)):
            end = max(end or until, until)
    return end


class Absence(Part):
    """Days on which a team cannot be sent."""

    first: Day = Field(alias="from")
    until: Day = Field(description="The last of them.")

    @field_validator("until")
    @classmethod
    def _not_before_first(cls, until: date, info: ValidationInfo) -> date:
        if (first := info.data.get("first")) and until < first:
            raise FieldError(f"this ends on {until}, before it starts on {first}")
        return until
