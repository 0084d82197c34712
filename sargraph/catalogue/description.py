"""What a criterion is about, and how much it asks for, read off its shape."""

from typing import Literal, assert_never

from sargraph import vocabulary as v
from sargraph.catalogue.conditions import (
    ANYTHING,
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
    asked_of_values,
    mentions,
    walk,
)
from sargraph.catalogue.model import Catalogue, Criterion
from sargraph.graph import Node
from sargraph.wording import listed

Scope = Literal[
    "personnel",
    "seat",
    "seat holder",
    "some members",
    "each member",
    "member equipment",
    "team equipment",
    "capability",
    "dog",
    "qualification",
    "not encoded",
    "other",
]

_PEOPLE = (v.HAS_MEMBER, v.HAS_PERSONNEL)
_SCOPE_BY_PROPERTY: dict[str, Scope] = {
    v.HAS_ASSIGNMENT: "seat holder",
    v.HAS_DOG: "dog",
    v.HAS_ITEM: "team equipment",
    v.HAS_UNIT: "team equipment",
    v.HAS_CAPABILITY: "capability",
    v.HAS_QUALIFICATION: "qualification",
}


def scope_of(criterion: Criterion) -> Scope:
    condition = criterion.condition
    if criterion.unencoded:
        return "not encoded"
    if criterion.seat:
        return "seat"
    if asked := asked_of_values(condition, _PEOPLE):
        if isinstance(condition, Count):
            return "personnel" if asked == ANYTHING else "some members"
        return "member equipment" if criterion.mentions & {v.HAS_ITEM, v.HAS_UNIT} else "each member"
    return next((scope for prop, scope in _SCOPE_BY_PROPERTY.items() if prop in criterion.mentions), "other")


def bounds_of(criterion: Criterion) -> tuple[int, int | None]:
    """Return the least and most that a criterion allows: per team, or per member if it applies to each."""
    match condition := criterion.condition:
        case Count(minimum=least, maximum=most) | Every(condition=Count(minimum=least, maximum=most)):
            return least, most
        case Has() | InRange() | Every() | AllOf() | AnyOf() | Not() | OneOf() | Opaque():
            return 1, None
        case _:
            assert_never(condition)


def asked_of_holder(rule: Criterion, seat: Criterion) -> Condition | None:
    """Return what a rule asks of whoever holds a seat, or None if its form is not read.

    The form that is read is "each assignment is to another seat, or has such an occupant".
    """
    match condition := rule.condition:
        case Every(v.HAS_ASSIGNMENT, AnyOf((elsewhere, Every(v.OCCUPANT, asked)))) if (
            v.OCCUPANT not in mentions(elsewhere)
        ):
            is_exempt = elsewhere.test(Node("", {v.SEAT: (seat.iri,)}))
            return None if is_exempt is None else ANYTHING if is_exempt else asked
        case Has() | InRange() | Count() | Every() | AllOf() | AnyOf() | Not() | OneOf() | Opaque():
            return None
        case _:
            assert_never(condition)


def bounds_in_words(criterion: Criterion, catalogue: Catalogue) -> dict[str, str]:
    """Return each bound that a criterion sets, such as "sweep of at least 40 hectares", by record key."""
    if criterion.mentions.isdisjoint(catalogue.measures):
        return {}
    bounds = {}
    for part in walk(criterion.condition):
        if isinstance(part, InRange) and (measure := catalogue.measures.get(part.path)):
            bounds[measure.key] = measure.bounded(part.minimum, part.maximum)
    return bounds


def has_numbers(label: str) -> bool:
    """Return whether a criterion's label already says how much it asks for."""
    return any(map(str.isdigit, label))


def requirement_of(criterion: Criterion) -> str:
    """Return the criterion as a cell of its table, such as "4 x Land SAR Technician Type 2"."""
    scope, (least, most) = scope_of(criterion), bounds_of(criterion)
    if most is None:
        amount = f"At least {least}"
    else:
        amount = f"Exactly {least}" if least == most else f"{least} to {most}"
    if scope == "personnel":
        return f"{amount} people"
    label = criterion.label
    if criterion.parts:
        label += f", each with {listed(name for name, _ in criterion.parts)}"
    if scope == "some members":
        return f"{amount} of the members: {label}"
    text = f"{least} x {label}" if least > 1 or scope == "seat" else label
    return f"Each member: {text}" if scope in ("each member", "member equipment") else text
