"""Works out which columns give the dates and status of which qualifications."""

from dataclasses import dataclass, field

from sargraph.catalogue.names import NameIndex
from sargraph.records.sheets.headers import ASPECTS, LISTS, Role
from sargraph.records.sheets.table import Column, Table
from sargraph.records.sheets.words import fold


@dataclass
class Slot:
    """A column that lists qualifications or marks one, and the columns that say more about them."""

    source: Column | None  # None if, say, "EMT expiry" stands with no "EMT"
    subject: str | None
    aspects: list[Column] = field(default_factory=list)


def find_slots(table: Table, names: NameIndex) -> list[Slot]:
    slots = [Slot(each, each.subject) for each in table.having(*LISTS, Role.ONE_QUALIFICATION)]
    sourced = list(slots)
    aspects = table.having(*ASPECTS, Role.TYPE)
    general = [column.role for column in aspects if not column.subject]
    for column in aspects:
        if column.subject:
            key = names.key(column.subject)
            owners = [slot for slot in slots if slot.subject and names.key(slot.subject) == key]
            if not owners:
                owners = [Slot(None, column.subject)]
                slots += owners
            for slot in owners:
                slot.aspects.append(column)
    for column in aspects:
        if not column.subject:
            named = [slot for slot in sourced if column.owner and _is_headed(slot, column.owner)]
            for slot in named or _owners(column, general.count(column.role) == 1, sourced, slots):
                slot.aspects.append(column)
    return slots


def _is_headed(slot: Slot, header: str) -> bool:
    return slot.source is not None and fold(slot.source.header).removesuffix("s") == fold(header)


def _owners(column: Column, is_alone: bool, sourced: list[Slot], slots: list[Slot]) -> list[Slot]:
    """A repeated header belongs to its neighbour. A lone one that takes away applies to all that it might."""
    before = [slot for slot in sourced if slot.source and slot.source.index < column.index]
    neighbour = before[-1:] or sourced[:1]
    if column.role in (Role.STATUS, Role.HELD, Role.LAPSED) and (is_alone or not before):
        return slots
    if not is_alone or column.role is Role.TYPE:
        return slots if column.role is Role.LAPSED else neighbour
    listing = [slot for slot in sourced if slot.source and slot.source.role is Role.QUALIFICATIONS]
    if column.role is Role.EXPIRES:
        return listing + [slot for slot in neighbour if slot not in listing] if listing else sourced
    return listing if len(listing) == 1 else neighbour
