"""The cells that a comment or a colour sets apart."""

from collections import Counter
from collections.abc import Iterator

from sargraph.sheets.grid.workbook_formats.sheet import GREY, RED
from sargraph.sheets.notes import Question, row_question
from sargraph.sheets.reading.columns.suspicion import is_benign
from sargraph.sheets.reading.table import DATES, Column, Row, Table
from sargraph.sheets.words import mentions


class Annotations:
    def __init__(self, table: Table) -> None:
        self._table, self._grid = table, table.grid
        self._has_legend = bool(self._grid.shaded) and any(
            mentions(each, "cells.colours") for each in table.asides
        )
        # A date speaks for itself, and is often coloured only because it is near.
        columns = [each for each in table.used if each.role not in DATES] if self._grid.shaded else []
        self._telling = {each: self._telling_colours(each) for each in columns}

    def on(self, row: Row, subject: str) -> Iterator[tuple[Column, Question]]:
        """The comments are not quoted, since they may be private."""
        for column in self._table.columns if self._grid.comments else ():
            comment = self._grid.comments.get((row.index, column.index), "")
            if comment and not is_benign(_unsigned(comment)):
                asked = f'The cell under "{column}" for {subject} has a comment ({row.where}). Does it count?'
                yield column, row_question(subject, f"comment {column}", asked, comment)
        for column, colours in self._telling.items():
            if (colour := self._colour(row, column)) in colours:
                asked = f"A colour sets the row of {subject} apart ({row.where}). Does what it marks count?"
                yield column, row_question(subject, "colour", asked, colour)

    def _colour(self, row: Row, column: Column) -> str:
        return self._grid.shaded.get((row.index, column.index), "")

    def _telling_colours(self, column: Column) -> set[str]:
        """Red and grey, and with a legend any colour, unless it is on every row or every other one."""
        cells = [self._colour(row, column) for row in self._table.rows if row[column]]
        is_decorative = not self._has_legend and RED not in " ".join(cells)
        is_banded = is_decorative and len(cells) > 2 and cells[2:] == cells[:-2]
        usual = {colour for colour, times in Counter(cells).items() if 3 * times > 2 * len(cells)}
        unusual = set() if is_banded else set(cells) - usual - {""}
        return {each for each in unusual if self._has_legend or {RED, GREY} & set(each.split())}


def _unsigned(comment: str) -> str:
    """Excel opens a comment with its author's name."""
    author, _, rest = comment.partition(":\n")
    return (rest or author).strip()
