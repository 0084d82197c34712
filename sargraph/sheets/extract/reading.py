"""One row as it is read, and whether each thing on it counts: not at all, until a day, or once answered."""

from dataclasses import dataclass, field, replace
from datetime import date

from sargraph.records.doubts import Question
from sargraph.records.replies import COUNTS
from sargraph.sheets.extract.asking import About, unreadable_question
from sargraph.sheets.grammar.dates import earliest
from sargraph.sheets.grammar.words import mentions
from sargraph.sheets.mapping import DATES, LISTS, STATUSES, Column, Role, Row
from sargraph.sheets.notes import NO_DOUBTS, Doubts, Notes, digest

UNREADABLE = "a cell cannot be read"


@dataclass(frozen=True, slots=True)
class Eligibility:
    reason: str = ""  # why it does not count, if that is sure
    doubts: Doubts = NO_DOUBTS
    last_day: date | None = None

    def __or__(self, other: "Eligibility") -> "Eligibility":
        last_day = earliest(self.last_day, other.last_day)
        return Eligibility(self.reason or other.reason, self.doubts | other.doubts, last_day)


ELIGIBLE = Eligibility()


@dataclass(slots=True)
class RowReading:
    row: Row
    subject: str  # the person, dog or item, as a question names it
    notes: Notes  # those of the row's team
    filtered: dict[About, Eligibility] = field(default_factory=dict)

    def on(self, *about: About) -> Eligibility:
        """Return the eligibility of what depends on all of some things."""
        eligibility = ELIGIBLE
        for key in filter(self.filtered.__contains__, about):
            eligibility |= self.filtered[key]
        return eligibility

    def add(
        self, about: About, reason: str = "", doubts: Doubts = NO_DOUBTS, last_day: date | None = None
    ) -> None:
        if reason or doubts or last_day:
            self.filtered[about] = self.on(about) | Eligibility(reason, doubts, last_day)

    def ask(self, question: Question, column: Column | None, *, is_suspect: bool = True) -> Doubts:
        """Ask about one of the row's cells, and return the doubts that what rests on it must carry."""
        return self.notes.ask(question, self.row.cell(column), is_suspect=is_suspect)

    def doubt(
        self, about: About, question: Question, column: Column | None, *, is_suspect: bool = True
    ) -> None:
        """Ask about one of the row's cells, and let something on the row rest on the answer."""
        self.add(about, doubts=self.ask(question, column, is_suspect=is_suspect))

    def ask_of_words(self, question: Question, column: Column, *, is_suspect: bool = True) -> Doubts:
        """Ask about a cell's very words. An answer of release 0.1.0, which was on any words there, holds."""
        earlier = self.ask(question, column) if self.notes.is_answered(question) else NO_DOUBTS
        exact = replace(question, id=f"{question.id}:{digest(self.row[column])[:4]}")
        return earlier | self.ask(exact, column, is_suspect=is_suspect and not earlier)

    def settle_unreadable(self, column: Column) -> str:
        """Return the answer on a card's cell that cannot be read. Until there is one, it earns nothing."""
        answer = self.notes.settle(unreadable_question(column, self.row[column]), self.row.cell(column))
        if answer != COUNTS:
            self.tell_of_unreadable(column)
        return answer

    def tell_of_unreadable(self, column: Column) -> None:
        told = f'this cell under "{column}" cannot be read, and earns nothing.'
        self.notes.warn(self.row.place(column), told, f"unreadable {column}", self.row.name)


def gives(column: Column) -> bool:
    return bool(column.subject) or column.role in (*LISTS, Role.EQUIPMENT, Role.DISCIPLINES)


def about_of(row: Row, column: Column) -> About:
    """Return what a cell bears on. A remark such as "resigned" is about the member, wherever it stands."""
    if column.scope != "dog" and not column.is_used and mentions(row[column], "cells.gone"):
        return "subject"
    is_of_its_owner = column.owners and column.role not in (*DATES, *STATUSES)
    return column.owners[0] if is_of_its_owner else column.scope
