"""Settles what reading a file left open: the readings that are to confirm, and the doubts."""

import re
from collections.abc import Collection, Iterator

from sargraph.answers.people import is_about_a_person, person_id
from sargraph.catalogue import Catalogue
from sargraph.records.amending import merged, released, with_facts
from sargraph.records.doubts import Answer, Facts, PlainReply, Question, Replies, Reply, Withheld, texts_of
from sargraph.records.model import Lot, TeamRecord
from sargraph.records.replies import (
    COUNTS,
    DOES_NOT_COUNT,
    DONT_KNOW,
    NO,
    NONE,
    YES,
    chosen,
    is_word,
    reply_for,
)

_ONLY = re.compile(r"(?:only )?([0-9]{1,5})", re.IGNORECASE)
_PLAINER = {YES: COUNTS, NO: DOES_NOT_COUNT, NONE: DOES_NOT_COUNT}


def people_in(doubt: Question, record: TeamRecord) -> tuple[str, ...]:
    """Return the names of the members who wait on a doubt, or whose credentials or kit do."""
    waiting = (facts for facts in record.withheld if doubt.id in facts.doubts)
    return tuple(
        dict.fromkeys(member.name for facts in waiting for member in (*facts.members, *facts.of_members))
    )


def has_stock(doubt: Question, record: TeamRecord) -> bool:
    """Return whether shared stock waits on a doubt, so that "only 4" is an answer to it."""
    return any(facts.equipment for facts in record.withheld if doubt.id in facts.doubts)


def with_readings_confirmed(record: TeamRecord, replies: Replies) -> TeamRecord:
    """Return the record without what the answers confirm. A correction needs the cells, so it stays open."""
    confirmed = {
        question.id: Answer(id=question.id, kind=question.kind, text=question.text, answer=option)
        for question in record.to_confirm
        for option in question.releases or filter(None, [question.proposed])
        if is_word(replies.get(question.id), option.casefold())
    }
    if not confirmed:
        return record
    doubted = {doubt.id for doubt in record.doubts}  # settling a doubt keeps its answer
    answers = (*record.answers, *(answer for key, answer in confirmed.items() if key not in doubted))
    to_confirm = tuple(question for question in record.to_confirm if question.id not in confirmed)
    return record.model_copy(update={"to_confirm": to_confirm, "answers": answers})


def with_doubts_settled(
    record: TeamRecord, replies: Replies, catalogue: Catalogue
) -> tuple[TeamRecord, dict[str, Reply]]:
    """Return the record, and the answers on single members that the answers on their rows amount to."""
    given: dict[Question, Reply] = {}
    of_people: dict[str, Reply] = {}
    refused: set[str] = set()
    for doubt in (doubt for doubt in record.doubts if doubt.id in replies):
        reply = replies[doubt.id]
        if option := _option(doubt, reply):
            given[doubt] = DONT_KNOW if is_word(reply, DONT_KNOW) else option
            refused |= set() if option in doubt.favourable else {doubt.id}
            continue
        given[doubt], left_out = reply, set()
        if (only := isinstance(reply, str) and _ONLY.fullmatch(reply)) and has_stock(doubt, record):
            record = record.model_copy(update={"withheld": tuple(_cut_to(int(only[1]), doubt, record))})
            continue
        for person in people_in(doubt, record) or [chosen(doubt.id, reply, doubt.options)]:
            part = reply_for(reply, person) or DONT_KNOW
            if _is_on_the_person(doubt, part, catalogue):
                key = person_id(person)
                of_people[key] = (*texts_of(of_people.get(key, ())), *texts_of(part))
            elif (_option(doubt, part) or chosen(doubt.id, part, doubt.options)) not in doubt.favourable:
                left_out.add(person)
        record = record.model_copy(update={"withheld": tuple(_without(left_out, doubt, record))})
    return (_settled(record, given, refused) if given else record), of_people


def _option(doubt: Question, reply: Reply) -> str | None:
    """Return the option that an answer names, if it does."""
    if isinstance(reply, str) and _PLAINER.get(reply.casefold()) in doubt.options:
        return _PLAINER[reply.casefold()]
    if is_word(reply, DONT_KNOW, *(option.casefold() for option in doubt.options)):
        return chosen(doubt.id, reply, doubt.options)
    return None


def _is_on_the_person(doubt: Question, reply: PlainReply, catalogue: Catalogue) -> bool:
    texts = texts_of(reply)
    return bool(texts) and all(is_about_a_person(doubt.id, text, catalogue) for text in texts)


def _without(people: Collection[str], doubt: Question, record: TeamRecord) -> Iterator[Withheld]:
    """Yield the withheld facts, less what waits on one doubt about some people and their dogs."""
    for facts in record.withheld:
        kept = {
            "members": tuple(member for member in facts.members if member.name not in people),
            "of_members": tuple(member for member in facts.of_members if member.name not in people),
            "dogs": tuple(dog for dog in facts.dogs if dog.handler not in people),
        }
        yield facts.model_copy(update=kept) if doubt.id in facts.doubts else facts


def _cut_to(most: int, doubt: Question, record: TeamRecord) -> Iterator[Withheld]:
    """Yield the withheld facts, with all but some units of the stock that waits on one doubt out of use."""
    for facts in record.withheld:
        lots: list[Lot] = []
        for lot in facts.equipment if doubt.id in facts.doubts else ():
            usable = min(most, lot.quantity) if lot.status == "active" else 0
            most -= usable
            parts = ({"quantity": usable}, {"quantity": lot.quantity - usable, "status": "suspended"})
            lots += [lot.model_copy(update=part) for part in parts if part["quantity"]]
        yield facts.model_copy(update={"equipment": tuple(lots)}) if lots else facts


def _settled(record: TeamRecord, given: dict[Question, Reply], refused: set[str]) -> TeamRecord:
    waiting = tuple(facts for facts in record.withheld if refused.isdisjoint(facts.doubts))
    # Stock that does not count stays listed, so that the unit is not then asked whether it has any.
    out_of_use = tuple(
        lot.model_copy(update={"status": "suspended"})
        for facts in record.withheld
        if not refused.isdisjoint(facts.doubts)
        for lot in facts.equipment
    )
    record = with_facts(record, [Facts().model_copy(update={"equipment": out_of_use})])
    left = tuple(doubt for doubt in record.doubts if doubt.id not in refused)
    granted = {doubt.id for doubt in given} - refused
    record, freed = released(record.model_copy(update={"withheld": waiting, "doubts": left}), granted)
    answers = []
    for doubt, reply in given.items():
        # Facts under several doubts go to the first, so that taking the answers back takes them out once.
        own = [facts for facts in freed if facts.doubts[0] == doubt.id]
        gave = merged(own) if own else None
        answers.append(Answer(id=doubt.id, kind=doubt.kind, text=doubt.text, answer=reply, gave=gave))
    return record.model_copy(update={"answers": (*record.answers, *answers)})
