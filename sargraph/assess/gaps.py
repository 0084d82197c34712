"""Turns the SHACL results for one criteria set into gaps, one for each cause."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import assert_never

from sargraph import vocabulary as v
from sargraph.assess.model import Gap, Verdict
from sargraph.assess.phrasing import how_to_attest, summary_and_remedy, with_bounds, with_parts
from sargraph.catalogue import Catalogue, Criterion
from sargraph.catalogue.conditions import (
    ANYTHING,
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
from sargraph.catalogue.description import bounds_in_words, scope_of
from sargraph.catalogue.entailment import entails
from sargraph.graph import Node, Value
from sargraph.prepare.seating import seat_personnel
from sargraph.prepare.team import SECTION_PROPERTIES, properties_of
from sargraph.validate.validation import ValidationResult

_SECTION_KEYS = {
    v.EQUIPMENT_SECTION: "equipment",
    v.CAPABILITIES_SECTION: "capabilities",
    v.FIELD_HOURS_SECTION: "field_hours",
    v.DISCIPLINES_SECTION: "disciplines",
}


def gaps_of(
    outcome: ValidationResult, subject: Node, catalogue: Catalogue, omitted: Collection[str] = ()
) -> dict[Criterion, Gap]:
    """Return the gaps, the required first, in table order. The record leaves out the `omitted` sections."""
    gaps, subject = {}, outcome.subject or subject
    unsure = _unsure_sections(outcome, subject, omitted)
    for criterion in sorted(outcome.failures, key=lambda failed: not failed.required):
        focus = outcome.seating.node if outcome.seating and criterion.on_seating else subject
        need, have, who = _measure(criterion, focus, outcome.failures[criterion])
        scope = scope_of(criterion)
        summary, remedy = summary_and_remedy(criterion, scope, need, have)
        if bounds := bounds_in_words(criterion, catalogue):
            summary, remedy = with_bounds(criterion, summary, bounds, _given(criterion, focus, catalogue))
        elif scope == "some members" and criterion.parts and have < need:
            nearest = _nearest_members(criterion, focus, need - have)
            who = tuple(nearest)
            summary, remedy = with_parts(criterion, need, have, nearest.values())
        if criterion.unencoded:
            remedy = criterion.remedy or how_to_attest(outcome.criteria_set)
        sections = _sections_behind(criterion, outcome, subject, unsure)
        gaps[criterion] = Gap(
            criterion=criterion.iri,
            label=criterion.label,
            scope=scope,
            severity="required" if criterion.required else "advised",
            need=need,
            have=have,
            who=who,
            summary=summary,
            remedy=remedy,
            source=str(criterion.source),
            basis=criterion.basis,
            omitted=tuple(sorted(_SECTION_KEYS.get(iri) or catalogue.measures[iri].key for iri in sections)),
            why_open=next(filter(None, map(unsure.get, sections)), None),
        )
    return _one_per_cause(gaps, catalogue)


def verdict_of(outcome: ValidationResult, gaps: Iterable[Gap]) -> Verdict:
    if outcome.is_met:
        return "meets"
    return "short" if any(map(is_sure_to_fail, gaps)) else "undetermined"


def is_sure_to_fail(gap: Gap) -> bool:
    return gap.severity == "required" and gap.is_certain


def _measure(
    criterion: Criterion, focus: Node, offenders: frozenset[str]
) -> tuple[int, int, tuple[str, ...]]:
    """Return how many a criterion needs, how many the focus node has, and who is at fault."""
    match condition := criterion.condition:
        case Count(where=where, minimum=least, maximum=most) if criterion.readable:
            matching = condition.matching(focus)
            if most is None or len(matching) <= most:
                return least, len(matching), ()
            return most, len(matching), () if where == ANYTHING else _names(matching)
        case Every(path, asked):
            total = sum(_applies_to(node, asked) for node in focus[path])
            return (
                total,
                total - len(offenders),
                _names(node for node in focus.nodes(path) if node.iri in offenders),
            )
        case Has() | InRange() | Count() | AllOf() | AnyOf() | Not() | OneOf() | Opaque():
            return 1, 0, _names(node for node in focus.nodes(v.HAS_MEMBER) if node.iri in offenders)
        case _:
            assert_never(condition)


def _given(criterion: Criterion, team: Node, catalogue: Catalogue) -> list[str]:
    """Return what the record gives for the team's own measures that a criterion bounds."""
    measures = (catalogue.measures[iri] for iri in sorted(criterion.mentions & catalogue.measures.keys()))
    given = [(measure, team[measure.iri]) for measure in measures]
    exact = [(measure, value) for measure, values in given if len(values) == 1 for value in values]
    return [measure.amount(value) for measure, value in exact if isinstance(value, int | float)]


