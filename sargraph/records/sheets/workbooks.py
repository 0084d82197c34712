"""Reads xlsx, xls and ods workbooks, refusing those that would exhaust the machine."""

import io
import json
import subprocess
import sys
import zipfile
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
_ZIP, _XLS = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _XLS))


def read_workbook(upload: Upload) -> list[Grid]:
    if upload.content.startswith(_ZIP):
        _check_archive(upload)
    return [_grid(upload.name, sheet) for sheet in _sheets(upload)]


def damaged(file: str) -> InputError:
    return InputError(
        "this is not a workbook that can be read: it is damaged, or of another format",
        Place(file),
        "Open it in a spreadsheet program and save it as xlsx or CSV.",
    )


def _check_archive(upload: Upload) -> None:
    try:
        with zipfile.ZipFile(io.BytesIO(upload.content)) as archive:
            unpacked = sum(part.file_size for part in archive.infolist())
    except (zipfile.BadZipFile, NotImplementedError, ValueError):
        raise damaged(upload.name) from None
    if unpacked > MAX_UNPACKED_BYTES:
        cause = f"this workbook is too large: it unpacks to more than {MAX_UNPACKED_BYTES // 2**20} MB"
    elif unpacked > max(_HARMLESS_BYTES, MAX_COMPRESSION * len(upload.content)):
        cause = f"this workbook is over-compressed: it unpacks to more than {MAX_COMPRESSION} times its size"
    else:
        return
    raise InputError(cause, Place(upload.name), "Save the sheets that are needed as CSV.")


def _sheets(upload: Upload) -> list[dict[str, Any]]:
    """Parse in a process of its own, since the parser aborts when a file's ranges exhaust memory."""
    command, place = [sys.executable, "-P", workbook_process.__file__], Place(upload.name)
    try:
        run = subprocess.run(command, input=upload.content, capture_output=True, timeout=_MAX_SECONDS)
    except subprocess.TimeoutExpired:
        raise InputError("this workbook takes too long to read", place, "Save it as CSV.") from None
    if run.returncode == workbook_process.TOO_LARGE or b"memory allocation" in run.stderr:
        raise too_many_cells(place)
    if run.returncode == workbook_process.LOCKED:
        raise InputError("this workbook has a password", place, "Save a copy without one.")
    if run.returncode:
        raise damaged(upload.name)
    sheets: list[dict[str, Any]] = json.loads(run.stdout)
    return sheets


def _grid(file: str, sheet: dict[str, Any]) -> Grid:
    rows = [[cell and tidy(cell) for cell in row] for row in sheet["rows"]]
    merged = {(row, column): rows[top][column] for row, column, top in sheet["merged"]}
    return Grid(file, sheet["name"], rows, merged, sheet["hidden"])
