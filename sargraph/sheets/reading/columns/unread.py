"""Settles the columns that have no role: each is harmless, or plainly a gate, or asked about."""

from collections import defaultdict
from datetime import date

from sargraph.sheets.reading.cells.dates import read_date
from sargraph.sheets.reading.cells.person_names import name_key
from sargraph.sheets.reading.cells.shapes import number
from sargraph.sheets.reading.columns.choices import column_question
from sargraph.sheets.reading.columns.harmless import exceptions_in_harmless
from sargraph.sheets.reading.columns.suspicion import Suspicion, are_years, weigh
from sargraph.sheets.reading.columns.timing import out_of_time
from sargraph.sheets.reading.headers import is_harmless, is_plain, is_private, leaning
from sargraph.sheets.reading.table import GATES, LISTS, Column, Kind, Role, Row, Table
from sargraph.sheets.words import fold, mentions, says

_MOST_ASKED_SINGLY = 3  # rows that one column sets apart
_MOST_REMARKS_ASKED_SINGLY = 10  # each says something else, so no one answer settles them


def settle_unread(table: Table, as_of: date) -> None:
    for column in table.columns:
        if not column.values or column.is_set_aside or (column.role and column.role not in GATES):
            continue
        rows = [row for row in table.rows if row.get(Role.DOG)] if column.of_dog else table.rows
        if table.kind is Kind.PEOPLE and not column.of_dog:
            _fill_down(table, column)
        column.values = [row[column] for row in rows if row[column]]  # without headings and totals
        if not column.values:
            continue
        found = _suspicion(table, column, rows, as_of)
        if untimely := out_of_time(column, as_of) - found.cells:
            likeliest = (found.likeliest or found.cells) | untimely
            found = Suspicion(found.cells | untimely, likeliest=likeliest)
        column.suspect, column.likeliest = found.cells, found.likeliest or found.cells
        if not column.role and not column.is_answered:
            column.owner = column.owner or _owner(table, column)
            _settle(table, column, found, sum(row[column] in found.cells for row in rows))
    table.roles_changed()


def _fill_down(table: Table, column: Column) -> None:
    """What is written on the first of each person's rows alone is about the person."""
    by_person = defaultdict(list)
    for row in table.rows:
        by_person[name_key(row.name)].append(row)
    is_on_first_rows = not any(row[column] for rows in by_person.values() for row in rows[1:])
    if is_on_first_rows and 2 * len(column.values) >= len(by_person):
        for first, *rest in by_person.values():
            for row in rest:
                row.cells[column.index] = first[column]


def _suspicion(table: Table, column: Column, rows: list[Row], as_of: date) -> Suspicion:
    if table.kind is Kind.EQUIPMENT:
        _point_out_numbers(table, column)
    if table.kind is Kind.PEOPLE and (short := _short_of_required(table, column, rows)):
        return Suspicion(short)
    if (exceptions := exceptions_in_harmless(column, table.kind, len(rows), as_of)) is not None:
        return Suspicion(exceptions)
    counted = _second_count(table, column, as_of) if Role.QUANTITY in table.first else None
    return counted or weigh(column.header, [row[column] for row in rows], as_of)


def _short_of_required(table: Table, column: Column, rows: list[Row]) -> frozenset[str]:
    """Hours, say, that fall below those of a column such as "Required" beside them."""
    beside = table.around(column)
    least = next((e for e in beside if e is not column and mentions(e.header, "headers.required")), None)
    pairs = ((row[column], number(row[column]), number(row[least])) for row in rows) if least else ()
    return frozenset(text for text, done, wanted in pairs if done is not None and done < (wanted or 0))


def _point_out_numbers(table: Table, column: Column) -> None:
    are_small = all(each.isdecimal() and len(each) < 4 for each in column.values)
    is_named = is_harmless(column.header) and not says(column.header, "headers.vague_count")
    if are_small and not is_named and Role.QUANTITY not in table.first:
        told = f'{column} was ignored, but it holds numbers. If they are quantities, head it "Quantity".'
        table.notes.warn(table.place(column), told)


def _second_count(table: Table, column: Column, as_of: date) -> Suspicion | None:
    """Numbers beside a quantity may be how many work, or how many do not. None if they are no counts."""
    header, rows = column.header, [row for row in table.rows if row[column]]
    are_dates = are_years(header, column.values, as_of) and all(map(read_date, column.values))
    is_a_life = mentions(header, "headers.term") and leaning(header) is None
    if are_dates or is_a_life or any(number(row[column]) is None for row in rows):
        return None
    counts = [(row[column], number(row[column]) or 0, number(row.get(Role.QUANTITY)) or 1) for row in rows]
    if negative := frozenset(text for text, count, _ in counts if count < 0):
        return Suspicion(negative, Role.APART)
    if 2 * sum(count > quantity for _, count, quantity in counts) > len(counts):
        return Suspicion()
    mostly_agree = 2 * sum(count == quantity for _, count, quantity in counts) > len(table.rows)
    if leaning(header) is False or (leaning(header) is None and not mostly_agree):
        out = frozenset(text for text, count, _ in counts if count)
        return Suspicion(out, Role.OUT_OF_USE, is_plain(header))
    lesser = {text for text, count, quantity in counts if count < quantity}
    blanks = {""} if len(rows) < len(table.rows) else set()
    return Suspicion(frozenset(lesser | blanks), Role.QUANTITY, is_plain(header))


def _settle(table: Table, column: Column, found: Suspicion, rows_in_doubt: int) -> None:
    most = _MOST_REMARKS_ASKED_SINGLY if found.are_remarks else _MOST_ASKED_SINGLY
    is_few = found.reading is Role.EACH_ROW and found.cells == column.likeliest and 0 < rows_in_doubt <= most
    if found.is_sure or is_few:
        column.role = found.reading
    elif found.cells:
        text = (
            f'Under "{column}", {table.grid.title} may say that some rows do not count. What is the column?'
        )
        options = [found.reading, None, *_other_readings(table, column, found), Role.EACH_ROW]
        ordered = [*dict.fromkeys(each for each in options if each is not Role.APART), Role.APART]
        column.question = column_question(column.id, str(column), text, ordered, found.reading, None)


def _other_readings(table: Table, column: Column, found: Suspicion) -> list[Role]:
    are_marks = bool(found.likeliest) or found.reading in (Role.NEEDS_YES, Role.BARS)
    readings = [Role.NEEDS_YES, Role.BARS] if are_marks else []
    could_be_held = table.kind is Kind.PEOPLE and not is_private(column.header)
    if could_be_held and (are_marks or found.reading is Role.LAST_DAY):
        readings.append(Role.ONE_QUALIFICATION)
    return readings


def _owner(table: Table, column: Column) -> Column | None:
    """The qualification that a header such as "CPR card seen" is about."""
    for each in table.columns:
        name = fold(each.subject or each.header)
        if (each.subject or each.role in LISTS) and len(name) > 2 and fold(column.header).startswith(name):
            return each
    return None
