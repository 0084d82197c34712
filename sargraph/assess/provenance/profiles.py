"""Which profiles a verdict relies on. It is found by judging the record again with profiles left out."""

from collections.abc import Iterable, Mapping, Sequence

from sargraph.assess.gaps import gaps_of
from sargraph.assess.judging import Evaluator, Judgement
from sargraph.assess.model import Gap
from sargraph.catalogue import Catalogue, CriteriaSet


def profiles_relied_on(
    judgement: Judgement, evaluator: Evaluator, types: Sequence[CriteriaSet]
) -> Mapping[CriteriaSet, tuple[str, ...]]:
    """Return the profiles behind the result for each of some types."""
    if not evaluator.without_profiles:
        return dict.fromkeys(types, ())
    others = {
        left_out: other.judge(other.prepare(judgement.team.record), types)
        for left_out, other in evaluator.without_profiles.items()
    }
    found = {}
    for resource_type in types:
        gaps = _gaps(judgement, resource_type, evaluator.catalogue)
        changed = [
            left_out
            for left_out, other in others.items()
            if resource_type in other.outcomes
            and _shortfall(_gaps(other, resource_type, evaluator.catalogue)) != _shortfall(gaps)
        ]
        found[resource_type] = profiles_behind(resource_type, gaps, changed)
    return found


def profiles_behind(
    criteria_set: CriteriaSet | None, gaps: Iterable[Gap], changed: Sequence[frozenset[str]]
) -> tuple[str, ...]:
    """Return the profiles that state a set or its criteria, or whose absence `changed` the result."""
    # Profiles that stand in for each other change nothing one at a time, and are then named together.
    alone = [left_out for left_out in changed if len(left_out) == 1]
    names = set[str | None]().union(*(alone or changed))
    if criteria_set:
        unmet = {gap.criterion for gap in gaps}
        names.add(criteria_set.profile)
        names.update(
            criterion.profile
            for criterion in criteria_set.criteria
            if criterion.required or criterion.iri in unmet
        )
    return tuple(sorted(filter(None, names)))


def _gaps(judgement: Judgement, resource_type: CriteriaSet, catalogue: Catalogue) -> list[Gap]:
    team = judgement.team
    return list(gaps_of(judgement.outcomes[resource_type], team.node, catalogue, team.omitted).values())


def _shortfall(gaps: Iterable[Gap]) -> set[tuple[str, int]]:
    return {(gap.criterion, gap.need - gap.have) for gap in gaps if gap.severity == "required"}
