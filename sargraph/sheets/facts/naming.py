"""Who a row is about, and whether what stands in place of their name casts doubt on them."""

import re

from sargraph import vocabulary as v
from sargraph.sheets.facts.model import MemberFacts, Who, checked_name
from sargraph.sheets.notes import row_question
from sargraph.sheets.reading.cells import person_names as names
from sargraph.sheets.reading.cells.lists import Lists
from sargraph.sheets.reading.cells.marks import is_no_value, says_absent, status_of
from sargraph.sheets.reading.cells.shapes import is_email, is_harmless, is_tag, mostly
from sargraph.sheets.reading.columns.suspicion import could_warn
from sargraph.sheets.reading.table import NAMES, Column, Role, Row, Table
from sargraph.sheets.words import fold, mentions, plain, says

_MOST_ASIDES = 20  # lines of a title or a footer


def name_column(table: Table) -> Column | None:
    return next(iter(table.having(*NAMES, Role.MEMBER_ID)), None)


class Naming:
    def __init__(self, table: Table, lists: Lists) -> None:
        self._table, self._lists = table, lists
        self._telling = [each for each in table.columns if each.tells_apart]
        self._trusts_ids = self._ids_are_of_people()
        self._asides = [f" {plain(each)} " for each in table.asides[-_MOST_ASIDES:] if could_warn(each)]
        typed = [row.typed_name for row in table.rows]
        self._are_remarks_usual = mostly(lambda each: names.name_and_remark(each)[1], typed, 0.4)

    def who(self, row: Row) -> Who:
        name, identifier = row.name, row.member_id if self._trusts_ids else ""
        marks = {e.tells_apart: _mark(e, row[e]) for e in self._telling if not is_no_value(row[e])}
        if is_email(name):
            name, marks = name.partition("@")[0], {**marks, "email": name.casefold()}
        place = row.place(name_column(self._table))
        return Who(checked_name(name, place), checked_name(identifier, place), marks)

    def read(self, row: Row, facts: MemberFacts) -> None:
        name, remark = names.name_and_remark(row.typed_name)
        for aside in self._asides:
            if len(parts := names.name_words(name)) > 1 and any(
                f" {e} " in aside for e in (" ".join(parts), parts[-1])
            ):
                asked = (
                    f"A note above or below the table in {row.table.grid.title} names {name}. Does {name} "
                    "count?"
                )
                facts.questions |= {row_question(name, "note", asked, aside)}
        status = status_of(remark) if remark.strip("*+") else None
        if says_absent(remark) or status in ("suspended", "revoked"):
            facts.is_barred = True
        elif status:
            facts.status = status
        elif remark and not self._is_harmless(name, remark):
            asked = f"A remark or a mark stands beside the name of {name} ({row.where}). Does {name} count?"
            facts.questions |= {row_question(name, "remark", asked, remark)}
        elif self._is_no_name(name):
            asked = f'"{name}" does not look like a name ({row.where}). Does it count as a member?'
            facts.questions |= {row_question(name, "name", asked)}

    def _ids_are_of_people(self) -> bool:
        """A bare "ID" may only number the rows, and one person on six rows must not fill six seats."""
        table = self._table
        if Role.ID not in table.first:
            return True
        people = len({names.name_key(row.name) for row in table.rows})
        ids = [row.member_id for row in table.rows if row.member_id]
        one_row_each = Role.ONE_QUALIFICATION in table.first or Role.QUALIFICATIONS not in table.first
        has_repeats = people < len(table.rows)
        is_counter = has_repeats and ids == [str(each + 1) for each in range(len(ids))]
        if len(set(ids)) < len(ids) or (one_row_each and 2 * people > len(table.rows) and not is_counter):
            return True
        if has_repeats:
            told = 'rows with one name were read as one person. If these IDs part them, head it "Member ID".'
            table.notes.warn(table.place(table.first[Role.ID]), told)
        return False

    def _is_harmless(self, name: str, remark: str) -> bool:
        """Such as a nickname, a call sign or a certificate; or a word, where many names have one."""
        if could_warn(remark) or not any(map(str.isalnum, remark)):
            return False
        is_short_name = self._are_remarks_usual or len(remark) < 4 or names.is_nickname(remark, name)
        return (
            (remark.isalnum() and is_short_name)
            or says(remark, "cells.leader", "cells.benign")
            or self._lists.is_spelling(v.QUALIFICATION, remark)
            or is_harmless(remark)
            or is_tag(remark)
        )

    def _is_no_name(self, name: str) -> bool:
        if not name or not self._table.lists_whole_names or names.looks_like_a_name(name) or is_email(name):
            return False
        parts = name.split()
        is_phrase = name[0].isupper() and parts[-1].islower()
        is_wordy = mentions(name, "people.no_name") or could_warn(name) or re.search(r"[\d&/]| and ", name)
        return bool(is_wordy) or is_phrase or (len(parts) == 1 and name.isascii())


def _mark(column: Column, text: str) -> str:
    if column.tells_apart.startswith("phone"):
        return "".join(filter(str.isdigit, text))[-7:]
    return text.casefold() if column.tells_apart == "email" else fold(text)
