import pytest

from tests.sheets.grid.books import grid_of


@pytest.mark.parametrize(
    ("text", "last_row"),
    [
        ("Wer;Was\nIra;EMT, CPR, WFR\nJoy;EMT, CPR, WFA\n", ["Joy", "EMT, CPR, WFA"]),
        ("Who,Holds\nIra,EMT;CPR;WFR\nJoy,EMT;CPR;WFA\n", ["Joy", "EMT;CPR;WFA"]),
        ("Who, Holds\nIra, EMT|CPR\nJoy, EMT|WFA\n", ["Joy", "EMT|WFA"]),
        ("Pine SAR, Inc.\nMay 1, 2026\nWho;Holds\nIra;EMT, CPR\nJoy;EMT, WFA\n", ["Joy", "EMT, WFA"]),
        ("Last, first;Hours\nIvy, Ira;1,5\nJay, Joy;2,5\n", ["Jay, Joy", "2,5"]),
        ("Who\tHolds\nIvy, Ira\tEMT\nJay, Joy\nKoa, Kai\n", ["Koa, Kai"]),
        ("Who,Holds\nIra,EMT\t\nJoy,CPR\n", ["Joy", "CPR"]),
        ('"Who"|"Holds"\n"Ivy, Ira"|"EMT"\n', ["Ivy, Ira", "EMT"]),
        ("sep=;\na,b;c\n", ["a,b", "c"]),
        ("Who\nIra\n", ["Ira"]),
    ],
)
def test_the_separator_is_found_without_knowing_any_header(text, last_row):
    assert grid_of(text, "export.xlsx").rows[-1] == last_row
