"""Chooses which types to validate, and which to report on when nobody has asked."""

from collections.abc import Collection, Iterable

from sargraph import vocabulary as v
from sargraph.catalogue import Catalogue, CriteriaSet, Definition
from sargraph.graph import Node
from sargraph.prepare.team import PreparedTeam


def might_meet(subject: Node, criteria_set: CriteriaSet) -> bool:
    """False only if validation is sure to fail. A property test holds this to the full validation."""
    people = subject.nodes(v.HAS_PERSONNEL)
    for criterion in criteria_set.criteria:
        if not criterion.required:
            continue
        if criterion.seat:
            if sum(bool(criterion.seat.occupant.test(person)) for person in people) < criterion.seat.need:
                return False
        elif not criterion.on_seating and criterion.condition.test(subject) is False:
            return False
    return True


def indicated_definitions(team: PreparedTeam, catalogue: Catalogue) -> list[Definition]:
    """The definitions that plainly concern a team, going by their `sar:indicatedBy`.

    An item, capability or discipline is enough. A qualification needs most of the members, so that one
    pilot does not make a land team a helicopter team. Failing both, the best staffed definition is taken.
    """
    people = [_listed_qualifications(team, number) for number in range(len(team.members))]
    signs = {*team.node[v.HAS_ITEM], *team.node[v.HAS_CAPABILITY]}
    signs.update(*(dog[v.HAS_DISCIPLINE] for dog in team.node.nodes(v.HAS_DOG)))
    signs.update(prop for member in team.members for prop, values in member.node.values.items() if values)
    holders = {
        definition: sum(not definition.indicators.isdisjoint(person) for person in people)
        for definition in catalogue.definitions.values()
        if definition.ranked and definition.types and definition.types[0].kind == v.RESOURCE_TYPE
    }
    plain = [each for each, count in holders.items() if count * 2 > len(people) or each.indicators & signs]
    staffed = [each for each, count in holders.items() if count and each.types[0].seats]
    if staffed and not any(each.types[0].seats for each in plain):
        plain.append(max(staffed, key=lambda each: (holders[each], -_seat_count(each.types[0]))))
    return plain


def best_and_next(definition: Definition, met: Collection[CriteriaSet]) -> Iterable[CriteriaSet]:
    """Of a ladder, the best type met and the one above it. Of unranked types, those met."""
    if not definition.ranked:
        return [each for each in definition.types if each in met]
    best = max((index for index, each in enumerate(definition.types) if each in met), default=None)
    return definition.types[:1] if best is None else definition.types[best : best + 2]


def _listed_qualifications(team: PreparedTeam, number: int) -> set[object]:
    """Lapsed and unevidenced ones too: such a team still wants to hear about its own definition."""
    member = team.members[number]
    idle = (each.term.closure for each in member.standing.idle)
    return set[object](member.node[v.HAS_QUALIFICATION]).union(member.standing.held, *idle)


def _seat_count(criteria_set: CriteriaSet) -> int:
    return sum(each.seat.need for each in criteria_set.seats if each.seat)
