"""Sets the rows of an inventory against each other, so that one thing counts once."""

from collections import defaultdict
from datetime import date
from itertools import combinations

from sargraph.sheets.facts.item_names import subject_of
from sargraph.sheets.facts.model import Stock
from sargraph.sheets.notes import Notes, Question, row_question
from sargraph.sheets.reading.cells.dates import read_date
from sargraph.sheets.reading.cells.marks import is_no_value
from sargraph.sheets.reading.cells.shapes import mostly, number
from sargraph.sheets.reading.table import Column, Kind, Role, Row, Table
from sargraph.sheets.words import fold, mentions

_MOST_TABLES_COMPARED = 30


def reconcile_stock(stock: list[Stock], withdrawn: list[Stock], notes: Notes) -> None:
    """Marks as out, or as doubtful, whatever another row repeats or overrules."""
    by_table: dict[Table, list[Stock]] = defaultdict(list)
    for each in stock:
        if each.row.table.kind is Kind.EQUIPMENT:
            by_table[each.row.table].append(each)
    for table, own in by_table.items():
        _doubt_sums_and_deductions(table, own)
        _latest_counts(table, own, notes)
    _each_serial_once([each for own in by_table.values() for each in own if not each.is_repeat], notes)
    for (_, first), (table, second) in combinations(list(by_table.items())[:_MOST_TABLES_COMPARED], 2):
        _doubt_second_edition(first, table, second)
    gone = {(fold(each.lot.item), "".join(_tags(each.row)[:1])): each for each in withdrawn}
    tags = {tag: each for each in withdrawn for tag in _tags(each.row)}
    for each in stock if withdrawn else ():
        other = gone.get((fold(each.lot.item), "")) or next(
            (tags[t] for t in _tags(each.row) if t in tags), None
        )
        if other:
            subject = subject_of(each.row, each.lot.item)
            asked = f"{subject} is also listed in {other.row.table.grid.title}. Does all of it count?"
            each.questions |= {row_question(subject, "also withdrawn", asked)}


def _tags(row: Row) -> list[str]:
    return [
        fold(row[each])
        for each in row.table.having(Role.SERIAL)
        if not is_no_value(row[each]) and any(map(str.isdigit, row[each]))
    ]


def _day(row: Row, column: Column | None) -> date:
    typed = read_date(row[column], column.order) if column else None
    return row.table.day(typed) if typed else date.min


def _date_column(table: Table) -> Column | None:
    dated = (
        each
        for each in table.columns
        if not each.role
        and not mentions(each.header, "headers.purchase", "headers.expiry")
        and mostly(read_date, each.values)
    )
    return table.first.get(Role.SENT) or next(dated, None)


def _doubt_sums_and_deductions(table: Table, stock: list[Stock]) -> None:
    """In a ledger, a row for an item may take from its other rows, or add them up."""
    by_item = defaultdict(list)
    for each in stock:
        if each.row.get(Role.QUANTITY):
            by_item[fold(each.lot.item)].append(each)
    unread = [each for each in table.columns if each.suspect and not mentions(each.header, "headers.remarks")]
    for *earlier, last in by_item.values():
        item = last.lot.item
        may_deduct = not _tags(last.row) and any(last.row[each] in each.suspect for each in unread)
        if may_deduct or any((number(e.row.get(Role.QUANTITY)) or 0) < 0 for e in (*earlier, last)):
            asked = f"Another row may take from the count of {item}. Do the others count in full?"
            for each in (e for e in (*earlier, last) if e.lot.quantity and not (e is last and may_deduct)):
                each.questions |= {row_question(item, "negative", asked)}
        is_sum = len(earlier) > 1 and last.lot.quantity == sum(each.lot.quantity for each in earlier)
        if is_sum and not _tags(last.row) and not _has_its_own_place(last.row):
            asked = f"The last row of {item} may be the others' sum ({last.row.where}). Does it count too?"
            last.questions |= {row_question(item, "sum", asked)}


def _has_its_own_place(row: Row) -> bool:
    cells = [row[each] for each in row.table.columns if each.role not in (Role.ITEM, Role.QUANTITY)]
    return any(cells) and not mentions(" ".join(cells), "cells.sums")


