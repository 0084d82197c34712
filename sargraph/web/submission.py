"""The records that a request brings, with the settings under which they are read and judged."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated, Unpack

from fastapi import Depends

from sargraph.api.options import ReadingOptions
from sargraph.api.settings import Settings
from sargraph.errors import InputError
from sargraph.records.doubts import Reply
from sargraph.records.model import SourcedRecord
from sargraph.records.replies import is_answers_file, read_replies
from sargraph.records.sources import RecordSource, Upload
from sargraph.web.parameters import AskedReading, AskedSettings
from sargraph.web.site import ThisSite
from sargraph.web.uploads import Uploads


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


def _to_judge(uploads: Uploads, settings: AskedSettings, options: AskedReading) -> Sent:
    return sent(uploads, settings, **options)


def _to_store(uploads: Uploads, site: ThisSite, options: AskedReading) -> Sent:
    return sent(uploads, site.asked(), **options)


SentToJudge = Annotated[Sent, Depends(_to_judge)]
SentToStore = Annotated[Sent, Depends(_to_store)]
