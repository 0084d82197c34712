"""Columns that are about one term, such as "EMT", "CPR expiry", "My ratings [WFR]" or "Helmet"."""

import re
from collections.abc import Iterator
from datetime import date

from sargraph import vocabulary as v
from sargraph.catalogue.names import expand_course_list
from sargraph.sheets.reading.cells.dates import read_date
from sargraph.sheets.reading.cells.lists import Lists
from sargraph.sheets.reading.cells.marks import are_marks, type_number, yes_or_no
from sargraph.sheets.reading.cells.remarks import read_remark
from sargraph.sheets.reading.cells.shapes import is_course_numbers, mostly
from sargraph.sheets.reading.columns.choices import column_question
from sargraph.sheets.reading.headers import (
    is_harmless,
    is_plain,
    is_private,
    leaning,
    role_of,
    subjects_and_aspects,
)
from sargraph.sheets.reading.table import DATES, LISTS, Column, Kind, Role, Table
from sargraph.sheets.reading.titles import is_general, is_titled, title_of
from sargraph.sheets.words import has_only, mentions, says, slug

HOLDING_WORDS = ("headers.holding", "headers.credential", "headers.topic")

_TERMS = {
    Kind.PEOPLE: {v.EQUIPMENT_KIND: Role.ONE_ITEM},
    Kind.DOGS: {v.DISCIPLINE: Role.ONE_DISCIPLINE, v.EQUIPMENT_KIND: Role.ONE_ITEM},
    Kind.TEAM: {v.CAPABILITY: Role.ONE_CAPABILITY, v.EQUIPMENT_KIND: Role.ONE_ITEM},
    Kind.EQUIPMENT: {v.EQUIPMENT_KIND: Role.ONE_ITEM},
}
_LABELLED = (
    re.compile(r"(?P<label>[^:\[]+): ?(?P<name>\S.*)"),  # as in Sahana Eden's "Training:IS-100"
    re.compile(r"(?P<label>[^\[]+) ?\[(?P<name>.+)\]"),  # a form's grid
)
_SURVEY = re.compile(r"(?P<label>.+?) - (?P<name>.+)")
_QUESTION = re.compile(
    r"(?:(?:do|are|have|can) you (?:currently )?(?:hold |have |completed |taken |passed )?"
    r"(?:an? )?(?:current |valid )?)"
    r"(?P<name>.+?)(?: certified)?\??",
    re.I,
)
_CARD = re.compile(r" (?:cert|certificate|certification|card|certified|course|class)\.?$", re.I)
_ACRONYM = re.compile(r"\b[A-Z]{3,6}\b")
_CLOSE = 3  # columns
_YOUNGEST_MEMBER = 14  # years: dates all older than this may be birth dates


def read_term(column: Column, table: Table, lists: Lists) -> None:
    """Give a column its role if its header names a known term."""
    header, label = " ".join(column.header.split()), ""
    last_word = header.replace("#", " number").rpartition(" ")[2]
    if says(last_word, "headers.numbering") and not mostly(
        lambda each: yes_or_no(each) is not None, column.values
    ):
        return  # such as "EMT licence number"
    if not lists.is_spelling(v.QUALIFICATION, header):
        match = next(filter(None, (form.fullmatch(header) for form in (*_LABELLED, _QUESTION))), None)
        if not match and (survey := _SURVEY.fullmatch(header)):
            match = survey if lists.is_spelling(v.QUALIFICATION, survey["name"]) else None
        if match and not lists.is_known(v.QUALIFICATION, label := match.groupdict().get("label", "").strip()):
            header = match["name"] if role_of(label) not in DATES else header
    says_gear = mentions(label or column.band, "forms.gear", "titles.equipment")
    equips = says_gear or (not label and is_titled(table.grid, "equipment"))
    if table.kind is Kind.PEOPLE and not (equips and lists.is_meant(v.EQUIPMENT_KIND, header)):
        _read_qualification(column, header, lists)
        is_labelled = label and role_of(label) in LISTS and not is_private(header)
        if not column.role and (is_labelled or (column.header.endswith("]") and _are_records(column.values))):
            column.role, column.subject = Role.ONE_QUALIFICATION, header
    if not column.role:
        _read_ticked(column, header, table, lists, is_sure=equips or table.kind is not Kind.PEOPLE)
    if column.subject and label and header != str(column) and not says_gear:
        column.band = label


