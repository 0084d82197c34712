"""The steps that a plan may choose from. All of them are read off the criteria."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import chain, product
from typing import assert_never

from sargraph import vocabulary as v
from sargraph.allocate.criteria import parts_of
from sargraph.allocate.model import StockItem
from sargraph.allocate.solver.constraints import as_count
from sargraph.allocate.solver.roster import Candidate
from sargraph.assess.judging import Evaluator
from sargraph.catalogue import CriteriaSet
from sargraph.catalogue.conditions import (
    AllOf,
    AnyOf,
    Condition,
    Count,
    Every,
    Has,
    InRange,
    Not,
    OneOf,
    Opaque,
    iris_asked,
    walk,
)
from sargraph.catalogue.model import Term
from sargraph.graph import Node, Value
from sargraph.planning.passing_days import highest
from sargraph.planning.steps.model import Step
from sargraph.prepare.lapses import InactiveCredential, lapsed_requirements
from sargraph.prepare.lookup import Lookup
from sargraph.records.model import Dog
from sargraph.records.parts import Measurement
from sargraph.wording import listed


@dataclass(frozen=True, eq=False)
class Option:
    step: Step
    gives: Node  # a person, team or dog with nothing but what the step brings
    effort: int  # of two plans with as many steps, the one with less effort is taken


class Menu:
    """The options for some types: `capabilities`, `items`, and each candidate's `personal` and `dogs`."""

    def __init__(self, types: Sequence[CriteriaSet], evaluator: Evaluator) -> None:
        self._evaluator = evaluator
        self._terms = evaluator.catalogue.terms
        self._parts = list(dict.fromkeys(parts_of(types)))
        self._qualifications = self._useful(v.HAS_QUALIFICATION)
        self._hours = sorted(self._levels(v.FIELD_HOURS, self._parts))
        capabilities = (*self._useful(v.HAS_CAPABILITY), *self._named(v.LISTS_CAPABILITY, self._parts))
        self.capabilities = list(map(_gaining, dict.fromkeys(capabilities)))
        self.capabilities += self._reaching(v.TEAM, None)
        self.items = list(dict.fromkeys(self._items()))
        self.personal = cache(lambda candidate: list(self._personal(candidate)))
        self.dogs = cache(lambda candidate: list(self._dogs(candidate)))

    def _personal(self, candidate: Candidate) -> Iterator[Option]:
        """Yield each qualification that a person could gain or renew, and each measure to reach."""
        who, held = candidate.node.name, candidate.node[v.HAS_QUALIFICATION]
        needs_evidence = self._evaluator.require_evidence
        inactive = {entry.term: entry for entry in candidate.credentials.inactive}
        named = {term.iri for term in self._qualifications if term.iri not in held}
        lapsed = [term for term, entry in inactive.items() if entry.lapsed and named & term.closure]
        for term in dict.fromkeys([*lapsed, *(term for term in self._qualifications if term.iri in named)]):
            lacks = self._evidence_lacking(term, held)
            if lacks is None and needs_evidence:
                continue
            renews, expired = term in lapsed, self._expired_behind(term, candidate)
            to_train = not (renews or candidate.is_recruit)
            shown = lacks if lacks and (to_train or needs_evidence) else ()
            # A position that only a lapsed credential has ended comes back with that credential.
            subject = expired.pop(0) if expired and renews and inactive[term].causes else inactive.get(term)
            step = Step(
                "renew" if renews else "qualify",
                who,
                (subject.term if subject else term).label,
                lacks=tuple(item.label for item in shown if item not in (card.term for card in expired)),
                note=subject.reason if subject else None,
                reinstates=_withdrawals_behind(term, candidate),
                attests=self._to_attest([term, *shown], candidate) if needs_evidence else (),
                renews=tuple(card.term.label for card in expired),
                due=subject.last_day if subject else None,
            )
            effort = 1 + len(step.lacks) + len(step.reinstates) + len(expired)
            effort += 0 if renews else len(term.closure.difference(held))
            yield Option(step, Node("", {v.HAS_QUALIFICATION: term.closure}), effort)
        for hours in self._hours:
            yield Option(Step("field_hours", who, field_hours=hours), Node("", {v.FIELD_HOURS: [hours]}), 1)
        yield from self._reaching(v.PERSON, who)

    def _reaching(self, subject: str, who: str | None) -> Iterator[Option]:
        """Yield a step to each bound on a measure of the team, or of one member."""
        measures = self._evaluator.catalogue.measures
        for bound in (part for part in self._parts if isinstance(part, InRange) and part.path in measures):
            if measures[bound.path].subject == subject and bound.path != v.FIELD_HOURS:
                [words], numbers = self._described([bound])
                step = Step("measure", who, words, measures=numbers)
                yield Option(step, Node("", {bound.path: [bound.target]}), 1)

    def _described(self, bounds: Sequence[InRange]) -> tuple[tuple[str, ...], tuple[Measurement, ...]]:
        """Return some bounds in words, and the numbers that just meet them."""
        pairs = [(self._evaluator.catalogue.measures[bound.path], bound) for bound in bounds]
        words = tuple(measure.bounded(bound.minimum, bound.maximum) for measure, bound in pairs)
        return words, tuple(Measurement(key=measure.key, value=bound.target) for measure, bound in pairs)

    def _improvements(self, candidate: Candidate, bounds: Sequence[InRange]) -> Iterator[Option]:
        """Yield a step for each of a handler's dogs that falls short of some bounds."""
        dogs = {dog.name: dog for dog in candidate.dogs}
        for node in candidate.node.nodes(v.HANDLES):
            if short := [bound for bound in bounds if not bound.test(node)]:
                (words, numbers), dog = self._described(short), dogs[node.name]
                improved = dog.model_copy(update={"measures": (*dog.measures, *numbers)})
                step = Step("measure", candidate.node.name, listed(words), measures=numbers, dog=improved)
                yield Option(step, node.with_values({bound.path: [bound.target] for bound in short}), 1)

    def _expired_behind(self, term: Term, candidate: Candidate) -> list[InactiveCredential]:
        """Return the expired credentials that would end a position as soon as the candidate held it."""
        credentials, member = candidate.credentials, candidate.member
        if not (member and credentials.inactive and term.is_position):
            return []
        waived = Lookup(self._evaluator.catalogue).waived_cards(member)
        lapses = lapsed_requirements(
            credentials.held | term.closure, credentials.inactive, waived, self._terms
        )
        cards = dict.fromkeys(
            lapse.credential for lapse in lapses.get(term.iri, ()) if lapse.ruling != "waived"
        )
        return highest(cards)

    def _to_attest(self, terms: Sequence[Term], candidate: Candidate) -> tuple[str, ...]:
        positions = filter(None, (self._evaluator.catalogue.positions.get(term.iri) for term in terms))
        attested = candidate.node[v.IS_ATTESTED]
        return tuple(
            position.attested_as
            for position in positions
            if any(row.iri not in attested for row in position.unencoded)
        )

    def _evidence_lacking(self, term: Term, held: Collection[Value]) -> list[Term] | None:
        """Return the fewest items that complete the evidence for a term. None if no list of items could."""
        catalogue = self._evaluator.catalogue
        if term.iri not in catalogue.positions:
            return None if term.iri in catalogue.typed_positions else []
        position = catalogue.positions[term.iri]
        known = set(held)
        if not self._evaluator.require_evidence:  # a position that they hold vouches for its own items
            lower = (catalogue.positions[iri] for iri in catalogue.positions.keys() & known)
            known.update(*(self._terms[iri].closure for below in lower for iri in below.needed_terms))
        return self._completing(AllOf(tuple(criterion.condition for criterion in position.encoded)), known)

    def _completing(self, condition: Condition, known: Collection[Value]) -> list[Term] | None:
        if condition.test(Node("", {v.HAS_QUALIFICATION: known})):
            return []
        match condition:
            case AnyOf():
                alternatives = (self._completing(part, known) for part in condition.parts)
                return min((terms for terms in alternatives if terms is not None), key=len, default=None)
            case AllOf():
                lacking: list[Term] = []
                for part in condition.parts:
                    if (more := self._completing(part, known)) is None:
                        return None
                    lacking += more
                    known = set(known).union(*(term.closure for term in more)) if more else known
                return lacking
            case Has():
                for term in self._named(v.HAS_QUALIFICATION, [condition]):
                    rests_on = self._evidence_lacking(term, known) if self._evaluator.require_evidence else []
                    return None if rests_on is None else [*rests_on, term]
                return None
            case InRange() | Count() | Every() | Not() | OneOf() | Opaque():
                return None
            case _:
                assert_never(condition)

    def _dogs(self, candidate: Candidate) -> Iterator[Option]:
        """Yield, for each sort of dog that is asked for, as many as are asked for."""
        for count in self._parts:
            if isinstance(count, Count) and count.path in (v.HANDLES, v.HAS_DOG):
                for traits in _alternatives(count.where):
                    disciplines = self._named(v.HAS_DISCIPLINE, traits)
                    scent = [
                        bool(trait.value)
                        for trait in traits
                        if isinstance(trait, Has) and trait.path == v.IS_SCENT_DISCRIMINATING
                    ][:1]
                    bounds = [trait for trait in traits if isinstance(trait, InRange)]
                    words, numbers = self._described(bounds)
                    closure = frozenset().union(*(term.closure for term in disciplines))
                    node = Node("", {v.HAS_DISCIPLINE: closure, v.IS_SCENT_DISCRIMINATING: scent})
                    node.values.update({bound.path: [bound.target] for bound in bounds})
                    dog = Dog(
                        name="New dog",
                        handler=candidate.node.name,
                        disciplines=tuple(term.label for term in disciplines),
                        scent_discriminating=scent[0] if scent else None,
                        measures=numbers,
                    )
                    step = Step("dog", candidate.node.name, dog=dog, lacks=words)
                    yield from (Option(step, node, 1 + len(traits)) for _ in range(count.minimum))
                    yield from self._improvements(candidate, bounds)
                    if disciplines and not (scent or bounds) and count.minimum == 1:
                        yield from _trainings(candidate, disciplines, node)

    def _items(self) -> Iterator[StockItem]:
        """Yield the items that the criteria count, and those that count as several of them."""
        counts = [
            count
            for count in map(as_count, self._parts)
            if count and count.path == v.HAS_UNIT and count.minimum
        ]
        named: list[StockItem] = []
        for count in counts:
            parts = list(walk(count.where))
            frequencies = max(map(int, self._levels(v.SAR_FREQUENCIES, parts)), default=None)
            named += (StockItem(term, frequencies) for term in self._named(v.COUNTS_AS, parts))
        yield from named
        for term in self._combining([item.term for item in named]):
            levels = (item.sar_frequencies for item in named if item.term.iri in term.closure)
            yield StockItem(term, max(filter(None, levels), default=None))

    def _useful(self, path: str) -> list[Term]:
        named = self._named(path, self._parts)
        return [*named, *self._combining(named)]

    def _combining(self, named: Sequence[Term]) -> list[Term]:
        """Return the plainest unnamed terms that count as several which no named term joins."""
        iris = {term.iri for term in named}
        found = {term.closure & iris: term for term in named}
        outdated = self._evaluator.catalogue.superseded_terms
        several = (
            term for term in self._terms.values() if len(term.closure & iris) > 1 and term.iri not in outdated
        )
        for term in sorted(several, key=lambda term: (len(term.closure), len(term.label), term.iri)):
            found.setdefault(term.closure & iris, term)
        return [term for term in found.values() if term.iri not in iris]

    def _named(self, path: str, parts: Sequence[Condition]) -> list[Term]:
        return [self._terms[iri] for iri in iris_asked(parts, path) if iri in self._terms]

    @staticmethod
    def _levels(path: str, parts: Sequence[Condition]) -> set[float]:
        return {part.minimum for part in parts if isinstance(part, InRange) and part.path == path}


