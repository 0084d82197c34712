"""Reads the qualifications that a row claims or denies, with their statuses and dates."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date
from functools import cache

from sargraph import vocabulary as v
from sargraph.documents.fields import MAX_NAME_LENGTH
from sargraph.sheets.extract import values
from sargraph.sheets.extract.asking import settle_unreadable
from sargraph.sheets.extract.eligibility import Filters
from sargraph.sheets.extract.facts import Claim, checked_name
from sargraph.sheets.extract.filters import UNREADABLE
from sargraph.sheets.grammar.dates import LONGEST_COURSE, TypedDate, is_placeholder, read_date
from sargraph.sheets.grammar.lists import Lists
from sargraph.sheets.grammar.marks import type_number, yes_or_no
from sargraph.sheets.grammar.shapes import Span
from sargraph.sheets.grammar.statements import Statement, read_statement
from sargraph.sheets.grammar.words import slug
from sargraph.sheets.mapping import ASPECTS, LISTS, Column, Role, Row, Table
from sargraph.sheets.notes import COUNTS, FEW_ROWS, NO_DOUBTS, Doubts, Notes, row_question, shared_question

_FOOTNOTED = re.compile(r"[\w)] ?[*†]")
_PLAIN_DATES = (Role.ISSUED, Role.EXPIRES)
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


def _slots(table: Table, lists: Lists) -> list[_Slot]:
    sources = table.having(*LISTS, Role.ONE_QUALIFICATION)
    sources = sources if table.first(Role.QUALIFICATIONS) else sources + table.having(Role.COURSE_CODE)
    slots = [_Slot(column, column.subject) for column in sources]
    aspects = table.having(*ASPECTS, Role.TERM, Role.COUNTDOWN, Role.TYPE, Role.MUST_BE_CURRENT)
    for column in sorted(
        (column for column in aspects if column.scope != "dog"), key=lambda column: not column.subject
    ):
        keys = {
            lists.names.key(name)
            for name in (column.subject, *(owner.subject for owner in column.owners))
            if name
        }
        if column.subject and not any(
            slot.subject and lists.names.key(slot.subject) in keys for slot in slots
        ):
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
    if not (typed := read_date(row[column], column.order)) or not _ASSUMED.keys().isdisjoint(
        typed.assumptions
    ):
        return None
    issued, expires = (typed.day, None) if column.role is Role.ISSUED else (None, typed.day)
    name = slot.subject or ""
    return Claim(name, row, slot.columns, issued=issued, expires=expires, doubts=column.rests_on)


def _says_only_no(row: Row, slot: _Slot) -> bool:
    """Return whether all that stands for a card's dates is a no, which may contradict another cell."""
    cells = (row[column] for column in slot.aspects if column.subject and column.role is not Role.LAPSED)
    return {yes_or_no(cell) for cell in cells if cell} == {False}


