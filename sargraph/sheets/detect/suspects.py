"""Proposes which cells of the columns that are read, and which notes and colours, could be saying no.

A row with such a cell is withheld until the unit answers. Any other unread cell is only to be confirmed.
"""

import re
from collections import Counter
from collections.abc import Callable

from sargraph import vocabulary as v
from sargraph.sheets.detect.headers import polarity
from sargraph.sheets.detect.proposals import Context, mostly
from sargraph.sheets.detect.rows import lists_whole_names
from sargraph.sheets.detect.thresholds import CLEARLY_MOST, NEARLY_ALL, SENTENCE, SOME
from sargraph.sheets.detect.words import could_warn, has_only, mentions, says, sounds_benign
from sargraph.sheets.grammar import person_names as names
from sargraph.sheets.grammar.dates import read_date
from sargraph.sheets.grammar.marks import is_mark, is_no_value, status_of
from sargraph.sheets.grammar.shapes import is_email, is_particular, is_tag
from sargraph.sheets.grammar.statements import read_statement
from sargraph.sheets.grid.workbook_formats.sheet import GREY, RED
from sargraph.sheets.mapping import DATES, NAMES, Column, Kind, Role, Row, Table
from sargraph.sheets.mapping.items import item_and_remark

_FEWEST_STATUSES = 3  # among which a blank stands out


def mark_suspects(table: Table, context: Context) -> None:
    for column in table.used:
        if test := _test_of(column, context):
            column.suspect = frozenset(filter(test, {row[column] for row in table.rows}))
        if column.subject and column.role in (Role.ONE_QUALIFICATION, *DATES) and table.kind is Kind.PEOPLE:
            column.flagged = _failed_checks(column, context)
    if table.kind is Kind.PEOPLE:
        table.suspect_notes = _suspect_names(table, context)
    comments = (comment for comment in table.grid.comments.values() if not sounds_benign(_unsigned(comment)))
    table.suspect_notes |= {*comments, *(aside.text for aside in table.asides if could_warn(aside.text))}
    table.coloured = _coloured(table) if table.grid.shaded else frozenset()


def _test_of(column: Column, context: Context) -> Callable[[str], object] | None:
    """Return the test for the suspect cells of a column, by its role. A blank cell is tested too."""
    table, role = column.table, column.role
    if role is Role.ITEM:
        return lambda text: _could_deny(item_and_remark(text, context.lists)[1], context)
    if role is Role.DESCRIPTION:
        return lambda text: mentions(text, "cells.mishap")
    if role in NAMES and table.kind is Kind.EQUIPMENT:
        return lambda text: not _names_a_store(text)
    if role is Role.DOG:
        return lambda text: could_warn(text) or re.search(r"[(\[,;-] ?[a-z*?]|[*?]", text)
    if role is Role.ONE_QUALIFICATION:
        return _may_be_a_yes
    is_status = role in (Role.MEMBER_STATUS, Role.STATUS) and table.kind is Kind.PEOPLE and not column.subject
    if (is_status and column.scope != "dog" and _is_nearly_full(column)) or _says_when_completed(column):
        return lambda text: not text
    return None


def _may_be_a_yes(text: str) -> bool:
    """Return whether a word under a qualification is worth asking about. Any other earns nothing."""
    is_no_yes = could_warn(text) or re.search(r"[\d#]", text) or mentions(text, "headers.wish")
    return bool(text) and not is_no_yes


def _is_nearly_full(column: Column) -> bool:
    return len(column.values) >= max(_FEWEST_STATUSES, NEARLY_ALL * len(column.table.rows))


def _says_when_completed(column: Column) -> bool:
    """Return whether a blank among a column's dates may mean that something was never completed."""
    table, header = column.table, column.header
    if column.role not in (Role.ISSUED, Role.DATE) or column.subject or column.expiring:
        return False
    if not column.values:  # it may only be unused, unless the rows have other dates
        is_begun = any(mostly(read_date, other.values) for other in table.having(Role.IGNORED))
        return is_begun and mentions(header, "headers.completion") and not table.is_roster
    may_be_blank = table.first(Role.STATUS) or mentions(header, "headers.starting")
    is_usual = _is_nearly_full(column) and not may_be_blank
    return is_usual or column.is_of_dog or mentions(header, "headers.completion")


