"""Reads the qualifications that a row claims or denies, with their statuses and dates."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date
from functools import cache, partial

from sargraph import vocabulary as v
from sargraph.documents.fields import MAX_NAME_LENGTH
from sargraph.records.doubts import Question
from sargraph.records.replies import COUNTS
from sargraph.sheets.extract import values
from sargraph.sheets.extract.asking import column_question
from sargraph.sheets.extract.facts import Claim, checked_name
from sargraph.sheets.extract.reading import UNREADABLE, RowReading
from sargraph.sheets.grammar.dates import LONGEST_COURSE, TypedDate, earliest, is_placeholder, read_date
from sargraph.sheets.grammar.lists import Lists
from sargraph.sheets.grammar.marks import says_no, type_number
from sargraph.sheets.grammar.shapes import Span
from sargraph.sheets.grammar.statements import Statement, read_statement
from sargraph.sheets.mapping import ASPECTS, LIMITS, LISTS, Column, Role, Row, Table
from sargraph.sheets.notes import FEW_ROWS, row_question

_FOOTNOTED = re.compile(r"[\w)] ?[*†]")
_PLAIN_DATES = (Role.ISSUED, Role.EXPIRES)
_OF_ENDING = (*LIMITS, Role.LAPSED, Role.TERM, Role.COUNTDOWN)  # whose cells never say that it is held
_PLAIN_YES = Statement()
_ASSUMED = {
    "century": "has a two-digit year",
    "day": "names no day, so the earliest is taken",
    "serial": "is taken as a spreadsheet's day number",
}


@dataclass
class _Slot:
    """A column that lists qualifications or marks one, and the columns that say more about them."""

    source: Column | None  # None if, say, "EMT expiry" stands with no "EMT"
    subject: str | None
    aspects: list[Column] = field(default_factory=list)
    columns: list[Column] = field(default_factory=list)  # all of those

    def own_cells(self, row: Row) -> list[str]:
        """Return a row's filled cells under the further headers that name its subject."""
        named = (column for column in self.aspects if column.subject and column.role is not Role.LAPSED)
        return [row[column] for column in named if row[column]]


def _slots(table: Table, lists: Lists) -> list[_Slot]:
    sources = table.having(*LISTS, Role.ONE_QUALIFICATION)
    sources = sources if table.first(Role.QUALIFICATIONS) else sources + table.having(Role.COURSE_CODE)
    slots = [_Slot(column, column.subject) for column in sources]
    aspects = table.having(*ASPECTS, Role.TERM, Role.COUNTDOWN, Role.TYPE, Role.MUST_BE_CURRENT)
    aspects = [column for column in aspects if column.scope != "dog"]
    for column in sorted(aspects, key=lambda column: not column.subject):
        keys = {lists.names.key(other.subject) for other in (column, *column.owners) if other.subject}
        known = {lists.names.key(slot.subject) for slot in slots if slot.subject}
        if column.subject and known.isdisjoint(keys):
            slots.append(_Slot(None, " ".join(column.subject.split())[:MAX_NAME_LENGTH]))
        for slot in slots:
            if slot.source in column.owners or (slot.subject and lists.names.key(slot.subject) in keys):
                slot.aspects.append(column)
    for slot in slots:
        slot.columns = [slot.source, *slot.aspects] if slot.source else slot.aspects
    return slots


@dataclass(slots=True)
class _Dates:
    """What the cells beside one qualification say of when it counts."""

    issued: list[date] = field(default_factory=list)
    expires: list[date] = field(default_factory=list)
    bare: list[tuple[Column, date]] = field(default_factory=list)
    ends: list[date] = field(default_factory=list)
    deadlines: list[date] = field(default_factory=list)
    terms: list[Span] = field(default_factory=list)
    undated: list[Column] = field(default_factory=list)  # expiries such as "N/A" or 1/1/1900
    is_affirmed: bool = False  # a cell says that it is held


def _only_a_date(row: Row, slot: _Slot) -> Claim | None:
    """Return the claim of a cell that has a whole date and stands alone. Most cells of a matrix do."""
    column = slot.columns[0]
    if len(slot.columns) > 1 or slot.source or column.term or column.role not in _PLAIN_DATES:
        return None
    typed = read_date(row[column], column.order)
    if not typed or not _ASSUMED.keys().isdisjoint(typed.assumptions):
        return None
    issued, expires = (typed.day, None) if column.role is Role.ISSUED else (None, typed.day)
    name = slot.subject or ""
    return Claim(name, row, slot.columns, issued=issued, expires=expires, doubts=column.rests_on)


