"""Whether a row's member is with the team, by their statuses and by cells that could be such."""

from datetime import date

from sargraph import vocabulary as v
from sargraph.sheets.facts.gates import apart_question, status_question
from sargraph.sheets.facts.model import MemberFacts
from sargraph.sheets.notes import Question, row_question, shared_question
from sargraph.sheets.reading.cells.dates import read_date
from sargraph.sheets.reading.cells.lists import Lists
from sargraph.sheets.reading.cells.marks import is_no_value, says_absent, status_of, yes_or_no
from sargraph.sheets.reading.cells.remarks import read_remark
from sargraph.sheets.reading.columns.suspicion import could_warn
from sargraph.sheets.reading.headers import leaning
from sargraph.sheets.reading.table import DATES, LISTS, STATES, Column, Role, Row, Table
from sargraph.sheets.words import mentions, says

_NEARLY_ALL = 0.8


class Standing:
    def __init__(self, table: Table, lists: Lists, as_of: date) -> None:
        self._table, self._as_of = table, as_of
        headers = [each.header for each in table.used]
        general = (each for each in table.having(*STATES) if not (each.subject or each.owner or each.of_dog))
        self._states = [each for each in general if headers.count(each.header) == 1]
        self._own_statuses = table.having(Role.MEMBER_STATUS) + list(filter(self._is_members, self._states))
        statuses = table.having(Role.MEMBER_STATUS) + [e for e in self._states if e.role is Role.STATUS]
        self._always_filled = list(filter(self._is_nearly_full, statuses))
        terms = table.having(Role.ONE_QUALIFICATION)
        self._unknown = [each for each in terms if not lists.is_known(v.QUALIFICATION, each.subject or "")]
        self._vetting = [
            each
            for each in terms
            if mentions(each.header, "headers.vetting")
            or (leaning(each.header) and not lists.is_meant(v.QUALIFICATION, each.subject or ""))
        ]

    def read(self, row: Row, who: str, facts: MemberFacts) -> None:
        self._read_statuses(row, facts)
        facts.is_absent = any(self._says_absent(row, column) for column in self._states)
        facts.is_barred |= facts.is_absent and not facts.claims and not self._table.is_roster
        if failed := [
            each for each in dict.fromkeys(self._vetting + self._unknown) if self._fails(row, each)
        ]:
            facts.questions |= {apart_question(row, failed, who)}
        questions = self._doubts_on_claims(row, who, facts)
        for claim in facts.claims if questions else ():
            claim.questions |= questions

    def _is_members(self, column: Column) -> bool:
        """Whether a plain "Status" is the member's, and not that of the qualification on the row."""
        table = self._table
        if (
            column.role is not Role.STATUS
            or says(column.header, "headers.outcome")
            or table.columns[-1].fixed
        ):
            return False
        is_one_row_each = table.is_roster and len({row.name for row in table.rows}) == len(table.rows)
        return Role.QUALIFICATIONS not in table.first or (is_one_row_each and Role.POSITIONS in table.first)

    def _is_nearly_full(self, column: Column) -> bool:
        return len(column.values) >= max(3, _NEARLY_ALL * len(self._table.rows))

    def _read_statuses(self, row: Row, facts: MemberFacts) -> None:
        """A member who is a trainee, say, earns nothing by any qualification."""
        ranks = [row[each] for each in self._table.having(Role.POSITIONS) if says_absent(row[each])]
        for text in (row.section, *ranks, *(row[each] for each in self._own_statuses)):
            is_stopped = status_of(text) in ("suspended", "revoked")
            facts.is_barred |= is_stopped or says_absent(text) or yes_or_no(text) is False
        for column in self._own_statuses:
            if (text := row[column]) and status_of(text) is None and not read_remark(text, "mdy"):
                facts.questions |= {status_question(column, text)}
        for text in (row.section, *(row[each] for each in self._table.having(Role.MEMBER_STATUS))):
            if (status := status_of(text)) and status != "active":
                facts.status = status

    def _says_absent(self, row: Row, column: Column) -> bool:
        """Whether a status that may be the member's says "inactive"."""
        table, text = self._table, row[column]
        if column.role is Role.LAPSED:
            return says_absent(column.header) and bool(text) and yes_or_no(text) is not False
        is_unticked = yes_or_no(text) is False or (not text and column.has_only_ticks)
        if column.role is not Role.HELD or not is_unticked:
            return says_absent(text)
        listing = table.first.get(Role.QUALIFICATIONS)
        of_certificate = listing and listing.index < column.index and table.having(*DATES)
        is_own = mentions(column.header, "headers.of_member") and not of_certificate
        return is_own or not table.having(*LISTS, Role.ONE_QUALIFICATION)

    def _fails(self, row: Row, column: Column) -> bool:
        """Whether a column that is read as a qualification may be a check that the member did not pass."""
        text, is_vetting = row[column], column in self._vetting
        if not text:
            return is_vetting and column in self._unknown and self._is_nearly_full(column)
        if typed := read_date(text, column.order):
            return is_vetting and column.bare_expiries.get(False, False) and typed.day < self._as_of
        is_worded = len(text) > 3 and status_of(text) not in ("pending", "trainee")
        return could_warn(text) and not is_no_value(text) and (is_vetting or is_worded)

    def _doubts_on_claims(self, row: Row, who: str, facts: MemberFacts) -> set[Question]:
        questions = set()
        for column in self._table.having(*LISTS):
            if len(text := row[column]) > 1 and status_of(text) in ("trainee", "pending"):
                asked = f'Do the qualifications of those listed as "{text}" count?'
                questions.add(shared_question(str(column), f"is {text}", asked))
        is_dated = any(each.issued or each.expires for each in facts.claims)
        for column in self._always_filled:
            if not row[column] and (column in self._own_statuses or not is_dated):
                asked = f'{who} has no "{column}" ({row.where}), where others have one. Does that row count?'
                questions.add(row_question(who, f"blank {column}", asked))
        return questions
