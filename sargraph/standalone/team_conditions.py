"""A condition on the team, as the constraints of one node shape in Turtle."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import assert_never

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
)
from sargraph.graph import literal
from sargraph.standalone.attestations import attests_row
from sargraph.standalone.people import no_item, offenders, too_few, too_many
from sargraph.standalone.scope import InexpressibleError, Scope
from sargraph.standalone.sparql import WEB_IRI

_SHOWN_BY = {v.CAPABILITIES_SECTION: v.LISTS_CAPABILITY, v.MEMBERS_SECTION: v.HAS_MEMBER}
_WORDING = f'sh:not [ sh:nodeKind sh:IRI ; sh:pattern "{WEB_IRI}" ]'


@dataclass(frozen=True)
class TeamConditions:
    scope: Scope
    granting: Callable[[str, bool], list[str]]  # the constraints that surely, or possibly, grant a term

    def constraints(self, condition: Condition, sure: bool = True) -> str:
        scope = self.scope
        match condition:
            case AllOf(parts):
                return all_hold(self.constraints(part, sure) for part in parts)
            case AnyOf(parts):
                return any_holds(self.constraints(part, sure) for part in parts)
            case Not(inner):
                return f"sh:not {shape(self.constraints(inner, not sure))}"
            case Has(path, str(iri)):
                return self._has(path, iri, sure)
            case InRange(path, minimum, required, maximum):
                bounds = [f"sh:minInclusive {literal(minimum)}"]
                bounds += ["sh:minCount 1"] if required and sure else []  # one not given may lie within
                bounds += [] if maximum is None else [f"sh:maxInclusive {literal(maximum)}"]
                return f"sh:property [ sh:path {scope.name(path)} ; {' ; '.join(bounds)} ]"
            case Count(v.HAS_MEMBER, where, minimum, None) if where == ANYTHING and not sure:
                return f"sh:property [ sh:path sar:hasMember ; sh:minCount {minimum} ]"  # absentees too
            case Count(v.HAS_PERSONNEL, where, minimum, None) if where == ANYTHING:
                return any_holds(self._personnel(minimum, sure))
            case Count(v.CLAIMS, OneOf(iris), 0, int(maximum)):
                ids = (literal(known.id) for known in scope.catalogue.types.values() if known.iri in iris)
                claimed = f"sh:or ( [ {self.scope.in_list(iris)} ] [ sh:in ( {' '.join(ids)} ) ] )"
                return f"sh:not {shape(some('sar:claims', claimed, maximum + 1))}"
            case Has() | Count() | Every() | OneOf() | Opaque():
                return all_hold(scope.sparql(query) for query in self.queries(condition, sure))
            case _:
                assert_never(condition)

    def queries(self, condition: Condition, sure: bool = True) -> list[str]:
        match condition:
            case Count(v.HAS_MEMBER | v.HAS_DOG | v.HAS_UNIT, _, minimum, maximum):
                few = [too_few(condition, self.scope, sure)] if minimum else []
                return few if maximum is None else [*few, too_many(condition, self.scope, sure)]
            case Every(v.HAS_MEMBER | v.HAS_DOG):
                return [offenders(condition, self.scope, sure)]
            case Has() | InRange() | Count() | Every() | AllOf() | AnyOf() | Not() | OneOf() | Opaque():
                raise InexpressibleError("it uses a form of SHACL that only a prepared graph can answer")
            case _:
                assert_never(condition)

    def _has(self, path: str, iri: str, sure: bool) -> str:
        match path:
            case v.HAS_CAPABILITY:
                listed = some("sar:listsCapability", self._term(iri, sure))
                return any_holds([listed, *self.granting(iri, sure)])
            case v.LISTS_CAPABILITY if sure:
                return some("sar:listsCapability", self.scope.in_list([iri]))
            case v.IS_GRANTED:
                return any_holds(self.granting(iri, sure))
            case v.HAS_ITEM:
                return self.scope.sparql(no_item(iri, self.scope, sure))
            case v.IS_ATTESTED if sure:
                return some("sar:attests", attests_row(iri, self.scope.catalogue))
            case v.STATES if iri in _SHOWN_BY:
                shown = f"sh:property [ sh:path <{_SHOWN_BY[iri]}> ; sh:minCount 1 ]"
                return any_holds([some("sar:states", self.scope.in_list([iri])), shown])
            case v.IS_KNOWN_IN_PART if iri == v.CAPABILITIES_SECTION and not sure:
                known = self.scope.known(v.CAPABILITY)
                unknown = some("sar:listsCapability", f"sh:not [ {self.scope.in_list(known)} ]")
                return any_holds([some("sar:listsInPart", self.scope.in_list([iri])), unknown])
        raise InexpressibleError(f"it asks about {self.scope.name(path)}, which only a prepared graph shows")

    def _term(self, iri: str, sure: bool) -> str:
        return any_holds([self.scope.in_list(self.scope.implying(iri)), *([] if sure else [_WORDING])])

    def _personnel(self, minimum: int, sure: bool) -> Iterable[str]:
        providable = self.scope.catalogue.providable
        if not sure:  # one text may name several positions
            minimum, providable = max(0, minimum - len(providable)), frozenset()
        yield self.constraints(Count(v.HAS_MEMBER, ANYTHING, minimum), sure)
        for provided in range(1, min(minimum, len(providable)) + 1):
            members = self.constraints(Count(v.HAS_MEMBER, ANYTHING, minimum - provided))
            yield f"{members} ; {some('sar:requestorProvides', self.scope.in_list(providable), provided)}"


def shape(constraints: str) -> str:
    return f"[ a sh:NodeShape ; {constraints} ]"


def some(path: str, constraints: str, least: int = 1) -> str:
    qualified = f"sh:qualifiedMinCount {least} ; sh:qualifiedValueShape [ {constraints} ]"
    return f"sh:property [ sh:path {path} ; {qualified} ]"


def all_hold(parts: Iterable[str]) -> str:
    return _joined("sh:and", list(parts)) or "sh:nodeKind sh:BlankNodeOrIRI"


def any_holds(parts: Iterable[str]) -> str:
    return _joined("sh:or", list(parts)) or "sh:nodeKind sh:Literal"  # which no team is


def _joined(operator: str, parts: list[str]) -> str:
    return f"{operator} ( {' '.join(map(shape, parts))} )" if len(parts) > 1 else "".join(parts)
