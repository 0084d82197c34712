"""Opens what a user gives: files, folders, standard input, uploads, graphs and mappings."""

import sys
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from io import BytesIO
from os import PathLike
from pathlib import Path

from sargraph.documents.text import read_bytes, reading, within_limit
from sargraph.errors import CommandAdvice, InputError, Place
from sargraph.loading.batching import pieces_of_file, pieces_of_graph
from sargraph.loading.detecting import START_LENGTH, is_spreadsheet, may_be_spreadsheet
from sargraph.loading.folders import holds_answers, list_folder
from sargraph.loading.formats import KNOWN_FORMATS, format_by_name
from sargraph.loading.unread_records import Data, Piece, Refused, Spreadsheets, with_notice
from sargraph.records.sources import RecordSource, Upload

_STANDARD_INPUT = "standard input"


def split_sources(sources: Iterable[RecordSource], is_restoring: bool = False) -> Iterator[Piece]:
    """Return the pieces in the order given, except that all the spreadsheets stand where the first does.

    When a registry `is_restoring`, what a registry exported may be of any size.
    """
    given = list(sources)
    answers = [path for path in map(_as_path, given) if path and holds_answers(path)]
    rest = [source for source in given if _as_path(source) not in answers] if answers else given
    if answers and not rest:
        advice = CommandAdvice("Give the unit's files, and this one with --answers.")
        return iter([Refused(InputError("this holds answers, not a team", Place(str(answers[0])), advice))])
    return with_notice(_together(rest, is_restoring), skipped_answers=answers)


def _as_path(source: RecordSource) -> Path | None:
    return Path(source) if isinstance(source, str | PathLike) else None


def _together(sources: Iterable[RecordSource], is_restoring: bool) -> Iterator[Piece]:
    pending = iter(sources)
    for source in pending:
        if not _is_spreadsheet(source):
            yield from _split(source, is_restoring)
            continue
        sheets, others = [source], list[RecordSource]()
        for further in pending:
            (sheets if _is_spreadsheet(further) else others).append(further)
        yield from _spreadsheets(sheets)
        for further in others:
            yield from _split(further, is_restoring)


def _is_spreadsheet(source: RecordSource) -> bool:
    if isinstance(source, Upload):
        return may_be_spreadsheet(source.name) and is_spreadsheet(source.content, source.name)
    if not (path := _as_path(source)) or not may_be_spreadsheet(str(path)):
        return False
    with suppress(OSError):  # reading it reports the fault
        if path.is_file():  # a pipe can be read only once
            with path.open("rb") as file:
                return is_spreadsheet(file.read(START_LENGTH), str(path))
    return format_by_name(str(path)) == "spreadsheet"


def _spreadsheets(sources: Iterable[RecordSource]) -> Iterator[Piece]:
    files = []
    for source in sources:
        try:
            if isinstance(source, Upload):
                files.append(Upload(source.name, within_limit(source.content, source.name)))
            elif path := _as_path(source):
                files.append(Upload(str(path), read_bytes(path)))
        except InputError as error:
            yield Refused(error)
    if files:
        yield Spreadsheets(tuple(files))


def _split(source: RecordSource, is_restoring: bool) -> Iterator[Piece]:
    try:
        if isinstance(source, Upload):
            yield from pieces_of_file(BytesIO(source.content), source.name, is_restoring)
        elif path := _as_path(source):
            yield from _path(path, is_restoring)
        elif (rdflib := sys.modules.get("rdflib")) and isinstance(source, rdflib.Graph):
            yield from pieces_of_graph(source)
        else:
            yield Data(dict(source) if isinstance(source, Mapping) else source)
    except InputError as error:
        yield Refused(error)


def _path(path: Path, is_restoring: bool) -> Iterator[Piece]:
    if str(path) == "-":
        with reading(_STANDARD_INPUT):
            yield from pieces_of_file(sys.stdin.buffer, _STANDARD_INPUT, is_restoring)
        return
    with reading(str(path)):
        if path.is_dir():
            yield from _folder(path, is_restoring)
        else:
            with path.open("rb") as stream:
                yield from pieces_of_file(stream, str(path), is_restoring)


def _folder(path: Path, is_restoring: bool) -> Iterator[Piece]:
    listing = list_folder(path)
    if not listing.files:
        advice = listing.notice or KNOWN_FORMATS
        raise InputError("this folder holds no team records", Place(str(path)), advice)
    pieces = (
        piece
        for folder, names in listing.files.items()
        for piece in with_notice(
            _together(map(folder.joinpath, names), is_restoring), None, listing.answers_beside(folder)
        )
    )
    return with_notice(pieces, listing.notice)
