"""Settles the columns that have no role: each is harmless, or plainly a gate, or asked about."""

from collections import defaultdict

from sargraph.records.options import ReadOptions
from sargraph.sheets.reading.cells import shapes
from sargraph.sheets.reading.cells.dates import read_date
from sargraph.sheets.reading.cells.marks import is_no_value, says_absent, status_of, yes_or_no
from sargraph.sheets.reading.cells.person_names import name_key
from sargraph.sheets.reading.columns.choices import column_question
from sargraph.sheets.reading.columns.suspicion import Suspicion, could_warn, weigh
from sargraph.sheets.reading.headers import (
    is_harmless,
    is_plain,
    is_private,
    is_wholly_harmless,
    leaning,
    role_of,
)
from sargraph.sheets.reading.table import GATES, LISTS, Column, Kind, Role, Row, Table
from sargraph.sheets.words import fold, mentions, plain, says

_STATED = (Role.ORGANIZATION, Role.TEAM, Role.GROUP, Role.PERSON, Role.ID, Role.SERIAL)
_FEW_ROWS = 3  # that are asked about one by one


def settle_unread(table: Table, options: ReadOptions) -> None:
    for column in table.columns:
        if not column.values or (column.role and column.role not in GATES):
            continue
        if column.suspect:  # it was set aside as listing goals
            column.suspect = frozenset()
            continue
        rows = [row for row in table.rows if row.get(Role.DOG)] if column.of_dog else table.rows
        if not column.of_dog:
            _fill_down(table, column)
        if not any(row[column] for row in rows):
            continue
        found = _suspicion(table, column, rows, options)
        column.suspect, column.likeliest = found.cells, found.likeliest or found.cells
        if not column.role and not column.is_answered:
            _settle(table, column, found, sum(row[column] in found.cells for row in rows))
    table.roles_changed()


def _fill_down(table: Table, column: Column) -> None:
    """What is written on the first of each person's rows alone is about the person."""
    if table.kind is not Kind.PEOPLE or 2 * len(column.values) < len({row.name for row in table.rows}):
        return
    by_person = defaultdict(list)
    for row in table.rows:
        by_person[name_key(row.name)].append(row)
    if not any(row[column] for rows in by_person.values() for row in rows[1:]):
        for first, *rest in by_person.values():
            for row in rest:
                row.cells[column.index] = first[column]


def _suspicion(table: Table, column: Column, rows: list[Row], options: ReadOptions) -> Suspicion:
    header, cells, values = column.header, [row[column] for row in rows], column.values
    lean, has_marks = (
        leaning(header),
        shapes.mostly(lambda e: yes_or_no(e) is not None and not e.isdigit(), values),
    )
    has_dates = shapes.mostly(lambda each: read_date(each) and not each.isdigit(), values)
    lists_goals = mentions(header, "headers.wish") and (
        lean is not False or mentions(header, "headers.credential", "headers.count")
    )
    if (lists_goals and not has_marks and not has_dates) or (
        lean is None and mentions(header, "headers.owning")
    ):
        return Suspicion()
    if table.kind is Kind.EQUIPMENT:
        _point_out_numbers(table, column)
    is_graded = shapes.mostly(_is_good_word, values) and not (
        is_private(header) and "tag" not in plain(header)
    )
    if is_graded and not has_marks:  # whatever the header, these are statuses
        return weigh(header, cells, options.as_of)
    if lean and plain(header).endswith(" by") and not has_dates:  # who signed it off
        return Suspicion(
            frozenset(e for e in cells if could_warn(e) or (not e and len(values) >= 0.8 * len(cells)))
        )
    is_stated = role_of(header) in _STATED and not has_marks
    is_shaped = lean is None and shapes.mostly(shapes.is_harmless, values, 0.7)
    if is_stated or is_shaped or column.tells_apart or is_wholly_harmless(header):
        return Suspicion(frozenset(each for each in set(cells) if _is_mishap(each, table, header)))
    if is_harmless(header) and not has_marks and not (has_dates and 2 * len(values) < len(cells)):
        return Suspicion(
            frozenset(
                each
                for each in set(values)
                if (could_warn(each) and not is_no_value(each)) or (shapes.number(each) or 0) < 0
            )
        )
    if table.kind is Kind.EQUIPMENT and (found := _second_count(table, column)) is not None:
        return found
    if table.kind is Kind.EQUIPMENT and has_dates and plain(header).startswith("last") and lean is not False:
        return Suspicion()  # when it was last seen to
    return weigh(header, cells, options.as_of)


