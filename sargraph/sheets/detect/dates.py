"""Proposes one order of day and month, and a meaning for bare dates, across a unit's tables."""

import re
from collections import defaultdict
from dataclasses import replace
from datetime import date
from itertools import groupby, product

from sargraph import vocabulary as v
from sargraph.records.sources import DateOrder
from sargraph.sheets.detect.headers import stated_term
from sargraph.sheets.detect.proposals import Context, DateMeaning
from sargraph.sheets.detect.titles import lines_above
from sargraph.sheets.detect.words import mentions
from sargraph.sheets.grammar.dates import depends_on_order, orders_shown
from sargraph.sheets.grammar.statements import read_statement
from sargraph.sheets.grammar.words import fold
from sargraph.sheets.mapping import LISTS, STATES, Column, Role, Table

_STATED_ORDERS: dict[DateOrder, re.Pattern[str]] = {
    "mdy": re.compile(r"\bmm?\W+dd?\W+y", re.I),
    "dmy": re.compile(r"\bdd?\W+mm?\W+y", re.I),
}
_SAYS_EXPIRY = re.compile(r"(?<![a-z])(?:expir|renewal|due dates|good (?:thru|through|until))", re.I)
_SAYS_COMPLETION = re.compile(r"(?<![a-z])complet", re.I)
_Dated = dict[bool, dict[Column, list[date]]]  # by whether they are those of numbered courses


def set_orders(unit: list[Table], asked: DateOrder | None) -> list[Column]:
    """Give each column its order of day and month, and return those for which it is only assumed.

    A column's own dates come first, then what the user or the header says, then the unit's other dates.
    """
    shown = {column: orders_shown(set(column.values)) for table in unit for column in table.columns}
    of_unit, assumed = set[DateOrder]().union(*shown.values()), []
    for table in unit:
        others = set[DateOrder]().union(*(shown[column] for column in table.columns)) or of_unit
        for column in table.columns:
            own = shown[column]
            in_header = (order for order, form in _STATED_ORDERS.items() if form.search(column.header))
            stated = asked or next(in_header, None)
            only = next(iter(own or others)) if len(own or others) == 1 else None
            column.order = only if len(own) == 1 else stated or only or (None if own else "mdy")
            if not column.is_used:
                continue
            if len(own) == 1 and asked and asked != only:
                told = f"dates under {column} were read in the other order than was asked"
                table.notes.warn(table.grid.place(column=column.index), f"{told}: some there show it.")
            elif column.order == "dmy" and (own or depends_on_order(set(column.values))):
                table.notes.explain(f"{table.grid.title}: dates were read day first.")
            elif not (own or stated or only) and depends_on_order(set(column.values)):
                assumed.append(column)
    return assumed


def units_among(tables: list[Table]) -> list[list[Table]]:
    """Return the tables of each unit. Where several files have rosters, each file is taken as a unit."""
    if len({table.grid.file for table in tables if table.is_roster}) <= 1:
        return [tables]
    return [list(own) for _, own in groupby(tables, lambda table: table.grid.file)]


def propose_meanings(unit: list[Table], context: Context) -> None:
    """Propose a table's bare dates as expiries if one lies in the future, when nothing is completed.

    Numbered courses seldom expire, and a few future dates among them are more likely bookings.
    """
    today, tables = date.today(), [_bare_dates(table, context) for table in unit]
    cards = (pair for dated in tables for pair in dated[False].items())
    expiring = {fold(column.subject) for column, days in cards if column.subject and max(days) > today}
    for dated, of_courses in product(tables, (True, False)):  # of a column with both, the others are asked
        days = [day for own in dated[of_courses].values() for day in own]
        is_ahead = sum(day > today for day in days) > (len(days) // 2 if of_courses else 0)
        for column, own in dated[of_courses].items():
            if not of_courses and fold(column.subject or "") in expiring:
                meaning = DateMeaning(True, "some of its dates lie in the future")
            elif is_ahead:
                meaning = _beside_expiries(column, [date.max] if of_courses else own)
            else:
                meaning = DateMeaning(False, f"its dates are {'of courses' if of_courses else 'all past'}")
            context.dates[column] = meaning = replace(_stated(column) or meaning, of_courses=of_courses)
            column.expiring |= {of_courses} if meaning.are_expiries else set()


def _stated(column: Column) -> DateMeaning | None:
    table = column.table
    title = " ".join([table.grid.sheet or table.grid.stem, *lines_above(table)])
    if mentions(column.header, "headers.expiry") and column.role is Role.ONE_DISCIPLINE:
        return DateMeaning(True, "its header says so")
    for text in (column.band, title):
        if (are_expiries := bool(_SAYS_EXPIRY.search(text))) != bool(_SAYS_COMPLETION.search(text)):
            return DateMeaning(are_expiries, "what stands above it says so")
    return None


def _beside_expiries(column: Column, days: list[date]) -> DateMeaning:
    """Propose expiries, as beside others. Dates that have all passed are in doubt, unless of a card."""
    if max(days) <= date.today() and stated_term(column.header):
        return DateMeaning(False, "its header says how long it lasts")
    if max(days) <= date.today() and column.subject and not mentions(column.subject, "cells.cards"):
        reason = "its dates are all past, where other columns hold expiry dates"
        return DateMeaning(len(days) == 1, reason, is_doubtful=True)
    return DateMeaning(True, "some dates in its table lie in the future")


def _bare_dates(table: Table, context: Context) -> _Dated:
    dated: _Dated = {False: defaultdict(list), True: defaultdict(list)}
    for column in table.having(Role.ONE_QUALIFICATION, Role.ONE_DISCIPLINE, Role.DATE, *STATES, *LISTS):
        for name, text in _named_cells(column, context):
            if (statement := read_statement(text, column.order)) and statement.dated:
                dated[context.lists.is_course(name)][column].append(column.day_of(statement.dated))
    return dated


def _named_cells(column: Column, context: Context) -> list[tuple[str, str]]:
    """Return what a column says of each qualification, after that qualification's name."""
    table = column.table
    if column.role in LISTS:
        return [
            entry for cell in set(column.values) for entry in context.lists.remarked(v.QUALIFICATION, cell)
        ]
    if column.subject:
        return [(column.subject, cell) for cell in column.values]
    sources = [*column.owners, *table.having(Role.QUALIFICATIONS), *table.having(Role.POSITIONS)]
    return [(row[source], row[column]) for source in sources[:1] for row in table.rows if row[column]]
