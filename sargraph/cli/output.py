"""Results go to standard output or a file; notices and errors go to standard error."""

import json
import sys
from collections.abc import Iterable, Mapping, Sequence
from itertools import chain, islice
from pathlib import Path

import typer

from sargraph.errors import InputError, Place
from sargraph.wording import printable

EXIT_NOT_MET = 1
EXIT_BAD_INPUT = 2


def write(content: str | bytes, path: Path | None = None) -> None:
    write_parts([content], path)


def write_parts(parts: Iterable[str | bytes], path: Path | None = None) -> None:
    """Write each part as it comes. With no part at all, a file is left as it was."""
    rest = iter(parts)
    first = list(islice(rest, 1))
    if path is None:
        for part in chain(first, rest):
            sys.stdout.write(part) if isinstance(part, str) else sys.stdout.buffer.write(part)
    elif first:
        try:
            with path.open("wb") as file:
                for part in chain(first, rest):
                    file.write(part.encode(errors="replace") if isinstance(part, str) else part)
        except OSError as error:
            raise InputError(f"cannot write this file: {error.strerror}", Place(str(path))) from None


def protect_inputs(files: Iterable[Path], output: Path | None) -> None:
    """A slip such as `check roster.xlsx -o roster.xlsx` must not cost a unit its roster."""
    if output and output.is_file() and any(_is_read_through(each, output) for each in files):
        raise InputError("the output would overwrite this input", Place(str(output)), "Give it another name.")


def _is_read_through(source: Path, file: Path) -> bool:
    if source.is_dir():
        from sargraph.records.formats import format_by_name

        return file.resolve().is_relative_to(source.resolve()) and format_by_name(file.name) is not None
    return source.is_file() and source.samefile(file)


def as_json(data: object) -> str:
    return json.dumps(data, indent=2, ensure_ascii=False) + "\n"


def notify(notice: str) -> None:
    sys.stdout.flush()  # so that it follows what it is about
    print(f"Notice: {printable(notice)}", file=sys.stderr)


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


def format_by_suffix(output: Path | None, formats: Mapping[str, str]) -> str:
    return formats.get(output.suffix.lower()[1:] if output else "", "text")
