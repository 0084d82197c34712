"""The mission record, as a user writes it."""

from typing import Annotated

from pydantic import Field

from sargraph.documents.fields import (
    ONE_OR_MORE,
    Name,
    Part,
    ProperName,
    YesOrNo,
    blank_as,
    name_key,
    named_by,
)

MAX_ENTRIES = 1_000  # in any one list

# What people write in a form's box when there is nobody to name.
_NOBODY = {"-", "?", "n/a", "nobody", "none", "open", "tba", "tbd", "unassigned", "unfilled", "vacant"}
_LIMITED = Field(max_length=MAX_ENTRIES)


class Resource(Part):
    name: ProperName
    air: Annotated[YesOrNo, blank_as(False)] = False
    critical: Annotated[YesOrNo, blank_as(False)] = False


class Appointment(Part):
    role: Name
    name: ProperName | None = None
    type: ProperName | None = None  # the person's own, as a commander

    @property
    def person(self) -> str | None:
        """What tells one person from another, or None if nobody is named."""
        key = name_key(self.name or "")
        return key if key and key not in _NOBODY else None


class MissionRecord(Part):
    mission: ProperName
    type: ProperName | None = None
    factors: Annotated[tuple[Name, ...], _LIMITED, ONE_OR_MORE, blank_as(())] = ()
    resources: Annotated[tuple[Annotated[Resource, named_by("name")], ...], _LIMITED, blank_as(())] = ()
    staff: Annotated[tuple[Appointment, ...], _LIMITED, blank_as(())] = ()
