import pytest
from odf import table

from sargraph.errors import InputError
from sargraph.records.sources import Upload
from sargraph.sheets.grid import read_grids
from tests.sheets.grid.books import grid_of, ods, outcome, with_part, xls, xlsx

CREW = {"Crew": [["Who", "Holds"], ["Ira", "EMT"]]}
EXCEL_XML = '<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"><Worksheet><Table>'


def repeat_ods(book):
    book.getElementsByType(table.TableRow)[1].setAttribute("numberrowsrepeated", 1_000_000)
    book.getElementsByType(table.TableCell)[3].setAttribute("numbercolumnsrepeated", 16_000)


def far(value):
    return xlsx(CREW, lambda book: book.active.__setitem__("XFD200000", value))


REFUSED = {
    "far cell": (lambda: far("x"), "too large"),
    "far formula": (lambda: far("=A1"), "too large"),
    "far cell in xls": (lambda: xls(CREW, lambda b: b.get_sheet(0).write(20_000, 255, "x")), "too large"),
    "far cell in XML": (
        lambda: EXCEL_XML + '<Row Index="9000000"><Cell><Data>x</Data></Cell></Row>',
        "too large",
    ),
    "wide page": (lambda: "<table><tr>" + "<td colspan=9999>x" * 300, "too large"),
    "repeats in ods": (lambda: ods(CREW, repeat_ods), "too large"),
    "squeezed": (lambda: with_part(xlsx(CREW), "xl/pad", lambda _: bytes(20 * 2**20)), "over-compressed"),
    "huge when unpacked": (lambda: with_part(xlsx(CREW), "xl/pad", lambda _: bytes(101 * 2**20)), "unpacks"),
    "huge CSV": (lambda: "Who,Holds\n" + "," * 2_000_000, "too large"),
    "cut xlsx": (lambda: xlsx(CREW)[:900], "cut short"),
    "cut xls": (lambda: xls(CREW)[:900], "cut short"),
    "cut XML": (lambda: EXCEL_XML, "cut short"),
    "entities": (lambda: '<!DOCTYPE Workbook [<!ENTITY a "b">]>' + EXCEL_XML, "DOCTYPE"),
    "letter": (lambda: with_part(b"", "word/document.xml", lambda _: "<a/>"), "a Word document"),
    "Numbers": (lambda: with_part(b"", "Index/Document.iwa", lambda _: "x"), "Apple Numbers"),
    "archive": (lambda: with_part(b"", "crew.csv", lambda _: "x"), "a zip archive"),
    "PDF": (lambda: b"%PDF-1.7\n", "a PDF document"),
    "other XML": (lambda: '<?xml version="1.0"?><crew/>', "an XML document"),
    "sign-in page": (lambda: "<html><body>Please sign in</body></html>", "HTML page with no table"),
    "open quote": (lambda: 'Who,Holds\nIra,"EMT\n', "never closed"),
    "no bytes": (lambda: b"", "empty"),
    "no cells": (lambda: xlsx({"Crew": []}), "empty"),
}


@pytest.mark.parametrize("kind", REFUSED)
def test_a_refusal_names_the_file_and_the_cause(kind):
    make, cause = REFUSED[kind]
    found = outcome(make(), "crew.xlsx")
    assert found.place.file == "crew.xlsx"
    assert cause in found.cause


def test_a_huge_declared_range_or_merge_is_harmless():
    def declare(xml):
        merge = b'</sheetData><mergeCells><mergeCell ref="B2:XFD1048576"/></mergeCells>'
        return xml.replace(b"A1:B2", b"A1:XFD1048576").replace(b"</sheetData>", merge)

    assert grid_of(with_part(xlsx(CREW), "xl/worksheets/sheet1.xml", declare)).rows == CREW["Crew"]


def test_a_damaged_workbook_spoils_no_other():
    contents = {"a": xlsx(CREW), "b": EXCEL_XML.encode(), "c": b"Who,Holds\nIra,EMT\n", "d": ods(CREW)}
    read = read_grids([Upload(*file) for file in contents.items()])
    assert [file.name for file, found in read.items() if isinstance(found, InputError)] == ["b"]
    assert [found[0].rows for found in read.values() if isinstance(found, list)] == [CREW["Crew"]] * 3
