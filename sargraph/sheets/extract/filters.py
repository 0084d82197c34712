"""Whether a row counts: by the columns that say so, by its unread cells, and by how the sheet shows it."""

from collections import Counter, defaultdict
from dataclasses import replace
from datetime import date

from sargraph.records.replies import COUNTS
from sargraph.sheets.extract import asking, values
from sargraph.sheets.extract.asking import About
from sargraph.sheets.extract.reading import UNREADABLE, RowReading, about_of, gives
from sargraph.sheets.extract.shown import Appearance
from sargraph.sheets.extract.unread import unread_words
from sargraph.sheets.grammar.lists import Lists
from sargraph.sheets.grammar.marks import (
    is_mark,
    is_no_value,
    plainly_denies,
    says_never,
    says_no,
    says_serviceable,
)
from sargraph.sheets.grammar.shapes import has_stray_signs
from sargraph.sheets.grammar.statements import read_statement
from sargraph.sheets.grammar.words import cell_slug, mentions, plain
from sargraph.sheets.mapping import DATES, STATUSES, UNSAVED, Column, Kind, Role, Row, Table
from sargraph.sheets.notes import FEW_ROWS, row_question

_LAST_DAYS = (Role.LAST_DAY, Role.MUST_BE_CURRENT)
_FILTERS = (Role.REQUIRE_YES, Role.EXCLUDE_IF_SET, Role.EXCLUDE_FLAGGED, *_LAST_DAYS)
_OF_ITS_STATUS = (Role.STATUS, Role.HELD)
_OF_A_CARD = (*DATES, Role.ONE_QUALIFICATION, Role.TERM, Role.COUNTDOWN)


class RowFilter:
    """Finds what keeps the rows of one table from counting."""

    def __init__(self, table: Table, lists: Lists, as_of: date) -> None:
        self._table, self._as_of, self._appearance = table, as_of, Appearance(table)
        self._doubted = [column for column in table.columns if column.rests_on and not gives(column)]
        self._unread = {column: words for column in table.filled if (words := unread_words(column, lists))}
        signed = ((column, set(filter(has_stray_signs, set(column.values)))) for column in table.used)
        self._signed = {column: texts for column, texts in signed if texts}
        self._flagged = {
            column: Counter(row[column] for row in table.rows if row.index in column.flagged)
            for column in table.columns
            if column.flagged and (column.is_used or not column.is_doubtful)
        }
        self._answered = {":".join(key.split(":")[1:3]) for key in table.notes.options.answers}
        self._subjects = {key.partition(":")[0] for key in self._answered}
        self._of_table = table.rests_on
        lines = [(asking.edition_question(table, as_of), table.header_row, 0)]
        lines += [(asking.aside_question(table, aside), aside.row, aside.column) for aside in table.asides]
        for question, row, column in lines:
            if question:
                self._of_table |= table.notes.ask(question, table.cell(row, column), is_suspect=False)

    def filter(self, reading: RowReading) -> None:
        row = reading.row
        reading.add("subject", doubts=self._of_table)
        if row.question:
            reading.add("subject", doubts=reading.notes.doubt(row.question))
        for column in self._doubted:
            if row[column] in column.suspect:
                reading.add(about_of(row, column), doubts=column.rests_on)
        for column in self._table.having(*_FILTERS):
            if row[column] == UNSAVED:
                _doubt_unsaved(reading, about_of(row, column), column)
            elif column.role in _LAST_DAYS:
                _filter_by_last_day(reading, column)
            elif self._denies(row, column):
                reading.add(about_of(row, column), _denial(row, column))
        flagged = self._flagged_columns(row, reading.subject)
        self._ask_of_flagged(reading, flagged)
        for column, unread in self._unread.items():
            if row[column] in unread and (column.is_used or column not in flagged):
                self._ask_of_unread(reading, column)
        for column, signed in self._signed.items():
            if (text := row[column]) in signed and text not in self._unread.get(column, ()):
                _ask_of_signs(reading, column)
        self._ask_of_dog(reading)
        self._appearance.filter(reading)

    def _ask_of_dog(self, reading: RowReading) -> None:
        """Ask about the dog too where its handler's row has a remark, since that may be about either."""
        row, dog = reading.row, reading.row.get(Role.DOG)
        if self._table.kind is not Kind.PEOPLE or is_no_value(dog) or is_mark(dog):
            return
        for column, unread in self._unread.items():
            if column.holds_remarks and column.scope != "dog" and (text := row[column]) in unread:
                is_suspect = mentions(text, "cells.gone") and f" {plain(dog)} " in f" {plain(text)} "
                question = asking.flagged_question(row, [column], reading.subject, "dog")
                reading.doubt("dog", question, column, is_suspect=is_suspect)

    def _denies(self, row: Row, column: Column) -> bool:
        text, day = row[column], row.day(column)
        if column.role is Role.REQUIRE_YES:
            is_a_yes = says_serviceable(text) or (day is not None and day <= self._as_of)
            return not is_a_yes and text not in self._unread.get(column, ())
        if column.role is Role.EXCLUDE_IF_SET:
            is_over = column.is_until and day is not None and day < self._as_of
            return bool(text) and not says_no(text) and not is_over
        return text in column.suspect

    def _flagged_columns(self, row: Row, subject: str) -> list[Column]:
        """Return the columns that flag a row, and any other whose cell in it the unit has answered on."""
        columns = [column for column in self._flagged if row.index in column.flagged]
        for column in self._table.filled if cell_slug(subject) in self._subjects else ():
            is_other = column not in columns and not column.holds_remarks
            if is_other and f"{cell_slug(subject)}:{cell_slug(str(column))}" in self._answered:
                question = asking.flagged_question(row, [column], subject, "subject")
                columns += [column] * self._table.notes.is_answered(question)
        return columns

    def _ask_of_flagged(self, reading: RowReading, flagged: list[Column]) -> None:
        """Ask one question on all the cells that flag a row, or one on all the rows with the same cell."""
        row, groups = reading.row, defaultdict[tuple[About, bool], list[Column]](list)
        for column in flagged:
            groups["subject" if column.is_used else about_of(row, column), column.is_used].append(column)
        for (about, _), columns in groups.items():
            first, question = columns[0], asking.flagged_question(row, columns, reading.subject, about)
            is_shared = not first.holds_remarks and self._flagged.get(first, Counter())[row[first]] > FEW_ROWS
            if len(columns) == 1 and is_shared and not reading.notes.is_answered(question):
                question = replace(asking.value_question(first, row[first]), about=())
            is_suspect = any(row.index in column.flagged and not column.is_trusted for column in columns)
            reading.doubt(about, question, first, is_suspect=is_suspect)

    def _ask_of_unread(self, reading: RowReading, column: Column) -> None:
        row, subject, text, role = reading.row, reading.subject, reading.row[column], column.role
        is_of_claims = self._table.kind is Kind.PEOPLE and column.scope != "dog"
        is_of_a_card = role is Role.ONE_DISCIPLINE or (is_of_claims and role in _OF_A_CARD)
        is_its_status = is_of_claims and role in _OF_ITS_STATUS and (column.owners or column.subject)
        about = column if is_of_a_card or is_its_status else about_of(row, column)
        if text == UNSAVED:
            if column.is_used:
                _doubt_unsaved(reading, about, column)
        elif role in STATUSES or (is_of_a_card and text in column.suspect):
            reading.doubt(about, asking.status_question(column, text), column)
        elif is_of_a_card or role is Role.REQUIRE_YES:
            if (answer := reading.settle_unreadable(column)) != COUNTS:
                reading.add(column.scope if answer == asking.ROW_DOES_NOT_COUNT else about, UNREADABLE)
        elif role is Role.DESCRIPTION and text in column.suspect:
            reading.add(about, doubts=reading.ask_of_words(asking.remark_question(row, subject), column))
        elif column.holds_remarks:
            question = asking.flagged_question(row, [column], subject, about)
            reading.doubt(about, question, column, is_suspect=False)
        else:
            for part in self._unread[column][text]:
                reading.doubt(about, asking.value_question(column, part), column, is_suspect=False)
        if role in (Role.MEASURE, Role.LEADER, Role.ONE_ITEM, Role.SCENT):
            reading.tell_of_unreadable(column)


