"""Takes one record through preparing and SHACL."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property, lru_cache

from sargraph import vocabulary as v
from sargraph.allocate.issuing import might_gain, reissued
from sargraph.catalogue import Catalogue, CriteriaSet
from sargraph.catalogue.conditions import Count, Every, walk
from sargraph.graph import Node, to_turtle
from sargraph.prepare.qualifications import QualificationRules
from sargraph.prepare.seating import with_seatings
from sargraph.prepare.team import PreparedTeam, prepare_team
from sargraph.records.model import TeamRecord
from sargraph.records.team_graph import team_graph
from sargraph.validate.engines import EngineName, require_engine
from sargraph.validate.screening import might_meet
from sargraph.validate.validation import ValidationResult, seatings_for, validate

_MOST_REMEMBERED = 500


@dataclass(frozen=True)
class Judgement:
    team: PreparedTeam  # with what the types met grant it
    outcomes: dict[CriteriaSet, ValidationResult]  # a type that is absent is not met

    @property
    def met(self) -> list[CriteriaSet]:
        return [resource_type for resource_type, outcome in self.outcomes.items() if outcome.is_met]


@dataclass(frozen=True)
class Evaluator:
    """The standards and settings under which records are judged."""

    catalogue: Catalogue
    as_of: date
    engine: EngineName = "shacl"
    require_evidence: bool = False
    screen: bool = True  # skip the types that a team is sure not to meet, and the facts that no shape reads

    def __post_init__(self) -> None:
        require_engine(self.engine)

    @cached_property
    def rules(self) -> QualificationRules:
        return QualificationRules(self.catalogue, self._positions_met, self.require_evidence)

    @cached_property
    def _evidence(self) -> dict[object, list[CriteriaSet]]:
        return {}

    @cached_property
    def without_profiles(self) -> "dict[frozenset[str], Evaluator]":
        """Return a copy with each profile left out, and one with all of them, by the names left out."""
        return {
            names: replace(self, catalogue=other) for names, other in self.catalogue.without_profiles.items()
        }

    def prepare(self, record: TeamRecord) -> PreparedTeam:
        return prepare_team(record, self.as_of, self.rules)

    def judge(
        self, team: PreparedTeam, wanted: Collection[CriteriaSet] = (), *, with_ladders: bool = False
    ) -> Judgement:
        """Validate the wanted types and each other that the team might meet, or all ranks of their kinds."""
        return self._judged(team, lambda granted: self._candidates(granted, wanted, with_ladders))

    def judge_these(self, team: PreparedTeam, types: Sequence[CriteriaSet]) -> Judgement:
        """Validate some types, with no grant but their own and those that the team has already."""
        return self._judged(team, lambda _: list(types))

    def judge_one(self, team: PreparedTeam, wanted: CriteriaSet) -> Judgement:
        """Validate one type, and no other but those whose grants bear on it."""
        is_listed = _grantable(wanted, self.catalogue).issubset(team.node[v.HAS_CAPABILITY])
        others = () if is_listed else self.catalogue.granting(wanted)
        return self._judged(
            team,
            lambda granted: [
                wanted,
                *(resource_type for resource_type in others if might_meet(granted.node, resource_type)),
            ],
        )

    def certify(self, team: PreparedTeam, resource_type: CriteriaSet) -> ValidationResult:
        """Return what SHACL finds for one type. The allocator has each of its crews judged so."""
        return self.judge_one(team, resource_type).outcomes[resource_type]

    def _judged(self, team: PreparedTeam, chosen: Callable[[PreparedTeam], list[CriteriaSet]]) -> Judgement:
        while True:
            types = chosen(team)
            # Only a shape that Python cannot read could be looking at the record's own triples.
            readable = all(resource_type.is_readable for resource_type in types)
            also = [] if readable else [team_graph(team.record, self.catalogue)]
            outcomes = validate(team.node, types, self.engine, team.declared, also, trim=self.screen)
            judgement = Judgement(
                team,
                {
                    resource_type: self._with_stock_reissued(team, outcome, also)
                    for resource_type, outcome in outcomes.items()
                },
            )
            grants = {term for resource_type in judgement.met for term in resource_type.grants}
            if grants.issubset(team.node[v.IS_GRANTED]):
                return judgement
            team = team.granted(grants)

    def prepared_graph(self, record: TeamRecord, types: Sequence[CriteriaSet]) -> str:
        """Return the team graph and all that preparing adds, seated for the given types, in Turtle."""
        judgement = self.judge(self.prepare(record), types if len(types) == 1 else ())
        team, outcomes = judgement.team, judgement.outcomes
        # One graph has one issue of the stock, which must serve every type that is met.
        served = (
            types
            if len(types) == 1
            else [resource_type for resource_type in judgement.met if resource_type in types]
        )
        own = [subject for resource_type in served if (subject := outcomes[resource_type].subject)]
        node = own[0] if own else team.node
        if own and len(served) > 1:
            node = reissued(team, served, self.catalogue.demand)
        seatings = seatings_for(node, types, team.declared)
        return to_turtle(with_seatings(node, seatings.values()), team_graph(record, self.catalogue))

    def _with_stock_reissued(
        self, team: PreparedTeam, outcome: ValidationResult, also: Sequence[Node]
    ) -> ValidationResult:
        """Return the outcome with the stock issued for its type alone, if that is better."""
        if not (outcome.failures and team.stock and might_gain(team, outcome.failures)):
            return outcome
        types = [outcome.criteria_set]
        subject = reissued(team, types, self.catalogue.demand)
        anew = replace(validate(subject, types, self.engine, team.declared, also)[types[0]], subject=subject)
        return min(outcome, anew, key=_shortfall)

    def _candidates(
        self, team: PreparedTeam, wanted: Collection[CriteriaSet], with_ladders: bool
    ) -> list[CriteriaSet]:
        """Return the types to validate. A superseded kind of team is in play only if it is wanted."""
        catalogue, has = self.catalogue, _terms_of(team.node)
        kinds = {resource_type.definition for resource_type in wanted}
        superseded = (
            kind for iri, kind in catalogue.definitions.items() if iri in kinds and kind.is_superseded
        )
        in_play = [*catalogue.current_types, *(rung for kind in superseded for rung in kind.types)]
        candidates = [
            rung
            for rung in in_play
            if rung in wanted or not self.screen or (rung.needed_terms <= has and might_meet(team.node, rung))
        ]
        if not with_ladders:
            return candidates
        kinds.update(rung.definition for rung in candidates if catalogue.definition_of(rung).ranked)
        return [rung for rung in in_play if rung.definition in kinds or rung in candidates]

    def _positions_met(self, person: Node, positions: Sequence[CriteriaSet]) -> list[CriteriaSet]:
        """Return the positions that a person's evidence supports. People who are alike are validated once."""
        key = tuple(positions), tuple((path, frozenset(values)) for path, values in person.values.items())
        if (met := self._evidence.get(key)) is None:
            candidates = [
                position for position in positions if not self.screen or might_meet(person, position)
            ]
            outcomes = validate(person, candidates, self.engine, trim=self.screen)
            if len(self._evidence) > _MOST_REMEMBERED:
                self._evidence.clear()
            met = self._evidence[key] = [position for position, outcome in outcomes.items() if outcome.is_met]
        return met


@lru_cache(maxsize=1024)
def _grantable(resource_type: CriteriaSet, catalogue: Catalogue) -> frozenset[str]:
    """Return what a type may need of the others' grants. Only capabilities can be listed in their place."""
    named = frozenset[str]().union(*(criterion.mentions for criterion in resource_type.criteria))
    parts = (part for criterion in resource_type.criteria for part in walk(criterion.condition))
    counts_them = any(isinstance(part, Count | Every) and part.path == v.HAS_CAPABILITY for part in parts)
    if counts_them or v.IS_GRANTED in named or not resource_type.is_readable:
        return frozenset({v.IS_GRANTED})
    grants = (term for granter in catalogue.granting(resource_type) for term in granter.grants)
    return named.intersection(iri for term in grants for iri in catalogue.terms[term].closure)


def _terms_of(team: Node) -> set[object]:
    return set[object]().union(*(values for path, values in team.values.items() if path != v.HAS_UNIT))


def _shortfall(outcome: ValidationResult) -> tuple[int, int, int]:
    required = [offenders for criterion, offenders in outcome.failures.items() if criterion.required]
    return len(required), sum(map(len, required)), len(outcome.failures)
