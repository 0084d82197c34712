"""Reads what a row of a roster says of its member."""

import re
from datetime import date

from sargraph import vocabulary as v
from sargraph.records.model import MAX_QUANTITY
from sargraph.sheets.facts.gates import Gate, passage
from sargraph.sheets.facts.model import MemberFacts
from sargraph.sheets.facts.naming import Naming
from sargraph.sheets.facts.qualifications import Qualifications
from sargraph.sheets.facts.standing import Standing
from sargraph.sheets.notes import Notes
from sargraph.sheets.reading.cells.dates import read_date
from sargraph.sheets.reading.cells.lists import Lists
from sargraph.sheets.reading.cells.marks import yes_or_no
from sargraph.sheets.reading.cells.person_names import name_key
from sargraph.sheets.reading.cells.shapes import mostly, number
from sargraph.sheets.reading.table import Role, Row, Table
from sargraph.sheets.words import says

_DAYS = re.compile(r"(\d{1,3}) ?days?", re.I)


class Members:
    def __init__(self, table: Table, naming: Naming, lists: Lists, as_of: date) -> None:
        self._table, self._naming, self._lists, self._as_of = table, naming, lists, as_of
        self._qualifications = Qualifications(table, lists, as_of)
        self._standing = Standing(table, lists, as_of)
        leaders = [text for row in table.rows if (text := row.get(Role.LEADER))]
        self._names_leaders = mostly(lambda e: yes_or_no(e) is None and not says(e, "cells.leader"), leaders)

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
        self._naming.read(row, facts)
        self._standing.read(row, who, facts)
        facts.leads = self._leads(row, who, notes)
        facts.field_hours = _hours(row, who, notes)
        facts.written = self._written(row)
        for claim in facts.claims:
            claim.written = facts.written
        return facts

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
