"""Whom a criterion binds, what it counts or measures, and the numbers that it sets."""

from collections.abc import Collection, Iterator
from typing import assert_never

from sargraph import vocabulary as v
from sargraph.catalogue import Criterion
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
    iris_asked,
    walk,
)
from sargraph.catalogue.description import scope_of
from sargraph.graph import Node, Value
from sargraph.query import vocabulary as q
from sargraph.records.team_graph import optional

_HAS_BOUND = v.SAR + "hasBound"


def measures_of(criterion: Criterion) -> dict[str, Collection[Value]]:
    scope = {q.SCOPE: optional(_scope(criterion))}
    if criterion.unencoded:
        return scope
    asked, tests = _asked_of_each(criterion.condition), list(_tests(criterion.condition))
    least, most = _bounds(asked)
    ranges = dict.fromkeys(test for test in tests if isinstance(test, InRange))
    guards = [part for guard in _guards(criterion.condition) for part in walk(guard)]
    return scope | {
        q.COUNTS: sorted(set(_counted(asked))),
        q.MINIMUM: optional(least if least == int(least) else None),
        q.MAXIMUM: optional(most),
        q.MEASURES: sorted({test.path for test in tests}),
        q.AT_LEAST: _if_one({test.minimum for test in ranges}),
        _HAS_BOUND: [
            _bound(f"{criterion.iri}/bound/{number}", test) for number, test in enumerate(ranges, 1)
        ],
        q.EQUALS: _if_one({test.value for test in tests if isinstance(test, Has)}),
        q.APPLIES_TO_SEAT: sorted(set(iris_asked(guards, v.SEAT))),
    }


def _bound(iri: str, test: InRange) -> Node:
    values: dict[str, Collection[Value]] = {
        v.SAR + "boundOn": [test.path],
        v.SAR + "lowerBound": optional(test.minimum or None),
        v.SAR + "upperBound": optional(test.maximum),
    }
    return Node(iri, values)


def _scope(criterion: Criterion) -> str:
    """Return whom a criterion binds. A shape that runs on every member may ask something of only a few."""
    scope, guards = scope_of(criterion), _guards(criterion.condition)
    if guards and scope in ("each member", "member equipment"):
        return "leader" if guards == [Has(v.IS_LEADER, True)] else "some members"
    return scope


def _guards(condition: Condition) -> list[Condition]:
    """Return each X of "each is not X, or else has Y", which picks out those who need Y."""
    if isinstance(condition, Every) and isinstance(choice := condition.condition, AnyOf):
        return [part.condition for part in choice.parts if isinstance(part, Not)]
    return []


def _asked_of_each(condition: Condition) -> Condition:
    """Return what is left once those whom it binds are picked out."""
    if not isinstance(condition, Every):
        return condition
    if isinstance(choice := condition.condition, AnyOf):
        asked = [part for part in choice.parts if not isinstance(part, Not)]
        return _asked_of_each(asked[0]) if len(asked) == 1 else choice
    return _asked_of_each(choice)


def _bounds(asked: Condition) -> tuple[int | float, int | None]:
    match asked:
        case Count(minimum=least, maximum=most):
            return least, most
        case InRange():
            return asked.minimum, None
        case Has() | Every() | AllOf() | AnyOf() | Not() | OneOf() | Opaque():
            return 1, None
        case _:
            assert_never(asked)


def _counted(condition: Condition) -> Iterator[str]:
    match condition:
        case Has(path) | InRange(path) | Count(path):
            yield path
        case AllOf(parts) | AnyOf(parts):
            for part in parts:
                yield from _counted(part)
        case Every(condition=inner):
            yield from _counted(inner)
        case Not() | OneOf() | Opaque():
            pass
        case _:
            assert_never(condition)


def _tests(condition: Condition) -> Iterator[InRange | Has]:
    """Yield the tests of a number or a truth value, less those that are negated."""
    match condition:
        case InRange() | Has(value=bool()):
            yield condition
        case AllOf(parts) | AnyOf(parts):
            for part in parts:
                yield from _tests(part)
        case Count(where=inner) | Every(condition=inner):
            yield from _tests(inner)
        case Has() | Not() | OneOf() | Opaque():
            pass
        case _:
            assert_never(condition)


def _if_one(values: Collection[Value]) -> Collection[Value]:
    """Return the value if there is only one. Of several, nobody could tell which goes with which."""
    return values if len(values) == 1 else ()
