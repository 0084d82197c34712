"""Finds the words in a table that no grammar reads. A result is provisional until the unit has seen them."""

import re
from collections.abc import Callable
from functools import partial

from sargraph import vocabulary as v
from sargraph.sheets.extract import values
from sargraph.sheets.grammar import marks
from sargraph.sheets.grammar.lists import Lists
from sargraph.sheets.grammar.marks import is_mark, is_no_value, plainly_denies, says_no, says_serviceable
from sargraph.sheets.grammar.person_names import (
    has_further_words,
    is_whole_name,
    looks_like_a_name,
    name_and_remark,
)
from sargraph.sheets.grammar.shapes import shape_of
from sargraph.sheets.grammar.statements import read_statement
from sargraph.sheets.grammar.words import mentions, says
from sargraph.sheets.mapping import DATES, LISTS, NAMES, STATUSES, UNREAD, Column, Kind, Role, Row
from sargraph.sheets.mapping.items import item_name, lots_in

_Test = Callable[[Column, Lists, str], object]

_LISTS_OF = {
    **dict.fromkeys((*LISTS, Role.COURSE_CODE, Role.LAPSED_LIST, Role.PROVIDED), v.QUALIFICATION),
    **dict.fromkeys((Role.EQUIPMENT, Role.STOCK), v.EQUIPMENT_KIND),
    Role.DISCIPLINES: v.DISCIPLINE,
    Role.CAPABILITIES: v.CAPABILITY,
}
_OF_PRODUCTS = (Role.MAKE, Role.MODEL, Role.ITEM_KIND, Role.DESCRIPTION)
_ADDRESS = re.compile(r"\d+\w?(?: (?:[A-Z\d#][\w.,-]*|de|del|la)){2,9}")
_LONGEST_RANK = 3  # words
_PHONE_NUMBER = re.compile(r"\+?[\d(][\d ().-]{5,}")


def unread_words(column: Column, lists: Lists) -> dict[str, tuple[str, ...]]:
    """Return each text of a column that is not parsed whole, with the parts of it that are not."""
    texts = {row[column] for row in column.table.rows} - {""}
    role: str = column.role
    if column.is_doubtful and not column.is_used:  # its words are asked about with it, as it is proposed
        if (role := column.decisions[0].reading) not in UNREAD:
            return {}
        texts -= {row[column] for row in column.table.rows if row.index in column.flagged}
    if role == Role.EXCLUDE_FLAGGED:
        texts -= column.suspect  # these rule their rows out
    if not column.is_used:
        return _of_ignored(column, texts)
    if column.role in _LISTS_OF:
        return {text: names for text in texts if (names := _unknown_names(column, lists, text))}
    if column.role in _OF_PRODUCTS:
        unread = (row for row in column.table.rows if row[column] and not _is_of_its_item(row, column, lists))
        texts = {row[column] for row in unread} | (texts & column.suspect)
    is_parsed = partial(_IS_PARSED[column.role], column, lists)
    return {text: (text,) for text in texts if not is_parsed(text)}


def _of_ignored(column: Column, texts: set[str]) -> dict[str, tuple[str, ...]]:
    """Return an ignored column's words. Its numbers and dates are waived, unless they stand among words."""
    if column.role is Role.OTHER_PEOPLE:
        texts = {text for text in texts if not _is_a_contact(text)}
    if column.is_private:
        texts = {text for text in texts if not _ADDRESS.fullmatch(text)}
    are_marks = all(is_mark(text) for text in texts if shape_of(text))  # so 0 and 1 are no numbers
    shapes = {
        text: None if are_marks else shape_of(text) for text in texts if are_marks or not marks.is_dash(text)
    }
    has_words = any(shape is None and not is_no_value(text) for text, shape in shapes.items())
    return {
        text: (text if shape is None or column.holds_remarks else f"any {shape}",)
        for text, shape in shapes.items()
        if shape is None or (has_words and shape in ("date", "number"))
    }


def _is_a_contact(text: str) -> bool:
    """Return whether a text is a name, perhaps with a phone number and a relation such as "(wife)"."""
    name, remark = name_and_remark(_PHONE_NUMBER.sub("", text).strip(" ,-"))
    return looks_like_a_name(name) and (not remark or says(remark, "people.relations"))


def _unknown_names(column: Column, lists: Lists, text: str) -> tuple[str, ...]:
    """Return the entries of a list that are no known names, and so may be remarks on the rest of the row."""
    table, kind = column.table, _LISTS_OF[column.role]
    if kind == v.QUALIFICATION:
        names = [name for name, _ in values.qualifications_in(column, text, lists)]
    elif kind == v.EQUIPMENT_KIND:
        names = [item for item, _, _ in lots_in(text, lists)]
    else:
        names = [name for name, _ in lists.remarked(kind, text)]
    giving = [
        other for other in table.used if other.subject or other.role in (*_LISTS_OF, Role.DOG, Role.ITEM)
    ]
    if len(names) == len(giving) == 1 and not table.enrols:
        return ()  # the row gives nothing else
    unknown = (name for name in names if not lists.is_known(kind, name))
    return tuple(name for name in unknown if not (column.role is Role.POSITIONS and _is_a_rank(name, lists)))


