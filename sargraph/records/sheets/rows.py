"""A table's rows, with blank-repeated cells filled in, and without its totals, footers and headings."""

import re
from itertools import pairwise

from sargraph.catalogue.names import plain_words
from sargraph.errors import InputError
from sargraph.records.sheets.columns import NAME_ROLES
from sargraph.records.sheets.headers import DATES, LISTS, Role
from sargraph.records.sheets.table import Column, Kind, Row, Table
from sargraph.records.sheets.words import fold, says_absent, status_of, yes_or_no
from sargraph.wording import listed, noun_for

_NOT_A_NAME = re.compile(
    r"(?:(?:grand|sub|team) ?)?totals?(?: .*)?|.* (?:sub)?totals?|(?:head ?)?count(?: of .*| \d+)?"
    r"|sum|average|number of .*|\d+ (?:members?|people|persons|personnel|records?|rows?|items?)\b.*"
    r"|page \d+(?: of \d+)?|notes?|legend|key|end of .*"
    r"|vacant(?: \d+)?|vacancy|open|tbd|tba|unfilled|unassigned|n a|none"
)
_FOOTER = re.compile(
    r"^(?:[*#=]|(?:last |report )?(?:updated|printed|generated|exported|prepared|revised|created|as of)\b"
    r"|confidential|for official)|[:=©]|(?:\S+ ){6}",
    re.I,
)
_TEAM_HEADING = re.compile(r"(?:team|squad|crew) \w+|(?:\w+ ){1,3}(?:team|squad|crew)")
_GROUP_WORDS = re.compile(r"\b(?:members|personnel|staff|volunteers|list|roster)\b")
_SECTIONS = {"leader", "officer", "technician", "support", "reserve", "field"}
_COUNTED = (Role.ITEM, Role.QUANTITY)  # repeating a merged cell here would count it twice
_MOST_ROWS_LISTED = 10


def person_name(row: Row) -> str:
    whole, first, middle, last, suffix = (row.get(role) for role in NAME_ROLES)
    middle = "" if yes_or_no(middle) is False and len(middle) > 1 else middle
    return " ".join(f"{first} {whole} {middle} {last} {suffix}".split())


def member_id(row: Row) -> str:
    text = row.get(Role.MEMBER_ID) or row.get(Role.ID)
    return "" if yes_or_no(text) is False or fold(text) in ("", "tbd", "pending", "unknown") else text


def read_rows(table: Table) -> list[Row]:
    rows = [_row(table, index) for index in table.body]
    if table.kind is Kind.PEOPLE:
        rows = _of_people(table, rows)
    else:
        rows = [row for row in rows if not _NOT_A_NAME.fullmatch(_subject(row)) or _subject(row) == "none"]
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


def _subject(row: Row) -> str:
    return plain_words(row.get(Role.ITEM) or row.get(Role.DOG) or row.get(Role.CAPABILITIES))


def _of_people(table: Table, rows: list[Row]) -> list[Row]:
    listing = table.having(*LISTS, Role.EQUIPMENT)
    repeated = _repeated_columns(table, listing)
    has_names = bool(table.having(*NAME_ROLES))
    kept: list[Row] = []
    above: Row | None = None
    section = ""
    for row in rows:
        name, identifier = person_name(row), member_id(row)
        is_alone = sum(map(bool, table.grid.rows[row.index])) == 1
        if is_alone and (heading := _heading(row, name)) is not None:
            section, above = heading, None
            continue
        if _NOT_A_NAME.fullmatch(plain_words(name)) or (is_alone and _is_footer(name)):
            above = None
            continue
        if not name and (has_names or not identifier):
            continues = above and identifier in ("", member_id(above)) and any(row[each] for each in listing)
            if not (above and continues and row.get(Role.TEAM) in ("", above.get(Role.TEAM))):
                above = None
                continue
            row.cells.update({each.index: above[each] for each in repeated if not row[each]})
        above = Row(table, row.index, row.cells, section)
        kept.append(above)
    return kept


def _repeated_columns(table: Table, listing: list[Column]) -> list[Column]:
    """What a row with no name takes from the row above: who it is, and all that precedes the list."""
    who = table.having(*NAME_ROLES, Role.MEMBER_ID, Role.ID, Role.TEAM, Role.TEAM_ID)
    start = min((column.index for column in listing if column.role is Role.QUALIFICATIONS), default=0)
    states = [each for each in table.used if each.index < start and each.role not in (*DATES, *LISTS)]
    return who + [column for column in states if not column.subject and column.role is not Role.TYPE]


def _is_footer(name: str) -> bool:
    return bool(_FOOTER.search(name)) or (bool(name) and not any(map(str.isalpha, name)))


def _heading(row: Row, name: str) -> str | None:
    """The status that a heading such as "Former members" gives the rows below. None if it is no heading."""
    words = plain_words(name)
    if _TEAM_HEADING.fullmatch(words) and Role.TEAM not in row.table.first and " member" not in words:
        advice = 'Add a "Team" column, or give each team a sheet of its own.'
        raise InputError(f'"{name}" reads as the heading of a team, not as a member', row.place(), advice)
    rest = _GROUP_WORDS.sub("", words).strip()
    for status in (rest, rest.removesuffix("s")):
        if len(status) > 3 and (says_absent(status) or status_of(status)):
            return status
    return "" if words and (rest.removesuffix("s") in _SECTIONS or rest != words) else None


def _repeat_team(table: Table, rows: list[Row]) -> None:
    """Fill a blank team from above if no team is ever written twice, or if the person is the same."""
    column = table.first[Role.TEAM]
    written = [fold(text) for text in table.values(column)]
    once_each = len(written) == len(set(written))
    for above, row in pairwise(rows):
        if not row[column] and above[column]:
            if once_each:
                table.notes.explain(f"{table.grid.title}: a blank {column} was read as the one above it.")
            if once_each or fold(person_name(row)) == fold(person_name(above)) != "":
                row.cells[column.index] = above[column]
