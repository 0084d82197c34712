"""Cuts one file, or one graph, into pieces of a few records each."""

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, BinaryIO

from sargraph.documents.encodings import decoded
from sargraph.documents.limits import MAX_BYTES, too_large
from sargraph.documents.loading import with_line_feeds, without_code_fence
from sargraph.documents.text import within_limit
from sargraph.errors import InputError, Place
from sargraph.loading.detecting import format_of, is_json_lines, is_spreadsheet, require_readable_name
from sargraph.loading.unread_records import Entries, NoTeams, Piece, Refused, Spreadsheets, with_notice
from sargraph.records import exports
from sargraph.records.accepting import no_record
from sargraph.records.formats import codec_of
from sargraph.records.sources import Upload

if TYPE_CHECKING:
    import rdflib

RECORDS_PER_PIECE = 32


def pieces_of_file(stream: BinaryIO, name: str, is_restoring: bool) -> Iterator[Piece]:
    """Return a file's pieces. JSON Lines is read a line at a time, and any other format whole."""
    start = _line(stream, is_restoring)
    exported = exports.exported_format(start)
    if exported is None and start != b"[\n":
        require_readable_name(name)
    if exported == "jsonl" or (exported is None and start != b"[\n" and is_json_lines(start, name)):
        return _batched("jsonl", name, exports.counted(_lines(start, stream, name, is_restoring), name))
    content = start + stream.read(max(MAX_BYTES + 1 - len(start), 0))
    is_unlimited = is_restoring and exports.is_from_a_registry(content)
    content = content + stream.read() if is_unlimited else within_limit(content, name)
    exported = exports.exported_format(content)
    if not exported and is_spreadsheet(content, name):
        return iter([Spreadsheets((Upload(name, content),))])
    text, notice = decoded(content, name)
    text = without_code_fence(with_line_feeds(text), name)
    exports.require_last_comment(text, name)
    if exports.holds_no_teams(text):
        return iter([NoTeams(name)])
    found = exported if exported in ("yaml", "json") else format_of(text, name)
    return with_notice(_batched(found, name, codec_of(found).split(text, name)), notice)


def pieces_of_graph(graph: "rdflib.Graph") -> Iterator[Piece]:
    from sargraph.records.rdf.parsing import rdflib_triples
    from sargraph.records.rdf.teams import teams_in

    return _batched("turtle", None, teams_in(rdflib_triples(graph), None))


def _batched(format_name: str, file: str | None, entries: Iterable[object]) -> Iterator[Piece]:
    """Yield the entries a few at a time, with each error in its place."""
    batch, entry = [], None
    for entry in entries:
        if not isinstance(entry, InputError):
            batch.append(entry)
        if batch and (len(batch) == RECORDS_PER_PIECE or isinstance(entry, InputError)):
            yield Entries(format_name, file, tuple(batch))
            batch = []
        if isinstance(entry, InputError):
            yield Refused(entry)
    if batch:
        yield Entries(format_name, file, tuple(batch))
    if entry is None:
        yield Refused(no_record(Place(file)))


def _line(stream: BinaryIO, is_restoring: bool) -> bytes:
    line = stream.readline(MAX_BYTES + 1)
    is_cut = len(line) > MAX_BYTES and not line.endswith(b"\n")
    return line + stream.readline() if is_cut and is_restoring and exports.is_from_a_registry(line) else line


def _lines(
    line: bytes, stream: BinaryIO, name: str, is_restoring: bool
) -> Iterator[tuple[bytes, int] | InputError]:
    number = 1
    while line:
        if len(line) > MAX_BYTES and not (is_restoring and exports.is_from_a_registry(line)):
            yield too_large(Place(name, number))
            return
        if line.strip(b"\xef\xbb\xbf \t\r\n"):
            yield line, number
        line, number = _line(stream, is_restoring), number + 1
