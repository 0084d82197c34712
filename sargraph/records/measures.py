"""Reads and sets the measures of a team, a member or a dog, whichever standard declares them.

A measure whose key is a field of its owner, as `field_hours` is, is kept there. Any other is kept under
`measures`, so that a record opens whole without the profile that declares it.

A "yes" to "at least 40?" gives no number, only the range "40..". A prepared node has both ends of a range as
values, and since a SHACL bound applies to every value, it passes only if the whole range lies within it.
A "yes" to so many field hours is stored as that number, and `with_hours_as_answered` gives its range.
"""

from collections.abc import Collection, Sequence
from functools import lru_cache
from typing import TypeVar, assert_never

from sargraph import vocabulary as v
from sargraph.catalogue import Catalogue
from sargraph.catalogue.conditions import (
    AllOf,
    AnyOf,
    Condition,
    Count,
    Every,
    Has,
    InRange,
    Not,
    OneOf,
    Opaque,
    mentions,
    walk,
)
from sargraph.documents.fields import name_key
from sargraph.graph import Value, literal
from sargraph.records.model import Dog, Member, Owner, TeamRecord
from sargraph.records.parts import MAX_MEASURE, Measurement
from sargraph.wording import nearest

_Measured = TypeVar("_Measured", TeamRecord, Member, Dog)

_SUBJECTS = {TeamRecord: v.TEAM, Member: v.PERSON, Dog: v.DOG}
_NOUNS = {v.TEAM: "team", v.PERSON: "member", v.DOG: "dog"}


def numbers_of(owner: Owner) -> dict[str, float | str]:
    """Return every number or range that the owner gives, by key. Of two for one key, the later stands."""
    numbers = {measurement.key: measurement.value for measurement in owner.measures}
    if isinstance(owner, Member) and owner.field_hours is not None:
        numbers["field_hours"] = owner.field_hours
    return numbers


def with_number(owner: _Measured, key: str, value: float | str) -> _Measured:
    """Return a copy of the owner that gives this number for the key."""
    if isinstance(owner, Member) and key == "field_hours":
        return owner.model_copy(update={key: value})
    others: list[Measurement] = [given for given in owner.measures if given.key != key]
    return owner.model_copy(update={"measures": (*others, Measurement(key=key, value=value))})


def narrowed(owner: Owner, key: str, least: float, most: float) -> Measurement | None:
    """Return the owner's range for a measure once it is known to lie between two bounds.

    Return None if the owner gives a number, which stands, or a range that lies outside the bounds.
    """
    given = numbers_of(owner).get(key, "0..")
    if not isinstance(given, str):
        return None
    low, high = _ends(given)
    low, high = max(low, least), min(high, most)
    text = f"{literal(low)}..{literal(high) if high < MAX_MEASURE else ''}"
    return Measurement(key=key, value=text) if low <= high else None


def with_hours_as_answered(member: Member, record: TeamRecord, catalogue: Catalogue) -> Member:
    """Return the member with a range in place of field hours that only a "yes" gave.

    Where every criterion sets only a floor, as the shipped ones do, the number is left to stand.
    """
    if member.field_hours is None or not _caps_field_hours(catalogue):
        return member
    given = (answered for answer in record.answers if answer.gave for answered in answer.gave.of_members)
    hours = {answered.field_hours for answered in given if name_key(answered.name) == name_key(member.name)}
    if member.field_hours not in hours:
        return member
    ranged = member.model_copy(update={"field_hours": None})
    at_least = Measurement(key="field_hours", value=f"{literal(member.field_hours)}..")
    known = narrowed(ranged, "field_hours", member.field_hours, MAX_MEASURE) or at_least
    return ranged.model_copy(update={"measures": (*ranged.measures, known)})


@lru_cache(maxsize=8)
def _caps_field_hours(catalogue: Catalogue) -> bool:
    criteria = (criterion for owner in catalogue.sets.values() for criterion in owner.criteria)
    on_hours = (criterion for criterion in criteria if v.FIELD_HOURS in criterion.mentions)
    parts = (part for criterion in on_hours for part in walk(criterion.condition))
    return any(_may_cap(part) and v.FIELD_HOURS in mentions(part) for part in parts)


def _may_cap(condition: Condition) -> bool:
    match condition:
        case InRange() | Count():
            return condition.maximum is not None
        case Not() | Opaque():
            return True
        case Has() | Every() | AllOf() | AnyOf() | OneOf():
            return False
        case _:
            assert_never(condition)


def _ends(text: str) -> tuple[float, float]:
    low, high = text.split("..")
    return float(low), float(high or MAX_MEASURE)


def owners_of(record: TeamRecord, subject: str) -> Sequence[Owner]:
    """Return the parts of a record that a measure of this class is taken of."""
    owners: dict[str, Sequence[Owner]] = {v.TEAM: [record], v.PERSON: record.members, v.DOG: record.dogs}
    return owners.get(subject, ())


def measure_values(owner: Owner, catalogue: Catalogue) -> dict[str, Collection[Value]]:
    """Return the owner's declared measures, by IRI, where it gives a number and not just a range."""
    return {iri: values for iri, values in measure_extremes(owner, catalogue).items() if len(values) == 1}


def measure_extremes(owner: Owner, catalogue: Catalogue) -> dict[str, Collection[Value]]:
    """Return the owner's declared measures, by IRI: a number, or both ends of a range."""
    declared = catalogue.measures_of(_SUBJECTS[type(owner)])
    return {
        declared[key].iri: _ends(value) if isinstance(value, str) else (value,)
        for key, value in numbers_of(owner).items()
        if key in declared
    }


def left_out_measures(record: TeamRecord, catalogue: Catalogue) -> set[str]:
    """Return the IRIs of the measures for which the team, or any member or dog, gives no exact number."""
    return {
        iri
        for iri, measure in catalogue.measures.items()
        if not all(
            isinstance(numbers_of(owner).get(measure.key), int | float)
            for owner in owners_of(record, measure.subject)
        )
    }


def shared_measures(records: Sequence[TeamRecord]) -> tuple[Measurement, ...]:
    """Return the team measures on which all the records agree, for a team that is pooled from them."""
    numbers = [numbers_of(record) for record in records]
    shared = (item for item in numbers[0].items() if all(item in other.items() for other in numbers))
    return tuple(Measurement(key=key, value=value) for key, value in shared)


def undeclared_notices(record: TeamRecord, catalogue: Catalogue) -> list[str]:
    """Return a notice for each key under `measures` that no standard at hand declares for its owner."""
    notices = []
    for subject, noun in _NOUNS.items():
        declared = catalogue.measures_of(subject)
        keys = {measurement.key for owner in owners_of(record, subject) for measurement in owner.measures}
        for key in sorted(keys - declared.keys()):
            elsewhere = [other for other in _NOUNS if key in catalogue.measures_of(other)]
            hint = f"It is a measure of a {_NOUNS[elsewhere[0]]}." if elsewhere else nearest(key, declared)
            notice = f'No standard at hand measures "{key}" of a {noun}, so it earns nothing. {hint or ""}'
            notices.append(notice.strip())
    return notices
