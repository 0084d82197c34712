"""Who a row is about, and whether they are with the team."""

import re
from datetime import date

from sargraph import vocabulary as v
from sargraph.records.model import MAX_QUANTITY
from sargraph.sheets.facts.gates import Gate, passage, status_question
from sargraph.sheets.facts.model import MemberFacts, Who, checked_name
from sargraph.sheets.facts.qualifications import Qualifications
from sargraph.sheets.notes import Notes, Question, row_question
from sargraph.sheets.reading.cells.dates import read_date
from sargraph.sheets.reading.cells.lists import Lists
from sargraph.sheets.reading.cells.marks import is_no_value, says_absent, status_of, yes_or_no
from sargraph.sheets.reading.cells.person_names import (
    is_nickname,
    looks_like_a_name,
    name_and_remark,
    name_key,
)
from sargraph.sheets.reading.cells.remarks import read_remark
from sargraph.sheets.reading.cells.shapes import is_email, is_harmless, is_tag, mostly, number
from sargraph.sheets.reading.columns.suspicion import could_warn
from sargraph.sheets.reading.table import DATES, LISTS, NAMES, STATES, Column, Role, Row, Table
from sargraph.sheets.words import fold, mentions, says

_DAYS = re.compile(r"(\d{1,3}) ?days?", re.I)


def name_place(row: Row) -> Column | None:
    return next(iter(row.table.having(*NAMES, Role.MEMBER_ID)), None)


