"""Reads a dog, from a table of dogs or from its handler's row."""

import re
from collections.abc import Iterator
from datetime import date

from sargraph import vocabulary as v
from sargraph.sheets.facts.equipment import availability
from sargraph.sheets.facts.gates import Gate, passage
from sargraph.sheets.facts.model import Discipline, DogFacts, checked_name
from sargraph.sheets.notes import Notes, row_question
from sargraph.sheets.reading.cells.lists import Lists
from sargraph.sheets.reading.cells.marks import is_no_value, plainly_denies, says_absent, yes_or_no
from sargraph.sheets.reading.cells.person_names import is_vacancy, name_and_remark
from sargraph.sheets.reading.cells.remarks import read_remark
from sargraph.sheets.reading.columns.suspicion import could_warn
from sargraph.sheets.reading.table import Column, Kind, Role, Row
from sargraph.sheets.words import mentions

_BETWEEN_DOGS = re.compile(r"(?:[;,/&\n]| and )(?![^()]*\))")


def dogs_of(row: Row, gates: list[Gate], lists: Lists, notes: Notes) -> Iterator[DogFacts]:
    text, table = row.get(Role.DOG), row.table
    if is_no_value(text) or yes_or_no(text) is not None or is_vacancy(text):
        return
    passed = availability(row, gates, *(("dog",) if table.kind is Kind.PEOPLE else ("subject", "row")))
    typed = [each.strip() for each in _BETWEEN_DOGS.split(text) if each.strip()]
    if len(typed) == 2 and (could_warn(typed[1]) or typed[1].islower()):
        typed = [f"{typed[0]} ({typed[1]})"]
    disciplines = _disciplines(row, gates, lists, passed.last_day)
    for each in typed:
        name, remark = name_and_remark(each)
        dog = DogFacts(
            checked_name(name, row.place(Role.DOG)), disciplines, _scent(row, notes), passed.last_day
        )
        dog.questions = passed.questions
        reason = passed.reason or (f'it is marked "{remark}"' if remark and plainly_denies(remark) else "")
        if reason:
            notes.warn(row.place(), f"{name} does not count, because {reason}.", "dog", name)
            is_gone = any(
                says_absent(cell) for cell in (remark, *(row[c] for c in table.having(Role.STATUS)))
            )
            dog.is_out, dog.is_barred = True, is_gone or bool(passage(gates, "subject", "dog").reason)
        elif remark and not could_warn(remark) and lists.is_meant(v.DISCIPLINE, remark):
            dog.disciplines = [*(disciplines or []), Discipline(remark, passed.last_day)]
        elif (remark and (could_warn(remark) or not remark[0].isupper())) or (len(typed) > 1 and disciplines):
            asked = (
                f"{name} shares a cell with a remark or another dog ({row.where}). Does all of the row "
                "count for it?"
            )
            dog.questions |= {row_question(name, "remark", asked)}
        yield dog


def _disciplines(row: Row, gates: list[Gate], lists: Lists, last_day: date | None) -> list[Discipline] | None:
    columns = [each for each in row.table.having(Role.DISCIPLINES, Role.ONE_DISCIPLINE) if row[each]]
    found = []
    for column in columns:
        passed = passage(gates, column)
        questions = passed.questions | ({column.question} if column.question else set())
        entries = (
            lists.name_and_remark(v.DISCIPLINE, each) for each in lists.entries(v.DISCIPLINE, row[column])
        )
        for name, text in [(column.subject, row[column])] if column.subject else entries:
            counts, expires = _validity(row, column, text)
            if counts and not passed.reason:
                expires = min(filter(None, [expires, last_day]), default=None)
                found.append(Discipline(checked_name(name, row.place(column)), expires, questions))
    return found if columns else None


def _validity(row: Row, column: Column, text: str) -> tuple[bool, date | None]:
    remark = read_remark(text, column.order) if text else None
    if remark is None:
        return not text, None
    is_expiry = mentions(column.header, "headers.expiry") or column.bare_expiries.get(False, False)
    typed = remark.expires or (remark.dated if is_expiry else None)
    return remark.held and remark.status == "active", row.table.day(typed) if typed else None


def _scent(row: Row, notes: Notes) -> bool | None:
    text = row.get(Role.SCENT)
    if is_no_value(text):
        return None
    if yes_or_no(text) is None:
        notes.warn(row.place(Role.SCENT), f'"{text[:60]}" is neither a yes nor a no.', "scent")
    return yes_or_no(text)
