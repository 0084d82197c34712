"""Selects what to ask of all that the files do not list, for the types that the people suffice for."""

from collections import defaultdict

from sargraph.allocate import staffed_crews
from sargraph.answers.needs import GROUPS, OF_ONE_DOG, SECTION_OF, Need
from sargraph.assess.model import Assessment, Question
from sargraph.catalogue import CriteriaSet
from sargraph.questions.wording import fact_questions
from sargraph.scenarios.proposals import Proposals
from sargraph.scenarios.unconfirmed import UnconfirmedRequirements, confirmable

_Topic = tuple[int, str, str | None]  # the group's number, the dog, and the type or definition


def unlisted_questions(proposals: Proposals, assessment: Assessment) -> list[Question]:
    """Return one question for each group of a definition's needs, each dog and each attestation."""
    if not proposals.reach:
        return []
    team, catalogue = proposals.graph(), proposals.catalogue
    unconfirmed = UnconfirmedRequirements(proposals.accepted, team)
    fielded = dict.fromkeys(assessment.meets, 1) | {found.type: found.count for found in assessment.can_field}
    topics: dict[_Topic, dict[Need, list[str]]] = defaultdict(lambda: defaultdict(list))
    for resource_type in proposals.reach:
        is_ranked = catalogue.definition_of(resource_type).ranked
        most = min(
            staffed_crews(team.node, resource_type, confirmable(resource_type)),
            len(team.members) if is_ranked else 1,
        )
        for need in _needs(unconfirmed, resource_type, most, fielded.get(resource_type.id, 0)):
            for dog in (
                [dog.name for dog in unconfirmed.dogs_to_ask_about(need)]
                if need.group in OF_ONE_DOG
                else [""]
            ):
                scope = (
                    resource_type.id if need.group == "attests" else "" if dog else resource_type.definition
                )
                topics[GROUPS.index(need.group), dog, scope][need].append(resource_type.id)
    questions: dict[str, Question] = {}
    for (_, dog, _), needs in sorted(topics.items(), key=lambda topic: topic[0][0]):
        # A "no" to the greater number leads to a question on the lesser.
        highest = [need for need in needs if not any(other != need and other.covers(need) for other in needs)]
        listed = {
            need: unconfirmed.in_the_files(need)
            for need in highest
            if SECTION_OF.get(need.group) == "equipment"
        }
        bears_on = list(dict.fromkeys(type_id for type_ids in needs.values() for type_id in type_ids))
        for question in fact_questions(highest, dog, bears_on, listed, proposals.possible.sourced, catalogue):
            questions.setdefault(question.id, question)
    return list(questions.values())


def _needs(
    unconfirmed: UnconfirmedRequirements, resource_type: CriteriaSet, most: int, fielded: int
) -> list[Need]:
    """Return what would have to be confirmed for as many crews as the unit has not ruled out."""
    for crews in range(most, fielded, -1):
        if (needs := unconfirmed.of(resource_type, crews)) is not None:
            return needs
    return []
