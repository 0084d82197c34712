"""The rules on columns that are about one term, such as "EMT", "CPR expiry", "Ratings [WFR]" or "Helmet"."""

import re
from collections.abc import Iterator
from dataclasses import replace
from datetime import date

from sargraph import vocabulary as v
from sargraph.catalogue.names import expand_course_list
from sargraph.sheets.detect import headers
from sargraph.sheets.detect.headers import (
    HOLDING_WORDS,
    headed,
    is_private,
    polarity,
    role_of,
    says_not_had,
    subjects_and_aspects,
)
from sargraph.sheets.detect.proposals import Context, Proposal, are_marks, mostly
from sargraph.sheets.detect.thresholds import CLEARLY_MOST, MOST, YOUNGEST_MEMBER
from sargraph.sheets.detect.titles import is_titled
from sargraph.sheets.detect.words import has_only, mentions, says
from sargraph.sheets.grammar.dates import read_date
from sargraph.sheets.grammar.marks import is_mark, type_number, yes_or_no
from sargraph.sheets.grammar.shapes import is_course_numbers
from sargraph.sheets.grammar.statements import read_statement
from sargraph.sheets.grammar.words import cell_slug
from sargraph.sheets.mapping import ASPECTS, DATES, LISTS, Column, Kind, Role

CARD = re.compile(r" (?:cert|certificate|certification|card|certified|course|class)\.?$", re.I)

_LABELLED = (
    re.compile(r"(?P<label>[^(]+) \(\w+ ?= ?(?P<name>.+)\)"),  # a survey's "Cards (choice=EMT)"
    re.compile(r"(?P<label>[^:\[]+): ?(?P<name>\S.*)"),  # as in Sahana Eden's "Training:IS-100"
    re.compile(r"(?P<label>[^\[]+) ?\[(?P<name>.+)\]"),  # a form's grid
    re.compile(
        r"(?P<label>)(?:do|are|have|can) you (?:currently )?(?:hold |have |completed |taken |passed )?"
        r"(?:an? )?(?:current |valid )?(?P<name>.+?)(?: certified)?\??",
        re.I,
    ),
)
_QUESTION_AND_CHOICE = re.compile(r"(?P<label>.+?) - (?P<name>.+)")
_OWN = re.compile(r"(?:has )?(?:own|personal) (.+?)\??", re.I)
_ACRONYM = re.compile(r"\b[A-Z]{3,6}\b")


def label_and_name(column: Column, context: Context) -> tuple[str, str]:
    """Part a header such as "My ratings [WFR]". The label is empty if it has none."""
    header, lists = headers.without_term(" ".join(column.header.split())), context.lists
    if lists.is_spelling(v.QUALIFICATION, header):
        return "", header
    match = next(filter(None, (form.fullmatch(header) for form in _LABELLED)), None)
    choice = _QUESTION_AND_CHOICE.fullmatch(header)
    if not match and choice and lists.is_spelling(v.QUALIFICATION, choice["name"]):
        match = choice
    label = match["label"].strip() if match else ""
    if not match or lists.is_known(v.QUALIFICATION, label) or role_of(label) in DATES:
        return "", header
    return label, match["name"]


def _may_name_a_term(column: Column) -> bool:
    """Return whether a header is not such as "Expires" or "EMT licence number"."""
    is_a_number = says(headers.numbered(column.header).rpartition(" ")[2], "headers.numbering")
    is_numbered = is_a_number and not mostly(is_mark, column.values)
    return bool(column.header) and not is_numbered and role_of(column.header) not in (*ASPECTS, Role.SERIAL)


def _is_among_gear(column: Column, label: str) -> bool:
    says_gear = mentions(label or column.band, "forms.gear", "titles.equipment")
    return says_gear or (not label and is_titled(column.table.grid, "equipment"))


