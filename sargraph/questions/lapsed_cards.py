"""Asks, once for each training card, whether the unit's authority fields people whose card has lapsed."""

from sargraph import vocabulary as v
from sargraph.answers.lapsed_cards import card_question_id, card_question_text
from sargraph.catalogue import Catalogue
from sargraph.catalogue.model import Term
from sargraph.prepare.members import PreparedMember
from sargraph.prepare.team import PreparedTeam
from sargraph.records.doubts import Question
from sargraph.records.provenance import Provenance
from sargraph.records.replies import NO, YES
from sargraph.wording import some_of


def lapsed_card_questions(team: PreparedTeam, catalogue: Catalogue) -> list[Question]:
    """Return a question for each card that is all that keeps someone from a position, and is unanswered."""
    answered = {answer.id for answer in team.record.answers}
    holders: dict[Term, list[PreparedMember]] = {}
    for member in team.members:
        for card in _open_cards(member, answered):
            holders.setdefault(card, []).append(member)
    return [_question(card, members, team, catalogue) for card, members in holders.items()]


def _open_cards(member: PreparedMember, answered: set[str]) -> dict[Term, None]:
    """Return the lapsed cards that await an answer. One answered and still open was not waived."""
    return dict.fromkeys(
        cause.credential.term
        for position in member.credentials.inactive
        if all(
            cause.ruling == "open" and card_question_id(cause.credential.term) not in answered
            for cause in position.causes
        )
        for cause in position.causes
    )


def _question(
    card: Term, members: list[PreparedMember], team: PreparedTeam, catalogue: Catalogue
) -> Question:
    names, provenance = [member.record.name for member in members], Provenance(team.record)
    cells = (
        cell
        for member in members
        for holding in member.record.qualifications
        if card.iri in catalogue.names.credit(v.QUALIFICATION, holding.name).terms
        for cell in provenance.of_holding(member.record.name, holding.name).cells
    )
    return Question(
        id=card_question_id(card),
        kind="fact",
        about=(card.label,),
        text=(
            f"{card_question_text(card)} FEMA asks only that the course was once completed, and leaves this"
            f" to them. It has lapsed for {some_of(names)}."
        ),
        proposed=NO,
        options=(YES, NO),
        weight=len(members),
        cells=tuple(dict.fromkeys(cells)),
    )
