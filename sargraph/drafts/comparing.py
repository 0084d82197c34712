"""Evaluates one team under today's standards and under a draft, and explains what differs."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from sargraph.allocate import crew_types, without
from sargraph.assess import Evaluation, evaluate
from sargraph.assess.model import Gap, Verdict
from sargraph.catalogue import CriteriaSet
from sargraph.wording import counted


class Capacity(NamedTuple):
    """What a unit has of one type. A class that crews are not counted for, such as ASTM's, has no crews."""

    meets: bool
    crews: int = 0

    def __str__(self) -> str:
        return counted(self.crews, "crew") if self.crews else "met" if self.meets else "none"


@dataclass(frozen=True)
class TypeImpact:
    """One type that a team has today or would have under the draft."""

    type: str
    label: str
    before: Capacity
    after: Capacity
    # On the side that has less: what one more crew, or the team, lacks there.
    gaps: tuple[Gap, ...] = ()
    causes: tuple[tuple[str, str], ...] = ()  # the IRI and label of each criterion that makes the difference
    is_undetermined: bool = False  # that side may yet have the type, once the unit says more

    @property
    def is_worse(self) -> bool:
        return self.after < self.before

    @property
    def verdicts(self) -> tuple[Verdict, Verdict]:
        """Return the verdict today, and under the draft."""
        unmet: Verdict = "undetermined" if self.is_undetermined else "short"
        return "meets" if self.before.meets else unmet, "meets" if self.after.meets else unmet


@dataclass(frozen=True)
class TeamImpact:
    id: str
    name: str
    organization: str | None
    confirmed: bool
    types: tuple[TypeImpact, ...]

    @property
    def changes(self) -> list[TypeImpact]:
        return [impact for impact in self.types if impact.before != impact.after]

    @property
    def gains(self) -> list[str]:
        """Return the IDs of the types that the team would meet or field, and does not today."""
        return [impact.type for impact in self.types if impact.after.meets and not impact.before.meets]

    @property
    def loses(self) -> list[str]:
        """Return the IDs of the types that the team meets or fields today, and would not."""
        return [impact.type for impact in self.types if impact.before.meets and not impact.after.meets]


def compare_team(today: Evaluation, drafted: Evaluation, types: Sequence[CriteriaSet]) -> TeamImpact:
    """Return what changes for one team among some types of the draft's catalogue."""
    record = drafted.record
    impacts = tuple(_impacts(today, drafted, types))
    return TeamImpact(record.team_id, record.team, record.organization, drafted.confirmed, impacts)


def _impacts(today: Evaluation, drafted: Evaluation, types: Sequence[CriteriaSet]) -> Iterator[TypeImpact]:
    current = today.evaluator.catalogue.sets
    were = _capacities(today, [current[new.iri] for new in types if new.iri in current])
    will_be = _capacities(drafted, types)
    for resource_type in types:
        before, after = (side.get(resource_type.iri, Capacity(False)) for side in (were, will_be))
        if not (before.meets or after.meets):
            continue
        impact = TypeImpact(resource_type.id, resource_type.label, before, after)
        if after < before:
            impact = _explained(impact, drafted, resource_type, current[resource_type.iri])
        elif before < after and resource_type.iri in current:
            impact = _explained(impact, today, current[resource_type.iri], resource_type)
        yield impact


def _capacities(evaluation: Evaluation, types: Sequence[CriteriaSet]) -> dict[str, Capacity]:
    """Return, by IRI, the types that the unit meets as a whole or can field."""
    evaluator, wanted = evaluation.evaluator, frozenset(types)
    superseded = [old for old in types if evaluator.catalogue.definition_of(old).is_superseded]
    passed = wanted.intersection(evaluator.judge(evaluation.team, superseded).met)
    met = {resource_type for resource_type in passed if evaluation.team_verdict(resource_type) == "meets"}
    in_crews = wanted.intersection(crew_types(evaluator.catalogue))
    capacities = {}
    for resource_type in types:
        is_met = resource_type in met
        crews = max(evaluation.allocation(resource_type).count, is_met) if resource_type in in_crews else 0
        if crews or is_met:
            capacities[resource_type.iri] = Capacity(True, crews)
    return capacities


def _explained(
    impact: TypeImpact, lesser: Evaluation, resource_type: CriteriaSet, other: CriteriaSet
) -> TypeImpact:
    """Add what stands between the side that has less and one more crew. `other` is the other side's type."""
    catalogue = lesser.evaluator.catalogue
    is_counted = resource_type in crew_types(catalogue)
    crews = lesser.allocation(resource_type).crews if is_counted else ()
    if crews:
        names = [name for crew in crews for name in (*crew.members, *crew.dogs)]
        stock = [item.lot(units) for crew in crews for item, units in crew.stock.items()]
        rest = without(lesser.record, names, stock, catalogue)
        lesser = evaluate(rest, lesser.evaluator, team=lesser.team.variant(rest))
    best = lesser.best_crew(resource_type) if is_counted else None
    result = best.result if best else lesser.result(resource_type)
    gaps = tuple(gap for gap in result.gaps if gap.severity == "required")
    shared = {(criterion.iri, criterion.condition) for criterion in other.criteria if criterion.required}
    own = {
        criterion.iri: criterion.label
        for criterion in resource_type.criteria
        if criterion.required and (criterion.iri, criterion.condition) not in shared
    }
    # A larger crew may lack much that both sides ask for, which is then not the cause.
    lacking = {gap.criterion: gap.label for gap in gaps}
    causes = {iri: own[iri] for iri in lacking if iri in own} or own or lacking
    return replace(
        impact, gaps=gaps, causes=tuple(causes.items()), is_undetermined=result.verdict == "undetermined"
    )
