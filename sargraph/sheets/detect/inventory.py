"""The rules on an inventory's columns: which name the items, which count them, and which are tags."""

import re
from collections import defaultdict
from itertools import pairwise

from sargraph import vocabulary as v
from sargraph.sheets.detect.headers import (
    Meaning,
    Vague,
    headed,
    is_harmless,
    is_wholly_harmless,
    numbered,
    polarity,
    role_of,
    says_not_had,
)
from sargraph.sheets.detect.proposals import Context, Proposal, mostly
from sargraph.sheets.detect.thresholds import CLEARLY_MOST, COUNT_DIGITS, MOST, NEARLY_ALL, SOME
from sargraph.sheets.detect.words import has_only, mentions, says
from sargraph.sheets.grammar.dates import read_date
from sargraph.sheets.grammar.marks import is_mark, plainly_denies, says_serviceable
from sargraph.sheets.grammar.shapes import is_tag, number
from sargraph.sheets.mapping import Column, Role

_OF_ITEMS = (Role.ITEM, Role.EQUIPMENT, Role.STOCK)
_OF_PRODUCTS = (Role.MODEL, Role.TYPE)


def numbered_items(column: Column, context: Context) -> Proposal | None:
    """Propose an "Item" of "1, 2, 3" or "R-01, R-02" as tags, where another column names the items."""
    if role_of(column.header) not in (*_OF_ITEMS, Vague.NAME):
        return None
    is_numbered = _are_tags(column) or mostly(str.isdecimal, column.values)
    if not is_numbered or context.share(v.EQUIPMENT_KIND, column) >= SOME:
        return None
    others = (other for other in column.table.columns if other is not column)
    is_named = any(_says_what(other) or context.share(v.EQUIPMENT_KIND, other) for other in others)
    return Proposal(Role.SERIAL) if is_named else None


def _says_what(column: Column) -> bool:
    return role_of(column.header) in (*_OF_ITEMS, Role.DESCRIPTION, *_OF_PRODUCTS) or _is_a_kind(column)


def _is_a_kind(column: Column) -> bool:
    return says(column.header, "headers.kind_of_item")


def items(column: Column, context: Context) -> Proposal | None:
    free = [other for other in column.table.columns if context.is_free(other)]
    is_best = not column.table.first(Role.ITEM) and column is _naming(free, context)
    return Proposal(Role.ITEM) if is_best else None


def _naming(columns: list[Column], context: Context) -> Column | None:
    """Return the column that names the items, unless their makes, models and kinds do that together."""
    shares = {column: context.share(v.EQUIPMENT_KIND, column) for column in columns}
    by_meaning: dict[Meaning | None, list[Column]] = defaultdict(list)
    for column in columns:
        by_meaning[Role.TYPE if _is_a_kind(column) else role_of(column.header)].append(column)
    products = [column for meaning in _OF_PRODUCTS for column in by_meaning[meaning]]
    named = [column for column in by_meaning[Vague.NAME] if shares[column] > SOME]
    named += [column for meaning in (*_OF_ITEMS, Vague.NAME) for column in by_meaning[meaning]]
    described = (column for column in by_meaning[Role.DESCRIPTION] if column.values)
    named += [column for column in described if shares[column] or not products]
    if named:
        return named[0]
    unknown = (
        other for other in by_meaning[None] if not mentions(other.header, "headers.wish", "headers.place")
    )
    best = max(unknown, key=lambda column: (shares[column] > SOME, len(set(column.values))), default=None)
    return best if best and shares[best] > max((shares[column] for column in products), default=0) else None


def kinds_of_item(column: Column, context: Context) -> Proposal | None:
    return Proposal(Role.ITEM_KIND) if _is_a_kind(column) and column.values else None


def counts_by_header(column: Column, context: Context) -> Proposal | None:
    """Propose quantities by a header. A vague "Number" has them only if no other does, and not in order."""
    header, meaning = column.header, role_of(column.header)
    if _is_vague(column):
        is_stated = not all(map(_is_vague, headed(column.table, Role.QUANTITY)))
        return Proposal(Role.IGNORED if is_stated or _is_numbering(column) else Role.QUANTITY)
    if not all(map(str.isdecimal, column.values)) or set(column.values) <= {"0", "1"}:
        return None
    if meaning is Role.LAPSED:
        return Proposal(Role.IGNORED)
    says_count = not meaning and mentions(header, "headers.count") and not says_not_had(header)
    is_counted = meaning is Role.HELD or says_count
    return Proposal(Role.QUANTITY) if is_counted else None


