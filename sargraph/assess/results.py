"""Puts a verdict, its gaps, its seats and what it rests on together as the result for a type."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache

from sargraph import vocabulary as v
from sargraph.assess.judging import Judgement
from sargraph.assess.lapses import LapseFinder
from sargraph.assess.model import DogClasses, FilledBy, FilledSeat, Occupant, TypeInfo, TypeResult
from sargraph.assess.provenance.answers import answers_behind
from sargraph.assess.provenance.attestations import attested_rows
from sargraph.assess.provenance.cells import CellTracer
from sargraph.assess.provenance.profiles import profiles_relied_on
from sargraph.assess.verdicts import TeamVerdicts
from sargraph.catalogue import Catalogue, CriteriaSet, Criterion
from sargraph.catalogue.conditions import Count, walk
from sargraph.graph import Node
from sargraph.prepare.seating import rests_on_evidence
from sargraph.records.doubts import Answer
from sargraph.validate.validation import ValidationResult


class TeamResults:
    """The results for everyone listed as one team."""

    def __init__(self, verdicts: TeamVerdicts, tracer: CellTracer | None = None) -> None:
        self._tracer = tracer
        self._verdicts, self._evaluator = verdicts, verdicts.evaluator
        self._infos: dict[CriteriaSet, TypeInfo] = {}
        self._results: dict[CriteriaSet, TypeResult] = {}
        self._lapses = LapseFinder(verdicts.possible.confirmed, self._evaluator.rules)
        self.answers_behind: dict[CriteriaSet, tuple[Answer, ...]] = {}  # of the types met, once described

    def result(self, resource_type: CriteriaSet) -> TypeResult:
        if resource_type not in self._results:
            self._results[resource_type] = self._result(resource_type)
        return self._results[resource_type]

    def infos(self, types: Sequence[CriteriaSet]) -> list[TypeInfo]:
        """Describe some types, each with the profiles, attestations and answers on which its result rests."""
        if new := [
            resource_type for resource_type in dict.fromkeys(types) if resource_type not in self._infos
        ]:
            self._infos |= self._described(new)
        return [self._infos[resource_type] for resource_type in types]

    def _described(self, types: Sequence[CriteriaSet]) -> dict[CriteriaSet, TypeInfo]:
        evaluator, verdicts, record = self._evaluator, self._verdicts, self._verdicts.possible.record
        judgement = Judgement(
            verdicts.judgement(types[0]).team,
            {resource_type: verdicts.outcome(resource_type) for resource_type in types},
        )
        profiles = profiles_relied_on(judgement, evaluator, types)
        attested = attested_rows(judgement, verdicts.possible.without_attestations, evaluator)
        met = [resource_type for resource_type in judgement.met if verdicts.verdict(resource_type) == "meets"]
        if met and verdicts.possible.without_answers is not verdicts.possible.confirmed:
            lost = set(met).difference(evaluator.judge(verdicts.possible.without_answers).met)
            self.answers_behind |= {
                resource_type: answers_behind(record, resource_type, evaluator.catalogue)
                for resource_type in met
                if resource_type in lost
            }
        infos = {resource_type: type_info(resource_type, evaluator.catalogue) for resource_type in types}
        for resource_type, info in infos.items():
            kinds = tuple(sorted({answer.kind for answer in self.answers_behind.get(resource_type, ())}))
            names, rows = profiles[resource_type], attested.get(resource_type, ())
            if kinds or names or rows:
                infos[resource_type] = replace(info, profiles=names, answers=kinds, attested=rows)
        return infos

    def _result(self, resource_type: CriteriaSet) -> TypeResult:
        verdicts = self._verdicts
        outcome, verdict = verdicts.outcome(resource_type), verdicts.verdict(resource_type)
        required = [criterion for criterion in resource_type.criteria if criterion.required]
        seats = filled_seats(outcome, verdicts.possible.confirmed.declared)
        return TypeResult(
            info=self.infos([resource_type])[0],
            verdict=verdict,
            gaps=self._lapses.explain(outcome, verdicts.gaps(resource_type)),
            seats=self._tracer.seats(seats, resource_type) if self._tracer else seats,
            criteria_met=sum(criterion not in outcome.failures for criterion in required),
            criteria_required=len(required),
            is_doubted=verdict != verdicts.as_confirmed(resource_type),
        )


@lru_cache(maxsize=1024)
def type_info(resource_type: CriteriaSet, catalogue: Catalogue) -> TypeInfo:
    definition = catalogue.definition_of(resource_type)
    return TypeInfo(
        id=resource_type.id,
        iri=resource_type.iri,
        label=resource_type.label,
        short_label=resource_type.short_label,
        definition=definition.label,
        standard=definition.standard.id,
        rank=resource_type.level if definition.ranked else None,
        standard_label=definition.standard.label,
    )


def filled_seats(outcome: ValidationResult, declared: Mapping[str, Node]) -> tuple[FilledSeat, ...]:
    """Return the seats that SHACL judged. `declared` is as in `PreparedTeam`."""
    occupants = outcome.seating.occupants if outcome.seating else {}
    return tuple(
        FilledSeat(
            criterion=criterion.iri,
            label=criterion.label,
            need=criterion.seat.need,
            occupants=tuple(
                Occupant(person.name, _filled_by(criterion, person, declared))
                for person in occupants[criterion]
            ),
        )
        for criterion in outcome.criteria_set.criteria
        if criterion.seat
    )


def dog_classes(dog: Node, met: Iterable[CriteriaSet], catalogue: Catalogue) -> DogClasses:
    """Return the unranked types that a team meets on account of one dog."""

    def is_about_this_dog(resource_type: CriteriaSet) -> bool:
        parts = (part for criterion in resource_type.encoded for part in walk(criterion.condition))
        counts = [part for part in parts if isinstance(part, Count) and part.path == v.HAS_DOG]
        return bool(counts) and all(count.where.test(dog) for count in counts)

    classes = [
        resource_type
        for resource_type in met
        if not catalogue.definition_of(resource_type).ranked and is_about_this_dog(resource_type)
    ]
    return DogClasses(dog.name, tuple(type_info(resource_type, catalogue) for resource_type in classes))


def _filled_by(seat: Criterion, person: Node, declared: Mapping[str, Node]) -> FilledBy:
    if person[v.PROVIDED_AS]:
        return "provided"
    return "evidence" if rests_on_evidence(seat, person, declared) else "declared"
