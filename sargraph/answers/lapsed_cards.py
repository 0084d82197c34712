"""Keeps a unit's word on whether its authority fields people whose training card has lapsed."""

from sargraph import vocabulary as v
from sargraph.answers.needs import name_slug
from sargraph.catalogue import Catalogue
from sargraph.catalogue.model import Term
from sargraph.records.amending import with_answers
from sargraph.records.doubts import Answer, Facts, Replies
from sargraph.records.model import Member, TeamRecord
from sargraph.records.replies import YES, yes_or_no

_PREFIX = "fact:lapsed-card:"


def card_question_id(card: Term) -> str:
    return _PREFIX + name_slug(card.label)


def card_question_text(card: Term) -> str:
    return f"Does your authority send out people whose {card.label} card has lapsed?"


def with_cards_waived(record: TeamRecord, replies: Replies, catalogue: Catalogue) -> TeamRecord:
    """Return the record with each answer on a card, and after a yes a waiver for all who hold that card."""
    if not any(key.startswith(_PREFIX) for key in replies):
        return record
    holders: dict[Term, dict[str, None]] = {}
    for member in record.members:
        for holding in member.qualifications:
            for iri in catalogue.names.credit(v.QUALIFICATION, holding.name).terms:
                holders.setdefault(catalogue.terms[iri], {})[member.name] = None
    for card, names in holders.items():
        if (reply := replies.get(key := card_question_id(card))) is None:
            continue
        said = yes_or_no(key, reply)
        waivers = Facts(of_members=tuple(Member(name=name, waives=(card.label,)) for name in names))
        gave = waivers if said == YES else None
        answer = Answer(id=key, kind="fact", text=card_question_text(card), answer=said, gave=gave)
        record = with_answers(record, [answer])
    return record
