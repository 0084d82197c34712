"""Office Open XML workbooks. One with nothing struck, coloured, hidden or calculated is spared openpyxl."""

import io
import re
from xml.etree.ElementTree import Element, fromstring
from zipfile import ZipFile

from .sheet import Sheet
from .values import reading_formatting, sheets_by_name
from .xlsx_asides import colours_in, comments_of

YES = ("1", "true")
STRIKE = re.compile(rb"""[<:]strike(?!\s+val=["'](?:0|false))""")
_MARKS = re.compile(rb"""hidden=["'][1t]|\s(?:ht|width)=["']0[."']|\st=["']e["']|[<:]f[\s>/]""")


def read_sheets(content: bytes) -> list[Sheet]:
    sheets = sheets_by_name(content)
    with reading_formatting(), ZipFile(io.BytesIO(content)) as archive:
        names = {name.lower().replace("\\", "/"): name for name in archive.namelist()}

        def part(path: str) -> bytes:
            name = names.get("xl/" + path.lower().lstrip("/").removeprefix("xl/"))
            return archive.read(name) if name else b""

        book = fromstring(part("workbook.xml"))
        targets = {
            each.get("Id"): each.get("Target", "") for each in fromstring(part("_rels/workbook.xml.rels"))
        }
        styles, strings = part("styles.xml"), part("sharedStrings.xml")
        has_strikes = bool(STRIKE.search(styles) or STRIKE.search(strings))
        colours, marked = colours_in(styles), []
        for entry in book.iterfind(".//{*}sheet"):
            if sheet := sheets.get(entry.get("name", "")):
                sheet.epoch_1904 = _says(book, "workbookPr", "date1904")
                path = next(targets[value] for key, value in entry.items() if key.endswith("}id"))
                cells = part(path)
                sheet.comments = dict(comments_of(path, part))
                if has_strikes or colours or _MARKS.search(cells) or STRIKE.search(cells):
                    marked.append((sheet, cells))
        if marked:
            from .xlsx_marks import add_marks

            add_marks(marked, styles, strings, _says(book, "calcPr", "fullCalcOnLoad"), colours)
    return list(sheets.values())


def _says(book: Element, tag: str, attribute: str) -> bool:
    return any(each.get(attribute) in YES for each in book.iterfind(f".//{{*}}{tag}"))
