"""Reads a mission's type, vacant posts and advice off the SHACL results for every mission type."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from sargraph import vocabulary as v
from sargraph.assess.gaps import gaps_of, verdict_of
from sargraph.assess.model import Gap
from sargraph.catalogue import Catalogue, CriteriaSet, Criterion
from sargraph.catalogue.conditions import Count
from sargraph.documents import Document
from sargraph.graph import Node
from sargraph.missions import vocabulary as m
from sargraph.missions.model import Commander, MissionAssessment, Post
from sargraph.missions.preparing import PreparedMission, mission_types, prepare_mission
from sargraph.validate.engines import EngineName
from sargraph.validate.validation import ValidationResult, validate


def assess_mission(document: Document, catalogue: Catalogue, engine: EngineName) -> MissionAssessment:
    mission, types = prepare_mission(document, catalogue), mission_types(catalogue)
    outcomes = validate(mission.node, types, engine)
    least = next(
        (mission_type for mission_type in types if not _broken_limits(outcomes[mission_type])), types[-1]
    )
    mission_type = max(least, mission.chosen or least, key=types.index)
    outcome = outcomes[mission_type]
    gaps = tuple(
        _explained(criterion, gap, outcome, mission)
        for criterion, gap in gaps_of(outcome, mission.node, catalogue).items()
    )
    critical = _counted_resources(mission.node, types)
    return MissionAssessment(
        name=mission.record.mission,
        type=mission_type.level or 0,
        label=mission_type.label,
        chosen_type=mission.chosen.level if mission.chosen else None,
        why=tuple(_reasons(mission.chosen, least, types, outcomes)),
        verdict=verdict_of(outcome, gaps),
        gaps=gaps,
        posts=tuple(
            Post(seat.label, tuple(person.name for person in people), seat in outcome.failures)
            for seat, people in _occupants(outcome).items()
        ),
        commander=_commander(outcome, mission),
        critical_resources=tuple(resource.name for resource in critical),
        other_resources=tuple(
            resource.name for resource in mission.node.nodes(m.USES_RESOURCE) if resource not in critical
        ),
        factors=mission.factors,
        notices=mission.notices,
    )


def _limits(mission_type: CriteriaSet) -> dict[Criterion, Count]:
    """Return the criteria that cap a mission's resources. One that goes over them is of a higher type."""
    return {
        criterion: count
        for criterion in mission_type.criteria
        if criterion.required
        and isinstance(count := criterion.condition, Count)
        and count.path == m.USES_RESOURCE
        and count.maximum is not None
    }


def _broken_limits(outcome: ValidationResult) -> list[Criterion]:
    return [limit for limit in _limits(outcome.criteria_set) if limit in outcome.failures]


def _counted_resources(mission: Node, types: Sequence[CriteriaSet]) -> list[Node]:
    counts = [count for mission_type in types for count in _limits(mission_type).values()]
    return [
        resource
        for resource in mission.nodes(m.USES_RESOURCE)
        if any(count.where.test(resource) for count in counts)
    ]


def _reasons(
    chosen: CriteriaSet | None,
    least: CriteriaSet,
    types: Sequence[CriteriaSet],
    outcomes: dict[CriteriaSet, ValidationResult],
) -> Iterator[str]:
    if rank := types.index(least):
        for limit in _broken_limits(outcomes[types[rank - 1]]):
            yield f"{limit.message or limit.label} ({_cited(limit)})."
    else:
        for limit in _limits(least):
            yield f"{limit.label} is listed, which leaves it at {least.short_label} ({_cited(limit)})."
    if chosen is least:
        yield f"Its commanders also chose {least.short_label}."
    elif chosen and types.index(chosen) > rank:
        yield f"Its commanders raised it to {chosen.short_label}."
    elif chosen:
        yield f"Its commanders chose {chosen.short_label}, which is too low, so the higher type holds."


def _cited(criterion: Criterion) -> str:
    place = criterion.source.passage or criterion.source.edition
    return f"{place}, interpreted" if criterion.basis == "interpreted" else place


def _occupants(outcome: ValidationResult) -> dict[Criterion, tuple[Node, ...]]:
    return dict(outcome.seating.occupants) if outcome.seating else {}


def _explained(criterion: Criterion, gap: Gap, outcome: ValidationResult, mission: PreparedMission) -> Gap:
    """Return the gap, saying so if whoever is named for the vacant post sits in another."""
    if not criterion.seat:
        return gap
    seated = _occupants(outcome)[criterion]
    people = mission.node.nodes(v.HAS_PERSONNEL)
    elsewhere = tuple(
        person.name for person in people if person not in seated and criterion.seat.occupant.test(person)
    )
    if not elsewhere:
        return gap
    return replace(gap, who=elsewhere, summary=f"{gap.summary}: whoever is named for it holds another post")


def _commander(outcome: ValidationResult, mission: PreparedMission) -> Commander | None:
    """Return the holder of the post of which some criterion asks a commander's type."""
    for seat, people in _occupants(outcome).items():
        rules = [
            criterion
            for criterion in outcome.criteria_set.criteria
            if {m.MAY_COMMAND, seat.iri} <= criterion.mentions
        ]
        if rules and people:
            own = mission.own_types.get(people[0])
            if own is None:
                return Commander(people[0].name, None, None)
            return Commander(people[0].name, own.level, outcome.failures.keys().isdisjoint(rules))
    return None
