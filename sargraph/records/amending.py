"""Adds facts to a record, and takes them out again."""

from collections.abc import Collection, Iterable, Sequence
from functools import lru_cache
from typing import Any, TypeVar

from sargraph.documents.fields import Part, name_key
from sargraph.records.doubts import Answer, Facts, Withheld
from sargraph.records.model import Dog, Member, Owner, TeamRecord

_Part = TypeVar("_Part", bound=Part)
_Named = TypeVar("_Named", Member, Dog)

_OF_THE_TEAM = ("equipment", "capabilities", "attests", "measures")
_NO_FACTS = Facts.model_construct()  # `Facts()` would build its validator at every start
_DEFAULTS = {part: {key: field.default for key, field in part.model_fields.items()} for part in (Member, Dog)}


def with_facts(record: TeamRecord, facts: Iterable[Facts]) -> TeamRecord:
    """Return the record with the facts added, except those about a member or dog not on the team."""
    if not (facts := list(facts)):
        return record
    members = _by_name([*record.members, *(member for stated in facts for member in stated.members)])
    dogs = _by_name([*record.dogs, *(dog for stated in facts for dog in stated.dogs)])
    for stated in facts:
        record = _joined(record, {key: getattr(stated, key) for key in _OF_THE_TEAM})
        _amend(members, stated.of_members)
        _amend(dogs, stated.of_dogs)
    return _with_roster(record, members, dogs)


def without_facts(record: TeamRecord, facts: Iterable[Facts]) -> TeamRecord:
    """Return the record with the facts taken out. A member's dogs go with them."""
    members, dogs = _by_name(record.members), _by_name(record.dogs)
    for stated in facts:
        record = _parted(record, {key: getattr(stated, key) for key in _OF_THE_TEAM})
        _retract(members, stated.members, stated.of_members)
        _retract(dogs, stated.dogs, stated.of_dogs)
    return _with_roster(record, members, dogs)


def with_answers(record: TeamRecord, answers: Sequence[Answer]) -> TeamRecord:
    """Return the record with some answers kept, and what each gave in place of what it replaced."""
    record = without_facts(record, (answer.replaced for answer in answers if answer.replaced))
    record = with_facts(record, (answer.gave for answer in answers if answer.gave))
    return record.model_copy(update={"answers": (*record.answers, *answers)})


def released(record: TeamRecord, doubts: Collection[str]) -> tuple[TeamRecord, list[Withheld]]:
    """Return the record once some doubts are settled in its favour, and the facts that this let in."""
    free = [withheld for withheld in record.withheld if all(doubt in doubts for doubt in withheld.doubts)]
    waiting = tuple(
        withheld.model_copy(update={"doubts": open_})
        for withheld in record.withheld
        if (open_ := tuple(doubt for doubt in withheld.doubts if doubt not in doubts))
    )
    left = tuple(question for question in record.doubts if question.id not in doubts)
    return with_facts(record, free).model_copy(update={"withheld": waiting, "doubts": left}), free


def unanswered(record: TeamRecord, ids: Collection[str]) -> TeamRecord:
    """Return the record without what some of its answers gave it."""
    for answer in reversed(record.answers):
        if answer.id in ids:
            record = without_facts(record, filter(None, [answer.gave]))
            record = with_facts(record, filter(None, [answer.replaced]))
    kept = tuple(answer for answer in record.answers if answer.id not in ids)
    return record.model_copy(update={"answers": kept}) if ids else record


def facts_of(owner: Owner, **fields: object) -> Facts:
    """Return some fields as facts about the team, or about one of its members or dogs."""
    if isinstance(owner, TeamRecord):
        return _NO_FACTS.model_copy(update=fields)
    part = _just_named(type(owner), owner.name).model_copy(update=fields)
    return _NO_FACTS.model_copy(update={"of_members" if isinstance(owner, Member) else "of_dogs": (part,)})


@lru_cache(maxsize=4096)
def _just_named(kind: type[Member | Dog], name: str) -> Member | Dog:
    return kind(name=name)


def merged(facts: Iterable[Facts]) -> Facts:
    """Return several sets of facts as one."""
    facts = list(facts)
    lists: dict[str, Any] = {
        key: tuple(entry for stated in facts for entry in getattr(stated, key)) for key in Facts.model_fields
    }
    return Facts.model_construct(**lists)


def _with_roster(record: TeamRecord, members: dict[str, Member], dogs: dict[str, Dog]) -> TeamRecord:
    """Return the record with these members and their dogs. Members that it leaves out stay left out."""
    people = {"members": tuple(members.values())} if members or record.members else {}
    handled = (dog for dog in dogs.values() if dog.handler is None or name_key(dog.handler) in members)
    return record.model_copy(update={**people, "dogs": tuple(handled)})


def _by_name(named: Iterable[_Named]) -> dict[str, _Named]:
    found: dict[str, _Named] = {}
    for part in named:
        key = name_key(part.name)
        found[key] = _joined(found[key], _stated_fields(part)) if key in found else part
    return found


def _amend(named: dict[str, _Named], more: Iterable[_Named]) -> None:
    for part in more:
        if (key := name_key(part.name)) in named:
            named[key] = _joined(named[key], _stated_fields(part))


def _retract(named: dict[str, _Named], gone: Iterable[_Named], less: Iterable[_Named]) -> None:
    for part in gone:
        named.pop(name_key(part.name), None)
    for part in less:
        if (key := name_key(part.name)) in named:
            named[key] = _parted(named[key], _stated_fields(part))


def _stated_fields(part: Member | Dog) -> dict[str, Any]:
    defaults = _DEFAULTS[type(part)]
    return {key: value for key, value in vars(part).items() if key != "name" and value != defaults[key]}


def _joined(part: _Part, more: dict[str, Any]) -> _Part:
    update = {
        key: (*(getattr(part, key) or ()), *value) if isinstance(value, tuple) else value
        for key, value in more.items()
        if value != ()
    }
    return part.model_copy(update=update) if update else part


def _parted(part: _Part, less: dict[str, Any]) -> _Part:
    update: dict[str, Any] = {}
    for key, value in less.items():
        if not isinstance(value, tuple):
            update[key] = type(part).model_fields[key].default
        elif value and (held := getattr(part, key)):
            update[key] = _less(held, value)
    return part.model_copy(update=update) if update else part


def _less(held: tuple[object, ...], taken: tuple[object, ...]) -> tuple[object, ...]:
    left = list(held)
    for entry in taken:
        # Facts are added at the end, and comparing two is slow unless they are one object.
        same = (index for index in reversed(range(len(left))) if left[index] is entry)
        if (index := next(same, None)) is not None:
            del left[index]
        elif entry in left:
            left.remove(entry)
    return tuple(left)
