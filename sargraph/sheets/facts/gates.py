"""Whether a row counts: by its gate columns, its doubtful cells, and how the sheet shows it."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from typing import Literal

from sargraph.cache import fingerprint
from sargraph.sheets.facts.annotations import Annotations
from sargraph.sheets.facts.lifetimes import Lifetimes
from sargraph.sheets.facts.model import NO_QUESTIONS, Questions
from sargraph.sheets.notes import Notes, Question, row_question, shared_question
from sargraph.sheets.reading.cells.dates import read_date
from sargraph.sheets.reading.cells.marks import (
    is_no_value,
    plainly_denies,
    says_never,
    says_serviceable,
    yes_or_no,
)
from sargraph.sheets.reading.cells.person_names import name_key
from sargraph.sheets.reading.cells.remarks import read_remark
from sargraph.sheets.reading.table import GATES, LISTS, NAMES, UNSAVED, Column, Kind, Role, Row, Table
from sargraph.sheets.words import mentions
from sargraph.wording import listed

UNSAVED_ADVICE = (
    "a formula here has no saved value. Open the workbook in a spreadsheet program and save it again."
)
FEW_ROWS = 3  # that are asked about one by one

About = Literal["subject", "row", "dog"] | Column  # the person or thing, this row alone, or one column

_NAMING = (*NAMES, Role.ITEM, Role.MODEL, Role.CAPABILITIES)


@dataclass(frozen=True)
class Gate:
    """What one cell does to its row."""

    about: About
    reason: str = ""  # why it does not count, if that is sure
    question: Question | None = None
    last_day: date | None = None


@dataclass(frozen=True)
class Passage:
    """What some gates come to."""

    reason: str = ""
    questions: Questions = NO_QUESTIONS
    last_day: date | None = None


_OPEN = Passage()


def passage(gates: Iterable[Gate], *about: object) -> Passage:
    found = [gate for gate in gates if gate.about in about]
    if not found:
        return _OPEN
    return Passage(
        next((gate.reason for gate in found if gate.reason), ""),
        frozenset(gate.question for gate in found if gate.question),
        min((gate.last_day for gate in found if gate.last_day), default=None),
    )


def status_question(column: Column, text: str) -> Question:
    asked = f'"{text[:60]}", under "{column}", is not a status that is known. Do the rows with it count?'
    return shared_question(str(column), f"is {text[:60]}", asked)


def unsaved_question(column: Column) -> Question:
    asked = f'Formulas under "{column}" have no saved values. Do those rows count, whatever they come to?'
    return shared_question(str(column), "unsaved", asked)


def apart_question(row: Row, columns: list[Column], whom: str, what: str = "") -> Question:
    """The cells are not quoted, since a remark may be private."""
    headers = listed(f'"{each}"' for each in columns)
    asked = f"See {headers} for {whom} ({row.where}). Does {what or whom} count?"
    topic = " ".join([*map(str, columns), what and row.get(Role.QUALIFICATIONS)[:60]])
    return row_question(whom, topic, asked, " ".join(row[each] for each in columns))


def _gives(column: Column) -> bool:
    return bool(column.subject) or column.role in (*LISTS, Role.EQUIPMENT, Role.DISCIPLINES)


class Gates:
    def __init__(self, table: Table, as_of: date) -> None:
        self._table, self._as_of = table, as_of
        self._columns = [each for each in table.columns if each.role in GATES or each.suspect]
        self._hidden = [row for row in table.rows if row.index in table.grid.hidden_rows]
        self._all_hidden = self._hidden_together()
        self._annotations, self._lifetimes = Annotations(table), Lifetimes(table, as_of)
        listing = table.first.get(Role.QUALIFICATIONS)
        is_long = not table.is_roster or len({name_key(row.name) for row in table.rows}) < 0.8 * len(
            table.rows
        )
        self._list_at = listing.index if listing and is_long else len(table.columns)

    def of(self, row: Row, subject: str, notes: Notes) -> list[Gate]:
        gates = [gate for column in self._columns if (gate := self._gate(row, column, subject, notes))]
        gates += [Gate("subject", question=each) for each in (row.question, self._table.question) if each]
        marked = self._annotations.on(row, subject)
        gates += [Gate(self._about_cell(row, column), question=asked) for column, asked in marked]
        return gates + self._set_apart(row, subject) + self._shown(row, subject)

    def _set_apart(self, row: Row, subject: str) -> list[Gate]:
        """One question covers all the cells that set a row apart."""
        columns: dict[About, list[Column]] = {}
        marking = (each for each in self._table.having(Role.EACH_ROW) if row[each] in each.likeliest)
        for column in (*marking, *self._lifetimes.run_out(row)):
            columns.setdefault(self._about(row, column), []).append(column)
        gates = []
        for about, apart in columns.items():
            whom = row.get(Role.DOG) if about == "dog" else subject
            what = "" if about in ("subject", "dog") else "that row" if about == "row" else f"their {about}"
            gates.append(Gate(about, question=apart_question(row, apart, whom, what)))
        return gates

    def _about(self, row: Row, column: Column) -> About:
        if column.of_dog:
            return "dog"
        is_members = mentions(column.header, "headers.of_member", "headers.leaving") or mentions(
            row[column], "cells.gone"
        )
        if column.owner and not mentions(row[column], "cells.gone"):
            return column.owner
        return "row" if column.index > self._list_at and not is_members else "subject"

    def _about_cell(self, row: Row, column: Column) -> About:
        if column.role is Role.DOG and self._table.kind is Kind.PEOPLE:
            return "dog"
        return column if _gives(column) else self._about(row, column)

    def _gate(self, row: Row, column: Column, subject: str, notes: Notes) -> Gate | None:
        text, about = row[column], self._about(row, column)
        is_suspect = text in column.suspect
        question = column.question if is_suspect else None
        if text == UNSAVED and (is_suspect or column.role):
            notes.warn(row.place(column), UNSAVED_ADVICE, "unsaved")
            return Gate(about, question=unsaved_question(column))
        if column.role is Role.LAST_DAY:
            return self._last_day(row, column, subject, question)
        if self._denies(column, text):
            return Gate(about, f'of what stands under "{column}"' if text else f'"{column}" is blank')
        return Gate(about, question=question) if question else None

    def _denies(self, column: Column, text: str) -> bool:
        typed = read_date(text, column.order) if column.role in (Role.NEEDS_YES, Role.BARS) else None
        day = self._table.day(typed) if typed else None
        match column.role:
            case Role.NEEDS_YES:
                return not (says_serviceable(text) or (day and day <= self._as_of))
            case Role.BARS:
                is_over = day and day < self._as_of and mentions(column.header, "headers.expiry")
                return bool(text) and yes_or_no(text) is not False and not is_over
        return column.role is Role.APART and text in column.suspect

    def _last_day(self, row: Row, column: Column, subject: str, question: Question | None) -> Gate | None:
        text, about = row[column], self._about(row, column)
        if not text or says_never(text) or (is_no_value(text) and yes_or_no(text) is False):
            return None
        remark = read_remark(text, column.order)
        if remark and remark.status == "active" and (typed := remark.expires or remark.dated):
            return Gate(about, question=question, last_day=self._table.day(typed))
        if plainly_denies(text):
            return Gate(about, f'of what stands under "{column}"')
        asked = f'The cell under "{column}" for {subject} is not a date ({row.where}). Does that row count?'
        return Gate(about, question=row_question(subject, str(column), asked))

    def _shown(self, row: Row, subject: str) -> list[Gate]:
        grid, gates = self._table.grid, []
        if row.index in grid.hidden_rows:
            asked = f"The row of {subject} is hidden ({row.where}). Does it count?"
            about: About = "row" if self._list_at < len(row.cells) else "subject"
            gates.append(Gate(about, question=self._all_hidden or row_question(subject, "hidden", asked)))
        for column in self._table.used if grid.struck or grid.hidden_columns else ():
            if (row.index, column.index) in grid.struck:
                gates.append(self._struck(row, column, subject))
            elif _gives(column) and (
                column.index in grid.hidden_columns or (self._table.header_row, column.index) in grid.struck
            ):
                asked = f'The column "{column}" of {grid.title} is hidden or struck through. Does it count?'
                gates.append(Gate(column, question=row_question(str(column), "hidden column", asked)))
        return gates

    def _struck(self, row: Row, column: Column, subject: str) -> Gate:
        is_dog = column.role is Role.DOG and self._table.kind is Kind.PEOPLE
        if is_dog or column.role in _NAMING or column.role is Role.DOG:
            is_of_row = self._list_at < len(row.cells) and self._table.kind is Kind.PEOPLE
            return Gate("dog" if is_dog else "row" if is_of_row else "subject", "the row is struck through")
        asked = f'The cell under "{column}" for {subject} is struck through ({row.where}). Does it count?'
        about: About = column if _gives(column) else column.owner or ("dog" if column.of_dog else "row")
        return Gate(about, question=row_question(subject, f"struck {column}", asked))

    def _hidden_together(self) -> Question | None:
        if len(self._hidden) <= FEW_ROWS:
            return None
        names = sorted({row.name + row.get(Role.ITEM) + row.get(Role.DOG) for row in self._hidden})
        asked = f"{len(self._hidden)} rows of {self._table.grid.title} are hidden. Do they count?"
        return Question(f"row:hidden:{fingerprint([each.encode() for each in names])[:8]}", asked)
