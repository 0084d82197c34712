"""Lists a unit's open questions in the order of asking, and the types that they put within reach."""

from collections.abc import Sequence

from sargraph.allocate import allocate, crew_types
from sargraph.assess.judging import Evaluator
from sargraph.assess.model import Assessment, Question
from sargraph.assess.open_facts.selecting import QuestionSelector
from sargraph.assess.open_facts.unlisted import unlisted_questions
from sargraph.catalogue import CriteriaSet
from sargraph.scenarios.proposals import Proposals


def open_questions(proposals: Proposals, assessment: Assessment) -> list[Question]:
    """Return columns first, then rows and names, then facts, and last the rows that no crew is short of."""
    facts = unlisted_questions(proposals, assessment)
    if not proposals.possible.is_open:
        return facts
    on_the_files = QuestionSelector(proposals, assessment, whole_roster=True).questions()
    on_the_files.sort(
        key=lambda question: (question.kind != "column", -len(question.bears_on), -question.weight)
    )
    if not any(question.kind == "row" for question in on_the_files):
        return [*on_the_files, *facts]
    pressing = {
        question.id for question in QuestionSelector(proposals, assessment, whole_roster=False).questions()
    }
    return sorted(
        [*on_the_files, *facts], key=lambda question: question.kind == "row" and question.id not in pressing
    )


def within_reach(
    proposals: Proposals, assessment: Assessment, questions: Sequence[Question], evaluator: Evaluator
) -> list[CriteriaSet]:
    """Return the types that would be gained if every proposal were accepted and every fact confirmed."""
    has = {*assessment.meets, *(found.type for found in assessment.can_field)}
    types = [resource_type for resource_type in proposals.reach if resource_type.id not in has]
    facts = [question.id for question in questions if question.kind == "fact"]
    if not types or not (facts or proposals.accepted is not proposals.possible.sourced):
        return []
    team = proposals.graph(facts)

    def is_gained(resource_type: CriteriaSet) -> bool:
        if resource_type in crew_types(evaluator.catalogue):
            return bool(allocate(team, resource_type, evaluator, most=1).crews)
        return evaluator.certify(team, resource_type).is_met

    return list(filter(is_gained, types))
