"""Finds the tables in a sheet: their headers, what stands above them, and the rows below."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from sargraph import vocabulary as v
from sargraph.errors import InputError
from sargraph.sheets.grid import Grid
from sargraph.sheets.reading.cells.lists import Lists
from sargraph.sheets.reading.cells.person_names import looks_like_a_name
from sargraph.sheets.reading.cells.shapes import is_course_numbers, mostly
from sargraph.sheets.reading.headers import (
    PEOPLE_ROLES,
    is_harmless,
    is_wholly_harmless,
    role_of,
    roles_of,
    subjects_and_aspects,
)
from sargraph.sheets.reading.table import ASPECTS, LISTS, Column, Role, cell_text, spelled_out
from sargraph.sheets.reading.titles import is_titled, title_of
from sargraph.sheets.words import fold, mentions

HEADER_SEARCH_ROWS = 50
TEAM_ROLES = frozenset(
    {Role.TEAM, Role.GROUP, Role.TEAM_ID, Role.ORGANIZATION, Role.CLAIMS, Role.CAPABILITIES, Role.PROVIDED}
)

_SUBJECTS = {*PEOPLE_ROLES, Role.NAME, Role.ITEM, Role.EQUIPMENT, Role.DOG, Role.CAPABILITIES}
_ALSO_VALUES = {Role.HELD, Role.LAPSED, Role.LEADER, Role.ISSUED, Role.PERSON, Role.DOG}  # such as "Active"
_TELLING = {*LISTS, Role.QUANTITY, Role.MODEL, Role.DESCRIPTION, Role.HANDLER}
_BARE_LISTS = {v.CAPABILITY: "Capability", v.EQUIPMENT_KIND: "Item"}


@dataclass
class Layout:
    grid: Grid
    header_row: int
    body: tuple[int, ...]
    columns: list[Column]
    above: list[list[str]]  # the filled cells of each row of its title


def find_layouts(grid: Grid, lists: Lists) -> Iterator[Layout]:
    """None if no row reads as the headers of anything that a team record holds."""
    if _runs_down(grid):
        grid = grid.transpose()
    elif (names := _row_of_people(grid, lists)) is not None:
        grid = replace(grid, rows=[*[()] * names, *grid.rows[names:]]).transpose()
    row = _header_row(grid, lists)
    if row is None and (headers := _supplied_headers(grid, lists)):
        body = tuple(index for index, cells in enumerate(grid.rows) if any(cells))
        yield Layout(grid, 0, body, _columns(grid, headers, [""] * len(headers), body), [])
        return
    row, start = _row_above_known_names(grid, lists) if row is None else row, 0
    width = max(map(len, grid.rows))
    while row is not None:
        headers, bands, last = _headers(grid, row, width, lists)
        body, following = _body(grid, start, row, last)
        above = [filled for cells in grid.rows[start:row] if (filled := [each for each in cells if each])]
        yield Layout(grid, row, body, _columns(grid, headers, bands, body), above)
        start, row = (body[-1] if body else last) + 1, following


def _columns(grid: Grid, headers: list[str], bands: list[str], body: Sequence[int]) -> list[Column]:
    return [
        Column(
            at,
            header,
            [spelled_out(header, text) for row in body if (text := cell_text(grid, row, at))],
            band=band,
        )
        for at, (header, band) in enumerate(zip(headers, bands, strict=True))
    ]


def _runs_down(grid: Grid) -> bool:
    """Whether it is a form of team details, with labels down the first column and values beside them."""
    rows = [[cell for cell in row if cell] for row in grid.rows[:HEADER_SEARCH_ROWS] if any(row)]
    for row in rows:
        roles = roles_of(row)
        if len(roles) > 1 or roles & PEOPLE_ROLES or (Role.NAME in roles and len(row) != 2):
            return False
    labels = roles_of(row[0] for row in rows)
    if len(rows) == 1:
        return len(rows[0]) == 2 and labels == {Role.TEAM}
    return len(labels & TEAM_ROLES) > 1


def _row_of_people(grid: Grid, lists: Lists) -> int | None:
    """The row of names, in a matrix that has people across and qualifications down the side."""
    rows = grid.rows[:HEADER_SEARCH_ROWS]
    wide = [at for at, row in enumerate(rows) if sum(map(bool, row)) > 2][:2]
    named = (at for at in wide if role_of(rows[at][0]) in (Role.NAME, Role.PERSON))
    start = next(named, wide[0] if wide else len(rows))
    top = [cell for row in rows[start : start + 1] for cell in row[1:] if cell]
    side = [row[0] for row in rows[start + 1 :] if any(row[:1])]
    is_across = (
        mostly(lambda cell: looks_like_a_name(cell) and not role_of(cell), top, 0.7)
        and lists.share(v.QUALIFICATION, top) < 0.3
        and mostly(lambda cell: _could_head(cell) or lists.share(v.QUALIFICATION, [cell]), side, 0.49)
    )
    return start if is_across else None


def _could_head(text: str) -> bool:
    return bool(role_of(text) or subjects_and_aspects(text)) or is_wholly_harmless(text)


def _supplied_headers(grid: Grid, lists: Lists) -> list[str]:
    """A list of capabilities, or of items and quantities, needs no header if its title says which it is."""
    beside = [row[1] for row in grid.rows if any(row[1:2])]
    if any(any(row[2:]) for row in grid.rows) or not all(map(str.isdecimal, beside)):
        return []
    listed_names = [row[0] for row in grid.rows if any(row)]
    is_of_gear = is_titled(grid, "equipment") or (bool(beside) and mentions(title_of(grid), "cells.shared"))
    kinds = sorted(_BARE_LISTS, key=lambda kind: is_of_gear != (kind == v.EQUIPMENT_KIND))
    fitting = [_BARE_LISTS[kind] for kind in kinds if lists.share(kind, listed_names) > 0.5]
    if not is_of_gear and not is_titled(grid, "capabilities"):
        return []
    return (["Item", "Quantity"] if "Item" in fitting else []) if beside else fitting[:1]


def _header_row(grid: Grid, lists: Lists) -> int | None:
    """The first row that is plainly headers. A title such as "Members" is one only if nothing is better."""
    scores: dict[int, tuple[bool, ...]] = {}
    for index, row in enumerate(grid.rows[:HEADER_SEARCH_ROWS]):
        roles, width = roles_of(row), sum(map(bool, row))
        if not roles and _lists_capabilities(grid, index, lists):
            return index
        is_telling = bool(roles & _TELLING) and width > 1
        if roles & (_SUBJECTS | TEAM_ROLES) or is_telling:
            is_plain = len(roles) > 1 or is_telling or (width > 2 and not scores)
            known = is_plain or any(cell and lists.is_spelling(v.QUALIFICATION, cell) for cell in row)
            has_subject = bool(roles & _SUBJECTS) or (is_telling and (len(roles) > 1 or not scores))
            scores[index] = (has_subject, known, known or width > 1)
    return max(scores, key=lambda index: scores[index], default=None)


def _row_above_known_names(grid: Grid, lists: Lists) -> int | None:
    """With no header that is known, the first wide row heads the table if it or its columns name terms."""
    rows = grid.rows[:HEADER_SEARCH_ROWS]
    start = next((at for at, row in enumerate(rows) if sum(map(bool, row)) > 1), len(rows))
    for at, header in enumerate(rows[start] if start + 1 < len(rows) else ()):
        below = [text for row in range(start + 1, len(rows)) if (text := grid.text(row, at))]
        for kind in (v.QUALIFICATION, v.EQUIPMENT_KIND):
            signs = [lists.is_known(kind, header), lists.share(kind, below) > 0.5] if header else []
            if any(signs) and (not all(signs) or any(role_of(e) or is_harmless(e) for e in rows[start])):
                return start
    return None


def _lists_capabilities(grid: Grid, row: int, lists: Lists) -> bool:
    """Whether a row heads one column for each capability."""
    cells = [cell for cell in grid.rows[row] if cell]
    if len(cells) < 2 or not is_titled(grid, "capabilities"):
        return False
    is_first = not any(sum(map(bool, above)) > 1 for above in grid.rows[:row])
    return is_first and mostly(lambda cell: lists.is_known(v.CAPABILITY, cell), cells)


def _headers(grid: Grid, row: int, width: int, lists: Lists) -> tuple[list[str], list[str], int]:
    """The headers, their bands and their last row. "EMT" above "Issued" gives "EMT Issued"."""

    def line(index: int) -> list[str]:
        return [grid.text(index, column) if 0 <= index < len(grid.rows) else "" for column in range(width)]

    here, above, below = line(row), line(row - 1), line(row + 1)
    filled = [cell for cell in below if cell]
    if roles_of(below) & {Role.ISSUED, Role.EXPIRES} and all(role_of(cell) in ASPECTS for cell in filled):
        return _stacked(here, below), _bands(grid, row - 1, above), row + 1
    if _is_banded(here, below, lists):
        bands = [band if low else "" for band, low in zip(_bands(grid, row, here), below, strict=True)]
        return [low or top for top, low in zip(here, below, strict=True)], bands, row + 1
    aspects = [role for cell in here if (role := role_of(cell)) in ASPECTS]
    if len(aspects) > len(set(aspects)) and not roles_of(here).intersection(LISTS) and any(above[1:]):
        return _stacked(above, here), [""] * width, row
    return here, _bands(grid, row - 1, above), row


def _is_banded(upper: list[str], lower: list[str], lists: Lists) -> bool:
    """Whether "Name" stands in the row of bands, with the other headers below them."""
    names = [low for top, low in zip(upper, lower, strict=True) if role_of(top) in _SUBJECTS]
    filled = [cell for cell in lower if cell]
    return (
        bool(names)
        and not any(names)
        and any(low and not top for top, low in zip(upper, lower, strict=True))
        and mostly(lambda c: role_of(c) or is_course_numbers(c) or lists.is_meant(v.QUALIFICATION, c), filled)
    )


def _bands(grid: Grid, row: int, cells: list[str]) -> list[str]:
    """A band reaches as far as it is merged, or else to the next. A line of the title is none."""
    filled = [cell for cell in cells if cell]
    start = next((at for at in range(len(cells)) if grid.text(row + 1, at)), 0)
    if (
        not any(cells[start + 1 :])
        or filled[0].endswith(":")
        or (len(filled) == 2 and role_of(cells[0]) in TEAM_ROLES)
    ):
        return [""] * len(cells)
    is_merged = any((row, at) in grid.merged_across for at in range(len(cells)))
    bands: list[str] = []
    for at, cell in enumerate(cells):
        reaching = grid.merged_across.get((row, at), "") if is_merged else "".join(bands[-1:])
        bands.append(cell or reaching)
    return ["" if re.search(r"\d[/-]\d+[/-]\d", band) else band for band in bands]


def _stacked(upper: Sequence[str], lower: Sequence[str]) -> list[str]:
    headers, group = [], ""
    for top, bottom in zip(upper, lower, strict=True):
        group = top or group
        if role_of(bottom) in ASPECTS:
            headers.append(f"{group} {bottom}".strip())
        else:
            headers.append(bottom or top)
            group = ""
    return headers


def _body(grid: Grid, top: int, header_row: int, last_header_row: int) -> tuple[tuple[int, ...], int | None]:
    """The filled rows, without the headers that a printed report repeats; and the next table's headers."""
    repeats = {_folded(row) for row in grid.rows[top : last_header_row + 1]}
    starts = {repeat[0] for repeat in repeats if repeat}
    width = len(grid.rows[header_row])
    body: list[int] = []
    for index in range(last_header_row + 1, len(grid.rows)):
        row = grid.rows[index]
        start = next(filter(None, row), None)
        if start is None or (fold(start) in starts and _folded(row) in repeats):
            continue
        has_title = (
            bool(body) and sum(map(bool, grid.rows[body[-1]])) == 1 and not any(grid.rows[body[-1] - 1])
        )
        if _is_header(row, follows_gap=has_title or not any(grid.rows[index - 1])):
            return tuple(body[:-1] if has_title else body), index
        if any(row[width:]):
            advice = "Put quotation marks round a value that holds the separator."
            raise InputError("this row has more cells than the header", grid.place(index, width), advice)
        body.append(index)
    return tuple(body), None


def _is_header(row: Sequence[str], *, follows_gap: bool) -> bool:
    """After an empty row, headers need not start with a known word for their subject."""
    first, *rest = cells = [cell for cell in row if cell]
    if role_of(first) not in _SUBJECTS:
        heading = (each for each in rest if _could_head(each) and role_of(each) not in _ALSO_VALUES)
        if not follows_gap or looks_like_a_name(first) or len(set(heading)) < max(2, len(cells) / 2):
            return False
    is_numbered = any(cell[0].isdigit() and not is_course_numbers(cell) for cell in cells)
    return bool(roles_of(row) - _ALSO_VALUES - {role_of(first)}) and not is_numbered


def _folded(row: Sequence[str]) -> tuple[str, ...]:
    return tuple(fold(cell) for cell in row if cell)
