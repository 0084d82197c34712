"""Spreadsheets made in memory, and what is read from them."""

import csv
import io
from datetime import date

import openpyxl
import xlwt
from odf import opendocument, table, text

from sargraph.catalogue import load_catalogue
from sargraph.errors import InputError
from sargraph.records.options import ReadOptions
from sargraph.records.sources import Upload
from sargraph.sheets.steps import read_spreadsheets


def csv_bytes(rows, separator=","):
    content = io.StringIO()
    csv.writer(content, delimiter=separator).writerows(rows)
    return content.getvalue().encode()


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


def outcomes(files, order=None, answers=None):
    """`files` is the content of roster.csv, or contents by file name."""
    named = files if isinstance(files, dict) else {"roster.csv": files}
    uploads = [Upload(name, each.encode() if isinstance(each, str) else each) for name, each in named.items()]
    return list(
        read_spreadsheets(uploads, load_catalogue(), ReadOptions(order, answers or {}, date(2026, 6, 1)))
    )


def teams(files, order=None, answers=None):
    found = outcomes(files, order, answers)
    assert not [each for each in found if isinstance(each, InputError)]
    return found


def one(files, order=None, answers=None):
    (sourced,) = teams(files, order, answers)
    return sourced


def error(files):
    (found,) = [each for each in outcomes(files) if isinstance(each, InputError)]
    return found


def active(sourced):
    """The names of each member's active qualifications."""
    return {
        member.name: [each.name for each in member.qualifications if each.status == "active"]
        for member in sourced.record.members
    }


def holdings(files, order=None):
    return [each for member in one(files, order).record.members for each in member.qualifications]


def asked(sourced):
    return [each.text for each in sourced.record.doubts]


def said(sourced):
    return "\n".join([*sourced.reading, *sourced.notices])
