"""The pieces into which input is cut. Each holds a few records that are yet to be read."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Protocol

from sargraph.catalogue import Catalogue
from sargraph.documents import Document
from sargraph.errors import InputError, Place
from sargraph.notices import Notice
from sargraph.records.accepting import no_record, record_in, with_known_claims
from sargraph.records.codecs import Reading
from sargraph.records.formats import codec_of
from sargraph.records.model import SourcedRecord
from sargraph.records.options import ReadOptions
from sargraph.records.replies import read_replies
from sargraph.records.sources import Upload


class Piece(Protocol):
    """A few records that can be pickled, and read apart from the rest in any process."""

    def read(self, catalogue: Catalogue, options: ReadOptions) -> Reading:
        """Yield each record, or the error that stands in its place."""


@dataclass(frozen=True)
class Refused:
    error: InputError

    def read(self, catalogue: Catalogue, options: ReadOptions) -> Reading:
        yield self.error


@dataclass(frozen=True)
class NoTeams:
    """The export of an empty registry. Only a restore may pass on nothing."""

    file: str

    def read(self, catalogue: Catalogue, options: ReadOptions) -> Reading:
        if not options.is_restoring:
            yield no_record(Place(self.file))


@dataclass(frozen=True)
class Data:
    """A record that a program gave, as a mapping or a `TeamRecord`; or one that was read before."""

    data: object

    def read(self, catalogue: Catalogue, options: ReadOptions) -> Reading:
        yield self.data if isinstance(self.data, SourcedRecord) else record_in(Document(self.data), catalogue)


@dataclass(frozen=True)
class Entries:
    """Some of the entries into which a format's codec has split a file."""

    format_name: str
    file: str | None
    entries: tuple[object, ...]

    def read(self, catalogue: Catalogue, options: ReadOptions) -> Reading:
        for entry in self.entries:
            yield from codec_of(self.format_name).read(entry, self.file, catalogue, options.is_restoring)


@dataclass(frozen=True)
class Spreadsheets:
    """Read together, since a team's equipment and dogs may be in other files than its roster."""

    files: tuple[Upload, ...]

    def read(self, catalogue: Catalogue, options: ReadOptions) -> Reading:
        from sargraph.sheets.steps import read_spreadsheets

        for outcome in read_spreadsheets(self.files, catalogue, options):
            yield with_known_claims(outcome, catalogue) if isinstance(outcome, SourcedRecord) else outcome


@dataclass(frozen=True)
class WithNotice:
    """A piece whose first record carries notices about the input as a whole."""

    piece: Piece
    notice: str | None
    skipped_answers: Sequence[Path]

    def read(self, catalogue: Catalogue, options: ReadOptions) -> Reading:
        notices = [self.notice] if self.notice else []
        notices += [_skipped_notice(path) for path in self.skipped_answers if not _is_in_use(path, options)]
        outcomes = self.piece.read(catalogue, options)
        for outcome in outcomes:
            if isinstance(outcome, SourcedRecord):
                yield replace(outcome, notices=(*notices, *outcome.notices))
                break
            yield outcome
        yield from outcomes


def _is_in_use(answers: Path, options: ReadOptions) -> bool:
    """Return whether the file's questions are all answered, as in an interview, which may change a few."""
    if options.answers_file:
        return answers.resolve() == Path(options.answers_file).resolve()
    try:
        return bool(options.answers) and read_replies(answers).keys() <= options.answers.keys()
    except InputError:
        return False


def _skipped_notice(path: Path) -> Notice:
    skipped = "holds answers, and was not used."
    text = f"{path} {skipped} To use it, give it with --answers."
    return Notice("other", path.name, text, on_page=f"{path.name} {skipped}")


def with_notice(
    pieces: Iterator[Piece], notice: str | None = None, skipped_answers: Sequence[Path] = ()
) -> Iterator[Piece]:
    for piece in pieces:
        if (notice or skipped_answers) and not isinstance(piece, Refused):
            yield WithNotice(piece, notice, skipped_answers)
            break
        yield piece
    yield from pieces
