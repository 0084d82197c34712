import io
from zipfile import ZipFile

import xlsxwriter
from openpyxl import Workbook
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.comments import Comment
from openpyxl.styles import Color, Font, GradientFill, PatternFill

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


RED_AND_GREY = {
    "theme fill": ("fill", PatternFill("solid", fgColor=Color(theme=5)), "red"),
    "tinted theme fill": ("fill", PatternFill("solid", fgColor=Color(theme=5, tint=0.6)), "red"),
    "darkened white": ("fill", PatternFill("solid", fgColor=Color(theme=0, tint=-0.25)), "grey"),
    "indexed font": ("font", Font(color=Color(indexed=16)), "red"),
    "pattern": ("fill", PatternFill("lightUp", fgColor="FF0000"), "red"),
    "pattern with no colour": ("fill", PatternFill("lightGray"), "grey"),
    "gradient": ("fill", GradientFill(stop=("FFFFFF", "CC0000")), "red"),
    "rich text": ("value", CellRichText("Ash ", TextBlock(InlineFont(color="FF0000"), "Tree")), "red"),
}


def grid_of(content):
    ((grid,),) = read_grids([Upload("roster.xlsx", content)]).values()
    return grid


def saved_bytes(book):
    saved = io.BytesIO()
    book.save(saved)
    return saved.getvalue()


def test_red_and_grey_are_seen_however_they_are_written():
    """The second accent of openpyxl's theme is C0504D, and colour 16 of Excel's palette is 800000."""
    book = Workbook()
    for row, (way, (attribute, value, _)) in enumerate(RED_AND_GREY.items(), 1):
        setattr(book.active.cell(row, 1, way), attribute, value)
    book.active.append(["a link"])
    book.active.cell(book.active.max_row, 1).font = Font(color=Color(theme=10))
    shaded = grid_of(saved_bytes(book)).shaded
    assert [names.strip() for names in shaded.values()] == [name for _, _, name in RED_AND_GREY.values()]


def test_a_coloured_run_of_a_shared_string_is_seen():
    saved = io.BytesIO()
    with xlsxwriter.Workbook(saved, {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        sheet.write("A1", "Name")
        sheet.write_rich_string("A2", "Ash ", book.add_format({"font_color": "#C00000"}), "Tree")
    assert grid_of(saved.getvalue()).shaded == {(1, 0): " red"}


def test_parts_are_found_by_their_links():
    book, moved = Workbook(), io.BytesIO()
    book.active.append(["Name"])
    book.active.append(["Ash"])
    book.active["A2"].font = Font(strike=True)
    with ZipFile(io.BytesIO(saved_bytes(book))) as usual, ZipFile(moved, "w") as other:
        for name in usual.namelist():
            other.writestr(name.replace("xl/", "book/"), usual.read(name).replace(b"xl/", b"book/"))
    grid = grid_of(moved.getvalue())
    assert (grid.rows, grid.struck) == ([["Name"], ["Ash"]], {(1, 0)})


def test_an_encrypted_workbook_is_called_password_protected():
    """Simulated: the container's signature, and the name of the stream that holds an encrypted workbook."""
    content = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1".ljust(1024, b"\0") + "EncryptedPackage\0".encode(
        "utf-16-le"
    )
    (error,) = read_grids([Upload("roster.xlsx", content)]).values()
    assert "password-protected" in str(error)


def test_a_comment_on_no_cell_is_a_damaged_workbook():
    book, damaged = Workbook(), io.BytesIO()
    book.active.append(["Name"])
    book.active["A1"].comment = Comment("moved away", "Secretary")
    with ZipFile(io.BytesIO(saved_bytes(book))) as usual, ZipFile(damaged, "w") as other:
        for name in usual.namelist():
            other.writestr(name, usual.read(name).replace(b'comment ref="A1"', b'comment ref="-1"'))
    (error,) = read_grids([Upload("roster.xlsx", damaged.getvalue())]).values()
    assert "damaged" in error.cause
