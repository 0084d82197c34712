"""The one evaluation of a record, from which every command, report, query and plan takes its answer."""

from collections.abc import Collection, Sequence
from dataclasses import replace

from sargraph.allocate import Allocation
from sargraph.assess.assembly import Assembly
from sargraph.assess.crews import UnitCrews
from sargraph.assess.judging import Evaluator
from sargraph.assess.model import Assessment, BestCrew, Fieldable, Question, TypeResult, Verdict
from sargraph.assess.open_facts.listing import open_questions, within_reach
from sargraph.assess.provenance.cells import CellTracer
from sargraph.assess.reporting import Reported, ReportScope
from sargraph.assess.results import TeamResults, type_info
from sargraph.assess.verdicts import TeamVerdicts
from sargraph.catalogue import CriteriaSet, Definition
from sargraph.prepare.team import PreparedTeam
from sargraph.questions.confirming import further_to_confirm
from sargraph.records.model import SourcedRecord, TeamRecord
from sargraph.scenarios.possible import PossibleFacts
from sargraph.scenarios.proposals import Proposals
from sargraph.work import lazy


def evaluate(
    record: SourcedRecord | TeamRecord,
    evaluator: Evaluator,
    types: Sequence[CriteriaSet] = (),
    *,
    ladder: bool = False,
    team: PreparedTeam | None = None,
) -> "Evaluation":
    """Return a record's evaluation on the evaluator's day. All but preparing waits until it is read.

    `types` and `ladder` choose what its assessments report on, and change no verdict.
    `team` is the record if it is prepared already.
    """
    sourced = record if isinstance(record, SourcedRecord) else SourcedRecord(record)
    return Evaluation(sourced, team or evaluator.prepare(sourced.record), evaluator, types, ladder)


class Evaluation:
    def __init__(
        self,
        sourced: SourcedRecord,
        team: PreparedTeam,
        evaluator: Evaluator,
        types: Sequence[CriteriaSet],
        ladder: bool,
    ) -> None:
        self.sourced, self.record, self.team, self.evaluator = sourced, sourced.record, team, evaluator
        self._possible = PossibleFacts(sourced, team)
        self._verdicts = TeamVerdicts(self._possible, evaluator)
        tracer = CellTracer(team)
        self._results, self._crews = TeamResults(self._verdicts, tracer), UnitCrews(self._verdicts, tracer)
        self._scope = ReportScope(self._verdicts, self._crews, types, ladder)
        self._assembly = Assembly(self._verdicts, self._results, self._crews, self._scope)

    def verdict(self, resource_type: CriteriaSet) -> Verdict:
        """Return the unit's verdict. It meets a type if everyone together does, or if one crew does."""
        return self._crews.verdict(resource_type)

    def team_verdict(self, resource_type: CriteriaSet) -> Verdict:
        """Return the verdict on everyone listed as one team."""
        return self._verdicts.verdict(resource_type)

    def result(self, resource_type: CriteriaSet) -> TypeResult:
        """Return that verdict with its seats and gaps."""
        return self._results.result(resource_type)

    def allocation(self, resource_type: CriteriaSet) -> Allocation:
        return self._crews.allocation(resource_type)

    def fieldable(self, resource_type: CriteriaSet) -> Fieldable | None:
        """Return the same crews as a report shows them, if there are any."""
        return self._crews.fieldable(resource_type)

    def best_crew(self, resource_type: CriteriaSet) -> BestCrew | None:
        return self._crews.best_crew(resource_type)

    @property
    def best_case(self) -> TeamRecord | None:
        """Return the record with every possible fact in its favour, if it has any. It is never a verdict."""
        return self._proposals.offered.record if self._possible.bears_on_verdicts else None

    @lazy
    def confirmed(self) -> bool:
        """Return whether the unit has confirmed how its files were read. If not, results are provisional."""
        if self.record.unconfirmed:
            return False
        # Finding the kinds of team and the questions is slow, and can only shorten this list.
        return not (self._further_to_confirm((), ()) and self.to_confirm)

    @lazy
    def to_confirm(self) -> tuple[Question, ...]:
        further = self._further_to_confirm((), ())
        if further:
            further = self._further_to_confirm(
                self._proposals.definitions, {question.id for question in self.questions}
            )
        questions = (*self.record.unconfirmed, *further)
        return tuple(
            question if question.proposed else replace(question, proposed=question.options[-1])
            for question in questions
        )

    @lazy
    def questions(self) -> tuple[Question, ...]:
        return tuple(open_questions(self._proposals, self._with_crews)) if self._is_unsettled else ()

    @property
    def own_kinds(self) -> list[Definition]:
        """Return the kinds of team that a report leads with: asked about, named by the unit, or found."""
        return self._scope.own_kinds

    @property
    def own_types(self) -> list[CriteriaSet]:
        """Return the types that were asked about, or else every type of the unit's own kinds of team."""
        types, asked = self._scope.types, self._scope.asked
        return types or [
            rung for kind in self.own_kinds for rung in kind.types if kind.ranked or rung in asked
        ]

    @lazy
    def assessment(self) -> Assessment:
        """Return all that `check` reports."""
        reachable = (
            within_reach(self._proposals, self._with_crews, self.questions, self.evaluator)
            if self._is_unsettled
            else ()
        )
        infos = tuple(type_info(resource_type, self.evaluator.catalogue) for resource_type in reachable)
        assessment = self._assembly.with_questions(self._with_crews, self.questions, infos)
        return (
            assessment if self.confirmed else replace(assessment, confirmed=False, to_confirm=self.to_confirm)
        )

    @lazy
    def without_questions(self) -> Assessment:
        """Return the assessment without its questions, for a reader who asks the unit nothing."""
        return self._marked(self._with_crews)

    @lazy
    def team_assessment(self) -> Assessment:
        """Return the verdicts on everyone as one team, with no crews or questions."""
        return self._marked(self._as_one_team)

    @lazy
    def verdicts_only(self) -> Assessment:
        """Return the verdicts on everyone as one team, on only the asked or claimed types, if any."""
        if not (asked := self._scope.asked):
            return self.team_assessment
        met = [resource_type for resource_type in asked if self.team_verdict(resource_type) == "meets"]
        return self._marked(self._assembly.as_one_team(Reported(met, asked)))

    def _marked(self, assessment: Assessment) -> Assessment:
        if self.confirmed:
            return assessment
        return replace(assessment, confirmed=False, to_confirm=self.record.unconfirmed)

    @lazy
    def _as_one_team(self) -> Assessment:
        return self._assembly.as_one_team(self._scope.reported)

    @lazy
    def _with_crews(self) -> Assessment:
        return self._assembly.with_crews(self._as_one_team)

    @lazy
    def _proposals(self) -> Proposals:
        return Proposals(self._possible, self._scope.to_ask_about)

    @property
    def _is_unsettled(self) -> bool:
        is_open = self._possible.is_open or self.record.is_transcribed
        return is_open or "undetermined" in map(self.team_verdict, self._scope.reported.results)

    def _further_to_confirm(self, kinds: Sequence[Definition], asked: Collection[str]) -> list[Question]:
        has_types = bool(self._scope.asked)
        return list(
            further_to_confirm(self.sourced, kinds, asked, self.evaluator.catalogue, has_types=has_types)
        )
