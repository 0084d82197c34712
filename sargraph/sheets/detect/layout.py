"""Finds the tables in a sheet: their headers, what stands above them, and the rows below."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from sargraph import vocabulary as v
from sargraph.errors import InputError
from sargraph.records.model import MAX_ENTRIES
from sargraph.sheets.detect.headers import (
    OF_PEOPLE,
    Meaning,
    Vague,
    is_harmless,
    is_wholly_harmless,
    role_of,
    roles_of,
    subjects_and_aspects,
)
from sargraph.sheets.detect.proposals import Context, mostly
from sargraph.sheets.detect.thresholds import CLEARLY_MOST, HEADER_SEARCH_ROWS, MOST, SOME
from sargraph.sheets.detect.titles import is_titled
from sargraph.sheets.detect.words import mentions
from sargraph.sheets.grammar.marks import plainly_denies, status_of
from sargraph.sheets.grammar.person_names import looks_like_a_name
from sargraph.sheets.grammar.shapes import is_course_numbers
from sargraph.sheets.grammar.titles import title_of
from sargraph.sheets.grammar.words import fold
from sargraph.sheets.grid import Grid
from sargraph.sheets.mapping import ASPECTS, LISTS, UNSAVED, Aside, Column, Role, Table
from sargraph.sheets.notes import Notes
from sargraph.work import stoppable

OF_TEAMS = frozenset[Meaning](
    {Role.TEAM, Vague.GROUP, Role.TEAM_ID, Role.ORGANIZATION, Role.CLAIMS, Role.CAPABILITIES, Role.PROVIDED}
)

_SUBJECTS = {*OF_PEOPLE, Vague.NAME, Role.ITEM, Role.EQUIPMENT, Role.DOG, Role.CAPABILITIES}
_ALSO_VALUES = {Role.HELD, Role.LAPSED, Role.LEADER, Role.ISSUED, Role.PERSON, Role.DOG}  # such as "Active"
_DISTINCTIVE = {*LISTS, Role.QUANTITY, Role.MODEL, Role.DESCRIPTION, Vague.HANDLER}
_DIVIDING = {Role.TEAM, Role.TEAM_ID, Vague.GROUP, Vague.OWNER}
_BARE_LISTS = {v.CAPABILITY: "Capability", v.EQUIPMENT_KIND: "Item"}


def find_tables(grid: Grid, context: Context) -> Iterator[Table]:
    """Yield each table on a sheet, with no roles yet. There is none if no row reads as known headers."""
    if _runs_down(grid):
        grid = grid.transpose()
    elif (names := _row_of_people(grid, context)) is not None:
        grid = replace(grid, rows=[*[()] * names, *grid.rows[names:]]).transpose()
    row = _header_row(grid, context)
    if row is None and (headers := _supplied_headers(grid, context)):
        body = tuple(index for index, cells in enumerate(grid.rows) if any(cells))
        yield _table(grid, range(0), body, headers, context)
        return
    row, start = _row_above_known_names(grid, context) if row is None else row, 0
    width = max(map(len, grid.rows))
    while row is not None:
        headers, bands, last = _headers(grid, row, width, context)
        body, following = _body(grid, start, row, last)
        _require_within_limit(grid, headers, body)
        table = _table(grid, range(start, row), body, headers, context)
        for column, band in zip(table.columns, bands, strict=True):
            column.band = band
        yield table
        start, row = (body[-1] if body else last) + 1, following


def whole_sheet(grid: Grid, context: Context) -> Table:
    """Return a sheet as one table below its first wide row, for when nothing more is known of it."""
    filled = [index for index, cells in enumerate(grid.rows) if any(cells)] or [0]
    top = next((index for index in filled[:HEADER_SEARCH_ROWS] if _width(grid.rows[index]) > 1), filled[0])
    headers = [grid.text(top, index) for index in range(max(map(len, grid.rows)))]
    return _table(grid, range(top), tuple(index for index in filled if index > top), headers, context)


def cell_text(column: Column, row: int) -> str:
    """Return what a cell says. A "P" under "Pass/Fail" is the status that it is the initial of."""
    grid = column.table.grid
    text = UNSAVED if grid.unsaved and (row, column.index) in grid.unsaved else grid.text(row, column.index)
    if len(text) != 1 or "/" not in column.header:
        return text
    outcomes = map(str.strip, column.header.strip("?").split("/"))
    meant = [outcome for outcome in outcomes if outcome[:1].lower() == text.lower()]
    return meant[0] if len(meant) == 1 and (status_of(meant[0]) or plainly_denies(meant[0])) else text


def _table(grid: Grid, title: range, body: Sequence[int], headers: list[str], context: Context) -> Table:
    above = [Aside(row, index, text) for row in title for index, text in enumerate(grid.rows[row]) if text]
    table = Table(grid, title.stop, tuple(body), above, Notes(context.options))
    for index, header in stoppable(enumerate(headers)):
        column = Column(table, index, header, [])
        column.values = [text for row in body if (text := cell_text(column, row))]
        table.columns.append(column)
    return table


def _require_within_limit(grid: Grid, headers: list[str], body: Sequence[int]) -> None:
    """Refuse a list that no record could hold, before the time is spent on reading it."""
    if len(body) <= MAX_ENTRIES:
        return
    meanings = [role_of(header) for header in headers]
    naming = [index for index, meaning in enumerate(meanings) if meaning in (*OF_PEOPLE, Vague.NAME)]
    dividing = [index for index, meaning in enumerate(meanings) if meaning in _DIVIDING]
    if naming:
        names = {tuple(grid.text(row, index).casefold() for index in dividing + naming) for row in body}
        teams = Counter(name[: len(dividing)] for name in names)
        sizes = [size for team, size in teams.items() if any(team)]  # a blank may stand for the team above
        count, what = max(sizes or teams.values()), "names"
    else:
        count, what = len(body) * (Role.ITEM in meanings and not dividing), "rows of equipment"
    if count > MAX_ENTRIES:
        cause = f"this lists {count:,} {what}, which is over the limit of {MAX_ENTRIES:,} for one team"
        raise InputError(cause, grid.place(), 'Divide it into several teams, with a "Team" column.')


def _runs_down(grid: Grid) -> bool:
    """Return whether a sheet is a form of team details, with labels down its first column."""
    rows = [[cell for cell in row if cell] for row in grid.rows[:HEADER_SEARCH_ROWS] if any(row)]
    for row in rows:
        roles = roles_of(row)
        if len(roles) > 1 or roles & OF_PEOPLE or (Vague.NAME in roles and len(row) != 2):
            return False
    labels = roles_of(row[0] for row in rows)
    if len(rows) == 1:
        return len(rows[0]) == 2 and labels == {Role.TEAM}
    return len(labels & OF_TEAMS) > 1


def _row_of_people(grid: Grid, context: Context) -> int | None:
    """Return the row of names, in a matrix that has people across and qualifications down the side."""
    rows = grid.rows[:HEADER_SEARCH_ROWS]
    wide = [index for index, row in enumerate(rows) if _width(row) > 2][:2]
    named = (index for index in wide if role_of(rows[index][0]) in (Vague.NAME, Role.PERSON))
    start = next(named, wide[0] if wide else len(rows))
    top = [cell for row in rows[start : start + 1] for cell in row[1:] if cell]
    side = [row[0] for row in rows[start + 1 :] if any(row[:1])]
    are_names = mostly(lambda cell: looks_like_a_name(cell) and not role_of(cell), top, CLEARLY_MOST)
    if not (side and are_names and context.share_of(v.QUALIFICATION, top) < SOME):
        return None
    heads_nothing = mostly(
        lambda cell: not (_could_head(cell) or context.share_of(v.QUALIFICATION, [cell])), side
    )
    return None if heads_nothing else start


def _could_head(text: str) -> bool:
    return bool(role_of(text) or subjects_and_aspects(text)) or is_wholly_harmless(text)


def _supplied_headers(grid: Grid, context: Context) -> list[str]:
    """Return the headers that a bare list of capabilities, or of items and quantities, would have."""
    beside = [row[1] for row in grid.rows if any(row[1:2])]
    if any(any(row[2:]) for row in grid.rows) or not all(map(str.isdecimal, beside)):
        return []
    is_of_gear = is_titled(grid, "equipment") or (bool(beside) and mentions(title_of(grid), "cells.shared"))
    if not is_of_gear and not is_titled(grid, "capabilities"):
        return []
    names = [row[0] for row in grid.rows if any(row)]
    kinds = sorted(_BARE_LISTS, key=lambda kind: is_of_gear != (kind == v.EQUIPMENT_KIND))
    fitting = [_BARE_LISTS[kind] for kind in kinds if context.share_of(kind, names) > MOST]
    return (["Item", "Quantity"] if "Item" in fitting else []) if beside else fitting[:1]


def _header_row(grid: Grid, context: Context) -> int | None:
    """Return the first row that is plainly headers. A title such as "Members" is one if nothing is better."""
    scores: dict[int, tuple[bool, ...]] = {}
    for index, row in enumerate(grid.rows[:HEADER_SEARCH_ROWS]):
        roles, width = roles_of(row), _width(row)
        if not roles and _lists_capabilities(grid, index, context):
            return index
        is_distinctive = bool(roles & _DISTINCTIVE) and width > 1
        if roles & (_SUBJECTS | OF_TEAMS) or is_distinctive:
            is_plain = len(roles) > 1 or is_distinctive or (width > 2 and not scores)
            known = is_plain or any(cell and context.lists.is_spelling(v.QUALIFICATION, cell) for cell in row)
            has_subject = bool(roles & _SUBJECTS) or (is_distinctive and (len(roles) > 1 or not scores))
            scores[index] = (has_subject, known, known or width > 1)
            if has_subject and known:
                break
    return max(scores, key=lambda index: scores[index], default=None)


def _row_above_known_names(grid: Grid, context: Context) -> int | None:
    """Return the first wide row if, with no header that is known, it or its columns name terms."""
    rows = grid.rows[:HEADER_SEARCH_ROWS]
    start = next((index for index, row in enumerate(rows) if _width(row) > 1), len(rows))
    for index, header in enumerate(rows[start] if start + 1 < len(rows) else ()):
        below = [text for row in range(start + 1, len(rows)) if (text := grid.text(row, index))]
        has_usual_header = any(role_of(cell) or is_harmless(cell) for cell in rows[start])
        for kind in (v.QUALIFICATION, v.EQUIPMENT_KIND) if header else ():
            signs = [context.lists.is_known(kind, header), context.share_of(kind, below) > MOST]
            if any(signs) and (has_usual_header or not all(signs)):
                return start
    return None


def _lists_capabilities(grid: Grid, row: int, context: Context) -> bool:
    """Return whether a row heads one column for each capability."""
    cells = [cell for cell in grid.rows[row] if cell]
    if len(cells) < 2 or not is_titled(grid, "capabilities"):
        return False
    is_first = not any(_width(above) > 1 for above in grid.rows[:row])
    return is_first and mostly(lambda cell: context.lists.is_known(v.CAPABILITY, cell), cells)


def _headers(grid: Grid, row: int, width: int, context: Context) -> tuple[list[str], list[str], int]:
    """Return the headers, their bands and their last row. "EMT" above "Issued" gives "EMT Issued"."""

    def line(index: int) -> list[str]:
        return [grid.text(index, column) if 0 <= index < len(grid.rows) else "" for column in range(width)]

    here, above, below = line(row), line(row - 1), line(row + 1)
    filled = [cell for cell in below if cell]
    if roles_of(below) & {Role.ISSUED, Role.EXPIRES} and all(role_of(cell) in ASPECTS for cell in filled):
        return _stacked(here, below), _bands(grid, row - 1, above), row + 1
    if _is_banded(here, below, context):
        bands = [band if low else "" for band, low in zip(_bands(grid, row, here), below, strict=True)]
        return [low or top for top, low in zip(here, below, strict=True)], bands, row + 1
    aspects = [role for cell in here if (role := role_of(cell)) in ASPECTS]
    if len(aspects) > len(set(aspects)) and not roles_of(here).intersection(LISTS) and any(above[1:]):
        return _stacked(above, here), [""] * width, row
    return here, _bands(grid, row - 1, above), row


def _is_banded(upper: list[str], lower: list[str], context: Context) -> bool:
    """Return whether "Name" stands in the row of bands, with the other headers below them."""

    def could_head(cell: str) -> bool:
        return bool(role_of(cell)) or is_course_numbers(cell) or context.lists.is_meant(v.QUALIFICATION, cell)

    pairs = list(zip(upper, lower, strict=True))
    names = [low for top, low in pairs if role_of(top) in _SUBJECTS]
    has_gaps = any(low and not top for top, low in pairs)
    return bool(names) and not any(names) and has_gaps and mostly(could_head, list(filter(None, lower)))


def _bands(grid: Grid, row: int, cells: list[str]) -> list[str]:
    """Return each column's band, which reaches as far as it is merged, or else to the next."""
    filled = [cell for cell in cells if cell]
    start = next((index for index in range(len(cells)) if grid.text(row + 1, index)), 0)
    is_detail = len(filled) == 2 and role_of(cells[0]) in OF_TEAMS
    if not any(cells[start + 1 :]) or filled[0].endswith(":") or is_detail:  # it is a line of the title
        return [""] * len(cells)
    is_merged = any((row, index) in grid.merged_across for index in range(len(cells)))
    bands: list[str] = []
    for index, cell in enumerate(cells):
        reaching = grid.merged_across.get((row, index), "") if is_merged else "".join(bands[-1:])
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
    """Return the filled rows, without the headers that a report repeats; and the next table's header row."""
    repeats = {_folded(row) for row in grid.rows[top : last_header_row + 1]}
    starts = {repeat[0] for repeat in repeats if repeat}
    rows, width = grid.rows, len(grid.rows[header_row])
    body: list[int] = []
    for index in stoppable(range(last_header_row + 1, len(grid.rows))):
        row = grid.rows[index]
        start = next(filter(None, row), None)
        if start is None or (fold(start) in starts and _folded(row) in repeats):
            continue
        has_title = bool(body) and not any(rows[body[-1] - 1]) and _width(rows[body[-1]]) == 1
        if _is_header(row, start, follows_gap=has_title or not any(grid.rows[index - 1])):
            return tuple(body[:-1] if has_title else body), index
        if any(row[width:]):
            advice = "Put quotation marks round a value that holds the separator."
            raise InputError("this row has more cells than the header", grid.place(index, width), advice)
        body.append(index)
    return tuple(body), None


def _is_header(row: Sequence[str], first: str, *, follows_gap: bool) -> bool:
    """Return whether a row starts another table. After a gap, its first header need not be known."""
    cells = [cell for cell in row if cell]
    if any(cell[0].isdigit() and not is_course_numbers(cell) for cell in cells):
        return False
    if role_of(first) not in _SUBJECTS:
        if not follows_gap or looks_like_a_name(first):
            return False
        heading = {cell for cell in cells[1:] if _could_head(cell) and role_of(cell) not in _ALSO_VALUES}
        if len(heading) < max(2, len(cells) / 2):
            return False
    return bool(roles_of(row) - _ALSO_VALUES - {role_of(first)})


def _folded(row: Sequence[str]) -> tuple[str, ...]:
    return tuple(fold(cell) for cell in row if cell)


def _width(row: Sequence[str]) -> int:
    """Return how many of a row's cells are filled."""
    return sum(map(bool, row))
