"""From the cells beside a qualification to its status and dates. What cannot be read earns nothing."""

import calendar
import re
from dataclasses import dataclass, field
from datetime import date, timedelta

from sargraph.records.sources import DateOrder
from sargraph.sheets.facts.gates import UNSAVED_ADVICE, status_question, unsaved_question
from sargraph.sheets.facts.model import Claim
from sargraph.sheets.notes import Notes
from sargraph.sheets.reading.cells.dates import TypedDate, read_date
from sargraph.sheets.reading.cells.marks import is_no_value, says_never, status_of, type_number, yes_or_no
from sargraph.sheets.reading.cells.remarks import Remark, read_remark
from sargraph.sheets.reading.cells.shapes import span
from sargraph.sheets.reading.columns.suspicion import could_warn
from sargraph.sheets.reading.headers import is_deadline
from sargraph.sheets.reading.table import DATES, UNSAVED, Column, Role
from sargraph.sheets.words import fold, has_only, mentions

_ASSUMED = {
    "century": "has a two-digit year",
    "day": "names no day, so the earliest is taken",
    "serial": "is taken as a spreadsheet's day number",
}
_STATED_TERM = re.compile(r"\b(\d\d?)[ -]?(y(?=rs?\b|ears?\b)|m(?=os?\b|onths?\b))", re.I)
_LONGEST_COURSE = timedelta(180)
_MOST_YEARS = 5  # a term with no unit is in years up to this, and in months above it


@dataclass
class Validity:
    """Gathers what each cell says of one claim, and then settles it."""

    claim: Claim
    is_course: bool
    is_taught: bool  # it stands under a header such as "Course"
    notes: Notes
    as_of: date
    is_confirmed: bool = False  # a cell says that it is held
    issued: list[date] = field(default_factory=list)
    expires: list[date] = field(default_factory=list)
    _bare: list[tuple[Column, date]] = field(default_factory=list)
    _ends: list[date] = field(default_factory=list)
    deadlines: list[date] = field(default_factory=list)
    _terms: list[tuple[Column, float, str]] = field(default_factory=list)
    _stated_terms: list[tuple[Column, float, str]] = field(default_factory=list)  # by a header: "CPR (2 yr)"

    def add_remark(self, column: Column, text: str) -> None:
        self._add(read_remark(text, column.order), column, text)

    def add_aspect(self, column: Column) -> None:
        claim, text = self.claim, self.claim.row[column]
        if column.role is Role.HELD and (yes_or_no(text) is False or (not text and column.has_only_ticks)):
            claim.held = False
        elif not text:
            return
        elif column.role is Role.TYPE:
            number = type_number(text)
            claim.name += f" Type {number}" if number else "" if yes_or_no(text) is False else f" {text}"
        elif column.role in (Role.TERM, Role.COUNTDOWN):
            self._add_span(column, text)
        elif column.role is Role.EXPIRES:
            self._add(_expiry(text, column.order, self.is_course), column, text)
        elif column.role is Role.LAPSED:
            self._add(_lapse(text, column), column, text)
        elif column.role is Role.ISSUED and (typed := read_date(text, column.order)):
            self._add(Remark(issued=typed), column, text)
        else:
            self.add_remark(column, text)

    def settle(self) -> None:
        claim = self.claim
        for column, day in self._bare:
            is_expiry = not self.expires and not self._ends and column.bare_expiries.get(self.is_course)
            if is_expiry and column.date_question:
                claim.questions |= {column.date_question}
            (self._ends if is_expiry and not column.date_question else self.issued).append(day)
        self._settle_ends()
        self._terms += self._stated_terms if self.issued else []
        for column, amount, unit in self._terms if not self.expires else ():
            if self.issued:
                self.expires.append(_after(max(self.issued), amount, unit))
            else:
                self._doubt(column, "it has a term but no date of issue")
        claim.issued, claim.expires = min(self.issued, default=None), min(self.expires, default=None)
        if claim.issued and claim.expires and claim.expires < claim.issued:
            claim.issued = None
            self._doubt(None, "the expiry date is before the issue date")

    def _settle_ends(self) -> None:
        """A course's last day is when it is earned, and its deadline says nothing once it is done."""
        if self._ends and not self._bare and (self.is_course or self.is_taught):
            end = max(self._ends)
            if (end - max(self.issued) <= _LONGEST_COURSE) if self.issued else self.is_course:
                self.issued, self._ends = [max([end, *self.issued])], []
        self.expires += self._ends
        is_met = self.is_taught and any(
            abs(due - day) <= _LONGEST_COURSE for due in self.deadlines for day in self.issued
        )
        if self.deadlines and not self.is_course and not is_met:
            self.expires += self.deadlines
        elif self.deadlines and not self.issued and not self.is_confirmed:
            self._doubt(None, "it has a deadline but no date of completion")

    def _add_span(self, column: Column, text: str) -> None:
        found = span(text)
        if not found:
            if not (says_never(text) or is_no_value(text)):
                self.add_remark(column, text)
            return
        amount, unit = found
        units = (
            each[0] for each in ("months", "years", "days") if mentions(column.header, f"headers.{each}")
        )
        unit = unit or next(units, "y" if amount <= _MOST_YEARS else "m")
        if column.role is Role.TERM and amount:
            self._terms.append((column, amount, unit))
        elif column.role is Role.COUNTDOWN and amount <= 0 and self.claim.status == "active":
            self.claim.status = "expired" if amount < 0 or unit != "d" else "active"

    def _add(self, remark: Remark | None, column: Column, text: str) -> None:
        claim = self.claim
        if remark is None:
            self._unreadable(column, text)
            return
        claim.held &= remark.held
        self.is_confirmed |= (
            remark.held
            and remark.status == "active"
            and column.role is not Role.LAPSED
            and remark == Remark()
        )
        if claim.status == "active":
            claim.status = remark.status
        if remark.issued:
            self.issued.append(self._day(remark.issued, column))
        if remark.expires:
            self._limits(column).append(self._day(remark.expires, column))
        if remark.dated:
            self._bare.append((column, self._day(remark.dated, column)))

    def _limits(self, column: Column) -> list[date]:
        header = column.header if column.role is Role.EXPIRES else ""
        if column.is_answered or not header:
            return self.expires
        if is_deadline(header):
            return self.deadlines
        return self._ends if has_only(header, "headers.ending", "roles.DATE") else self.expires

    def _unreadable(self, column: Column, text: str) -> None:
        claim = self.claim
        if text == UNSAVED:
            self.notes.warn(claim.row.place(column), UNSAVED_ADVICE, "unsaved")
            claim.questions |= {unsaved_question(column)}
        elif read_remark(text, "mdy") and not column.order:
            self._doubt(column, f'"{text[:60]}" is in a column that mixes day-first and month-first dates')
        elif column.role in (Role.STATUS, Role.HELD):
            claim.row_questions |= {status_question(column, text)}
        elif column.role is Role.ONE_QUALIFICATION and _could_be_a_yes(text):
            claim.questions |= {status_question(column, text)}
        else:
            what = "a date" if column.role in DATES else "a mark or a date" if column.subject else "a status"
            self._doubt(column, f'"{text[:60]}" cannot be read as {what}')

    def _doubt(self, column: Column | None, cause: str) -> None:
        claim = self.claim
        if claim.status == "active" and claim.held:
            claim.status = "pending"
            place = claim.row.place(column) if column else claim.place
            told = f"{cause}, so {claim.name} is taken as pending and earns nothing."
            self.notes.warn(place, told, f"pending {column or cause}")

    def _day(self, typed: TypedDate, column: Column) -> date:
        """Give the day, and say once for each sheet what reading it took for granted."""
        if stated := _STATED_TERM.search(column.header):
            self._stated_terms.append((column, int(stated[1]), stated[2].lower()))
        row, day = self.claim.row, self.claim.row.table.day(typed)
        for assumption in typed.assumptions:
            if assumption != "order":
                told = f'"{typed.text}" {_ASSUMED[assumption]}: {day}.'
            elif column.is_order_assumed:
                told = (
                    f'"{typed.text}" was read month first, as {day}. If the day comes first, use '
                    "--date-order dmy."
                )
            else:
                continue
            row.table.notes.warn(row.place(column), told, assumption, str(column))
        return day


