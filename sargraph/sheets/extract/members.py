"""Reads whom a row of people is about, and whether they are with the team."""

from datetime import date

from sargraph import vocabulary as v
from sargraph.sheets.extract.asking import remark_question
from sargraph.sheets.extract.eligibility import Filters
from sargraph.sheets.extract.equipment import amounts_of
from sargraph.sheets.extract.facts import MemberFacts, Who, checked_name
from sargraph.sheets.extract.qualifications import Qualifications
from sargraph.sheets.grammar import person_names as names
from sargraph.sheets.grammar.lists import Lists
from sargraph.sheets.grammar.marks import is_mark, is_no_value, says_absent, status_of, yes_or_no
from sargraph.sheets.grammar.shapes import is_email
from sargraph.sheets.grammar.statements import read_statement
from sargraph.sheets.grammar.words import fold, plain, says, slug
from sargraph.sheets.mapping import LISTS, NAMES, STATES, Column, Kind, Role, Row, Table
from sargraph.sheets.notes import NO_DOUBTS, Doubts, Notes, row_question, shared_question

_MOST_ASIDES = 20  # lines of a title or a footer that are searched for each member's name


def name_column(table: Table) -> Column | None:
    return next(iter(table.having(*NAMES, Role.MEMBER_ID)), None)


