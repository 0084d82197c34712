"""The Turtle for a YAML draft's changes to the criteria that a type has now."""

from collections.abc import Iterator
from typing import assert_never

from sargraph.catalogue.compiling.profile_limits import ONLY_A_DRAFT
from sargraph.catalogue.conditions import (
    ANYTHING,
    AllOf,
    AnyOf,
    Count,
    Every,
    Has,
    InRange,
    Not,
    OneOf,
    Opaque,
)
from sargraph.catalogue.model import Catalogue, CriteriaSet, Criterion
from sargraph.catalogue.profiles.model import ChangedCriterion, Profile
from sargraph.documents import Document
from sargraph.documents.fields import name_key
from sargraph.errors import CommandAdvice, InputError, Place
from sargraph.wording import nearest


def changes_turtle(
    profile: Profile, document: Document, catalogue: Catalogue, is_draft: bool
) -> Iterator[str]:
    if profile.changes and not is_draft:
        raise InputError("a profile cannot change a criterion", document.place("changes"), ONLY_A_DRAFT)
    for type_name, changes in profile.changes.items():
        owner = catalogue.type(type_name, document.place("changes", type_name))
        for index, change in enumerate(changes):
            place = document.place("changes", type_name, index, "criterion")
            for criterion in _named(change.criterion, owner, place):
                if change.drop:
                    yield f"<{owner.iri}> sar:drops <{criterion.iri}> .\n"
                else:
                    _require_own(criterion, owner, catalogue, place)
                    yield from _restated(criterion, change, place)


def _named(label: str, owner: CriteriaSet, place: Place) -> list[Criterion]:
    if found := [criterion for criterion in owner.criteria if name_key(criterion.label) == name_key(label)]:
        return found
    near = nearest(label, (criterion.label for criterion in owner.criteria))
    raise InputError(
        f'{owner.id} has no criterion "{label}"',
        place,
        near or CommandAdvice(f"`sargraph types {owner.id}` lists them."),
    )


def _require_own(criterion: Criterion, owner: CriteriaSet, catalogue: Catalogue, place: Place) -> None:
    """Refuse to restate a criterion that the type takes over, which would change the lower type unasked."""
    first = next(lower for lower in catalogue.definition_of(owner).types if criterion in lower.criteria)
    if first is not owner:
        suggestion = f"Change it under {first.id}. Or drop it here, and add another under criteria."
        raise InputError(f'{owner.id} takes "{criterion.label}" over from {first.id}', place, suggestion)


def _restated(criterion: Criterion, change: ChangedCriterion, place: Place) -> Iterator[str]:
    if change.advised is not None:
        yield f"<{criterion.iri}> sh:severity sh:{'Warning' if change.advised else 'Violation'} .\n"
    if change.quantity is None:
        return
    match condition := criterion.condition:
        case Count(where=where):
            bound = "minCount" if where == ANYTHING else "qualifiedMinCount"
        case InRange():
            bound = "minInclusive"
        case Has() | Every() | AllOf() | AnyOf() | Not() | OneOf() | Opaque():
            suggestion = "Drop it, and add another under criteria."
            raise InputError(f'"{criterion.label}" has no quantity of its own to change', place, suggestion)
        case _:
            assert_never(condition)
    yield f"<{criterion.iri}> sh:{bound} {change.quantity} .\n"