def _could_be_a_yes(text: str) -> bool:
    return not could_warn(text) and not re.search(r"[\d#]", text) and not mentions(text, "headers.wish")


def _after(start: date, amount: float, unit: str) -> date:
    """The last day of a term."""
    try:
        if unit == "d":
            return start + timedelta(amount - 1)
        year, month = divmod(start.year * 12 + start.month - 1 + int(amount * (12 if unit == "y" else 1)), 12)
        return date(year, month + 1, min(start.day, calendar.monthrange(year, month + 1)[1])) - timedelta(1)
    except (ValueError, OverflowError):
        return date.max if amount > 0 else date.min


def _expiry(text: str, order: DateOrder | None, is_course: bool) -> Remark | None:
    """Only a date or a plain "never" will do: "N/A" may mean that nobody knows."""
    if says_never(text) or (is_course and fold(text) in ("na", "") and not text.startswith("#")):
        return Remark()
    remark = read_remark(text, order)
    if remark and (remark.status != "active" or remark.expires or remark.dated):
        return Remark(remark.held, remark.status, remark.issued, remark.expires or remark.dated)
    return None


def _lapse(text: str, column: Column) -> Remark | None:
    """A cell under a header such as "Expired" or "Suspended"."""
    if yes_or_no(text) is False:
        return Remark()
    status = status_of(column.header.rstrip("?").split()[-1])
    if status == "expired" and (typed := read_date(text, column.order)):
        return Remark(expires=typed)
    return Remark(status=status if status and status != "active" else "expired")