class Members:
    def __init__(self, table: Table, lists: Lists, as_of: date) -> None:
        self._table, self._lists, self._as_of = table, lists, as_of
        self._qualifications = Qualifications(table, lists)
        self._telling = [
            column for column in table.columns if column.tells_apart and table.kind is Kind.PEOPLE
        ]
        self._trusts_ids = self._ids_are_of_people()
        self._notes = [aside for aside in table.asides[-_MOST_ASIDES:] if aside.text in table.suspect_notes]
        headers = [column.header for column in table.used]
        general = (column for column in table.having(*STATES) if not column.subject and column.scope != "dog")
        self._states = [
            column for column in general if headers.count(column.header) == 1 and not column.is_of_one_list
        ]

    def who(self, row: Row) -> Who:
        name, identifier = row.name, row.member_id if self._trusts_ids else ""
        marks = {
            column.tells_apart: _mark(column, row[column])
            for column in self._telling
            if not is_no_value(row[column])
        }
        if is_email(name):
            name, marks = name.partition("@")[0], {**marks, "email": name.casefold()}
        column = name_column(self._table)
        return Who(checked_name(name, row, column), checked_name(identifier, row, column), marks)

    def of(self, row: Row, who: str, filters: Filters, notes: Notes) -> MemberFacts:
        eligibility = filters.on("subject")
        facts = MemberFacts(
            row,
            doubts=eligibility.doubts,
            last_day=eligibility.last_day,
            amounts=amounts_of(row, self._lists),
        )
        facts.claims = list(self._qualifications.of(row, who, filters, notes))
        if not facts.claims:  # so what is said of the row can only be of its member
            facts.doubts |= filters.on("row", *self._states).doubts
        self._read_name(row, facts, notes)
        self._read_statuses(row, facts)
        if eligibility.reason or (facts.last_day and facts.last_day < self._as_of):
            facts.is_barred = facts.is_explained = True
            notes.leave_out(row.place(), who, eligibility.reason or "their last day has passed")
        facts.leads = self._leads(row, who)
        dates = (row.day(column) for column in self._table.having(Role.SENT, Role.DATE) if not column.subject)
        facts.written, doubts = (
            next(filter(None, dates), None),
            self._doubts_on_claims(row, who, facts, notes),
        )
        for claim in facts.claims if facts.written or doubts else ():
            claim.written, claim.doubts = facts.written, claim.doubts | doubts
        return facts

    def _ids_are_of_people(self) -> bool:
        """A bare "ID" may only number the rows, and one person on six rows must not fill six seats."""
        table = self._table
        if not (column := table.first(Role.ID)):
            return True
        people = len({names.folded_name(row.name) for row in table.rows})
        ids = [row.member_id for row in table.rows if row.member_id]
        is_one_row_each = bool(table.first(Role.ONE_QUALIFICATION)) or not table.first(Role.QUALIFICATIONS)
        has_repeats = people < len(table.rows)
        is_counter = has_repeats and ids == [str(at + 1) for at in range(len(ids))]
        if len(set(ids)) < len(ids) or (is_one_row_each and 2 * people > len(table.rows) and not is_counter):
            return True
        if has_repeats:
            told = 'rows with one name were read as one person. If these IDs part them, head it "Member ID".'
            table.notes.warn(table.grid.place(column=column.index), told)
        return False

    def _read_name(self, row: Row, facts: MemberFacts, notes: Notes) -> None:
        table, (name, remark) = self._table, names.name_and_remark(row.typed_name)
        for aside in self._notes:
            parts = names.name_words(name)
            if len(parts) > 1 and f" {parts[-1]} " in f" {plain(aside.text)} ":
                asked = f"A note in {table.grid.title} names {name}. Does {name} still count?"
                facts.doubts |= notes.doubt(
                    row_question(name, "note", asked, aside.text), table.cell(aside.row, aside.column)
                )
        status = None if is_mark(remark) else status_of(remark)  # an "x" may as well cross the name off
        is_suspect = row.typed_name in table.suspect_notes
        if says_absent(remark) or status in ("suspended", "revoked"):
            facts.is_barred = True
        elif status:
            facts.status = status
        elif remark:
            facts.doubts |= notes.ask(
                remark_question(row, name, remark), row.cell(name_column(table)), is_suspect=is_suspect
            )
        if name and not table.person and ((is_suspect and not remark) or not names.is_whole_name(name)):
            asked = f'"{name}" does not look like a name ({row.where}). Does it count as a member?'
            facts.doubts |= notes.ask(
                row_question(name, "name", asked),
                row.cell(name_column(table)),
                is_suspect=is_suspect and not remark,
            )

    def _read_statuses(self, row: Row, facts: MemberFacts) -> None:
        """A member who is a trainee, say, earns nothing by any qualification."""
        table = self._table
        own = [row.section, *(row[column] for column in table.having(Role.MEMBER_STATUS))]
        facts.is_barred |= any(says_absent(row[column]) for column in table.having(Role.POSITIONS))
        for text in filter(None, own):
            said = read_statement(text, "mdy")
            facts.is_barred |= says_absent(text) or (
                said is not None and (not said.held or said.status in ("suspended", "revoked"))
            )
            facts.status = said.status if said and said.status != "active" else facts.status
        for column in table.having(Role.MEMBER_STATUS):
            if (said := read_statement(row[column], column.order)) and said.expires:
                facts.last_day = min(column.day_of(said.expires), facts.last_day or date.max)
        facts.is_absent = any(_says_absent(row, column) for column in self._states)
        facts.is_barred |= facts.is_absent and not facts.claims and not table.is_roster

    def _leads(self, row: Row, who: str) -> bool:
        if not self._table.first(Role.LEADER):
            ranks = self._lists.entries(v.QUALIFICATION, row.get(Role.POSITIONS))
            return any(says(rank, "cells.leader") for rank in ranks)
        text = row.get(Role.LEADER)
        return (
            bool(yes_or_no(text))
            or says(text, "cells.leader")
            or names.folded_name(text) == names.folded_name(who)
        )

    def _doubts_on_claims(self, row: Row, who: str, facts: MemberFacts, notes: Notes) -> Doubts:
        doubts = NO_DOUBTS
        for column in self._table.having(*LISTS):
            if len(text := row[column]) > 1 and status_of(text) in ("trainee", "pending"):
                asked = f'Do the other qualifications of those listed as "{text}" count?'
                doubts |= notes.doubt(
                    shared_question(f"{slug(str(column))}:{slug('is ' + text)}", asked), row.cell(column)
                )
        for column in self._table.having(Role.MEMBER_STATUS, Role.STATUS):
            is_told = column.role is Role.STATUS and any(
                claim.issued or claim.expires for claim in facts.claims
            )
            if not row[column] and "" in column.suspect and not is_told and not column.is_of_one_list:
                asked = f'{who} has nothing under "{column}" ({row.where}). Does that row count?'
                doubts |= notes.doubt(row_question(who, f"blank {column}", asked), row.cell(column))
        return doubts


def _says_absent(row: Row, column: Column) -> bool:
    """Return whether a status that may be the member's says "inactive"."""
    text = row[column]
    if column.role is Role.LAPSED:
        return says_absent(column.header) and bool(text) and yes_or_no(text) is not False
    is_unticked = column.role is Role.HELD and (
        yes_or_no(text) is False or (not text and column.has_only_ticks)
    )
    return column.scope == "subject" if is_unticked else says_absent(text)


def _mark(column: Column, text: str) -> str:
    if column.tells_apart.startswith("phone"):
        return "".join(filter(str.isdigit, text))[-7:]
    return text.casefold() if column.tells_apart == "email" else fold(text)