def _is_good_word(text: str) -> bool:
    return (status_of(text) == "active" and not says(text, "forms.person", "people.no_name")) or says(
        text, "cells.good"
    )


def _is_mishap(text: str, table: Table, header: str) -> bool:
    """Whether a cell of a harmless column says something else, as "repair shop" does under "Location"."""
    if table.kind is Kind.EQUIPMENT:
        is_place = mentions(header, "headers.place", "roles.DESCRIPTION")
        return says(text, "cells.unserviceable") or (
            is_place and (text == "?" or mentions(text, "cells.mishap"))
        )
    is_job = mentions(header, "headers.harmless") and plain(text).startswith(("retired", "former"))
    is_anothers = mentions(header, "headers.of_another") and not mentions(header, "headers.dog")
    is_status = (
        mentions(header, "headers.credential", "headers.taught", "roles.ID")
        and len(text) > 3
        and status_of(text) in ("suspended", "revoked", "expired", "pending")
    )
    return not (is_job or is_anothers or shapes.is_harmless(text)) and (
        says_absent(text) or is_status or mentions(text, "cells.gone")
    )


def _point_out_numbers(table: Table, column: Column) -> None:
    are_small = all(each.isdecimal() and len(each) < 4 for each in column.values)
    is_named = is_harmless(column.header) and not says(column.header, "headers.vague_count")
    if are_small and not is_named and Role.QUANTITY not in table.first:
        told = f'{column} was ignored, but it holds numbers. If they are quantities, head it "Quantity".'
        table.notes.warn(table.place(column), told)


def _second_count(table: Table, column: Column) -> Suspicion | None:
    """Numbers beside a quantity may be how many work, or how many do not. None if they are no such thing."""
    counts = [(row, shapes.number(row[column])) for row in table.rows if row[column]]
    are_years = mentions(column.header, "headers.leaving", "headers.expiry") and all(
        map(read_date, column.values)
    )
    if are_years or Role.QUANTITY not in table.first or any(count is None for _, count in counts):
        return None
    pairs = [(row[column], count or 0, shapes.number(row.get(Role.QUANTITY)) or 1) for row, count in counts]
    if 2 * sum(count > quantity for _, count, quantity in pairs) > len(pairs):
        return Suspicion(frozenset(text for text, count, _ in pairs if count < 0))
    if short := frozenset(text for text, count, _ in pairs if count < 0):
        return Suspicion(short, Role.APART)
    lean = leaning(column.header)
    is_deducted = lean is False or (lean is None and 2 * sum(n == q for _, n, q in pairs) <= len(table.rows))
    if is_deducted:
        return Suspicion(
            frozenset(text for text, n, _ in pairs if n), Role.OUT_OF_USE, is_plain(column.header)
        )
    lesser = {text for text, count, quantity in pairs if count < quantity}
    blanks = {""} if len(pairs) < len(table.rows) else set()
    return Suspicion(frozenset(lesser | blanks), Role.QUANTITY, is_plain(column.header))


def _settle(table: Table, column: Column, found: Suspicion, rows_in_doubt: int) -> None:
    column.owner = column.owner or _owner(table, column)
    is_few = found.reading is Role.EACH_ROW and not found.likeliest and 0 < rows_in_doubt <= _FEW_ROWS
    if found.is_sure or is_few:
        column.role = found.reading
    elif found.cells:
        others: list[Role | None] = (
            [Role.NEEDS_YES, Role.BARS]
            if found.likeliest or found.reading in (Role.NEEDS_YES, Role.BARS)
            else []
        )
        if (
            table.kind is Kind.PEOPLE
            and not is_private(column.header)
            and (others or found.reading is Role.LAST_DAY)
        ):
            others.append(Role.ONE_QUALIFICATION)
        first = [] if found.reading is Role.APART else [found.reading]
        rest = [each for each in (None, *others, Role.EACH_ROW) if each not in first]
        text = (
            f'The column "{column}" of {table.grid.title} could be saying that some rows do not count. What '
            "is it?"
        )
        column.question = column_question(
            column.id, str(column), text, [*first, *rest, Role.APART], found.reading, None
        )


def _owner(table: Table, column: Column) -> Column | None:
    """The qualification that a header such as "CPR card seen" is about."""
    header = fold(column.header)
    named = (each for each in table.columns if each.subject or each.role in LISTS)
    return next(
        (c for c in named if len(name := fold(c.subject or c.header)) > 2 and header.startswith(name)), None
    )
