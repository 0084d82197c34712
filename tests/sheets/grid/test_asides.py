import io

from openpyxl import Workbook
from openpyxl.comments import Comment
from openpyxl.styles import Font, PatternFill

from sargraph.records.sources import Upload
from sargraph.sheets.grid import read_grids


def test_comments_and_colours_are_kept_by_cell():
    book, saved = Workbook(), io.BytesIO()
    for name in ("Name", "Ash", "Bay", "Cob", "Dew"):
        book.active.append([name, "x"])
    book.active["B3"].comment = Comment("moved away", "Secretary")
    book.active["A2"].fill = book.active["B2"].fill = PatternFill("solid", fgColor="FF9999")
    book.active["A4"].font = Font(color="999999")
    book.active["A5"].fill, book.active["A5"].font = PatternFill("solid", fgColor="FFFFFF"), Font(bold=True)
    book.save(saved)
    ((grid,),) = read_grids([Upload("roster.xlsx", saved.getvalue())]).values()
    assert grid.comments == {(2, 1): "moved away"}
    assert set(grid.shaded) == {(1, 0), (1, 1), (3, 0)}
    assert grid.shaded[1, 0] == grid.shaded[1, 1] != grid.shaded[3, 0]
