"""What a format of record has to do, and how YAML, JSON and JSON Lines do it."""

import json
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Sequence
from typing import Generic, TypeAlias, TypeVar

from sargraph.catalogue import Catalogue
from sargraph.documents import decode_text
from sargraph.documents.json_reader import json_document, json_entries
from sargraph.documents.yaml_splitting import yaml_parts
from sargraph.errors import InputError, Place
from sargraph.records import exports
from sargraph.records.accepting import no_record, record_in
from sargraph.records.model import SourcedRecord
from sargraph.records.writing import record_data, records_yaml

Reading: TypeAlias = Iterator[SourcedRecord | InputError]  # each record, or the error in its place
_Entry = TypeVar("_Entry")


class Codec(ABC, Generic[_Entry]):
    """Reads and writes one format, a record at a time, so that a bad record hides no other."""

    def __init__(self, format_name: str) -> None:
        self.format_name = format_name

    @abstractmethod
    def split(self, text: str, file: str) -> Iterable[_Entry | InputError]:
        """Return a file's entries. They are quick to find, and can be pickled to be read in any process."""

    @abstractmethod
    def read(self, entry: _Entry, file: str | None, catalogue: Catalogue, is_restoring: bool) -> Reading:
        """Yield the records in one entry."""

    @abstractmethod
    def write(self, sourced: SourcedRecord, catalogue: Catalogue) -> str:
        """Return one record's part of a file. Raises `InputError` if the format cannot hold it."""

    def join(self, parts: Sequence[str], catalogue: Catalogue) -> str:
        """Return the file that holds one or more parts."""
        return "".join(parts)


class Yaml(Codec[tuple[str, int]]):
    """An entry is the text of a record or of a list of them, with its first line."""

    def split(self, text: str, file: str) -> Iterable[tuple[str, int]]:
        return yaml_parts(text)

    def read(
        self, entry: tuple[str, int], file: str | None, catalogue: Catalogue, is_restoring: bool
    ) -> Reading:
        from sargraph.documents.yaml_reader import yaml_documents

        (text, line), found = entry, None
        more = len(text) if exports.is_from_a_registry(text.encode(errors="replace")) else 0
        for found in yaml_documents(text, file, line, split_lists=True, more_values=more):
            yield found if isinstance(found, InputError) else record_in(found, catalogue, is_restoring)
        if found is None:
            yield no_record(Place(file, line))

    def write(self, sourced: SourcedRecord, catalogue: Catalogue) -> str:
        return records_yaml([sourced.record])

    def join(self, parts: Sequence[str], catalogue: Catalogue) -> str:
        return "---\n".join(parts)


class JsonLines(Codec[tuple[str | bytes, int]]):
    """An entry is the text of a record, with its first line."""

    def split(self, text: str, file: str) -> Iterable[tuple[str, int] | InputError]:
        return exports.counted(json_entries(text, file), file)

    def read(
        self, entry: tuple[str | bytes, int], file: str | None, catalogue: Catalogue, is_restoring: bool
    ) -> Reading:
        content, line = entry
        try:
            text = content if isinstance(content, str) else decode_text(content, file)
            yield record_in(json_document(text, file, line), catalogue, is_restoring)
        except InputError as error:
            yield InputError(error.cause, Place(file, error.place.line or line), error.suggestion)

    def write(self, sourced: SourcedRecord, catalogue: Catalogue) -> str:
        return json.dumps(record_data(sourced.record), ensure_ascii=False) + "\n"


class Json(JsonLines):
    """It is read alike, but written indented, and as a list if there are several records."""

    def write(self, sourced: SourcedRecord, catalogue: Catalogue) -> str:
        return json.dumps(record_data(sourced.record), ensure_ascii=False, indent=2)

    def join(self, parts: Sequence[str], catalogue: Catalogue) -> str:
        return f"{parts[0]}\n" if len(parts) == 1 else "[\n" + ",\n".join(parts) + "\n]\n"
