"""Tells a table's rows from its headings, totals and footers, and fills in what a row leaves understood."""

import re
from collections import defaultdict
from dataclasses import dataclass, replace
from itertools import groupby, pairwise

from sargraph import vocabulary as v
from sargraph.records.doubts import Question
from sargraph.sheets.detect.layout import cell_text
from sargraph.sheets.detect.proposals import Context, mostly
from sargraph.sheets.detect.thresholds import USUAL
from sargraph.sheets.detect.titles import says_not_held
from sargraph.sheets.detect.words import could_warn, has_only, mentions, says
from sargraph.sheets.grammar import person_names as names
from sargraph.sheets.grammar.marks import is_mark, says_absent, says_serviceable, status_of
from sargraph.sheets.grammar.words import fold, plain
from sargraph.sheets.mapping import DATES, LISTS, NAMES, Aside, Column, Kind, Role, Row, Table
from sargraph.sheets.notes import row_question, shared_question
from sargraph.work import stoppable

_COUNTED = (Role.ITEM, Role.QUANTITY)  # repeating a merged cell here would count it twice
_DITTO_MARKS = {'"', '""', "''", "“", "”", "〃"}
_TEAM_HEADING = re.compile(r"(?:team|squad|crew) (?!member|lead)\w+|(?:\w+ ){1,3}(?:team|squad|crew)")
_GROUP = re.compile(r"((?:\w+ ){0,2})(?:members|personnel|staff|volunteers|roster)")
_TALLY = re.compile(r"\d{1,3}(?:\.\d+)?%?")
_NAMING = (Role.ITEM, Role.MODEL, Role.ITEM_KIND, Role.DOG, Role.CAPABILITIES)


@dataclass(frozen=True)
class _Heading:
    section: str = ""
    rank: str = ""
    question: Question | None = None

    def over(self, row: Row) -> Row:
        row.section, row.heading, row.question = self.section, self.rank.rstrip(":"), self.question
        return row


def find_rows(table: Table, context: Context) -> None:
    """Give a table its rows. Every other line that holds anything is one of its asides."""
    rows = _without_dittos([_row(table, index) for index in stoppable(table.body)])
    if (attendees := table.first(Role.ATTENDEES)) and not table.having(*NAMES):
        rows = [_with_name(row, attendees, name) for row in rows for name in names.people_in(row[attendees])]
        table.set_role(attendees, Role.PERSON)
    rows = _of_people(table, rows) if table.kind is Kind.PEOPLE else _of_things(rows, context)
    used = table.used
    table.rows = [row for row in rows if any(row[column] for column in used)]
    if column := table.first(Role.TEAM):
        _repeat_team(table, column)
    people = {names.folded_name(row.name) for row in table.rows}
    if table.kind is Kind.PEOPLE and len(people) < len(table.rows):
        _repeat_what_is_personal(table)
    table.asides = _asides(table)


def lists_whole_names(table: Table) -> bool:
    """Return whether most of a table's names have a first and a last part, so that other text stands out."""
    columns = table.having(*NAMES)
    cells = {" ".join(table.grid.text(row, column.index) for column in columns).strip() for row in table.body}
    typed = [names.name_and_remark(cell)[0] for cell in cells if cell]
    return len(typed) > 3 and mostly(names.looks_like_a_name, typed, USUAL)


def _row(table: Table, index: int) -> Row:
    merged = table.grid.merged
    cells = [cell_text(column, index) for column in table.columns]
    for column in table.columns if merged and index - 1 > table.header_row else ():
        if column.role not in _COUNTED:
            cells[column.index] = merged.get((index, column.index), cells[column.index])
    return Row(table, index, cells)


def _without_dittos(rows: list[Row]) -> list[Row]:
    for above, row in pairwise(rows):
        for index, text in enumerate(row.cells):
            if text in _DITTO_MARKS or (text and text[0] in "dDsS" and says(text, "cells.dittos")):
                row.cells[index] = above.cells[index]
    return rows


def _with_name(row: Row, column: Column, name: str) -> Row:
    return replace(row, cells=[*row.cells[: column.index], name, *row.cells[column.index + 1 :]])


