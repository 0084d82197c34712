"""Keeps the unit's word on which kinds of team it fields."""

from collections.abc import Iterator
from functools import lru_cache

from sargraph import vocabulary as v
from sargraph.answers.needs import name_slug
from sargraph.catalogue import Catalogue, Definition
from sargraph.records.amending import with_answers
from sargraph.records.doubts import Answer, Replies, Reply, texts_of
from sargraph.records.model import TeamRecord
from sargraph.records.replies import DONT_KNOW, NONE, is_word, not_an_answer
from sargraph.wording import nearest

TEAMS = "teams"  # the question's ID
TEAMS_TEXT = "Which kinds of team does your unit send out?"
BETWEEN_KINDS = "; "  # several kinds may be given as one text


def with_teams_named(record: TeamRecord, replies: Replies, catalogue: Catalogue) -> TeamRecord:
    """Return the record with the answer on its kinds of team, under their labels."""
    if (reply := replies.get(TEAMS)) is None:
        return record
    labels = tuple(definition.label for definition in _named(reply, catalogue, is_strict=True))
    said = labels or (DONT_KNOW if is_word(reply, DONT_KNOW) else NONE)
    return with_answers(record, [Answer(id=TEAMS, kind="teams", text=TEAMS_TEXT, answer=said)])


def fielded_definitions(record: TeamRecord, catalogue: Catalogue) -> list[Definition] | None:
    """Return the kinds of team that the unit says it fields, or None if it has named none."""
    said = (answer.answer for answer in record.answers if answer.id == TEAMS)
    return next((_named(reply, catalogue, is_strict=False) for reply in said), None) or None


@lru_cache(maxsize=8)
def kinds_of_team(catalogue: Catalogue) -> tuple[Definition, ...]:
    """Return the definitions that a unit can choose from, in the catalogue's order."""
    return tuple(
        definition
        for definition in catalogue.definitions.values()
        if definition.ranked
        and definition.types
        and definition.types[0].kind == v.RESOURCE_TYPE
        and not definition.is_superseded
    )


def _named(reply: Reply, catalogue: Catalogue, *, is_strict: bool) -> list[Definition]:
    """Return the kinds of team that an answer names, by their labels or by one of their types."""
    if is_word(reply, NONE, DONT_KNOW):
        return []
    known = {name_slug(name): kind for kind in kinds_of_team(catalogue) for name in _names(kind)}
    found = []
    for name in (part.strip() for text in texts_of(reply) for part in text.split(BETWEEN_KINDS.strip())):
        if name_slug(name) in known:
            found.append(known[name_slug(name)])
        elif is_strict:
            near = nearest(name, [kind.label for kind in kinds_of_team(catalogue)])
            raise not_an_answer(TEAMS, name, near or "Answer with a list out of the question's options.")
    return list(dict.fromkeys(found))


def _names(definition: Definition) -> Iterator[str]:
    yield definition.label
    for resource_type in definition.types:
        yield from (resource_type.id, resource_type.label)
