"""Single cells: names, numbers and ticks."""

import re

from sargraph.documents.fields import MAX_NAME_LENGTH
from sargraph.errors import InputError, Place
from sargraph.records.model import MAX_QUANTITY
from sargraph.records.sheets.headers import Role
from sargraph.records.sheets.table import Column, Notes, Row
from sargraph.records.sheets.words import says_serviceable, yes_or_no

_THOUSANDS = re.compile(r"(?<=\d),(?=\d{3}\b)")
_NUMBER = re.compile(
    r"x? ?(\d{1,9}(?:[.,]\d+)?)\+? ?(?:x|h|hrs?|hours?|ea|each|pcs|units?|pairs?|sets?)?\.?", re.I
)


def checked_name(text: str, place: Place) -> str:
    if len(text) > MAX_NAME_LENGTH:
        raise InputError(f"a name cannot be longer than {MAX_NAME_LENGTH} characters", place)
    return " ".join(text.split())


def number(text: str, place: Place) -> float | None:
    """None for an empty cell, and 0 for one that says no."""
    if not text:
        return None
    if yes_or_no(text) is False:
        return 0
    match = _NUMBER.fullmatch(_THOUSANDS.sub("", text))
    if not match or (value := float(match[1].replace(",", "."))) > MAX_QUANTITY:
        raise InputError(f'"{text[:60]}" is not a number from 0 to {MAX_QUANTITY:,}', place)
    return value


def whole_number(text: str, place: Place) -> int | None:
    value = number(text, place)
    if value is not None and value != int(value):
        raise InputError(f'"{text}" is not a whole number', place)
    return None if value is None else int(value)


def mark(row: Row, column: Column) -> bool | None:
    """None for an empty cell."""
    text = row[column]
    if text and yes_or_no(text) is None:
        raise InputError(f'"{text[:60]}" is neither a yes nor a no', row.place(column))
    return yes_or_no(text)


def says_no(row: Row, column: Column) -> bool:
    """In a column that has ticks and no noes, an empty cell is a no."""
    if row[column]:
        return yes_or_no(row[column]) is False
    return column in row.table.tick_columns


def is_available(row: Row, what: str, notes: Notes) -> bool:
    """Whether a row's status columns let its item, dog or capability count."""
    if row.section:
        notes.warn(row.place(), f'{what} does not count, since it stands below "{row.section}".')
        return False
    for column in row.table.having(Role.STATUS, Role.CONDITION, Role.HELD, Role.LAPSED):
        text = row[column]
        if not text or (column.role is Role.LAPSED and yes_or_no(text) is False):
            continue
        if column.role is Role.LAPSED or not says_serviceable(text):
            if column.role is Role.LAPSED or yes_or_no(text) is None:
                notes.warn(row.place(column), f'{what} does not count, since {column} is "{text[:60]}".')
            return False
    return True