def _asides(table: Table) -> list[Aside]:
    kept, rows = {row.index for row in table.rows}, table.grid.rows
    sections = {row.section for row in table.rows} - {""}  # whose headings have been read
    others = (
        row
        for row in table.body
        if row not in kept and _section(" ".join(filter(None, rows[row]))) not in sections
    )
    left = (Aside(row, index, text) for row in others for index, text in enumerate(rows[row]))
    shown = {cell.text for cell in table.above}
    bands = {column.band: column.index for column in reversed(table.columns) if column.band not in shown}
    headings = (Aside(table.header_row, index, band) for band, index in reversed(bands.items()))
    cells = [*table.above, *headings, *left]
    lines = (list(line) for _, line in groupby((cell for cell in cells if cell.text), lambda cell: cell.row))
    asides = [line[0]._replace(text=" ".join(cell.text for cell in line)) for line in lines]
    asides += [
        Aside(*cell, text) for cell, text in table.grid.comments.items() if cell[0] == table.header_row
    ]
    return asides + [Aside(table.header_row, 0, "conditional strikes")] * table.grid.strikes_by_rule


def _alone(row: Row) -> str:
    """Return the text of a row that has only one cell."""
    first, second, *_ = (*filter(None, row.table.grid.rows[row.index]), "", "")
    return "" if second else first


def _heading_question(row: Row, text: str) -> Question:
    asked = f'The heading "{text[:200]}" stands between the rows ({row.where}). Do the rows below it count?'
    return replace(row_question(text[:200], "heading", asked), cells=(row.cell(),))


def _of_things(rows: list[Row], context: Context) -> list[Row]:
    """Return the rows that list something. A heading such as "On order" bears on those below it."""
    kept, above = [], _Heading()
    for row in rows:
        alone, subject = _alone(row), next(filter(None, map(row.get, _NAMING)), "")
        if alone and says_not_held(alone):
            above = _Heading(alone)
        elif alone and says_serviceable(alone):
            above = _Heading()
        elif alone and _is_doubtful_heading(alone, context):
            above = _Heading(question=_heading_question(row, alone))
        elif (alone and _is_category(row, alone)) or any(says(cell, "cells.totals") for cell in row.cells):
            continue
        elif not names.is_label(subject) or is_mark(subject):  # "none" is a statement
            kept.append(above.over(row))
    return kept


def _is_doubtful_heading(text: str, context: Context) -> bool:
    is_term = any(context.lists.is_meant(kind, text) for kind in (v.EQUIPMENT_KIND, v.CAPABILITY))
    warns = could_warn(text) or mentions(text, "headers.wish", "titles.doubtful")
    stands_out = text.endswith(":") or text.isupper() or not is_term
    return warns and stands_out and not is_mark(text) and not names.is_footer(text)


def _is_category(row: Row, text: str) -> bool:
    """Return whether a lone "RADIOS" heads other rows, in a table whose rows have a quantity."""
    table, quantity = row.table, row.table.first(Role.QUANTITY)
    is_counted = quantity is not None and 2 * len(quantity.values) > len(table.body)
    is_in_capitals = text.isupper() and (len(text) > 4 or len(table.columns) > 3)
    return is_counted and (is_in_capitals or table.grid.merged_across.get((row.index, 1)) == text)


def _of_people(table: Table, rows: list[Row]) -> list[Row]:
    listing = table.having(*LISTS, Role.EQUIPMENT, Role.STOCK, Role.CAPABILITIES, Role.DOG)
    repeated, has_names = _repeated_columns(table), bool(table.having(*NAMES))
    are_names_whole = lists_whole_names(table)
    kept: list[Row] = []
    owner: Row | None = None  # the last row with a name, unless something has come between
    above = _Heading()
    for row in stoppable(rows[: len(rows) - _tallies(table, rows)]):
        name, alone = row.typed_name, "" if table.person else _alone(row)
        if alone and (heading := _heading(row, alone, is_first=not kept, are_names_whole=are_names_whole)):
            above, owner = heading, None
        elif names.is_label(name) or names.is_vacancy(name) or (alone and _is_footnote(row)):
            owner = None
        elif name or (row.member_id and not has_names):
            owner = above.over(row)
            kept.append(owner)
        elif owner and _continues(row, owner, listing):
            cells = [text or owner.cells[index] * (index in repeated) for index, text in enumerate(row.cells)]
            kept.append(above.over(Row(table, row.index, cells)))
        else:
            owner = None
    return kept


def _is_annotated(row: Row) -> bool:
    return row.name != row.typed_name and names.looks_like_a_name(row.name) and not names.is_footer(row.name)


def _is_footnote(row: Row) -> bool:
    return names.is_footer(row.typed_name) and not _is_annotated(row)