def _could_deny(remark: str, context: Context) -> bool:
    is_benign = mentions(remark, "cells.benign", "cells.benign_start")
    is_sentence = len(re.findall(r"\b[a-z]{2,}\b", remark)) >= SENTENCE - 1 and not is_benign
    is_sign = bool(remark) and not any(map(str.isalnum, remark))
    is_worded = is_sentence and not context.lists.is_meant(v.EQUIPMENT_KIND, remark)
    return is_sign or is_worded or could_warn(remark)


def _names_a_store(text: str) -> bool:
    is_short = len(text.split()) < 3 and not mentions(text, "cells.warning")
    return (is_short and mentions(text, "cells.shared")) or has_only(text, "cells.shared")


def _failed_checks(column: Column, context: Context) -> frozenset[int]:
    """Return the rows where what is read as a qualification may be a check that the member did not pass."""
    name, lists = column.subject or "", context.lists
    is_unknown = not lists.is_known(v.QUALIFICATION, name)
    is_a_check = column.role is Role.ONE_QUALIFICATION and polarity(column.header) is True
    is_vetting = mentions(column.header, "headers.vetting")
    is_vetting |= is_a_check and not lists.is_meant(v.QUALIFICATION, name)
    if not (is_unknown or is_vetting):
        return frozenset()
    are_statuses = mostly(lambda cell: status_of(cell) and not is_mark(cell), column.values)

    def fails(row: Row) -> bool:
        text = row[column]
        if not text:
            return is_vetting and is_unknown and _is_nearly_full(column)
        if day := row.day(column):
            is_expiry = False in column.expiring or column.role is Role.EXPIRES
            return is_vetting and is_expiry and day < context.as_of
        if are_statuses and (not read_statement(text) or (is_vetting and status_of(text) == "pending")):
            return True
        is_worded = len(text) > 3 and status_of(text) not in ("pending", "trainee")
        return could_warn(text) and not is_no_value(text) and (is_vetting or is_worded)

    return frozenset(row.index for row in column.table.rows if fails(row))


def _suspect_names(table: Table, context: Context) -> frozenset[str]:
    """Return the typed names with a remark that could be saying no, and those that may be no names."""
    typed = {row.typed_name: names.name_and_remark(row.typed_name) for row in table.rows}
    are_remarks_usual = sum(bool(remark) for _, remark in typed.values()) > SOME * len(typed)
    are_names_whole = lists_whole_names(table)

    def is_harmless(name: str, remark: str) -> bool:  # such as a nickname, a call sign or a certificate
        if could_warn(remark) or not any(map(str.isalnum, remark)):
            return False
        may_be_a_name = are_remarks_usual or len(remark) < 4 or names.is_nickname(remark, name)
        is_known = says(remark, "cells.leader", "cells.benign") or is_particular(remark) or is_tag(remark)
        is_a_card = context.lists.is_spelling(v.QUALIFICATION, remark)
        return (remark.isalnum() and may_be_a_name) or is_known or is_a_card

    def is_no_name(name: str) -> bool:
        if not name or not are_names_whole or names.looks_like_a_name(name) or is_email(name):
            return False
        is_phrase = name[0].isupper() and name.split()[-1].islower()
        is_wordy = mentions(name, "people.no_name") or could_warn(name) or re.search(r"[\d&/]| and ", name)
        return bool(is_wordy) or is_phrase or (" " not in name and name.isascii())

    return frozenset(
        text
        for text, (name, remark) in typed.items()
        if (remark and not is_harmless(name, remark)) or is_no_name(name)
    )


def _unsigned(comment: str) -> str:
    """Return a comment without the author's name, with which Excel opens it."""
    author, _, rest = comment.partition(":\n")
    return (rest or author).strip()


def _coloured(table: Table) -> frozenset[tuple[int, int]]:
    """Return the cells in red or grey, and with a legend those in any colour but the usual one.

    A colour on every row, or on every other, is decoration. A date speaks for itself.
    """
    has_legend = any(mentions(aside.text, "cells.colours") for aside in table.asides)
    shaded = table.grid.shaded
    found = set()
    for column in (column for column in table.filled if column.role not in DATES):
        cells = [(row.index, column.index) for row in table.rows if row[column]]
        colours = [shaded.get(cell, "") for cell in cells]
        is_striped = len(colours) > 2 and colours[2:] == colours[:-2]
        if is_striped and not has_legend and RED not in " ".join(colours):
            continue
        for colour, times in Counter(filter(None, colours)).items():
            warns = times < len(colours) and {RED, GREY * column.is_used} & set(colour.split())
            if warns or (has_legend and column.is_used and times <= CLEARLY_MOST * len(colours)):
                found |= {cell for cell in cells if shaded.get(cell) == colour}
    return frozenset(found)
