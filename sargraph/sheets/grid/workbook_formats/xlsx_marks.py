"""What is struck, hidden, failed or never calculated in xlsx, from openpyxl's streaming parser."""

import io
from collections import defaultdict
from typing import Any, NamedTuple
from xml.etree.ElementTree import Element, fromstring, iterparse

from openpyxl.reader.strings import read_rich_text
from openpyxl.worksheet._reader import WorkSheetParser

from .sheet import Sheet
from .xlsx import STRIKE, YES
from .xlsx_colours import COLOURED_RUN, Palette

_STRICT = b"http://purl.oclc.org/ooxml/spreadsheetml/main"
_USUAL = b"http://schemas.openxmlformats.org/spreadsheetml/2006/main"


class _Formula(NamedTuple):
    sheet: Sheet
    row: int
    column: int
    saved: str | None


class _Strikes(NamedTuple):
    """The numbers of the styles that strike through."""

    of_cells: set[str]
    of_rules: set[str]


class _Colours:
    def __init__(self, palette: Palette, strings: bytes) -> None:
        self._palette, self._of_styles = palette, palette.of_styles()
        texts = fromstring(strings) if COLOURED_RUN.search(strings) else Element("")
        self._of_texts = {str(number): palette.of_runs(text) for number, text in enumerate(texts)}

    def of_cell(self, cell: Element) -> str:
        """Return the colours of its fill and of its font. Coloured words overrule the font."""
        fill, _, font = self._of_styles.get(cell.get("s", "0"), "").partition(" ")
        if cell.get("t") == "s":
            font = self._of_texts.get(cell.findtext("{*}v", "")) or font
        elif cell.get("t") == "inlineStr" and (text := cell.find("{*}is")) is not None:
            font = self._palette.of_runs(text) or font
        return f"{fill} {font}" if fill or font else ""


def add_marks(
    sheets: list[tuple[Sheet, bytes]], styles: bytes, strings: bytes, is_stale: bool, palette: Palette
) -> None:
    strikes = _strikes_in(fromstring(styles)) if STRIKE.search(styles) else _Strikes(set(), set())
    texts = read_rich_text(_stream(strings)) if STRIKE.search(strings) else defaultdict(str)
    colours = _Colours(palette, strings)
    formulas: list[_Formula] = []
    for sheet, cells in sheets:
        _SheetMarks(sheet, strikes, formulas, colours).read(cells, texts)
    # A library that cannot calculate saves 0 or nothing for every formula, and asks for a calculation.
    are_placeholders = is_stale and all(formula.saved in (None, "", "0") for formula in formulas)
    for formula in formulas:
        if formula.saved is None or are_placeholders:
            formula.sheet.put_unsaved(formula.row, formula.column)


def _strikes_in(styles: Element) -> _Strikes:
    """Return the styles that strike through. openpyxl's own reader refuses many exports' styles."""

    def struck(path: str) -> set[str]:
        return {
            str(number)
            for number, style in enumerate(styles.iterfind(path))
            if any(strike.get("val", "1") in YES for strike in style.iterfind(".//{*}strike"))
        }

    fonts, formats = struck("{*}fonts/*"), styles.iterfind("{*}cellXfs/{*}xf")
    of_cells = {
        str(number) for number, cell_format in enumerate(formats) if cell_format.get("fontId") in fonts
    }
    return _Strikes(of_cells, struck("{*}dxfs/{*}dxf"))


class _SheetMarks:
    def __init__(self, sheet: Sheet, strikes: _Strikes, formulas: list[_Formula], colours: _Colours) -> None:
        self._colours = colours
        self._sheet, self._strikes, self._formulas = sheet, strikes, formulas
        self._struck_columns: list[range] = []

    def read(self, cells: bytes, texts: object) -> None:
        parser = WorkSheetParser(None, texts, data_only=True, rich_text=bool(STRIKE.search(cells)))
        for _, element in iterparse(_stream(cells)):
            match element.tag.rpartition("}")[2]:
                case "col":
                    self._columns(element)
                case "row":
                    self._row(element, *parser.parse_row(element))
                    element.clear()
                case "cfRule":
                    self._sheet.strikes_by_rule |= element.get("dxfId") in self._strikes.of_rules

    def _columns(self, element: Element) -> None:
        columns = range(int(element.attrib["min"]) - 1, int(element.attrib["max"]))
        if _is_hidden(element, "width"):
            self._sheet.hidden_columns.append(columns)
        if element.get("style") in self._strikes.of_cells:
            self._struck_columns.append(columns)

    def _row(self, element: Element, number: int, cells: list[dict[str, Any]]) -> None:
        sheet, row = self._sheet, number - 1
        if _is_hidden(element, "ht"):
            sheet.hidden_rows.append(range(row, number))
        is_row_struck = element.get("s") in self._strikes.of_cells
        for source, cell in zip(element, cells, strict=True):
            column = cell["column"] - 1
            if cell["data_type"] == "e" and cell["value"]:
                sheet.put(row, column, cell["value"])
            if source.find("{*}f") is not None:
                self._formulas.append(_Formula(sheet, row, column, _saved_value(source)))
            if colour := self._colours.of_cell(source):
                sheet.shaded[row, column] = colour
            lies_in_struck = is_row_struck or any(column in span for span in self._struck_columns)
            is_struck = str(cell["style_id"]) in self._strikes.of_cells or _has_struck_run(cell["value"])
            if is_struck or (lies_in_struck and not cell["style_id"]):
                sheet.struck.add((row, column))


def _stream(part: bytes) -> io.BytesIO:
    return io.BytesIO(part.replace(_STRICT, _USUAL, 1))


def _is_hidden(line: Element, size: str) -> bool:
    return line.get("hidden") in YES or float(line.get(size) or 1) < 1


def _saved_value(cell: Element) -> str | None:
    """Return a formula's saved value, if any. Only one that gives text can have saved an empty value."""
    saved = cell.findtext("{*}v", cell.findtext("{*}is//{*}t"))
    return saved if saved or cell.get("t") in ("str", "inlineStr") else None


def _has_struck_run(value: object) -> bool:
    runs = value if isinstance(value, list) else ()
    return any(not isinstance(run, str) and run.font.strike and run.text.strip() for run in runs)
