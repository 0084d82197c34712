"""Reads one criterion's SHACL: as a condition for Python, and as Turtle for the engines."""

from collections.abc import Iterator

from sargraph import vocabulary as v
from sargraph.catalogue.compiling.triples import Object, Triples, is_blank
from sargraph.catalogue.conditions import (
    ANYTHING,
    AnyOf,
    Condition,
    Count,
    Every,
    Has,
    InRange,
    Not,
    OneOf,
    Opaque,
    all_of,
)
from sargraph.graph import reachable
from sargraph.vocabulary import SH

_DESCRIPTIVE = {"description", "group", "message", "name", "order", "severity"}
_TARGETS = {"targetClass", "targetNode", "targetObjectsOf", "targetSubjectsOf"}
_READ_ON_NODES = {"and", "in", "node", "not", "or", "property"}
_READ_ON_PATHS = {
    "path", "hasValue", "minCount", "maxCount", "minInclusive", "maxInclusive", "node", "property",
    "qualifiedValueShape", "qualifiedMinCount", "qualifiedMaxCount",
}  # fmt: skip
_OTHER_CORE = {
    "class", "closed", "datatype", "disjoint", "equals", "flags", "ignoredProperties", "languageIn",
    "lessThan", "lessThanOrEquals", "maxExclusive", "maxLength", "minExclusive", "minLength",
    "nodeKind", "pattern", "qualifiedValueShapesDisjoint", "uniqueLang", "xone",
    "alternativePath", "inversePath", "oneOrMorePath", "zeroOrMorePath", "zeroOrOnePath",
}  # fmt: skip
CORE_CONSTRAINTS = _READ_ON_NODES | _READ_ON_PATHS | _OTHER_CORE
_BOUNDS = ("minInclusive", "minExclusive", "maxInclusive", "maxExclusive")
_NEED_A_PATH = {"minCount", "maxCount", "qualifiedValueShape"}
_TAKE_SHAPES = {"node", "not", "property", "qualifiedValueShape"}
_TAKE_SHAPE_LISTS = {"and", "or", "xone"}


