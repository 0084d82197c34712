"""The rules on columns that give nothing: which of their cells could be saying that a row does not count.

They make a first check cautious, and propose a likely role. Whatever they miss is still to be confirmed.
"""

import re
from datetime import date

from sargraph.sheets.detect import headers
from sargraph.sheets.detect.flagging import as_remarks, denying, flagging, flagging_rows
from sargraph.sheets.detect.headers import is_of_leaving, is_plain, polarity, role_of
from sargraph.sheets.detect.proposals import Context, Proposal, mostly, neighbours
from sargraph.sheets.detect.thresholds import CLEARLY_MOST, MOST, NEARLY_ALL, SOME
from sargraph.sheets.detect.words import could_warn, mentions, says, words
from sargraph.sheets.grammar.dates import read_date
from sargraph.sheets.grammar.marks import is_mark, is_no_value, says_absent, status_of
from sargraph.sheets.grammar.person_names import looks_like_a_name, name_and_remark
from sargraph.sheets.grammar.shapes import is_particular, is_tag, number, span
from sargraph.sheets.grammar.words import plain
from sargraph.sheets.mapping import Column, Kind, Role, Row

_OF_OTHER_TABLES = (Role.ORGANIZATION, Role.TEAM, headers.Vague.GROUP, Role.PERSON, Role.ID, Role.SERIAL)
_YEARS = re.compile(r"((?:19|20)\d\d) ?(?:[-\N{EN DASH}]|to) ?((?:19|20)\d\d)")
_YEAR = re.compile(r"\b(?:fy ?'?(?:20)?|20)(\d\d)\b", re.I)
_NOT_ACTIVE = ("statuses.trainee", "statuses.pending", "statuses.expired", "statuses.suspended")
_DAYS_IN = {"d": 1, "m": 30.4, "y": 365.25}


def empty(column: Column, context: Context) -> Proposal | None:
    header = column.header
    if column.values:
        return None
    if mentions(header, "headers.remarks"):
        return Proposal(Role.REMARKS)
    if is_plain(header) and polarity(header) is False:
        return Proposal(Role.LAST_DAY if is_of_leaving(header) else Role.EXCLUDE_IF_SET)
    return Proposal(Role.IGNORED)


def short_of_required(column: Column, context: Context) -> Proposal | None:
    least = next((other for other in neighbours(column) if mentions(other.header, "headers.required")), None)
    pairs = ((row, number(row[column]), number(row[least])) for row in column.rows) if least else ()
    short = [row for row, done, wanted in pairs if done is not None and done < (wanted or 0)]
    return flagging_rows(Role.ASK_PER_ROW, column, short) if short else None


def life_run_out(column: Column, context: Context) -> Proposal | None:
    """Flag the rows whose length of time has run out, even if it is counted from their latest date."""
    header, cells, table = column.header, column.values, column.table
    is_headed = mentions(header, "headers.term") or headers.unit_in(header)
    if not is_headed or headers.is_harmless(header) or not mostly(span, cells) or mostly(read_date, cells):
        return None
    undecided = table.having(Role.IGNORED, Role.ISSUED, Role.DATE)
    starts = [other for other in undecided if mostly(read_date, other.values)]

    def has_run_out(row: Row) -> bool:
        amount, unit = span(row[column]) or (0, "")
        start = max(filter(None, map(row.day, starts)), default=context.as_of)
        return 0 < amount * _DAYS_IN[unit or headers.unit_in(header) or "y"] < (context.as_of - start).days

    over = list(filter(has_run_out, column.rows))
    return flagging_rows(Role.ASK_PER_ROW, column, over) if over else None


def out_of_time(column: Column, context: Context) -> Proposal | None:
    """Flag years of service that have ended, and a purchase that is yet to come."""
    header, texts, this_year = column.header, set(column.values), context.as_of.year

    def has_ended(text: str) -> bool:
        years = _YEARS.fullmatch(text)
        return bool(years and int(years[1]) + 1 < int(years[2]) <= this_year)  # not one season's dues

    def is_ahead(text: str) -> bool:
        typed = read_date(text)
        years = [typed.day.year] if typed else [2000 + int(year) for year in _YEAR.findall(text)]
        return max(years, default=0) > this_year or mentions(text, "headers.wish", "titles.aims")

    if headers.is_private(header):
        return None
    is_origin = mentions(header, "headers.origin") and not mentions(header, "headers.expiry")
    ahead = set(filter(is_ahead, texts)) if is_origin else set()
    untimely = set(filter(has_ended, texts)) | (ahead if ahead != texts else set())
    return denying(column, Role.ASK_PER_ROW, untimely) if untimely else None


def codes_of_statuses(column: Column, context: Context) -> Proposal | None:
    """Flag such as "TRN", which under "Type" or "Code" may be short for "trainee"."""
    if not re.search(r"(?:type|code|status)$", plain(column.header)):
        return None
    statuses = " ".join(words(*_NOT_ACTIVE).phrases)
    codes = (text for text in set(column.values) if re.fullmatch("[A-Z]{3,4}", text))
    suspect = {code for code in codes if re.search(r"\b" + r"\w*".join(code), statuses, re.I)}
    return denying(column, Role.ASK_PER_ROW, suspect) if suspect else None


def remarks(column: Column, context: Context) -> Proposal | None:
    are_records = mostly(lambda cell: is_mark(cell) or read_date(cell), column.values)
    return as_remarks(column) if mentions(column.header, "headers.remarks") and not are_records else None


