"""Parses one cell as its column's role says. None stands for a cell that cannot be parsed whole."""

import calendar
import re
from datetime import date, timedelta
from functools import lru_cache

from sargraph import vocabulary as v
from sargraph.records.model import MAX_QUANTITY
from sargraph.records.sources import DateOrder
from sargraph.sheets.grammar.dates import is_placeholder, read_date
from sargraph.sheets.grammar.lists import Lists
from sargraph.sheets.grammar.marks import (
    is_no_value,
    plainly_denies,
    says_never,
    says_no,
    status_of,
    type_number,
    yes_or_no,
)
from sargraph.sheets.grammar.shapes import Span, is_course_numbers, number, span
from sargraph.sheets.grammar.statements import Statement, read_statement
from sargraph.sheets.grammar.words import REMEMBERED
from sargraph.sheets.mapping import LIMITS, UNSAVED, Column, Role

_DAYS = re.compile(r"(\d{1,3}) ?days?", re.I)
_BETWEEN_DOGS = re.compile(r"(?:[;,/&\n]| and )(?![^()]*\))")
_BARE_COURSE = re.compile(r"\d{3}(?:\.?[a-d]\b)?", re.I)
_NUMBER = r"(?:#|no\.) ?[a-z]{0,3}-?\d{4,}\b"
_CARD_NUMBER = re.compile(rf" {_NUMBER}| ?\({_NUMBER}\)|(?<=\(){_NUMBER},? ?", re.I)  # as in "EMT #44120"
_ISSUER_AND_YEAR = re.compile(r"(\D+) ((?:19|20)\d\d)")  # such as "Red Cross 2025"
_MOST_YEARS = 5  # a term with no unit is in years up to this, and in months above it


def count_in(text: str) -> int | None:
    if (mark := yes_or_no(text)) is not None:
        return int(mark)
    count = number(text)
    return max(0, int(count)) if count is not None and count == int(count) and count <= MAX_QUANTITY else None


def amount_in(column: Column, text: str, lists: Lists) -> float | None:
    """Return the number that a cell gives for its column's measure."""
    measures = lists.catalogue.measures.values()
    unit = next(measure.unit for measure in measures if measure.key == column.subject)
    if yes_or_no(text) and column.ticked_amount and not text.isdigit():
        return column.ticked_amount
    if days := unit == "hours" and _DAYS.fullmatch(text):
        return 24 * int(days[1])
    amount = 0 if says_no(text) else number(text.removesuffix(unit).strip())
    return amount if amount is not None and 0 <= amount <= MAX_QUANTITY else None


def dogs_in(text: str) -> list[str]:
    """Return the dogs in a cell. A second that is no name, as in "Rex, retired", is a remark on the first."""
    names = [name.strip() for name in _BETWEEN_DOGS.split(text) if name.strip()]
    is_remark = len(names) == 2 and (plainly_denies(names[1]) or names[1][0].islower())
    return [f"{names[0]} ({names[1]})"] if is_remark else names


def span_in(column: Column, text: str) -> Span | None:
    if not (found := span(text)):
        return None
    return Span(found.amount, found.unit or column.unit or ("y" if found.amount <= _MOST_YEARS else "m"))


def last_day_of(start: date, term: Span) -> date:
    try:
        if term.unit == "d":
            return start + timedelta(term.amount - 1)
        months = int(term.amount * (12 if term.unit == "y" else 1))
        year, month = divmod(start.year * 12 + start.month - 1 + months, 12)
        return date(year, month + 1, min(start.day, calendar.monthrange(year, month + 1)[1])) - timedelta(1)
    except (ValueError, OverflowError):
        return date.max if term.amount > 0 else date.min


def statement_in(column: Column, text: str) -> Statement | None:
    """Return what a cell says of the qualification that its column is about."""
    role = column.role
    if role is Role.MUST_BE_CURRENT:
        role = Role.ISSUED if column.term and not column.is_until else Role.EXPIRES
    return _lapse(column, text) if role is Role.LAPSED else _statement(role, text, column.order)


@lru_cache(maxsize=REMEMBERED)
def _statement(role: Role, text: str, order: DateOrder | None) -> Statement | None:
    stated = read_statement(text, order)
    if role in LIMITS and stated and (stated.status != "active" or stated.expires or stated.dated):
        return Statement(stated.held, stated.status, stated.issued, stated.expires or stated.dated)
    if role in LIMITS:  # a mere yes is no date
        return Statement() if says_never(text) or is_placeholder(text) else None
    if role is Role.ISSUED and stated and stated.dated:
        return Statement(stated.held, stated.status, issued=stated.dated)
    if role in (Role.TERM, Role.COUNTDOWN) and (span(text) or says_never(text) or is_no_value(text)):
        return Statement()
    return stated


def _lapse(column: Column, text: str) -> Statement:
    """Return what a cell says under a header such as "Expired" or "Suspended"."""
    status = status_of(column.header.rstrip("?").rpartition(" ")[2])
    if says_no(text):
        return Statement()
    if status == "expired" and (typed := read_date(text, column.order)):
        return Statement(expires=typed)
    return Statement(status=status if status and status != "active" else "expired")


def graded(column: Column, text: str, lists: Lists) -> list[tuple[str, str]]:
    """Return the names and remarks for a cell that gives a level, as "General" does under "Ham radio"."""
    if (numeral := type_number(text)) and text != "1":
        return [(f"{column.subject} Type {numeral}", "")]
    if text == UNSAVED or read_statement(text):
        return []
    if is_course_numbers(text) and lists.is_course(column.subject or ""):
        return qualifications_in(column, text, lists)
    name, remark = lists.name_and_remark(v.QUALIFICATION, text)
    forms = [f"{column.subject} {name}", name] if any(map(str.isalpha, name)) else []
    if issued := _ISSUER_AND_YEAR.fullmatch(name):
        forms, remark = [f"{issued[1]} {column.subject}"], f"issued {issued[2]}"
    return [(form, remark) for form in forms if lists.is_known(v.QUALIFICATION, form)][:1]


def qualifications_in(column: Column, text: str, lists: Lists) -> list[tuple[str, str]]:
    """Return the name of each qualification that a cell lists, with its remark."""
    if is_course_numbers(text):
        return [(f"IS-{course}", "") for course in _BARE_COURSE.findall(text)]
    text = _CARD_NUMBER.sub("", text) or text
    named = lists.remarked(v.QUALIFICATION, text, column.splits_at_commas) if text != UNSAVED else ()
    return [(_in_full(column, name, lists), remark) for name, remark in named]


def _in_full(column: Column, name: str, lists: Lists) -> str:
    """Return an entry with as much of its header as it needs: "IS-200" for "200", or "Rope Tech"."""
    if is_course_numbers(name):
        return f"IS-{name}"
    if not column.topic or lists.is_known(v.QUALIFICATION, name):
        return name
    if type_number(name) or name.isdigit():
        return name if name.lower().startswith("type") and column.holds_ranks else f"{column} {name}"
    full = f"{column.topic} {name}"
    is_bare = " " not in name and column.topic == str(column)
    is_likely = is_bare and lists.read(v.QUALIFICATION, full).reading == "likely"
    return full if not column.holds_ranks and (is_likely or lists.is_known(v.QUALIFICATION, full)) else name
