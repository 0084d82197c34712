"""One person, one seat.

By Hall's theorem, every seat can be filled exactly when, for each set of seat rows, the people who fit any
of them are at least as many as their seats. The query runs through the sets, so it stays short.
"""

from collections.abc import Iterator, Sequence

from sargraph import vocabulary as v
from sargraph.catalogue.conditions import Count
from sargraph.catalogue.model import Seat
from sargraph.graph import Node
from sargraph.standalone.people import counting, expression
from sargraph.standalone.scope import InexpressibleError, Scope, block, either

MOST_ROWS = 11  # each further row doubles the engine's work

_PROVIDES_ANY = "EXISTS { $this sar:requestorProvides ?position }"


def short_row(seat: Seat, scope: Scope, sure: bool) -> str:
    tests = (_provides(iri, scope) if sure else _PROVIDES_ANY for iri in stand_ins(seat, scope))
    provided = "".join(f" + IF({test}, 1, 0)" for test in tests)
    return counting(Count(v.HAS_MEMBER, seat.occupant), f"< {seat.need}", scope, sure, provided)


def short_set_of_rows(seats: Sequence[Seat], scope: Scope) -> str:
    if len(seats) > MOST_ROWS:
        raise InexpressibleError(
            f"keeping one person to one seat in its {len(seats)} rows of seats takes"
            f" {2 ** len(seats) - 1:,} counts, and the limit is {MOST_ROWS} rows"
        )
    rows = range(1, len(seats) + 1)
    taken = " ".join(f"?row{n}" for n in rows)
    fitting = either(f"?row{n} && ?fits{n}" for n in rows)
    needed = " + ".join(f"IF(?row{n}, {seat.need}, 0)" for n, seat in enumerate(seats, 1))
    sets = block(
        who_fits(seats, scope),
        *(f"{{ BIND (true AS ?row{n}) }} UNION {{ BIND (false AS ?row{n}) }}" for n in rows),
    )
    counts = block(
        f"SELECT $this {taken} (SUM(IF({fitting}, 1, 0)) AS ?people) WHERE {sets} GROUP BY $this {taken}"
    )
    short = f"FILTER (?people{''.join(_provided_for_rows(seats, scope))} < {needed})"
    return f"SELECT DISTINCT $this WHERE {block(counts, short)}"


def who_fits(seats: Sequence[Seat], scope: Scope) -> str:
    """A subquery with ?fits1, ?fits2 and so on for each ?person. The team has a row too, and fits nothing."""
    fits = (
        f"BIND (?person != $this && {expression(seat.occupant, '?person', scope)} AS ?fits{n})"
        for n, seat in enumerate(seats, 1)
    )
    columns = "".join(f" ?fits{n}" for n in range(1, len(seats) + 1))
    return block(
        f"SELECT DISTINCT $this ?person{columns} WHERE {block('$this sar:hasMember? ?person .', *fits)}"
    )


def stand_ins(seat: Seat, scope: Scope) -> list[str]:
    """The positions in which someone whom the requestor provides fits the seat."""
    providable = sorted(scope.catalogue.providable)
    return [iri for iri in providable if seat.occupant.test(Node("", {v.PROVIDED_AS: (iri,)}))]


def _provided_for_rows(seats: Sequence[Seat], scope: Scope) -> Iterator[str]:
    for iri in sorted(scope.catalogue.providable):
        if rows := [f"?row{n}" for n, seat in enumerate(seats, 1) if iri in stand_ins(seat, scope)]:
            yield f" + IF({either(rows)} && {_provides(iri, scope)}, 1, 0)"


def _provides(iri: str, scope: Scope) -> str:
    return f"EXISTS {{ $this sar:requestorProvides {scope.name(iri)} }}"
