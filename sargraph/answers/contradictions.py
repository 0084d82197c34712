"""Finds the equipment that a unit has said it has, and that its files list as out of use, none or fewer.

An answers file outlives the month's inventory, so such a yes is to be confirmed again.
"""

from dataclasses import dataclass

from sargraph import vocabulary as v
from sargraph.answers.extents import Extent
from sargraph.answers.needs import SECTION_OF, Need, name_slug
from sargraph.answers.stock_listed import fallen, is_needed, sounds_needed
from sargraph.catalogue import Catalogue
from sargraph.records.model import Lot, Owner, TeamRecord
from sargraph.records.replies import NO, YES
from sargraph.wording import some_of

STILL_HELD = "row:still-held:"  # begins the ID
_MOST_ITEMS = 5  # that a question names


@dataclass(frozen=True)
class Contradiction:
    label: str  # of the equipment
    items: tuple[str, ...]  # as the files name what is out of use or has shrunk
    usable: int
    out_of_use: int  # or no longer listed
    proposed: str  # which holds until the unit answers

    @property
    def id(self) -> str:
        return f"{id_prefix(self.label)}{self.usable}:{self.out_of_use}"

    @property
    def text(self) -> str:
        items = some_of((f'"{item}"' for item in self.items), _MOST_ITEMS)
        return (
            f"Your files list {items} as out of use, as none, or as fewer than before."
            f" Does your earlier answer on {self.label} still hold?"
        )


def id_prefix(label: str) -> str:
    return f"{STILL_HELD}{name_slug(label)}:"


def stock_out_of_use(record: TeamRecord) -> list[Lot]:
    """Return the shared stock that spreadsheets list as not counting. What they have none of has no units."""
    if not record.transcribed:
        return []
    lots = [
        *record.transcribed.out_of_use,
        *(lot for lot in record.equipment or () if lot.status != "active"),
    ]
    items = {lot.item for lot in lots}
    return [*lots, *(Lot(item=item, quantity=0) for item in record.lacks if item not in items)]


def contradiction(
    files: TeamRecord, need: Need, extent: Extent, catalogue: Catalogue
) -> Contradiction | None:
    """Return how a record, without its answers on facts, contradicts what was granted of a need.

    A few broken units among too few do not: the unit was asked with those in view.
    """
    if SECTION_OF.get(need.group) != "equipment":
        return None
    granted, label = _units_granted(need, extent, files), catalogue.label(need.subject)
    unusable = stock_out_of_use(files)
    lots = [lot for lot in unusable if _may_be(lot, need, catalogue)]
    # An inventory that is left out is not known, and so has not shrunk.
    lost = fallen(files, need, granted, catalogue) if files.equipment or unusable else {}
    if not (lots or lost):
        return None
    owners: list[Owner] = [files, *files.members]
    active = (lot for owner in owners for lot in owner.equipment or () if lot.status == "active")
    usable = sum(lot.quantity for lot in active if is_needed(lot.item, need, catalogue))
    out_of_use = max(sum(lot.quantity for lot in lots), sum(lost.values()))
    if usable >= granted or (not lost and 0 < usable < granted - out_of_use):
        return None
    known = [lot.quantity for lot in lots if is_needed(lot.item, need, catalogue)]
    # No unit is asked about what its files list as none, or list enough of. So the answer is older than they.
    is_outdated = bool(known) and (not any(known) or usable + sum(known) >= granted)
    items = tuple(dict.fromkeys([*(lot.item for lot in lots), *lost]))
    return Contradiction(label, items, usable, out_of_use, NO if is_outdated else YES)


def _units_granted(need: Need, extent: Extent, files: TeamRecord) -> int:
    if need.group == "team-equipment":
        return extent if isinstance(extent, int) else need.amount
    if isinstance(extent, int):
        return extent * need.amount
    return len(extent if isinstance(extent, tuple) else files.members) * need.amount


def _may_be(lot: Lot, need: Need, catalogue: Catalogue) -> bool:
    """Return whether a lot is what is needed or, having an unknown name, is likely to be."""
    if terms := catalogue.names.read(v.EQUIPMENT_KIND, lot.item).terms:
        # To have no flight helmets is not to have no helmets.
        return is_needed(lot.item, need, catalogue) if lot.quantity else need.subject in terms
    return sounds_needed(lot.item, need, catalogue)
