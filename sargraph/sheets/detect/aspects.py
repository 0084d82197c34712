"""The rules on columns that say more about a roster's qualifications: their dates, terms and statuses."""

from dataclasses import replace
from datetime import date

from sargraph import vocabulary as v
from sargraph.sheets.detect import headers
from sargraph.sheets.detect.headers import is_harmless, is_private, polarity, role_of, subjects_and_aspects
from sargraph.sheets.detect.proposals import Context, Proposal, are_marks, mostly, neighbours
from sargraph.sheets.detect.terms import CARD, known_qualification
from sargraph.sheets.detect.titles import lines_above
from sargraph.sheets.detect.words import has_only, mentions, says, words
from sargraph.sheets.grammar.dates import LONGEST_COURSE, read_date
from sargraph.sheets.grammar.marks import is_no_value, plainly_denies, status_of
from sargraph.sheets.grammar.shapes import span
from sargraph.sheets.grammar.titles import is_general, title_of
from sargraph.sheets.grammar.words import fold, plain
from sargraph.sheets.mapping import DATES, LIMITS, LISTS, Column, Role, Table

_UNITS = tuple(f"headers.{unit}" for unit in headers.UNITS)
_OF_A_CLASS_DAY = ("headers.holding", "headers.taught", "roles.DATE", "headers.beside_harmless")
_SOURCES = (*LISTS, Role.COURSE_CODE, Role.ONE_QUALIFICATION)
_OF_ANY_LIST = {"card", "cert", "certs", "training", "course", "level", "date", "of", "other", "team"}


def sources_in(table: Table) -> list[Column]:
    """Return the columns that name a table's qualifications."""
    named = (column for column in table.columns if column.names_a_qualification)
    return [*table.having(*LISTS, Role.COURSE_CODE), *named]


def lists_like(subject: str, table: Table) -> list[Column]:
    """Return the lists that a subject is the header of, or short for: "Medical" for "Med", or "FA level"."""
    listing, name = table.having(*LISTS), fold(subject).removesuffix("s")
    same = [column for column in listing if fold(column.header).removesuffix("s") == name]
    return same or [column for column in listing if _is_short_for(subject, column.header)]


def _is_short_for(one: str, other: str) -> bool:
    """Return whether one of two texts is the other's words clipped, or their initials."""
    texts = (words("headers.credential").removed_from(text).split() for text in (one, other))
    short, long = sorted(texts, key=lambda parts: len("".join(parts)))
    is_clipped = len(short) == len(long) and all(map(str.startswith, long, short)) and len("".join(short)) > 2
    return is_clipped or (len(long) > 1 and short == ["".join(word[0] for word in long)])


def _lists_sharing_a_word(subject: str, table: Table) -> list[Column]:
    own = set(plain(subject).split()) - _OF_ANY_LIST
    return [column for column in table.having(*LISTS) if not own.isdisjoint(plain(column.header).split())]


def of_a_list(column: Column, context: Context) -> Proposal | None:
    """Propose that "Med card exp" is about "Med card", and "Med exp" about "Medical", wherever each is."""
    table = column.table
    named = known_qualification(column, context)
    names_its_own = named and named.role is Role.ONE_QUALIFICATION
    if names_its_own or is_private(column.header) or not table.having(*LISTS):
        return None
    for subject, role in reversed(subjects_and_aspects(" ".join(column.header.split()))):
        if role not in (*DATES, Role.STATUS):
            continue
        alike = lists_like(subject, table) or _lists_sharing_a_word(subject, table)
        if named and not any(fold(other.header) == fold(subject) for other in alike):
            continue
        if alike:
            return Proposal(role, owner=min(alike, key=lambda other: abs(column.index - other.index - 0.5)))
        if has_only(subject, "headers.credential"):
            return Proposal(role)
    return None


def dates_after_a_mark(column: Column, context: Context) -> Proposal | None:
    before = column.table.columns[column.index - 1]
    is_beside = column.index > 0 and before.role is Role.ONE_QUALIFICATION and not column.header
    is_dated = is_beside and mostly(read_date, column.values) and not mostly(read_date, before.values)
    return Proposal(Role.DATE, before.subject) if is_dated else None


def lengths_of_time(column: Column, context: Context) -> Proposal | None:
    header, cells = column.header, column.values
    if is_private(header) or not mostly(span, cells):
        return None
    have_units = mostly(lambda cell: (span(cell) or (0, ""))[1], cells)
    if mentions(header, "headers.countdown") and (have_units or mentions(header, *_UNITS)):
        return Proposal(Role.COUNTDOWN)
    is_term = mentions(header, "headers.term", "headers.expiry") and not mentions(header, "headers.hours")
    is_unit = mentions(header, *_UNITS) and has_only(header, *_UNITS) and fold(header) != "years"
    is_timed = is_term or is_unit or (have_units and not is_harmless(header) and polarity(header) is None)
    is_beside_dates = any(_is_undecided_date(other, context) for other in neighbours(column))
    has_start = is_beside_dates or column.table.having(Role.ISSUED, Role.DATE)
    return Proposal(Role.TERM) if is_timed and has_start else None


def _is_undecided_date(column: Column, context: Context) -> bool:
    is_last_class = fold(column.header).startswith("last") and mentions(column.header, "headers.taught")
    may_matter = is_last_class or not is_harmless(column.header)
    return context.is_free(column) and may_matter and mostly(read_date, column.values)


