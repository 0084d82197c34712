"""Reads equipment: a row of an inventory, a list in a cell, or a tick below an item's name."""

import re
from dataclasses import replace

from sargraph import vocabulary as v
from sargraph.records.model import MAX_QUANTITY, Lot
from sargraph.sheets.facts.gates import UNSAVED_ADVICE, Gate, Passage, passage, status_question
from sargraph.sheets.facts.item_names import subject_of, without_remarks
from sargraph.sheets.facts.model import NO_QUESTIONS, Questions, Stock, checked_name
from sargraph.sheets.notes import Notes, row_question
from sargraph.sheets.reading.cells.lists import Lists
from sargraph.sheets.reading.cells.marks import is_no_value, plainly_denies, says_serviceable, yes_or_no
from sargraph.sheets.reading.cells.shapes import number
from sargraph.sheets.reading.headers import role_of
from sargraph.sheets.reading.table import STATES, UNSAVED, Column, Role, Row
from sargraph.sheets.words import says

_GEAR = v.EQUIPMENT_KIND
_TIMES = "[x\N{MULTIPLICATION SIGN}]"
_FREQUENCIES = re.compile(r",? ?(?:\(|with )(\d{1,4}) (?:sar )?(?:frequenc(?:y|ies)|channels?)\)?$", re.I)
_COUNTED = (
    (re.compile(rf"(?P<count>\d{{1,4}}) ?{_TIMES} (?P<item>\D.*)", re.I), False),
    (
        re.compile(rf"(?P<item>.+?\D)(?: {_TIMES} ?| ?\((?:{_TIMES}|qty:?) ?)(?P<count>\d{{1,4}})\)?", re.I),
        False,
    ),
    (re.compile(r"(?P<count>\d{1,3}) (?P<item>.+)"), True),
    (re.compile(r"(?P<item>.+?)(?:: ?|, | ?\()(?P<count>\d{1,3})\)?"), True),
)


def availability(row: Row, gates: list[Gate], *about: object) -> Passage:
    """What a row's status columns and its gates say of its item, dog or capability."""
    passed = passage(gates, *about)
    reason, questions = (
        f'it stands below "{row.section}"' if row.section and "subject" in about else passed.reason,
        passed.questions,
    )
    for column in row.table.having(*STATES, Role.CONDITION):
        text = row[column]
        if not text or column.of_dog != ("subject" not in about):
            continue
        if column.role is Role.LAPSED:
            reason = reason if yes_or_no(text) is False else f'{column} is "{text[:60]}"'
        elif plainly_denies(re.split(r" - |[,;:(]", text)[0].strip() or text) and not (
            column.role is Role.CONDITION and says(text, "cells.no_value")
        ):
            reason = f'{column} is "{text[:60]}"'
        elif not says_serviceable(text) and not is_no_value(text):
            questions |= {status_question(column, text)}
    return replace(passed, reason=reason, questions=questions)


def inventory_stock(row: Row, item: str, gates: list[Gate], lists: Lists, notes: Notes) -> list[Stock] | None:
    """None if the row states nothing: an item on a checklist, with neither a tick nor a quantity."""
    table, answer = row.table, row.table.first.get(Role.HELD)
    if not item or item == UNSAVED or (answer and not row[answer] and not row.get(Role.QUANTITY)):
        return None
    if answer and answer.values and not row[answer]:  # the quantity may be what is wanted
        notes.warn(row.place(answer), f"{item} does not count, since {answer} is blank.", "blank", item)
        return None
    passed = availability(row, gates, "subject", "row", *table.columns)
    name, remark_reason, remark_questions = without_remarks(row, item, lists)
    reason = passed.reason or remark_reason
    if reason and yes_or_no(row.get(Role.HELD)) is not False:
        notes.warn(row.place(), f"{name} does not count, because {reason}.", "out", name)
    quantity, questions = _quantity(row, name, notes)
    frequencies = _frequencies(row, notes)
    source = table.first.get(Role.ITEM)
    is_list = source is not None and (
        (role_of(source.header) is not Role.ITEM and role_of(source.header) is not Role.DESCRIPTION)
        or name.count(",") > 1
    )
    stated = {"quantity": quantity, "sar_frequencies": frequencies, "expires": passed.last_day}
    update = {key: value for key, value in stated.items() if value is not None}
    questions |= (
        passed.questions
        | remark_questions
        | {each.question for each in table.having(Role.ITEM) if each.question}
    )
    # With a quantity beside it the cell is one item, such as "Rope, 200 ft".
    lots = listed_lots(
        checked_name(name, row.place(source)) if quantity is not None else name,
        row,
        source,
        lists,
        commas=quantity is None and is_list,
    )
    stock = [Stock(lot.model_copy(update=update), row, questions, bool(reason)) for lot in lots]
    carried = owned_stock(row, table.having(Role.EQUIPMENT, Role.ONE_ITEM), gates, lists, notes) or []
    for each in carried:
        each.lot = each.lot.model_copy(update={"expires": passed.last_day})
        each.questions, each.is_out = each.questions | questions, bool(reason) or quantity == 0
    return stock + carried


