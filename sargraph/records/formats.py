"""Tells a file's format: from its name if that is plain, and otherwise from its content."""

import re
from pathlib import PurePath
from typing import Literal

from sargraph.documents import decode_text
from sargraph.errors import InputError, Place

RdfFormat = Literal["turtle", "trig", "ntriples", "nquads", "jsonld", "rdfxml"]
Format = Literal["yaml", "json", "jsonl", "spreadsheet"] | RdfFormat

_BY_SUFFIX: dict[str, Format] = {
    ".yaml": "yaml",
    ".yml": "yaml",
    ".json": "json",
    ".jsonl": "jsonl",
    ".ndjson": "jsonl",
    ".csv": "spreadsheet",
    ".tsv": "spreadsheet",
    ".xlsx": "spreadsheet",
    ".xlsm": "spreadsheet",
    ".xls": "spreadsheet",
    ".ods": "spreadsheet",
    ".ttl": "turtle",
    ".trig": "trig",
    ".nt": "ntriples",
    ".nq": "nquads",
    ".jsonld": "jsonld",
    ".rdf": "rdfxml",
    ".owl": "rdfxml",
    ".xml": "rdfxml",
}
_TELL_NOTHING = {"", ".txt"}
_WORKBOOK_STARTS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_COMMENTS = re.compile(r"(?:\s*+#.*+)*+\s*+")
_STARTS: dict[Format, str] = {
    "rdfxml": r"<\?xml|<!|<[\w:.-]+\s+[\w:]+\s*=",
    "turtle": r"@prefix|@base|(?i:prefix|base)\s.*<|<|_:",
    "json": r'[\[\s]*+\{\s*"',
    "yaml": r"[-\[{%]|[\"']?\w+[\"']?\s*:\s",
    "spreadsheet": r"(?s:.*?)[,;\t]",
}
_JSON_LD_KEYWORD = re.compile(r'"@(?:context|graph|id|type)"\s*:')

KNOWN_FORMATS = "Give a spreadsheet (.csv, .tsv, .xlsx, .xls, .ods), YAML, JSON, JSON Lines or RDF."


def format_by_name(name: str) -> Format | None:
    return _BY_SUFFIX.get(PurePath(name).suffix.lower())


def require_readable_name(name: str) -> None:
    if not format_by_name(name) and (suffix := PurePath(name).suffix.lower()) not in _TELL_NOTHING:
        raise InputError(f'records cannot be read from a "{suffix}" file', Place(name), KNOWN_FORMATS)


def format_by_content(content: bytes, name: str) -> Format:
    if content.startswith(_WORKBOOK_STARTS):
        return "spreadsheet"
    text = _COMMENTS.sub("", decode_text(content, name), count=1)
    return next((found for found, start in _STARTS.items() if re.match(start, text)), "yaml")


def is_json_ld(text: str) -> bool:
    return _JSON_LD_KEYWORD.search(text) is not None


def is_json_line(line: bytes) -> bool:
    """Whether a first line is a whole JSON record, so that what follows can be read a line at a time."""
    return re.fullmatch(rb'\{\s*".*\}\s*', line) is not None and not is_json_ld(line.decode("latin-1"))
