"""Columns that take no credit away, known by their headers or by the shape of their values."""

from datetime import date

from sargraph.sheets.reading.cells import shapes
from sargraph.sheets.reading.cells.dates import read_date
from sargraph.sheets.reading.cells.marks import is_no_value, says_absent, status_of, yes_or_no
from sargraph.sheets.reading.columns.suspicion import could_warn
from sargraph.sheets.reading.headers import is_harmless, is_private, is_wholly_harmless, leaning, role_of
from sargraph.sheets.reading.table import Column, Kind, Role
from sargraph.sheets.words import mentions, plain, says

_OF_OTHER_TABLES = (Role.ORGANIZATION, Role.TEAM, Role.GROUP, Role.PERSON, Role.ID, Role.SERIAL)


def exceptions_in_harmless(column: Column, kind: Kind, rows: int, as_of: date) -> frozenset[str] | None:
    """The cells of a harmless column that say something else, such as "lost". None if it is not harmless."""
    header, values, lean = column.header, column.values, leaning(column.header)
    has_marks = shapes.mostly(lambda each: yes_or_no(each) is not None and not each.isdigit(), values)
    has_dates = shapes.mostly(lambda each: read_date(each) and not each.isdigit(), values)
    is_owed = kind is Kind.PEOPLE and all(shapes.number(each) is not None for each in values)
    if (_lists_goals(header) and not (has_marks or has_dates or is_owed)) or _is_of_belongings(header):
        return frozenset()
    if (not has_marks and _holds_statuses(column)) or (kind is Kind.PEOPLE and plain(header) == "year"):
        return None
    if kind is Kind.EQUIPMENT and has_dates and plain(header).startswith("last") and lean is not False:
        return frozenset()  # when it was last seen to
    if kind is Kind.EQUIPMENT and _may_count_items(column):
        return None
    is_untagged = role_of(header) is Role.SERIAL and not shapes.mostly(shapes.is_tag, values, 0)
    is_named = is_wholly_harmless(header) or (
        role_of(header) in _OF_OTHER_TABLES and not has_marks and not is_untagged
    )
    if is_named or column.tells_apart or (lean is None and shapes.mostly(shapes.is_harmless, values, 0.7)):
        is_mishap = _befell_a_thing if kind is Kind.EQUIPMENT else _befell_a_person
        return frozenset(each for each in set(values) if is_mishap(each, header))
    if is_harmless(header) and not has_marks and not _sets_a_few_apart(column, rows, as_of):
        return frozenset(filter(_warns, set(values)))
    return None


def _sets_a_few_apart(column: Column, rows: int, as_of: date) -> bool:
    """A few dates, a few that lie on the other side of today, or a few numbers among noughts."""
    days = [typed.day for each in column.values if not each.isdigit() and (typed := read_date(each))]
    if 2 * len(days) > len(column.values):
        is_mixed = min(days) <= as_of < max(days) and not mentions(column.header, "headers.money")
        return is_mixed or 2 * len(column.values) < rows
    amounts = [shapes.number(each) for each in column.values]
    return None not in amounts and 0 < 3 * sum(map(bool, amounts)) <= rows


def _may_count_items(column: Column) -> bool:
    """The "#" of "# inop" does not make it a part's number."""
    are_small = all(each.isdecimal() and len(each) < 3 for each in column.values)
    is_numbered = mentions(column.header.replace("#", " number"), "headers.numbering")
    return are_small and is_numbered and not is_wholly_harmless(column.header)


def _lists_goals(header: str) -> bool:
    is_of_terms = mentions(header, "headers.credential", "headers.count")
    return mentions(header, "headers.wish") and (is_of_terms or leaning(header) is not False)


def _is_of_belongings(header: str) -> bool:
    return mentions(header, "headers.owning") and leaning(header) is None


def _holds_statuses(column: Column) -> bool:
    """Whatever its header, a column that mostly says "current" or "green" grades its rows."""

    def is_good(text: str) -> bool:
        is_title = says(text, "forms.person", "people.no_name")
        return (status_of(text) == "active" and not is_title) or says(text, "cells.good")

    is_graded = not is_private(column.header) or "tag" in plain(column.header)
    return is_graded and shapes.mostly(is_good, column.values)


def _warns(text: str) -> bool:
    amount = shapes.number(text)
    return (could_warn(text) and not is_no_value(text)) if amount is None else amount < 0


def _befell_a_thing(text: str, header: str) -> bool:
    is_place = mentions(header, "headers.place", "roles.DESCRIPTION")
    return says(text, "cells.unserviceable") or (is_place and (text == "?" or mentions(text, "cells.mishap")))


def _befell_a_person(text: str, header: str) -> bool:
    is_job = mentions(header, "headers.harmless") and plain(text).startswith(("retired", "former"))
    is_anothers = mentions(header, "headers.of_another") and not mentions(header, "headers.dog")
    if is_job or is_anothers or shapes.is_harmless(text):
        return False
    is_of_certificate = mentions(header, "headers.credential", "headers.taught", "roles.ID")
    is_status = is_of_certificate and status_of(text) in ("suspended", "revoked", "expired", "pending")
    return is_status or says_absent(text) or mentions(text, "cells.gone")
