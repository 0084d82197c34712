"""The team record. Names are kept as they were typed; preparing resolves them."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import date
from typing import Annotated, Literal, TypeAlias

from pydantic import AwareDatetime, Field, ValidationInfo, field_validator, model_validator

from sargraph.cache import fingerprint
from sargraph.documents.fields import (
    ONE_OR_MORE,
    Part,
    ProperName,
    blank_as,
    name_key,
    parts_joined,
    unless_blank,
)
from sargraph.documents.validation import FieldError
from sargraph.errors import Place
from sargraph.records.cells import Source
from sargraph.records.coordinates import Coordinates
from sargraph.records.dispatch import Dispatch
from sargraph.records.doubts import Answer, ColumnReading, Question, Withheld
from sargraph.records.parts import (
    MAX_ENTRIES,
    MAX_QUANTITY,
    Absence,
    Dog,
    Entries,
    Holding,
    Lot,
    Lots,
    Measures,
    Member,
    Names,
    Status,
    counts_on,
    end_of_absence,
)
from sargraph.records.review import Review
from sargraph.records.same_as import SameAs
from sargraph.records.tables import TableView
from sargraph.wording import nearest

__all__ = [
    "MAX_ENTRIES",
    "MAX_QUANTITY",
    "Dog",
    "Holding",
    "Lot",
    "Member",
    "Owner",
    "Section",
    "SourcedRecord",
    "Status",
    "TeamRecord",
    "Transcription",
]

Section = Literal["capabilities", "equipment", "field_hours"]


def _names_by_key(named: Iterable[Member | Dog], noun: str) -> dict[str, str]:
    names: dict[str, str] = {}
    for index, part in enumerate(named):
        if (key := name_key(part.name)) in names:
            suggestion = "Merge the two entries or, if they are not the same, tell their names apart."
            cause = f'duplicate {noun}: "{part.name}" is listed twice'
            raise FieldError(cause, index, "name", suggestion=suggestion)
        names[key] = part.name
    return names


def _with_handler_among(members: dict[str, str], dog: Dog, index: int) -> Dog:
    """Return the dog, with its handler's name spelled as the member's is."""
    if dog.handler is None:
        return dog
    if name := members.get(name_key(dog.handler)):
        return dog if name == dog.handler else dog.model_copy(update={"handler": name})
    suggestion = nearest(dog.handler, members.values()) or "List the handler under members."
    cause = f'the handler "{dog.handler}" of the dog "{dog.name}" is not a member'
    raise FieldError(cause, index, "handler", suggestion=suggestion)


class Transcription(Part):
    """That a record was read from spreadsheets, which list what their keeper tracks and not all there is."""

    ranks: Names = Field(default=(), description="The names, as typed, that stood in a column of positions.")
    out_of_use: Lots = Field(default=(), description="Shared stock that is listed, but as not counting.")
    one_of_several: bool = Field(default=False, description="Other teams were in the same spreadsheets.")
    own_layout: bool = Field(default=False, description="Some table was not laid out as the template is.")


class TeamRecord(Part):
    """One team. A section that is left out is unknown; an empty list states that there is nothing."""

    team: ProperName = Field(description="The team's name.")
    id: ProperName | None = Field(default=None, description="Made from the name when absent.")
    organization: ProperName | None = None
    claims: Annotated[Names, blank_as(())] = Field(default=(), description="The types that it says it meets.")
    capabilities: Names | None = None
    requestor_provides: Annotated[Names, blank_as(())] = Field(
        default=(), description="Positions that are left to the requestor to fill."
    )
    equipment: Lots | None = Field(default=None, description="The team's shared stock.")
    members: Annotated[Entries[Member], blank_as(())] = ()
    dogs: Annotated[Entries[Dog], blank_as(())] = ()
    attests: Annotated[Names, blank_as(())] = Field(
        default=(), description="Rows of a type that are not encoded, and that the unit has checked."
    )
    contact: Annotated[ProperName, parts_joined()] | None = Field(
        default=None, description="Whom to call, and how. Personal data."
    )
    home_base: ProperName | None = None
    coordinates: Coordinates | None = Field(default=None, description="Those of the home base.")
    measures: Measures = ()
    unavailable: Annotated[Entries[Absence], blank_as(())] = ()
    incomplete: Annotated[tuple[Section, ...], ONE_OR_MORE, blank_as(())] = Field(
        default=(), description="Sections that list only a part of what there is."
    )
    lacks: Annotated[Names, blank_as(())] = Field(
        default=(), description="Capabilities and items that the unit says it does not have."
    )
    doubts: Annotated[tuple[Question, ...], blank_as(())] = ()
    withheld: Annotated[tuple[Withheld, ...], blank_as(())] = ()
    answers: Annotated[tuple[Answer, ...], blank_as(())] = ()
    to_confirm: Annotated[tuple[Question, ...], blank_as(())] = Field(
        default=(), description="What was read from spreadsheets as proposed, and is not yet confirmed."
    )
    transcribed: Transcription | None = None
    provenance: Annotated[tuple[Source, ...], blank_as(())] = Field(
        default=(), description="The cells that the facts were read from."
    )
    same_as: Annotated[tuple[SameAs, ...], blank_as(())] = ()
    submitted: AwareDatetime | None = Field(default=None, description="When a registry received it.")
    earlier_revisions: tuple["TeamRecord", ...] = Field(
        default=(), description="A registry's history of the team, oldest first. Never judged."
    )
    review: Review | None = Field(default=None, description="In a registry's export, if a unit submitted it.")
    later_submissions: tuple["TeamRecord", ...] = Field(
        default=(), description="What the unit has sent a registry since, not accepted. Never judged."
    )
    dispatches: tuple[Dispatch, ...] = Field(
        default=(), description="A registry's dispatches of this team, each with this team's crews alone."
    )

    @model_validator(mode="before")
    @classmethod
    def _blank_is_not_known(cls, written: object) -> object:
        return unless_blank(unless_blank(written, "members"), "unavailable")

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
    def owners(self) -> list["Owner"]:
        """Return the team, its members and its dogs, each of which may have equipment and measures."""
        return [self, *self.members, *self.dogs]

    @property
    def names(self) -> list[str]:
        """Return the names of the members, and then of the dogs."""
        return [*(member.name for member in self.members), *(dog.name for dog in self.dogs)]

    def on(self, day: date) -> "TeamRecord":
        """Return the record without the dogs and equipment that do not count on a day."""
        parts: list[Lot | Dog] = [
            *self.dogs,
            *(lot for owner in self.owners for lot in owner.equipment or ()),
        ]
        if all(counts_on(day, part) for part in parts):
            return self

        def kept(owner: Owner) -> dict[str, object]:
            lots = owner.equipment
            return {"equipment": lots and tuple(lot for lot in lots if counts_on(day, lot))}

        members = tuple(member.model_copy(update=kept(member)) for member in self.members)
        dogs = tuple(dog.model_copy(update=kept(dog)) for dog in self.dogs if counts_on(day, dog))
        return self.model_copy(update={**kept(self), "members": members, "dogs": dogs})

    @property
    def is_transcribed(self) -> bool:
        """Return whether the record was read from spreadsheets, now or before it was converted or stored."""
        return self.transcribed is not None

    @property
    def unconfirmed(self) -> tuple[Question, ...]:
        """Return the open questions on how its files were read. Any of them makes a result provisional."""
        return tuple({question.id: question for question in (*self.to_confirm, *self.doubts)}.values())

    def away_until(self, first: date, last: date) -> date | None:
        return end_of_absence(((absence.first, absence.until) for absence in self.unavailable), first, last)

    @property
    def team_id(self) -> str:
        words = re.findall(r"[^\W_]+", self.team.lower())
        return self.id or "-".join(words) or f"team-{fingerprint([self.team.encode()])[:8]}"


Owner: TypeAlias = TeamRecord | Member | Dog


@dataclass(frozen=True)
class SourcedRecord:
    """A record, where it came from, and what the reader has to say about it."""

    record: TeamRecord
    place: Place = field(default_factory=Place)
    reading: tuple[str, ...] = ()  # how the file was understood, such as the columns used; part of the report
    notices: tuple[str, ...] = ()  # things that the user should check
    named_after_file: bool = False
    columns: tuple[ColumnReading, ...] = ()
    tables: tuple[TableView, ...] = field(default=(), repr=False)  # only while the files are at hand
    same_as: tuple[SameAs, ...] = ()  # kept apart, so that every way of writing a team gives the same record

    @property
    def transcribed(self) -> Transcription:
        """Return what the record keeps of its spreadsheets, which is nothing if it had none."""
        return self.record.transcribed or Transcription.model_construct()

    @property
    def linked(self) -> TeamRecord:
        """Return the record with the IRIs of its graph, for writing as RDF and for storing."""
        return self.record.model_copy(update={"same_as": self.same_as}) if self.same_as else self.record
