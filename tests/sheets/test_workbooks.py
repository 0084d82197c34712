from datetime import date, datetime

import pytest
from odf import table

from tests.sheets.files import active, error, holdings, one, outcomes, said
from tests.sheets.grid.books import ods, xls, xlsx

HEADER = ["Name", "Cert", "Expires"]
MERGED = {"Roster": [HEADER, ["Ana", "EMT", date(2020, 1, 31)], [None, "WFR", None]]}
UNDATED = {"Roster": [[*HEADER, "Phone"], ["Ana", "EMT", None, "555-0101"]]}


def merge_xlsx(book):
    book["Roster"].merge_cells("A2:A3")
    book["Roster"].merge_cells("C2:C3")


def merge_ods(book):
    book.getElementsByType(table.TableCell)[5].setAttribute("numberrowsspanned", 2)


def put(address, value):
    return lambda book: book["Roster"].__setitem__(address, value)


@pytest.mark.parametrize(
    "files",
    [
        {"a.xlsx": xlsx(MERGED, merge_xlsx)},
        {"a.xls": xls(MERGED, lambda book: book.get_sheet(0).merge(1, 2, 2, 2))},
        {"a.ods": ods(MERGED, merge_ods)},
    ],
    ids=list,
)
def test_merged_cells_apply_to_each_of_their_rows(files):
    assert [(holding.name, holding.expires) for holding in holdings(files)] == [
        ("EMT", date(2020, 1, 31)),
        ("WFR", date(2020, 1, 31)),
    ]


def test_cells_of_each_type():
    rows = [["Name", "EMT", "WFR", "CPR expires"], [101, True, False, datetime(2031, 3, 4, 23, 59)]]
    sourced = one({"a.xlsx": xlsx({"Roster": rows})}, "dmy")
    assert active(sourced) == {"101": ["EMT", "CPR"]}
    assert sourced.record.members[0].qualifications[1].expires == date(2031, 3, 4)


@pytest.mark.parametrize(
    "files",
    [
        {"error.xlsx": xlsx(UNDATED, put("C2", "#N/A"))},
        {"uncalculated.xlsx": xlsx(UNDATED, put("C2", "=TODAY()-1"))},
        {"error.xls": xls(UNDATED, lambda book: book.get_sheet(0).row(1).set_cell_error(2, 0x2A))},
    ],
    ids=list,
)
def test_a_failed_formula_is_not_an_empty_expiry(files):
    sourced = one(files)
    assert active(sourced) == {"Ana": []}
    assert "sheet 'Roster', row 2, column C" in said(sourced)


def test_a_hidden_sheet_is_ignored_and_named():
    sheets = {**MERGED, "Members": [HEADER, ["Bo", "EMT"]]}
    sourced = one({"a.xlsx": xlsx(sheets, lambda book: setattr(book["Members"], "sheet_state", "hidden"))})
    assert list(active(sourced)) == ["Ana"] and "hidden" in said(sourced)


def test_an_error_gives_sheet_row_and_column():
    sheets = {**MERGED, "Gear": [[], [None, "Item", "Qty"], [None, "L" * 600, 2]]}
    assert str(error({"a.xlsx": xlsx(sheets)})).startswith("a.xlsx, sheet 'Gear', row 3, column B: ")


def test_the_content_tells_the_format():
    assert active(one({"export.xls": "Name\tCert\nAna\tEMT\n"})) == {"Ana": ["EMT"]}
    assert active(one({"misnamed.csv": xlsx(UNDATED)})) == {"Ana": ["EMT"]}


def test_a_damaged_workbook_spoils_no_other():
    files = {"a.xlsx": xlsx(UNDATED), "b.xls": xls(UNDATED)[:900], "c.ods": ods(UNDATED)}
    fault, first, last = outcomes(files)
    assert (fault.place.file, first.record.team, last.record.team) == ("b.xls", "a", "c")
