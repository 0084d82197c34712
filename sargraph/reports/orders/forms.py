"""The ICS 213RR's order lines and the ICS 211's list. What no record knows is left blank for a pen."""

from sargraph.planning.orders.model import Line, SentCrew, Supply
from sargraph.records.dispatch import DispatchedCrew, OrderLine, SeatedMember, Sheet
from sargraph.reports import sentences
from sargraph.reports.orders import wording
from sargraph.reports.planning import ics211
from sargraph.reports.tabular import Cell, Table

_REQUEST = ("Qty.", "Kind", "Type", "Detailed Item Description", "Arrival: Requested", "Estimated", "Cost")
_CHECK_IN = (*ics211.HEADER, "Incident Contact Information", "Departure Point", "Members", "Dogs")


def sheet_of(supply: Supply) -> Sheet:
    """Return the sheet for an answer, with no heading yet. A line asks for at least the crews that it has."""
    return Sheet.model_construct(
        first=supply.first_day,
        ordered_until=supply.last_day,
        order=tuple(_order_line(line, supply.fielded(line)) for line in supply.lines),
        crews=tuple(_crew(place, crew) for place, crew in enumerate(supply.crews, 1)),
        fielded={line.id: supply.fielded(line) for line in supply.lines},
    )


def order_table(sheet: Sheet) -> Table:
    return Table("ICS 213RR", _REQUEST, [_order_row(line, sheet) for line in sheet.order])


def check_in_table(sheet: Sheet) -> Table:
    """Return the columns of a request's list, and then those that only an order has."""
    lines = {line.type: line for line in sheet.order}
    return Table("ICS 211", _CHECK_IN, [_check_in_row(crew, lines[crew.type]) for crew in sheet.crews])


def _order_line(line: Line, fielded: int) -> OrderLine:
    kind, rank = ics211.kind_and_type(line.types)
    return OrderLine(type=line.id, label=line.label, kind=kind, rank=rank, wanted=max(line.wanted, fielded))


def _crew(place: int, crew: SentCrew) -> DispatchedCrew:
    origin = crew.origin
    return DispatchedCrew(
        place=place,
        team=origin.id,
        crew=crew.number or 1,
        name=crew.name,
        type=crew.line.id,
        personnel=crew.personnel,
        organization=origin.organization,
        leader=crew.leader,
        members=tuple(SeatedMember(name=member.name, seat=member.seat) for member in crew.members),
        dogs=crew.dogs,
        stock=crew.stock,
        contact=origin.contact,
        home_base=origin.home_base,
        other_qualifications=ics211.other_qualifications(crew.line.types, crew.met, crew.confirmed),
        confirmed=crew.confirmed,
        notes=tuple(wording.crew_notes(crew)),
    )


def _order_row(line: OrderLine, sheet: Sheet) -> list[Cell]:
    names = [crew.name for crew in sheet.crews if crew.type == line.type]
    description = [f"{line.label}, {sentences.days(sheet.first, sheet.ordered_until)}."]
    if names:
        description.append(f"Suggested: {'; '.join(names)}.")
    if missing := line.wanted - sheet.fielded[line.type]:
        description.append(f"No source for {missing}.")
    return [line.wanted, line.kind, line.rank, " ".join(description), str(sheet.first), None, None]


def _check_in_row(crew: DispatchedCrew, line: OrderLine) -> list[Cell]:
    return [
        *(crew.organization, ics211.CATEGORY, line.kind, line.rank, crew.name, crew.leader, crew.personnel),
        *(crew.organization, crew.other_qualifications, crew.contact, crew.home_base),
        "; ".join(member.name for member in crew.members),
        "; ".join(crew.dogs),
    ]
