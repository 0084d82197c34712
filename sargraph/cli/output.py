"""Results go to standard output or a file; notices and errors go to standard error."""

import json
import logging
import sys
from codecs import BOM_UTF8
from collections.abc import Iterable, Sequence
from contextlib import suppress
from itertools import chain, islice
from pathlib import Path

import typer

from sargraph.cli.guard import running
from sargraph.cli.guard.protection import protect
from sargraph.errors import InputError
from sargraph.saving import is_stream, save
from sargraph.wording import printable

EXIT_NOT_MET = 1
EXIT_BAD_INPUT = 2


def write(content: str | bytes, path: Path | None = None, *, private: bool = False) -> None:
    write_parts([content], path, private=private)


def write_parts(parts: Iterable[str | bytes], path: Path | None = None, *, private: bool = False) -> None:
    """Write each part as it comes. A file gets all or none, and with no part at all is left as it was."""
    rest = iter(parts)
    first = list(islice(rest, 1))
    if path is None:
        for part in chain(first, rest):
            sys.stdout.write(part) if isinstance(part, str) else sys.stdout.buffer.write(part)
    elif first:
        protect(path, running().inputs)  # again, for a path that is not the command's `output`
        if running().format == "csv" and not is_stream(path):  # or Excel takes it for Windows-1252
            first = [BOM_UTF8 + _encoded(first[0]).removeprefix(BOM_UTF8)]
        sys.stdout.flush()
        save(map(_encoded, chain(first, rest)), path, private=private)


def write_answers(content: str, path: Path) -> None:
    """Save an interview's answers. No other output may replace a file that the command read."""
    # The file may lie in a folder that is read, where it is passed over as answers.
    others = [source for source in running().inputs if source != path and not source.is_dir()]
    protect(path, others, is_answers=True)
    save([_encoded(content)], path, private=True)


def _encoded(part: str | bytes) -> bytes:
    return part.encode(errors="replace") if isinstance(part, str) else part


def as_json(data: object) -> str:
    return json.dumps(data, indent=2, ensure_ascii=False) + "\n"


def notify(notice: str) -> None:
    sys.stdout.flush()  # so that it follows what it is about
    print(f"Notice: {printable(notice)}", file=sys.stderr)


class NoticeHandler(logging.Handler):
    """Shows what the package logs as notices."""

    def emit(self, record: logging.LogRecord) -> None:
        with suppress(OSError):  # the log may be on the very disk that is full
            notify(record.getMessage())
            if record.exc_info:
                print(logging.Formatter().formatException(record.exc_info), file=sys.stderr)


def report_error(error: InputError) -> None:
    print(f"Error: {printable(str(error))}", file=sys.stderr)


def tell(notices: Iterable[str], errors: Sequence[InputError] = ()) -> None:
    """Give the notices and then the errors, which end the command."""
    for notice in notices:
        notify(notice)
    for error in errors:
        report_error(error)
    if errors:
        raise typer.Exit(EXIT_BAD_INPUT)
