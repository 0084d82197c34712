"""What a registry's export says of a revision that a unit submitted."""

from typing import Literal

from pydantic import AwareDatetime, Field

from sargraph.documents.fields import Part, ProperName

MAX_REASON_LENGTH = 2_000

ReviewState = Literal["pending", "accepted", "returned", "superseded", "withdrawn"]


class Review(Part):
    """Who submitted a revision, and what became of it."""

    state: ReviewState
    unit: ProperName = Field(description="The unit whose key submitted it.")
    decided: AwareDatetime | None = Field(default=None, description="When it was accepted or returned.")
    reason: str | None = Field(default=None, max_length=MAX_REASON_LENGTH, description="Why it was returned.")
