"""The formats of records, and the suffixes that stand for them."""

from pathlib import PurePath
from typing import Literal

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


def format_by_name(name: str) -> Format | None:
    return _BY_SUFFIX.get(PurePath(name).suffix.lower())
