"""The team record. Names are kept as they were typed; preparing resolves them."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import date
from typing import Annotated, Literal, TypeVar, get_args

from pydantic import AwareDatetime, BeforeValidator, Field, ValidationInfo, WithJsonSchema, field_validator

from sargraph.cache import fingerprint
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
    name_key,
    named_by,
)
from sargraph.documents.validation import FieldError, nearest
from sargraph.errors import Place

MAX_QUANTITY = 10_000
MAX_ENTRIES = 5_000  # in any one list

Status = Literal["active", "expired", "suspended", "revoked", "pending", "trainee"]

_Entry = TypeVar("_Entry")
_List = Annotated[tuple[_Entry, ...], Field(max_length=MAX_ENTRIES)]
_Names = Annotated[_List[Name], ONE_OR_MORE]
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


Holdings = Annotated[_List[Annotated[Holding, named_by("name")]], ONE_OR_MORE]
Lots = Annotated[_List[Annotated[Lot, named_by("item")]], ONE_OR_MORE]


class Member(Part):
    """A person on the team."""

    name: ProperName
    leader: Annotated[YesOrNo, blank_as(False)] = False
    field_hours: _Hours | None = Field(default=None, description="How long their pack sustains them.")
    qualifications: Annotated[Holdings, blank_as(())] = ()
    equipment: Lots | None = None


class Dog(Part):
    """A search dog on the team."""

    name: ProperName
    handler: ProperName | None = Field(default=None, description="The name of one of the members.")
    disciplines: Annotated[_Names, blank_as(())] = ()
    scent_discriminating: YesOrNo | None = None
    equipment: Lots | None = None


def _names_by_key(named: Iterable[Member | Dog], noun: str) -> dict[str, str]:
    names: dict[str, str] = {}
    for index, each in enumerate(named):
        if (key := name_key(each.name)) in names:
            suggestion = "Merge the two entries or, if they are not the same, tell their names apart."
            cause = f'duplicate {noun}: "{each.name}" is listed twice'
            raise FieldError(cause, index, "name", suggestion=suggestion)
        names[key] = each.name
    return names


def _with_handler_among(members: dict[str, str], dog: Dog, index: int) -> Dog:
    """The dog, with its handler's name spelled as the member's is."""
    if dog.handler is None:
        return dog
    if name := members.get(name_key(dog.handler)):
        return dog if name == dog.handler else dog.model_copy(update={"handler": name})
    suggestion = nearest(dog.handler, members.values()) or "List the handler under members."
    cause = f'the handler "{dog.handler}" of the dog "{dog.name}" is not a member'
    raise FieldError(cause, index, "handler", suggestion=suggestion)


class TeamRecord(Part):
    """One team. A section that is left out is unknown; an empty list states that there is nothing."""

    team: ProperName = Field(description="The team's name.")
    id: ProperName | None = Field(default=None, description="Made from the name when absent.")
    organization: ProperName | None = None
    claims: Annotated[_Names, blank_as(())] = Field(
        default=(), description="The types that it says it meets."
    )
    capabilities: _Names | None = None
    requestor_provides: Annotated[_Names, blank_as(())] = Field(
        default=(), description="Positions that are left to the requestor to fill."
    )
    equipment: Lots | None = Field(default=None, description="The team's shared stock.")
    members: Annotated[_List[Member], blank_as(())] = ()
    dogs: Annotated[_List[Dog], blank_as(())] = ()
    submitted: AwareDatetime | None = Field(default=None, description="When a registry received it.")
    earlier_revisions: tuple["TeamRecord", ...] = Field(
        default=(), description="A registry's history of the team, oldest first. Never judged."
    )

    @field_validator("members")
    @classmethod
    def _members_differ(cls, members: tuple[Member, ...]) -> tuple[Member, ...]:
        _names_by_key(members, "member")
        return members

    @field_validator("dogs")
    @classmethod
    def _dogs_differ_and_have_handlers(cls, dogs: tuple[Dog, ...], info: ValidationInfo) -> tuple[Dog, ...]:
        _names_by_key(dogs, "dog")
        if not dogs or "members" not in info.data:  # the members have a fault of their own
            return dogs
        members = _names_by_key(info.data["members"], "member")
        return tuple(_with_handler_among(members, dog, index) for index, dog in enumerate(dogs))

    @property
    def team_id(self) -> str:
        words = re.findall(r"[^\W_]+", self.team.lower())
        return self.id or "-".join(words) or f"team-{fingerprint([self.team.encode()])[:8]}"


@dataclass(frozen=True)
class SourcedRecord:
    """A record, where it came from, and what the reader has to say about it."""

    record: TeamRecord
    place: Place = field(default_factory=Place)
    reading: tuple[str, ...] = ()  # how the file was understood, such as the columns used; part of the report
    notices: tuple[str, ...] = ()  # things that the user should check