class Qualifications:
    def __init__(self, table: Table, lists: Lists) -> None:
        self._table, self._lists = table, lists
        self._slots = _slots(table, lists)
        self._listed = cache(lambda column, text: values.qualifications_in(column, text, lists))
        self._blanks = cache(lambda column: sum(not row[column] for row in table.rows))

    def of(self, reading: RowReading) -> Iterator[Claim]:
        row = reading.row
        for slot in self._slots:
            if not reading.filtered and (claim := _only_a_date(row, slot)):
                yield claim
            elif named := self._named(row, slot):
                yield from (self._claim(reading, slot, name, remark) for name, remark in named)
            elif slot.subject and not slot.source and slot.own_cells(row):  # a no, in place of a card's dates
                yield Claim(slot.subject, row, slot.columns, held=False)
        if row.heading and not self._table.first(Role.POSITIONS):
            yield Claim(checked_name(row.heading, row), row, (), is_rank=True)
        for column in self._table.having(Role.LAPSED_LIST):
            for name, _ in self._listed(column, row[column]):
                yield Claim(checked_name(name, row, column), row, [column], held=False, status="revoked")

    def _named(self, row: Row, slot: _Slot) -> list[tuple[str, str]]:
        """Return each qualification that a slot names in a row, with the remark in the same cell."""
        text = row[slot.source] if slot.source else ""
        if slot.subject is None:
            named: list[tuple[str, str]] = self._listed(slot.source, text)
            code = row.get(Role.COURSE_CODE) if slot.source is self._table.first(Role.QUALIFICATIONS) else ""
            return self._with_code(named, code, text) if code else named
        if slot.source and text:
            return values.graded(slot.source, text, self._lists) or [(slot.subject, text)]
        return [] if all(map(says_no, slot.own_cells(row))) else [(slot.subject, "")]

    def _with_code(self, named: list[tuple[str, str]], code: str, title: str) -> list[tuple[str, str]]:
        """Return a course by its code, where its title is not known and does not deny it."""
        is_known = partial(self._lists.is_known, v.QUALIFICATION)
        is_qualified = re.search(r"\(|\bnot\b", title, re.I)
        is_denied = is_qualified and self._lists.read(v.QUALIFICATION, title).is_lowered
        if is_denied or any(is_known(name) for name, _ in named) or not is_known(code):
            return named
        return [(code, next((remark for _, remark in named if remark), ""))]

    def _claim(self, reading: RowReading, slot: _Slot, name: str, remark: str) -> Claim:
        row, first, dates = reading.row, slot.columns[0], _Dates()
        claim = Claim(name, row, slot.columns, is_rank=first.holds_ranks, doubts=first.rests_on)
        if remark and slot.source:
            _take(claim, dates, slot.source, read_statement(remark, slot.source.order))
        for column in slot.aspects:
            _read_aspect(claim, dates, column)
        _hold_back(claim, _settle_dates(claim, dates, is_course=self._lists.is_course(claim.name)), reading)
        for column in dates.undated:  # it may mean that nobody knows, or that nothing was earned
            is_earned = is_placeholder(row[column]) and (dates.is_affirmed or claim.issued)
            if not (is_earned or self._lists.is_course(name) or reading.settle_unreadable(column) == COUNTS):
                _hold_back(claim, UNREADABLE, reading)
        claim.name = checked_name(claim.name, row, first)
        is_shown_held = dates.is_affirmed or claim.issued or (claim.expires and not dates.deadlines)
        for column in () if is_shown_held or slot.subject else slot.aspects:
            if not row[column] and "" in column.suspect and column.role in (Role.ISSUED, Role.DATE):
                claim.doubts |= reading.ask(self._blank_question(reading.subject, claim, column), column)
        texts = (claim.name, *(row[column] for column in slot.columns if column.role not in LISTS))
        if any(map(_FOOTNOTED.search, texts)):
            asked = f"A footnote's mark stands by {claim.name[:100]} for {reading.subject} ({row.where})."
            question = row_question(reading.subject, f"footnote {claim.name}", f"{asked} Does it count?")
            claim.doubts |= reading.ask(question, first)
        if reading.filtered:
            eligibility = reading.on("row", *slot.columns)
            claim.row_doubts = eligibility.doubts
            claim.expires = earliest(claim.expires, eligibility.last_day)
            _hold_back(claim, eligibility.reason, reading)
        return claim

    def _blank_question(self, who: str, claim: Claim, column: Column) -> Question:
        if self._blanks(column) > FEW_ROWS:
            asked = f'Some rows have no date under "{column}", where others have one. Do they count?'
            return column_question(column, "blank", asked)
        asked = f'{who} has no date under "{column}" for {claim.name[:100]}. Does it count?'
        return row_question(who, f"blank {claim.name}", asked)


