"""Reads whom a row of people is about, and whether they are with the team."""

from datetime import date

from sargraph import vocabulary as v
from sargraph.sheets.extract.asking import column_question, remark_question
from sargraph.sheets.extract.equipment import amounts_of
from sargraph.sheets.extract.facts import WITHDRAWN, Claim, MemberFacts, Who, checked_name
from sargraph.sheets.extract.qualifications import Qualifications
from sargraph.sheets.extract.reading import RowReading
from sargraph.sheets.grammar import person_names as names
from sargraph.sheets.grammar.dates import earliest
from sargraph.sheets.grammar.lists import Lists
from sargraph.sheets.grammar.marks import is_mark, is_no_value, says_absent, says_no, status_of, yes_or_no
from sargraph.sheets.grammar.shapes import is_email
from sargraph.sheets.grammar.statements import read_statement
from sargraph.sheets.grammar.words import cell_slug, fold, plain, says
from sargraph.sheets.mapping import LISTS, STATES, Column, Kind, Role, Row, Table
from sargraph.sheets.notes import NO_DOUBTS, Doubts, row_question

_MOST_ASIDES = 20  # lines of a title or a footer that are searched for each member's name


class Members:
    def __init__(self, table: Table, lists: Lists, as_of: date) -> None:
        self._table, self._lists, self._as_of = table, lists, as_of
        self._qualifications = Qualifications(table, lists)
        columns = table.columns if table.kind is Kind.PEOPLE else ()
        self._identifying = [column for column in columns if column.tells_apart]
        self._trusts_ids = self._ids_are_of_people()
        self._notes = [aside for aside in table.asides[-_MOST_ASIDES:] if aside.text in table.suspect_notes]
        headers = [column.header for column in table.used]
        general = (column for column in table.having(*STATES) if not column.subject and column.scope != "dog")
        self._states = [
            column for column in general if headers.count(column.header) == 1 and not column.is_of_one_list
        ]

    def who(self, row: Row) -> Who:
        name, identifier = row.name, row.member_id if self._trusts_ids else ""
        filled = (column for column in self._identifying if not is_no_value(row[column]))
        marks = {column.tells_apart: _mark(column, row[column]) for column in filled}
        if is_email(name):
            name, marks = name.partition("@")[0], {**marks, "email": name.casefold()}
        column = self._table.name_column
        return Who(checked_name(name, row, column), checked_name(identifier, row, column), marks)

    def of(self, reading: RowReading) -> MemberFacts:
        row, own = reading.row, reading.on("subject")
        facts = MemberFacts(row, doubts=own.doubts, last_day=own.last_day)
        facts.claims = list(self._qualifications.of(reading))
        if not facts.claims:  # so what is said of the row can only be of its member
            facts.doubts |= reading.on("row", *self._states).doubts
        self._read_name(reading, facts)
        self._read_statuses(row, facts)
        if own.reason or (facts.last_day and facts.last_day < self._as_of):
            facts.is_barred = facts.is_explained = True
            reading.notes.leave_out(row.place(), reading.subject, own.reason or "their last day has passed")
        facts.leads, facts.amounts = self._leads(row, reading.subject), amounts_of(row, self._lists)
        dates = (row.day(column) for column in self._table.having(Role.SENT, Role.DATE) if not column.subject)
        facts.written = next(filter(None, dates), None)
        doubts = self._doubts_on_claims(reading, facts.claims)
        for claim in facts.claims if facts.written or doubts else ():
            claim.written, claim.doubts = facts.written, claim.doubts | doubts
        return facts

    def _ids_are_of_people(self) -> bool:
        """Return whether IDs tell people apart. A bare "ID" may only number one person's several rows."""
        table = self._table
        if not (column := table.first(Role.ID)):
            return True
        people = len({names.folded_name(row.name) for row in table.rows})
        ids = [row.member_id for row in table.rows if row.member_id]
        is_one_row_each = bool(table.first(Role.ONE_QUALIFICATION)) or not table.first(Role.QUALIFICATIONS)
        has_repeats = people < len(table.rows)
        is_counter = has_repeats and ids == [str(index + 1) for index in range(len(ids))]
        if len(set(ids)) < len(ids) or (is_one_row_each and 2 * people > len(table.rows) and not is_counter):
            return True
        if has_repeats:
            told = 'rows with one name were read as one person. If these IDs part them, head it "Member ID".'
            table.notes.warn(table.grid.place(column=column.index), told)
        return False

    def _read_name(self, reading: RowReading, facts: MemberFacts) -> None:
        row, table = reading.row, self._table
        name, remark = names.name_and_remark(row.typed_name)
        for aside in self._notes:
            parts = names.name_words(name)
            if len(parts) > 1 and f" {parts[-1]} " in f" {plain(aside.text)} ":
                asked = f"A note in {table.grid.title} names {name}. Does {name} still count?"
                question = row_question(name, "note", asked, aside.text)
                facts.doubts |= reading.notes.doubt(question, table.cell(aside.row, aside.column))
        status = None if is_mark(remark) else status_of(remark)  # an "x" may as well cross the name off
        is_suspect = row.typed_name in table.suspect_notes
        if says_absent(remark) or status in WITHDRAWN:
            facts.is_barred = True
        elif status:
            facts.status = status
        elif remark:
            question = remark_question(row, name, remark)
            facts.doubts |= reading.ask(question, table.name_column, is_suspect=is_suspect)
        is_no_name = is_suspect and not remark
        if name and not table.person and (is_no_name or not names.is_whole_name(name)):
            asked = f'"{name}" does not look like a name ({row.where}). Does it count as a member?'
            question = row_question(name, "name", asked)
            facts.doubts |= reading.ask(question, table.name_column, is_suspect=is_no_name)

    def _read_statuses(self, row: Row, facts: MemberFacts) -> None:
        """Bar a member who has gone, and give one who is a trainee, say, that status."""
        table, columns = self._table, self._table.having(Role.MEMBER_STATUS)
        facts.is_barred |= any(says_absent(row[column]) for column in table.having(Role.POSITIONS))
        for text in [row.section, *(row[column] for column in columns)]:
            if stated := read_statement(text):
                facts.is_barred |= says_absent(text) or not stated.held or stated.status in WITHDRAWN
                facts.status = facts.status if stated.status == "active" else stated.status
        for column in columns:
            if (stated := read_statement(row[column], column.order)) and stated.expires:
                facts.last_day = earliest(column.day_of(stated.expires), facts.last_day)
        facts.is_absent = any(_says_absent(row, column) for column in self._states)
        facts.is_barred |= facts.is_absent and not facts.claims and not table.is_roster

    def _leads(self, row: Row, who: str) -> bool:
        if not self._table.first(Role.LEADER):
            ranks = self._lists.entries(v.QUALIFICATION, row.get(Role.POSITIONS))
            return any(says(rank, "cells.leader") for rank in ranks)
        text = row.get(Role.LEADER)
        is_named = names.folded_name(text) == names.folded_name(who)
        return is_named or bool(yes_or_no(text)) or says(text, "cells.leader")

    def _doubts_on_claims(self, reading: RowReading, claims: list[Claim]) -> Doubts:
        row, who, doubts = reading.row, reading.subject, NO_DOUBTS
        for column in self._table.having(*LISTS):
            if len(text := row[column]) > 1 and status_of(text) in ("trainee", "pending"):
                asked = f'Do the other qualifications of those listed as "{text}" count?'
                doubts |= reading.ask(column_question(column, cell_slug(f"is {text}"), asked), column)
        for column in self._table.having(Role.MEMBER_STATUS, Role.STATUS):
            is_told = column.role is Role.STATUS and any(claim.issued or claim.expires for claim in claims)
            if not row[column] and "" in column.suspect and not is_told and not column.is_of_one_list:
                asked = f'{who} has nothing under "{column}" ({row.where}). Does that row count?'
                doubts |= reading.ask(row_question(who, f"blank {column}", asked), column)
        return doubts


def _says_absent(row: Row, column: Column) -> bool:
    """Return whether a status that may be the member's says "inactive"."""
    text = row[column]
    if column.role is Role.LAPSED:
        return says_absent(column.header) and bool(text) and not says_no(text)
    is_unticked = column.role is Role.HELD and column.is_unticked(text)
    return column.scope == "subject" if is_unticked else says_absent(text)


def _mark(column: Column, text: str) -> str:
    if column.tells_apart.startswith("phone"):
        return "".join(filter(str.isdigit, text))[-7:]
    return text.casefold() if column.tells_apart == "email" else fold(text)