def known_qualification(column: Column, context: Context) -> Proposal | None:
    label, name = label_and_name(column, context)
    is_gear = _is_among_gear(column, label) and context.lists.is_meant(v.EQUIPMENT_KIND, name)
    if is_gear or not _may_name_a_term(column):
        return None
    if proposal := _qualification(column, name, context):
        return proposal
    is_listed = role_of(label) in LISTS and not is_private(name)
    is_ticked = column.header.endswith("]") and are_records(column.values)
    return Proposal(Role.ONE_QUALIFICATION, name) if is_listed or is_ticked else None


def _readings(header: str) -> list[tuple[str, Role]]:
    return [(header, Role.ONE_QUALIFICATION), *reversed(subjects_and_aspects(header))]


def _spellings(subject: str) -> Iterator[str]:
    yield f"IS-{subject}" if is_course_numbers(subject) else subject
    yield CARD.sub("", subject.rstrip("?"))


def _qualification(column: Column, header: str, context: Context) -> Proposal | None:
    """Propose the qualification that a header names, alone or beside such as "expires". Exact ones win."""
    lists = context.lists
    readings = [(name, role) for subject, role in _readings(header) for name in _spellings(subject)]
    exact = (
        (name, role)
        for name, role in readings
        if any(lists.is_spelling(v.QUALIFICATION, form) for form in [name, *expand_course_list(name)])
    )
    known = (pair for pair in [*readings[2:], *readings[:2]] if lists.is_known(v.QUALIFICATION, pair[0]))
    name, role = next(exact, None) or next(known if not is_private(header) else iter(()), ("", None))
    if role is not Role.ONE_QUALIFICATION:
        return Proposal(role, name) if role else None
    if headers.is_plain(header) and polarity(header) is not None:
        return None
    others = [cell for cell in column.values if not read_statement(cell) and not type_number(cell)]
    holds_names = 2 * len(others) > len(column.values) and context.share_of(v.QUALIFICATION, others) >= MOST
    return Proposal(Role.QUALIFICATIONS) if holds_names else Proposal(role, name)  # "WFR" under "First aid"


def known_discipline(column: Column, context: Context) -> Proposal | None:
    if not _may_name_a_term(column) or not are_records(column.values):
        return None
    readings = (name for name, role in _readings(str(column)) if role in (Role.ONE_QUALIFICATION, *DATES))
    names = [name for name in readings if context.lists.is_meant(v.DISCIPLINE, name)]
    return Proposal(Role.ONE_DISCIPLINE, names[-1]) if names else None


def known_capability(column: Column, context: Context) -> Proposal | None:
    _, name = label_and_name(column, context)
    is_ticked = _may_name_a_term(column) and mostly(_is_tick, column.values)
    is_meant = is_ticked and context.lists.is_meant(v.CAPABILITY, name)
    return Proposal(Role.ONE_CAPABILITY, name) if is_meant else None


def _is_tick(text: str) -> bool:
    return is_mark(text) or (text.isdecimal() and len(text) < 3)


def known_item(column: Column, context: Context) -> Proposal | None:
    """Propose an item that a header names above ticks, as "Mobile phone" does unless it is above numbers."""
    (label, name), cells, kind = label_and_name(column, context), column.values, column.table.kind
    lists = context.lists
    if not _may_name_a_term(column) or not mostly(_is_tick, cells):
        return None
    if kind is Kind.EQUIPMENT:  # what a vehicle or an aircraft carries
        is_carried = are_marks(cells) and polarity(name) is None and lists.is_known(v.EQUIPMENT_KIND, name)
        return Proposal(Role.ONE_ITEM, name) if is_carried else None
    if is_private(name) and not all(map(_is_tick, cells)):
        return None
    if kind is not Kind.PEOPLE or _is_among_gear(column, label):
        return Proposal(Role.ONE_ITEM, name) if lists.is_meant(v.EQUIPMENT_KIND, name) else None
    if (own := _OWN.fullmatch(name)) and are_marks(cells) and lists.is_meant(v.EQUIPMENT_KIND, own[1]):
        return Proposal(Role.ONE_ITEM, own[1])
    has_a_tick = any(yes_or_no(cell) and not cell.isdigit() for cell in cells)
    if has_a_tick and lists.is_spelling(v.EQUIPMENT_KIND, name) and not _is_among_qualifications(column):
        return Proposal(Role.ONE_ITEM, name, is_doubtful=True, earlier_id="column:members:ticked-items")
    return None


