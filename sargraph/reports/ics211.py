"""The teams that fill a request, in those columns of the ICS 211 check-in list that a record can fill."""

from sargraph.planning.fill import Filling, Offer
from sargraph.reports.tabular import Cell, Table

_HEADER = (
    "Agency",
    "Category",
    "Kind",
    "Type",
    "Resource Name or Identifier",
    "Leader's Name",
    "Total Number of Personnel",
    "Home Unit or Agency",
    "Other Qualifications",
)
_CATEGORY = "Search and Rescue"


def ics211_table(filling: Filling) -> Table:
    """Near misses are left out: on a check-in list they would pass for the type that they miss."""
    return Table("ICS 211", _HEADER, [_row(offer, filling) for offer in filling.teams])


def _row(offer: Offer, filling: Filling) -> list[Cell]:
    needed = {info.id for info in filling.need}
    return [
        offer.organization,
        _CATEGORY,
        "; ".join(dict.fromkeys(info.definition for info in filling.need)),
        "; ".join(info.short_label for info in filling.need),
        offer.name,
        offer.leader,
        offer.personnel,
        offer.organization,
        "; ".join(info.label for info in offer.met if info.id not in needed),
    ]
