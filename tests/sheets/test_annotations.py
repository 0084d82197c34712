"""A comment or a colour that could be saying no is asked about. Decoration is not."""

import pytest
from openpyxl.comments import Comment
from openpyxl.styles import Font, PatternFill

from tests.sheets.files import asked, one
from tests.sheets.grid.books import xlsx
from tests.sheets.sound import GEAR, PEOPLE, assert_sound, assert_spoiled, is_whole, unit

TABLES = {
    "roster": [["Name", "Position"], *PEOPLE],
    "gear": [["Item", "Quantity"], *([item, 6] for item in GEAR)],
}


def annotated(table, cells, legend="", **marks):
    def mark(book):
        for cell in cells.split():
            for name, value in marks.items():
                setattr(book[table][cell], name, value)

    files = unit()
    del files[f"{table}.csv"]
    return files | {f"{table}.xlsx": xlsx({table: [*TABLES[table], [], [legend]]}, mark)}


def fill(colour):
    return PatternFill("solid", fgColor=colour)


@pytest.mark.parametrize(
    ("table", "cells", "marks", "named"),
    [
        ("roster", "A7", {"comment": Comment("Sec:\nat sea for the season", "Sec")}, "Noor Teak"),
        ("roster", "B7", {"comment": Comment("board has yet to vote", "Sec")}, "Noor Teak"),
        ("roster", "A7 B7", {"fill": fill("FFC7CE")}, "Noor Teak"),
        ("roster", "A7 B7", {"font": Font(color="A6A6A6")}, "Noor Teak"),
        ("roster", "A7", {"fill": fill("FFFF00"), "legend": "Yellow = sitting this year out"}, "Noor Teak"),
        ("gear", "B9", {"comment": Comment("two went in the river", "QM")}, "Handheld GPS"),
        ("gear", "A9", {"font": Font(color="FF0000")}, "Handheld GPS"),
    ],
)
def test_a_marked_cell_is_asked_about(table, cells, marks, named):
    files = annotated(table, cells, **marks)
    assert_spoiled(files)
    assert_sound(files)
    (question,) = asked(one(files))
    assert named in question
    assert "comment" not in marks or marks["comment"].text[-10:] not in question


@pytest.mark.parametrize(
    ("cells", "marks"),
    [
        ("A3 B3 A5 B5 A7 B7", {"fill": fill("EEEEEE")}),
        ("A2 A3 A4 A5 A6 A7", {"fill": fill("D9D9D9")}),
        ("A2 B2", {"fill": fill("FFFF00")}),
        ("A1 B1", {"fill": fill("C00000")}),
        ("A7", {"comment": Comment("Sec:\nprefers texts", "Sec")}),
    ],
)
def test_decoration_raises_no_question(cells, marks):
    files = annotated("roster", cells, **marks)
    assert (asked(one(files)), is_whole(files)) == ([], True)


def test_red_marks_its_rows_though_most_have_it():
    assert len(asked(one(annotated("roster", "A2 A3 A4 A5 A6", fill=fill("FF0000"))))) == 5
