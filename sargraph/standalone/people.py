"""A condition on one person, dog or lot as a SPARQL expression, and the queries that count them."""

from collections.abc import Collection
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
    mentions,
)
from sargraph.graph import literal
from sargraph.standalone.header import Strictness
from sargraph.standalone.holdings import IS_AWAY
from sargraph.standalone.qualifications import Qualifications
from sargraph.standalone.scope import InexpressibleError, Scope
from sargraph.standalone.sparql import (
    block,
    both,
    concatenated,
    either,
    in_use,
    is_spent,
    is_wording,
    joined,
    subquery,
    why_spent,
)

# A quantity given as text fails the shapes of form. Summed as it is, it would stop rdflib before they report.
UNITS = "COALESCE(?quantity + 0, 1)"

_NOT_EMPTY = "FILTER NOT EXISTS { ?lot sar:quantity ?quantity FILTER (?quantity < 1) }"
_OWNED = "$this (sar:hasMember|sar:hasDog)? ?owner . ?owner sar:hasLot ?lot ."
_OWNER_IS_HERE = "FILTER NOT EXISTS { ?owner sar:awayUntil ?back FILTER (STR(?back) >= ?day) }"
# A "yes" to so many field hours is stored as that number, though the truth may be higher.
_HOURS_ARE_ANSWERED = 'EXISTS { $this sar:keepsAnswer ?kept FILTER (CONTAINS(STR(?kept), "field_hours")) }'
_COUNTED = {v.HAS_MEMBER: "?person", v.HAS_DOG: "?dog", v.HAS_UNIT: "?lot"}


class Expressions:
    """Writes the expressions of one query. `reaching` comes last, since it binds all that they refer to."""

    def __init__(self, scope: Scope) -> None:
        self._scope = scope
        self._qualifications = Qualifications(scope)
        self._tells_of_dogs = False

    def passes(self, condition: Condition, node: str = "?person", sure: bool = True) -> str:
        """Return an expression for whether `node`, which is ?person, ?dog or ?lot, meets the condition."""
        match condition:
            case AllOf(parts):
                return both(self.passes(part, node, sure) for part in parts)
            case AnyOf(parts):
                return either(self.passes(part, node, sure) for part in parts)
            case Not(inner):
                return f"!({self.passes(inner, node, not sure)})"
            case InRange():
                return _is_within(condition, node, self._scope, sure)
            case Has() | Count() | Every() | OneOf() | Opaque():
                return self._fact(condition, node, sure)
            case _:
                assert_never(condition)

    def _fact(self, condition: Has | Count | Every | OneOf | Opaque, node: str, sure: bool) -> str:
        scope, held = self._scope, self._qualifications
        match condition:
            case Has(v.IS_LEADER, True) | Has(v.IS_SCENT_DISCRIMINATING, bool()):
                path, answer = scope.name(condition.path), literal(condition.value)
                return f"EXISTS {{ {node} {path} ?answer FILTER (?answer = {answer}) }}"
            case Has(v.HAS_QUALIFICATION, str(iri)) if node == "?person":
                return held.surely_holds(iri) if sure else held.possibly_holds([iri])
            case Count(v.HAS_QUALIFICATION, OneOf(iris), 1, None) if node == "?person":
                return either(map(held.surely_holds, sorted(iris))) if sure else held.possibly_holds(iris)
            case Has(v.PROVIDED_AS) if node == "?person":
                return "false"  # a member is no stand-in, and `seats` counts those
            case Count(v.HANDLES, where, 1, None) if node == "?person":
                handled = "?dog sar:hasHandler ?person . $this sar:hasDog ?dog ."
                fit = f"FILTER ({self.passes(where, '?dog', sure)})"
                return "EXISTS " + block(handled, in_use("?dog"), fit)
            case Has(v.HAS_DISCIPLINE, str(iri)) if node == "?dog":
                return f"EXISTS {{ ?dog sar:listsDiscipline ?term FILTER ({_counts_as(iri, scope, sure)}) }}"
            case Has(v.COUNTS_AS, str(iri)) if node == "?lot" and sure:
                return f"EXISTS {{ ?lot sar:item ?term FILTER ({_counts_as(iri, scope, sure)}) }}"
            case Has() | Count() | Every() | OneOf() | Opaque():
                reason = f"it asks something of a {node[1:]} that only a prepared graph shows"
                raise InexpressibleError(reason)
            case _:
                assert_never(condition)

    def why_not(self, condition: Condition) -> str:
        """Return a sentence that names ?person and what has lapsed of the condition's needs, or else ""."""
        named, terms = mentions(condition), self._scope.catalogue.terms
        asked = sorted(iri for iri in named if iri in terms and terms[iri].kind == v.QUALIFICATION)
        if not asked:
            return '""'
        self._tells_of_dogs |= v.HANDLES in named
        return concatenated([self._qualifications.why_not(asked), *["?dogNote"] * (v.HANDLES in named)])

    def reaching(self, node: str = "?person") -> str:
        """Return the pattern that binds the node and ?day. The team and absentees are no ?isMember."""
        if node == "?dog":
            return "\n".join(["$this sar:hasDog ?dog .", self._scope.binding_day, in_use("?dog")])
        if node == "?lot":
            return "\n".join(
                [_OWNED, self._scope.binding_day, _OWNER_IS_HERE, in_use("?owner"), in_use("?lot")]
            )
        if self._qualifications.are_asked:
            people = [self._qualifications.pattern(self._tells_of_dogs)]
        else:
            away = ["OPTIONAL { ?person sar:awayUntil ?back }", IS_AWAY]
            people = ["$this sar:hasMember? ?person .", self._scope.binding_day, *away]
        return "\n".join([*people, "BIND (?person != $this && !?away AS ?isMember)"])


