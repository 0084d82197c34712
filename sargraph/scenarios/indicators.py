"""Which kinds of team a prepared team looks like, going by each definition's `sar:indicatedBy`."""

from collections.abc import Collection, Mapping, Sequence

from sargraph import vocabulary as v
from sargraph.catalogue import Catalogue, CriteriaSet, Definition
from sargraph.graph import Node
from sargraph.prepare.members import PreparedMember
from sargraph.prepare.team import PreparedTeam


def indicated_definitions(team: PreparedTeam, catalogue: Catalogue) -> list[Definition]:
    """Return the definitions that plainly concern a team, going by their `sar:indicatedBy`.

    An item, capability or discipline is enough. A qualification needs most of the members, so that one
    pilot does not make a land team a helicopter team. Failing both, the best staffed definition is taken.
    So is one that seats more of the members, as a task force does beside the teams that it is made of,
    and one for which the team has just the crew.
    """
    people = [_listed_qualifications(member) for member in team.members]
    signs = {*team.node[v.HAS_ITEM], *team.node[v.HAS_CAPABILITY]}
    signs.update(*(dog[v.HAS_DISCIPLINE] for dog in team.node.nodes(v.HAS_DOG)))
    signs.update(prop for member in team.members for prop, values in member.node.values.items() if values)
    holders = {
        definition: sum(not definition.indicators.isdisjoint(person) for person in people)
        for definition in catalogue.definitions.values()
        if definition.ranked
        and definition.types
        and definition.types[0].kind == v.RESOURCE_TYPE
        and not definition.is_superseded
    }
    plain = [kind for kind, count in holders.items() if count * 2 > len(people) or kind.indicators & signs]
    staffed = {kind: count for kind, count in holders.items() if count and kind.types[0].seats}
    if not any(kind.types[0].seats for kind in plain):
        # Beside a plain definition, a lone specialist points to nothing.
        likely = [
            kind for kind, count in staffed.items() if not plain or count > 1 or count * 3 >= len(people)
        ]
        plain += sorted(likely, key=lambda kind: (-staffed[kind], _seat_count(kind.types[0])))[:1]
    plain += _seating_more(plain, staffed, team)
    return plain + _crewed(plain, holders, team)


def _seating_more(
    plain: list[Definition], staffed: Collection[Definition], team: PreparedTeam
) -> list[Definition]:
    """Return the definition, if any, with seats for most of the members and for more than a plain one has."""
    if all(kind in plain for kind in staffed):
        return []
    members = team.node.nodes(v.HAS_MEMBER)
    filled = {kind: max(_seats_filled(members, rung) for rung in kind.types) for kind in staffed}
    fullest = max(filled, key=filled.__getitem__)
    return (
        [fullest]
        if filled[fullest] > max([len(members) // 2, *(filled.get(kind, 0) for kind in plain)])
        else []
    )


def _crewed(
    plain: list[Definition], holders: Mapping[Definition, int], team: PreparedTeam
) -> list[Definition]:
    """Return the definitions whose crew is most of the team, unless a plain one has its crew.

    The crew is the lowest type's seats: all filled, or with half the people pointing to the definition.
    With nothing else to report, it is enough that most of the people have a seat.
    """
    people = team.node.nodes(v.HAS_PERSONNEL)

    def filled(definition: Definition) -> int:
        return _seats_filled(people, definition.types[0])

    seats = {kind: _seat_count(kind.types[0]) for kind in holders}
    if any(0 < seats[kind] == filled(kind) for kind in plain):
        return []
    large = [kind for kind in holders if kind not in plain and seats[kind] * 2 > len(people)]
    crewed = [
        kind
        for kind in large
        if seats[kind] <= len(people) and (holders[kind] * 2 >= len(people) or filled(kind) == seats[kind])
    ]
    if crewed or plain:
        return crewed
    fullest = sorted(large, key=filled, reverse=True)[:1]
    return [kind for kind in fullest if filled(kind) > max(1, len(people) // 2)]


def _seats_filled(members: Sequence[Node], criteria_set: CriteriaSet) -> int:
    """Return an estimate of the seats filled, in which a person who fits two counts for both."""
    seats = [criterion.seat for criterion in criteria_set.seats if criterion.seat]
    filled = sum(
        min(seat.need, sum(bool(seat.occupant.test(person)) for person in members)) for seat in seats
    )
    return min(filled, len(members))


def _listed_qualifications(member: PreparedMember) -> set[object]:
    """Return what a member lists, lapsed or not, since such a team still wants to hear of its own kind."""
    lapsed = (inactive.term.closure for inactive in member.credentials.inactive)
    return set[object](member.node[v.HAS_QUALIFICATION]).union(member.credentials.held, *lapsed)


def _seat_count(criteria_set: CriteriaSet) -> int:
    return sum(criterion.seat.need for criterion in criteria_set.seats if criterion.seat)
