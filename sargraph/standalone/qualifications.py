"""Whether a person's ?record shows a qualification on the day. It follows `prepare.holdings` and `lapses`.

To find lapses, the record is copied once for each credential that a position requires, after a number such
as `§7:`. One expression then deletes the copies in which the credential is valid, and another keeps those
in which it has expired.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from sargraph.catalogue import Catalogue
from sargraph.catalogue.model import Requirement, Term
from sargraph.graph import reachable
from sargraph.prepare.lapses import ruling_on
from sargraph.standalone.header import Strictness
from sargraph.standalone.holdings import Window, records
from sargraph.standalone.scope import Labels, Scope
from sargraph.standalone.sparql import concatenated, text


class _Credential(NamedTuple):
    """The patterns that find a required credential in a record."""

    is_license: bool
    valid: str
    expired: str
    windows: frozenset[Window]  # within which its holdings count


class Qualifications:
    """Writes the tests of one query, and then the pattern that they are asked of."""

    def __init__(self, scope: Scope) -> None:
        self._scope, self._terms = scope, scope.catalogue.terms
        self._labels = Labels(scope.catalogue)
        self._windows: set[Window] = set()
        self._numbers: dict[_Credential, int] = {}
        self._credentials: set[str] = set()  # those that some position requires
        self._evidencing: set[str] = set()  # the positions that are evidence of a course which is asked about
        self._credential = cache(self._patterns_of)
        self._explains = False
        self.are_asked = False

    def surely_holds(self, iri: str) -> str:
        self.are_asked = True
        self._scope.stricter.add(Strictness.WITHDRAWALS)
        if not self._scope.implying(iri).isdisjoint(self._scope.catalogue.positions):
            self._scope.stricter.add(Strictness.EVIDENCE)
        record = "?record" if self._terms[iri].is_position else "?usable"
        return f"(REGEX({record}, {text(self._valid([iri]))}) && !REGEX(?faults, {text(self._lost(iri))}))"

    def possibly_holds(self, iris: Collection[str]) -> str:
        self.are_asked = True
        self._scope.stricter.add(Strictness.MAYBE_HELD)
        signs = _signs_of(iris, self._scope)
        shown = "" if signs is None else f"<(?:[?]|{self._labels.any_of(signs)})"
        return f"REGEX(?record, {text(shown + '>valid')})"

    def why_not(self, iris: Sequence[str]) -> str:
        """Return the sentence on why a listed holding of one of the terms does not count, or else ""."""
        self._explains, own = True, self._any(self._scope.implying(*iris))
        positions = (further for iri in iris for further in self._positions_behind(iri))
        numbers = "|".join(self._numbers_of(positions)) or "0"
        causes = (
            f".*{own}(?:[^v]|valid[^|]* past)[^|]*",
            f".*?§(?:{numbers}):[^§]*",
            ".*(?:>withdrawn|<[?]>(?:expired|[^|]* past))[^|]*",
        )
        pattern = f"^(?:{'|'.join(causes)})[|]([^~]*)~.*|^.+"
        return f'IF(REGEX(?record, {text(own)}), REPLACE(?faults, {text(pattern)}, "$1"), "")'

    def pattern(self, with_dogs: bool) -> str:
        """Return the lines that bind ?person and all that the tests so far refer to."""
        losses, done = [], set[str]()
        while pending := sorted(self._evidencing - done):
            done.update(pending)
            losses += [(self._lost(iri, licenses_only=True), self._scope.implying(iri)) for iri in pending]
        usable = "?record"
        for lost, holders in losses:
            unless_lost = f'IF(REGEX(?licenses, {text(lost)}), {text(self._any(holders) + "valid")}, "^-")'
            usable = f'REPLACE({usable},\n  {unless_lost}, "<>idle")'
        vouched = concatenated(self._vouched_for())
        licenses = [*self._lapses("CONCAT(?record, ?vouched)", True), '"§:"', "?record"]
        faults = [*self._lapses("CONCAT(?usable, ?vouched)", False), "?licenses"]
        return "\n".join(
            [
                records(self._labels, self._windows, self._scope, self._explains, with_dogs),
                f"BIND ({vouched} AS ?vouched)",
                "# The licences that have lapsed, and then the record.",
                f"BIND ({concatenated(licenses)} AS ?licenses)",
                "# A position is no evidence of a course once its licence is lost.",
                f"BIND ({usable} AS ?usable)",
                "# The other credentials that have lapsed, and then ?licenses.",
                f"BIND ({concatenated(faults)} AS ?faults)",
            ]
        )

    def _lapses(self, record: str, of_licenses: bool) -> Iterator[str]:
        """Yield each lapsed credential's number, and the record as far as the holding that has expired."""
        numbered = {
            number: credential
            for credential, number in self._numbers.items()
            if credential.is_license == of_licenses
        }
        if numbered:
            copies = "".join(f"§{number}:@" for number in numbered)
            valid = "|".join(
                f"{number}:[^§]*(?:{credential.valid})" for number, credential in numbered.items()
            )
            expired = "|".join(
                f"{number}:[^§]*(?:{credential.expired})" for number, credential in numbered.items()
            )
            yield (
                f'REPLACE(REPLACE(REPLACE("{copies}", "@", {record}),\n  {text(f"§(?:{valid})[^§]*")}, ""),\n'
                f'  {text(f"(§(?:{expired})[^~]*~)[^§]*|§[^§]*")}, "$1")'
            )

    def _vouched_for(self) -> Iterator[str]:
        """Yield an entry for each licence that a declared position vouches for, unless it has expired."""
        licensed = (term for term in self._terms.values() if term.is_position and _has_only_licenses(term))
        for position in licensed:
            for (iri,) in (need.credentials for need in position.requirements):
                if (self._terms[iri].closure - {iri}) & self._credentials:
                    expired = f"{self._any(self._scope.implying(iri))}expired.*"
                    pattern = f"^.*{expired}|^.*<{self._labels.any_of([position.iri])}(>valid).*|^.+"
                    entry = text(f";<{self._labels.any_of([iri])}$1|~")
                    yield f"REPLACE(?record, {text(pattern)}, {entry})"

    def _lost(self, iri: str, licenses_only: bool = False) -> str:
        """Return a pattern for the faults with which a term does not count."""
        faults = [f"<(?:[?]|{self._labels.any_of(_could_take_away([iri], self._terms))})>withdrawn"]
        for position in self._positions_behind(iri)[: 1 if licenses_only else None]:
            if numbers := self._numbers_of([position], licenses_only):
                self._scope.stricter.add(Strictness.LAPSES)
                # A position that it requires has lapsed only if it is declared. Text may name any credential.
                declared = f".*(?:{self._valid([position])})" if position != iri else ""
                faults += [f"§(?:{'|'.join(numbers)}):{declared}", "<[?]>expired"]
                credentials = (known for known, number in self._numbers.items() if str(number) in numbers)
                if windows := [window for credential in credentials for window in credential.windows]:
                    faults.append(f"<[?]>{self._flag('past', min(windows))}")
        return "|".join(dict.fromkeys(faults))

    def _positions_behind(self, iri: str) -> list[str]:
        """Return a position, and then those that it requires through any number of steps."""
        return reachable([iri], self._positions_required) if self._terms[iri].is_position else []

    def _positions_required(self, position: str) -> list[str]:
        required = {iri for need in self._requirements(position) for iri in need.credentials}
        return sorted(iri for iri in required if self._terms[iri].is_position)

    def _requirements(self, iri: str) -> list[Requirement]:
        levels = (self._terms[lower] for lower in sorted(self._terms[iri].closure))
        return [need for level in levels if level.is_position for need in level.requirements]

    def _numbers_of(self, positions: Iterable[str], licenses_only: bool = False) -> list[str]:
        needs = (need for iri in positions for need in self._requirements(iri))
        wanted = (self._credential(need) for need in needs if need.kind == "license" or not licenses_only)
        numbers = {
            self._numbers.setdefault(credential, len(self._numbers) + 1)
            for credential in wanted
            if credential.expired
        }
        return [str(number) for number in sorted(numbers)]

    def _patterns_of(self, requirement: Requirement) -> _Credential:
        self._credentials |= requirement.credentials
        expired: dict[tuple[str, str], set[str]] = defaultdict(set)  # by what comes before and after a term
        sources = list(self._sources(requirement.credentials))
        for chain, shortest in sources:
            # An expired position says nothing of the cards or the positions below it.
            cards = [] if chain[0].is_position and len(chain) > 1 else [(chain[0], "expired")]
            for card, state in [
                *cards,
                *([(shortest, self._flag("past", _window(shortest)))] if shortest else []),
            ]:
                ruling = ruling_on(requirement, chain[-1].iri, card, (), self._terms)
                if ruling != "waived":
                    expired[";" if ruling == "open" and card is chain[0] else "", state].add(chain[0].iri)
        patterns = (start + self._any(held) + state for (start, state), held in expired.items())
        return _Credential(
            is_license=requirement.kind == "license",
            valid=self._valid(requirement.credentials),
            expired="|".join(patterns),
            windows=frozenset(_window(shortest) for _, shortest in sources if shortest),
        )

    def _sources(self, iris: Iterable[str]) -> Iterator[tuple[Sequence[Term], Term | None]]:
        """Yield each chain from a listable term to one of these, with its term of the shortest window."""
        for iri in sorted(iris):
            for source in sorted(self._scope.implying(iri)):
                for chain in _chains((self._terms[source],), iri, self._terms):
                    yield chain, min(filter(_has_window, chain), key=_window, default=None)

    def _valid(self, iris: Iterable[str]) -> str:
        by_window: dict[str, set[str]] = defaultdict(set)
        for chain, shortest in self._sources(iris):
            by_window[self._flag("in", _window(shortest)) if shortest else ""].add(chain[0].iri)
            self._evidencing |= {
                first.iri for first, second in pairwise(chain) if first.is_position != second.is_position
            }
        return "|".join(f"{self._any(held)}valid{flag}" for flag, held in by_window.items())

    def _flag(self, state: str, window: Window) -> str:
        self._windows.add(window)
        return f"[^|]* {state}{window}"

    def _any(self, iris: Collection[str]) -> str:
        labels = self._labels.any_of(iris)
        return f"<(?:{labels})>" if len(iris) > 1 else f"<{labels}>"


