"""The files in a request, which are the parts of a form or the body itself, and the records in them."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Annotated, Any, Unpack

from fastapi import Depends, Request
from starlette.datastructures import FormData, UploadFile

from sargraph.api.options import ReadingOptions
from sargraph.api.settings import Settings
from sargraph.errors import BatchError, InputError
from sargraph.loading.formats import SUFFIX_BY_MEDIA_TYPE
from sargraph.records.doubts import Reply
from sargraph.records.model import SourcedRecord
from sargraph.records.replies import is_answers_file, read_replies
from sargraph.records.sources import RecordSource, Upload
from sargraph.web.parameters import AskedReading, AskedSettings
from sargraph.web.problems import HttpError
from sargraph.web.site import ThisSite
from sargraph.wording import listed

_ANSWERS = "answers"
_FILES = {"type": "array", "items": {"type": "string", "format": "binary"}}

# For a route's `openapi_extra`, since FastAPI cannot infer a body that comes in so many forms.
UPLOAD_BODY: dict[str, Any] = {
    "requestBody": {
        "required": True,
        "description": "Files in a form, or one document in any format that the command line reads.",
        "content": {
            "multipart/form-data": {
                "schema": {"type": "object", "properties": {"files": _FILES, _ANSWERS: _FILES["items"]}}
            },
            "application/json": {
                "schema": {"type": ["object", "array"]},
                "example": {"team": "Example Team"},
            },
            "application/yaml": {"schema": {"type": "string"}},
            "text/csv": {"schema": {"type": "string"}},
            "text/turtle": {"schema": {"type": "string"}},
        },
    }
}


def media_type_of(request: Request) -> str:
    return request.headers.get("content-type", "").partition(";")[0].strip().lower()


async def form_of(request: Request, site: ThisSite) -> FormData:
    return await request.form(max_fields=site.limits.form_parts, max_part_size=site.limits.request_bytes)


async def files_in(form: FormData) -> list[Upload]:
    parts = [(name, part) for name, part in form.multi_items() if isinstance(part, UploadFile)]
    return [
        Upload(part.filename, await part.read(), name == _ANSWERS) for name, part in parts if part.filename
    ]


async def _uploads(request: Request, site: ThisSite) -> list[Upload]:
    media_type = media_type_of(request)
    if media_type == "multipart/form-data":
        form = await form_of(request, site)
        if not (files := await files_in(form)):
            raise HttpError(422, "the form has no file")
        for name, part in form.multi_items():
            if isinstance(part, str) and part and name == _ANSWERS:
                files.append(Upload("answers.yaml", part.encode(), is_answers=True))
            elif isinstance(part, str) and part:
                raise HttpError(422, f'the form\'s "{name}" is not a file', "Give parameters in the address.")
        return files
    if media_type not in SUFFIX_BY_MEDIA_TYPE:
        accepted = listed(["multipart/form-data", *SUFFIX_BY_MEDIA_TYPE], "or")
        raise HttpError(415, "the Content-Type is not one that can be read", f"Use {accepted}.")
    return [Upload(f"upload{SUFFIX_BY_MEDIA_TYPE[media_type]}", await request.body())]


Uploads = Annotated[list[Upload], Depends(_uploads)]


@dataclass(frozen=True)
class Sent:
    files: list[RecordSource]
    settings: Settings

    def records(self) -> Iterator[SourcedRecord | InputError]:
        return self.settings.records(self.files)


def sent(uploads: list[Upload], settings: Settings, **options: Unpack[ReadingOptions]) -> Sent:
    """Return the files, with the answers among them, known by their content, moved into the settings."""
    files: list[RecordSource] = []
    replies: dict[str, Reply] = {}
    for upload in uploads:
        if upload.is_answers or is_answers_file(upload):
            replies |= read_replies(upload)
        else:
            files.append(upload)
    options["answers"] = {"answers": replies}
    return Sent(files, settings.reading_with(**options))


def unless_all_bad(records: Iterable[SourcedRecord | InputError]) -> list[SourcedRecord | InputError]:
    """Return the records, or if none can be read raise every cause, as the command line does."""
    everything = list(records)
    errors = [record for record in everything if isinstance(record, InputError)]
    if errors and len(errors) == len(everything):
        raise BatchError(errors)
    return everything


def _to_judge(uploads: Uploads, settings: AskedSettings, options: AskedReading) -> Sent:
    return sent(uploads, settings, **options)


def _to_store(uploads: Uploads, site: ThisSite, options: AskedReading) -> Sent:
    return sent(uploads, site.asked(), **options)


SentToJudge = Annotated[Sent, Depends(_to_judge)]
SentToStore = Annotated[Sent, Depends(_to_store)]