class Members:
    def __init__(self, table: Table, lists: Lists, as_of: date) -> None:
        self._table, self._lists, self._as_of = table, lists, as_of
        self._qualifications = Qualifications(table, lists, as_of)
        self._telling = [each for each in table.columns if each.tells_apart]
        self._trusts_ids = self._ids_are_of_people()
        names = list({row.name for row in table.rows})
        self._are_remarks_usual = mostly(
            lambda e: name_and_remark(e)[1], [r.typed_name for r in table.rows], 0.4
        )
        leaders = [text for row in table.rows if (text := row.get(Role.LEADER))]
        self._names_leaders = mostly(lambda e: yes_or_no(e) is None and not says(e, "cells.leader"), leaders)
        own = [each for each in table.having(*STATES) if not (each.subject or each.owner or each.of_dog)]
        self._states = [each for each in own if sum(each.header == other.header for other in table.used) == 1]
        listing = table.first.get(Role.QUALIFICATIONS)
        is_one_row_each = table.is_roster and len(names) == len(table.rows) and Role.POSITIONS in table.first
        self._statuses = table.having(Role.MEMBER_STATUS) + [
            each
            for each in self._states
            if each.role is Role.STATUS
            and (not listing or is_one_row_each)
            and not says(each.header, "headers.outcome")
            and not table.columns[-1].fixed
        ]

        self._always_filled = [
            each
            for each in dict.fromkeys([*self._statuses, *self._states])
            if each.role in (Role.STATUS, Role.MEMBER_STATUS)
            and len(each.values) >= max(3, 0.8 * len(table.rows))
        ]
        # Columns for a check on the member, such as of their background; and those whose names are unknown.
        self._checks = {
            each: is_about_member
            for each in table.having(Role.ONE_QUALIFICATION)
            if (is_about_member := mentions(each.header, "headers.vetting"))
            or not lists.is_known(v.QUALIFICATION, each.subject or "")
        }

    def who(self, row: Row) -> Who:
        name, identifier = row.name, row.member_id if self._trusts_ids else ""
        marks = {
            each.tells_apart: _mark(each, row[each]) for each in self._telling if not is_no_value(row[each])
        }
        if is_email(name):
            name, marks = name.partition("@")[0], {**marks, "email": name.casefold()}
        place = row.place(name_place(row))
        return Who(checked_name(name, place), checked_name(identifier, place), marks)

    def of(self, row: Row, who: str, gates: list[Gate], notes: Notes) -> MemberFacts:
        passed = passage(gates, "subject")
        facts = MemberFacts(questions=passed.questions, last_day=passed.last_day)
        facts.claims = list(self._qualifications.of(row, who, gates, notes))
        if passed.reason or (passed.last_day and passed.last_day < self._as_of):
            facts.is_barred = facts.is_explained = True
            reason = passed.reason or "their last day has passed"
            notes.warn(row.place(), f"{who} does not count, because {reason}.", reason, who)
        if not facts.claims:
            facts.questions |= passage(gates, "row").questions
        self._read_name(row, facts)
        self._read_status(row, facts)
        self._doubt_standing(row, who, facts)
        facts.is_absent = any(self._says_absent(row, column) for column in self._states)
        facts.is_barred |= facts.is_absent and not facts.claims and not self._table.is_roster
        facts.leads = self._leads(row, who, notes)
        facts.field_hours = _hours(row, who, notes)
        facts.written = self._written(row)
        for claim in facts.claims:
            claim.written = facts.written
        return facts

    def _ids_are_of_people(self) -> bool:
        """A bare "ID" may only number the rows, and one person on six rows must not fill six seats."""
        table = self._table
        if Role.ID not in table.first:
            return True
        names = [name_key(row.name) for row in table.rows]
        ids = [row.member_id for row in table.rows if row.member_id]
        one_row_each = Role.ONE_QUALIFICATION in table.first or Role.QUALIFICATIONS not in table.first
        is_counter = ids == [str(each + 1) for each in range(len(ids))] and len(set(names)) < len(names)
        if len(set(ids)) < len(ids) or (one_row_each and 2 * len(set(names)) > len(names) and not is_counter):
            return True
        if len(set(names)) < len(names):
            told = 'rows with one name were read as one person. If these IDs part them, head it "Member ID".'
            table.notes.warn(table.place(table.first[Role.ID]), told)
        return False

    def _read_name(self, row: Row, facts: MemberFacts) -> None:
        name, remark = name_and_remark(row.typed_name)
        status = status_of(remark) if remark.strip("*+") else None
        if says_absent(remark) or status in ("suspended", "revoked"):
            facts.is_barred = True
        elif status:
            facts.status = status
        elif remark and not self._is_harmless(name, remark):
            asked = f"A remark or a mark stands beside the name of {name} ({row.where}). Does {name} count?"
            facts.questions |= {row_question(name, "remark", asked)}
        elif self._is_no_name(name):
            asked = f'"{name}" does not look like a name ({row.where}). Does it count as a member?'
            facts.questions |= {row_question(name, "name", asked)}

    def _is_harmless(self, name: str, remark: str) -> bool:
        """Such as a nickname, a call sign or a certificate; or a word, where many names have one."""
        if could_warn(remark) or not any(map(str.isalnum, remark)):
            return False
        is_word = remark.isalnum() and (
            self._are_remarks_usual or len(remark) < 4 or is_nickname(remark, name)
        )
        is_role = says(remark, "cells.leader", "cells.benign") or self._lists.is_spelling(
            v.QUALIFICATION, remark
        )
        return is_word or is_role or is_harmless(remark) or is_tag(remark)

    def _is_no_name(self, name: str) -> bool:
        if not self._table.lists_whole_names or looks_like_a_name(name) or is_email(name):
            return False
        is_wordy = (
            mentions(name, "people.no_name") or could_warn(name) or bool(re.search(r"[\d&/]| and ", name))
        )
        return (
            is_wordy
            or (len(name.split()) == 1 and name.isascii())
            or (name[:1].isupper() and name.split()[-1].islower())
        )

    def _read_status(self, row: Row, facts: MemberFacts) -> None:
        """A member who is a trainee, say, earns nothing by any qualification."""
        ranks = [row[each] for each in self._table.having(Role.POSITIONS) if says_absent(row[each])]
        for text in (row.section, *ranks, *(row[each] for each in self._statuses)):
            is_stopped = status_of(text) in ("suspended", "revoked")
            facts.is_barred |= is_stopped or says_absent(text) or yes_or_no(text) is False
        for column in self._statuses:
            if (text := row[column]) and status_of(text) is None and not read_remark(text, "mdy"):
                facts.questions |= {status_question(column, text)}
        for text in (row.section, *(row[each] for each in self._table.having(Role.MEMBER_STATUS))):
            if (status := status_of(text)) and status != "active":
                facts.status = status

    def _doubt_standing(self, row: Row, who: str, facts: MemberFacts) -> None:
        """Cells that are read as something else, but could be saying that the member does not count."""
        on_claims = set()
        for column in self._table.having(*LISTS):
            if status_of(row[column]) in ("trainee", "pending") and len(row[column]) > 1:
                asked = f'Do the qualifications of those listed as "{row[column]}" count?'
                on_claims.add(Question(row_question(str(column), f"is {row[column]}", asked).id, asked))
        for column in self._always_filled:
            if not row[column] and (
                column in self._statuses or not any(e.issued or e.expires for e in facts.claims)
            ):
                asked = f'{who} has no "{column}" ({row.where}), where others have one. Does that row count?'
                on_claims.add(row_question(who, f"blank {column}", asked))
        for column, is_vetting in self._checks.items():
            text = row[column]
            is_worded = (
                len(text) > 3 and not read_date(text) and status_of(text) not in ("pending", "trainee")
            )
            if could_warn(text) and not is_no_value(text) and (is_vetting or is_worded):
                asked = f'The cell under "{column}" sets {who} apart ({row.where}). Does {who} count?'
                facts.questions |= {row_question(who, str(column), asked)}
        for claim in facts.claims:
            claim.questions |= on_claims

    def _says_absent(self, row: Row, column: Column) -> bool:
        """Whether a status that may be the member's says "inactive"."""
        text = row[column]
        if column.role is Role.LAPSED:
            return says_absent(column.header) and bool(text) and yes_or_no(text) is not False
        listing = self._table.first.get(Role.QUALIFICATIONS)
        of_certificate = listing and listing.index < column.index and self._table.having(*DATES)
        is_unticked = yes_or_no(text) is False or (not text and column.has_only_ticks)
        is_own = mentions(column.header, "headers.of_member") and not of_certificate
        return says_absent(text) or (
            column.role is Role.HELD
            and is_unticked
            and (
                is_own or not self._table.having(Role.QUALIFICATIONS, Role.POSITIONS, Role.ONE_QUALIFICATION)
            )
        )

    def _leads(self, row: Row, who: str, notes: Notes) -> bool:
        text = row.get(Role.LEADER)
        if Role.LEADER not in self._table.first:
            ranks = self._lists.entries(v.QUALIFICATION, row.get(Role.POSITIONS))
            return any(says(rank, "cells.leader") for rank in ranks)
        if self._names_leaders:
            return name_key(text) == name_key(who)
        if text and yes_or_no(text) is None and not says(text, "cells.leader"):
            told = f'"{text[:60]}" is neither a yes nor a no, so {who} is not taken as the leader.'
            notes.warn(row.place(Role.LEADER), told, "leader", who)
        return says(text, "cells.leader") or bool(yes_or_no(text))

    def _written(self, row: Row) -> date | None:
        for column in self._table.having(Role.SENT, Role.DATE):
            if not column.subject and (typed := read_date(row[column], column.order)):
                return self._table.day(typed)
        return None


def _mark(column: Column, text: str) -> str:
    if column.tells_apart.startswith("phone"):
        return "".join(filter(str.isdigit, text))[-7:]
    return text.casefold() if column.tells_apart == "email" else fold(text)


def _hours(row: Row, who: str, notes: Notes) -> float | None:
    text = row.get(Role.FIELD_HOURS)
    if not text:
        return None
    if yes_or_no(text) and (stated := re.search(r"\d{1,3}", row.table.first[Role.FIELD_HOURS].header)):
        return int(stated[0])
    days = _DAYS.fullmatch(text)
    hours = 0 if yes_or_no(text) is False else 24 * int(days[1]) if days else number(text)
    if hours is None or not 0 <= hours <= MAX_QUANTITY:
        told = f'"{text[:60]}" is not a number of hours, so those of {who} count for no type.'
        notes.warn(row.place(Role.FIELD_HOURS), told, "hours", who)
        return None
    return hours