def _is_among_qualifications(column: Column) -> bool:
    known = [other.index for other in column.table.columns if other.names_a_qualification]
    return bool(known) and known[0] < column.index < known[-1]


def unknown_qualification(column: Column, context: Context) -> Proposal | None:
    """Propose an unknown header of a matrix as a qualification, unless it may be personal or deny."""
    header, columns = headers.without_term(" ".join(column.header.split())), column.table.columns
    if not header or is_private(header) or headers.is_plain(header) or not are_records(column.values):
        return None
    dated = [reading for reading in subjects_and_aspects(header) if reading[1] in (*DATES, Role.STATUS)]
    name, role = dated[-1] if dated else (header, Role.ONE_QUALIFICATION)
    if says_not_had(name) or mentions(name, "headers.owning") or role_of(name):
        return None
    is_marked = any(is_mark(cell) or read_date(cell) for cell in column.values)
    if is_marked and (context.lists.is_meant(v.QUALIFICATION, name) or headers.stated_term(column.header)):
        return Proposal(role, name)
    is_a_matrix = any(other.names_a_qualification for other in columns)
    listing = headed(column.table, Role.QUALIFICATIONS)
    if not is_a_matrix and any(not other.header.lower().endswith("s") for other in listing):  # a row for each
        return None
    has_initials = _ACRONYM.search(name) and any(other.header != other.header.upper() for other in columns)
    is_placed = (is_a_matrix and bool(has_initials)) or _is_among_qualifications(column)
    return Proposal(role, name) if _sounds_like_one(name, context, is_placed_like_one=is_placed) else None


def _sounds_like_one(name: str, context: Context, *, is_placed_like_one: bool) -> bool:
    is_skill = mentions(name, "headers.skills")
    is_numbered = bool(re.search(r"\b\d{3}\b|\btype \d", name, re.I))
    is_training = is_skill or is_numbered or mentions(name, "headers.training")
    if mentions(name, "headers.examination"):
        return True
    is_a_state = polarity(name) or (name.lower().endswith(("ed", "?")) and not is_skill)
    if is_a_state or (headers.is_harmless(name) and not is_training):
        return False
    return is_training or is_placed_like_one or context.lists.names.is_near_miss(v.QUALIFICATION, name)


def are_records(cells: list[str]) -> bool:
    """Return whether cells are such as a training matrix holds."""
    if not mostly(read_statement, cells, CLEARLY_MOST):
        return False
    years = [typed.day.year for cell in set(cells) if (typed := read_date(cell))]
    return not years or max(years) > date.today().year - YOUNGEST_MEMBER


def under_a_band_of_goals(column: Column, context: Context) -> Proposal | None:
    """Doubt a column whose band, or the label in whose header, may say that it is not held."""
    label, _ = label_and_name(column, context)
    band = label if column.subject and label and not _is_among_gear(column, label) else column.band
    if not band or not (column.subject or column.role in LISTS) or column.role is Role.MEASURE:
        return None
    if mentions(band, "headers.wish") and has_only(band, "headers.wish", *HOLDING_WORDS):
        return Proposal(Role.IGNORED, is_harmless=True)
    if mentions(band, "headers.expiry") and not mentions(band, "headers.lapsed"):
        return None
    is_plain = has_only(band, "headers.band", *HOLDING_WORDS) or context.lists.is_known(v.QUALIFICATION, band)
    warns = band.isdecimal() or mentions(band, "headers.wish", "headers.lapsed") or polarity(band) is False
    if not warns and (is_plain or band != label):
        return None
    earlier_id = f"column:members:under-{cell_slug(band)}:{cell_slug(column.role.name)}"
    return replace(context.columns[column], is_doubtful=True, likelier=Role.IGNORED, earlier_id=earlier_id)
