"""Works out which columns give the dates and status of which qualifications."""

from dataclasses import dataclass, field

from sargraph.catalogue.names import NameIndex
from sargraph.sheets.reading.table import ASPECTS, LISTS, STATES, Column, Role, Table

_LIMITS = (Role.EXPIRES, Role.TERM, Role.COUNTDOWN)


@dataclass
class Slot:
    """A column that lists qualifications or marks one, and the columns that say more about them."""

    source: Column | None  # None if, say, "EMT expiry" stands with no "EMT"
    subject: str | None
    aspects: list[Column] = field(default_factory=list)

    @property
    def columns(self) -> list[Column]:
        return [self.source, *self.aspects] if self.source else self.aspects

    def having(self, role: Role) -> list[Column]:
        return [each for each in self.aspects if each.role is role]


def find_slots(table: Table, names: NameIndex) -> list[Slot]:
    sources = table.having(*LISTS, Role.ONE_QUALIFICATION)
    if Role.QUALIFICATIONS not in table.first:
        sources = sources + table.having(Role.COURSE_CODE)
    slots = [Slot(each, each.subject) for each in sources]
    sourced = list(slots)
    aspects = [each for each in table.having(*ASPECTS, *_LIMITS, Role.TYPE) if not each.of_dog]
    general = [column.role for column in aspects if not column.subject and not column.owner]
    for column in (each for each in aspects if each.subject):
        key = names.key(column.subject or "")
        owners = [slot for slot in slots if slot.subject and names.key(slot.subject) == key]
        if not owners:
            owners = [Slot(None, column.subject)]
            slots += owners
        for slot in owners:
            slot.aspects.append(column)
    for column in (each for each in aspects if not each.subject):
        named = [slot for slot in sourced if slot.source is column.owner]
        for slot in named or _owners(column, general.count(column.role) == 1, sourced, slots):
            slot.aspects.append(column)
    return slots


def _owners(column: Column, is_alone: bool, sourced: list[Slot], slots: list[Slot]) -> list[Slot]:
    """A repeated header belongs to its neighbour. A lone one that takes away applies to all that it might."""
    before = [slot for slot in sourced if slot.source and slot.source.index < column.index]
    neighbour = before[-1:] or sourced[:1]
    if column.role in STATES and (is_alone or not before):
        return slots
    if not is_alone or column.role is Role.TYPE:
        return slots if column.role is Role.LAPSED else neighbour
    listing = [slot for slot in sourced if slot.source and slot.source.role is Role.QUALIFICATIONS]
    if column.role in _LIMITS:
        return listing + [slot for slot in neighbour if slot not in listing] if listing else sourced
    return listing if len(listing) == 1 else neighbour