class ShapeReader:
    def __init__(self, triples: Triples, criterion: str) -> None:
        self._triples = triples
        self._criterion = criterion
        self._shapes = list(dict.fromkeys(self._checked_shapes(criterion, ())))
        self._bounds_a_measure = any(map(self._is_bound, self._shapes))

    def condition(self) -> Condition:
        return self._read(self._criterion)

    def turtle(self) -> tuple[tuple[str, str], ...]:
        """Return the criterion's shape and the named shapes that it uses, without their targets."""
        named = [shape for shape in self._shapes if not is_blank(shape)]
        return tuple(
            (shape, f"<{shape}> a <{self._class(shape)}> ; {self._body(shape)} .\n") for shape in named
        )

    def paths(self) -> set[str]:
        """Return the IRIs of the properties that the shapes follow, alone or as steps of a longer path."""
        steps = [path for shape in self._shapes for path in self._triples.iris(shape, SH + "path")]
        for step in filter(is_blank, steps):
            inner = (value for values in self._triples.about(step).values() for value in values)
            steps += [value for value in inner if isinstance(value, str) and value not in steps]
        return {step for step in steps if not is_blank(step)} - {v.RDF + "nil"}

    def _class(self, shape: str) -> str:
        return SH + ("PropertyShape" if "path" in self._constraints(shape) else "NodeShape")

    def _constraints(self, shape: str) -> set[str]:
        names = {prop.removeprefix(SH) for prop in self._triples.about(shape) if prop.startswith(SH)}
        return names - _DESCRIPTIVE - _TARGETS

    def _checked_shapes(self, shape: Object, parents: tuple[str, ...]) -> Iterator[str]:
        """Walk the nested shapes. An engine passes what it does not understand, so that is refused here."""
        if not isinstance(shape, str) or shape in parents:
            raise self._triples.error(self._criterion, "has a shape that is a literal or contains itself")
        names = self._constraints(shape)
        if fault := _fault(names):
            raise self._triples.error(self._criterion, fault)
        if len(self._triples.objects(shape, SH + "path")) > 1:
            raise self._triples.error(self._criterion, "has a shape with more than one sh:path")
        for name in sorted(names & {"in", *_TAKE_SHAPE_LISTS}):
            heads = self._triples.objects(shape, SH + name)
            if not all(head == v.RDF + "nil" or self._triples.items(head) for head in heads):
                raise self._triples.error(self._criterion, f"needs a list in round brackets for sh:{name}")
        yield shape
        for name in sorted(names & (_TAKE_SHAPES | _TAKE_SHAPE_LISTS)):
            for value in self._triples.objects(shape, SH + name):
                for inner in self._triples.items(value) if name in _TAKE_SHAPE_LISTS else [value]:
                    yield from self._checked_shapes(inner, (*parents, shape))

    def _read(self, shape: Object) -> Condition:
        assert isinstance(shape, str)
        names, path = self._constraints(shape), self._triples.iri(shape, SH + "path")
        if path is None and names <= _READ_ON_NODES:
            return all_of(self._node_constraints(shape))
        if path is not None and not is_blank(path) and names <= _READ_ON_PATHS:
            return all_of(self._path_constraints(shape, path))
        return self._opaque(shape)

    def _nested(self, shape: str) -> list[Condition]:
        objects = self._triples.objects
        return [self._read(inner) for inner in objects(shape, SH + "node") + objects(shape, SH + "property")]

    def _node_constraints(self, shape: str) -> Iterator[Condition]:
        objects, items = self._triples.objects, self._triples.items
        yield from self._nested(shape)
        for head in objects(shape, SH + "and"):
            yield from map(self._read, items(head))
        for head in objects(shape, SH + "or"):
            yield AnyOf(tuple(map(self._read, items(head))))
        for inner in objects(shape, SH + "not"):
            yield Not(self._read(inner))
        for head in objects(shape, SH + "in"):
            iris = [item for item in items(head) if isinstance(item, str)]
            yield OneOf(frozenset(iris)) if len(iris) == len(items(head)) else self._opaque(shape)

    def _path_constraints(self, shape: str, path: str) -> Iterator[Condition]:
        objects, integer = self._triples.objects, self._triples.integer
        minimum, maximum = integer(shape, SH + "minCount") or 0, integer(shape, SH + "maxCount")
        for value in map(_plain, objects(shape, SH + "hasValue")):
            yield self._opaque(shape) if value is None else Has(path, value)
        lower, upper = (objects(shape, SH + name) for name in ("minInclusive", "maxInclusive"))
        if lower or upper:
            floors, ceilings = _numbers(lower), _numbers(upper)
            if len(floors + ceilings) == len(lower + upper):
                yield InRange(path, max(floors, default=0), minimum > 0, min(ceilings, default=None))
            else:
                yield self._opaque(shape)
            minimum = 0 if minimum == 1 else minimum
        if minimum or maximum is not None:
            yield Count(path, ANYTHING, minimum, maximum)
        for inner in objects(shape, SH + "qualifiedValueShape"):
            least, most = integer(shape, SH + "qualifiedMinCount"), integer(shape, SH + "qualifiedMaxCount")
            yield Count(path, self._read(inner), least or 0, most)
        if nested := self._nested(shape):
            yield Every(path, all_of(nested))

    def _opaque(self, shape: str) -> Opaque:
        def parts_of(node: str) -> Iterator[str]:
            for prop in self._triples.about(node) if is_blank(node) or node in self._shapes else ():
                if prop.startswith((SH, v.RDF)) and prop != v.TYPE:
                    yield from self._triples.iris(node, prop)

        iris = frozenset(node for node in reachable([shape], parts_of) if node.startswith(v.BASE))
        return Opaque(self._body(shape), iris.difference(self._shapes))

    def _body(self, shape: str, is_negated: bool = False) -> str:
        """Return a shape's constraints as Turtle. It `is_negated` where a team gains by failing it."""
        names, statements = self._constraints(shape), []
        is_cap = "qualifiedMaxCount" in names and not self._triples.integer(shape, SH + "qualifiedMinCount")
        for prop, values in self._triples.about(shape).items():
            if prop.startswith(SH) and (name := prop.removeprefix(SH)) not in _TARGETS:
                flips = name == "not" or (name == "qualifiedValueShape" and is_cap)
                negates = self._bounds_a_measure and is_negated != flips
                written = ", ".join(self._write(value, negates) for value in values)
                if name == "property" and negates:  # it may have become an sh:or, which has no path
                    statements.append(f"<{SH}node> {written}")
                elif name == "property" and shape == self._criterion:
                    # Results of a nested property shape would name that shape instead of the criterion.
                    statements.append(f"<{SH}node> [ <{prop}> {written} ]")
                else:
                    statements.append(f"<{prop}> {written}")
        body = " ; ".join(statements)
        return self._or_possibly(shape, body) if is_negated and self._is_bound(shape) else body

    def _is_bound(self, shape: str) -> bool:
        """Return whether a shape bounds a measure of a team, a member or a dog."""
        path = self._triples.iri(shape, SH + "path")
        if path is None or path == v.SAR_FREQUENCIES or not self._constraints(shape) & set(_BOUNDS):
            return False
        return v.SAR + "Measure" in self._triples.iris(path, v.TYPE)

    def _or_possibly(self, shape: str, body: str) -> str:
        """Return a bound widened to what may lie within it: no number at all, or a range that overlaps it.

        Its negation then passes only a number that is known to lie outside.
        """
        path = f"<{SH}path> <{self._triples.iri(shape, SH + 'path')}>"
        reached = " ; ".join(
            f"<{SH}property> [ {path} ; <{SH}qualifiedMinCount> 1 ;"
            f" <{SH}qualifiedValueShape> [ <{SH}{name}> {self._write(limit)} ] ]"
            for name in _BOUNDS
            for limit in self._triples.objects(shape, SH + name)
        )
        is_range = f"<{SH}property> [ {path} ; <{SH}minCount> 2 ]"
        return f"<{SH}or> ( [ {body} ] [ {path} ; <{SH}maxCount> 0 ] [ {is_range} ; {reached} ] )"

    def _write(self, value: Object, is_negated: bool = False) -> str:
        if not isinstance(value, str):
            return str(value)
        # A named shape is written out where it is negated, since others may use it as it is.
        if not is_blank(value) and not (is_negated and value in self._shapes):
            return f"<{value}>"
        if items := self._triples.items(value):
            return f"( {' '.join(self._write(item, is_negated) for item in items)} )"
        return f"[ {self._body(value, is_negated)} ]"


def _fault(names: set[str]) -> str | None:
    if unknown := sorted(names - CORE_CONSTRAINTS):
        return f"uses sh:{unknown[0]}, which is not a SHACL Core constraint"
    if not names - {"path"}:
        return "has a shape with no constraint, which everything would pass"
    if "path" not in names and (pathless := sorted(names & _NEED_A_PATH)):
        return f"uses sh:{pathless[0]} without an sh:path"
    if ("qualifiedValueShape" in names) != bool(names & {"qualifiedMinCount", "qualifiedMaxCount"}):
        return "needs sh:qualifiedValueShape and a qualified count together"
    return None


def _numbers(values: list[Object]) -> list[int | float]:
    return [number for number in map(_plain, values) if isinstance(number, int | float)]


def _plain(value: Object) -> str | bool | int | float | None:
    """Return an IRI, boolean or number as a prepared graph holds it, or None for anything else."""
    if isinstance(value, str):
        return None if is_blank(value) else value
    try:
        match value.datatype.value.removeprefix(v.XSD):
            case "boolean":
                return value.value == "true"
            case "integer":
                return int(value.value)
            case "decimal":
                return float(value.value)
    except ValueError:
        pass
    return None
