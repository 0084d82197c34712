"""The team record. Names are kept as they were typed; preparing resolves them."""

import re
from dataclasses import dataclass, field
from datetime import date
from typing import Annotated, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, StringConstraints

from sargraph.cache import fingerprint
from sargraph.errors import Place

MAX_QUANTITY = 10_000

Name = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=500)]
Status = Literal["active", "expired", "suspended", "revoked", "pending", "trainee"]


class _Part(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


class Holding(_Part):
    """A qualification that a member holds."""

    name: Name
    issued: date | None = None
    expires: date | None = None
    status: Status = "active"


class Lot(_Part):
    """Some number of like units of equipment."""

    item: Name
    quantity: int = Field(default=1, ge=0, le=MAX_QUANTITY, strict=True)
    sar_frequencies: int | None = Field(default=None, ge=0, le=MAX_QUANTITY, strict=True)


def _named_by(key: str) -> BeforeValidator:
    return BeforeValidator(lambda value: {key: value} if isinstance(value, str) else value)


Holdings = tuple[Annotated[Holding, _named_by("name")], ...]
Lots = tuple[Annotated[Lot, _named_by("item")], ...]


class Member(_Part):
    name: Name
    leader: bool = False
    field_hours: float | None = Field(default=None, ge=0, le=MAX_QUANTITY, strict=True)
    qualifications: Holdings = ()
    equipment: Lots | None = None


class Dog(_Part):
    name: Name
    handler: Name | None = None
    disciplines: tuple[Name, ...] = ()
    scent_discriminating: bool | None = None
    equipment: Lots | None = None


class TeamRecord(_Part):
    """One team. None marks a section that is left out; an empty tuple states that there is nothing."""

    team: Name
    id: Name | None = None
    organization: Name | None = None
    claims: tuple[Name, ...] = ()
    capabilities: tuple[Name, ...] | None = None
    requestor_provides: tuple[Name, ...] = ()
    equipment: Lots | None = None
    members: tuple[Member, ...] = ()
    dogs: tuple[Dog, ...] = ()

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
