"""The teams that fill a request, in those columns of the ICS 211 check-in list that a record can fill."""

from collections.abc import Iterator, Sequence

from sargraph.assess.model import TypeInfo
from sargraph.planning.fill import Filling, Offer
from sargraph.reports.tabular import Cell, Table

HEADER = (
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
CATEGORY = "Search and Rescue"


def ics211_table(filling: Filling) -> Table:
    """Return the check-in list. It has no near misses, which would pass for the type that they miss."""
    rows = [row for offer in filling.teams for row in _rows(offer, filling.need)]
    return Table("ICS 211", HEADER, rows)


def _rows(offer: Offer, need: Sequence[TypeInfo]) -> Iterator[list[Cell]]:
    """Yield a row for each of a unit's crews, or one for a team."""
    parties = [(f"{offer.name}, crew {crew.number}", crew.leader, crew.personnel) for crew in offer.crews]
    # What everyone together also meets, one of several crews may not.
    met = [info for info in offer.met if not offer.is_unit or info.id in {wanted.id for wanted in need}]
    others, home = other_qualifications(need, offer.crews_meet or met, offer.confirmed), offer.organization
    for party in parties if offer.is_unit else [(offer.name, offer.leader, offer.personnel)]:
        yield [home, CATEGORY, *kind_and_type(need), *party, home, others]


def other_qualifications(need: Sequence[TypeInfo], met: Sequence[TypeInfo], confirmed: bool = True) -> str:
    needed = {info.id for info in need}
    attested = [f"{info.label} rests on the unit's attestation" for info in met if info.attested]
    others = (info.label for info in met if info.id not in needed)
    provisional = [] if confirmed else ["Provisional"]
    return "; ".join([*provisional, *attested, *others])


def kind_and_type(need: Sequence[TypeInfo]) -> tuple[str, str]:
    kinds = dict.fromkeys(info.definition for info in need)
    return "; ".join(kinds), "; ".join(info.short_label for info in need)
