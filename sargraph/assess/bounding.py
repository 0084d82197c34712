"""Whether a type holds, or fails, whatever the answers are.

A criterion's polarity says which case of the possible facts is its worst, and which its best. So a few
graphs decide for all 2^n sets of answers. What a group of facts can both mend and break is taken apart, and
stays open where that does not settle it.
"""

from collections.abc import Collection, Iterator
from dataclasses import replace
from functools import lru_cache
from typing import assert_never

from sargraph import vocabulary as v
from sargraph.assess.judging import Evaluator
from sargraph.catalogue import Catalogue, CriteriaSet, Criterion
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
)
from sargraph.catalogue.polarity import Pattern, Polarity, polarity
from sargraph.graph import Node
from sargraph.prepare.equipment import KIT
from sargraph.prepare.seating import seat_personnel
from sargraph.prepare.team import PreparedTeam
from sargraph.scenarios.changes import Effect, GraphDiff, with_wildcards
from sargraph.scenarios.possible import BEST_CASE, WORST_CASE, Case, PossibleFacts
from sargraph.validate.validation import ValidationResult
from sargraph.work import lazy

_CASES = (BEST_CASE, Case(False, True), Case(True, False), WORST_CASE)
_GRANTED = (v.HAS_CAPABILITY, v.IS_GRANTED)


