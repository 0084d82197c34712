"""One sheet of a workbook, or one CSV file, as rows of text."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import zip_longest
from pathlib import PurePath

from sargraph.errors import Place

_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\u2060"))
_GUARDED_FORMULA = ("'=", "'+", "'-", "'@")


@dataclass(frozen=True, eq=False)
class Grid:
    """Rows and columns count from 0 here, and as a spreadsheet shows them in a `Place`."""

    file: str
    sheet: str | None
    rows: Sequence[Sequence[str]]
    merged: Mapping[tuple[int, int], str] = field(default_factory=dict)  # text merged down over a cell
    hidden: bool = False
    transposed: bool = False

    @property
    def stem(self) -> str:
        return PurePath(self.file).stem

    @property
    def title(self) -> str:
        """How a report names it."""
        name = PurePath(self.file).name
        return f'{name}, sheet "{self.sheet}"' if self.sheet else name

    def text(self, row: int, column: int) -> str:
        cells = self.rows[row]
        return cells[column] if column < len(cells) else ""

    def place(self, row: int | None = None, column: int | None = None) -> Place:
        if self.transposed:
            row, column = column, row
        return Place(
            self.file,
            sheet=self.sheet,
            row=None if row is None else row + 1,
            column=None if column is None else column_letters(column),
        )

    def transpose(self) -> "Grid":
        return replace(self, rows=list(zip_longest(*self.rows, fillvalue="")), merged={}, transposed=True)


def column_letters(index: int) -> str:
    before, last = divmod(index, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + last)


def tidy(text: str) -> str:
    """Drop stray spaces, and the apostrophe that exports put before a would-be formula. Lines stay."""
    if not text.isascii():
        text = text.translate(_INVISIBLE)
    text = "\n".join(" ".join(line.split()) for line in text.splitlines()).strip()
    return text[1:] if text.startswith(_GUARDED_FORMULA) else text