def _ask_of_signs(reading: RowReading, column: Column) -> None:
    if not reading.on(column, "subject").doubts:
        question = asking.value_question(column, reading.row[column])
        reading.doubt(column if gives(column) else column.scope, question, column, is_suspect=False)


def _doubt_unsaved(reading: RowReading, about: About, column: Column) -> None:
    told = "a formula here has no saved value. Open the workbook in a spreadsheet program and save it again."
    reading.notes.warn(reading.row.place(column), told, "unsaved")
    asked = f'Formulas under "{column}" have no saved values. Do those rows count, whatever they come to?'
    reading.doubt(about, asking.column_question(column, "unsaved", asked), column)


def _filter_by_last_day(reading: RowReading, column: Column) -> None:
    row, subject = reading.row, reading.subject
    text, about, is_required = row[column], about_of(row, column), column.role is Role.MUST_BE_CURRENT
    is_blank = not text or (is_no_value(text) and says_no(text))
    if says_never(text) or (is_blank and not is_required):
        return
    stated = values.statement_in(column, text) if is_required else read_statement(text, column.order)
    if is_blank or plainly_denies(text) or (stated and stated.status != "active"):
        reading.add(about, _denial(row, column))
    elif stated and (typed := stated.expires or stated.dated):
        reading.add(about, last_day=column.day_of(typed))
    elif stated and stated.issued and column.term:
        reading.add(about, last_day=values.last_day_of(column.day_of(stated.issued), column.term))
    elif not is_required:  # where it is, this is one of its unread cells
        asked = f'The cell under "{column}" for {subject} is not a date ({row.where}). Does that row count?'
        reading.add(about, doubts=reading.ask_of_words(row_question(subject, str(column), asked), column))


def _denial(row: Row, column: Column) -> str:
    return f'of what stands under "{column}"' if row[column] else f'"{column}" is blank'