def _quantity(row: Row, item: str, notes: Notes) -> tuple[int | None, Questions]:
    """Of "Quantity" and "On hand", one may be what is wanted: the lesser counts, and a blank is none."""
    table, questions = row.table, NO_QUESTIONS
    counts: list[int | None] = []
    for column in (each for each in table.having(Role.QUANTITY) if each.values):
        text = row[column]
        count = _count(text)
        if text and count is None:
            given = re.search(r"(?<![-\d])\d{1,4}", text)
            count = int(given[0]) if given else 1
            what = "a formula with no saved value" if text == UNSAVED else f'"{text[:60]}"'
            asked = f"The quantity of {item} is {what} ({row.where}). Does it count as {count}?"
            questions |= {row_question(subject_of(row, item), f"quantity {count}", asked)}
            notes.warn(
                row.place(column),
                UNSAVED_ADVICE
                if text == UNSAVED
                else f"{what} is not a whole number from 0 to {MAX_QUANTITY:,}.",
                "quantity",
            )
        counts.append(count)
    quantity = min(each or 0 for each in counts) if set(counts) - {None} else None
    if quantity is None and Role.QUANTITY in table.first:
        notes.explain(f"{table.grid.title}: a blank {table.first[Role.QUANTITY]} was read as 1.")
    for column in table.having(Role.OUT_OF_USE):
        if row[column]:
            whole = 1 if quantity is None else quantity
            out = _count(row[column]) if yes_or_no(row[column]) is not True or row[column].isdigit() else None
            quantity = max(0, whole - (whole if out is None else out))
    return quantity, questions


def _count(text: str) -> int | None:
    if (mark := yes_or_no(text)) is not None:
        return int(mark)
    count = number(text)
    if count is not None and count < 0:
        return 0
    return int(count) if count is not None and count == int(count) and count <= MAX_QUANTITY else None


def _frequencies(row: Row, notes: Notes) -> int | None:
    text = row.get(Role.FREQUENCIES)
    if is_no_value(text) and text.lower() != "none":  # "N/A" beside a helmet
        return None
    count = _count(text)
    if count is None:
        notes.warn(
            row.place(Role.FREQUENCIES), f'"{text[:60]}" is not a number of frequencies.', "frequencies"
        )
    return count


def listed_lots(text: str, row: Row, column: Column | None, lists: Lists, commas: bool = True) -> list[Lot]:
    """The lots in a cell such as "Helmet; 2 x Headlamp; Handheld radio x6 (3 frequencies)"."""
    lots = []
    for entry in lists.entries(_GEAR, text, commas):
        item, quantity, frequencies = checked_name(entry, row.place(column)), 1, None
        if match := _FREQUENCIES.search(item):
            item, frequencies = item[: match.start()] or item, int(match[1])
        for form, is_vague in _COUNTED:
            match = None if lists.is_spelling(_GEAR, item) else form.fullmatch(item)
            if match and (lists.is_spelling if is_vague else lists.is_meant)(_GEAR, match["item"]):
                item, quantity = match["item"].strip(), int(match["count"])
        lots.append(Lot(item=item, quantity=quantity, sar_frequencies=frequencies))
    return lots


def owned_stock(
    row: Row, columns: list[Column], gates: list[Gate], lists: Lists, notes: Notes
) -> list[Stock] | None:
    """What a row's list columns and ticks give its member, dog or team. None if all are empty."""
    columns = [each for each in columns if row[each]]
    stock = []
    for column in columns:
        text, passed = row[column], passage(gates, column)
        questions = passed.questions | ({column.question} if column.question else set())
        if column.subject is None:
            lots = listed_lots(text, row, column, lists)
        elif yes_or_no(text) is None and not re.fullmatch(r"\d\d?", text):
            notes.warn(
                row.place(column), f"this is not a mark or a number, so {column} does not count.", "mark"
            )
            continue
        else:
            lots = [] if yes_or_no(text) is False else [Lot(item=column.subject, quantity=_count(text) or 0)]
        stock += [Stock(lot, row, questions, bool(passed.reason)) for lot in lots]
    return stock if any(not each.question or each.is_answered for each in columns) or stock else None
