"""The checks that a team must pass to meet one type: one for each criterion, and those that join several."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from sargraph import vocabulary as v
from sargraph.catalogue import CriteriaSet, Criterion
from sargraph.catalogue.conditions import (
    ANYTHING,
    AnyOf,
    Condition,
    Count,
    Every,
    Has,
    Not,
    all_of,
    conjuncts,
)
from sargraph.catalogue.entailment import entails
from sargraph.catalogue.model import Seat
from sargraph.standalone.header import Strictness
from sargraph.standalone.needs import Need, needs_of, overlapping
from sargraph.standalone.people import nobody_with
from sargraph.standalone.scope import InexpressibleError, Scope
from sargraph.standalone.seat_kit import equipped_seatings
from sargraph.standalone.seats import short_row, short_set_of_rows
from sargraph.standalone.stock import short_stock
from sargraph.standalone.team_conditions import TeamConditions, all_hold, any_holds, shape
from sargraph.wording import counted


@dataclass(frozen=True)
class Check:
    criteria: tuple[Criterion, ...]
    message: str
    constraints: str = ""  # of a node shape, in Turtle
    queries: tuple[str, ...] = ()  # each row of which is a violation
    name: str = ""  # unless it is its one criterion's


class TypeShapes:
    def __init__(self, resource_type: CriteriaSet, scope: Scope, is_nested: bool = False) -> None:
        self._type = resource_type
        self._scope = scope
        self._is_nested = is_nested
        self._team = TeamConditions(scope, self._granting)
        self._required = [each for each in resource_type.criteria if each.required]

    def checks(self) -> Iterator[Check]:
        needs: list[Need] = []
        lone_items: list[frozenset[str]] = []
        for criterion, condition in self._simplified().items():
            try:
                if criterion.seat:
                    yield self._seat(criterion, criterion.seat)
                elif not criterion.draws_on_stock:
                    yield self._plain(criterion, condition)
                elif (asked := needs_of(criterion, self._type, self._scope)) is not None:
                    needs += asked
                else:
                    yield self._one_member_with_an_item(criterion, lone_items)
            except InexpressibleError as reason:
                raise InexpressibleError(f'in "{criterion.label}" {reason}') from None
        wanted = [*lone_items, *(need.kinds | need.bundle for need in needs)]
        if any(sum(bool(kinds & other) for other in wanted) > 1 for kinds in lone_items):
            raise InexpressibleError("an item that one member must have also serves another need")
        yield from self._one_seat_each()
        yield from self._kit(needs)

    def _simplified(self) -> dict[Criterion, Condition]:
        """A choice that the other criteria settle is dropped, since a grant in it is slow to judge."""
        conditions, terms = {c: c.condition for c in self._required}, self._scope.catalogue.terms
        for criterion in self._required:
            if isinstance(choice := criterion.condition, AnyOf) and v.HAS_CAPABILITY in criterion.mentions:
                others = all_of(conditions[each] for each in conditions if each is not criterion)
                open_parts = (part for part in choice.parts if not entails(others, Not(part), terms))
                conditions[criterion] = AnyOf(tuple(open_parts))
                if entails(others, choice, terms):
                    del conditions[criterion]
        return conditions

    def _seat(self, criterion: Criterion, seat: Seat) -> Check:
        message = f"Needs {seat.need}, and has {{?have}}: {criterion.label}"
        return Check((criterion,), message, queries=(short_row(seat, self._scope, sure=True),))

    def _plain(self, criterion: Criterion, condition: Condition) -> Check:
        said, label = criterion.message, criterion.label
        if criterion.unencoded:
            said = f'Not encoded: {label}. Once it is checked, add sar:attests "{self._type.attested_as}"'
        match condition:
            case Count(v.HAS_MEMBER | v.HAS_PERSONNEL, where, least, most) if where == ANYTHING:
                said = said or f"Needs {f'at least {least}' if most is None else f'{least} to {most}'} people"
            case Count(v.HAS_MEMBER | v.HAS_DOG | v.HAS_UNIT, _, least):
                message = said or f"Needs {least}, and has {{?have}}: {label}"
                return Check((criterion,), message, queries=tuple(self._team.queries(condition)))
            case Every():
                message = f"{said}: {{?name}}" if said else f"{{?name}} lacks {label}"
                return Check((criterion,), message, queries=tuple(self._team.queries(condition)))
        return Check((criterion,), said or f"Needs {label}", self._team.constraints(condition))

    def _one_member_with_an_item(self, criterion: Criterion, lone_items: list[frozenset[str]]) -> Check:
        match criterion.condition:
            case Count(v.HAS_MEMBER, where, 1, None):
                items = [
                    each for each in conjuncts(where) if isinstance(each, Has) and each.path == v.HAS_ITEM
                ]
                if len(items) == 1:
                    lone_items.append(self._scope.implying(items[0].value))
                    rest = all_of(each for each in conjuncts(where) if each not in items)
                    query = nobody_with(lone_items[-1], rest, self._scope)
                    message = criterion.message or f"Needs a member with {criterion.label}"
                    return Check((criterion,), message, queries=(query,))
        raise InexpressibleError("it asks for equipment in a way that no sum can follow")

    def _one_seat_each(self) -> Iterator[Check]:
        rows = {each: each.seat for each in self._required if each.seat}
        if len(rows) > 1:
            seats = "; ".join(f"{seat.need} as {each.label}" for each, seat in rows.items())
            message = f"One person fills one seat, and these cannot all be filled at once: {seats}"
            query = short_set_of_rows(list(rows.values()), self._scope)
            yield Check(tuple(rows), message, queries=(query,), name="one-seat-each")

    def _kit(self, needs: Sequence[Need]) -> Iterator[Check]:
        scope = self._scope
        pairs = overlapping(needs, scope)
        sums: list[Sequence[Need]] = [*((need,) for need in needs), *pairs]
        of_seats = [each for each in sums if any(need.seat for need in each)]
        of_all = [each for each in sums if each not in of_seats]
        if of_seats:
            yield from self._seat_kit(of_seats, needs)
        if self._is_nested and of_all:  # nobody reads its messages, and one query is the quicker
            yield Check((), "", queries=(short_stock(of_all, needs, scope),))
            return
        for criterion in dict.fromkeys(need.criterion for need in needs if not need.seat):
            own = [each for each in of_all if len(each) == 1 and each[0].criterion is criterion]
            message = f"Each member needs {criterion.label}, of their own or from the team's stock"
            short = ", which is {?short} short" if len(own) == 1 else ""
            yield Check((criterion,), message + short, queries=(short_stock(own, needs, scope),))
        for number, (a, b) in enumerate((each for each in pairs if each in of_all), 1):
            message = f"A unit goes to one person, and the stock cannot give each {a.label} and {b.label}"
            query = short_stock([(a, b)], needs, scope)
            yield Check((a.criterion, b.criterion), message, queries=(query,), name=f"shared-stock-{number}")

    def _seat_kit(self, sums: Sequence[Sequence[Need]], needs: Sequence[Need]) -> Iterator[Check]:
        kit = [need for need in needs if need.seat]
        row = kit[0].seat
        if not (row and row.seat and row.required) or any(need.seat is not row for need in kit):
            raise InexpressibleError("it asks kit of more than one row of seats, or of an advised one")
        others = [each.seat for each in self._required if each.seat and each is not row]
        found = self._scope.sparql(equipped_seatings(row.seat, others, sums, needs, self._scope))
        message = (
            f"No {counted(row.seat.need, 'person', 'people')} can be seated as {row.label}, with the other"
            " seats filled, so that each has, of their own or from the team's stock: "
            + "; ".join(f"{need.quantity} {need.label}" for need in kit)
        )
        criteria = (row, *(need.criterion for need in kit))
        yield Check(criteria, message, f"sh:not {shape(found)}", name="kit-of-seat-holders")

    def _granting(self, term: str, sure: bool) -> list[str]:
        scope, catalogue = self._scope, self._scope.catalogue
        givers = [each for each in catalogue.types.values() if each.grants & scope.implying(term)]
        if not givers:
            return []
        if not sure:
            scope.stricter.add(Strictness.MAYBE_GRANTED)
            return [all_hold([] if self._is_nested else _possibly_met(each, scope)) for each in givers]
        # A class may rest on a grant alone. A team that is built for a ranked type lists what it does.
        if self._is_nested or catalogue.definition_of(self._type).ranked:
            scope.stricter.add(Strictness.GRANTS)
            return []
        return [_surely_met(each, scope) for each in givers]

    def _possible(self) -> Iterator[str]:
        for each in self._required:
            with suppress(InexpressibleError):  # leaving a criterion out only widens what is possible
                if each.seat:
                    yield self._scope.sparql(short_row(each.seat, self._scope, False))
                elif not each.draws_on_stock:
                    yield self._team.constraints(each.condition, sure=False)


def _surely_met(resource_type: CriteriaSet, scope: Scope) -> str:
    try:
        checks = list(TypeShapes(resource_type, scope, is_nested=True).checks())
    except InexpressibleError:
        scope.stricter.add(Strictness.GRANTS)
        return any_holds([])
    parts = (part for check in checks for part in (check.constraints, *map(scope.sparql, check.queries)))
    met = all_hold(filter(None, parts))
    if not any(each.required and v.HANDLES in each.mentions for each in resource_type.seats):
        return met
    # pySHACL runs every branch of a choice. By way of its dogs, a team that has none is spared this one.
    scope.stricter.add(Strictness.SHARED_DOGS)
    path = "( sar:hasDog [ sh:inversePath sar:hasDog ] )"
    return f"sh:property [ sh:path {path} ; sh:minCount 1 ; sh:node {shape(met)} ]"


def _possibly_met(resource_type: CriteriaSet, scope: Scope) -> Iterator[str]:
    return TypeShapes(resource_type, replace(scope, stricter=set()), is_nested=True)._possible()