def _nearest_members(criterion: Criterion, team: Node, count: int) -> dict[str, list[str]]:
    """Return, by name, what the members lack who have some of a criterion's parts and come nearest to it."""
    lacks = {
        member.name: [label for label, part in criterion.parts if not part.test(member)]
        for member in team.nodes(v.HAS_MEMBER)
    }
    begun = (item for item in lacks.items() if 0 < len(item[1]) < len(criterion.parts))
    return dict(sorted(begun, key=lambda item: len(item[1]))[:count])


def _applies_to(node: Value, condition: Condition) -> bool:
    """Return whether a rule applies to a node. "Not a leader, or trained" applies only to leaders."""
    exemptions = condition.parts if isinstance(condition, AnyOf) else ()
    return not any(isinstance(part, Not) and part.test(node) for part in exemptions)


def _names(values: Iterable[object]) -> tuple[str, ...]:
    return tuple(value.name for value in values if isinstance(value, Node) and value.name)


def _unsure_sections(
    outcome: ValidationResult, subject: Node, omitted: Collection[str]
) -> dict[str, str | None]:
    """Return the sections that may hold more than is listed, each with why, unless it is simply left out."""
    given, unsure = subject[v.STATES], dict[str, str | None]()
    for section in sorted(omitted):
        key = _SECTION_KEYS.get(section)
        in_part = f"The record lists only a part of its {key}. List the rest to have it checked."
        unsure[section] = in_part if section in given else None
    for criterion in outcome.failures:
        if criterion.leaves_open in SECTION_PROPERTIES:
            why = f"{(criterion.message or criterion.label).removesuffix('.')}. {criterion.remedy or ''}"
            unsure.setdefault(str(criterion.leaves_open), why.strip())
    return unsure


def _sections_behind(
    criterion: Criterion, outcome: ValidationResult, subject: Node, unsure: Collection[str]
) -> list[str]:
    """Return the unsure sections that a criterion depends on, unless it would fail whatever they held."""
    if criterion.leaves_open in unsure:
        return [str(criterion.leaves_open)]
    sections = [section for section in unsure if criterion.mentions & (properties_of(section) | {section})]
    unknown = {v.STATES}.union(*map(properties_of, sections))
    asked = [criterion]
    if sections and criterion.on_seating:
        # The seat must not be filled at the cost of another.
        subject = seat_personnel(subject, outcome.criteria_set, assumed=unknown).node
        asked += [seat for seat in outcome.criteria_set.required_seats if seat not in outcome.failures]
    return (
        []
        if not sections or any(criterion.condition.test(subject, unknown) is False for criterion in asked)
        else sections
    )


def _one_per_cause(gaps: dict[Criterion, Gap], catalogue: Catalogue) -> dict[Criterion, Gap]:
    """Drop each gap that closing another would close too."""
    empty_seats = sum(
        gap.need - gap.have for gap in gaps.values() if gap.scope == "seat" and gap.severity == "required"
    )
    kept = {
        criterion: gap
        for criterion, gap in gaps.items()
        if not (gap.scope == "personnel" and 0 < gap.need - gap.have <= empty_seats)
    }
    for criterion in reversed(list(kept)):
        if cause := _stricter(criterion, list(kept), kept, catalogue):
            closed = kept.pop(criterion)
            labels = (*kept[cause].also_closes, closed.label, *closed.also_closes)
            kept[cause] = replace(kept[cause], also_closes=labels)
    return kept


def _stricter(
    criterion: Criterion, others: Sequence[Criterion], gaps: dict[Criterion, Gap], catalogue: Catalogue
) -> Criterion | None:
    for other in others:
        if (
            other is not criterion
            and _closes(other, criterion, catalogue)
            and gaps[other].is_certain == gaps[criterion].is_certain
        ):
            return other
    return None


@lru_cache(maxsize=50_000)
def _closes(first: Criterion, second: Criterion, catalogue: Catalogue) -> bool:
    return (
        first.required >= second.required
        and not (first.unencoded or second.unencoded or second.leaves_open)
        and _may_entail(first, second, catalogue)
        and entails(first.condition, second.condition, catalogue.terms)
    )


def _may_entail(first: Criterion, second: Criterion, catalogue: Catalogue) -> bool:
    """Return whether entailment is worth trying, which it is not for pairs about unrelated terms."""
    terms = catalogue.terms
    asked = [iri for iri in second.mentions if iri in terms]
    return not asked or any(
        not terms[iri].closure.isdisjoint(asked) for iri in first.mentions if iri in terms
    )
