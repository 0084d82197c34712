"""Which columns of an inventory hold its quantities, where a header alone leaves doubt."""

from collections.abc import Sequence
from dataclasses import replace

from sargraph.records.sheets.headers import Role
from sargraph.records.sheets.table import Column
from sargraph.records.sheets.words import fold, phrases

# These may also head row numbers, asset numbers or money.
_VAGUE = phrases("number, amount, units, total")


def with_quantities(columns: list[Column], values: Sequence[Sequence[str]]) -> list[Column]:
    """A vague header gives quantities only after the item, and only if no other does."""
    item = next((each.index for each in columns if each.role is Role.ITEM), 0)
    columns = [
        replace(each, role=Role.QUANTITY) if each.role is Role.HELD and _counts(values[each.index]) else each
        for each in columns
    ]
    vague = [each for each in columns if each.header and fold(each.header) in _VAGUE]
    is_stated = any(each.role is Role.QUANTITY and each not in vague for each in columns)

    def settled(column: Column) -> Column:
        fits = not is_stated and column.index > item and not _is_numbering(values[column.index])
        return replace(column, role=Role.QUANTITY if fits else None)

    return [settled(each) if each in vague else each for each in columns]


def _counts(values: Sequence[str]) -> bool:
    """Numbers under "Have", as opposed to ones and noughts that are ticks."""
    return all(map(str.isdecimal, values)) and not set(values) <= {"0", "1"}


def _is_numbering(values: Sequence[str]) -> bool:
    numbers = [int(each) for each in values if each.isdecimal() and len(each) < 10]
    return len(numbers) > 2 and numbers == list(range(numbers[0], numbers[0] + len(values)))