def _read_ticked(column: Column, header: str, table: Table, lists: Lists, *, is_sure: bool) -> None:
    # "Mobile phone" is equipment above ticks, and private above phone numbers.
    marks = [
        yes_or_no(each) is not None or re.fullmatch(r"\d\d?", each) is not None for each in column.values
    ]
    are_ticks = mostly(bool, ["x" * each for each in marks]) and (all(marks) or not is_private(header))
    if table.kind is Kind.EQUIPMENT:  # what a vehicle or an aircraft carries
        are_ticks = (
            are_marks(column.values) and leaning(header) is None and lists.is_known(v.EQUIPMENT_KIND, header)
        )
    for kind, role in _TERMS[table.kind].items():
        if role is Role.ONE_DISCIPLINE and _are_records(column.values):
            for subject, aspect in _readings(header):
                if lists.is_meant(kind, subject) and aspect in (Role.ONE_QUALIFICATION, *DATES):
                    column.role, column.subject = role, subject
            if column.role:
                return
        elif are_ticks and (lists.is_meant if is_sure else lists.is_spelling)(kind, header):
            if not is_sure and not any(yes_or_no(each) and not each.isdigit() for each in column.values):
                return
            column.role, column.subject = role, header
            if not is_sure:
                text = "Some columns of the roster are headed by an item. Do their ticks say who has it?"
                column.question = column_question(
                    "column:members:ticked-items", header, text, [role, None], role, role
                )
            return


def _readings(header: str) -> list[tuple[str, Role]]:
    return [(header, Role.ONE_QUALIFICATION), *reversed(subjects_and_aspects(header))]


def _spellings(subject: str) -> Iterator[str]:
    yield f"IS-{subject}" if is_course_numbers(subject) else subject
    yield _CARD.sub("", subject.rstrip("?"))


def _read_qualification(column: Column, header: str, lists: Lists) -> None:
    """An exact spelling comes first, then a name with a word such as "expires" beside it, then any known."""
    readings = [(name, role) for subject, role in _readings(header) for name in _spellings(subject)]
    exact = (
        (name, role)
        for name, role in readings
        if any(lists.is_spelling(v.QUALIFICATION, each) for each in [name, *expand_course_list(name)])
    )
    known = (each for each in [*readings[2:], *readings[:2]] if lists.is_known(v.QUALIFICATION, each[0]))
    found = next(exact, None) or (None if is_private(header) else next(known, None))
    if not found or (is_plain(header) and leaning(header) is not None and found[1] is Role.ONE_QUALIFICATION):
        return
    column.subject, column.role = found
    others = [each for each in column.values if not read_remark(each, "mdy") and not type_number(each)]
    holds_names = 2 * len(others) > len(column.values) and lists.share(v.QUALIFICATION, others) >= 0.5
    if column.role is Role.ONE_QUALIFICATION and holds_names:  # such as "WFR" under "First aid"
        column.subject, column.role = None, Role.QUALIFICATIONS


def take_in_unknown_qualifications(table: Table, lists: Lists) -> None:
    """Take in the columns that are plainly qualifications though their names are not known.

    Taking one in lets its name be asked about, but it also stores its cells, so whatever might be personal
    stays out. So does whatever might say that a member does not count.
    """
    columns = table.columns
    known = [each.index for each in columns if each.subject and each.role is not Role.ONE_ITEM]
    is_all_capitals = all(each.header == each.header.upper() for each in columns)
    lists_one = (each for each in columns if role_of(each.header) is Role.QUALIFICATIONS)
    is_long = not known and any(not each.header.lower().endswith("s") for each in lists_one)
    for column in columns:
        header = " ".join(column.header.split())
        is_among = bool(known) and known[0] < column.index < known[-1]
        is_free = not column.role or (column.role is Role.ONE_ITEM and column.question and is_among)
        if (
            not is_free
            or column.of_dog
            or not header
            or is_private(header)
            or not _are_records(column.values)
        ):
            continue
        dated = [each for each in subjects_and_aspects(header) if each[1] in (*DATES, Role.STATUS)]
        subject, role = dated[-1] if dated else (header, Role.ONE_QUALIFICATION)
        if (
            leaning(subject) is False
            or is_plain(header)
            or mentions(subject, "headers.wish", "headers.owning")
            or role_of(subject)
        ):
            continue
        has_initials = bool(known) and not is_all_capitals and bool(_ACRONYM.search(subject))
        is_marked = any(yes_or_no(each) is not None or read_date(each) for each in column.values)
        if (is_marked and lists.is_meant(v.QUALIFICATION, subject)) or (
            not is_long and _sounds_like_one(subject, lists, is_among or has_initials)
        ):
            column.role, column.subject, column.question = role, subject, None