def _has_window(term: Term) -> bool:
    return term.valid_months is not None


def _window(term: Term) -> Window:
    return Window(term.valid_months or 0, term.to_month_end)


def _has_only_licenses(position: Term) -> bool:
    return all(need.kind == "license" and len(need.credentials) == 1 for need in position.requirements)


def _chains(chain: tuple[Term, ...], goal: str, terms: Mapping[str, Term]) -> Iterator[tuple[Term, ...]]:
    if chain[-1].iri == goal:
        yield chain
        return
    for lower in (terms[iri] for iri in chain[-1].implies):
        if goal in lower.closure and lower not in chain:
            yield from _chains((*chain, lower), goal, terms)


def _could_take_away(iris: Collection[str], terms: Mapping[str, Term]) -> set[str]:
    """Return the terms whose withdrawal could lose any of these, were nothing else held."""
    resting = reachable(iris, lambda iri: frozenset().union(*terms[iri].rests_on))
    positions = (terms[iri] for iri in resting if terms[iri].is_position)
    required = {iri for position in positions for group in position.rests_on for iri in group}
    cards = (term for term in terms.values() if not term.is_position)
    return {*resting, *(card.iri for card in cards if not required.isdisjoint(card.closure))}


def _signs_of(iris: Collection[str], scope: Scope) -> set[str] | None:
    """Return terms of which any holder of these lists one, even by evidence, or None if any might do."""
    positions, signs = scope.catalogue.positions, sorted(scope.implying(*iris))
    for iri in signs:
        if iri in positions:
            if not positions[iri].needed_terms:
                return None
            distinctive = _most_distinctive(positions[iri].needed_terms, scope.catalogue)
            signs += sorted(scope.implying(distinctive).difference(signs))
    return set(signs)


def _most_distinctive(evidence: Collection[str], catalogue: Catalogue) -> str:
    """Return what must be recent, as service must, and among that what the fewest positions ask for."""

    def commonness(iri: str) -> tuple[bool, int]:
        asking = sum(iri in position.needed_terms for position in catalogue.positions.values())
        return catalogue.terms[iri].valid_months is None, asking

    return min(sorted(evidence), key=commonness)
