"""Reads CSV and TSV, whichever separator they were saved with."""

import csv
import io
import re
from contextlib import suppress
from itertools import islice

from sargraph.documents import decode_text
from sargraph.errors import InputError, Place
from sargraph.records.sheets.grid import Grid, tidy
from sargraph.records.sheets.headers import HEADER_SEARCH_ROWS, roles_of
from sargraph.records.sheets.workbook_process import MAX_CELLS
from sargraph.records.sources import Upload

_SEPARATORS = ",;\t|"
_DECLARED_SEPARATOR = re.compile(r'"?sep=([,;\t|])"?(?=[\r\n])')
_SAMPLE_LENGTH = 50_000


def read_delimited(upload: Upload) -> Grid:
    text = decode_text(upload.content, upload.name).rstrip("\x1a")
    if declared := _DECLARED_SEPARATOR.match(text):
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = max(_SEPARATORS, key=lambda each: _fit(text[:_SAMPLE_LENGTH], each))
    if text.count(separator) + max(text.count("\n"), text.count("\r")) > MAX_CELLS:
        raise too_many_cells(Place(upload.name))
    return Grid(upload.name, None, _rows(text, separator, upload.name))


def too_many_cells(place: Place) -> InputError:
    return InputError(
        f"this is too large: it spans more than {MAX_CELLS:,} cells",
        place,
        "Delete stray cells far from the table, or split the file.",
    )


def _fit(sample: str, separator: str) -> tuple[int, int]:
    """The right separator lays bare the most headers. Counting characters is misled by lists in cells."""
    best = (0, 0)
    with suppress(csv.Error):
        for row in islice(
            csv.reader(io.StringIO(sample, newline=""), delimiter=separator), HEADER_SEARCH_ROWS
        ):
            if known := len(roles_of(row)):
                best = max(best, (known, len(row)))
    return best


def _rows(text: str, separator: str, file: str) -> list[list[str]]:
    # An unclosed quote swallows all that follows it, so a last line is added to see whether it survives.
    lines = io.StringIO(text + "\n.", newline="")
    rows: list[list[str]] = []
    try:
        for row in csv.reader(lines, delimiter=separator, skipinitialspace=True):
            rows.append([cell and tidy(cell) for cell in row])
    except csv.Error as error:
        raise InputError(f"this is not valid CSV: {error}", Place(file, row=len(rows) + 1)) from None
    if rows.pop() != ["."]:
        raise InputError("a quotation mark is never closed", Place(file, row=len(rows) + 1))
    return rows