def _heading(row: Row, text: str, *, is_first: bool, are_names_whole: bool) -> _Heading | None:
    """Return what a row with one cell says of the rows below, if it is a heading."""
    table = row.table
    if not row.typed_name and table.having(*LISTS) and any(row[column] for column in table.used):
        return None
    group, rest = _GROUP.fullmatch(plain(text)), _without_group(text)
    if status := _section(text):
        return _Heading(status, rank=text if rest == "field" else "")
    if _TEAM_HEADING.fullmatch(plain(text)) and not table.first(Role.TEAM):
        asked = "Headings divide the roster into teams. Do all their people count, as members of one unit?"
        question = replace(shared_question("teams:heading", asked), cells=(row.cell(),))
        return _Heading(question=None if is_first else question)
    is_plain = has_only(text, "people.sections", "headers.topic", "headers.skills", "titles.general")
    is_out_of_place = are_names_whole and not (row.typed_name and names.looks_like_a_name(text))
    if is_plain and (group or is_out_of_place or plain(text).endswith("s")):
        return _Heading(rank="" if says(text, "titles.general", "titles.roster") or not rest else text)
    bare = text.rstrip(":")
    if _is_annotated(row) or names.is_vacancy(text) or names.is_label(bare) or names.is_footer(bare):
        return None
    is_doubtful = group or is_out_of_place or could_warn(text)
    return _Heading(rank=text, question=_heading_question(row, text)) if is_doubtful else None


def _without_group(heading: str) -> str:
    """Return "inactive" for "Inactive members", and any other heading in plain words."""
    group = _GROUP.fullmatch(plain(heading))
    return group[1].strip() if group else plain(heading)


def _section(heading: str) -> str:
    """Return the status that a heading such as "On leave" gives the rows below it, or nothing."""
    rest = _without_group(heading)
    words = (rest, rest.removesuffix("s"))
    return next((word for word in words if len(word) > 3 and (says_absent(word) or status_of(word))), "")


def _tallies(table: Table, rows: list[Row]) -> int:
    """Return how many last rows of a wide sheet hold counts where the rows above hold marks or dates."""
    columns = [column for column in table.used if column.subject and column.role is not Role.MEASURE]

    def counts(row: Row) -> list[bool]:
        return [bool(_TALLY.fullmatch(row[column])) for column in columns if row[column]]

    end = len(rows)
    while end and len(found := counts(rows[end - 1])) > 1 and all(found):
        end -= 1
    above = [is_count for row in rows[:end] for is_count in counts(row)] if end < len(rows) else []
    return len(rows) - end if above and not any(above) else 0


def _continues(row: Row, owner: Row, listing: list[Column]) -> bool:
    """Return whether a row with no name lists more for the person above, and is not plainly another's."""
    table = row.table
    signs = [
        *table.having(Role.TEAM, Role.MEMBER_ID),
        *(other for other in table.columns if other.tells_apart),
    ]
    if any(row[column] not in ("", owner[column]) for column in signs):
        return False
    return any(row[column] and not row[column].isdigit() for column in listing)


def _repeated_columns(table: Table) -> set[int]:
    """Return what a row with no name takes from the row above: who it is, and all that precedes the list."""
    who = table.having(*NAMES, Role.MEMBER_ID, Role.ID, Role.TEAM, Role.TEAM_ID)
    start = min((column.index for column in table.having(Role.QUALIFICATIONS)), default=0)
    before = (column for column in table.columns[:start] if column.role not in (*DATES, *LISTS, Role.TYPE))
    states = (column for column in before if not column.subject or column.role is Role.MEASURE)
    return {column.index for column in (*who, *states)}


def _repeat_team(table: Table, column: Column) -> None:
    """Fill a blank team from above if no team is ever written twice, or if the person is the same."""
    written = [fold(text) for text in column.values]
    once_each = len(written) == len(set(written)) and any(row[column] for row in table.rows[:1])
    for above, row in pairwise(table.rows):
        if not row[column] and above[column]:
            if once_each:
                table.notes.explain(f"{table.grid.title}: a blank {column} was read as the one above it.")
            if once_each or fold(row.name) == fold(above.name) != "":
                row.cells[column.index] = above[column]


def _repeat_what_is_personal(table: Table) -> None:
    """Fill down what is written on the first of each person's rows alone, since it is about the person."""
    by_person = defaultdict(list)
    for row in table.rows:
        by_person[names.folded_name(row.name)].append(row)
    for column in table.having(Role.IGNORED, Role.REQUIRE_YES, Role.EXCLUDE_IF_SET, Role.ASK_PER_ROW):
        is_on_first_rows = not any(row[column] for rows in by_person.values() for row in rows[1:])
        if is_on_first_rows and column.scope != "dog" and 2 * len(column.values) >= len(by_person):
            for first, *rest in by_person.values():
                for row in rest:
                    row.cells[column.index] = first[column]