def _unnamed(table: Table, *roles: Role) -> list[Column]:
    """Return the columns with some roles whose headers name no qualification."""
    return [column for column in table.having(*roles) if not column.subject]


def time_stamps(column: Column, context: Context) -> Proposal | None:
    """Propose the minute at which a form was sent, or the day of a log's entry, as the row's time."""
    header, cells = column.header, column.values
    if is_private(header) or not mostly(read_date, cells):
        return None
    times = {cell.partition(" ")[2] for cell in cells if ":" in cell}
    is_logged = mentions(header, "headers.logging") and has_only(header, "headers.logging", "roles.DATE")
    is_stamped = column.index == 0 and 2 * len(times) > len(cells) > 2
    return Proposal(Role.SENT) if is_stamped or (is_logged and column.table.having(*LISTS)) else None


def last_days(column: Column, context: Context) -> Proposal | None:
    header, table = column.header, column.table
    if not table.having(*LISTS) or _unnamed(table, *LIMITS) or not _is_undecided_date(column, context):
        return None
    role = headers.kind_of_limit(header)
    if mentions(header, "headers.expiry"):
        is_limit = has_only(header, "headers.expiry", "headers.credential", "headers.band", "forms.good")
    else:
        is_limit = role is Role.DEADLINE
    return Proposal(role) if is_limit or says(header, "headers.ending") else None


def first_days(column: Column, context: Context) -> Proposal | None:
    """Propose an event's dates as those on which the list beside them was earned, unless it has some."""
    header, table = column.header, column.table
    if _unnamed(table, Role.ISSUED, Role.DATE) or not _is_undecided_date(column, context):
        return None
    if any(other.role is Role.TERM for other in neighbours(column)):
        return Proposal(Role.ISSUED)
    if not table.having(*LISTS) or polarity(header) is False:
        return None
    is_start = says(header, "headers.starting") and bool(table.first(Role.END))
    is_completion = mentions(header, "headers.completion") and not mentions(header, "headers.trifles")
    is_class_day = _is_taught(table) and has_only(header, *_OF_A_CLASS_DAY)
    return Proposal(Role.ISSUED) if is_start or is_completion or is_class_day else None


def _is_taught(table: Table) -> bool:
    """Return whether each row is of one course or class."""
    listing = table.having(Role.QUALIFICATIONS)
    return len(listing) == 1 and mentions(listing[0].header, "headers.taught")


def outcomes(column: Column, context: Context) -> Proposal | None:
    """Propose such words as "Attended" and "No show" as statuses, however many rows have each."""
    cells = {cell for cell in column.values if not is_no_value(cell)}
    if not cells or not all(len(cell) > 3 and not any(map(str.isdigit, cell)) for cell in cells):
        return None
    are_statuses = all(status_of(cell) or plainly_denies(cell) for cell in cells)
    is_a_log = says(column.header, "headers.of_statuses") and are_statuses and any(map(plainly_denies, cells))
    is_a_register = mentions(column.header, "headers.attendance") and _is_taught(column.table)
    return Proposal(Role.STATUS) if is_a_log or is_a_register else None


def end_of_a_class(column: Column, context: Context) -> Proposal | None:
    """Propose a class's last day as the day on which it is earned. A card's last day is far off."""
    if column.role is not Role.END or _unnamed(column.table, Role.ISSUED) or not _is_taught(column.table):
        return None
    soon = date.today() + LONGEST_COURSE
    is_far_off = mostly(lambda cell: (typed := read_date(cell)) and typed.day > soon, column.values)
    return None if is_far_off else Proposal(Role.ISSUED)


def of_the_title(column: Column, context: Context) -> Proposal | None:
    """Propose that dates and statuses on a sheet called "CPR" are of that qualification."""
    table = column.table
    is_aspect = column.role in (*DATES, Role.STATUS, Role.HELD) and column.scope != "dog"
    is_named = table.having(*_SOURCES) or any(role_of(other.header) is None for other in sources_in(table))
    if not is_aspect or is_named or not table.having(*DATES):
        return None
    for line in (*lines_above(table), title_of(table.grid)):
        title = CARD.sub("", line.replace("_", " "))
        if context.lists.is_meant(v.QUALIFICATION, title) and not is_general(title):
            return replace(context.columns[column], subject=title)
    return None


def of_the_member(column: Column, context: Context) -> Proposal | None:
    """With no qualification to be about, propose an expiry as the member's own, and ignore a first day."""
    table = column.table
    if column.subject or column.scope == "dog" or table.having(*_SOURCES):
        return None
    if column.role in LIMITS:
        return Proposal(Role.LAST_DAY)
    dates_nothing = column.role is Role.DATE and not table.having(Role.STATUS, Role.MEMBER_STATUS)
    has_no_effect = dates_nothing or column.role in (Role.ISSUED, Role.TERM, Role.COUNTDOWN, Role.TYPE)
    return Proposal(Role.IGNORED) if has_no_effect else None


def ticks_of_the_member(column: Column, context: Context) -> Proposal | None:
    """Propose that an "Active" beside no list of qualifications says whether the member counts."""
    table, cells = column.table, column.values
    if column not in _unnamed(table, Role.HELD) or column.scope == "dog" or table.first(Role.QUALIFICATIONS):
        return None
    is_clear = are_marks(cells) and (column.has_only_ticks or len(cells) == len(table.body))
    return Proposal(Role.REQUIRE_YES) if is_clear and mentions(column.header, "headers.of_member") else None
