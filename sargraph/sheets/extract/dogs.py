"""Reads a dog, from a table of dogs or from its handler's row."""

from collections.abc import Iterator
from datetime import date

from sargraph import vocabulary as v
from sargraph.sheets.extract.asking import value_question
from sargraph.sheets.extract.equipment import amounts_of, availability
from sargraph.sheets.extract.facts import Claim, DogFacts, Listed, MemberFacts, checked_name
from sargraph.sheets.extract.reading import ELIGIBLE, Eligibility, RowReading
from sargraph.sheets.extract.values import dogs_in
from sargraph.sheets.grammar.dates import earliest
from sargraph.sheets.grammar.lists import Lists
from sargraph.sheets.grammar.marks import is_mark, is_no_value, plainly_denies, says_absent, yes_or_no
from sargraph.sheets.grammar.person_names import is_vacancy, name_and_remark
from sargraph.sheets.grammar.statements import read_statement
from sargraph.sheets.mapping import Column, Kind, Role, Row
from sargraph.sheets.notes import row_question

_HANDLER = "Dog handler"  # the rank of one of whom the files say nothing else


def dogs_of(reading: RowReading, claims: list[Claim], lists: Lists) -> Iterator[DogFacts]:
    """Yield each dog on a row. `claims` are those of its handler on the same row."""
    row, table = reading.row, reading.row.table
    column, text = table.first(Role.DOG), row.get(Role.DOG)
    if not column or is_no_value(text) or is_mark(text) or is_vacancy(text):
        return
    typed, scent, has_own_row = dogs_in(text), row.get(Role.SCENT), table.kind is Kind.DOGS
    eligibility = availability(reading, of_dog=not has_own_row)
    disciplines = _disciplines(reading, lists, eligibility.last_day)
    if disciplines is None and not table.first(Role.DISCIPLINES):
        disciplines = _tested_with_handler(claims, lists)
    for name, remark in map(name_and_remark, typed):
        own = eligibility | _certification(reading, name)
        dog = DogFacts(checked_name(name, row, column), row, disciplines)
        dog.expires, dog.doubts = own.last_day, own.doubts
        dog.scent_discriminating = None if is_no_value(scent) else yes_or_no(scent)
        dog.amounts = amounts_of(row, lists) if has_own_row else []
        denial = next(filter(plainly_denies, [remark, row.get(Role.POSITIONS) * has_own_row]), "")
        if own.reason or denial:
            reading.notes.leave_out(row.place(), name, own.reason or f'it is marked "{denial}"')
            has_gone = any(map(says_absent, (remark, *(row[status] for status in table.having(Role.STATUS)))))
            dog.is_out, dog.is_barred = True, has_gone or bool(reading.on("subject", "dog").reason)
        elif remark and lists.is_known(v.DISCIPLINE, remark):
            dog.disciplines = [*(disciplines or []), Listed(remark, row, [column], expires=own.last_day)]
        elif remark or (len(typed) > 1 and disciplines):
            asked = f"{name} shares a cell with a remark or another dog ({row.where}). Does it count?"
            is_suspect = text in column.suspect or len(typed) > 1
            question = row_question(name, "remark", asked)
            dog.doubts |= reading.ask_of_words(question, column, is_suspect=is_suspect)
        yield dog


def _certification(reading: RowReading, name: str) -> Eligibility:
    """Return what the days of a dog's test say: that it is failed or yet to come, or that one is missing."""
    row, table, eligibility = reading.row, reading.row.table, ELIGIBLE
    columns = [column for column in table.columns if column.is_of_dog]
    is_dated = any(row[other] for other in columns if other.role in (Role.ISSUED, Role.LAST_DAY, Role.STATUS))
    for column in columns:
        if _lacks_its_day(text := row[column], column):
            is_open = bool(text) and not is_mark(text)  # as "TBD" is, and "N/A" is not
            doubts = reading.ask(value_question(column, text), column, is_suspect=is_open)
            eligibility |= Eligibility(doubts=doubts)
        elif column.role is not Role.ISSUED:
            continue
        elif (row.day(column) or date.min) > reading.notes.options.as_of:
            return Eligibility(f'the day under "{column}" is yet to come')
        elif "" in column.suspect and not is_dated:
            asked = f'{name} has no date under "{column}" ({row.where}). Does {name} count?'
            return Eligibility(doubts=reading.ask(row_question(name, f"blank {column}", asked), column))
        elif not is_no_value(text):
            eligibility |= _validity(column, text)
    return eligibility


def _lacks_its_day(text: str, column: Column) -> bool:
    """Return whether a test's day is such as "TBD", or an expiry is blank where most dogs have one."""
    if column.table.is_template:
        return False
    if column.role is Role.LAST_DAY:
        return not text and 2 * len(column.values) >= len(column.table.rows)
    return column.role is Role.ISSUED and bool(text) and is_no_value(text)


def handler_facts(row: Row, dogs: list[DogFacts], lists: Lists) -> MemberFacts:
    """Return what a row of dogs gives its handler: the team's level, for as long as the dog counts."""
    table = row.table
    columns = table.having(Role.POSITIONS) or [column for column in table.columns if column.holds_ranks]
    names = [(entry, [column]) for column in columns for entry in lists.entries(v.DISCIPLINE, row[column])]
    claims = [
        Claim(checked_name(name, row), row, cells, expires=dog.expires, is_rank=True, doubts=dog.doubts)
        for dog in dogs
        if not dog.is_out
        for name, cells in (names if columns or not table.enrols else [(_HANDLER, table.having(Role.PERSON))])
    ]
    return MemberFacts(row, claims)


def _tested_with_handler(claims: list[Claim], lists: Lists) -> list[Listed] | None:
    """Return the disciplines among the tests that a handler passed with a dog, or None if none was taken."""
    tests = [claim for claim in claims if not claim.is_rank and lists.is_known(v.DISCIPLINE, claim.name)]
    passed = [
        Listed(test.name, test.row, test.columns, test.doubts | test.row_doubts, test.expires)
        for test in tests
        if test.counts
    ]
    return passed if tests else None


def _disciplines(reading: RowReading, lists: Lists, last_day: date | None) -> list[Listed] | None:
    row, found = reading.row, []
    columns = [column for column in row.table.having(Role.DISCIPLINES, Role.ONE_DISCIPLINE) if row[column]]
    for column in columns:
        cell = row[column]
        for name, text in [(column.subject, cell)] if column.subject else lists.remarked(v.DISCIPLINE, cell):
            own = _validity(column, text) | reading.on(column)
            if not own.reason:
                doubts, expires = own.doubts | column.rests_on, earliest(own.last_day, last_day)
                found.append(Listed(checked_name(name, row, column), row, [column], doubts, expires))
    return found if columns else None


def _validity(column: Column, text: str) -> Eligibility:
    if (stated := read_statement(text, column.order)) is None:  # the row's filter has asked about it
        return ELIGIBLE
    typed = stated.expires or (stated.dated if False in column.expiring else None)
    reason = "" if stated.held and stated.status == "active" else f'of what stands under "{column}"'
    return Eligibility(reason, last_day=column.day_of(typed) if typed else None)
