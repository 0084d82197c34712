"""Reads xlsx, xls and ods workbooks, refusing those that would exhaust the machine."""

import io
import json
import subprocess
import sys
import zipfile
from collections.abc import Sequence
from typing import Any

from sargraph.errors import InputError, Place
from sargraph.records.sheets import workbook_process
from sargraph.records.sheets.delimited import too_many_cells
from sargraph.records.sheets.grid import Grid, tidy
from sargraph.records.sources import Upload

MAX_UNPACKED_BYTES = 100 * 2**20
MAX_COMPRESSION = 200
_HARMLESS_BYTES = 5 * 2**20  # below this, any ratio is cheap to unpack
_MAX_SECONDS = 60
_BATCH = 25  # workbooks to a process, since starting one costs more than reading a roster
_ZIP, _XLS = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _XLS))


def read_workbooks(files: Sequence[Upload]) -> dict[Upload, list[Grid] | InputError]:
    read: dict[Upload, list[Grid] | InputError] = {}
    for file in files:
        if file.content.startswith(_ZIP) and (fault := _archive_fault(file)):
            read[file] = fault
    waiting = [file for file in files if file not in read]
    while waiting:
        answers = _parsed(waiting[:_BATCH])
        read |= {file: _outcome(file.name, answer) for file, answer in zip(waiting, answers, strict=False)}
        waiting = waiting[len(answers) :]
    return read


def damaged(file: str) -> InputError:
    return InputError(
        "this is not a workbook that can be read: it is damaged, far too large, or of another format",
        Place(file),
        "Open it in a spreadsheet program and save it as xlsx or CSV.",
    )


def _archive_fault(file: Upload) -> InputError | None:
    try:
        with zipfile.ZipFile(io.BytesIO(file.content)) as archive:
            unpacked = sum(part.file_size for part in archive.infolist())
    except (zipfile.BadZipFile, NotImplementedError, ValueError):
        return damaged(file.name)
    if unpacked > MAX_UNPACKED_BYTES:
        cause = f"this workbook is too large: it unpacks to more than {MAX_UNPACKED_BYTES // 2**20} MB"
    elif unpacked > max(_HARMLESS_BYTES, MAX_COMPRESSION * len(file.content)):
        cause = f"this workbook is over-compressed: it unpacks to more than {MAX_COMPRESSION} times its size"
    else:
        return None
    return InputError(cause, Place(file.name), "Save the sheets that are needed as CSV.")


def _parsed(files: Sequence[Upload]) -> list[Any]:
    """The answers for one or more of the first files: a list of sheets, or the name of a fault.

    The parser runs in a process of its own, since it aborts when a file's ranges exhaust memory. Only a
    file that stops a fresh process is blamed.
    """
    command = [sys.executable, "-P", workbook_process.__file__]
    contents = b"".join(b"%d\n%b" % (len(file.content), file.content) for file in files)
    try:
        run = subprocess.run(command, input=contents, capture_output=True, timeout=_MAX_SECONDS)
        output = run.stdout
        fault = workbook_process.TOO_LARGE if b"memory allocation" in run.stderr else workbook_process.DAMAGED
    except subprocess.TimeoutExpired as timeout:
        output, fault = timeout.stdout or b"", workbook_process.TOO_LARGE
    *lines, _ = output.split(b"\n")
    return [json.loads(line) for line in lines] or [fault]


def _outcome(file: str, answer: Any) -> list[Grid] | InputError:
    match answer:
        case workbook_process.TOO_LARGE:
            return too_many_cells(Place(file))
        case workbook_process.LOCKED:
            return InputError("this workbook has a password", Place(file), "Save a copy without one.")
        case workbook_process.DAMAGED:
            return damaged(file)
    return [_grid(file, sheet) for sheet in answer]


def _grid(file: str, sheet: dict[str, Any]) -> Grid:
    rows = [[cell and tidy(cell) for cell in row] for row in sheet["rows"]]
    merged = {(row, column): rows[top][column] for row, column, top in sheet["merged"]}
    return Grid(file, sheet["name"], rows, merged, sheet["hidden"])