def _sounds_like_one(subject: str, lists: Lists, is_placed_like_one: bool) -> bool:
    is_training = mentions(subject, "headers.training", "headers.skills") or bool(
        re.search(r"\b\d{3}\b|\btype \d", subject, re.I)
    )
    if mentions(subject, "headers.examination"):
        return True
    if (
        leaning(subject)
        or (subject.lower().endswith(("ed", "?")) and not mentions(subject, "headers.skills"))
        or (is_harmless(subject) and not is_training)
    ):
        return False
    return is_training or is_placed_like_one or lists.names.is_near_miss(v.QUALIFICATION, subject)


def _are_records(values: list[str]) -> bool:
    """Whether cells are such as a training matrix holds."""
    if not mostly(lambda each: read_remark(each, "mdy"), values, 0.7):
        return False
    if years := [typed.day.year for each in values if (typed := read_date(each))]:
        return max(years) > date.today().year - _YOUNGEST_MEMBER
    return True


def find_ticked_ranks(table: Table, lists: Lists) -> None:
    """Ticks under an unknown name are likely a position's, where a column close by is one."""
    ticked = [each for each in table.columns if each.subject and mostly(yes_or_no, each.values, 0.3)]
    readings = {each: lists.read(v.QUALIFICATION, each.subject or "") for each in ticked}
    ranks = [each.index for each in ticked if readings[each].is_rank]
    for column in ticked:
        is_close = any(abs(column.index - each) <= _CLOSE for each in ranks)
        column.may_be_rank = is_close and readings[column].reading != "known"


def read_title(table: Table, lists: Lists) -> None:
    """A list of names and dates on a sheet called "CPR" is of that qualification."""
    roles = {each.role for each in table.columns}
    if roles & {*LISTS, Role.COURSE_CODE} or any(each.subject for each in table.columns):
        return
    titles = (_CARD.sub("", each.replace("_", " ")) for each in (*table.above, title_of(table.grid)))
    title = next(
        (each for each in titles if lists.is_meant(v.QUALIFICATION, each) and not is_general(each)), None
    )
    if title and roles.intersection(DATES):
        id_ = f"column:members:title-{slug(title)}"
        table.columns.append(
            Column(len(table.columns), title, ["x"], Role.ONE_QUALIFICATION, id_, subject=title, fixed="x")
        )


def read_bands(table: Table, lists: Lists) -> None:
    """What stands above a header may say that the column is only a goal, or what its dates mean."""
    for column in table.columns:
        band, role = column.band, column.role
        if not band or role is None or not (column.subject or role in LISTS):
            continue
        if mentions(band, "headers.wish") and has_only(band, "headers.wish", *HOLDING_WORDS):
            column.role = column.subject = None
            column.is_set_aside = True
        elif mentions(band, "headers.expiry") and not mentions(band, "headers.lapsed"):
            continue
        elif _is_doubtful(band, lists):
            text = f'Some columns stand under "{band[:200]}". Do they list what members hold today?'
            id_ = f"column:members:under-{slug(band)}:{slug(role.name)}"
            column.question = column_question(id_, band[:200], text, [role, None], None, role)


def _is_doubtful(band: str, lists: Lists) -> bool:
    if band.isdecimal() or mentions(band, "headers.wish", "headers.lapsed") or leaning(band) is False:
        return True
    is_title = mentions(band, "titles.organization", "titles.roster")
    return not (
        is_title or has_only(band, "headers.band", *HOLDING_WORDS) or lists.is_known(v.QUALIFICATION, band)
    )
