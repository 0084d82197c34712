"""Assesses one team: every type that it meets, and the results worth reporting."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache

from sargraph import vocabulary as v
from sargraph.assess.doubting import other_readings
from sargraph.assess.gaps import gaps_of, verdict_of
from sargraph.assess.grounds.answers import answers_behind
from sargraph.assess.grounds.attestations import attested_rows
from sargraph.assess.grounds.profiles import leanings
from sargraph.assess.judging import Judge, Judgement
from sargraph.assess.lapses import LapseFinder
from sargraph.assess.model import Assessment, DogClasses, FilledBy, FilledSeat, Occupant, TypeInfo, TypeResult
from sargraph.assess.relevance import best_and_next, indicated_definitions
from sargraph.catalogue import Catalogue, CriteriaSet, Criterion, Definition
from sargraph.catalogue.conditions import Count, walk
from sargraph.graph import Node
from sargraph.prepare.lookup import name_notices
from sargraph.prepare.seating import rests_on_evidence
from sargraph.prepare.team import PreparedTeam
from sargraph.records.amending import unanswered
from sargraph.records.doubts import Answer
from sargraph.records.model import SourcedRecord, TeamRecord
from sargraph.validate.validation import Outcome


def assess(
    sourced: SourcedRecord,
    judge: Judge,
    types: Sequence[CriteriaSet] = (),
    *,
    ladder: bool = False,
    team: PreparedTeam | None = None,
    indicated: Sequence[Definition] = (),
) -> Assessment:
    """Report on `types`; failing those, on the claims; failing those, on whatever concerns the team.

    `team` is the record if it is prepared already, and `indicated` what concerns it if that is known.
    """
    record, catalogue = sourced.record, judge.catalogue
    team = team or judge.prepare(record)
    claims = list(dict.fromkeys(filter(None, map(catalogue.find_type, record.claims))))
    asked = list(dict.fromkeys(types)) or claims
    indicated = [] if asked else indicated or indicated_definitions(team, catalogue)
    is_plain = bool(types) and not ladder  # then no other type of a ladder is reported on
    wanted = asked or [definition.types[0] for definition in indicated]
    judgement = judge.judge_only(team, wanted) if is_plain else judge.judge(team, wanted)
    doubted = other_readings(record, judge, list(judgement.outcomes))
    met = [each for each in judgement.met if not doubted.shake(each)]
    concerned = {*indicated, *map(catalogue.definition_of, asked or met)}
    definitions = [each for each in catalogue.definitions.values() if each in concerned and not is_plain]
    suggested = [each for definition in definitions for each in best_and_next(definition, judgement.outcomes)]
    steps_up = (
        [each for each in suggested if each not in met and each not in asked] if asked and not types else []
    )
    rungs = [each for definition in definitions if ladder and definition.ranked for each in definition.types]
    reported = dict.fromkeys([*(asked or suggested), *steps_up, *rungs])
    infos = _infos(judgement, judge, list(dict.fromkeys([*met, *reported])))
    behind = _answers_behind(met, record, judge)
    infos |= {e: replace(infos[e], answers=tuple(sorted({a.kind for a in behind[e]}))) for e in behind}
    results = _results(judgement, judge, {each: infos[each] for each in reported})
    results = {each: doubted.result(each, result) for each, result in results.items()}
    return Assessment(
        id=record.team_id,
        name=record.team,
        organization=record.organization,
        as_of=judge.as_of,
        claims=tuple(each.id for each in claims),
        asked=tuple(each.id for each in asked),
        met=tuple(infos[each] for each in met),
        results=tuple(results[each] for each in asked or suggested),
        next=tuple(results[each] for each in steps_up),
        ladder=tuple(results[each] for each in rungs),
        dogs=tuple(_dog_classes(dog, met, catalogue) for dog in team.node.nodes(v.HAS_DOG)),
        unknown_names=team.unknown_names,
        reading=sourced.reading,
        notices=(*sourced.notices, *team.notices, *name_notices(team.unknown_names, team.uncredited_names)),
        uncredited_names=team.uncredited_names,
        answers=record.answers,
        rests_on=tuple((each.id, tuple(answer.id for answer in behind[each])) for each in behind),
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
    )


def types_met(team: PreparedTeam, judge: Judge) -> list[CriteriaSet]:
    """Those that an assessment would list as met, at a part of its cost."""
    met = judge.judge_only(team).met
    doubted = other_readings(team.record, judge, met)
    return [each for each in met if not doubted.shake(each)]


def assess_type(
    record: TeamRecord, resource_type: CriteriaSet, judge: Judge, unit: PreparedTeam | None = None
) -> TypeResult:
    """`unit` is the prepared record, if any, of which this one is a crew."""
    team = judge.prepare(record, unit)
    if record.withheld or record.answers:
        return assess(SourcedRecord(record), judge, [resource_type], team=team).results[0]
    judgement = judge.judge_one(team, resource_type)
    info = _infos(judgement, judge, [resource_type])[resource_type]
    return _results(judgement, judge, {resource_type: info})[resource_type]


def _answers_behind(
    met: Sequence[CriteriaSet], record: TeamRecord, judge: Judge
) -> dict[CriteriaSet, tuple[Answer, ...]]:
    if not (met and any(each.gave for each in record.answers)):
        return {}
    without = judge.judge_only(judge.prepare(unanswered(record, {each.id for each in record.answers}))).met
    return {each: answers_behind(record, each, judge.catalogue) for each in met if each not in without}


def _infos(judgement: Judgement, judge: Judge, types: Sequence[CriteriaSet]) -> dict[CriteriaSet, TypeInfo]:
    infos = {each: type_info(each, judge.catalogue) for each in types}
    for each, profiles in leanings(judgement, judge, types).items():
        if profiles:
            infos[each] = replace(infos[each], profiles=profiles)
    for each, rows in attested_rows(judgement, judge).items():
        if each in infos:
            infos[each] = replace(infos[each], attested=rows)
    return infos


def _results(
    judgement: Judgement, judge: Judge, infos: Mapping[CriteriaSet, TypeInfo]
) -> dict[CriteriaSet, TypeResult]:
    team, results = judgement.team, {}
    lapses = LapseFinder(team, judge.rules)
    for each, info in infos.items():
        outcome = judgement.outcomes[each]
        gaps = lapses.explain(outcome, gaps_of(outcome, team.node, judge.catalogue, team.omitted))
        required = [criterion for criterion in each.criteria if criterion.required]
        results[each] = TypeResult(
            info=info,
            verdict=verdict_of(outcome, gaps),
            gaps=gaps,
            seats=_seats(outcome, team),
            criteria_met=sum(criterion not in outcome.failures for criterion in required),
            criteria_required=len(required),
        )
    return results


def _seats(outcome: Outcome, team: PreparedTeam) -> tuple[FilledSeat, ...]:
    occupants = outcome.seating.occupants if outcome.seating else {}
    return tuple(
        FilledSeat(
            criterion=criterion.iri,
            label=criterion.label,
            need=criterion.seat.need,
            occupants=tuple(
                Occupant(each.name, _filled_by(criterion, each, team)) for each in occupants[criterion]
            ),
        )
        for criterion in outcome.criteria_set.criteria
        if criterion.seat
    )


def _filled_by(seat: Criterion, person: Node, team: PreparedTeam) -> FilledBy:
    if person[v.PROVIDED_AS]:
        return "provided"
    return "evidence" if rests_on_evidence(seat, person, team.declared) else "declared"


def _dog_classes(dog: Node, met: Iterable[CriteriaSet], catalogue: Catalogue) -> DogClasses:
    def is_about_this_dog(resource_type: CriteriaSet) -> bool:
        parts = (part for each in resource_type.criteria if each.required for part in walk(each.condition))
        counts = [part for part in parts if isinstance(part, Count) and part.path == v.HAS_DOG]
        return bool(counts) and all(count.where.test(dog) for count in counts)

    classes = [each for each in met if not catalogue.definition_of(each).ranked and is_about_this_dog(each)]
    return DogClasses(dog.name, tuple(type_info(each, catalogue) for each in classes))
