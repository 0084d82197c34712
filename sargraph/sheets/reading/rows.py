"""A table's rows, with blank-repeated cells filled in, and without its totals, footers and headings."""

import re
from dataclasses import dataclass, replace
from itertools import pairwise

from sargraph import vocabulary as v
from sargraph.sheets.notes import Question, row_question, some_of
from sargraph.sheets.reading.cells.lists import Lists
from sargraph.sheets.reading.cells.marks import says_absent, says_serviceable, status_of, yes_or_no
from sargraph.sheets.reading.cells.person_names import is_footer, is_label, is_vacancy, looks_like_a_name
from sargraph.sheets.reading.columns.roster import people_in
from sargraph.sheets.reading.columns.suspicion import could_warn
from sargraph.sheets.reading.table import (
    DATES,
    LISTS,
    NAMES,
    Column,
    Kind,
    Role,
    Row,
    Table,
    cell_text,
    spelled_out,
)
from sargraph.sheets.reading.titles import says_not_held
from sargraph.sheets.words import fold, has_only, mentions, plain, says
from sargraph.wording import noun_for

_COUNTED = (Role.ITEM, Role.QUANTITY)  # repeating a merged cell here would count it twice
_DITTO_MARKS = {'"', '""', "''", "“", "”", "〃"}
_TEAM_HEADING = re.compile(r"(?:team|squad|crew) (?!member|lead)\w+|(?:\w+ ){1,3}(?:team|squad|crew)")
_GROUP = re.compile(r"((?:\w+ ){0,2})(?:members|personnel|staff|volunteers|roster)")
_NAMING = (Role.ITEM, Role.MODEL, Role.ITEM_KIND, Role.DOG, Role.CAPABILITIES)


@dataclass(frozen=True)
class _Heading:
    section: str = ""
    rank: str = ""
    question: Question | None = None

    def over(self, row: Row) -> Row:
        return replace(row, section=self.section, heading=self.rank.rstrip(":"), question=self.question)


def read_rows(table: Table, lists: Lists) -> list[Row]:
    rows = _without_dittos([_row(table, index) for index in table.body])
    if Role.ATTENDEES in table.first and not table.having(*NAMES):
        rows = _one_for_each_person(table, rows)
    rows = _of_people(table, rows) if table.kind is Kind.PEOPLE else _of_things(rows, lists)
    used = table.used
    rows = [row for row in rows if any(row[column] for column in used)]
    if Role.TEAM in table.first:
        _repeat_team(table, rows)
    kept = {row.index for row in rows}
    if passed := [str(index + 1) for index in table.body if index not in kept and not table.grid.transposed]:
        told = f"left out {noun_for(len(passed), 'row')} {some_of(passed)}, as naming no {table.kind.value}."
        table.notes.warn(table.grid.place(), told)
    return rows


def _row(table: Table, index: int) -> Row:
    grid = table.grid
    cells = [
        each.fixed or spelled_out(each.header, cell_text(grid, index, each.index)) for each in table.columns
    ]
    if grid.merged and index - 1 > table.header_row:
        for column in table.columns:
            if column.role not in _COUNTED:
                cells[column.index] = grid.merged.get((index, column.index), cells[column.index])
    return Row(table, index, cells)


def _without_dittos(rows: list[Row]) -> list[Row]:
    for above, row in pairwise(rows):
        for at, text in enumerate(row.cells):
            if text in _DITTO_MARKS or (text[:1] in "dDsS" and text and says(text, "cells.dittos")):
                row.cells[at] = above.cells[at]
    return rows


def _one_for_each_person(table: Table, rows: list[Row]) -> list[Row]:
    column = table.first[Role.ATTENDEES]
    column.role = Role.PERSON
    table.roles_changed()
    at = column.index
    return [
        replace(row, cells=[*row.cells[:at], name, *row.cells[at + 1 :]])
        for row in rows
        for name in people_in(row[column])
    ]


def _alone(row: Row) -> str:
    """The text of a row that has only one cell."""
    cells = [cell for cell in row.table.grid.rows[row.index] if cell]
    return cells[0] if len(cells) == 1 else ""


def _heading_question(text: str) -> Question:
    return row_question(text[:200], "heading", f'Do the rows below the heading "{text[:200]}" count?')


def _of_things(rows: list[Row], lists: Lists) -> list[Row]:
    """A heading such as "On order" bears on the rows below it, until one such as "In service"."""
    kept, section, question = [], "", None
    for row in rows:
        alone, subject = _alone(row), next(filter(None, map(row.get, _NAMING)), "")
        if alone and says_not_held(alone):
            section, question = alone, None
        elif alone and says_serviceable(alone):
            section, question = "", None
        elif alone and _is_doubtful_heading(alone, lists):
            section, question = "", _heading_question(alone)
        elif (alone and _is_category(row, alone)) or any(
            says(cell, "cells.totals") for cell in row.cells if cell
        ):
            continue
        elif not is_label(subject) or yes_or_no(subject) is not None:  # "none" is a statement
            kept.append(replace(row, section=section, question=question))
    return kept


def _is_doubtful_heading(text: str, lists: Lists) -> bool:
    is_term = any(lists.is_meant(kind, text) for kind in (v.EQUIPMENT_KIND, v.CAPABILITY))
    warns = could_warn(text) or mentions(text, "headers.wish", "titles.doubtful")
    return (
        warns
        and yes_or_no(text) is None
        and (text.endswith(":") or text.isupper() or not is_term)
        and not is_footer(text)
    )