def _is_vague(column: Column) -> bool:
    return says(column.header.replace("#", "number"), "headers.vague_count")


def _is_numbering(column: Column) -> bool:
    """Return whether numbers rise from row to row as a list's do, or are all large and all different."""
    numbers = [int(cell) for cell in column.values if cell.isdecimal() and len(cell) < 10]
    steps = {later - earlier for earlier, later in pairwise(numbers)}
    rises = len(numbers) > 2 and (steps == {1} or (len(numbers) > 4 and 1 in steps and min(steps) > 0))
    return rises or (bool(numbers) and min(numbers) > 99 and len(set(numbers)) == len(column.values))


def latest_yearly_count(column: Column, context: Context) -> Proposal | None:
    counts = (other for other in column.table.columns if re.fullmatch(r"20\d\d", other.header))
    years = [other for other in counts if mostly(str.isdecimal, other.values)]
    if column not in years or any(other not in years for other in column.table.having(Role.QUANTITY)):
        return None
    is_latest = column is max(years, key=lambda other: other.header)
    return Proposal(Role.QUANTITY) if is_latest else Proposal(Role.IGNORED, is_harmless=True)


def counts_beside_items(column: Column, context: Context) -> Proposal | None:
    """With no other quantity, propose the column of counts that come to the most."""
    table = column.table
    if table.first(Role.QUANTITY) or not _could_count(column, context):
        return None
    counting = (other for other in table.columns if _could_count(other, context))
    largest = max(counting, key=lambda other: sum(number(cell) or 0 for cell in other.values))
    return Proposal(Role.QUANTITY) if column is largest else None


def _could_count(column: Column, context: Context) -> bool:
    header = column.header
    are_counts = mostly(lambda cell: cell.isdecimal() and len(cell) <= COUNT_DIGITS, column.values)
    if not (are_counts and context.is_free(column)):
        return False
    is_of_something_else = (
        is_wholly_harmless(header)
        or mentions(header, "headers.wish", "headers.term", "headers.hours", "roles.SERIAL")
        or context.lists.is_meant(v.EQUIPMENT_KIND, header)
    )
    return not (is_of_something_else or _is_numbering(column) or polarity(header) is False)


def conditions(column: Column, context: Context) -> Proposal | None:
    texts = list(set(column.values))
    is_worded = not all(map(is_mark, texts)) and polarity(column.header) is not False
    if not is_worded or mentions(column.header, "headers.place", "headers.remarks", "headers.purchase"):
        return None
    are_states = all(says_serviceable(text) or plainly_denies(text) for text in texts)
    return Proposal(Role.CONDITION) if are_states and any(map(says_serviceable, texts)) else None


def days_of_counting(column: Column, context: Context) -> Proposal | None:
    header = column.header
    is_headed = mentions(header, "headers.stocktake") and has_only(header, "headers.stocktake", "roles.DATE")
    return Proposal(Role.SENT) if is_headed and mostly(read_date, column.values) else None


def contents(column: Column, context: Context) -> Proposal | None:
    header = column.header
    is_headed = mentions(header, "headers.contents") and not says_not_had(header)
    if not is_headed or context.share(v.EQUIPMENT_KIND, column) < MOST:
        return None
    return Proposal(Role.EQUIPMENT, is_doubtful=not has_only(header, "headers.contents"))


def tags(column: Column, context: Context) -> Proposal | None:
    header = numbered(column.header)
    if not _are_tags(column) or mostly(read_date, column.values):
        return None
    if mentions(header, "headers.numbering"):
        is_headed = not mentions(header, "headers.of_product")
    else:
        may_be_other = is_harmless(header) or mostly(str.isdecimal, column.values)
        is_headed = mentions(header, "roles.SERIAL") or not may_be_other
    return Proposal(Role.SERIAL) if is_headed else None


def _are_tags(column: Column) -> bool:
    cells = column.values
    return mostly(is_tag, cells, NEARLY_ALL) and len(set(cells)) > CLEARLY_MOST * len(cells)
