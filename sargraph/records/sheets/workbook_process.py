"""A program that turns workbooks into lines of JSON, within a limit on memory.

Each workbook on standard input follows a line that gives its length.

It imports nothing from sargraph, so that it starts quickly. The parser gives an empty cell for a formula's
error, for a formula never calculated and, in ods, for a merged cell. An empty expiry means "does not
expire", so those cells are looked for in the file itself.
"""

import io
import json
import re
import struct
import sys
from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime
from typing import Any, NamedTuple
from zipfile import ZipFile

MAX_CELLS = 2_000_000
TOO_LARGE, LOCKED, DAMAGED = "too large", "locked", "damaged"
ERROR_TEXT = "#ERROR"
_MAX_MEMORY = 512 * 2**20

_ODS_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_ODS_VALUE_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_XLS_SHEET_START = re.compile(rb"\x09\x08\x10\x00\x00\x06[\x10\x20\x40]\x00")
# A BOOLERR record with its error flag set, or a FORMULA record whose result is an error.
_XLS_ERROR = re.compile(rb"\x05\x02\x08\x00(...\x00)...\x01|\x06\x00..(...\x00)..\x02.....\xff\xff", re.S)


class _Oddity(NamedTuple):
    """A cell that holds an error, or that is merged down over `height` rows."""

    sheet: str
    row: int
    column: int
    height: int | None = None


def main() -> None:
    if sys.platform != "win32":
        import resource

        with suppress(ValueError, OSError):  # a lower limit is already in force
            resource.setrlimit(resource.RLIMIT_DATA, (_MAX_MEMORY, _MAX_MEMORY))
    while length := sys.stdin.buffer.readline():
        print(json.dumps(_answer(sys.stdin.buffer.read(int(length)))), flush=True)


def _answer(content: bytes) -> list[dict[str, Any]] | str:
    """Any other failure ends the process, which the caller takes for a damaged file."""
    from python_calamine import CalamineError, PasswordError

    try:
        return _sheets(content)
    except PasswordError:
        return LOCKED
    except MemoryError:
        return TOO_LARGE
    except CalamineError as error:
        return TOO_LARGE if "limit" in str(error).lower() else DAMAGED


def _sheets(content: bytes) -> list[dict[str, Any]]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    sheets: dict[str, dict[str, Any]] = {}
    oddities, cells = [], 0
    for each in book.sheets_metadata:
        if each.typ == SheetTypeEnum.WorkSheet:
            sheet = book.get_sheet_by_name(each.name)
            last_row, last_column = sheet.end or (0, 0)
            cells += (last_row + 1) * (last_column + 1)
            if cells > MAX_CELLS:
                raise MemoryError
            rows = [[_text(value) for value in row] for row in sheet.to_python(skip_empty_area=False)]
            hidden = each.visible != SheetVisibleEnum.Visible
            sheets[each.name] = {"name": each.name, "hidden": hidden, "rows": rows, "merged": []}
            for (top, left), (bottom, _) in sheet.merged_cell_ranges or ():
                oddities.append(_Oddity(each.name, top, left, bottom - top + 1))
    for name, row, column, height in [*oddities, *_oddities(content, book.sheet_names)]:
        rows = sheets[name]["rows"] if name in sheets else []
        if row >= len(rows) or column >= len(rows[row]):
            continue
        if height is None:
            rows[row][column] = rows[row][column] or ERROR_TEXT
        else:
            covered = range(row + 1, min(row + height, len(rows)))
            sheets[name]["merged"] += [(each, column, row) for each in covered]
    return list(sheets.values())


def _text(value: object) -> str:
    if isinstance(value, datetime):
        return value.date().isoformat()
    return str(int(value) if isinstance(value, float) and value.is_integer() else value)


def _oddities(content: bytes, names: list[str]) -> Iterator[_Oddity]:
    if not content.startswith(b"PK"):
        return _xls_errors(content, names)
    archive = ZipFile(io.BytesIO(content))
    return _ods_oddities(archive) if "content.xml" in archive.namelist() else _xlsx_errors(archive)


def _xls_errors(content: bytes, names: list[str]) -> Iterator[_Oddity]:
    for name, records in zip(names, _XLS_SHEET_START.split(content)[1:], strict=False):
        for match in _XLS_ERROR.finditer(records):
            yield _Oddity(name, *struct.unpack("<HH", match[1] or match[2]))


def _xlsx_errors(archive: ZipFile) -> Iterator[_Oddity]:
    from xml.etree.ElementTree import fromstring, iterparse

    relations = fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {each.get("Id"): each.get("Target", "") for each in relations}
    for sheet in fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet"):
        target = next(targets[value] for key, value in sheet.items() if key.endswith("}id"))
        part = archive.read(target[1:] if target.startswith("/") else f"xl/{target}")
        if not re.search(rb"""t=["']e["']|[<:]f[ >]""", part):
            continue
        for _, cell in iterparse(io.BytesIO(part)):
            if cell.tag.endswith("}c") and (at := re.fullmatch(r"([A-Z]+)(\d+)", cell.get("r", ""))):
                uncalculated = cell.find("{*}f") is not None and cell.get("t") != "str"
                if cell.get("t") == "e" or (uncalculated and not cell.findtext("{*}v")):
                    column = sum((ord(c) - ord("A") + 1) * 26**n for n, c in enumerate(reversed(at[1])))
                    yield _Oddity(sheet.get("name", ""), int(at[2]) - 1, column - 1)
                cell.clear()


def _ods_oddities(archive: ZipFile) -> Iterator[_Oddity]:
    from xml.etree.ElementTree import fromstring

    part = archive.read("content.xml")
    if not re.search(rb'rows-spanned|value-type="error"', part):
        return
    for table in fromstring(part).iter(f"{_ODS_TABLE}table"):
        name, row = table.get(f"{_ODS_TABLE}name", ""), 0
        for cells in table.iter(f"{_ODS_TABLE}table-row"):
            column = 0
            for cell in cells:
                if cell.get(_ODS_VALUE_TYPE) == "error":
                    yield _Oddity(name, row, column)
                if height := cell.get(f"{_ODS_TABLE}number-rows-spanned"):
                    yield _Oddity(name, row, column, int(height))
                column += int(cell.get(f"{_ODS_TABLE}number-columns-repeated", 1))
            row += int(cells.get(f"{_ODS_TABLE}number-rows-repeated", 1))


if __name__ == "__main__":
    main()
