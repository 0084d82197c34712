"""Sets the rows of inventories against each other, so that one thing counts once."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from datetime import date

from sargraph import vocabulary as v
from sargraph.sheets.extract.facts import Stock
from sargraph.sheets.grammar.lists import Lists
from sargraph.sheets.grammar.marks import is_no_value
from sargraph.sheets.grammar.shapes import number
from sargraph.sheets.grammar.words import fold, mentions
from sargraph.sheets.mapping import Column, Kind, Role, Row, Table, Use
from sargraph.sheets.mapping.items import subject_of
from sargraph.sheets.notes import Notes, row_question


def reconcile_stock(stock: list[Stock], withdrawn: list[Stock], lists: Lists, notes: Notes) -> None:
    """Mark as out, or as doubtful, whatever another row repeats or overrules."""
    by_table: dict[Table, list[Stock]] = defaultdict(list)
    for entry in stock:
        if entry.row.table.kind is Kind.EQUIPMENT:
            by_table[entry.row.table].append(entry)
    for table, own in by_table.items():
        _doubt_sums_and_deductions(table, own, notes)
        _keep_latest_counts(table, own, notes)
    listed = (entry for own in by_table.values() for entry in own)
    _count_each_serial_once([entry for entry in listed if not entry.is_repeat], notes)
    summary = [entry for table, own in by_table.items() if table.use is not Use.SAME_STOCK for entry in own]
    for table, own in by_table.items():
        if table.use is Use.SAME_STOCK and summary:
            _count_detail_once(own, summary, lists, notes)
    gone = {(fold(entry.lot.item), "".join(_tags(entry.row)[:1])): entry for entry in withdrawn}
    tagged = {tag: entry for entry in withdrawn for tag in _tags(entry.row)}
    for entry in stock if withdrawn else ():
        same_tag = (tagged[tag] for tag in _tags(entry.row) if tag in tagged)
        if other := gone.get((fold(entry.lot.item), "")) or next(same_tag, None):
            subject = subject_of(entry.row, entry.lot.item)
            asked = f"{subject} is also listed in {other.row.table.grid.title}. Does all of it still count?"
            entry.doubts |= notes.doubt(row_question(subject, "also withdrawn", asked), other.row.cell())


def _tags(row: Row) -> list[str]:
    texts = (row[column] for column in row.table.having(Role.SERIAL))
    return [fold(text) for text in texts if not is_no_value(text) and any(map(str.isdigit, text))]


def _columns_of(table: Table, what: str) -> list[Column]:
    return [column for column in table.columns if column.tells_apart == what]


def _by_item(stock: list[Stock]) -> list[list[Stock]]:
    groups = defaultdict(list)
    for entry in stock:
        groups[fold(entry.lot.item)].append(entry)
    return list(groups.values())


def _doubt_sums_and_deductions(table: Table, stock: list[Stock], notes: Notes) -> None:
    """Doubt the rows of an item that its last row may take from, or the last if it may be their sum."""
    unread = [column for column in table.columns if not column.is_used and not column.holds_remarks]
    others = [column for column in table.columns if column.role not in (Role.ITEM, Role.QUANTITY)]
    for group in _by_item([entry for entry in stock if entry.row.get(Role.QUANTITY)]):
        *earlier, last = group
        item, cell = last.lot.item, last.row.cell(table.first(Role.QUANTITY))
        may_deduct = not _tags(last.row) and any(last.row[column] in column.suspect for column in unread)
        has_negative = any((number(entry.row.get(Role.QUANTITY)) or 0) < 0 for entry in group)
        for entry in earlier if may_deduct else group if has_negative else ():
            if entry.lot.quantity:
                asked = f"One row may take away from the count of {item}. Do the others count in full?"
                entry.doubts |= notes.doubt(row_question(item, "negative", asked), cell)
        is_sum = len(earlier) > 1 and last.lot.quantity == sum(entry.lot.quantity for entry in earlier)
        words = " ".join(last.row[column] for column in others)
        if is_sum and not _tags(last.row) and (not words.strip() or mentions(words, "cells.sums")):
            asked = f"The last row of {item} may be the sum of the others ({last.row.where})."
            last.doubts |= notes.doubt(row_question(item, "sum", f"{asked} Does it count too?"), cell)


def _keep_latest_counts(table: Table, stock: list[Stock], notes: Notes) -> None:
    """Keep the latest count of an item with one owner and place, and doubt a row that is entered twice."""
    dated = table.first(Role.SENT) or next(iter(_columns_of(table, "day")), None)
    distinguishing = [*table.having(Role.PERSON, Role.DOG, Role.SERIAL), *_columns_of(table, "place")]
    rounds = _columns_of(table, "count")
    groups = defaultdict(list)
    for entry in stock:
        groups[fold(entry.lot.item), *(fold(entry.row[column]) for column in distinguishing)].append(entry)
    for group in (group for group in groups.values() if len(group) > 1):
        days = {entry: (dated and entry.row.day(dated)) or date.min for entry in group}
        latest, seen = max(days.values()), set()
        for entry in reversed(group):
            row, item, is_earlier = entry.row, entry.lot.item, days[entry] < latest
            is_counted = bool(row.get(Role.QUANTITY)) and not _tags(row)
            is_recount = any(row[column] != group[-1].row[column] for column in rounds)
            is_again = is_earlier or is_recount or tuple(row.cells) in seen
            if is_earlier and table.first(Role.SENT) and (is_counted or _tags(row)):
                entry.is_out = entry.is_repeat = True
                told = f"a later count of {item} overrules this one."
                notes.warn(row.place(), told, "count", item, "left out")
            elif is_counted and entry.lot.quantity > 1 and is_again:
                asked = f"{item} is listed again ({row.where}). Do the earlier rows count as further stock?"
                entry.doubts |= notes.doubt(row_question(item, "listed again", asked), row.cell())
            seen.add(tuple(row.cells))


def _with_one_tag(stock: list[Stock]) -> Iterator[list[Stock]]:
    """Yield each group of lots that a tag shows to be one thing."""
    by_tag: dict[tuple[object, ...], list[Stock]] = defaultdict(list)
    for entry in stock:
        row = entry.row
        for column in (column for column in row.table.having(Role.SERIAL) if fold(row[column]) in _tags(row)):
            tag = fold(row[column])
            is_local = tag.isdigit() and len(tag) < 4  # it may only number the rows of its own sheet
            is_serial = column.tells_apart == "serial" and not is_local
            item = None if is_serial else fold(entry.lot.item)
            by_tag[tag, row.table if is_local else None, item].append(entry)
    for group in by_tag.values():
        # Things that share a tag, such as a kit's, may each have a serial number of their own.
        serials = [
            fold("".join(entry.row[column] for column in _columns_of(entry.row.table, "serial")[:1]))
            for entry in group
        ]
        if len({entry.row for entry in group}) > 1 and not (all(serials) and len(set(serials)) == len(group)):
            yield group


def _count_each_serial_once(stock: list[Stock], notes: Notes) -> None:
    counted_as: dict[Stock, Stock] = {}  # a row may have several tags, and so be in several groups
    for tagged in _with_one_tag(stock):
        group = [_counted_row(entry, counted_as) for entry in tagged]
        kept = min(reversed(group), key=lambda entry: (not entry.is_out, entry.lot.quantity))
        for entry in group:
            kept.doubts |= entry.doubts
            if entry.row is not kept.row and not entry.is_repeat:
                entry.is_out = entry.is_repeat = True
                counted_as[entry] = kept
                told = f"{entry.lot.item} has the number of another row, and was counted once."
                notes.warn(entry.row.place(), told, "serial", entry.lot.item, "left out")


def _counted_row(entry: Stock, counted_as: dict[Stock, Stock]) -> Stock:
    while entry in counted_as:
        entry = counted_as[entry]
    return entry


def _count_detail_once(detail: list[Stock], summary: list[Stock], lists: Lists, notes: Notes) -> None:
    """Count each item once, by the summary or the detail, whichever gives fewer of it."""
    same: dict[frozenset[Stock], list[Stock]] = defaultdict(list)
    for group in _by_item(detail):
        alike = frozenset(
            entry for entry in summary if lists.are_alike(v.EQUIPMENT_KIND, entry.lot.item, group[0].lot.item)
        )
        joined = [key for key in same if key & alike]
        group += [entry for key in joined for entry in same.pop(key)]
        same[alike.union(*joined)] += group
    could_hide_it = any(not lists.is_known(v.EQUIPMENT_KIND, entry.lot.item) for entry in summary)
    for entry in same.pop(frozenset(), []):
        item = entry.lot.item
        asked = f"{item} ({entry.row.where}) is not on the main list by that name. Does it count as well?"
        is_suspect = could_hide_it or not lists.is_known(v.EQUIPMENT_KIND, item)
        question = row_question(item, "only in detail", asked)
        entry.doubts |= notes.ask(question, entry.row.cell(), is_suspect=is_suspect)
    for pair in same.items():
        for entry in max(pair, key=_usable):
            entry.is_out = entry.is_repeat = True


def _usable(stock: Iterable[Stock]) -> int:
    return sum(entry.lot.quantity for entry in stock if not entry.is_out)
