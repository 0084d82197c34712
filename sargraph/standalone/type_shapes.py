"""The checks that a team must pass to meet one type: one for each criterion, and those that join several."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import assert_never

from sargraph import vocabulary as v
from sargraph.catalogue import CriteriaSet, Criterion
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
    all_of,
    asked_of_values,
    conjuncts,
    iris_asked,
)
from sargraph.catalogue.entailment import entails
from sargraph.standalone import seats, stock
from sargraph.standalone.header import Strictness
from sargraph.standalone.needs import Need, needs_of, overlapping, team_needs_of
from sargraph.standalone.people import nobody_with
from sargraph.standalone.scope import InexpressibleError, Scope
from sargraph.standalone.seat_kit import best_seating
from sargraph.standalone.seats import short_seats, stand_ins, surely_short
from sargraph.standalone.stock import Ledger, short_stock
from sargraph.standalone.team_conditions import TeamConditions, all_hold, any_holds, shape


@dataclass(frozen=True)
class Check:
    criteria: tuple[Criterion, ...]
    message: str
    constraints: str = ""  # of a node shape, in Turtle
    queries: tuple[str, ...] = ()  # each row of which is a violation
    name: str = ""  # of a check of several criteria, whose message cites the one at fault


class TypeShapes:
    def __init__(self, resource_type: CriteriaSet, scope: Scope, is_nested: bool = False) -> None:
        self._type = resource_type
        self._scope = scope
        self._is_nested = is_nested
        self._team = TeamConditions(scope, self._granting)
        self._required = [criterion for criterion in resource_type.criteria if criterion.required]
        self._seats = {row: row.seat for row in resource_type.seats if row.seat and row.required}

    def checks(self) -> Iterator[Check]:
        needs: list[Need] = []
        lone_items: list[frozenset[str]] = []
        for criterion, condition in self._simplified().items():
            try:
                if criterion.seat:
                    continue
                if criterion.draws_on_stock:
                    if (asked := needs_of(criterion, self._type, self._scope)) is None:
                        yield self._one_member_with_an_item(criterion, lone_items)
                elif (asked := team_needs_of(criterion, self._scope)) is None:
                    yield from self._plain(criterion, condition)
                needs += asked or ()
            except InexpressibleError as reason:
                raise InexpressibleError(f'in "{criterion.label}" {reason}') from None
        wanted = [*lone_items, *(need.kinds | need.bundle for need in needs if not need.is_of_team)]
        if any(sum(bool(kinds & other) for other in wanted) > 1 for kinds in lone_items):
            raise InexpressibleError("an item that one member must have also serves another need")
        if self._seats:
            query = short_seats(self._seats, self._scope, explains=not self._is_nested)
            yield Check(tuple(self._seats), seats.MESSAGE, queries=(query,), name="seats")
        yield from self._kit(needs)

    def _simplified(self) -> dict[Criterion, Condition]:
        """Return each criterion without the choices that the others settle, whose grants are slow."""
        conditions = {criterion: criterion.condition for criterion in self._required}
        terms = self._scope.catalogue.terms
        for criterion in self._required:
            if isinstance(choice := criterion.condition, AnyOf) and v.HAS_CAPABILITY in criterion.mentions:
                others = all_of(conditions[other] for other in conditions if other is not criterion)
                open_parts = (part for part in choice.parts if not entails(others, Not(part), terms))
                conditions[criterion] = AnyOf(tuple(open_parts))
                if entails(others, choice, terms):
                    del conditions[criterion]
        return conditions

    def _plain(self, criterion: Criterion, condition: Condition) -> Iterator[Check]:
        stated, label = criterion.message, criterion.label
        if criterion.unencoded:
            stated = f'Not encoded: {label}. Once it is checked, add sar:attests "{self._type.attested_as}"'
        match condition:
            case Count(v.HAS_MEMBER | v.HAS_PERSONNEL as path, where, least, most) if where == ANYTHING:
                stated = (
                    stated or f"Needs {f'at least {least}' if most is None else f'{least} to {most}'} people"
                )
                # An empty seat is reported as such, and not again as too few people.
                filled = (
                    seat
                    for seat in self._seats.values()
                    if path != v.HAS_MEMBER or not stand_ins(seat, self._scope)
                )
                if most is not None or least > sum(seat.need for seat in filled):
                    yield Check((criterion,), f"{stated}.", self._team.constraints(condition))
            case Count(v.HAS_MEMBER | v.HAS_DOG | v.HAS_UNIT, _, least):
                message = stated or f"Needs {least}, and has {{?have}}: {label}"
                yield Check((criterion,), f"{message}.{{?why}}", queries=tuple(self._team.queries(condition)))
            case Every():
                message = f"{stated}: {{?name}}" if stated else f"{{?name}} lacks {label}"
                yield Check((criterion,), f"{message}.{{?why}}", queries=tuple(self._team.queries(condition)))
            case Has() | InRange() | Count() | AllOf() | AnyOf() | Not() | OneOf() | Opaque():
                yield Check((criterion,), f"{stated or f'Needs {label}'}.", self._team.constraints(condition))
            case _:
                assert_never(condition)

    def _one_member_with_an_item(self, criterion: Criterion, lone_items: list[frozenset[str]]) -> Check:
        where = asked_of_values(criterion.condition, [v.HAS_MEMBER]) or ANYTHING
        items = iris_asked(conjuncts(where), v.HAS_ITEM)
        if len(items) != 1 or criterion.condition != Count(v.HAS_MEMBER, where, 1):
            raise InexpressibleError("it asks for equipment in a way that no sum can follow")
        lone_items.append(self._scope.implying(*items))
        rest = all_of(part for part in conjuncts(where) if part != Has(v.HAS_ITEM, items[0]))
        message = criterion.message or f"Needs a member with {criterion.label}"
        return Check((criterion,), f"{message}.", queries=(nobody_with(lone_items[-1], rest, self._scope),))

    def _kit(self, needs: Sequence[Need]) -> Iterator[Check]:
        pairs = overlapping([need for need in needs if not need.is_of_team], self._scope)
        if of_all := [need for need in needs if not need.seat]:
            unseated = [pair for pair in pairs if not any(need.seat for need in pair)]
            query = short_stock(Ledger(of_all, unseated, self._scope))
            yield Check(
                tuple(need.criterion for need in of_all), stock.MESSAGE, queries=(query,), name="equipment"
            )
        if kit := [need for need in needs if need.seat]:
            row = kit[0].seat
            if row not in self._seats or any(need.seat is not row for need in kit):
                raise InexpressibleError("it asks kit of more than one row of seats, or of an advised one")
            ledger = Ledger(kit, pairs, self._scope)
            others = [seat for other, seat in self._seats.items() if other is not row]
            query = short_stock(ledger, best_seating(self._seats[row], others, ledger, self._scope))
            yield Check(
                tuple(need.criterion for need in kit),
                stock.MESSAGE,
                queries=(query,),
                name="kit-of-seat-holders",
            )

    def _granting(self, term: str, sure: bool) -> list[str]:
        scope, catalogue = self._scope, self._scope.catalogue
        granters = [granter for granter in catalogue.types.values() if granter.grants & scope.implying(term)]
        if not granters:
            return []
        if not sure:
            scope.stricter.add(Strictness.MAYBE_GRANTED)
            return [
                all_hold([] if self._is_nested else _possibly_met(granter, scope)) for granter in granters
            ]
        # A class may rest on a grant alone. A team that is built for a ranked type lists what it does.
        if self._is_nested or catalogue.definition_of(self._type).ranked:
            scope.stricter.add(Strictness.GRANTS)
            return []
        return [_surely_met(granter, scope) for granter in granters]

    def _possible(self) -> Iterator[str]:
        for criterion in self._required:
            with suppress(InexpressibleError):  # leaving a criterion out only widens what is possible
                if criterion.seat:
                    yield self._scope.sparql(surely_short(criterion.seat, self._scope))
                elif not criterion.draws_on_stock:
                    yield self._team.constraints(criterion.condition, sure=False)


def _surely_met(resource_type: CriteriaSet, scope: Scope) -> str:
    try:
        checks = list(TypeShapes(resource_type, scope, is_nested=True).checks())
    except InexpressibleError:
        scope.stricter.add(Strictness.GRANTS)
        return any_holds([])
    parts = (part for check in checks for part in (check.constraints, *map(scope.sparql, check.queries)))
    met = all_hold(filter(None, parts))
    if not any(row.required and v.HANDLES in row.mentions for row in resource_type.seats):
        return met
    # pySHACL runs every branch of a choice. By way of its dogs, a team that has none is spared this one.
    scope.stricter.add(Strictness.SHARED_DOGS)
    path = "( sar:hasDog [ sh:inversePath sar:hasDog ] )"
    return f"sh:property [ sh:path {path} ; sh:minCount 1 ; sh:node {shape(met)} ]"


def _possibly_met(resource_type: CriteriaSet, scope: Scope) -> Iterator[str]:
    return TypeShapes(resource_type, replace(scope, stricter=set()), is_nested=True)._possible()
