"""The forms of SHACL that sargraph can read as well as run.

Only an engine says that a type is met. These mirrors of the shapes let Python seat people, issue stock, rule
types out, measure gaps and plan, without knowing any standard. `test` has three values: None means that the
answer depends on a property in `unknown`, or on a shape outside these forms.

Code that tells forms apart does so in a `match` that ends in `assert_never`, so that mypy shows where a new
form needs a decision. The functions at the end answer the usual questions without one.
"""

import math
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from typing import TypeAlias, assert_never

from sargraph.graph import Node, Value


@dataclass(frozen=True)
class Has:
    """`sh:hasValue`."""

    path: str
    value: str | bool | int | float

    def test(self, node: Value, unknown: Collection[str] = ()) -> bool | None:
        if type(node) is Node and self.value in node.values.get(self.path, ()):
            return True
        return None if self.path in unknown else False


@dataclass(frozen=True)
class InRange:
    """`sh:minInclusive` and `sh:maxInclusive`. Having no value passes, unless `sh:minCount` requires one."""

    path: str
    minimum: int | float
    required: bool
    maximum: int | float | None = None

    @property
    def target(self) -> int | float:
        """Return the value that just satisfies the bounds."""
        return self.minimum or self.maximum or 0

    def allows(self, value: Value) -> bool:
        most = math.inf if self.maximum is None else self.maximum
        return isinstance(value, int | float) and self.minimum <= value <= most

    def test(self, node: Value, unknown: Collection[str] = ()) -> bool | None:
        values = _values(node, self.path)
        if (values or not self.required) and all(map(self.allows, values)):
            return True
        return None if self.path in unknown and self._may_allow(values) else False

    def _may_allow(self, values: Collection[Value]) -> bool:
        """Return whether a number could yet pass: none is given, or the two ends of a range that overlaps."""
        ends = sorted(value for value in values if isinstance(value, int | float))
        return not values or (len(ends) == 2 and self.allows(min(max(ends[0], self.minimum), ends[1])))


@dataclass(frozen=True)
class Count:
    """`sh:minCount` and `sh:maxCount`, or their qualified forms."""

    path: str
    where: "Condition"
    minimum: int = 0
    maximum: int | None = None

    def test(self, node: Value, unknown: Collection[str] = ()) -> bool | None:
        test = self.where.test
        answers = [test(value, unknown) for value in _values(node, self.path)]
        fewest = answers.count(True)
        most = math.inf if self.path in unknown else fewest + answers.count(None)
        maximum = math.inf if self.maximum is None else self.maximum
        if most < self.minimum or fewest > maximum:
            return False
        return True if fewest >= self.minimum and most <= maximum else None

    def matching(self, node: Node) -> list[Value]:
        return [value for value in node[self.path] if self.where.test(value)]


@dataclass(frozen=True)
class Every:
    """`sh:node` on a path."""

    path: str
    condition: "Condition"

    def test(self, node: Value, unknown: Collection[str] = ()) -> bool | None:
        result: bool | None = True
        for value in _values(node, self.path):
            if not (answer := self.condition.test(value, unknown)):
                if answer is False:
                    return False
                result = None
        return result


@dataclass(frozen=True)
class AllOf:
    """`sh:and`, or several constraints on one shape."""

    parts: tuple["Condition", ...]

    def test(self, node: Value, unknown: Collection[str] = ()) -> bool | None:
        return _fold(self.parts, node, unknown, False)


@dataclass(frozen=True)
class AnyOf:
    """`sh:or`."""

    parts: tuple["Condition", ...]

    def test(self, node: Value, unknown: Collection[str] = ()) -> bool | None:
        return _fold(self.parts, node, unknown, True)


@dataclass(frozen=True)
class Not:
    """`sh:not`."""

    condition: "Condition"

    def test(self, node: Value, unknown: Collection[str] = ()) -> bool | None:
        answer = self.condition.test(node, unknown)
        return None if answer is None else not answer


@dataclass(frozen=True)
class OneOf:
    """`sh:in`, with IRIs."""

    values: frozenset[str]

    def test(self, node: Value, unknown: Collection[str] = ()) -> bool | None:
        return (node.iri if isinstance(node, Node) else node) in self.values


@dataclass(frozen=True)
class Opaque:
    """Any other SHACL Core. Only an engine can answer; `iris` are those that the shape mentions."""

    shape: str
    iris: frozenset[str]

    def test(self, node: Value, unknown: Collection[str] = ()) -> bool | None:
        return None


Condition: TypeAlias = Has | InRange | Count | Every | AllOf | AnyOf | Not | OneOf | Opaque

ANYTHING = AllOf(())


def all_of(conditions: Iterable[Condition]) -> Condition:
    parts = tuple(part for condition in conditions for part in conjuncts(condition))
    return parts[0] if len(parts) == 1 else AllOf(parts)


def conjuncts(condition: Condition) -> tuple[Condition, ...]:
    return condition.parts if isinstance(condition, AllOf) else (condition,)


def disjuncts(condition: Condition) -> tuple[Condition, ...]:
    return condition.parts if isinstance(condition, AnyOf) else (condition,)


def walk(condition: Condition) -> Iterator[Condition]:
    """Yield the condition and every condition inside it."""
    yield condition
    match condition:
        case AllOf(parts) | AnyOf(parts):
            for part in parts:
                yield from walk(part)
        case Count(where=inner) | Every(condition=inner) | Not(condition=inner):
            yield from walk(inner)
        case Has() | InRange() | OneOf() | Opaque():
            pass
        case _:
            assert_never(condition)


def mentions(condition: Condition) -> frozenset[str]:
    """Return the IRIs of every property and value in a condition."""
    found: set[str] = set()
    for part in walk(condition):
        match part:
            case Has(path, str(iri)):
                found |= {path, iri}
            case Has(path) | InRange(path) | Count(path) | Every(path):
                found.add(path)
            case OneOf(values=iris) | Opaque(iris=iris):
                found |= iris
            case AllOf() | AnyOf() | Not():
                pass
            case _:
                assert_never(part)
    return frozenset(found)


def asked_of_values(condition: Condition, paths: Collection[str]) -> Condition | None:
    """Return what a condition asks of some or all of the values of one of the paths, if it does."""
    match condition:
        case Count(path, asked) | Every(path, asked):
            return asked if path in paths else None
        case Has() | InRange() | AllOf() | AnyOf() | Not() | OneOf() | Opaque():
            return None
        case _:
            assert_never(condition)


def iris_asked(parts: Iterable[Condition], path: str) -> list[str]:
    """Return the `sh:hasValue` of each of the parts that has one on the path."""
    return [str(part.value) for part in parts if isinstance(part, Has) and part.path == path]


def is_prohibition(condition: Condition) -> bool:
    """Return whether a condition is itself a negation or a greatest count, which having more can break."""
    match condition:
        case Not() | Count(maximum=int()):
            return True
        case Has() | InRange() | Count() | Every() | AllOf() | AnyOf() | OneOf() | Opaque():
            return False
        case _:
            assert_never(condition)


def is_readable(condition: Condition) -> bool:
    return not any(isinstance(part, Opaque) for part in walk(condition))


def _values(node: Value, path: str) -> Collection[Value]:
    return node.values.get(path, ()) if isinstance(node, Node) else ()


def _fold(parts: Iterable[Condition], node: Value, unknown: Collection[str], decisive: bool) -> bool | None:
    result: bool | None = not decisive
    for part in parts:
        answer = part.test(node, unknown)
        if answer is decisive:
            return decisive
        if answer is None:
            result = None
    return result
