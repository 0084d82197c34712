"""Results go to standard output or a file; notices and errors go to standard error."""

import json
import sys
from pathlib import Path

from sargraph.errors import InputError, Place
from sargraph.wording import printable

EXIT_NOT_MET = 1
EXIT_BAD_INPUT = 2


def write(content: str | bytes, path: Path | None = None) -> None:
    if path is not None:
        try:
            path.write_bytes(content.encode() if isinstance(content, str) else content)
        except OSError as error:
            raise InputError(f"cannot write this file: {error.strerror}", Place(str(path))) from None
    elif isinstance(content, str):
        sys.stdout.write(content)
    else:
        sys.stdout.buffer.write(content)


def as_json(data: object) -> str:
    return json.dumps(data, indent=2, ensure_ascii=False) + "\n"


def notify(notice: str) -> None:
    print(f"Notice: {printable(notice)}", file=sys.stderr)


def report_error(error: InputError) -> None:
    print(f"Error: {printable(str(error))}", file=sys.stderr)
