"""Reads equipment: a row of an inventory, a list in a cell, or a tick below an item's name."""

import re

from sargraph.records.model import Lot
from sargraph.sheets.extract.asking import remark_question
from sargraph.sheets.extract.facts import Amount, Stock, checked_name
from sargraph.sheets.extract.reading import Eligibility, RowReading
from sargraph.sheets.extract.values import amount_in, count_in
from sargraph.sheets.grammar.lists import Lists
from sargraph.sheets.grammar.marks import (
    first_clause,
    is_no_value,
    plainly_denies,
    says_no,
    starts_by_denying,
    yes_or_no,
)
from sargraph.sheets.grammar.words import says
from sargraph.sheets.mapping import STATES, UNSAVED, Column, Role, Row
from sargraph.sheets.mapping.items import item_and_remark, lots_in, subject_of
from sargraph.sheets.notes import NO_DOUBTS, Doubts, row_question

_COUNTING = (Role.ITEM, Role.QUANTITY, Role.OUT_OF_USE, Role.MEASURE)
_NAMING = (Role.MAKE, Role.MODEL, Role.ITEM_KIND, Role.DESCRIPTION)


def availability(reading: RowReading, *, of_dog: bool = False) -> Eligibility:
    """Return what a row's statuses and filters say of its item, capability or dog."""
    row, eligibility = reading.row, reading.on("dog") if of_dog else reading.on("subject", "row")
    if row.section and not of_dog:
        return Eligibility(f'it stands below "{row.section}"') | eligibility
    for column in row.table.having(*STATES, Role.CONDITION):
        text = row[column]
        if not text or (column.scope == "dog") != of_dog:
            continue
        if column.role is Role.LAPSED and not says_no(text):
            return Eligibility(f'of what stands under "{column}"') | eligibility
        is_unknown = column.role is Role.CONDITION and says(text, "cells.no_value")
        if column.role is not Role.LAPSED and starts_by_denying(text) and not is_unknown:
            return Eligibility(f'{column} is "{first_clause(text)}"') | eligibility
    return eligibility


def amounts_of(row: Row, lists: Lists) -> list[Amount]:
    """Return the measures that a row gives. "N/A" is none, and "none" is nought."""
    amounts = []
    for column in row.table.having(Role.MEASURE):
        is_given = row[column].lower() == "none" or not is_no_value(row[column])
        if is_given and (value := amount_in(column, row[column], lists)) is not None:
            amounts.append(Amount(value, row, column))
    return amounts


def inventory_stock(reading: RowReading, item: str, lists: Lists) -> list[Stock] | None:
    """Return the lots on a row, or None for an item on a checklist with neither a tick nor a quantity."""
    row, table = reading.row, reading.row.table
    ticks, source = table.first(Role.HELD), table.first(Role.ITEM)
    if not item or item == UNSAVED or (ticks and not row[ticks] and not row.get(Role.QUANTITY)):
        return None
    if ticks and ticks.values and not row[ticks]:  # the quantity may be what is wanted
        reading.notes.leave_out(row.place(ticks), item, f'"{ticks}" is blank')
        return None
    eligibility = availability(reading) | reading.on(*table.columns)
    if source and row[source] in source.suspect:
        item, remark = item_and_remark(item, lists)
        if plainly_denies(remark):
            eligibility |= Eligibility(f'it is marked "{remark}"')
        else:
            question = remark_question(row, subject_of(row, item), remark)
            eligibility |= Eligibility(doubts=reading.ask(question, source))
    if (is_out := bool(eligibility.reason)) and not says_no(row.get(Role.HELD)):
        reading.notes.leave_out(row.place(), item, eligibility.reason)
    quantity, doubts = _quantity(reading, item)
    doubts |= eligibility.doubts | (source.rests_on if source else NO_DOUBTS)
    stated: dict[str, object] = {"quantity": quantity, "expires": eligibility.last_day}
    stated |= {amount.column.subject or "": int(amount.value) for amount in amounts_of(row, lists)}
    stated = {key: value for key, value in stated.items() if value is not None}
    if quantity is None:
        is_list = source is not None and (source.splits_at_commas or item.count(",") > 1)
        lots = _lots(item, row, source, lists, commas=is_list)
    else:  # the cell is one item, such as "Rope, 200 ft"
        lots = _lots(checked_name(item, row, source), row, source, lists, commas=False)
    columns = table.having(*_COUNTING, *(() if source and item == row[source] else _NAMING))
    stock = [Stock(lot.model_copy(update=stated), row, columns, doubts, is_out) for lot in lots]
    for carried in listed_stock(reading, lists, Role.EQUIPMENT, Role.ONE_ITEM) or ():
        lot = carried.lot.model_copy(update={"expires": eligibility.last_day})
        stock.append(Stock(lot, row, carried.columns, carried.doubts | doubts, is_out or quantity == 0))
    return stock


def _quantity(reading: RowReading, item: str) -> tuple[int | None, Doubts]:
    """Return the least of a row's counts, if it has any. What is out of use comes off the largest."""
    row, table, doubts = reading.row, reading.row.table, NO_DOUBTS
    counts: list[int | None] = []
    for column in (column for column in table.having(Role.QUANTITY) if column.values):
        text, count = row[column], count_in(row[column])
        if text and count is None:
            given = re.search(r"(?<![-\d])\d{1,4}", text)
            count = int(given[0]) if given else 1
            what = "is a formula with no saved value" if text == UNSAVED else "is not a whole number"
            asked = f"The quantity of {item} {what} ({row.where}). Does it count as {count}?"
            question = row_question(subject_of(row, item), f"quantity {count}", asked)
            doubts |= reading.ask_of_words(question, column)
        counts.append(count)
    known = [count or 0 for count in counts] if set(counts) - {None} else []
    if not known and table.first(Role.QUANTITY):
        reading.notes.explain(f"{table.grid.title}: a blank {table.first(Role.QUANTITY)} was read as 1.")
    taken = [row[column] for column in table.having(Role.OUT_OF_USE) if row[column]]
    if not taken:
        return min(known, default=None), doubts
    whole = max(known, default=1)
    out = (count_in(text) if text.isdigit() or not yes_or_no(text) else None for text in taken)
    return max(0, min(*known, whole, whole - sum(whole if count is None else count for count in out))), doubts


def _lots(text: str, row: Row, column: Column | None, lists: Lists, *, commas: bool = True) -> list[Lot]:
    return [
        Lot(item=checked_name(item, row, column), quantity=quantity, sar_frequencies=frequencies)
        for item, quantity, frequencies in lots_in(text, lists, commas=commas)
    ]


def listed_stock(reading: RowReading, lists: Lists, *roles: Role) -> list[Stock] | None:
    """Return what a row's lists and ticks give its member, dog or team, or None if they say nothing sure."""
    row, stock, is_stated = reading.row, [], False
    for column in (column for column in row.table.having(*roles) if row[column]):
        if column.subject is None:
            lots = _lots(row[column], row, column, lists)
        else:
            lots = [Lot(item=column.subject, quantity=count)] if (count := count_in(row[column])) else []
        doubts, is_out = reading.on(column).doubts | column.rests_on, bool(reading.on(column).reason)
        stock += [Stock(lot, row, [column], doubts, is_out) for lot in lots]
        is_stated |= not column.is_doubtful
    return stock if is_stated or stock else None