def _latest_counts(table: Table, stock: list[Stock], notes: Notes) -> None:
    """Rows for the same item, owner and place may be two counts of it, or one row entered twice."""
    column = _date_column(table)
    apart = [
        each
        for each in table.columns
        if each.role in (Role.PERSON, Role.DOG, Role.SERIAL) or mentions(each.header, "headers.place")
    ]
    rounds = [
        each
        for each in table.columns
        if not each.role and mentions(each.header, "headers.stocktake") and each is not column
    ]
    groups = defaultdict(list)
    for each in stock:
        groups[fold(each.lot.item), *(fold(each.row[c]) for c in apart)].append(each)
    for group in (each for each in groups.values() if len(each) > 1):
        latest = max(_day(each.row, column) for each in group)
        seen = set()
        for each in reversed(group):
            item, cells = each.lot.item, tuple(each.row.cells)
            is_counted = bool(each.row.get(Role.QUANTITY)) and not _tags(each.row)
            is_earlier = _day(each.row, column) < latest
            if is_earlier and column and column.role is Role.SENT and (is_counted or _tags(each.row)):
                each.is_out = each.is_repeat = True
                notes.warn(each.row.place(), f"a later count of {item} overrules this one.", "count", item)
            elif (
                is_counted
                and each.lot.quantity > 1
                and (is_earlier or cells in seen or any(each.row[c] != group[-1].row[c] for c in rounds))
            ):
                asked = (
                    f"{item} is listed more than once ({each.row.where}). Do the earlier rows count as "
                    "further stock?"
                )
                each.questions |= {row_question(item, "listed again", asked)}
            seen.add(cells)


def _each_serial_once(stock: list[Stock], notes: Notes) -> None:
    by_tag: dict[tuple[object, ...], list[Stock]] = defaultdict(list)
    for each in stock:
        row = each.row
        columns = [c for c in row.table.having(Role.SERIAL) if fold(row[c]) in _tags(row)]
        for column in columns:
            tag = fold(row[column])
            is_local = tag.isdigit() and len(tag) < 4  # it may only number the rows of its own sheet
            is_serial = mentions(column.header, "headers.serial") and not is_local
            by_tag[tag, row.table if is_local else None, None if is_serial else fold(each.lot.item)].append(
                each
            )
    for group in by_tag.values():
        if len({each.row for each in group}) < 2 or _are_told_apart(group):
            continue
        kept = min(reversed(group), key=lambda each: (not each.is_out, each.lot.quantity))
        for each in group:
            kept.questions |= each.questions
            if each.row is not kept.row and not each.is_repeat:
                each.is_out = each.is_repeat = True
                told = f"{each.lot.item} has the number of another row, and was counted once."
                notes.warn(each.row.place(), told, "serial", each.lot.item)


def _are_told_apart(group: list[Stock]) -> bool:
    """Whether things that share a tag, such as a kit's, each have a serial number of their own."""
    serials = [
        next(
            (each.row[c] for c in each.row.table.having(Role.SERIAL) if mentions(c.header, "headers.serial")),
            "",
        )
        for each in group
    ]
    return all(serials) and len(set(map(fold, serials))) == len(serials)


def _doubt_second_edition(first: list[Stock], table: Table, second: list[Stock]) -> None:
    """Two lists of much the same items may be two counts of one stock."""
    mine, theirs = (
        {fold(each.lot.item) for each in own if not _tags(each.row) and not each.row.name}
        for own in (first, second)
    )
    shared = mine & theirs
    title = table.grid.sheet or table.grid.stem
    if (
        len(shared) >= 0.75 * min(len(mine), len(theirs))
        and len(shared) > 2
        and not mentions(title, "cells.shared")
    ):
        asked = (
            f"{table.grid.title} lists much the same items as {first[0].row.table.grid.title}. Do both "
            "count, as separate stock?"
        )
        question = Question("row:inventories:both", asked)
        totals = [dict.fromkeys(shared, 0) for _ in range(2)]
        for total, own in zip(totals, (first, second), strict=True):
            for each in own:
                if fold(each.lot.item) in shared:
                    total[fold(each.lot.item)] += 0 if each.is_out else each.lot.quantity
        for index, own in enumerate((first, second)):
            for each in own:
                item = fold(each.lot.item)
                if item in shared and index == (totals[1][item] >= totals[0][item]):
                    each.questions |= {question}
