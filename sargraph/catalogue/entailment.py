"""Whether one condition is at least as strict as another. A yes is certain; a no means "not shown"."""

import math
from collections.abc import Mapping
from typing import assert_never

from sargraph import vocabulary as v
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
)
from sargraph.catalogue.model import Term

# Preparing writes every implied term for these properties.
_HIERARCHICAL = (v.COUNTS_AS, v.HAS_CAPABILITY, v.HAS_DISCIPLINE, v.HAS_ITEM, v.HAS_QUALIFICATION)
_IMPLYING = {(v.LISTS_CAPABILITY, v.HAS_CAPABILITY), *((path, path) for path in _HIERARCHICAL)}


def entails(first: Condition, second: Condition, terms: Mapping[str, Term]) -> bool:
    if first == second:
        return True
    if isinstance(second, AllOf):
        return all(entails(first, part, terms) for part in second.parts)
    if isinstance(first, AnyOf):
        return all(entails(part, second, terms) for part in first.parts)
    if isinstance(first, AllOf) and any(entails(part, second, terms) for part in first.parts):
        return True
    match second:
        case AnyOf(parts):
            return any(entails(first, part, terms) for part in parts)
        case Has():
            return _entails_value(first, second, terms)
        case InRange():
            return isinstance(first, InRange) and _is_narrower(first, second)
        case Count():
            return isinstance(first, Count) and _entails_count(first, second, terms)
        case Every(path, inner):
            return isinstance(first, Every) and first.path == path and entails(first.condition, inner, terms)
        case Not(inner):
            return isinstance(first, Not) and entails(inner, first.condition, terms)
        case OneOf() | Opaque():
            return False
        case _:
            assert_never(second)


def _entails_value(first: Condition, second: Has, terms: Mapping[str, Term]) -> bool:
    match first:
        case Has(path, str(iri)) if (path, second.path) in _IMPLYING:
            return iri in terms and second.value in terms[iri].closure
        case Count(v.HAS_UNIT, where, minimum) if second.path == v.HAS_ITEM:
            return minimum > 0 and entails(where, Has(v.COUNTS_AS, second.value), terms)
        case Has() | InRange() | Count() | Every() | AllOf() | AnyOf() | Not() | OneOf() | Opaque():
            return False
        case _:
            assert_never(first)


def _is_narrower(first: InRange, second: InRange) -> bool:
    ends = (first.minimum, math.inf if first.maximum is None else first.maximum)
    return first.path == second.path and first.required >= second.required and all(map(second.allows, ends))


def _entails_count(first: Count, second: Count, terms: Mapping[str, Term]) -> bool:
    if first.path == v.HAS_MEMBER and second == Count(v.HAS_DOG, second.where, 1):
        return first.minimum > 0 and entails(first.where, Count(v.HANDLES, second.where, 1), terms)
    return _has_enough(first, second, terms) and _has_few_enough(first, second, terms)


def _has_enough(first: Count, second: Count, terms: Mapping[str, Term]) -> bool:
    within = first.path == second.path or (first.path, second.path) == (v.HAS_MEMBER, v.HAS_PERSONNEL)
    return second.minimum == 0 or (
        within and first.minimum >= second.minimum and entails(first.where, second.where, terms)
    )


def _has_few_enough(first: Count, second: Count, terms: Mapping[str, Term]) -> bool:
    return second.maximum is None or (
        first.path == second.path
        and first.maximum is not None
        and first.maximum <= second.maximum
        and entails(second.where, first.where, terms)
    )
