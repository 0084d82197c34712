"""Reads equipment: a row of an inventory, a list in a cell, or a tick below an item's name."""

import re

from sargraph import vocabulary as v
from sargraph.records.model import Lot
from sargraph.records.sheets.cells import checked_name, is_available, whole_number
from sargraph.records.sheets.headers import Role
from sargraph.records.sheets.lists import Lists
from sargraph.records.sheets.table import Column, Notes, Row
from sargraph.records.sheets.words import yes_or_no

_TIMES = "[x\N{MULTIPLICATION SIGN}]"
_FREQUENCIES = re.compile(r",? ?(?:\(|with )(\d+) (?:sar )?(?:frequenc(?:y|ies)|channels?)\)?$", re.I)
_COUNTED = (
    re.compile(rf"(?P<count>\d+) ?{_TIMES}? (?P<item>.+)", re.I),
    re.compile(rf"(?P<item>.+?)(?: {_TIMES} ?|: ?|, | ?\((?:{_TIMES}|qty:?)? ?)(?P<count>\d+)\)?", re.I),
)


def inventory_lots(row: Row, lists: Lists, notes: Notes) -> list[Lot] | None:
    """None if the row states nothing: an item on a checklist, with neither a tick nor a quantity."""
    table, item, text = row.table, row.get(Role.ITEM), row.get(Role.QUANTITY)
    answer = table.first.get(Role.HELD)
    if not item or (answer and not row[answer] and not text):
        return None
    if answer and answer in table.answered and not row[answer]:  # the quantity may be what is wanted
        notes.warn(row.place(answer), f"{item} does not count, since {answer} is blank.")
        return None
    if not is_available(row, item, notes):
        return []
    quantity = _quantity(row)
    if quantity is None and Role.QUANTITY in table.first:
        notes.explain(f"{table.grid.title}: a blank {table.first[Role.QUANTITY]} was read as 1.")
    given = row.get(Role.FREQUENCIES)
    stated = {
        "quantity": quantity,
        "sar_frequencies": whole_number(given, row.place(Role.FREQUENCIES)),
    }
    if yes_or_no(given) is False and not given[0].isdigit() and given.lower() not in ("no", "none"):
        del stated["sar_frequencies"]  # "N/A" beside a helmet
    update = {key: value for key, value in stated.items() if value is not None}
    # With a quantity beside it the cell is one item, such as "Rope, 200 ft".
    lots = listed_lots(row, table.first[Role.ITEM], lists, commas=quantity is None)
    return [lot.model_copy(update=update) for lot in lots]


def _quantity(row: Row) -> int | None:
    """Of "Quantity" and "On hand", one may be what is wanted: the lesser counts, and a blank is none."""
    columns = [each for each in row.table.having(Role.QUANTITY) if each in row.table.answered]
    counts = [1 if yes_or_no(row[each]) else whole_number(row[each], row.place(each)) for each in columns]
    return min(each or 0 for each in counts) if set(counts) - {None} else None


def listed_lots(row: Row, column: Column, lists: Lists, commas: bool = True) -> list[Lot]:
    """The lots in a cell such as "Helmet; 2 x Headlamp; Handheld radio x6 (3 frequencies)"."""
    lots, place = [], row.place(column)
    for entry in lists.entries(v.EQUIPMENT_KIND, row[column], commas):
        item, quantity, frequencies = entry, None, None
        if match := _FREQUENCIES.search(checked_name(item, place)):
            item, frequencies = item[: match.start()] or item, whole_number(match[1], place)
        for form in _COUNTED:
            match = None if lists.is_known(v.EQUIPMENT_KIND, item) else form.fullmatch(item)
            if match and lists.is_known(v.EQUIPMENT_KIND, match["item"]):
                item, quantity = match["item"], whole_number(match["count"], place)
        lots.append(Lot(item=item, quantity=1 if quantity is None else quantity, sar_frequencies=frequencies))
    return lots


def owned_lots(row: Row, role: Role, lists: Lists, notes: Notes, *, ticks: bool = True) -> list[Lot] | None:
    """What a row's list columns and ticks give its member, dog or team. None if all are empty."""
    columns = [each for each in row.table.having(role, *[Role.ONE_ITEM] * ticks) if row[each]]
    lots = []
    for column in columns:
        text = row[column]
        if column.subject is None:
            lots += listed_lots(row, column, lists)
        elif yes_or_no(text) is None and not re.fullmatch(r"\d\d?", text):
            notes.warn(row.place(column), f"this is not a mark or a number, so {column} does not count.")
        elif yes_or_no(text) is not False:
            lots.append(Lot(item=column.subject, quantity=int(text) if text.isdecimal() else 1))
    return lots if columns else None
