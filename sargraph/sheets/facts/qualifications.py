"""Reads the qualifications that a row claims, or denies."""

import re
from collections.abc import Iterator
from datetime import date

from sargraph import vocabulary as v
from sargraph.sheets.facts.gates import FEW_ROWS, Gate, passage
from sargraph.sheets.facts.model import Claim, checked_name
from sargraph.sheets.facts.slots import Slot, find_slots
from sargraph.sheets.facts.validity import Validity
from sargraph.sheets.notes import Notes, Question, row_question, shared_question
from sargraph.sheets.reading.cells.lists import Lists
from sargraph.sheets.reading.cells.marks import type_number, yes_or_no
from sargraph.sheets.reading.cells.remarks import read_remark
from sargraph.sheets.reading.cells.shapes import is_course_numbers
from sargraph.sheets.reading.columns.roster import with_header
from sargraph.sheets.reading.columns.suspicion import could_warn
from sargraph.sheets.reading.table import LISTS, UNSAVED, Column, Role, Row, Table
from sargraph.sheets.words import fold, has_only, mentions

_FOOTNOTED = re.compile(r"[\w)] ?[*†]")
_BARE_COURSE = re.compile(r"\d{3}(?:\.?[a-d]\b)?", re.I)


class Qualifications:
    def __init__(self, table: Table, lists: Lists, as_of: date) -> None:
        self._table, self._lists, self._as_of = table, lists, as_of
        self._slots = find_slots(table, lists.names)
        self._has_lists = {
            slot.source: self._holds_lists(slot.source)
            for slot in self._slots
            if slot.source and not slot.subject
        }
        self._blanks = {
            column: blanks for slot in self._slots for column, blanks in self._telling_blanks(slot)
        }
        self._names: dict[tuple[Column, str], list[tuple[str, str]]] = {}

    def of(self, row: Row, who: str, gates: list[Gate], notes: Notes) -> Iterator[Claim]:
        for slot in self._slots:
            for name, remark in self._named(row, slot):
                yield self._claim(row, slot, name, remark, who, gates, notes)
        if row.heading and Role.POSITIONS not in self._table.first:
            yield Claim(checked_name(row.heading, row.place()), row, row.place(), is_rank=True)
        for column in self._table.having(Role.LAPSED_LIST):
            for name, _ in self._listed(column, row[column]):
                yield Claim(
                    checked_name(name, row.place(column)),
                    row,
                    row.place(column),
                    held=False,
                    status="revoked",
                )

    def _claim(
        self, row: Row, slot: Slot, name: str, remark: str, who: str, gates: list[Gate], notes: Notes
    ) -> Claim:
        first = slot.columns[0]
        claim = Claim(name, row, row.place(first), is_rank=first.role is Role.POSITIONS or first.may_be_rank)
        validity = Validity(
            claim, self._lists.is_course(name), mentions(first.header, "headers.taught"), notes, self._as_of
        )
        if remark and slot.source:
            validity.add_remark(slot.source, remark)
        for column in slot.aspects:
            validity.add_aspect(column)
        validity.settle()
        claim.name = checked_name(claim.name, claim.place)
        claim.questions |= {
            each.question for each in slot.columns if each.question and (row[each] or each is first)
        }
        if not (validity.is_confirmed or claim.issued or (claim.expires and not validity.deadlines)):
            claim.questions |= {
                self._blank_question(row, each, who, name) for each in slot.aspects if each in self._blanks
            }
        if _FOOTNOTED.search(name) or any(
            _FOOTNOTED.search(row[e]) for e in slot.columns if e.role not in LISTS
        ):
            asked = f"A footnote's mark stands by {name[:100]} for {who} ({row.where}). Does it count?"
            claim.questions |= {row_question(who, f"footnote {name}", asked)}
        passed = passage(gates, "row", *slot.columns)
        claim.row_questions |= passed.questions
        claim.expires = min(filter(None, [claim.expires, passed.last_day]), default=None)
        if passed.reason and claim.held and claim.status == "active":
            claim.status = "pending"
            told = f"{name} does not count for {who}, because {passed.reason}."
            notes.warn(row.place(), told, passed.reason, who)
        return claim

    def _telling_blanks(self, slot: Slot) -> Iterator[tuple[Column, int]]:
        """The completion dates where a blank stands out, and how many blanks each has."""
        rows = (
            [row for row in self._table.rows if slot.source and row[slot.source]] if not slot.subject else []
        )
        completions = [e for e in slot.having(Role.DATE) if not any(e.bare_expiries.values())]
        for column in slot.having(Role.ISSUED) + completions if rows else ():
            filled = sum(bool(row[column]) for row in rows)
            if mentions(column.header, "headers.completion"):
                is_telling = 4 * filled >= len(rows) or len(rows) < 20
            else:
                is_telling = 4 * filled >= 3 * len(rows) and Role.STATUS not in self._table.first
            if filled and is_telling and not mentions(column.header, "headers.starting"):
                yield column, len(rows) - filled

    def _blank_question(self, row: Row, column: Column, who: str, name: str) -> Question:
        if self._blanks[column] > FEW_ROWS:
            asked = f'Some rows have no date under "{column}", where others have one. Do they count?'
            return shared_question(str(column), "blank", asked)
        asked = f'{who} has no date under "{column}" for {name[:100]}, where others have one. Does it count?'
        return row_question(who, f"blank {name}", asked)

    def _holds_lists(self, column: Column) -> bool:
        """Under "Qualification", "Paramedic, lapsed in May" is one entry, unless other cells are lists."""
        is_one_each = has_only(column.header, "forms.credential", "roles.NAME", "roles.POSITIONS")
        known = self._lists.is_entry if is_one_each else self._lists.is_meant
        return (
            fold(column.header).endswith("s")
            or any(
                sum(known(v.QUALIFICATION, each) for each in self._lists.entries(v.QUALIFICATION, text)) > 1
                for text in set(column.values)
                if "," in text
            )
            or (not is_one_each and not mentions(column.header, "roles.NAME", "roles.POSITIONS"))
        )

    def _named(self, row: Row, slot: Slot) -> list[tuple[str, str]]:
        """Each qualification that a slot names in a row, with the remark in the same cell."""
        text = row[slot.source] if slot.source else ""
        if slot.subject is None:
            named = self._listed(slot.source, text) if slot.source and text != UNSAVED else []
            code = (
                row.get(Role.COURSE_CODE) if slot.source is self._table.first.get(Role.QUALIFICATIONS) else ""
            )
            return self._with_code(named, code, text) if code else named
        if (number := type_number(text)) and text != "1":
            return [(f"{slot.subject} Type {number}", "")]
        if text and not read_remark(text, "mdy") and (name := self._graded(slot.subject, text)):
            return [name]
        own = [row[column] for column in slot.aspects if column.subject and column.role is not Role.LAPSED]
        is_given = text or any(each and yes_or_no(each) is not False for each in own)
        return [(slot.subject, " ".join(text.split()))] if is_given else []

    def _graded(self, subject: str, text: str) -> tuple[str, str] | None:
        """A cell that gives a level, as "General" does under "Ham radio"."""
        name, remark = self._lists.name_and_remark(v.QUALIFICATION, text)
        if issued := re.fullmatch(r"(\D+) ((?:19|20)\d\d)", name):  # such as "Red Cross 2025"
            name, remark = issued[1], f"issued {issued[2]}"
        forms = (f"{name} {subject}",) if issued else (f"{subject} {name}", name)
        known = (
            each for each in forms if not could_warn(name) and self._lists.is_known(v.QUALIFICATION, each)
        )
        found = next(known, None) if any(map(str.isalpha, name)) and text != UNSAVED else None
        return (found, remark) if found else None

    def _with_code(self, named: list[tuple[str, str]], code: str, text: str) -> list[tuple[str, str]]:
        """A transcript's code says what a course is, where its title is not known."""
        is_named = any(self._lists.is_known(v.QUALIFICATION, name) for name, _ in named)
        is_lowered = (
            bool(text)
            and self._lists.read(v.QUALIFICATION, text).is_lowered
            and mentions(text, "cells.warning")
        )
        if is_named or is_lowered or not self._lists.is_known(v.QUALIFICATION, code):
            return named
        return [(code, next((remark for _, remark in named if remark), ""))]

    def _listed(self, column: Column, text: str) -> list[tuple[str, str]]:
        if (column, text) not in self._names:
            entries: list[str] = []
            if is_course_numbers(text):
                entries = [f"IS-{each}" for each in _BARE_COURSE.findall(text)]
            elif text:
                entries = list(self._lists.entries(v.QUALIFICATION, text, self._has_lists.get(column, True)))
            named = (self._lists.name_and_remark(v.QUALIFICATION, entry) for entry in entries)
            self._names[column, text] = [(self._in_full(column, name), remark) for name, remark in named]
        return self._names[column, text]

    def _in_full(self, column: Column, name: str) -> str:
        """An entry may need its header to mean anything: "200" under "FEMA", or "Tech" under "Rope"."""
        lists, header = self._lists, str(column)
        if is_course_numbers(name):
            return with_header(header, name)
        if lists.is_known(v.QUALIFICATION, name) or len(header) > 30 or not column.header:
            return name
        if type_number(name) or name.isdigit():
            return (
                f"{header} {name}"
                if not name.lower().startswith("type") or column.role is not Role.POSITIONS
                else name
            )
        is_topic = mentions(header, "headers.topic") and column.role is not Role.POSITIONS
        full = with_header(header, name)
        is_better = lists.is_known(v.QUALIFICATION, full) or (
            len(name.split()) == 1
            and lists.is_meant(v.QUALIFICATION, full)
            and not mentions(header, "headers.credential")
        )
        return full if is_topic and is_better else name
