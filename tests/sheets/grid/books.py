"""Workbooks made in memory, and their grids."""

import io
import zipfile
from datetime import date

import openpyxl
import xlwt
from odf import opendocument, table, text

from sargraph.records.sources import Upload
from sargraph.sheets.grid import read_grids


def outcome(content, name="roster.xls"):
    (found,) = read_grids([Upload(name, content.encode() if isinstance(content, str) else content)]).values()
    return found


def grid_of(content, name="roster.xls"):
    found = outcome(content, name)
    assert isinstance(found, list), found
    (grid,) = found
    return grid


def with_part(workbook, name, change):
    """The archive with one part rewritten, or added."""
    parts = {}
    if workbook:
        with zipfile.ZipFile(io.BytesIO(workbook)) as archive:
            parts = {part: archive.read(part) for part in archive.namelist()}
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for part, content in (parts | {name: change(parts.get(name))}).items():
            archive.writestr(part, content)
    return packed.getvalue()


def xlsx(sheets, change=lambda book: None):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    change(book)
    return saved(book)


def xls(sheets, change=lambda book: None):
    book, dates = xlwt.Workbook(), xlwt.easyxf(num_format_str="M/D/YY")
    for title, rows in sheets.items():
        sheet = book.add_sheet(title)
        for number, row in enumerate(rows):
            for column, cell in enumerate(row):
                if cell is not None:
                    sheet.write(number, column, cell, *[dates] * isinstance(cell, date))
    change(book)
    return saved(book)


def ods(sheets, change=lambda book: None):
    book = opendocument.OpenDocumentSpreadsheet()
    for title, rows in sheets.items():
        sheet = table.Table(name=title)
        for row in rows:
            sheet.addElement(cells := table.TableRow())
            for cell in row:
                cells.addElement(_ods_cell(cell))
        book.spreadsheet.addElement(sheet)
    change(book)
    return saved(book)


def _ods_cell(value):
    if value is None:
        return table.TableCell()
    if isinstance(value, date):
        return table.TableCell(valuetype="date", datevalue=value.isoformat())
    if isinstance(value, int):
        return table.TableCell(valuetype="float", value=value)
    cell = table.TableCell(valuetype="string")
    cell.addElement(text.P(text=value))
    return cell


def saved(book):
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()
