"""Knows an inventory's columns by what they hold: which name the items, which count them, which are tags."""

import re

from sargraph import vocabulary as v
from sargraph.sheets.reading.cells.dates import read_date
from sargraph.sheets.reading.cells.lists import Lists
from sargraph.sheets.reading.cells.shapes import is_tag, mostly, number
from sargraph.sheets.reading.columns.roster import read_as_list
from sargraph.sheets.reading.headers import is_harmless, leaning
from sargraph.sheets.reading.table import Column, Role, Table
from sargraph.sheets.words import has_only, mentions, says

_NAMING = (Role.ITEM, Role.DESCRIPTION, Role.MODEL, Role.ITEM_KIND)


def read_by_values(table: Table, lists: Lists) -> None:
    _find_items(table.columns, lists)
    _find_quantities(table.columns)
    _find_yearly_counts(table.columns)
    for column in table.columns:
        if column.role or not column.values:
            continue
        if mostly(read_date, column.values):
            if has_only(column.header, "headers.stocktake", "roles.DATE") and mentions(
                column.header, "headers.stocktake"
            ):
                column.role = Role.SENT
        elif (
            mentions(column.header, "headers.contents")
            and lists.share(v.EQUIPMENT_KIND, column.values) >= 0.5
        ):
            is_had = leaning(column.header) is not False and not mentions(column.header, "headers.wish")
            if is_had:
                read_as_list(
                    column,
                    Role.EQUIPMENT,
                    is_sure=has_only(column.header, "headers.contents"),
                    is_proposed=True,
                )
        elif _are_tags(column) and _could_head_tags(column):
            column.role = Role.SERIAL


def _are_tags(column: Column) -> bool:
    return mostly(is_tag, column.values, 0.8) and len(set(column.values)) > 0.7 * len(column.values)


def _could_head_tags(column: Column) -> bool:
    header = column.header.replace("#", " number")
    if mentions(header, "headers.numbering"):
        return not mentions(header, "headers.of_product") and not says(header, "headers.vague_count")
    return mentions(header, "roles.SERIAL") or not (is_harmless(header) or mostly(number, column.values))


def _find_yearly_counts(columns: list[Column]) -> None:
    """Of counts headed by their years, the latest is the quantity."""
    years = [
        e
        for e in columns
        if not e.role and re.fullmatch(r"20\d\d", e.header) and mostly(str.isdecimal, e.values)
    ]
    if years and not any(each.role is Role.QUANTITY for each in columns):
        max(years, key=lambda each: each.header).role = Role.QUANTITY
        for column in years:
            column.is_set_aside = not column.role


def _find_items(columns: list[Column], lists: Lists) -> None:
    def share(column: Column) -> float:
        return lists.share(v.EQUIPMENT_KIND, column.values)

    for column in columns:
        if not column.role and says(column.header, "headers.kind_of_item"):
            column.role = Role.ITEM_KIND
        elif column.role is Role.PERSON and says(column.header, "roles.NAME") and share(column) > 0.3:
            column.role = Role.ITEM  # "Name" beside "Asset" or "Item type"
    items = [each for each in columns if each.role is Role.ITEM]
    for column in items:
        has_other = any(each.role in _NAMING and each is not column for each in columns)
        is_numbered = _are_tags(column) or mostly(str.isdecimal, column.values)
        if is_numbered and share(column) < 0.3 and (has_other or any(map(share, columns))):
            column.role = Role.SERIAL
        elif len(items) > 1 and column is not items[0] and items[0].role is Role.ITEM:
            column.role = Role.DESCRIPTION
    if any(each.role is Role.ITEM for each in columns):
        return
    described = next((each for each in columns if each.role is Role.DESCRIPTION and each.values), None)
    if described and (share(described) or not any(each.role in _NAMING[2:] for each in columns)):
        described.role = Role.ITEM
    elif not any(each.role in _NAMING for each in columns):
        free = [each for each in columns if not each.role and not mentions(each.header, "headers.wish")]
        if free and share(best := max(free, key=lambda each: (share(each) > 0.3, len(set(each.values))))):
            best.role = Role.ITEM


def _find_quantities(columns: list[Column]) -> None:
    """A vague header gives quantities only after the item, and only if no other does."""
    item = next((each.index for each in columns if each.role in _NAMING), 0)
    for column in columns:
        is_counted = all(map(str.isdecimal, column.values)) and not set(column.values) <= {"0", "1"}
        says_count = mentions(column.header, "headers.count") and not mentions(column.header, "headers.wish")
        if column.role is Role.LAPSED and is_counted:
            column.role = None
        elif is_counted and (
            column.role is Role.HELD
            or (not column.role and says_count and leaning(column.header) is not False)
        ):
            column.role = Role.QUANTITY
    vague = [each for each in columns if says(each.header.replace("#", "number"), "headers.vague_count")]
    is_stated = any(each.role is Role.QUANTITY and each not in vague for each in columns)
    for column in vague:
        fits = not is_stated and column.index > item and not _is_numbering(column.values)
        column.role = Role.QUANTITY if fits else None


def _is_numbering(values: list[str]) -> bool:
    numbers = [int(each) for each in values if each.isdecimal() and len(each) < 10]
    return len(numbers) > 2 and numbers == list(range(numbers[0], numbers[0] + len(values)))
