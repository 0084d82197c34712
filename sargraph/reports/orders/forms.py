"""The ICS 213RR's order lines and the ICS 211's list. What no record knows is left blank for a pen."""

from sargraph.planning.orders.model import Line, Supply
from sargraph.reports.orders.wording import days
from sargraph.reports.planning import ics211
from sargraph.reports.tabular import Cell, Table

_REQUEST = ("Qty.", "Kind", "Type", "Detailed Item Description", "Arrival: Requested", "Estimated", "Cost")


def order_table(supply: Supply) -> Table:
    return Table("ICS 213RR", _REQUEST, [_order_row(each, supply) for each in supply.lines])


def check_in_table(supply: Supply) -> Table:
    """The columns of a request's list, and then the two that a record may add."""
    rows = [
        [
            *ics211.row(
                crew.name, crew.origin.organization, crew.leader, crew.personnel, crew.line.types, crew.met
            ),
            crew.origin.contact,
            crew.origin.home_base,
        ]
        for crew in supply.crews
    ]
    return Table("ICS 211", (*ics211.HEADER, "Incident Contact Information", "Departure Point"), rows)


def _order_row(line: Line, supply: Supply) -> list[Cell]:
    names = [each.name for each in supply.crews if each.line == line]
    description = [f"{line.label}, {days(supply)}."]
    if names:
        description.append(f"Suggested: {'; '.join(names)}.")
    if len(names) < line.wanted:
        description.append(f"No source for {line.wanted - len(names)}.")
    return [
        line.wanted,
        *ics211.kind_and_type(line.types),
        " ".join(description),
        str(supply.first_day),
        None,
        None,
    ]
