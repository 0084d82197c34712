"""Chooses who fills a row of seats whose holders must carry kit. Each choice of holders is tried.

Seating a person uses up units of stock, and a person whom other rows could use. Each such thing is a letter,
so a choice is a string, and one regular expression says whether any letter occurs too often. The choice is
only a proposal: `stock.short_stock` then sums the kit for those people, and names what they lack.
"""

from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations, pairwise
from string import ascii_letters, digits

from sargraph.catalogue.model import Seat
from sargraph.standalone.people import Expressions
from sargraph.standalone.scope import InexpressibleError, Scope
from sargraph.standalone.seats import stand_ins
from sargraph.standalone.sparql import concatenated, either, joined, subquery
from sargraph.standalone.stock import Ledger, seated_as

_MOST_HOLDERS = 4
_LETTERS = ascii_letters + digits
_PLENTY = 100  # units in stock, beyond which two needs are taken not to compete for them


def best_seating(row: Seat, others: Sequence[Seat], ledger: Ledger, scope: Scope) -> str:
    """Return a subquery with the ?seated who leave the other rows filled, if any do, and lack least."""
    sets = [rows for size in range(len(others)) for rows in combinations(range(len(others)), size + 1)]
    paired = [need for need in ledger.needs if ledger.reports_pair(need)]
    if row.need > _MOST_HOLDERS or len(sets) + len(ledger.needs) + len(paired) > len(_LETTERS):
        raise InexpressibleError("there are too many ways to seat those who must carry a seat's kit")
    if ledger.has_sets or any(stand_ins(seat, scope) for seat in (row, *others)):
        raise InexpressibleError(
            "a seat's kit comes with sets of kit, or with a seat that the requestor may fill"
        )
    letters = iter(_LETTERS)
    needs_of_sets = {next(letters): (rows, sum(others[index].need for index in rows)) for rows in sets}
    spares = (
        f'CONCAT("|^(?:[^{letter}]*{letter}){{",'
        f' STR(STRLEN(REPLACE(?able, "[^{letter}]", "")) - {need - 1}), "}}")'
        for letter, (_, need) in needs_of_sets.items()
    )
    totals = {"able": "?rows", "used": "?always", "limits": "?limit", "scarce": "?few"}
    entry = f'IF(?fits, CONCAT({seated_as("?name")}, ?extra, ?rows, ";"), "")'
    alike = subquery(
        _joined_as({"alike": entry, **{f"{name}1": part for name, part in totals.items()}}),
        _uses_of_stock(ledger, row, letters),
        _uses_of_people(row, others, {letter: rows for letter, (rows, _) in needs_of_sets.items()}, scope),
        group_by="?extra ?rows",
    )
    # Of those who would use the same things, no more need be tried than there are seats.
    few_alike = f'REPLACE(?alike, "^((?:;[^;]*;){{1,{row.need}}}).*", "$1")'
    team = subquery(_joined_as({"roster": few_alike, **{name: f"?{name}1" for name in totals}}), alike)
    strands = concatenated(['"^-"', *spares])
    holders = [f"?holder{number + 1}" for number in range(row.need)]
    ranking = [
        *(f'IF(BOUND({holder}Name), "0", "1")' for holder in holders),
        'IF(REGEX(?takes, ?strands), "1", "0")',
        'IF(REGEX(CONCAT(?used, ?takes), CONCAT("^-", ?limits)), "1", "0")',
        'STR(1000 + STRLEN(REPLACE(?takes, CONCAT("[^=", ?scarce, "]"), "")))',
    ]
    return subquery(
        f"(MIN(CONCAT({', '.join([*ranking, *holders])})) AS ?seated)",
        "# The choice that fills the row, spares the other rows, and lacks the least, in that order.",
        team,
        f"BIND ({strands} AS ?strands)",
        *_choices(holders),
    )


def _choices(holders: Sequence[str]) -> Iterator[str]:
    """Yield the lines that bind each set of holders once, in the order of their names, and what it ?takes."""
    for earlier, holder in pairwise(["", *holders]):  # an OPTIONAL's filter runs at once, with no nesting
        name = f"STR({holder}Name)"
        fits = f"CONTAINS(?roster, {seated_as(name)})"
        in_order = f"IF(STR({earlier}Name) < {name}, {fits}, false)" if earlier else fits
        member = f"$this sar:hasMember {holder}Node . {holder}Node sar:name {holder}Name"
        yield f"OPTIONAL {{ {member} FILTER ({in_order}) }}"
        yield f'BIND (COALESCE({seated_as(name)}, "<none>") AS {holder})'
    taken = (f'STRBEFORE(STRAFTER(?roster, {holder}), ";")' for holder in holders)
    yield f"BIND ({concatenated(taken)} AS ?takes)"


def _joined_as(parts: Mapping[str, str]) -> str:
    return "".join(f"\n  ({joined(part)} AS ?{name})" for name, part in parts.items()) + "\n "


def _uses_of_stock(ledger: Ledger, row: Seat, letters: Iterator[str]) -> str:
    """Return a subquery with the letters that each ?owner uses ?always, and the ?extra ones if seated."""

    def repeated(letter: str, times: str) -> str:
        return f'REPLACE(SUBSTR("{"#" * 20}", 1, {times}), "#", {letter})'

    def limit(letter: str, stock: str, plenty: str) -> str:
        pattern = f'CONCAT("|^(?:[^", {letter}, "]*", {letter}, "){{", STR({stock} + 1), "}}")'
        return f'IF(?owner = $this && {letter} != "" && {stock} < {plenty}, {pattern}, "")'

    named = [
        {"letter": next(letters), "joint": next(letters) if ledger.reports_pair(need) else ""}
        for need in ledger.needs
    ]
    lines = [*ledger.rows(named), f"BIND ({ledger.lack('true')} AS ?lack)"]
    enough = f"{row.need} * ?quantity"
    parts = {
        "always": ['""'],
        "extra": [repeated("?letter", "?lack")],
        "limit": [limit("?letter", "?supply", enough)],
        "few": [f'IF(?owner = $this && ?supply < {enough}, ?letter, "")'],
    }
    if ledger.has_pairs:
        lines += [
            f"BIND ({ledger.lack(seated, '2')} AS ?{name})"
            for seated, name in (("true", "in"), ("false", "out"))
        ]
        parts["always"] = [repeated("?joint", "?out")]
        parts["extra"].append(repeated("?joint", "IF(?lack > ?in, ?lack, ?in) - ?out"))
        parts["limit"].append(limit("?joint", "?jointSupply", str(_PLENTY)))
    columns = _joined_as({name: concatenated(part) for name, part in parts.items()})
    return subquery(columns, *lines, group_by="?owner ?name")


def _uses_of_people(row: Seat, others: Sequence[Seat], sets: dict[str, tuple[int, ...]], scope: Scope) -> str:
    """Return a subquery with whether each ?owner ?fits the row, and the sets of other ?rows that they fit."""
    expressions = Expressions(scope)
    seats = {"": row, **{str(index): seat for index, seat in enumerate(others)}}
    fits = [
        f"BIND (?isMember && {expressions.passes(seat.occupant)} AS ?fits{key})"
        for key, seat in seats.items()
    ]
    letters = concatenated(
        f'IF({either(f"?fits{index}" for index in rows)}, "{letter}", "")' for letter, rows in sets.items()
    )
    return subquery(
        "?owner ?fits ?rows",
        expressions.reaching(),
        *fits,
        f"BIND ({letters} AS ?rows)",
        "BIND (?person AS ?owner)",
    )
