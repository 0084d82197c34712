"""Kit that is asked only of those in one row of seats. Who sits there matters, so each choice is tried."""

from collections.abc import Iterator, Sequence
from itertools import combinations

from sargraph.catalogue.model import Seat
from sargraph.standalone.needs import Need
from sargraph.standalone.people import expression
from sargraph.standalone.scope import InexpressibleError, Scope, block, either
from sargraph.standalone.seats import stand_ins, who_fits
from sargraph.standalone.stock import Ledger

_MOST_HOLDERS = 4
_MOST_OTHER_ROWS = 5


def equipped_seatings(
    row: Seat, others: Sequence[Seat], sums: Sequence[Sequence[Need]], needs: Sequence[Need], scope: Scope
) -> str:
    """One row if some people can fill the row with their kit, and leave enough for the other rows."""
    if row.need > _MOST_HOLDERS or len(others) > _MOST_OTHER_ROWS:
        raise InexpressibleError("there are too many ways to seat those who must carry a seat's kit")
    if any(stand_ins(seat, scope) for seat in (row, *others)):
        raise InexpressibleError("it has both a seat with kit and a seat that the requestor may fill")
    ledger, holders = Ledger(needs, scope), [f"?holder{n}" for n in range(1, row.need + 1)]
    tests = [*(f"!({ledger.is_short(each)})" for each in sums), *_rows_filled(others)]
    rows = block(
        _choices(row, scope),
        block(ledger.rows(), who_fits(others, scope)),
        f"BIND (?person IN ({', '.join(holders)}) AS ?seated)",
    )
    having = "\n  && ".join(tests)
    return f"SELECT DISTINCT $this WHERE {rows} GROUP BY $this {' '.join(holders)}\nHAVING ({having})"


def _choices(row: Seat, scope: Scope) -> str:
    """Each set of holders once, in the order of their names."""
    fit, chosen = f"FILTER ({expression(row.occupant, '?person', scope)})", ""
    for n in range(1, row.need + 1):
        fitting = block("$this sar:hasMember ?person . ?person sar:name ?name .", fit)
        one = block(f"SELECT DISTINCT $this (?person AS ?holder{n}) (STR(?name) AS ?name{n}) WHERE {fitting}")
        chosen = block(chosen, one, f"FILTER (?name{n - 1} < ?name{n})") if chosen else one
    return chosen


def _rows_filled(seats: Sequence[Seat]) -> Iterator[str]:
    for size in range(1, len(seats) + 1):
        for rows in combinations(enumerate(seats, 1), size):
            fits = either(f"?fits{n}" for n, _ in rows)
            yield f"SUM(IF(!?seated && {fits}, 1, 0)) >= {sum(seat.need for _, seat in rows)}"
