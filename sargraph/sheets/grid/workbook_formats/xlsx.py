"""Office Open XML workbooks. One with nothing struck, coloured, hidden or calculated is spared openpyxl."""

import io
import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element, fromstring
from zipfile import ZipFile

from .sheet import Cell, Fault, Sheet, UnreadableError
from .values import reading_formatting, sheets_by_name
from .xlsx_colours import COLOURED_RUN, Palette
from .xlsx_package import Package

YES = ("1", "true")
STRIKE = re.compile(rb"""[<:]strike(?!\s+val=["'](?:0|false))""")
_MARKS = re.compile(rb"""hidden=["'][1t]|\s(?:ht|width)=["']0[."']|\st=["']e["']|[<:]f[\s>/]""")


def read_sheets(content: bytes) -> list[Sheet]:
    sheets = sheets_by_name(content)
    with reading_formatting(), ZipFile(io.BytesIO(content)) as archive:
        package = Package(archive)
        path = package.linked("", "officeDocument", "xl/workbook.xml")
        book, paths = fromstring(package.read(path)), {link.id: link.path for link in package.links(path)}
        styles, strings, theme = (
            package.read(package.linked(path, kind, f"xl/{kind}.xml"))
            for kind in ("styles", "sharedStrings", "theme")
        )
        palette, marked = Palette(styles, theme), []
        is_styled = bool(palette.of_styles() or STRIKE.search(styles) or _has_marked_text(strings))
        for entry in book.iterfind(".//{*}sheet"):
            if sheet := sheets.get(entry.get("name", "")):
                sheet.epoch_1904 = _says(book, "workbookPr", "date1904")
                sheet_path = next(paths[value] for key, value in entry.items() if key.endswith("}id"))
                cells = package.read(sheet_path)
                sheet.comments = dict(_comments(package.read(package.linked(sheet_path, "comments"))))
                if is_styled or _MARKS.search(cells) or _has_marked_text(cells):
                    marked.append((sheet, cells))
        if marked:
            from .xlsx_marks import add_marks

            add_marks(marked, styles, strings, _says(book, "calcPr", "fullCalcOnLoad"), palette)
    return list(sheets.values())


def _has_marked_text(part: bytes) -> bool:
    return bool(STRIKE.search(part) or COLOURED_RUN.search(part))


def _says(book: Element, tag: str, attribute: str) -> bool:
    return any(element.get(attribute) in YES for element in book.iterfind(f".//{{*}}{tag}"))


def _comments(part: bytes) -> Iterator[tuple[Cell, str]]:
    """Yield each comment with its cell. Excel writes a threaded comment as a plain one too."""
    for comment in fromstring(part).iterfind(".//{*}comment") if part else ():
        yield _cell(comment.get("ref", "A1")), "".join(run.text or "" for run in comment.iterfind(".//{*}t"))


def _cell(reference: str) -> Cell:
    if not (match := re.match(r"([A-Z]{1,3})([1-9]\d*)", reference)):
        raise UnreadableError(Fault.DAMAGED)
    column = sum((ord(letter) - ord("A") + 1) * 26**place for place, letter in enumerate(match[1][::-1]))
    return int(match[2]) - 1, column - 1