def _is_within(bound: InRange, node: str, scope: Scope, sure: bool) -> str:
    """Return an expression for whether the node's number lies within a bound."""
    within = f"?number >= {literal(bound.minimum)}"
    within += "" if bound.maximum is None else f" && ?number <= {literal(bound.maximum)}"
    has_number = f"{node} {scope.name(bound.path)} ?number"
    # A measure that is not given may lie within any bound. `check` makes an exception of a lot's.
    if bound.required and (sure or node == "?lot"):
        test = f"EXISTS {{ {has_number} FILTER ({within}) }}"
    else:
        test = f"NOT EXISTS {{ {has_number} FILTER (!({within})) }}"
    if node == "?lot" or (sure and bound.maximum is None):
        return test
    scope.stricter.add(Strictness.CEILINGS)
    if bound.path != v.FIELD_HOURS:
        return test
    return both([test, f"NOT {_HOURS_ARE_ANSWERED}"]) if sure else either([test, _HOURS_ARE_ANSWERED])


def too_few(count: Count, scope: Scope, sure: bool) -> str:
    return counting(count, f"< {count.minimum}", scope, sure)


def too_many(count: Count, scope: Scope, sure: bool) -> str:
    if count.path == v.HAS_UNIT:
        raise InexpressibleError("it sets an upper limit on equipment")
    return counting(count, f"> {count.maximum}", scope, not sure)


def counting(count: Count, fault: str, scope: Scope, sure: bool, more: str = "") -> str:
    """Return a query for one row, with ?have and ?why, if the team's number plus `more` is at fault."""
    node, expressions = _COUNTED[count.path], Expressions(scope)
    fits = expressions.passes(count.where, node, sure)
    if node == "?person":
        why = expressions.why_not(count.where) if sure else '""'
        rows = [expressions.reaching(), f"BIND (?isMember && {fits} AS ?fits)"]
        reasons = joined(f'IF(?fits, "", {why})')
        columns = f"(SUM(IF(?fits, 1, 0)) AS ?listed) ({reasons} AS ?why)"
    else:
        owned = _OWNED if node == "?lot" else "$this sar:hasDog ?dog ."
        usable = block(
            expressions.reaching(node), f"OPTIONAL {{ {node} sar:quantity ?quantity }}", f"FILTER ({fits})"
        )
        spent = block(
            f"{owned} {node} sar:status|sar:expires ?spent .",
            f"OPTIONAL {{ {node} sar:name ?name }}",
            scope.binding_day,
            f"FILTER ({is_spent('?spent')} && {fits})",
        )
        rows = [f"{{ $this a sar:Team }} UNION {usable}" + f" UNION {spent}" * sure]
        note = f'CONCAT(" ", COALESCE(STR(?name), "One"), {why_spent("?spent")})'
        reasons = joined(f'COALESCE({note}, "")')
        columns = f"(SUM(IF(BOUND({node}) && !BOUND(?spent), {UNITS}, 0)) AS ?listed) ({reasons} AS ?why)"
    totals = subquery(columns, *rows), f"BIND (?listed{more} AS ?have)", f"FILTER (?have {fault})"
    return f"SELECT $this ?have ?why WHERE {block(*totals)}"


def offenders(every: Every, scope: Scope, sure: bool) -> str:
    """Return a query for a row, with ?name and ?why, for each person or dog that fails the condition."""
    node, expressions = _COUNTED[every.path], Expressions(scope)
    fails = expressions.passes(Not(every.condition), node, not sure)
    why = expressions.why_not(every.condition) if node == "?person" and sure else '""'
    return f"SELECT $this ({node} AS ?value) ?name ({why} AS ?why) WHERE " + block(
        expressions.reaching(node),
        f"OPTIONAL {{ {node} sar:name ?name }}",
        "FILTER (?isMember)" if node == "?person" else "",
        f"FILTER ({fails})",
    )


def nobody_with(kinds: Collection[str], condition: Condition, scope: Scope) -> str:
    """Return a query for one row unless a fit member owns such an item, or can draw it from the stock."""
    expressions = Expressions(scope)
    fits = expressions.passes(condition)
    lot = block(
        "?owner sar:hasLot ?lot . ?lot sar:item ?item .",
        f"FILTER ((?owner = $this || ?owner = ?person) && {scope.among('?item', kinds)})",
        _NOT_EMPTY,
        in_use("?lot"),
    )
    equipped = f"BIND (IF(?isMember && {fits}, EXISTS {lot}, false) AS ?fits)"
    return _unless(subquery("(SUM(IF(?fits, 1, 0)) AS ?found)", expressions.reaching(), equipped))


def no_item(iri: str, scope: Scope, sure: bool) -> str:
    """Return a query for one row unless the team, a member or a dog has such an item."""
    lot = block(
        _OWNED,
        f"?lot sar:item ?term FILTER ({_counts_as(iri, scope, sure)})",
        *([_OWNER_IS_HERE, in_use("?owner"), in_use("?lot"), _NOT_EMPTY]),
    )
    return "SELECT $this WHERE " + block("$this a sar:Team .", scope.binding_day, f"FILTER NOT EXISTS {lot}")


def _unless(counted: str) -> str:
    return "SELECT $this WHERE " + block(counted, "FILTER (?found = 0)")


def _counts_as(iri: object, scope: Scope, sure: bool) -> str:
    return scope.among("?term", scope.implying(iri)) + ("" if sure else f" || {is_wording('?term')}")