class Qualifications:
    def __init__(self, table: Table, lists: Lists) -> None:
        self._table, self._lists = table, lists
        self._slots = _slots(table, lists)
        self._listed = cache(lambda column, text: values.qualifications_in(column, text, lists))
        self._blanks = cache(lambda column: sum(not row[column] for row in table.rows))

    def of(self, row: Row, who: str, filters: Filters, notes: Notes) -> Iterator[Claim]:
        for slot in self._slots:
            if not filters and (claim := _only_a_date(row, slot)):
                yield claim
                continue
            for name, remark in self._named(row, slot):
                yield self._claim(row, slot, name, remark, who, filters, notes)
            if slot.subject and not slot.source and _says_only_no(row, slot):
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
        own = (row[column] for column in slot.aspects if column.subject and column.role is not Role.LAPSED)
        return [(slot.subject, "")] if any(cell and yes_or_no(cell) is not False for cell in own) else []

    def _with_code(self, named: list[tuple[str, str]], code: str, title: str) -> list[tuple[str, str]]:
        """A transcript's code says what a course is, where its title is not known and does not deny it."""
        is_known = self._lists.is_known
        is_denied = (
            bool(re.search(r"\(|\bnot\b", title, re.I))
            and self._lists.read(v.QUALIFICATION, title).is_lowered
        )
        if (
            is_denied
            or any(is_known(v.QUALIFICATION, name) for name, _ in named)
            or not is_known(v.QUALIFICATION, code)
        ):
            return named
        return [(code, next((remark for _, remark in named if remark), ""))]

    def _claim(
        self, row: Row, slot: _Slot, name: str, remark: str, who: str, filters: Filters, notes: Notes
    ) -> Claim:
        first, dates = slot.columns[0], _Dates()
        claim = Claim(name, row, slot.columns, is_rank=first.holds_ranks, doubts=first.rests_on)
        if remark and slot.source:
            self._take(claim, dates, slot.source, read_statement(remark, slot.source.order))
        for column in slot.aspects:
            self._read_aspect(claim, dates, column)
        if cause := self._settle_dates(claim, dates):
            self._hold_back(claim, cause, notes)
        for column in dates.undated:  # it may mean that nobody knows, or that nothing was earned
            is_earned = is_placeholder(row[column]) and (dates.is_affirmed or claim.issued)
            if not (
                is_earned or self._lists.is_course(name) or settle_unreadable(row, column, notes) == COUNTS
            ):
                self._hold_back(claim, UNREADABLE, notes)
        claim.name = checked_name(claim.name, row, first)
        if (
            not (dates.is_affirmed or claim.issued or (claim.expires and not dates.deadlines))
            and not slot.subject
        ):
            claim.doubts = claim.doubts.union(
                *(self._on_blank(claim, column, who, notes) for column in slot.aspects)
            )
        if any(
            "*" in text or "†" in text
            for text in (name, *(row[column] for column in slot.columns if column.role not in LISTS))
        ):
            claim.doubts |= self._on_footnote(claim, slot, who, notes)
        if filters:
            eligibility = filters.on("row", *slot.columns)
            claim.row_doubts = eligibility.doubts
            claim.expires = min(filter(None, [claim.expires, eligibility.last_day]), default=None)
            if eligibility.reason:
                self._hold_back(claim, eligibility.reason, notes)
        return claim

    def _read_aspect(self, claim: Claim, dates: _Dates, column: Column) -> None:
        text, role = claim.row[column], column.role
        if role is Role.HELD and (yes_or_no(text) is False or (not text and column.has_only_ticks)):
            claim.held = False
        if not text:
            return
        claim.doubts |= column.rests_on
        if role is Role.TYPE:
            numeral = type_number(text)
            claim.name += f" Type {numeral}" if numeral else "" if yes_or_no(text) is False else f" {text}"
        elif role in (Role.TERM, Role.COUNTDOWN) and (length := values.span_in(column, text)):
            dates.terms += [length] * (role is Role.TERM and length.amount != 0)
            has_run_out = role is Role.COUNTDOWN and (
                length.amount < 0 or (length.amount == 0 and length.unit != "d")
            )
            claim.status = "expired" if has_run_out and claim.status == "active" else claim.status
        elif statement := values.statement_in(column, text):
            self._take(claim, dates, column, statement)
        if role in values.LIMITS and (yes_or_no(text) is False or is_placeholder(text)):
            dates.undated.append(column)

    def _take(self, claim: Claim, dates: _Dates, column: Column, said: Statement | None) -> None:
        if said is None:  # the row's filters have asked about it
            return
        claim.held &= said.held
        claim.status = said.status if claim.status == "active" else claim.status
        if said.issued:
            dates.issued.append(self._day(said.issued, claim.row, column))
        if said.expires:
            limits = {Role.END: dates.ends, Role.DEADLINE: dates.deadlines}.get(column.role, dates.expires)
            limits.append(self._day(said.expires, claim.row, column))
        if said.dated:
            dates.bare.append((column, self._day(said.dated, claim.row, column)))
        elif not (said.issued or said.expires):
            dates.is_affirmed |= said == _PLAIN_YES and column.role not in (
                Role.LAPSED,
                Role.TERM,
                Role.COUNTDOWN,
                *values.LIMITS,
            )

    def _settle_dates(self, claim: Claim, dates: _Dates) -> str:
        """Give a claim its first and last day. Return why it earns nothing, if its dates do not add up."""
        is_course, issued, expires = self._lists.is_course(claim.name), dates.issued, dates.expires
        for column, day in dates.bare:
            is_expiry = is_course in column.expiring and not expires and not dates.ends
            (expires if is_expiry else issued).append(day)
        if dates.ends:  # a course's last day is when it is earned
            end = max(dates.ends)
            is_class = end - max(issued) <= LONGEST_COURSE if issued else is_course
            issued, expires = (
                ([max(end, *issued)] if issued else [end], expires)
                if is_class
                else (issued, expires + dates.ends)
            )
        is_met = any(abs(due - day) <= LONGEST_COURSE for due in dates.deadlines for day in issued)
        if dates.deadlines and not is_course and not is_met:
            expires += dates.deadlines
        elif dates.deadlines and not issued and not dates.is_affirmed:
            return "it has a deadline but no date of completion"
        if dates.terms and not expires and not issued:
            return "it has a term but no date of issue"
        if issued and not expires:
            terms = dates.terms + [
                column.term for column in claim.columns if column.term and claim.row[column]
            ]
            expires = [values.last_day_of(max(issued), term) for term in terms]
        claim.issued, claim.expires = min(issued, default=None), min(expires, default=None)
        if claim.issued and claim.expires and claim.expires < claim.issued:
            claim.issued = None
            return "the expiry date is before the issue date"
        return ""

    def _hold_back(self, claim: Claim, cause: str, notes: Notes) -> None:
        if claim.held and claim.status == "active":
            claim.status = "pending"
            if cause != UNREADABLE:  # which has its own notice
                notes.leave_out(
                    claim.row.place(claim.columns[0]),
                    f"{claim.name} of {claim.row.name or claim.row.member_id}",
                    cause,
                )

    def _day(self, typed: TypedDate, row: Row, column: Column) -> date:
        """Return the day, and until its column is confirmed say what reading it took for granted."""
        day = column.day_of(typed)
        for assumption in _ASSUMED.keys() & typed.assumptions if typed.assumptions else ():
            if not any(decision.answer for decision in column.decisions):
                told = f'"{typed.text}" {_ASSUMED[assumption]}: {day}.'
                row.table.notes.warn(row.place(column), told, assumption, str(column))
        return day

    def _on_blank(self, claim: Claim, column: Column, who: str, notes: Notes) -> Doubts:
        if claim.row[column] or "" not in column.suspect or column.role not in (Role.ISSUED, Role.DATE):
            return NO_DOUBTS
        if self._blanks(column) > FEW_ROWS:
            asked = f'Some rows have no date under "{column}", where others have one. Do they count?'
            return notes.doubt(shared_question(f"{slug(str(column))}:blank", asked), claim.row.cell(column))
        asked = f'{who} has no date under "{column}" for {claim.name[:100]}. Does it count?'
        return notes.doubt(row_question(who, f"blank {claim.name}", asked), claim.row.cell(column))

    def _on_footnote(self, claim: Claim, slot: _Slot, who: str, notes: Notes) -> Doubts:
        row = claim.row
        if not any(
            map(
                _FOOTNOTED.search,
                (claim.name, *(row[column] for column in slot.columns if column.role not in LISTS)),
            )
        ):
            return NO_DOUBTS
        asked = f"A footnote's mark stands by {claim.name[:100]} for {who} ({row.where}). Does it count?"
        return notes.doubt(row_question(who, f"footnote {claim.name}", asked), row.cell(slot.columns[0]))