def _gaining(capability: Term) -> Option:
    gives = Node("", {v.HAS_CAPABILITY: capability.closure, v.LISTS_CAPABILITY: (capability.iri,)})
    return Option(Step("capability", what=capability.label), gives, len(capability.closure))


def _withdrawals_behind(term: Term, candidate: Candidate) -> tuple[str, ...]:
    causes = candidate.credentials.withdrawn.get(term.iri, ())
    return tuple(dict.fromkeys(holding.name for holding, _ in causes))


def _trainings(candidate: Candidate, disciplines: Sequence[Term], gives: Node) -> Iterator[Option]:
    """Yield the option of training one of the candidate's dogs, if there is one.

    A dog that lists no discipline may well have it already. One that lists others is not retrained.
    """
    labels = tuple(term.label for term in disciplines)
    for dog in [dog for dog in candidate.dogs if not dog.disciplines][:1]:
        trained = dog.model_copy(update={"disciplines": labels})
        yield Option(Step("dog", candidate.node.name, listed(labels), dog=trained), gives, 0)


def _alternatives(condition: Condition) -> list[tuple[Has | InRange, ...]]:
    """Return each set of values that might satisfy a condition."""
    match condition:
        case Has() | InRange():
            return [(condition,)]
        case AnyOf():
            return [traits for part in condition.parts for traits in _alternatives(part)]
        case AllOf():
            return [tuple(chain(*chosen)) for chosen in product(*map(_alternatives, condition.parts))]
        case Count() | Every() | Not() | OneOf() | Opaque():
            return [()]
        case _:
            assert_never(condition)
