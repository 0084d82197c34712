"""Proves from the shapes that one type lies within another, or that no team meets both.

A proof is certain. Having none shows nothing. Of a partly encoded type, only what follows from its encoded
rows is proved. Nothing is proved to lie within it, since no other type's criteria attest its lost rows.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache

from sargraph.catalogue import Catalogue, CriteriaSet, Criterion
from sargraph.catalogue.conditions import AllOf, Condition
from sargraph.catalogue.description import asked_of_holder
from sargraph.catalogue.entailment import entails
from sargraph.catalogue.model import Basis, Seat, Term
from sargraph.crosswalk.prover.negation import negation
from sargraph.crosswalk.prover.premises import Premise, granted_by, premise_of, required_by, topics_of
from sargraph.crosswalk.written_links import Links, links_of
from sargraph.graph import reachable
from sargraph.prepare.matching import match


@dataclass(frozen=True)
class Conflict:
    limiting: CriteriaSet
    limit: Premise
    exceeding: CriteriaSet
    against: list[Premise]


class Prover:
    def __init__(self, catalogue: Catalogue) -> None:
        self._catalogue = catalogue
        self._links = links_of(catalogue)
        self._terms = catalogue.terms
        self._premises = cache(self._premises_of)
        self._against = cache(self._refuting)  # many types share a limit

    def within(self, first: CriteriaSet, second: CriteriaSet) -> list[Premise] | None:
        """Return the premises of the first type that between them satisfy the second."""
        return self._covering(first, self._premises(first), second) if second.is_complete else None

    def covers(self, first: CriteriaSet, criterion: Criterion) -> list[Premise] | None:
        """Return the premises of a type that satisfy one criterion, judging a seat as if it stood alone."""
        if criterion.seat:
            return self._seats_covering(first, [criterion])
        return self._supporting(self._premises(first), criterion.condition)

    def conflicts(self, first: CriteriaSet, second: CriteriaSet) -> list[Conflict]:
        """Return each limit of either type that the other is sure to break, or choice that it rules out."""
        if frozenset({first.iri, second.iri}) in self._links.coinciding:
            return []
        return [
            Conflict(limiting, limit, exceeding, against)
            for limiting, exceeding in ((first, second), (second, first))
            for limit in self._premises(limiting)
            if limit.can_be_ruled_out and (against := self._against(exceeding, limit.condition))
        ]

    def _refuting(self, resource_type: CriteriaSet, condition: Condition) -> list[Premise] | None:
        return self._supporting(self._premises(resource_type), negation(condition))

    def _premises_of(self, resource_type: CriteriaSet) -> list[Premise]:
        premises = self._usable(required_by(resource_type, self._catalogue))
        pending = [granter for granter in self._catalogue.types.values() if granter.grants]
        # What one type grants may be what another granting type asks for.
        while met := [granter for granter in pending if self._earns_grants(resource_type, premises, granter)]:
            pending = [granter for granter in pending if granter not in met]
            premises += self._usable(
                premise for granter in met for premise in granted_by(granter, self._catalogue, self._links)
            )
        return premises

    def _earns_grants(self, held: CriteriaSet, premises: Sequence[Premise], granting: CriteriaSet) -> bool:
        return granting is held or (
            granting.is_complete and self._covering(held, premises, granting) is not None
        )

    def _usable(self, premises: Iterable[Premise]) -> list[Premise]:
        return [premise for premise in premises if self._is_usable(premise.basis)]

    def _is_usable(self, basis: Basis) -> bool:
        return True

    def _covering(
        self, first: CriteriaSet, premises: Sequence[Premise], second: CriteriaSet
    ) -> list[Premise] | None:
        used: list[Premise] = []
        criteria = second.encoded
        for criterion in criteria:
            if not criterion.on_seating:
                support = self._supporting(premises, criterion.condition)
                if support is None:
                    return None
                used += support
        on_seating = [criterion for criterion in criteria if criterion.on_seating]
        if (seats := self._seats_covering(first, on_seating)) is not None:
            return used + seats
        # A rule whose form is not read is sure to be kept only in the very same seating.
        same = on_seating == [criterion for criterion in first.encoded if criterion.on_seating]
        return used + list(map(premise_of, on_seating)) if same else None

    def _supporting(self, premises: Sequence[Premise], goal: Condition) -> list[Premise] | None:
        """Return premises that entail the goal, none of them needlessly."""

        def suffice(chosen: Iterable[Premise]) -> bool:
            return entails(AllOf(tuple(premise.condition for premise in chosen)), goal, self._terms)

        topics = topics_of(goal)
        premises = [premise for premise in premises if not topics.isdisjoint(premise.topics)]
        if not suffice(premises):
            return None
        for premise in sorted(premises, key=lambda premise: premise.condition != goal):
            if suffice([premise]):
                return [premise]
        kept = list(premises)
        for premise in reversed(premises):
            fewer = [other for other in kept if other is not premise]
            kept = fewer if suffice(fewer) else kept
        return kept

    def _seats_covering(self, first: CriteriaSet, asked: Sequence[Criterion]) -> list[Premise] | None:
        """Seat the people whom the first type is sure to have. `asked` are seats, and rules about them."""
        rules = [criterion for criterion in asked if not criterion.seat]
        if any(asked_of_holder(rule, seat) is None for rule in rules for seat in asked if seat.seat):
            return None
        wanted = list(_seats_under_rules(asked).values())
        on_seating = (criterion for criterion in first.encoded if criterion.on_seating)
        held = _seats_under_rules([criterion for criterion in on_seating if self._is_usable(criterion.basis)])
        fits = {
            criterion: [entails(seat.occupant, other.occupant, self._terms) for other in wanted]
            for criterion, seat in held.items()
        }
        # The least senior first, so that the support named is the nearest match.
        people = [seat for seat in reversed(first.seats) if seat in held for _ in range(held[seat].need)]
        costs = [
            {number: number for number, occupant in enumerate(people) if fits[occupant][seat]}
            for seat in range(len(wanted))
        ]
        seated = match([seat.need for seat in wanted], costs)
        if len(seated) < sum(seat.need for seat in wanted) or (rules and not wanted):
            return None
        return list(map(premise_of, dict.fromkeys(people[number] for number in sorted(seated))))


class FirmProver(Prover):
    """A prover that uses no interpreted criterion, grant or implication. What it misses is interpreted."""

    def __init__(self, prover: Prover, catalogue: Catalogue) -> None:
        super().__init__(catalogue)
        self._prover = prover
        self._terms = _firm_terms(catalogue.terms, self._links)

    def deciding(self, resource_type: CriteriaSet) -> list[Criterion]:
        """Return a type's criteria, less the interpreted ones that its firm ones already satisfy."""
        return [
            criterion
            for criterion in resource_type.encoded
            if criterion.basis != "interpreted"
            or criterion.on_seating
            or self.covers(resource_type, criterion) is None
        ]

    def _earns_grants(self, held: CriteriaSet, premises: Sequence[Premise], granting: CriteriaSet) -> bool:
        """Return whether a type earns another's grants, which hold for every rank however seats were read."""
        if granting.definition == held.definition and self._prover.within(held, granting) is not None:
            return True
        return super()._earns_grants(held, premises, granting)

    def _is_usable(self, basis: Basis) -> bool:
        return basis != "interpreted"


def _seats_under_rules(criteria: Sequence[Criterion]) -> dict[Criterion, Seat]:
    """Return the seats among some criteria, each with what the others are read to ask of its holder."""
    rules = [criterion for criterion in criteria if not criterion.seat]
    seats = {}
    for criterion in criteria:
        if seat := criterion.seat:
            asked = filter(None, (asked_of_holder(rule, criterion) for rule in rules))
            seats[criterion] = Seat(seat.need, AllOf((seat.occupant, *asked)))
    return seats


def _firm_terms(terms: Mapping[str, Term], links: Links) -> dict[str, Term]:
    """Return the terms, as they would be with no interpreted implication."""
    firm = {pair for pair, finding in links.implications.items() if finding.basis != "interpreted"}
    firmly_implied = {iri: [lower for lower in terms[iri].implies if (iri, lower) in firm] for iri in terms}

    def closure(start: str) -> frozenset[str]:
        return frozenset(reachable([start], lambda iri: firmly_implied[iri]))

    return {iri: replace(term, closure=closure(iri)) for iri, term in terms.items()}
