"""Whether ?person has a qualification on the day, in SPARQL. It follows `prepare.holdings`."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from datetime import date
from itertools import pairwise

from sargraph.catalogue import Catalogue
from sargraph.catalogue.model import Term
from sargraph.prepare.holdings import last_day
from sargraph.prepare.withdrawals import WITHDRAWN
from sargraph.records.model import Holding
from sargraph.standalone.header import Strictness
from sargraph.standalone.scope import Scope, block, day_of, either, is_wording, says

_HOLDS = "?person sar:hasHolding ?holding . ?holding sar:qualification ?held ."


def surely_holds(iri: str, scope: Scope) -> str:
    terms = scope.catalogue.terms
    scope.stricter.add(Strictness.WITHDRAWALS)
    if not scope.implying(iri).isdisjoint(scope.catalogue.positions):
        scope.stricter.add(Strictness.EVIDENCE)
    sources: dict[tuple[date | None, frozenset[str]], set[str]] = defaultdict(set)
    for source in sorted(scope.implying(iri)):
        for chain in _chains((terms[source],), iri, terms):
            windows = [_earliest_issue(term, scope.day) for term in chain if term.valid_months is not None]
            # A lost position still shows the positions below it, but no course.
            vital = {a.iri for a, b in pairwise(chain) if a.is_position != b.is_position}
            sources[max(windows, default=None), frozenset({iri, *vital})].add(source)
    return either(
        "EXISTS "
        + block(
            _HOLDS,
            f"FILTER ({scope.among('?held', held)})",
            scope.in_service("?holding"),
            _begun("?holding", scope.day),
            _within_window(earliest) if earliest else "",
            _not_withdrawn(_could_take_away(vital, terms), scope),
        )
        for (earliest, vital), held in sources.items()
    )


def possibly_holds(iris: Collection[str], scope: Scope) -> str:
    scope.stricter.add(Strictness.MAYBE_HELD)
    signs = _signs_of(iris, scope)
    shown = "" if signs is None else f"FILTER ({is_wording('?held')} || {scope.among('?held', signs)})"
    return "EXISTS " + block(_HOLDS, shown, scope.in_service("?holding"), _begun("?holding", scope.day))


def _chains(chain: tuple[Term, ...], goal: str, terms: Mapping[str, Term]) -> Iterator[tuple[Term, ...]]:
    if chain[-1].iri == goal:
        yield chain
        return
    for lower in (terms[iri] for iri in chain[-1].implies):
        if goal in lower.closure and lower not in chain:
            yield from _chains((*chain, lower), goal, terms)


def _earliest_issue(term: Term, day: date) -> date:
    """The first day of issue from which the term's window still reaches the day."""

    def reaches(ordinal: int) -> bool:
        holding = Holding.model_construct(name=term.label, issued=date.fromordinal(ordinal))
        return (last_day(holding, term) or date.max) >= day

    return date.fromordinal(1 + bisect_left(range(1, day.toordinal()), True, key=reaches))


def _begun(node: str, day: date) -> str:
    return f'FILTER NOT EXISTS {{ {node} sar:issued ?start FILTER ({day_of("?start")} > "{day}") }}'


def _within_window(earliest: date) -> str:
    return (
        "FILTER EXISTS { ?holding sar:issued|sar:expires ?dated }\n"
        f'FILTER NOT EXISTS {{ ?holding sar:issued ?start FILTER ({day_of("?start")} < "{earliest}") }}'
    )


def _not_withdrawn(credentials: Collection[str], scope: Scope) -> str:
    """No withdrawal that matters is in force. One of the very term held must be older than that holding."""
    made_good = block(
        "?person sar:hasHolding ?again . ?again sar:qualification ?lost ; sar:issued ?on .",
        "?withdrawal sar:issued|sar:expires ?since .",
        f'FILTER ({day_of("?on")} > {day_of("?since")} && {day_of("?on")} <= "{scope.day}")',
        f"FILTER (!{is_wording('?lost')} && (?lost != ?held || ?again = ?holding))",
        f"FILTER NOT EXISTS {{ ?again sar:status ?now FILTER (!{says('?now', 'active', 'expired')}) }}",
    )
    return "FILTER NOT EXISTS " + block(
        "?person sar:hasHolding ?withdrawal . ?withdrawal sar:status ?mark ; sar:qualification ?lost .",
        f"FILTER ({says('?mark', *WITHDRAWN)})",
        f"FILTER ({is_wording('?lost')} || ?lost = ?held || {scope.among('?lost', credentials)})",
        _begun("?withdrawal", scope.day),
        f"FILTER NOT EXISTS {made_good}",
    )


def _could_take_away(iris: Collection[str], terms: Mapping[str, Term]) -> set[str]:
    """The terms whose withdrawal could lose any of these, were nothing else held."""
    resting = list(iris)
    for iri in resting:
        resting += sorted(frozenset().union(*terms[iri].rests_on).difference(resting))
    required = {iri for each in resting if terms[each].is_position for g in terms[each].rests_on for iri in g}
    cards = (term for term in terms.values() if not term.is_position)
    return {*resting, *(card.iri for card in cards if not required.isdisjoint(card.closure))}


def _signs_of(iris: Collection[str], scope: Scope) -> set[str] | None:
    """Whoever has one of the terms, even by evidence, lists one of these. None if anything might do."""
    positions, signs = scope.catalogue.positions, sorted(scope.implying(*iris))
    for iri in signs:
        if iri in positions:
            if not positions[iri].needed_terms:
                return None
            telling = _most_telling(positions[iri].needed_terms, scope.catalogue)
            signs += sorted(scope.implying(telling).difference(signs))
    return set(signs)


def _most_telling(evidence: Collection[str], catalogue: Catalogue) -> str:
    """What must be recent, as service must, and among that what the fewest positions ask for."""

    def commonness(iri: str) -> tuple[bool, int]:
        asking = sum(iri in position.needed_terms for position in catalogue.positions.values())
        return catalogue.terms[iri].valid_months is None, asking

    return min(sorted(evidence), key=commonness)
