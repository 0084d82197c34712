"""Gives dates one order of day and month, and one meaning, across a unit's tables."""

import re
from collections.abc import Iterator
from datetime import date

from sargraph import vocabulary as v
from sargraph.records.options import ReadOptions
from sargraph.records.sources import DateOrder
from sargraph.sheets.reading.belonging import by_folder
from sargraph.sheets.reading.cells.dates import orders_shown
from sargraph.sheets.reading.cells.lists import Lists
from sargraph.sheets.reading.cells.remarks import read_remark
from sargraph.sheets.reading.columns.choices import apply_answer, column_question
from sargraph.sheets.reading.table import LISTS, STATES, Column, Role, Table
from sargraph.sheets.words import fold, mentions
from sargraph.wording import listed

_STATED_ORDERS: dict[DateOrder, str] = {"mdy": r"\bmm?\W+dd?\W+y", "dmy": r"\bdd?\W+mm?\W+y"}
_SAYS_EXPIRY = re.compile(r"(?<![a-z])(?:expir|renewal|due dates|good (?:thru|through|until))", re.I)
_SAYS_COMPLETION = re.compile(r"(?<![a-z])complet", re.I)
_Dated = dict[bool, dict[Column, list[date]]]  # by whether they are those of courses


def read_dates(tables: list[Table], lists: Lists, options: ReadOptions) -> None:
    for folder in by_folder(tables):
        shown = {column: orders_shown(set(column.values)) for table in folder for column in table.columns}
        units = _units(folder)
        for unit in units:
            of_unit = {order for table in unit for column in table.columns for order in shown[column]}
            for table in unit:
                of_table = {order for column in table.columns for order in shown[column]}
                for column in table.columns:
                    _set_order(table, column, shown[column], of_table or of_unit, options.date_order)
            _set_meanings({table: _bare_dates(table, lists) for table in unit}, options)


def _units(folder: list[Table]) -> list[list[Table]]:
    """Rosters in files of their own are of different units, and other files are then tied to neither."""
    if len({each.grid.file for each in folder if each.is_roster}) <= 1:
        return [folder]
    by_file: dict[str, list[Table]] = {}
    for table in folder:
        by_file.setdefault(table.grid.file, []).append(table)
    return list(by_file.values())


def _set_order(
    table: Table, column: Column, own: set[DateOrder], others: set[DateOrder], asked: DateOrder | None
) -> None:
    """A column's own dates come first, then what the user or the header says, then the unit's other dates."""
    in_header = (order for order, form in _STATED_ORDERS.items() if re.search(form, column.header, re.I))
    stated = asked or next(in_header, None)
    shown = next(iter(own or others)) if len(own or others) == 1 else None
    column.order = shown if len(own) == 1 else stated or shown or (None if own else "mdy")
    column.is_order_assumed = not (own or stated or shown)
    if column.role and len(own) == 1 and asked and asked != shown:
        told = (
            f"dates under {column} were read in the other order, in spite of --date-order: some there show "
            "it."
        )
        table.notes.warn(table.place(column), told)
    elif (
        column.role
        and column.order == "dmy"
        and any(read_remark(each, "dmy") for each in column.values[:20] if "/" in each or "." in each)
    ):
        table.notes.explain(f"{table.grid.title}: dates were read day first.")


def _bare_dates(table: Table, lists: Lists) -> _Dated:
    dated: _Dated = {False: {}, True: {}}
    for column in table.having(Role.ONE_QUALIFICATION, Role.ONE_DISCIPLINE, Role.DATE, *STATES, *LISTS):
        for name, text in _named_cells(table, column, lists):
            if (remark := read_remark(text, column.order)) and remark.dated:
                dated[lists.is_course(name)].setdefault(column, []).append(table.day(remark.dated))
    return dated


def _named_cells(table: Table, column: Column, lists: Lists) -> Iterator[tuple[str, str]]:
    if column.role in LISTS:
        for cell in set(column.values):
            for entry in lists.entries(v.QUALIFICATION, cell):
                yield lists.name_and_remark(v.QUALIFICATION, entry)
        return
    source = column.owner or table.first.get(Role.QUALIFICATIONS) or table.first.get(Role.POSITIONS)
    for row in table.rows:
        if row[column]:
            yield column.subject or (row[source] if source else "?"), row[column]


def _set_meanings(unit: dict[Table, _Dated], options: ReadOptions) -> None:
    """Nothing is completed in the future, so one such date shows that a table's dates are expiries.

    Numbered courses seldom expire, and a few future dates among them are more likely bookings.
    """
    today = date.today()
    expiring = {
        fold(column.subject)
        for dated in unit.values()
        for column, days in dated[False].items()
        if column.subject and max(days) > today
    }
    for table, dated in unit.items():
        title = " ".join([table.grid.sheet or table.grid.stem, *table.above])
        for of_courses, columns in dated.items():
            days = [day for each in columns.values() for day in each]
            is_ahead = sum(day > today for day in days) > (len(days) // 2 if of_courses else 0)
            reasons: dict[tuple[bool, str], list[Column]] = {}
            for column, own in columns.items():
                said = _said(column.band) if _said(column.band) is not None else _said(title)
                is_elsewhere = not of_courses and fold(column.subject or "") in expiring
                column.bare_expiries[of_courses] = expire = (
                    (is_ahead or is_elsewhere) if said is None else said
                )
                if said is None and expire and not is_elsewhere and not of_courses and max(own) <= today:
                    _question_past_dates(table, column, len(own), options)
                if not column.is_answered:
                    reasons.setdefault((expire, _reason(said, expire, of_courses)), []).append(column)
            for (expire, reason), alike in reasons.items():
                _tell(table, alike, expire, reason)


def _said(text: str) -> bool | None:
    expiry, completion = bool(_SAYS_EXPIRY.search(text)), bool(_SAYS_COMPLETION.search(text))
    return expiry if expiry != completion else None


def _question_past_dates(table: Table, column: Column, count: int, options: ReadOptions) -> None:
    """Beside expiries, a column whose dates have all passed may be of completions, unless it is a card's."""
    if not column.subject or mentions(column.subject, "cells.cards") or column.question:
        return
    proposed = Role.ISSUED if count > 1 else Role.EXPIRES
    text = "Some columns hold only past dates, where others hold expiry dates. What are the past dates?"
    id_ = "column:members:past-dates" if count > 1 else column.id
    question = column_question(id_, str(column), text, [Role.ISSUED, Role.EXPIRES], proposed, Role.ISSUED)
    if not apply_answer(table, column, options, question):
        column.date_question = question


def _reason(said: bool | None, expire: bool, of_courses: bool) -> str:
    if said is not None:
        return "the title says so"
    return (
        "some lie in the future"
        if expire
        else "they are those of courses"
        if of_courses
        else "they are of the past"
    )


def _tell(table: Table, columns: list[Column], expire: bool, reason: str) -> None:
    meaning = "expiry" if expire else "completion"
    told = f"dates under {listed(map(str, columns))} were read as {meaning} dates, since {reason}."
    if reason in ("the title says so", "they are those of courses"):
        table.notes.explain(f"{table.grid.title}: {told}")
    else:
        table.notes.warn(
            table.grid.place(), f'{told} To settle it, put "expires" or "completed" in the header.'
        )
