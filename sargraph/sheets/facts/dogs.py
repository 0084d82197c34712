"""Reads a dog, from a table of dogs or from its handler's row."""

import re
from collections.abc import Iterator
from datetime import date

from sargraph import vocabulary as v
from sargraph.sheets.facts.equipment import availability
from sargraph.sheets.facts.gates import Gate, passage
from sargraph.sheets.facts.model import Claim, Discipline, DogFacts, MemberFacts, checked_name
from sargraph.sheets.notes import Notes, row_question
from sargraph.sheets.reading.cells.lists import Lists
from sargraph.sheets.reading.cells.marks import is_no_value, plainly_denies, says_absent, yes_or_no
from sargraph.sheets.reading.cells.person_names import is_vacancy, name_and_remark
from sargraph.sheets.reading.cells.remarks import read_remark
from sargraph.sheets.reading.columns.suspicion import could_warn
from sargraph.sheets.reading.table import Column, Kind, Role, Row
from sargraph.sheets.words import mentions

_HANDLER = "Dog handler"  # the rank of one of whom the files say nothing else
_BETWEEN_DOGS = re.compile(r"(?:[;,/&\n]| and )(?![^()]*\))")


def dogs_of(
    row: Row, gates: list[Gate], claims: list[Claim], lists: Lists, notes: Notes
) -> Iterator[DogFacts]:
    text, table = row.get(Role.DOG), row.table
    if is_no_value(text) or yes_or_no(text) is not None or is_vacancy(text):
        return
    passed = availability(row, gates, *(("dog",) if table.kind is Kind.PEOPLE else ("subject", "row")))
    typed = [each.strip() for each in _BETWEEN_DOGS.split(text) if each.strip()]
    if len(typed) == 2 and (could_warn(typed[1]) or typed[1].islower()):
        typed = [f"{typed[0]} ({typed[1]})"]
    disciplines = _disciplines(row, gates, lists, passed.last_day)
    if disciplines is None and Role.DISCIPLINES not in table.first:
        disciplines = _tested_with_handler(claims, lists)
    level = row.get(Role.POSITIONS) if table.kind is Kind.DOGS else ""
    for each in typed:
        name, remark = name_and_remark(each)
        dog = DogFacts(
            checked_name(name, row.place(Role.DOG)), disciplines, _scent(row, notes), passed.last_day
        )
        dog.questions = passed.questions
        marks = (f'it is marked "{each}"' for each in (remark, level) if each and plainly_denies(each))
        reason = passed.reason or next(marks, "")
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


def handler_facts(row: Row, dogs: list[DogFacts], lists: Lists) -> MemberFacts:
    """A dog team's level or certificate is its handler's too, for as long as the dog counts."""
    table = row.table
    certificates = [e for e in table.having(Role.DISCIPLINES) if mentions(e.header, "headers.credential")]
    columns = table.having(Role.POSITIONS) or (certificates if table.enrols else [])
    names = [entry for each in columns for entry in lists.entries(v.DISCIPLINE, row[each])]
    return MemberFacts(
        [
            Claim(
                checked_name(name, row.place()),
                row,
                row.place(),
                expires=dog.expires,
                is_rank=True,
                questions=dog.questions,
            )
            for dog in dogs
            if not dog.is_out
            for name in (names if columns or not table.enrols else [_HANDLER])
        ]
    )


def _tested_with_handler(claims: list[Claim], lists: Lists) -> list[Discipline] | None:
    """In a log of tests, one that is taken with a dog may be in a discipline."""
    tests = [each for each in claims if not each.is_rank and lists.is_known(v.DISCIPLINE, each.name)]
    passed = (each for each in tests if each.held and each.status == "active")
    return [Discipline(e.name, e.expires, e.questions | e.row_questions) for e in passed] if tests else None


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
