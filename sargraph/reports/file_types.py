"""The kinds of file that sargraph writes. The command line and the server both go by this table."""

from typing import NamedTuple

from sargraph.records.formats import RECORD_FORMATS


class FileType(NamedTuple):
    suffixes: tuple[str, ...]  # the usual one first
    formats: tuple[str, ...]  # the names of the formats that it may hold, the likeliest first
    media_type: str


# A format is written under the first type that has it, and a suffix promises what the last one says.
FILE_TYPES = (
    *(FileType(known.suffixes, (name,), known.media_types[0]) for name, known in RECORD_FORMATS.items()),
    FileType((".html", ".htm"), ("html",), "text/html"),
    FileType((".xlsx",), ("xlsx",), "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    FileType((".csv",), ("csv",), "text/csv"),
    FileType((".tsv",), ("tsv", "sssom"), "text/tab-separated-values"),
    FileType((".ics",), ("ics",), "text/calendar"),
    FileType((".md", ".markdown"), ("markdown", "md"), "text/markdown"),
    FileType((".srj",), ("json",), "application/json"),
    FileType((".ttl", ".n3"), ("turtle", "shacl"), "text/turtle"),
    FileType((".xml",), ("xml", "rdfxml"), "application/xml"),
    FileType((".srx",), ("xml",), "application/sparql-results+xml"),
    FileType((".sqlite", ".sqlite3", ".db"), ("sqlite",), "application/vnd.sqlite3"),
)
_PLAIN_TEXT = FileType((".txt",), ("text",), "text/plain")  # which promises nothing, and so suits any format


def file_type(format_name: str) -> FileType:
    return next((found for found in FILE_TYPES if format_name in found.formats), _PLAIN_TEXT)
