"""Decides the verdict on everyone listed as one team. Nothing else does.

`meets`: SHACL passes the confirmed facts, and no possible fact can break that. `short`: SHACL fails even the
possible facts, for a cause that no section left out could mend. Anything else is `undetermined`.
"""

from collections.abc import Iterable
from dataclasses import replace

from sargraph import vocabulary as v
from sargraph.allocate import staffed_crews
from sargraph.assess.bounding import Bounds
from sargraph.assess.gaps import gaps_of, is_sure_to_fail, verdict_of
from sargraph.assess.judging import Evaluator, Judgement
from sargraph.assess.model import Gap, Verdict
from sargraph.catalogue import CriteriaSet, Criterion
from sargraph.prepare.team import PreparedTeam
from sargraph.scenarios.possible import PossibleFacts
from sargraph.scenarios.unconfirmed import UnconfirmedRequirements, confirmable, crews_in_reach
from sargraph.validate.validation import ValidationResult


class TeamVerdicts:
    """Each type is validated and decided once, when it is first asked about."""

    def __init__(self, possible: PossibleFacts, evaluator: Evaluator) -> None:
        self.possible, self.evaluator = possible, evaluator
        self._judgements: dict[CriteriaSet, Judgement] = {}
        self._gaps: dict[CriteriaSet, dict[Criterion, Gap]] = {}
        self._verdicts: dict[CriteriaSet, Verdict] = {}
        self._bounds: dict[CriteriaSet, Bounds] = {}

    def keep(self, judgement: Judgement) -> None:
        """Take over what one run of the engine found for several types."""
        self._judgements = dict.fromkeys(judgement.outcomes, judgement) | self._judgements

    def judgement(self, resource_type: CriteriaSet) -> Judgement:
        if resource_type not in self._judgements:
            self.keep(self.evaluator.judge_one(self.possible.confirmed, resource_type))
        return self._judgements[resource_type]

    def outcome(self, resource_type: CriteriaSet) -> ValidationResult:
        """Return what SHACL finds in the confirmed facts."""
        return self.judgement(resource_type).outcomes[resource_type]

    def known_outcome(self, resource_type: CriteriaSet) -> ValidationResult | None:
        """Return the same, but only if the engine has been run for the type already."""
        return self.outcome(resource_type) if resource_type in self._judgements else None

    def gaps(self, resource_type: CriteriaSet) -> dict[Criterion, Gap]:
        if resource_type not in self._gaps:
            team = self.judgement(resource_type).team
            self._gaps[resource_type] = self._gaps_in(team, self.outcome(resource_type))
        return self._gaps[resource_type]

    def verdict(self, resource_type: CriteriaSet) -> Verdict:
        if resource_type not in self._verdicts:
            self._verdicts[resource_type] = "undetermined"  # for types that grant each other something
            self._verdicts[resource_type] = self._decided(resource_type)
        return self._verdicts[resource_type]

    def as_confirmed(self, resource_type: CriteriaSet) -> Verdict:
        """Return the verdict that there would be if no possible fact turned out true."""
        outcome = self.outcome(resource_type)
        return "meets" if outcome.is_met else verdict_of(outcome, self.gaps(resource_type).values())

    def bounds(self, resource_type: CriteriaSet) -> Bounds:
        if resource_type not in self._bounds:
            granters = self.evaluator.catalogue.granting(resource_type)
            needed = {other: self.verdict(other) for other in granters if self._needs(resource_type, other)}
            sure = _grants(other for other, verdict in needed.items() if verdict == "meets")
            possible = _grants(other for other, verdict in needed.items() if verdict == "undetermined")
            self._bounds[resource_type] = Bounds(
                resource_type, self.possible, self.evaluator, sure, possible - sure
            )
        return self._bounds[resource_type]

    def awaits_unlisted_facts(self, resource_type: CriteriaSet) -> bool:
        """Return whether possible facts may give a crew its people, while its other needs are unasked."""
        failed = (criterion for criterion in self.outcome(resource_type).failures if criterion.required)
        if not any(map(self.bounds(resource_type).may_mend, failed)):
            return False
        best_case = self.possible.graph(self.evaluator.catalogue.definition_of(resource_type))
        if not crews_in_reach(self.possible.sourced, best_case, [resource_type]):
            return False
        return self.possible.record.is_transcribed or bool(
            UnconfirmedRequirements(self.possible.sourced, best_case).of(resource_type)
        )

    def _decided(self, resource_type: CriteriaSet) -> Verdict:
        if not self.possible.bears_on_verdicts:
            return self.as_confirmed(resource_type)
        if self.outcome(resource_type).is_met:
            return "meets" if self.bounds(resource_type).holds_at_worst() else "undetermined"
        if self.possible.has_unread_column or not self._fails_at_best(resource_type):
            return "undetermined"
        is_too_early = self.possible.record.is_transcribed and self.awaits_unlisted_facts(resource_type)
        return "undetermined" if is_too_early else "short"

    def _fails_at_best(self, resource_type: CriteriaSet) -> bool:
        bounds, gaps = self.bounds(resource_type), self.gaps(resource_type)
        if any(is_sure_to_fail(gap) and bounds.fails_at_best(criterion) for criterion, gap in gaps.items()):
            return True
        at_best = (self._gaps_in(team, outcome).values() for team, outcome in bounds.at_best())
        return any(is_sure_to_fail(gap) for found in at_best for gap in found)

    def _gaps_in(self, team: PreparedTeam, outcome: ValidationResult) -> dict[Criterion, Gap]:
        """Return the gaps. One in a section that is left out is certain once the unit has said no."""
        gaps = gaps_of(outcome, team.node, self.evaluator.catalogue, team.omitted)
        if not (team.record.answers and any(gap.omitted for gap in gaps.values())):
            return gaps
        resource_type = outcome.criteria_set
        asked = UnconfirmedRequirements(self.possible.sourced, team)
        left_open = (criterion for criterion in resource_type.encoded if criterion in gaps)
        denied = [
            criterion
            for criterion in left_open
            if gaps[criterion].omitted and asked.for_one_crew(criterion, resource_type) is None
        ]
        return gaps | {criterion: replace(gaps[criterion], omitted=(), why_open=None) for criterion in denied}

    def _needs(self, resource_type: CriteriaSet, granter: CriteriaSet) -> bool:
        """Return whether a type asks for something unlisted that another, which is staffed, grants."""
        named, terms = resource_type.mentions, self.evaluator.catalogue.terms
        listed = () if v.IS_GRANTED in named else self.possible.confirmed.node[v.HAS_CAPABILITY]
        unlisted = {iri for grant in granter.grants for iri in terms[grant].closure}.difference(listed)
        if not (unlisted & named if resource_type.is_readable else unlisted):
            return False
        best_case = self.possible.graph(self.evaluator.catalogue.definition_of(granter))
        return staffed_crews(best_case.node, granter, confirmable(granter)) > 0


def _grants(types: Iterable[CriteriaSet]) -> set[str]:
    return {term for resource_type in types for term in resource_type.grants}
