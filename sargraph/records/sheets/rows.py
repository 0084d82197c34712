"""A table's rows, with blank-repeated cells filled in, and without its totals, footers and headings."""

import re
from dataclasses import replace
from itertools import pairwise

from sargraph.records.sheets.columns import NAME_ROLES
from sargraph.records.sheets.filler import heading_status, is_footer, is_label, tallies
from sargraph.records.sheets.headers import DATES, LISTS, Role
from sargraph.records.sheets.table import Column, Kind, Row, Table
from sargraph.records.sheets.titles import says_not_held
from sargraph.records.sheets.words import fold, says_serviceable, yes_or_no
from sargraph.wording import listed, noun_for

_CONTACT = re.compile("phone|mail", re.I)
_COUNTED = (Role.ITEM, Role.QUANTITY)  # repeating a merged cell here would count it twice
_DITTOS = {'"', '""', "''", "“", "”", "〃", "ditto", "same as above"}
_MOST_ROWS_LISTED = 10


def person_name(row: Row) -> str:
    whole, first, middle, last, suffix = (row.get(role) for role in NAME_ROLES)
    middle = "" if yes_or_no(middle) is False and len(middle) > 1 else middle
    return " ".join(f"{first} {whole} {middle} {last} {suffix}".split())


def member_id(row: Row) -> str:
    text = row.get(Role.MEMBER_ID) or row.get(Role.ID)
    return "" if yes_or_no(text) is False or fold(text) in ("", "tbd", "pending", "unknown") else text


def read_rows(table: Table) -> list[Row]:
    rows = _without_dittos([_row(table, index) for index in table.body])
    rows = _of_people(table, rows) if table.kind is Kind.PEOPLE else _of_things(rows)
    rows = [row for row in rows if any(row.cells.values())]
    if Role.TEAM in table.first:
        _repeat_team(table, rows)
    kept = {row.index for row in rows}
    if passed := [str(index + 1) for index in table.body if index not in kept and not table.grid.transposed]:
        more = len(passed) - _MOST_ROWS_LISTED
        numbers = listed(passed[:_MOST_ROWS_LISTED] + [f"{more} more"] * (more > 0))
        told = f"left out {noun_for(len(passed), 'row')} {numbers}, as naming no {table.kind.value}."
        table.notes.warn(table.grid.place(), told)
    return rows


def _row(table: Table, index: int) -> Row:
    grid = table.grid
    cells = {column.index: grid.text(index, column.index) for column in table.used}
    if grid.merged and any(cells.values()) and index - 1 > table.header_row:
        for column in table.used:
            if column.role not in _COUNTED:
                cells[column.index] = grid.merged.get((index, column.index), cells[column.index])
    return Row(table, index, cells)


def _without_dittos(rows: list[Row]) -> list[Row]:
    for above, row in pairwise(rows):
        row.cells.update({at: above.cells[at] for at, text in row.cells.items() if text.lower() in _DITTOS})
    return rows


def _of_things(rows: list[Row]) -> list[Row]:
    """A heading such as "On order" bears on the rows below it, until one such as "In service"."""
    kept, section = [], ""
    for row in rows:
        cells = [cell for cell in row.table.grid.rows[row.index] if cell]
        subject = row.get(Role.ITEM) or row.get(Role.DOG) or row.get(Role.CAPABILITIES)
        if len(cells) == 1 and says_not_held(cells[0]):
            section = cells[0]
        elif len(cells) == 1 and says_serviceable(cells[0]):
            section = ""
        elif not is_label(subject) or yes_or_no(subject) is not None:  # "none" is a statement
            kept.append(replace(row, section=section))
    return kept


def _of_people(table: Table, rows: list[Row]) -> list[Row]:
    listing = table.having(*LISTS, Role.EQUIPMENT, Role.STOCK, Role.CAPABILITIES)
    repeated = _repeated_columns(table, listing)
    has_names = bool(table.having(*NAME_ROLES))
    kept: list[Row] = []
    owner: Row | None = None  # the last row with a name, unless something has come between
    section = ""
    for row in rows[: len(rows) - len(tallies(rows))]:
        name = person_name(row)
        is_alone = sum(map(bool, table.grid.rows[row.index])) == 1
        if is_alone and (heading := heading_status(row, name)) is not None:
            section, owner = heading, None
        elif is_label(name) or (is_alone and is_footer(name)):
            owner = None
        elif name or (member_id(row) and not has_names):
            owner = replace(row, section=section)
            kept.append(owner)
        elif owner and _continues(row, owner, listing):
            row.cells.update({each.index: owner[each] for each in repeated if not row[each]})
            kept.append(replace(row, section=section))
        else:
            owner = None
    return kept


def _continues(row: Row, owner: Row, listing: list[Column]) -> bool:
    """Whether a row with no name lists more for the person above, and shows no sign of being another's."""
    table = row.table
    signs = table.having(Role.TEAM, Role.MEMBER_ID) + [c for c in table.columns if _CONTACT.search(c.header)]
    if any(
        table.grid.text(row.index, c.index) not in ("", table.grid.text(owner.index, c.index)) for c in signs
    ):
        return False
    return any(row[column] and not row[column].isdigit() for column in listing)


def _repeated_columns(table: Table, listing: list[Column]) -> list[Column]:
    """What a row with no name takes from the row above: who it is, and all that precedes the list."""
    who = table.having(*NAME_ROLES, Role.MEMBER_ID, Role.ID, Role.TEAM, Role.TEAM_ID)
    start = min((column.index for column in listing if column.role is Role.QUALIFICATIONS), default=0)
    states = [each for each in table.used if each.index < start and each.role not in (*DATES, *LISTS)]
    return who + [column for column in states if not column.subject and column.role is not Role.TYPE]


def _repeat_team(table: Table, rows: list[Row]) -> None:
    """Fill a blank team from above if no team is ever written twice, or if the person is the same."""
    column = table.first[Role.TEAM]
    written = [fold(text) for text in table.values(column)]
    once_each = len(written) == len(set(written)) and bool(rows and rows[0][column])
    for above, row in pairwise(rows):
        if not row[column] and above[column]:
            if once_each:
                table.notes.explain(f"{table.grid.title}: a blank {column} was read as the one above it.")
            if once_each or fold(person_name(row)) == fold(person_name(above)) != "":
                row.cells[column.index] = above[column]
