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
_LABEL = re.compile(r"^(\w+) ?: ?(?=\S)")  # as in Sahana Eden's "Training:IS-100"
_CARD = re.compile(r" (?:cert|certificate|certification|card)\.?$", re.I)
_SOUNDS_LIKE_TRAINING = re.compile(
    r"\b(?:train\w*|course|class|cert\w*|qual\w*|tech\w*|rescue\w*|sar\w*|\w+sar|search\w*|aid|operator"
    r"|operations|ops|awareness|specialist|leader|instructor|responder|safety|rope\w*|track\w*|nav\w*"
    r"|type \d|\d{3}|ii+)\b"
)
_ACRONYM = re.compile(r"\b[A-Z]{3,6}\b")
_YOUNGEST_MEMBER = 14  # years: dates all older than this may be birth dates


def term_column(column: Column, kind: Kind, values: Sequence[str], names: NameIndex, equips: bool) -> Column:
    """The column with a role, if its header names a known term. A sheet that `equips` is titled so."""
    header = " ".join(column.header.split())
    if (label := _LABEL.match(header)) and role_of(label[1]) in (*LISTS, Role.EQUIPMENT):
        header, equips = header[label.end() :], role_of(label[1]) is Role.EQUIPMENT
    if kind is Kind.PEOPLE and not (equips and names.find(v.EQUIPMENT_KIND, header)):
        found = _qualification_column(column, header, names)
        is_labelled = label and role_of(label[1]) in LISTS and not is_private(header)
        return (
            replace(column, role=Role.ONE_QUALIFICATION, subject=header)
            if is_labelled and not found.role
            else found
        )
    # "Mobile phone" is equipment above ticks, and private above phone numbers.
    marks = [yes_or_no(each) is not None or re.fullmatch(r"\d\d?", each) is not None for each in values]
    if 2 * sum(marks) > len(marks) and (all(marks) or not is_private(header)):
        for term_kind, role in _TERMS[kind].items():
            if names.find(term_kind, header):
                return replace(column, role=role, subject=header)
    return column


def _qualification_column(column: Column, header: str, names: NameIndex) -> Column:
    readings = [(header, Role.ONE_QUALIFICATION), *reversed(subjects_and_aspects(header))]
    for subject, role in readings:
        for name in (subject, _CARD.sub("", subject)):
            if any(names.find(v.QUALIFICATION, each) for each in [name, *expand_course_list(name)]):
                return replace(column, role=role, subject=name)
    for subject, role in readings:
        if role_of(subject) in LISTS and role in (*DATES, Role.STATUS):
            return replace(column, role=role, owner=subject)
    return column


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
    is_all_capitals = all(column.header == column.header.upper() for column in columns)

    def taken_in(column: Column) -> Column:
        header = " ".join(column.header.split())
        if (
            column.role
            or not header
            or is_private(header)
            or not _like_training_records(values[column.index])
        ):
            return column
        dated = [each for each in subjects_and_aspects(header) if each[1] in (*DATES, Role.STATUS)]
        subject, role = dated[-1] if dated else (header, Role.ONE_QUALIFICATION)
        is_qualification = (
            (known and known[0] < column.index < known[-1])
            or (not is_all_capitals and _ACRONYM.search(subject))
            or _SOUNDS_LIKE_TRAINING.search(plain_words(subject))
            or names.is_near_miss(v.QUALIFICATION, subject)
        )
        return replace(column, role=role, subject=subject) if is_qualification else column

    return [taken_in(column) for column in columns]


def _like_training_records(values: Sequence[str]) -> bool:
    if not values or not all(read_remark(each, "mdy") for each in values):
        return False
    if years := [typed.day.year for each in values if (typed := read_date(each))]:
        return max(years) > date.today().year - _YOUNGEST_MEMBER
    return any(yes_or_no(each) is not None for each in values)