def _is_a_rank(name: str, lists: Lists) -> bool:
    """Return whether a name could be a rank. What it means is then a question of its own."""
    read = lists.read(v.QUALIFICATION, name)
    return not read.is_lowered and len(name.split()) <= _LONGEST_RANK


def _is_of_its_item(row: Row, column: Column, lists: Lists) -> bool:
    """Return whether a make, model or kind is accounted for, word by word, as a part of its item's name."""
    item = item_name(row, lists)
    return lists.is_known(v.EQUIPMENT_KIND, item if row[column] in item else f"{row[column]} {item}")


def _is_a_name(column: Column, lists: Lists, text: str) -> bool:
    table, (name, remark) = column.table, name_and_remark(text)
    if table.kind is Kind.PEOPLE:  # `members` asks about a remark, and about what is no name at all
        return not (table.enrols and is_whole_name(name) and _may_say_more(column, name))
    if table.kind is Kind.DOGS:
        return not remark and is_whole_name(name) and not (table.enrols and _may_say_more(column, name))
    return not remark


def _may_say_more(column: Column, name: str) -> bool:
    """Return whether a name may have a remark run into it. In the template, a long name is only a name."""
    most = 2 if column.role is Role.PERSON and not column.table.first(Role.LAST_NAME) else 1
    return mentions(name, "cells.gone") or (not column.table.is_template and has_further_words(name, most))


def _are_dogs(column: Column, lists: Lists, text: str) -> bool:
    names = (name_and_remark(name)[0].removeprefix("K9 ") for name in values.dogs_in(text))
    return is_no_value(text) or all(is_whole_name(name) and not _may_say_more(column, name) for name in names)


def _is_an_id(column: Column, lists: Lists, text: str) -> bool:
    is_the_name = column.role is Role.MEMBER_ID and not column.table.having(*NAMES)
    return is_the_name or bool(shape_of(text)) or is_no_value(text)


def _is_a_status(column: Column, lists: Lists, text: str) -> bool:
    if column.table.kind is not Kind.PEOPLE or column.scope == "dog":
        return says_serviceable(text) or is_no_value(text) or marks.starts_by_denying(text)
    stated = read_statement(text, column.order)
    return stated is not None and not (column.role is Role.MEMBER_STATUS and (stated.dated or stated.issued))


def _is_a_statement(column: Column, lists: Lists, text: str) -> bool:
    if column.role is Role.ONE_QUALIFICATION:
        return bool(read_statement(text, column.order) or values.graded(column, text, lists))
    return values.statement_in(column, text) is not None or says_no(text)


def _is_yes_or_no(column: Column, lists: Lists, text: str) -> bool:
    is_dated = column.role is Role.REQUIRE_YES and shape_of(text) == "date"
    return is_dated or is_no_value(text) or says_serviceable(text) or plainly_denies(text)


def _is_a_product(column: Column, lists: Lists, text: str) -> bool:
    return is_no_value(text) or bool(shape_of(text)) or lists.is_known(v.EQUIPMENT_KIND, text)


# For each role that is no list, the test that a cell is parsed whole.
_IS_PARSED: dict[Role, _Test] = {
    **dict.fromkeys((*NAMES, Role.ATTENDEES), _is_a_name),
    **dict.fromkeys((Role.MEMBER_ID, Role.ID, Role.SERIAL), _is_an_id),
    **dict.fromkeys(STATUSES, _is_a_status),
    **dict.fromkeys((*DATES, Role.TERM, Role.COUNTDOWN, Role.MUST_BE_CURRENT), _is_a_statement),
    **dict.fromkeys((Role.ONE_QUALIFICATION, Role.ONE_DISCIPLINE), _is_a_statement),
    **dict.fromkeys((Role.SCENT, Role.ONE_CAPABILITY, Role.REQUIRE_YES), _is_yes_or_no),
    **dict.fromkeys(_OF_PRODUCTS, _is_a_product),
    **dict.fromkeys((Role.OUT_OF_USE, Role.ONE_ITEM), lambda _, __, text: values.count_in(text) is not None),
    Role.DOG: _are_dogs,
    Role.LAPSED: lambda column, _, text: read_statement(text, column.order),
    Role.TYPE: lambda _, __, text: marks.type_number(text) or says_no(text),
    Role.LEADER: lambda _, __, text: is_mark(text) or says(text, "cells.leader") or looks_like_a_name(text),
    Role.MEASURE: lambda column, lists, text: (
        is_no_value(text) or values.amount_in(column, text, lists) is not None
    ),
    Role.SENT: lambda _, __, text: shape_of(text) == "date",
    Role.ORGANIZATION: lambda column, _, __: column.table.kind is Kind.TEAM or len(set(column.values)) == 1,
    # Other words in these make the row count for nothing or for another team, or are asked about where read.
    **dict.fromkeys((Role.ITEM, Role.QUANTITY, Role.LAST_DAY, Role.EXCLUDE_IF_SET), lambda *_: True),
    **dict.fromkeys((Role.TEAM, Role.TEAM_ID, Role.CLAIMS), lambda *_: True),
}