def _read_aspect(claim: Claim, dates: _Dates, column: Column) -> None:
    text, role = claim.row[column], column.role
    if role is Role.HELD and column.is_unticked(text):
        claim.held = False
    if not text:
        return
    claim.doubts |= column.rests_on
    if role is Role.TYPE:
        numeral = type_number(text)
        claim.name += f" Type {numeral}" if numeral else "" if says_no(text) else f" {text}"
    elif role is Role.TERM and (length := values.span_in(column, text)):
        dates.terms += [length] if length.amount else []
    elif role is Role.COUNTDOWN and (left := values.span_in(column, text)):
        if claim.status == "active" and (left.amount < 0 or (left.amount == 0 and left.unit != "d")):
            claim.status = "expired"
    else:
        _take(claim, dates, column, values.statement_in(column, text))
    if role in LIMITS and (says_no(text) or is_placeholder(text)):
        dates.undated.append(column)


def _take(claim: Claim, dates: _Dates, column: Column, stated: Statement | None) -> None:
    if stated is None:  # the row's filter has asked about it
        return
    claim.held &= stated.held
    claim.status = stated.status if claim.status == "active" else claim.status
    if stated.issued:
        dates.issued.append(_day(stated.issued, claim.row, column))
    if stated.expires:
        limits = {Role.END: dates.ends, Role.DEADLINE: dates.deadlines}.get(column.role, dates.expires)
        limits.append(_day(stated.expires, claim.row, column))
    if stated.dated:
        dates.bare.append((column, _day(stated.dated, claim.row, column)))
    elif column.role not in _OF_ENDING:
        dates.is_affirmed |= stated == _PLAIN_YES


def _settle_dates(claim: Claim, dates: _Dates, *, is_course: bool) -> str:
    """Give a claim its first and last day. Return why it earns nothing, if its dates do not add up."""
    issued, expires = dates.issued, dates.expires
    for column, day in dates.bare:
        is_expiry = is_course in column.expiring and not expires and not dates.ends
        (expires if is_expiry else issued).append(day)
    if dates.ends and (max(dates.ends) - max(issued) <= LONGEST_COURSE if issued else is_course):
        issued = [max(dates.ends + issued)]  # a course's last day is when it is earned
    else:
        expires += dates.ends
    is_met = any(abs(due - day) <= LONGEST_COURSE for due in dates.deadlines for day in issued)
    if dates.deadlines and not is_course and not is_met:
        expires += dates.deadlines
    elif dates.deadlines and not issued and not dates.is_affirmed:
        return "it has a deadline but no date of completion"
    if dates.terms and not expires and not issued:
        return "it has a term but no date of issue"
    if issued and not expires:
        terms = dates.terms + [column.term for column in claim.columns if column.term and claim.row[column]]
        expires = [values.last_day_of(max(issued), term) for term in terms]
    claim.issued, claim.expires = min(issued, default=None), min(expires, default=None)
    if claim.issued and claim.expires and claim.expires < claim.issued:
        claim.issued = None
        return "the expiry date is before the issue date"
    return ""


def _hold_back(claim: Claim, cause: str, reading: RowReading) -> None:
    if cause and claim.counts:
        claim.status, row = "pending", claim.row
        if cause != UNREADABLE:  # which has its own notice
            whose = f"{claim.name} of {row.name or row.member_id}"
            reading.notes.leave_out(row.place(claim.columns[0]), whose, cause)


def _day(typed: TypedDate, row: Row, column: Column) -> date:
    """Return the day, and until its column is confirmed say what reading it took for granted."""
    day = column.day_of(typed)
    for assumption in typed.assumptions:
        if assumption in _ASSUMED and not any(decision.answer for decision in column.decisions):
            told = f'"{typed.text}" {_ASSUMED[assumption]}: {day}.'
            row.table.notes.warn(row.place(column), told, assumption, str(column))
    return day
