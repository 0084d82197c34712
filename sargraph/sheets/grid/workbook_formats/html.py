"""The tables of a web page, which many services export under the suffix .xls. The content is UTF-8."""

import re
from dataclasses import dataclass, field
from html.parser import HTMLParser
from typing import NamedTuple

from .sheet import Allowance, Fault, Sheet, UnreadableError

_STRUCK = re.compile(r"text-decoration[\w-]*\s*:[^;]*line-through", re.I)
_HIDDEN = re.compile(r"display\s*:\s*none|visibility\s*:\s*(?:hidden|collapse)", re.I)
_HEADINGS = {"caption", "h1", "h2", "h3", "h4", "h5", "h6"}
_BREAKS = {"br", "p", "div", "li"}
_EMPTY = {"br", "col", "hr", "img", "input", "link", "meta", "wbr"}
_CELL = {"td", "th"}
_ENDED_BY = {"td": _CELL, "th": _CELL, "tr": {"tr", *_CELL}, "p": {"p"}, "li": {"li"}}
_MAX_DEPTH = 200


class _Open(NamedTuple):
    """An element that has not ended, with the look that it passes on."""

    tag: str
    is_struck: bool = False
    is_hidden: bool = False


@dataclass
class _Table:
    sheet: Sheet
    row: int = -1
    column: int = 0  # of the open cell
    next_column: int = 0
    columns_declared: int = 0
    taken_until: dict[int, int] = field(default_factory=dict)  # by column, the row below a merged cell
    text: list[str] | None = None  # of the open cell


def read_sheets(content: bytes) -> list[Sheet]:
    page = _Page()
    page.feed(content.decode())
    page.close()
    page.end_from(1)
    sheets = [sheet for sheet in page.sheets if sheet.rows]
    if not sheets:
        raise UnreadableError(Fault.NO_TABLE)
    names = [sheet.name for sheet in sheets]
    if len(sheets) > 1 and (None in names or len(set(names)) < len(names)):
        for number, sheet in enumerate(sheets, 1):
            sheet.name = f"{sheet.name or 'Table'} {number}"
    return sheets


class _Page(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.sheets: list[Sheet] = []
        self._allowance = Allowance()
        self._open, self._heading = [_Open("")], ""
        self._tables: list[_Table] = []
        self._rules: dict[str, str] = {}  # the declarations for each class

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        given = {name: value or "" for name, value in attrs}
        self._end_innermost(_ENDED_BY.get(tag, set()))
        style = ";".join(
            [
                given.get("style", ""),
                *(self._rules.get(class_name, "") for class_name in given.get("class", "").split()),
            ]
        )
        outer, hides = self._open[-1], "hidden" in given or bool(_HIDDEN.search(style))
        strikes = tag in ("s", "strike", "del") or bool(_STRUCK.search(style))
        element = _Open(tag, outer.is_struck or strikes, (outer.is_hidden or hides) and tag != "table")
        if tag in _HEADINGS:
            self._heading = ""
        if tag == "table":
            self.sheets.append(Sheet(self._title(), self._allowance, hidden=outer.is_hidden or hides))
            self._tables.append(_Table(self.sheets[-1]))
        elif self._tables:
            self._start_within(self._tables[-1], element, given, hides)
        if tag not in _EMPTY and (len(self._open) < _MAX_DEPTH or tag in ("table", *_CELL)):
            self._open.append(element)

    def _start_within(self, table: _Table, element: _Open, given: dict[str, str], hides: bool) -> None:
        sheet, tag = table.sheet, element.tag
        if tag == "tr":
            table.row, table.next_column = table.row + 1, 0
            sheet.hidden_rows += [range(table.row, table.row + 1)] * element.is_hidden
        elif tag == "col":
            first, table.columns_declared = (
                table.columns_declared,
                table.columns_declared + _span(given, "span"),
            )
            sheet.hidden_columns += [range(first, table.columns_declared)] * hides
        elif tag in _CELL:
            table.row, table.column, table.text = max(table.row, 0), table.next_column, []
            while table.taken_until.get(table.column, 0) > table.row:
                table.column += 1
            height, width = _span(given, "rowspan"), _span(given, "colspan")
            table.next_column = table.column + width
            columns = range(table.column, table.next_column)
            table.taken_until |= dict.fromkeys(columns if height > 1 else (), table.row + height)
            sheet.merge(table.row, table.column, height, width)
            sheet.hidden_columns += [columns] * hides
        elif table.text is not None:
            table.text.append("\n" if tag in _BREAKS else _shown_by(tag, given))

    def handle_endtag(self, tag: str) -> None:
        if tag == "caption" and self._tables:
            self._tables[-1].sheet.name = self._title()
        self._end_innermost({tag})

    def handle_data(self, data: str) -> None:
        element, table = self._open[-1], self._tables[-1] if self._tables else None
        if element.tag == "style":
            for rule in data.split("}"):
                selectors, _, declarations = rule.rpartition("{")
                for name in re.findall(r"\.([\w-]+)(?:\s+t[dh])?\s*(?:,|$)", selectors):
                    self._rules[name] = f"{self._rules.get(name, '')};{declarations}"
        elif element.tag != "script":
            if any(element.tag in _HEADINGS for element in self._open[-4:]):
                self._heading += data
            if table and table.text is not None:
                table.text.append(re.sub(r"\s+", " ", data))
                if element.is_struck and data.strip():
                    table.sheet.struck.add((table.row, table.column))

    def _end_innermost(self, tags: set[str]) -> None:
        """End those of some tags that are open in this table, since pages may leave out their ends."""
        outermost = None
        for depth in reversed(range(len(self._open)) if tags else ()):
            tag = self._open[depth].tag
            outermost = depth if tag in tags else outermost
            if tag == "table" or (outermost and len(tags) == 1):
                break
        if outermost:
            self.end_from(outermost)

    def end_from(self, depth: int) -> None:
        while len(self._open) > depth:
            tag = self._open.pop().tag
            if tag == "table":
                self._tables.pop()
            elif tag in _CELL and self._tables and (table := self._tables[-1]).text is not None:
                if text := re.sub(r"\s*\n\s*", "\n", "".join(table.text)).strip():
                    table.sheet.put(table.row, table.column, text)
                table.text = None

    def _title(self) -> str | None:
        title, self._heading = " ".join(self._heading.split()), ""
        return title or None


def _span(given: dict[str, str], name: str) -> int:
    digits = re.match(r"\s*([1-9]\d{0,3})", given.get(name, ""))
    return int(digits[1]) if digits else 1


def _shown_by(tag: str, given: dict[str, str]) -> str:
    if tag == "input" and given.get("type", "").lower() == "checkbox":
        return str("checked" in given)
    return given.get("alt", "") if tag == "img" else ""
