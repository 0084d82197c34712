"""The roster that a form brings: uploaded files, or the records that an earlier page carried.

Checking stores nothing, so a report's page carries its records in a hidden field for the next step. It
carries the records and not the files, which may hold columns that must never be echoed.
"""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Annotated

from fastapi import Depends, Request
from pydantic import TypeAdapter, ValidationError
from starlette.datastructures import FormData

from sargraph.api.settings import Settings, day_for, types_for
from sargraph.assess.judging import Evaluator
from sargraph.catalogue import CriteriaSet
from sargraph.errors import InputError
from sargraph.records.doubts import Replies, Reply
from sargraph.records.model import SourcedRecord
from sargraph.records.replies import read_replies
from sargraph.records.sources import DateOrder, Upload
from sargraph.web.site import Site, ThisSite
from sargraph.web.uploads import Sent, files_in, form_of, sent, unless_all_bad

A_NEW_TEAM = "."  # as the value of `revises`, since no team can have this ID

_CARRIED = TypeAdapter(list[SourcedRecord])
_DATE_ORDERS: dict[str, DateOrder] = {"mdy": "mdy", "dmy": "dmy"}


@dataclass(frozen=True)
class RosterForm:
    site: Site
    fields: FormData
    files: list[Upload]

    def text(self, name: str) -> str:
        return "".join(self.texts(name)[:1])

    def texts(self, name: str) -> list[str]:
        return [text.strip() for text in self.fields.getlist(name) if isinstance(text, str) and text.strip()]

    @property
    def settings(self) -> Settings:
        as_of = day_for(self.text("as_of")) if self.text("as_of") else None
        return self.site.asked(as_of=as_of, require_evidence=bool(self.text("require_evidence")))

    @property
    def evaluator(self) -> Evaluator:
        return self.settings.evaluator

    @property
    def types(self) -> list[CriteriaSet]:
        return types_for(self.texts("type"), self.site.catalogue)

    @cached_property
    def sent(self) -> Sent:
        return sent(self.files, self.settings, date_order=_DATE_ORDERS.get(self.text("date_order")))

    @cached_property
    def earlier_replies(self) -> dict[str, Reply]:
        """Return the answers that the page has gathered."""
        text = self.text("replies")
        return read_replies(Upload("answers.yaml", text.encode())) if text else {}

    @property
    def replies(self) -> dict[str, Reply]:
        """Return the same, overruled by any answers file among the files."""
        return self.earlier_replies | dict(self.sent.settings.reading.answers)

    def records(self, replies: Replies | None = None) -> list[SourcedRecord | InputError]:
        """Return the records under these answers or the form's own, and raise `InputError` if all are bad."""
        settings = self.sent.settings.reading_with(
            answers={"answers": self.replies if replies is None else replies}
        )
        return unless_all_bad(settings.records(self.sent.files or [*self._carried_in()]))

    def _carried_in(self) -> list[SourcedRecord]:
        if not self.text("records"):
            raise InputError("no file was chosen", suggestion="Choose a roster, and try again.")
        try:
            return _CARRIED.validate_json(self.text("records"))
        except ValidationError:
            raise InputError("the page's records are damaged", suggestion="Upload the file again.") from None


def carried_records(records: Iterable[SourcedRecord | InputError]) -> str:
    readable = [replace(sourced, tables=()) for sourced in records if isinstance(sourced, SourcedRecord)]
    return _CARRIED.dump_json(readable, exclude_defaults=True, by_alias=True).decode()


async def _roster_form(request: Request, site: ThisSite) -> RosterForm:
    fields = await form_of(request, site)
    return RosterForm(site, fields, await files_in(fields))


Roster = Annotated[RosterForm, Depends(_roster_form)]
