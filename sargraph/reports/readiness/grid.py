"""People against requirements, as a grid and as tables for a spreadsheet."""

from collections.abc import Sequence
from typing import NamedTuple

from sargraph.planning.readiness import Item, PersonReadiness, Readiness
from sargraph.reports.readiness.wording import MARKS, cell_text, cost_line
from sargraph.reports.tabular import Cell, Table

_OF_TEAM = ("Team", "Confirmed")
_FILLS = {MARKS["current"]: "#E6F2E9", MARKS["expiring"]: "#FBE9A6", MARKS["lapsed"]: "#F6C7BB"}


class GridRow(NamedTuple):
    person: PersonReadiness
    seats: list[Item]  # their own positions
    cells: list[Item | None]  # None where a column does not concern them


class Grid(NamedTuple):
    columns: list[str]  # the requirements that the files list for anyone
    rows: list[GridRow]
    unlisted: list[str]  # those that they list for nobody


def grid_of(readiness: Readiness) -> Grid:
    items = [item for person in readiness.people for item in person.items if not _is_seat(item)]
    listed = {item.label for item in items if item.state != "missing"}
    dated_first = sorted(items, key=lambda item: item.expires is None)
    columns = list(dict.fromkeys(item.label for item in dated_first if item.label in listed))
    unlisted = (item.label for item in items if item.label not in listed and item.needed_for == "seat")
    rows = []
    for person in readiness.people:
        own = {item.label: item for item in person.items if not _is_seat(item)}
        seats = [item for item in person.items if item.label in person.positions]
        rows.append(GridRow(person, seats, [own.get(label) for label in columns]))
    return Grid(columns, rows, list(dict.fromkeys(unlisted)))


def _is_seat(item: Item) -> bool:
    return item.is_position and item.needed_for != "nothing"


def grid_table(teams: Sequence[Readiness]) -> Table:
    """Return one row for each person, with the columns of every team's grid."""
    grids = [grid_of(team) for team in teams]
    columns = list(dict.fromkeys(label for grid in grids for label in grid.columns))
    rows: list[list[Cell]] = []
    for team, grid in zip(teams, grids, strict=True):
        for person, seats, cells in grid.rows:
            texts = {item.label: cell_text(item) for item in cells if item}
            positions = "; ".join(f"{MARKS[seat.state]} {seat.label}" for seat in seats)
            rows.append([person.name, positions, *map(texts.get, columns), *_of_team(team)])
    return Table("Grid", ["Name", "Position", *columns, *_OF_TEAM], rows, _FILLS)


def items_table(teams: Sequence[Readiness]) -> Table:
    header = ["Name", "Requirement", "State", "Last day", "Needed for", "Listed as", "Cells"]
    rows: list[list[Cell]] = [
        [
            person.name,
            item.label,
            f"{item.state}{' (waived)' * item.is_waived}",
            str(item.expires or ""),
            {"seat": "; ".join(person.positions), "next": person.next_position}.get(item.needed_for),
            "; ".join(item.held_as),
            "; ".join(map(str, item.cells)),
            *_of_team(team),
        ]
        for team in teams
        for person in team.people
        for item in person.items
    ]
    return Table("Items", [*header, *_OF_TEAM], rows)


def expiries_table(teams: Sequence[Readiness]) -> Table:
    rows: list[list[Cell]] = [
        [str(upcoming.last_day), lapse.who, lapse.qualification, cost_line(upcoming), *_of_team(team)]
        for team in teams
        for upcoming in team.upcoming
        for lapse in [upcoming.expiry.lapse]
    ]
    return Table("Expiries", ["Last day", "Who", "What", "Costs", *_OF_TEAM], rows)


def _of_team(team: Readiness) -> tuple[str, str]:
    return team.assessment.name, "yes" if team.assessment.confirmed else "provisional"