def other_people(column: Column, context: Context) -> Proposal | None:
    header, cells = column.header, column.cells
    names = [name_and_remark(cell)[0].rstrip("0123456789-,. ") for cell in column.values]
    are_names = mostly(looks_like_a_name, names, SOME)
    if not (headers.is_of_others(header) or (are_names and mentions(header, "headers.private"))):
        return None
    if mostly(lambda cell: is_mark(cell) or read_date(cell) or is_particular(cell), column.values):
        return None
    signs_off = polarity(header) and not headers.is_harmless(header)
    blanks = {""} if len(column.values) >= NEARLY_ALL * len(cells) else set()
    suspect = {*blanks, *filter(could_warn, column.values)} if signs_off else set()
    return flagging(Role.OTHER_PEOPLE, column, suspect)


def goals_or_belongings(column: Column, context: Context) -> Proposal | None:
    header, cells = column.header, column.values
    is_of_terms = mentions(header, "headers.credential", "headers.count") or polarity(header) is not False
    is_owed = column.table.kind is Kind.PEOPLE and all(number(cell) is not None for cell in cells)
    are_records = is_owed or _has_marks(cells) or _has_dates(cells)
    lists_goals = mentions(header, "headers.wish") and is_of_terms and not are_records
    is_owned = mentions(header, "headers.owning") and polarity(header) is None
    return Proposal(Role.IGNORED) if lists_goals or is_owned else None


def _has_marks(cells: list[str]) -> bool:
    return mostly(lambda cell: is_mark(cell) and not cell.isdigit(), cells)


def _has_dates(cells: list[str]) -> bool:
    return mostly(lambda cell: not cell.isdigit() and read_date(cell), cells)


def harmless(column: Column, context: Context) -> Proposal | None:
    """Propose to ignore such as phones or places, but flag a cell there that says "deceased" or "lost"."""
    header, cells, kind = column.header, column.values, column.table.kind
    is_a_year = kind is Kind.PEOPLE and plain(header) == "year"
    if is_a_year or _grades_its_rows(column) or _may_count_items(column):
        return None
    is_last_seen_to = kind is Kind.EQUIPMENT and plain(header).startswith("last") and _has_dates(cells)
    if is_last_seen_to and polarity(header) is not False:
        return Proposal(Role.IGNORED)
    is_untagged = role_of(header) is Role.SERIAL and not any(map(is_tag, cells))
    is_of_another_table = role_of(header) in _OF_OTHER_TABLES and not _has_marks(cells) and not is_untagged
    is_personal = column.tells_apart and kind is Kind.PEOPLE
    are_particulars = polarity(header) is None and mostly(is_particular, cells, CLEARLY_MOST)
    if headers.is_wholly_harmless(header) or is_of_another_table or is_personal or are_particulars:
        return flagging(Role.IGNORED, column, (text for text in set(cells) if _is_a_mishap(text, column)))
    if headers.is_harmless(header) and not _has_marks(cells) and not _sets_a_few_apart(column, context.as_of):
        return flagging(Role.IGNORED, column, filter(_warns, set(cells)))
    return None


def _warns(text: str) -> bool:
    amount = number(text)
    return could_warn(text) and not is_no_value(text) if amount is None else amount < 0


def _grades_its_rows(column: Column) -> bool:
    """Return whether a column, whatever its header, mostly says such as "current" or "green"."""

    def is_good(text: str) -> bool:
        is_status = status_of(text) == "active" and not is_mark(text)
        return (is_status and not says(text, "forms.person", "people.no_name")) or says(text, "cells.good")

    is_private = headers.is_private(column.header) and "tag" not in plain(column.header)
    return not is_private and mostly(is_good, column.values)


def _may_count_items(column: Column) -> bool:
    """Return whether a header such as "# inop" is above counts, and not above the numbers of parts."""
    header, is_of_gear = column.header, column.table.kind is Kind.EQUIPMENT
    are_small = is_of_gear and all(cell.isdecimal() and len(cell) < 3 for cell in column.values)
    is_numbered = mentions(header.replace("#", " number"), "headers.numbering")
    return are_small and is_numbered and not headers.is_wholly_harmless(header)


def _sets_a_few_apart(column: Column, as_of: date) -> bool:
    """Return whether a column has a few dates, dates before and after today, or mostly noughts."""
    rows = len(column.rows)
    if _has_dates(column.values):
        days = [typed.day for cell in set(column.values) if (typed := read_date(cell))]
        is_mixed = min(days) <= as_of < max(days) and not mentions(column.header, "headers.money")
        return is_mixed or len(column.values) < MOST * rows
    amounts = [number(cell) for cell in column.values]
    return None not in amounts and 0 < 3 * sum(map(bool, amounts)) <= rows


def _is_a_mishap(text: str, column: Column) -> bool:
    header = column.header
    if is_particular(text):
        return False
    if column.table.kind is Kind.EQUIPMENT:
        is_place = mentions(header, "headers.place", "roles.DESCRIPTION")
        is_astray = is_place and (text == "?" or mentions(text, "cells.mishap"))
        return is_astray or says(text, "cells.unserviceable")
    is_job = mentions(header, "headers.harmless") and plain(text).startswith(("retired", "former"))
    if is_job or (mentions(header, "headers.of_another") and not mentions(header, "headers.dog")):
        return False
    is_of_certificate = mentions(header, "headers.credential", "headers.taught", "roles.ID")
    has_lapsed = is_of_certificate and status_of(text) not in (None, "active", "trainee")
    return has_lapsed or says_absent(text) or mentions(text, "cells.gone")
