"""Columns that say more about a roster's qualifications: a card's expiry, a term of validity, a status."""

from sargraph.sheets.reading.cells.dates import read_date
from sargraph.sheets.reading.cells.lists import Lists
from sargraph.sheets.reading.cells.marks import says_absent, status_of
from sargraph.sheets.reading.cells.shapes import mostly, span
from sargraph.sheets.reading.headers import (
    is_deadline,
    is_harmless,
    is_private,
    leaning,
    subjects_and_aspects,
)
from sargraph.sheets.reading.table import DATES, LISTS, Column, Role, Table
from sargraph.sheets.words import fold, has_only, mentions, says, words

_UNITS = ("headers.months", "headers.years", "headers.days")


def read_aspects(table: Table, lists: Lists) -> None:
    listing = [each for each in table.columns if each.role in LISTS]
    for column in table.columns:
        if column.of_dog or is_private(column.header):
            continue
        if (not column.role or column.subject) and _read_owned(column, listing):
            continue
        if not column.role and column.values:
            column.role = _role_by_values(column, table, bool(listing))
    for column in table.columns:
        if column.role is Role.EXPIRES and not column.subject and not column.owner:
            is_paired = any(each.role is Role.EXPIRES and each.owner for each in table.columns)
            column.owner = _only_owner(column, listing, is_paired)


def _read_owned(column: Column, listing: list[Column]) -> bool:
    """ "Med card exp" is about "Med card". So is "Med exp", if it stands beside it."""
    for subject, role in reversed(subjects_and_aspects(" ".join(column.header.split()))):
        if role not in (*DATES, Role.STATUS):
            continue
        name = fold(subject).removesuffix("s")
        same = [each for each in listing if fold(each.header).removesuffix("s") == name]
        near = [each for each in listing if 0 < column.index - each.index <= 2 and _is_like(subject, each)]
        owner = next(iter(same + ([] if column.subject else near[-1:])), None)
        if owner or (not column.subject and listing and has_only(subject, "headers.credential")):
            column.role, column.subject, column.owner = role, None, owner
            return True
    return False


def _is_like(subject: str, column: Column) -> bool:
    mine, theirs = (
        words("headers.credential").removed_from(each).split() for each in (subject, column.header)
    )
    return not mine or any(a[:3] == b[:3] for a in mine for b in theirs)


def _role_by_values(column: Column, table: Table, has_lists: bool) -> Role | None:
    header, values = column.header, column.values
    if mostly(span, values):
        return _role_of_spans(column, table)
    if mostly(read_date, values):
        if _are_timestamps(column) and not any(each.role is Role.SENT for each in table.columns):
            return Role.SENT
        before = table.columns[column.index - 1]
        if has_lists and mentions(header, "headers.taught") and _are_first_and_last(before.header, header):
            before.is_set_aside = not before.role
            return Role.ISSUED
        return _role_of_dates(column, table) if has_lists and not is_harmless(header) else None
    are_statuses = all((len(each) > 1 and status_of(each)) or says_absent(each) for each in values)
    takes_away = any(status_of(each) != "active" for each in values)
    return Role.STATUS if are_statuses and takes_away and says(header, "headers.of_statuses") else None


def _role_of_spans(column: Column, table: Table) -> Role | None:
    header = column.header
    cells_have_units = mostly(lambda each: (span(each) or (0, ""))[1], column.values)
    if mentions(header, "headers.countdown") and (cells_have_units or mentions(header, *_UNITS)):
        return Role.COUNTDOWN
    is_term = mentions(header, "headers.term", "headers.expiry") and not mentions(header, "headers.hours")
    is_unit = mentions(header, *_UNITS) and has_only(header, *_UNITS) and fold(header) != "years"
    if not (is_term or is_unit or (cells_have_units and not is_harmless(header) and leaning(header) is None)):
        return None
    if any(each.role in (Role.ISSUED, Role.DATE) for each in table.columns):
        return Role.TERM
    for start in table.around(column):
        if not start.role and not is_harmless(start.header) and mostly(read_date, start.values):
            start.role = Role.ISSUED
            return Role.TERM
    return None


def _role_of_dates(column: Column, table: Table) -> Role | None:
    header, general = column.header, {each.role for each in table.columns if not each.subject}
    if mentions(header, "headers.expiry") or says(header, "headers.ending"):
        is_general = has_only(header, "headers.expiry", "headers.credential", "headers.band", "forms.good")
        return Role.EXPIRES if is_general and Role.EXPIRES not in general else None
    if mentions(header, "headers.logging") and has_only(header, "headers.logging", "roles.DATE"):
        return Role.SENT
    if is_deadline(header):
        return Role.EXPIRES if Role.EXPIRES not in general else None
    ends = any(says(each.header, "headers.ending") for each in table.columns[column.index + 1 :][:1])
    is_start = ends and says(header, "headers.starting")
    is_completion = mentions(header, "headers.completion") and leaning(header) is not False
    return (
        Role.ISSUED if (is_start or is_completion) and general.isdisjoint((Role.ISSUED, Role.DATE)) else None
    )


def _are_timestamps(column: Column) -> bool:
    """A form notes the minute, and stands it first."""
    times = {each.partition(" ")[2] for each in column.values if ":" in each}
    return column.index == 0 and 2 * len(times) > len(column.values) > 2


def _are_first_and_last(one: str, other: str) -> bool:
    return fold(one).startswith("first") and fold(one).replace("first", "last", 1) == fold(other)


def _only_owner(column: Column, listing: list[Column], is_paired: bool) -> Column | None:
    """An "Expires" between two lists belongs to the first. The last list then has its own too."""
    before = [each for each in listing if each.index < column.index]
    is_near = bool(before) and column.index - before[-1].index <= 2
    return before[-1] if is_near and (is_paired or len(before) < len(listing)) else None