class Bounds:
    """One type, between the extremes of a record's possible facts.

    The grants are those of the other types that the team meets, and of those that it may meet.
    """

    def __init__(
        self,
        resource_type: CriteriaSet,
        possible: PossibleFacts,
        evaluator: Evaluator,
        sure_grants: Collection[str],
        open_grants: Collection[str],
    ) -> None:
        self._type, self._possible, self._evaluator = resource_type, possible, evaluator
        self._definition = evaluator.catalogue.definition_of(resource_type)
        self._sure_grants, self._open_grants = sure_grants, open_grants
        self._subjects: dict[Case, Node] = {}

    def holds_at_worst(self) -> bool:
        """Return whether no possible fact can break a type that SHACL passes on the confirmed facts."""
        at_risk = self._type.encoded
        if not (self._newcomers.added or self._open_grants or self._has_lapses):  # SHACL passed the rest
            at_risk = [
                criterion
                for criterion in at_risk
                if self._effects(criterion.condition, criterion)[1].may_break
            ]
        # The seats are filled together, so one whose occupant a fact may unseat leaves them all open.
        if any(
            self._effects(criterion.condition, criterion)[1].may_break
            for criterion in at_risk
            if criterion.on_seating
        ):
            return False
        return all(self._is_sure(criterion.condition, criterion, True) for criterion in at_risk)

    def at_best(self) -> Iterator[tuple[PreparedTeam, ValidationResult]]:
        """Yield what SHACL finds in each case, for the criteria of which that case is the best."""
        judged = set[Criterion]()
        for case in _CASES:
            criteria = tuple(
                criterion
                for criterion in self._type.encoded
                if criterion.leaves_open or self._is_best(case, criterion)
            )
            if not judged.issuperset(criteria):
                judged.update(criteria)
                team, part = self._graph(case), _part_of(self._type, criteria)
                yield team, self._evaluator.judge_these(team, [part]).outcomes[part]

    def fails_at_best(self, criterion: Criterion) -> bool:
        """Return whether a criterion fails however the stock is issued, though no one case is its best."""
        return not criterion.on_seating and self._is_sure(criterion.condition, criterion, False)

    def may_mend(self, criterion: Criterion) -> bool:
        return any(effect.may_mend for effect in self._effects(criterion.condition, criterion))

    def may_break_a_crew(self) -> bool:
        """Return whether a possible fact could spoil a crew. No newcomer can: a crew leaves them out."""
        return (
            self._has_lapses
            or self._facts.effect_on(_polarity_of(self._type, self._evaluator.catalogue)).may_break
        )

    @property
    def _has_lapses(self) -> bool:
        return self._possible.graph(self._definition, WORST_CASE) is not self._possible.confirmed

    @lazy
    def _newcomers(self) -> GraphDiff:
        return self._possible.changes(self._definition, WORST_CASE, Case(True, False))

    @lazy
    def _facts(self) -> GraphDiff:
        added, removed = self._possible.changes(self._definition, Case(True, False), BEST_CASE)
        terms = self._evaluator.catalogue.terms
        granted = {iri for grant in self._open_grants for iri in terms[grant].closure}
        return GraphDiff(
            added | with_wildcards({Pattern(True, path, iri) for path in _GRANTED for iri in granted}),
            removed,
        )

    def _effects(self, condition: Condition, criterion: Criterion) -> tuple[Effect, Effect]:
        """Return what the newcomers may do to a part of a criterion, and what the other facts may."""
        signs = (
            _signs(criterion)
            if condition is criterion.condition
            else polarity(condition, not criterion.on_seating)
        )
        of_newcomers = self._newcomers.effect_on(signs)
        if criterion.on_seating and self._newcomers.added:  # they can take a seat, but need not
            of_newcomers = Effect(may_mend=True, may_break=of_newcomers.may_break)
        return of_newcomers, self._facts.effect_on(signs)

    def _is_best(self, case: Case, criterion: Criterion) -> bool:
        effects = zip(case, self._effects(criterion.condition, criterion), strict=True)
        return not any(effect.may_break if is_taken else effect.may_mend for is_taken, effect in effects)

    def _is_sure(self, condition: Condition, criterion: Criterion, to_hold: bool) -> bool:
        """Return whether a part of a criterion holds in its worst case, or else fails in its best."""
        effects = self._effects(condition, criterion)
        if not any(effect.may_mend and effect.may_break for effect in effects):
            case = Case(*(effect.may_break if to_hold else effect.may_mend for effect in effects))
            unknown = KIT if criterion.draws_on_stock and not to_hold else ()
            return condition.test(self._focus(case, criterion), unknown) is to_hold
        match condition:
            case Count(minimum=least, maximum=int()) if least:
                ends = replace(condition, maximum=None), replace(condition, minimum=0)
                return (all if to_hold else any)(self._is_sure(end, criterion, to_hold) for end in ends)
            case AllOf(parts) | AnyOf(parts):
                enough = all if isinstance(condition, AllOf) == to_hold else any
                return enough(self._is_sure(part, criterion, to_hold) for part in parts)
            case Has() | InRange() | Count() | Every() | Not() | OneOf() | Opaque():
                return False
            case _:
                assert_never(condition)

    def _graph(self, case: Case) -> PreparedTeam:
        grants = {*self._sure_grants, *(self._open_grants if case.favourable else ())}
        team = self._possible.graph(self._definition, case)
        return team.granted(grants) if grants else team

    def _focus(self, case: Case, criterion: Criterion) -> Node:
        if not (criterion.draws_on_stock or criterion.on_seating):
            return self._graph(case).node
        subject = self._equipped(case)
        return seat_personnel(subject, self._type).node if criterion.on_seating else subject

    def _equipped(self, case: Case) -> Node:
        """Return the team with the stock issued for this type, and for the newcomers too if they need any."""
        if case not in self._subjects:
            stock_rules = (criterion for criterion in self._type.encoded if criterion.draws_on_stock)
            must_share = any(
                self._effects(criterion.condition, criterion)[0].may_break for criterion in stock_rules
            )
            team = self._graph(case._replace(newcomers=case.newcomers or must_share))
            issued = self._evaluator.certify(team, self._type).subject or team.node
            kits = {
                person.name: {path: person[path] for path in KIT} for person in issued.nodes(v.HAS_MEMBER)
            }
            node = self._graph(case).node
            people = {
                person: person.with_values(kits.get(person.name, {}))
                for person in node.nodes(v.HAS_PERSONNEL)
            }
            paths = v.HAS_MEMBER, v.HAS_PERSONNEL
            self._subjects[case] = node.with_values(
                {path: [people[person] for person in node.nodes(path)] for path in paths}
            )
        return self._subjects[case]


@lru_cache(maxsize=1024)
def _part_of(resource_type: CriteriaSet, criteria: tuple[Criterion, ...]) -> CriteriaSet:
    if len(criteria) == len(resource_type.encoded):
        return resource_type
    seats = tuple(seat for seat in resource_type.seats if seat in criteria)
    return replace(resource_type, criteria=criteria, seats=seats)


@lru_cache(maxsize=1024)
def _polarity_of(resource_type: CriteriaSet, catalogue: Catalogue) -> Polarity:
    """Return the polarity of all that a type requires, and that the types do which may grant it something."""
    criteria = (
        criterion
        for other in (resource_type, *catalogue.granting(resource_type))
        for criterion in other.encoded
    )
    return Polarity().joined(*map(_signs, criteria))


@lru_cache(maxsize=10_000)
def _signs(criterion: Criterion) -> Polarity:
    return polarity(criterion.condition, not criterion.on_seating)
