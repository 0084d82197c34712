"""Tables as CSV, Markdown and xlsx. In each, a user's text stays text."""

import csv
import io
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import accumulate
from typing import TypeAlias

from sargraph.wording import counted

Cell: TypeAlias = str | int | float | None

_FORMULA_START = re.compile(r"\s*[=+\-@]|[\t\r]")
_MARKDOWN_SYNTAX = re.compile(r"[\\`*\[\]<>|~&#!]|(?<![^\W_])_|_(?![^\W_])")
_LIST_MARKER = re.compile(r"^(\d+(?=[.)] )|(?=[-+] ))")
_WIDEST_COLUMN = 60
_LONGEST_CELL = 32_767  # in Excel, which counts UTF-16 units
_ROOM_FOR_ENDING = 40


class Listing(str):
    """Items joined by commas, which they may hold too."""

    items: list[str]

    @classmethod
    def of(cls, items: Iterable[str]) -> "Listing":
        kept = list(items)
        listing = cls(", ".join(kept))
        listing.items = kept
        return listing


@dataclass(frozen=True)
class Table:
    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    fills: Mapping[str, str] = field(default_factory=dict)  # in a workbook, by a cell's first character


def csv_text(table: Table) -> str:
    return csv_lines([table.header, *table.rows])


def csv_lines(rows: Iterable[Sequence[Cell]]) -> str:
    """Return rows as CSV. A cell that a spreadsheet would run as a formula gets a leading apostrophe."""
    text = io.StringIO()
    writer = csv.writer(text)
    for row in rows:
        writer.writerow(
            f"'{cell}" if isinstance(cell, str) and _FORMULA_START.match(cell) else cell for cell in row
        )
    return text.getvalue()


def markdown_text(text: Cell) -> str:
    """Return one line of Markdown that shows exactly this text."""
    one_line = " ".join(("" if text is None else str(text)).split())
    return _LIST_MARKER.sub(r"\1\\", _MARKDOWN_SYNTAX.sub(r"\\\g<0>", one_line))


def markdown_table(table: Table) -> str:
    """Return the table without its title."""
    lines = [map(markdown_text, table.header), ["---"] * len(table.header)]
    lines += [map(markdown_text, row) for row in table.rows]
    return "".join(f"| {' | '.join(cells)} |\n" for cells in lines)


def xlsx_bytes(tables: Iterable[Table]) -> bytes:
    """Return a workbook with one sheet for each table."""
    from xlsxwriter import Workbook

    content = io.BytesIO()
    with Workbook(content, {"in_memory": True}) as book:
        heading = book.add_format({"bold": True, "bottom": 1, "bg_color": "#EEF1EC"})
        wrapped = book.add_format({"text_wrap": True, "valign": "top"})
        for table in tables:
            sheet = book.add_worksheet(table.title)
            filled = {mark: book.add_format({"bg_color": colour}) for mark, colour in table.fills.items()}
            for number, row in enumerate([table.header, *table.rows]):
                for column, cell in enumerate(row):
                    style = filled.get(str(cell)[:1], wrapped) if number else heading
                    if isinstance(cell, str):  # `write` would take some text for a formula or a link
                        sheet.write_string(number, column, _fitted(cell), style)
                    elif cell is not None:
                        sheet.write_number(number, column, cell, style)
            for column, cells in enumerate(zip(table.header, *table.rows, strict=True)):
                longest = max(len(str(cell)) for cell in cells)
                sheet.set_column(column, column, min(longest + 3, _WIDEST_COLUMN))
            sheet.freeze_panes(1, 0)
            sheet.autofilter(0, 0, len(table.rows), len(table.header) - 1)
    return content.getvalue()


def _fitted(cell: str) -> str:
    """Return what fits in a cell. A list that is too long ends by saying how many are left out."""
    if len(units := cell.encode("utf-16-le", "replace")) <= 2 * _LONGEST_CELL:
        return cell
    kept = units[: 2 * (_LONGEST_CELL - _ROOM_FOR_ENDING)].decode("utf-16-le", "ignore")
    if isinstance(cell, Listing):
        shown = sum(end <= len(kept) for end in accumulate(len(item) + 2 for item in cell.items))
        if shown:
            return f"{', '.join(cell.items[:shown])} and {counted(len(cell.items) - shown, 'other')}"
    return f"{kept}... and {len(cell) - len(kept):,} more characters"