def _is_category(row: Row, text: str) -> bool:
    """Whether a lone "RADIOS" heads other rows, in a table whose rows all have a quantity."""
    quantity = row.table.first.get(Role.QUANTITY)
    is_counted = quantity is not None and 2 * len(quantity.values) > len(row.table.body)
    return is_counted and (
        (text.isupper() and (len(text) > 4 or len(row.table.columns) > 3))
        or row.table.grid.merged_across.get((row.index, 1)) == text
    )


def _of_people(table: Table, rows: list[Row]) -> list[Row]:
    listing = table.having(*LISTS, Role.EQUIPMENT, Role.STOCK, Role.CAPABILITIES, Role.DOG)
    repeated, has_names = _repeated_columns(table, listing), bool(table.having(*NAMES))
    kept: list[Row] = []
    owner: Row | None = None  # the last row with a name, unless something has come between
    above = _Heading()
    for row in rows[: len(rows) - _tallies(rows)]:
        name, alone = row.typed_name, "" if table.person else _alone(row)
        if alone and (heading := _heading(row, alone, is_first=not kept)):
            above, owner = heading, None
        elif is_label(name) or is_vacancy(name) or (alone and is_footer(name) and not _is_annotated(row)):
            owner = None
        elif name or (row.member_id and not has_names):
            owner = above.over(row)
            kept.append(owner)
        elif owner and _continues(row, owner, listing):
            for column in repeated:
                row.cells[column.index] = row[column] or owner[column]
            kept.append(above.over(row))
        else:
            owner = None
    return kept


def _is_annotated(row: Row) -> bool:
    return row.name != row.typed_name and looks_like_a_name(row.name) and not is_footer(row.name)


def _heading(row: Row, text: str, *, is_first: bool) -> _Heading | None:
    """What a row with one cell says of the rows below. None if it is no heading."""
    table = row.table
    if not row.typed_name and table.having(*LISTS) and any(row[each] for each in table.used):
        return None
    group = _GROUP.fullmatch(plain(text))
    rest = group[1].strip() if group else plain(text)
    for status in (rest, rest.removesuffix("s")):
        if len(status) > 3 and (says_absent(status) or status_of(status)):
            return _Heading(status, rank=text if rest == "field" else "")
    if _TEAM_HEADING.fullmatch(plain(text)) and Role.TEAM not in table.first:
        asked = "Headings part the roster into teams. Do they all count, as members of one unit?"
        return _Heading(question=None if is_first else Question("row:teams:heading", asked))
    is_plain = has_only(text, "people.sections", "headers.topic", "headers.skills", "titles.general")
    is_out_of_place = table.lists_whole_names and not (row.typed_name and looks_like_a_name(text))
    if is_plain and (group or is_out_of_place or plain(text).endswith("s")):
        return _Heading(rank="" if says(text, "titles.general", "titles.roster") or not rest else text)
    if _is_annotated(row) or is_vacancy(text) or is_label(text.rstrip(":")) or is_footer(text.rstrip(":")):
        return None
    is_doubtful = group or is_out_of_place or could_warn(text)
    return _Heading(rank=text, question=_heading_question(text)) if is_doubtful else None


def _tallies(rows: list[Row]) -> int:
    """How many last rows of a wide sheet hold counts where the rows above hold marks or dates."""
    columns = [column for row in rows[:1] for column in row.table.used if column.subject]

    def counts(row: Row) -> list[bool]:
        return [bool(re.fullmatch(r"\d{1,3}(?:\.\d+)?%?", row[column])) for column in columns if row[column]]

    end = len(rows)
    while end and len(found := counts(rows[end - 1])) > 1 and all(found):
        end -= 1
    above = [each for row in rows[:end] for each in counts(row)] if end < len(rows) else []
    return len(rows) - end if above and not any(above) else 0


def _continues(row: Row, owner: Row, listing: list[Column]) -> bool:
    """Whether a row with no name lists more for the person above, and shows no sign of being another's."""
    table = row.table
    signs = table.having(Role.TEAM, Role.MEMBER_ID) + [each for each in table.columns if each.tells_apart]
    if any(row[column] not in ("", owner[column]) for column in signs):
        return False
    return any(row[column] and not row[column].isdigit() for column in listing)


def _repeated_columns(table: Table, listing: list[Column]) -> list[Column]:
    """What a row with no name takes from the row above: who it is, and all that precedes the list."""
    who = table.having(*NAMES, Role.MEMBER_ID, Role.ID, Role.TEAM, Role.TEAM_ID)
    start = min((column.index for column in listing if column.role is Role.QUALIFICATIONS), default=0)
    states = [each for each in table.columns[:start] if each.role not in (*DATES, *LISTS, Role.TYPE)]
    return who + [column for column in states if not column.subject]


def _repeat_team(table: Table, rows: list[Row]) -> None:
    """Fill a blank team from above if no team is ever written twice, or if the person is the same."""
    column = table.first[Role.TEAM]
    written = [fold(text) for text in column.values]
    once_each = len(written) == len(set(written)) and bool(rows and rows[0][column])
    for above, row in pairwise(rows):
        if not row[column] and above[column]:
            if once_each:
                table.notes.explain(f"{table.grid.title}: a blank {column} was read as the one above it.")
            if once_each or fold(row.name) == fold(above.name) != "":
                row.cells[column.index] = above[column]
