"""Assembles the public `Assessment` out of what the evaluation has decided."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from sargraph import vocabulary as v
from sargraph.allocate import allocate, crew_size
from sargraph.answers import doubt_notice
from sargraph.answers.names import KIND_WORDS, name_id
from sargraph.assess.crews import UnitCrews
from sargraph.assess.gaps import is_sure_to_fail
from sargraph.assess.lapses import lost_seats
from sargraph.assess.model import Assessment, BestCrew, Question, Tally, TypeInfo
from sargraph.assess.provenance.answers import answers_behind
from sargraph.assess.reporting import Reported, ReportScope
from sargraph.assess.results import TeamResults, dog_classes
from sargraph.assess.verdicts import TeamVerdicts
from sargraph.catalogue import Catalogue, CriteriaSet
from sargraph.notices import Notice, as_notice, kind_of
from sargraph.prepare.idle_names import name_notices
from sargraph.prepare.notices import notices_on
from sargraph.prepare.team import PreparedTeam
from sargraph.records.model import Dog, Member, SourcedRecord, TeamRecord

_KINDS = {word: kind for kind, word in KIND_WORDS.items()}


class Assembly:
    def __init__(
        self, verdicts: TeamVerdicts, results: TeamResults, crews: UnitCrews, scope: ReportScope
    ) -> None:
        self._verdicts, self._results, self._crews, self._scope = verdicts, results, crews, scope
        self._sourced, self._team = verdicts.possible.sourced, verdicts.possible.confirmed
        self._evaluator = verdicts.evaluator

    def as_one_team(self, reported: Reported) -> Assessment:
        record, team, results = self._sourced.record, self._team, self._results
        infos = results.infos([*reported.met, *reported.results, *reported.next, *reported.ladder])
        behind, notes = results.answers_behind, _notices(self._sourced, team)
        dogs = team.node.nodes(v.HAS_DOG)
        return Assessment(
            id=record.team_id,
            name=record.team,
            organization=record.organization,
            as_of=self._evaluator.as_of,
            claims=tuple(claim.id for claim in self._scope.claims),
            asked=tuple(resource_type.id for resource_type in self._scope.asked),
            met=tuple(infos[: len(reported.met)]),
            results=tuple(map(results.result, reported.results)),
            next=tuple(map(results.result, reported.next)),
            ladder=tuple(map(results.result, reported.ladder)),
            dogs=tuple(dog_classes(dog, reported.met, self._evaluator.catalogue) for dog in dogs),
            unknown_names=team.unknown_names,
            reading=self._sourced.reading,
            notices=tuple(map(str, notes)),
            notes=notes,
            uncredited_names=team.uncredited_names,
            answers=record.answers,
            rests_on=tuple(
                (met.id, tuple(answer.id for answer in behind[met])) for met in reported.met if met in behind
            ),
            columns=self._sourced.columns,
            from_sheets=record.is_transcribed,
        )

    def with_crews(self, assessment: Assessment) -> Assessment:
        reported, goals = self._scope.reported, list(self._scope.goals())
        shown = dict.fromkeys([*reported.results, *reported.next, *reported.ladder, *goals])
        own_kinds = self._scope.own_kinds
        return replace(
            assessment,
            can_field=tuple(filter(None, map(self._crews.fieldable, self._scope.fielded))),
            best_crews=tuple(filter(None, map(self._best_crew, goals))),
            verdicts=tuple((resource_type.id, self._crews.verdict(resource_type)) for resource_type in shown),
            own_kinds=tuple(kind.label for kind in own_kinds),
            lost_seats=lost_seats(self._team, own_kinds),
        )

    def with_questions(
        self, assessment: Assessment, questions: tuple[Question, ...], reachable: tuple[TypeInfo, ...]
    ) -> Assessment:
        """Return the assessment with what is still to ask, and with what rests on the answers so far."""
        notes = _notices(self._sourced, self._team, questions) if questions else assessment.notes
        return replace(
            assessment,
            questions=questions,
            reachable=reachable,
            notices=tuple(map(str, notes)),
            notes=notes,
            rests_on=tuple((dict(assessment.rests_on) | dict(self._crews_on_answers())).items()),
            tally=_tally(self._team, self._evaluator.catalogue) if assessment.from_sheets else None,
        )

    def _best_crew(self, goal: CriteriaSet) -> BestCrew | None:
        """Return a type's best crew, unless it tells no more than the result for everyone does."""
        verdicts, reported = self._verdicts, self._scope.reported
        has_result = goal in reported.results or goal in reported.next
        if not has_result or self._crews.verdict(goal) != verdicts.verdict(goal):
            return self._crews.best_crew(goal)
        if len(self._team.members) <= crew_size(goal):
            return self._crews.crew_at_best(goal)
        best = self._crews.best_crew(goal)
        if best is None or best.is_at_best:
            return best
        is_worse = verdicts.as_confirmed(goal) == "undetermined" and any(
            map(is_sure_to_fail, best.result.gaps)
        )
        return None if is_worse else best

    def _crews_on_answers(self) -> Iterator[tuple[str, tuple[str, ...]]]:
        """Yield each type of which there would be fewer crews without the answers, with those answers."""
        bare = self._verdicts.possible.without_answers
        for resource_type in self._scope.fielded if bare is not self._team else ():
            count = self._crews.allocation(resource_type).count
            if allocate(bare, resource_type, self._evaluator, most=count).count < count:
                answers = answers_behind(self._sourced.record, resource_type, self._evaluator.catalogue)
                yield resource_type.id, tuple(answer.id for answer in answers)


def _notices(
    sourced: SourcedRecord, team: PreparedTeam, questions: Sequence[Question] = ()
) -> tuple[Notice, ...]:
    """Return the notices. What is asked or answered needs none, but for a name in a written record."""
    record, asked = sourced.record, {question.id for question in questions}
    doubts = [doubt for doubt in record.doubts if doubt.id not in asked]
    settled = {answer.id for answer in record.answers} | (asked if record.is_transcribed else set())
    unknown = [
        unknown
        for unknown in team.unknown_names
        if not settled or name_id(_KINDS[unknown.kind], unknown.name) not in settled
    ]
    names = name_notices(unknown, () if settled else team.uncredited_names)
    others = (*sourced.notices, *notices_on(team))
    return (
        *([doubt_notice(doubts)] if doubts else ()),
        *(as_notice(text, record.team) for text in others if kind_of(text) != "doubt"),
        *(Notice("name", record.team, text) for text in names),
    )


def _tally(team: PreparedTeam, catalogue: Catalogue) -> Tally:
    record, read = team.record, catalogue.names.read
    owners: list[TeamRecord | Member | Dog] = [record, *record.members, *record.dogs]
    items = {lot.item for owner in owners for lot in owner.equipment or ()}
    holdings = {holding.name for member in record.members for holding in member.qualifications}
    return Tally(
        members=len(record.members),
        dogs=len(record.dogs),
        qualifications=len({iri for name in holdings for iri in read(v.QUALIFICATION, name).terms}),
        items=len({iri for name in items for iri in read(v.EQUIPMENT_KIND, name).terms}),
    )
