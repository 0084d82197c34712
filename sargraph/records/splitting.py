"""Cuts sources into pieces, lazily and cheaply, so that a batch can be streamed or shared among processes."""

import sys
from collections.abc import Callable, Iterable, Iterator, Mapping
from io import BytesIO
from os import PathLike
from pathlib import Path
from typing import BinaryIO, TypeVar

from sargraph.documents.json_reader import json_entries
from sargraph.documents.limits import MAX_BYTES, too_large
from sargraph.documents.loading import unicode_lines
from sargraph.documents.text import declared_encoding, read_bytes, reading, within_limit
from sargraph.documents.yaml_splitting import yaml_parts
from sargraph.errors import InputError, Place
from sargraph.records.accepting import no_record
from sargraph.records.folders import list_folder
from sargraph.records.formats import (
    KNOWN_FORMATS,
    Format,
    format_by_content,
    format_by_name,
    is_json_ld,
    is_json_line,
    require_readable_name,
)
from sargraph.records.pieces import (
    Data,
    JsonTexts,
    Piece,
    Refused,
    Spreadsheets,
    TeamGraphs,
    WithNotice,
    YamlTexts,
)
from sargraph.records.sources import RecordSource, Upload

RECORDS_PER_PIECE = 32

_STANDARD_INPUT = "standard input"
_Entry = TypeVar("_Entry")


def split_sources(sources: Iterable[RecordSource]) -> Iterator[Piece]:
    """The pieces in the order given, except that all the spreadsheets stand where the first does."""
    pending = iter(sources)
    for source in pending:
        if not _is_spreadsheet(source):
            yield from _guarded(_split(source))
            continue
        rest = [source, *pending]
        yield from _spreadsheets(filter(_is_spreadsheet, rest))
        yield from split_sources(each for each in rest if not _is_spreadsheet(each))


def _guarded(pieces: Iterator[Piece]) -> Iterator[Piece]:
    try:
        yield from pieces
    except InputError as error:
        yield Refused(error)


def _is_spreadsheet(source: RecordSource) -> bool:
    if isinstance(source, str | PathLike):
        return format_by_name(str(Path(source))) == "spreadsheet"
    return isinstance(source, Upload) and format_by_name(source.name) == "spreadsheet"


def _spreadsheets(sources: Iterable[RecordSource]) -> Iterator[Piece]:
    files = []
    for source in sources:
        try:
            if isinstance(source, Upload):
                files.append(Upload(source.name, within_limit(source.content, source.name)))
            elif isinstance(source, str | PathLike):
                files.append(Upload(str(Path(source)), read_bytes(Path(source))))
        except InputError as error:
            yield Refused(error)
    if files:
        yield Spreadsheets(tuple(files))


def _split(source: RecordSource) -> Iterator[Piece]:
    if isinstance(source, Upload):
        yield from _file(BytesIO(source.content), source.name)
    elif isinstance(source, str | PathLike):
        yield from _path(Path(source))
    elif (rdflib := sys.modules.get("rdflib")) and isinstance(source, rdflib.Graph):
        from sargraph.records.rdf.parsing import rdflib_triples
        from sargraph.records.rdf.teams import teams_in

        yield from _batched(TeamGraphs, None, teams_in(rdflib_triples(source), None))
    else:
        yield Data(dict(source) if isinstance(source, Mapping) else source)


def _path(path: Path) -> Iterator[Piece]:
    if str(path) == "-":
        with reading(_STANDARD_INPUT):
            yield from _file(sys.stdin.buffer, _STANDARD_INPUT)
        return
    with reading(str(path)):
        if path.is_dir():
            yield from _folder(path)
        else:
            with path.open("rb") as stream:
                yield from _file(stream, str(path))


def _folder(path: Path) -> Iterator[Piece]:
    listing = list_folder(path)
    notice = listing.notice
    if not listing.files:
        raise InputError("this folder holds no team records", Place(str(path)), notice or KNOWN_FORMATS)
    for paths in listing.paths_by_folder():
        for piece in split_sources(paths):
            if notice and not isinstance(piece, Refused):
                piece, notice = WithNotice(piece, notice), None
            yield piece


def _file(stream: BinaryIO, name: str) -> Iterator[Piece]:
    require_readable_name(name)
    named, start = format_by_name(name), stream.readline(MAX_BYTES + 1)
    is_lines = named == "jsonl" or (named is None and is_json_line(start))
    if is_lines and declared_encoding(start) in (None, "utf-8-sig"):
        yield from _batched(JsonTexts, name, _lines(start, stream, name))
    else:
        content = within_limit(start + stream.read(MAX_BYTES + 1 - len(start)), name)
        yield from _content(content, name, named or format_by_content(content, name))


def _lines(line: bytes, stream: BinaryIO, name: str) -> Iterator[tuple[bytes, int] | InputError]:
    number = 1
    while line:
        if len(line) > MAX_BYTES:
            yield too_large(Place(name, number))
            return
        if line.strip(b"\xef\xbb\xbf \t\r\n"):
            yield line, number
        line, number = stream.readline(MAX_BYTES + 1), number + 1


def _content(content: bytes, name: str, found: Format) -> Iterator[Piece]:
    if found == "spreadsheet":
        return iter([Spreadsheets((Upload(name, content),))])
    text = unicode_lines(content, name)
    if found == "yaml":
        return _batched(YamlTexts, name, yaml_parts(text))
    if found == "jsonl" or (found == "json" and not is_json_ld(text)):
        return _batched(JsonTexts, name, json_entries(text, name))
    from sargraph.records.rdf.parsing import parsed_triples
    from sargraph.records.rdf.teams import teams_in

    triples = parsed_triples(text, "jsonld" if found == "json" else found, name)
    return _batched(TeamGraphs, name, teams_in(triples, name))


def _batched(
    piece: Callable[[str | None, tuple[_Entry, ...]], Piece],
    name: str | None,
    entries: Iterable[_Entry | InputError],
) -> Iterator[Piece]:
    batch: list[_Entry] = []
    entry: _Entry | InputError | None = None
    for entry in entries:
        if not isinstance(entry, InputError):
            batch.append(entry)
        if batch and (len(batch) == RECORDS_PER_PIECE or isinstance(entry, InputError)):
            yield piece(name, tuple(batch))
            batch = []
        if isinstance(entry, InputError):
            yield Refused(entry)
    if batch:
        yield piece(name, tuple(batch))
    if entry is None:
        yield Refused(no_record(Place(name)))
