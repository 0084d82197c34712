"""Columns that are about one term, such as "EMT", "CPR expiry" or "Helmet"."""

import re
from collections.abc import Sequence
from dataclasses import replace
from datetime import date

from sargraph import vocabulary as v
from sargraph.catalogue.names import NameIndex, expand_course_list, plain_words
from sargraph.records.sheets.dates import read_date
from sargraph.records.sheets.headers import DATES, LISTS, Role, is_private, role_of, subjects_and_aspects
from sargraph.records.sheets.remarks import read_remark
from sargraph.records.sheets.table import Column, Kind
from sargraph.records.sheets.words import yes_or_no

_TERMS = {
    Kind.PEOPLE: {v.EQUIPMENT_KIND: Role.ONE_ITEM},
    Kind.DOGS: {v.DISCIPLINE: Role.ONE_DISCIPLINE, v.EQUIPMENT_KIND: Role.ONE_ITEM},
    Kind.TEAM: {v.CAPABILITY: Role.ONE_CAPABILITY, v.EQUIPMENT_KIND: Role.ONE_ITEM},
    Kind.EQUIPMENT: {},
}
_SOUNDS_LIKE_TRAINING = re.compile(
    r"\b(?:train\w*|course|class|cert\w*|qual\w*|tech\w*|rescue\w*|sar\w*|\w+sar|search\w*|aid|operator|operations"
    r"|ops|awareness|specialist|leader|instructor|responder|safety|rope\w*|track\w*|nav\w*|type|level|\d{3}|ii+)\b"
)
_ACRONYM = re.compile(r"\b[A-Z]{3,6}\b")
_YOUNGEST_MEMBER = 14  # years: dates all older than this may be birth dates


def is_qualification(name: str, names: NameIndex) -> bool:
    return any(names.find(v.QUALIFICATION, each) for each in [name, *expand_course_list(name)])


def term_column(column: Column, kind: Kind, values: Sequence[str], names: NameIndex) -> Column:
    """The column with a role, if its header names a known term."""
    header = " ".join(column.header.split())
    if kind is Kind.PEOPLE:
        if is_qualification(header, names):
            return replace(column, role=Role.ONE_QUALIFICATION, subject=header)
        for subject, aspect in reversed(subjects_and_aspects(header)):
            if is_qualification(subject, names):
                return replace(column, role=aspect, subject=subject)
            if role_of(subject) in LISTS and aspect in (*DATES, Role.STATUS):
                return replace(column, role=aspect)
    # "Mobile phone" is equipment above ticks, and private above phone numbers.
    marks = [yes_or_no(each) is not None or re.fullmatch(r"\d\d?", each) is not None for each in values]
    if 2 * sum(marks) > len(marks) and (all(marks) or not is_private(header)):
        for term_kind, role in _TERMS[kind].items():
            if names.find(term_kind, header) and (not is_private(header) or _has_a_yes(values)):
                return replace(column, role=role, subject=header)
    return column


def _has_a_yes(values: Sequence[str]) -> bool:
    return any(yes_or_no(each) is not False for each in values)


def unknown_qualifications(
    columns: list[Column], values: Sequence[Sequence[str]], names: NameIndex
) -> list[Column]:
    """Take in the columns that are plainly qualifications though their names are not known.

    They earn nothing either way. Taking one in lists it among the unknown names, but it also stores its
    cells, so whatever might be personal stays ignored.
    """
    known = [column.index for column in columns if column.subject and column.role is not Role.ONE_ITEM]
    if not known and any(column.role is Role.QUALIFICATIONS for column in columns):
        return columns
    shouting = all(column.header == column.header.upper() for column in columns)
    taken = []
    for column in columns:
        header = " ".join(column.header.split())
        if (
            not column.role
            and header
            and not is_private(header)
            and _like_training_records(values[column.index])
        ):
            subject, role = next(iter(subjects_and_aspects(header)[::-1]), (header, Role.ONE_QUALIFICATION))
            if role not in (*DATES, Role.STATUS):
                subject, role = header, Role.ONE_QUALIFICATION
            among_known = bool(known) and known[0] < column.index < known[-1]
            acronym = not shouting and _ACRONYM.search(subject)
            sounds_right = _SOUNDS_LIKE_TRAINING.search(plain_words(subject))
            if among_known or acronym or sounds_right or names.is_near_miss(v.QUALIFICATION, subject):
                column = replace(column, role=role, subject=subject)
        taken.append(column)
    return taken


def _like_training_records(values: Sequence[str]) -> bool:
    if not values or not all(read_remark(each, "mdy") for each in values):
        return False
    years = [typed.day.year for each in values if (typed := read_date(each))]
    return not years or max(years) > date.today().year - _YOUNGEST_MEMBER
