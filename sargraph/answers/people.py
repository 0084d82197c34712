"""Applies what a unit says of one member: that they are away, or count only at some level, or not at all."""

from collections.abc import Iterable, Iterator

from sargraph import vocabulary as v
from sargraph.answers.needs import name_slug
from sargraph.catalogue import Catalogue
from sargraph.documents.fields import name_key
from sargraph.records.amending import facts_of, merged, with_answers
from sargraph.records.doubts import Answer, Facts, Replies, Reply, texts_of
from sargraph.records.model import Holding, Member, TeamRecord
from sargraph.records.replies import (
    AWAY_UNTIL,
    COUNTS,
    DOES_NOT_COUNT,
    DONT_KNOW,
    NO,
    NONE,
    YES,
    is_word,
    last_day_away,
    not_an_answer,
)
from sargraph.wording import did_you_mean

PERSON = "person:"  # begins the ID, which no question has: such an answer is volunteered


def person_id(member: str) -> str:
    return PERSON + name_slug(member)


def members_named(record: TeamRecord, names: Iterable[str]) -> list[Member]:
    """Return the members with these names. A name that is not on the roster may have left it since."""
    keys = set(map(name_key, names))
    return [member for member in record.members if name_key(member.name) in keys]


def absences_in(replies: Replies) -> dict[str, Reply]:
    """Return, as answers on those people, each "away until" that an answer by person gives a name."""
    return {
        person_id(person): text
        for key, reply in replies.items()
        if key.startswith("name:") and isinstance(reply, dict)
        for person, part in reply.items()
        for text in texts_of(part)
        if last_day_away(key, text)
    }


def is_about_a_person(question: str, text: str, catalogue: Catalogue) -> bool:
    """Return whether a text is an absence or a position, which any question on a member's row takes."""
    return bool(last_day_away(question, text) or positions_named(text, catalogue))


def with_people_settled(record: TeamRecord, replies: Replies, catalogue: Catalogue) -> TeamRecord:
    """Return the record with each answer on a single member in effect."""
    if not any(key.startswith(PERSON) for key in replies):
        return record
    answers = [
        _answer(member, replies[key], record, catalogue)
        for member in record.members
        if (key := person_id(member.name)) in replies
    ]
    return with_answers(record, answers)


def _answer(member: Member, reply: Reply, record: TeamRecord, catalogue: Catalogue) -> Answer:
    key, gave, replaced = person_id(member.name), list[Facts](), list[Facts]()
    levels: list[str] = []
    if is_word(reply, DOES_NOT_COUNT, NO, DONT_KNOW):
        dogs = tuple(dog for dog in record.dogs if dog.handler == member.name)
        replaced.append(Facts().model_copy(update={"members": (member,), "dogs": dogs}))
    elif not is_word(reply, COUNTS, YES):
        for text in texts_of(reply):
            if last_day := last_day_away(key, text):
                gave.append(facts_of(member, away_until=last_day))
            elif is_word(text, NONE) or positions_named(text, catalogue):
                levels.append(text)
            else:
                near = did_you_mean(map(catalogue.label, catalogue.names.nearest(v.QUALIFICATION, text)))
                advice = f'Answer with a position, "{AWAY_UNTIL} YYYY-MM-DD" or "{DOES_NOT_COUNT}".'
                raise not_an_answer(key, text, near or advice)
    if levels:
        held = tuple(holding for holding in member.qualifications if positions_named(holding.name, catalogue))
        replaced.append(facts_of(member, qualifications=held))
        gave.append(facts_of(member, qualifications=tuple(_held_at(levels, held, catalogue))))
    return Answer(
        id=key,
        kind="row",
        text=f"How does {member.name} count?",
        answer=reply,
        gave=merged(gave) if gave else None,
        replaced=merged(replaced) if replaced else None,
    )


def _held_at(levels: list[str], held: tuple[Holding, ...], catalogue: Catalogue) -> Iterator[Holding]:
    """Yield the positions under their new names. Each keeps its dates, so no lapsed one comes back."""
    for label in (catalogue.label(iri) for level in levels for iri in positions_named(level, catalogue)):
        yield from [holding.model_copy(update={"name": label}) for holding in held] or [Holding(name=label)]


def positions_named(name: str, catalogue: Catalogue) -> list[str]:
    """Return the IRIs of the positions that a name is read as."""
    return [
        iri for iri in catalogue.names.read(v.QUALIFICATION, name).terms if catalogue.terms[iri].is_position
    ]
