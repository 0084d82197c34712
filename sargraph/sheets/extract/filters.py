"""Whether a row counts: by the columns that say so, by its unread cells, and by how the sheet shows it."""

from collections import Counter, defaultdict
from dataclasses import replace
from datetime import date

from sargraph.sheets.extract import asking, values
from sargraph.sheets.extract.eligibility import About, Filters, about_of, gives
from sargraph.sheets.extract.shown import Appearance
from sargraph.sheets.extract.unread import unread_words
from sargraph.sheets.grammar.lists import Lists
from sargraph.sheets.grammar.marks import is_no_value, plainly_denies, says_never, says_serviceable, yes_or_no
from sargraph.sheets.grammar.shapes import has_stray_signs
from sargraph.sheets.grammar.statements import read_statement
from sargraph.sheets.grammar.words import slug
from sargraph.sheets.mapping import DATES, STATUSES, UNSAVED, Column, Kind, Role, Row, Table
from sargraph.sheets.notes import COUNTS, FEW_ROWS, NO_DOUBTS, Notes, row_question

UNREADABLE = "a cell cannot be read"

_LAST_DAYS = (Role.LAST_DAY, Role.MUST_BE_CURRENT)
_GATES = (Role.REQUIRE_YES, Role.EXCLUDE_IF_SET, Role.EXCLUDE_FLAGGED, *_LAST_DAYS)
_OF_A_CARD = (*DATES, Role.ONE_QUALIFICATION, Role.TERM, Role.COUNTDOWN)


