"""Excel 97-2003 workbooks. xlrd gives what is struck, hidden or failed."""

import io
import struct
from collections.abc import Iterator
from typing import Any, NamedTuple

import xlrd

from .sheet import Sheet
from .values import reading_formatting, sheets_by_name

_FORMULA, _END_OF_SHEET = 0x06, 0x0A
# An empty text as the result, and no place in the chain of calculation.
_NEVER_CALCULATED = (b"\x03\0\0\0\0\0\xff\xff", bytes(4))


class _Formula(NamedTuple):
    sheet: int
    row: int
    column: int
    is_blank: bool


def read_sheets(content: bytes) -> list[Sheet]:
    sheets = sheets_by_name(content)
    with reading_formatting():
        book = xlrd.open_workbook(
            file_contents=content,
            formatting_info=True,
            on_demand=True,
            ragged_rows=True,
            ignore_workbook_corruption=True,
            logfile=io.StringIO(),
        )
        names = book.sheet_names()
        for name in names:
            if name in sheets:
                _add_marks(sheets[name], book.sheet_by_name(name), book)
                book.unload_sheet(name)
        # A formula may truly give an empty text. Where all do, a library that cannot calculate wrote them.
        formulas = list(_formulas(book))
        if all(formula.is_blank for formula in formulas):
            for formula in formulas:
                sheets[names[formula.sheet]].put_unsaved(formula.row, formula.column)
    return list(sheets.values())


def _add_marks(sheet: Sheet, source: Any, book: Any) -> None:
    sheet.epoch_1904 = book.datemode == 1
    rows, columns = source.rowinfo_map, source.colinfo_map
    sheet.hidden_rows = [
        range(number, number + 1)
        for number, row in rows.items()
        if row.hidden or (row.height_mismatch and not row.height)
    ]
    sheet.hidden_columns = [
        range(number, number + 1) for number, column in columns.items() if column.hidden or not column.width
    ]
    fonts = {number for number, font in enumerate(book.font_list) if font.struck_out}
    styles = {number for number, style in enumerate(book.xf_list) if style.font_index in fonts}
    for row in range(source.nrows):
        is_row_struck = row in rows and rows[row].has_default_xf_index and rows[row].xf_index in styles
        for column, cell in enumerate(source.row(row)):
            if cell.ctype == xlrd.XL_CELL_ERROR:
                sheet.put(row, column, xlrd.error_text_from_code[cell.value])
            runs = source.rich_text_runlist_map.get((row, column), ())
            if is_row_struck or cell.xf_index in styles or any(font in fonts for _, font in runs):
                sheet.struck.add((row, column))


def _formulas(book: Any) -> Iterator[_Formula]:
    """Yield each formula among the file's records, since xlrd gives its result as it does a typed value."""
    for number, position in enumerate(book._sh_abs_posn):
        kind = None
        while kind != _END_OF_SHEET and position + 4 <= len(book.mem):
            kind, length = struct.unpack_from("<HH", book.mem, position)
            if kind == _FORMULA:
                row, column, result, chain = struct.unpack_from("<HH2x8s2x4s", book.mem, position + 4)
                yield _Formula(number, row, column, (result, chain) == _NEVER_CALCULATED)
            position += 4 + length
