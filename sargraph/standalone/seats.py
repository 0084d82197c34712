"""One person, one seat.

By Hall's theorem, the seats that must stay empty are as many as the worst set of seat rows lacks: its seats,
less the people who fit any of its rows. Rows are filled the most senior first, so a row's shortfall is what
it adds to that of the rows above it.
"""

from collections.abc import Iterator, Mapping
from string import ascii_lowercase

from sargraph import vocabulary as v
from sargraph.catalogue import Criterion
from sargraph.catalogue.conditions import Count
from sargraph.catalogue.model import Seat
from sargraph.graph import Node
from sargraph.standalone.people import Expressions, counting
from sargraph.standalone.scope import InexpressibleError, Scope
from sargraph.standalone.sparql import block, concatenated, joined, subquery, table

MOST_ROWS = 11  # each further row doubles the engine's work
MESSAGE = "Needs {?short} more as {?label}: {?seated} of {?need} seated.{?why} Source: {?source}"

_PROVIDES_ANY = "EXISTS { $this sar:requestorProvides ?position }"


def surely_short(seat: Seat, scope: Scope) -> str:
    """Return a query for one row if too few people could possibly fit one row of seats."""
    provided = f" + IF({_PROVIDES_ANY}, 1, 0)" * len(stand_ins(seat, scope))
    return counting(Count(v.HAS_MEMBER, seat.occupant), f"< {seat.need}", scope, False, provided)


def short_seats(rows: Mapping[Criterion, Seat], scope: Scope, explains: bool) -> str:
    """Return a result for each row of seats that cannot be filled. `rows` has the most senior first."""
    if len(rows) > MOST_ROWS:
        raise InexpressibleError(
            f"keeping one person to one seat in its {len(rows)} rows of seats takes"
            f" {2 ** len(rows) - 1:,} counts, and the limit is {MOST_ROWS} rows"
        )
    seats = dict(zip(ascii_lowercase, rows.values(), strict=False))
    every_seat = "".join(letter * seat.need for letter, seat in seats.items())
    sets = subquery(
        "?notes ?last ?lack",
        _who_fits(seats, scope, explains),
        "# Each set of rows, and by how much its seats outnumber the people who fit any of them.",
        *(f'{{ BIND ("{letter}" AS ?{letter}) }} UNION {{ BIND ("" AS ?{letter}) }}' for letter in seats),
        f'BIND (CONCAT("0", {", ".join(f"?{letter}" for letter in seats)}) AS ?set)',
        "BIND (SUBSTR(?set, STRLEN(?set)) AS ?last)",
        f'BIND (STRLEN(REPLACE("{every_seat}", CONCAT("[^", ?set, "]"), ""))',
        f"  - STRLEN(REPLACE({concatenated(['?people', *_provided(seats, scope)])},",
        '    CONCAT("(;)[^;]*[", ?set, "][^;]*|;[^;]*"), "$1")) AS ?lack)',
        "FILTER (?lack > 0)",
    )
    described = table(
        [
            {
                "seat": letter,
                "need": seat.need,
                "label": row.label,
                "source": str(row.source),
                "criterion": row.iri,
            }
            for letter, (row, seat) in zip(seats, rows.items(), strict=True)
        ]
    )
    shortfall = "(MAX(IF(?last <= ?seat, ?lack, 0)) - MAX(IF(?last < ?seat, ?lack, 0)) AS ?short)"
    return "SELECT $this (IRI(?criterion) AS ?value) ?short ?label ?seated ?need ?why ?source WHERE " + block(
        subquery(shortfall, sets, described, group_by="?seat ?need ?label ?source ?criterion ?notes"),
        "FILTER (?short > 0)",
        "BIND (?need - ?short AS ?seated)",
        'BIND (REPLACE(?notes, CONCAT("~", ?seat, "([^~]*)|~[^~]*"), "$1") AS ?why)',
    )


def stand_ins(seat: Seat, scope: Scope) -> list[str]:
    """Return the positions in which someone whom the requestor provides fits the seat."""
    providable = sorted(scope.catalogue.providable)
    return [iri for iri in providable if seat.occupant.test(Node("", {v.PROVIDED_AS: (iri,)}))]


def _who_fits(seats: Mapping[str, Seat], scope: Scope, explains: bool) -> str:
    """Return a subquery with the letters of the rows that each fits, as ?people, and why some do not."""
    expressions = Expressions(scope)
    fits = [
        f"BIND (?isMember && {expressions.passes(seat.occupant)} AS ?fits_{key})"
        for key, seat in seats.items()
    ]
    letters = ", ".join(f'IF(?fits_{letter}, "{letter}", "")' for letter in seats)
    notes = concatenated(
        f'IF(?fits_{letter}, "", CONCAT("~{letter}", {expressions.why_not(seat.occupant)}))'
        for letter, seat in seats.items()
        if explains
    )
    people, reasons = joined(f'COALESCE(CONCAT(";", {letters}), "")'), joined(notes)
    return subquery(f"({people} AS ?people)\n  ({reasons} AS ?notes)\n ", expressions.reaching(), *fits)


def _provided(seats: Mapping[str, Seat], scope: Scope) -> Iterator[str]:
    for iri in sorted(scope.catalogue.providable):
        if letters := "".join(letter for letter, seat in seats.items() if iri in stand_ins(seat, scope)):
            yield f'IF(EXISTS {{ $this sar:requestorProvides {scope.name(iri)} }}, ";{letters}", "")'