class RowFilter:
    """Finds the `Filters` of each row of one table."""

    def __init__(self, table: Table, lists: Lists, as_of: date) -> None:
        self._table, self._as_of, self._appearance = table, as_of, Appearance(table)
        self._gates = [column for column in table.columns if column.role in _GATES]
        self._doubted = [column for column in table.columns if column.rests_on and not gives(column)]
        self._unread = {column: words for column in table.filled if (words := unread_words(column, lists))}
        self._signed = {
            column: texts
            for column in table.used
            if (texts := set(filter(has_stray_signs, set(column.values))))
        }
        self._flagged = {
            column: Counter(row[column] for row in table.rows if row.index in column.flagged)
            for column in table.columns
            if column.flagged and (column.is_used or not column.is_doubtful)
        }
        self._answered = {":".join(key.split(":")[1:3]) for key in table.notes.options.answers}
        self._subjects = {key.partition(":")[0] for key in self._answered}
        self._of_table = table.rests_on
        if question := asking.edition_question(table, as_of):
            self._of_table |= table.notes.ask(question, table.cell(table.header_row, 0), is_suspect=False)
        for aside in table.asides:
            if question := asking.aside_question(table, aside):
                self._of_table |= table.notes.ask(
                    question, table.cell(aside.row, aside.column), is_suspect=False
                )

    def of(self, row: Row, subject: str, notes: Notes) -> Filters:
        filters = Filters()
        filters.add(
            "subject", doubts=self._of_table | (notes.doubt(row.question) if row.question else NO_DOUBTS)
        )
        for column in self._doubted:
            filters.add(
                about_of(row, column), doubts=column.rests_on if row[column] in column.suspect else NO_DOUBTS
            )
        for column in self._gates:
            if row[column] == UNSAVED:
                filters.add(about_of(row, column), doubts=asking.doubt_on_unsaved(row, column, notes))
            elif column.role in _LAST_DAYS:
                _filter_by_last_day(row, column, subject, filters, notes)
            elif self._denies(row, column):
                filters.add(about_of(row, column), _denial(row, column))
        apart = self._columns_apart(row, subject)
        self._ask_of_row(row, apart, subject, filters, notes)
        for column, unread in self._unread.items():
            if row[column] in unread and (column.is_used or column not in apart):
                self._ask_of_cell(row, column, subject, filters, notes)
        for column, signed in self._signed.items():
            if row[column] in signed and not (
                filters.on(column, "subject").doubts or row[column] in self._unread.get(column, ())
            ):
                question = asking.value_question(column, row[column])
                filters.add(
                    column if gives(column) else column.scope,
                    doubts=notes.ask(question, row.cell(column), is_suspect=False),
                )
        self._appearance.filter(row, subject, filters, notes)
        return filters

    def _denies(self, row: Row, column: Column) -> bool:
        text, day = row[column], row.day(column)
        if column.role is Role.REQUIRE_YES:
            is_a_yes = says_serviceable(text) or (day is not None and day <= self._as_of)
            return not is_a_yes and text not in self._unread.get(column, ())
        if column.role is Role.EXCLUDE_IF_SET:
            is_over = column.is_until and day is not None and day < self._as_of
            return bool(text) and yes_or_no(text) is not False and not is_over
        return text in column.suspect

    def _columns_apart(self, row: Row, subject: str) -> list[Column]:
        """Return the columns that set a row apart, and any other whose cell in it the unit has spoken of."""
        columns = [column for column in self._flagged if row.index in column.flagged]
        for column in self._table.filled if slug(subject) in self._subjects else ():
            is_other = column not in columns and not column.holds_remarks
            if is_other and f"{slug(subject)}:{slug(str(column))}" in self._answered:
                question = asking.apart_question(row, [column], subject, "subject")
                columns += [column] * (question.id in self._table.notes.options.answers)
        return columns

    def _ask_of_row(
        self, row: Row, apart: list[Column], subject: str, filters: Filters, notes: Notes
    ) -> None:
        """One question covers all the cells that set a row apart, and one all the rows with the same cell."""
        groups: dict[tuple[About, bool], list[Column]] = defaultdict(list)
        for column in apart:
            groups["subject" if column.is_used else about_of(row, column), column.is_used].append(column)
        for (about, _), columns in groups.items():
            first, question = columns[0], asking.apart_question(row, columns, subject, about)
            alike = (
                self._flagged[first][row[first]] if first in self._flagged and not first.holds_remarks else 1
            )
            if len(columns) == 1 and alike > FEW_ROWS and question.id not in notes.options.answers:
                question = replace(asking.value_question(first, row[first]), about=())
            is_suspect = any(row.index in column.flagged and not column.is_trusted for column in columns)
            filters.add(about, doubts=notes.ask(question, row.cell(first), is_suspect=is_suspect))

    def _ask_of_cell(self, row: Row, column: Column, subject: str, filters: Filters, notes: Notes) -> None:
        text, role, cell = row[column], column.role, row.cell(column)
        is_of_claims = self._table.kind is Kind.PEOPLE and column.scope != "dog"
        is_of_a_card = role is Role.ONE_DISCIPLINE or (is_of_claims and role in _OF_A_CARD)
        is_their_status = (
            is_of_claims and role in (Role.STATUS, Role.HELD) and (column.owners or column.subject)
        )
        about = column if is_of_a_card or is_their_status else about_of(row, column)
        if text == UNSAVED:
            filters.add(
                about, doubts=asking.doubt_on_unsaved(row, column, notes) if column.is_used else NO_DOUBTS
            )
        elif role in STATUSES or (is_of_a_card and text in column.suspect):
            filters.add(about, doubts=notes.doubt(asking.status_question(column, text), cell))
        elif is_of_a_card or role is Role.REQUIRE_YES:
            answer = asking.settle_unreadable(row, column, notes)
            filters.add(
                column.scope if answer == asking.ROW_DOES_NOT_COUNT else about,
                UNREADABLE * (answer != COUNTS),
            )
        elif role is Role.DESCRIPTION and text in column.suspect:
            filters.add(
                about, doubts=asking.doubt_on_words(asking.remark_question(row, subject), row, column, notes)
            )
        elif column.holds_remarks:
            question = asking.apart_question(row, [column], subject, about)
            filters.add(about, doubts=notes.ask(question, cell, is_suspect=False))
        else:
            for part in self._unread[column][text]:
                filters.add(
                    about, doubts=notes.ask(asking.value_question(column, part), cell, is_suspect=False)
                )
        if role in (Role.MEASURE, Role.LEADER, Role.ONE_ITEM, Role.SCENT):
            asking.tell_of_unreadable(row, column, notes)


def _filter_by_last_day(row: Row, column: Column, subject: str, filters: Filters, notes: Notes) -> None:
    text, about, is_required = row[column], about_of(row, column), column.role is Role.MUST_BE_CURRENT
    is_blank = not text or (is_no_value(text) and yes_or_no(text) is False)
    if says_never(text) or (is_blank and not is_required):
        return
    said = values.statement_in(column, text) if is_required else read_statement(text, column.order)
    if is_blank or plainly_denies(text) or (said and said.status != "active"):
        filters.add(about, _denial(row, column))
    elif said and (typed := said.expires or said.dated):
        filters.add(about, last_day=column.day_of(typed))
    elif said and said.issued and column.term:
        filters.add(about, last_day=values.last_day_of(column.day_of(said.issued), column.term))
    elif not is_required:  # where it is, this is one of its unread cells
        asked = f'The cell under "{column}" for {subject} is not a date ({row.where}). Does that row count?'
        question = row_question(subject, str(column), asked)
        filters.add(about, doubts=asking.doubt_on_words(question, row, column, notes))


def _denial(row: Row, column: Column) -> str:
    return f'of what stands under "{column}"' if row[column] else f'"{column}" is blank'
