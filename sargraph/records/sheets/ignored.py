"""Points out ignored columns that may matter, without repeating anything that they hold."""

import re

from sargraph.records.sheets.dates import read_date
from sargraph.records.sheets.headers import LISTS, Role, is_private, role_of
from sargraph.records.sheets.table import Column, Kind, Table
from sargraph.records.sheets.words import fold, status_of, yes_or_no

_REMARKS = re.compile(r"\b(?:notes?|comments?|remarks?)\b", re.I)
_LAPSE = re.compile(
    r"\b(?:expired|lapsed|suspended|revoked|inactive|out of service|broken|lost|missing|on order)\b", re.I
)


def warn_of_ignored(table: Table) -> None:
    for column in table.columns:
        if not column.role and (doubt := _doubt(table, column)):
            table.notes.warn(table.place(column), f"{column} was ignored, but {doubt}.")
    ignores_some = len(table.used) < len(table.columns)
    if table.kind is Kind.PEOPLE and table.body and ignores_some and not any(map(_says_more, table.used)):
        table.notes.explain(f"{table.grid.title}: no column was recognised as giving qualifications.")


def _says_more(column: Column) -> bool:
    return bool(column.subject) or column.role in (*LISTS, Role.EQUIPMENT)


def _doubt(table: Table, column: Column) -> str | None:
    values = table.values(column)
    if _REMARKS.search(column.header) and any(map(_LAPSE.search, values)):
        return 'it may speak of something that has lapsed. Only a "Status" column takes that into account'
    is_uncounted = table.kind is Kind.EQUIPMENT and Role.QUANTITY not in table.first
    if is_uncounted and values and all(each.isdecimal() and len(each) < 4 for each in values):
        return 'it holds numbers. If they are quantities, head it "Quantity"'
    if "day" in fold(column.header) and "expir" in fold(column.header) and Role.EXPIRES not in table.first:
        return 'it may tell what has expired. Give the dates in a column headed "Expires"'
    if not values or is_private(column.header):
        return None
    are_marks = all(yes_or_no(each) is not None and not each.isdigit() for each in values)
    if table.kind is not Kind.PEOPLE:
        if are_marks and not all(map(yes_or_no, values)):
            return 'it says no in places. If it tells what the team has, head it "Have it?"'
        return (
            "only qualifications are checked for expiry" if role_of(column.header) is Role.EXPIRES else None
        )
    if any(status_of(each) not in (None, "active") for each in values):
        return 'it may hold statuses. If so, head it "Status"'
    if are_marks and Role.ONE_QUALIFICATION in table.first:
        return 'it holds marks. For a qualification, head it "Training: NAME", and for an item, "Gear: NAME"'
    undated = Role.EXPIRES not in table.first and table.having(*LISTS) and not role_of(column.header)
    if undated and all(read_date(each) and not each.isdigit() for each in values):
        return 'it holds dates. If they are expiry dates, head it "Expires"'
    return None
