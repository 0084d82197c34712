"""What a type asks for that a unit could confirm, and that its record does not show."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import lru_cache
from typing import assert_never

from sargraph import vocabulary as v
from sargraph.allocate import crew_size, eligible, staffed_crews
from sargraph.allocate.criteria import PEOPLE, parts_of
from sargraph.answers.facts import denials, may_be_asked, units_by_kind
from sargraph.answers.needs import Group, Need, measure_need, name_slug
from sargraph.catalogue import CriteriaSet, Criterion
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
    conjuncts,
    mentions,
)
from sargraph.graph import Node
from sargraph.prepare.lookup import Lookup
from sargraph.prepare.team import PreparedTeam
from sargraph.records.amending import facts_of, with_facts
from sargraph.records.doubts import Facts
from sargraph.records.model import Dog, Member, SourcedRecord, TeamRecord

_Needs = list[Need] | None  # None if the unit has said that it lacks something, or may not be asked


@lru_cache(maxsize=1024)
def confirmable(resource_type: CriteriaSet) -> frozenset[str]:
    """Return the properties that an answer could add to: kit, leaders, disciplines and measures."""
    measures = (part.path for part in parts_of([resource_type]) if isinstance(part, InRange))
    return frozenset({v.HAS_ITEM, v.HAS_UNIT, v.IS_LEADER, v.HAS_DISCIPLINE, *measures})


class UnconfirmedRequirements:
    def __init__(self, sourced: SourcedRecord, team: PreparedTeam) -> None:
        self._sourced = sourced = replace(sourced, record=team.record)
        self._team = team
        self._catalogue = catalogue = team.catalogue
        self._today = team.record.on(team.day)
        listed: list[Facts] = list(team.record.withheld)
        if out_of_use := sourced.transcribed.out_of_use:
            listed.append(facts_of(team.record, equipment=out_of_use))
        self._listed = with_facts(team.record, listed)
        self._denied = denials(sourced.record, catalogue)
        # A broken radio on the list does not say that there are no others, perhaps under an unknown name.
        broken = {lot.item for lot in sourced.transcribed.out_of_use if lot.quantity}
        lookup, lacks = Lookup(catalogue), set(sourced.record.lacks) - broken
        self._lacks = {
            term.iri
            for kind in (v.CAPABILITY, v.EQUIPMENT_KIND)
            for name in lacks
            for term in lookup.terms(kind, name)
        }
        self._crews, self._size, self._people = 1, 1, list[Member]()
        self._seats: dict[str, int] = {}  # how many fill each, by its IRI
        self._type: CriteriaSet | None = None
        self._kits: dict[tuple[int, int], dict[str, int]] = {}  # by an owner's identity and the frequencies

    def of(self, resource_type: CriteriaSet, crews: int = 1) -> _Needs:
        """Return what would have to be confirmed for so many crews."""
        self._choose(resource_type, crews)
        needs = _all(self._of(criterion.condition, "team-equipment") for criterion in resource_type.encoded)
        unattested = (
            criterion
            for criterion in resource_type.criteria
            if criterion.unencoded and not criterion.condition.test(self._team.node)
        )
        if needs is None or not any(unattested):
            return needs
        return _all([needs, self._unless_denied(Need("attests", resource_type.id))])

    def for_one_crew(self, criterion: Criterion, resource_type: CriteriaSet) -> _Needs:
        self._choose(resource_type, 1)
        return self._of(criterion.condition, "team-equipment")

    def dogs_to_ask_about(self, need: Need) -> list[Dog]:
        """Return the dogs, of handlers who could be seated, that list no discipline or lack the measure."""
        nodes = {node.name: node for node in self._team.node.nodes(v.HAS_DOG)}
        handlers = {person.name for person in self._people}
        return [
            dog
            for dog in self._today.dogs
            if _leaves_open(nodes[dog.name], need)
            and (dog.handler is None or dog.handler in handlers)
            and not any(name == name_slug(dog.name) and need.covers(denied) for denied, name in self._denied)
        ]

    def _choose(self, resource_type: CriteriaSet, crews: int) -> None:
        self._crews = crews
        if resource_type is self._type:
            return
        seats = resource_type.required_seats.values()
        self._type, self._size = resource_type, crew_size(resource_type)
        self._seats = {
            criterion.iri: criterion.seat.need for criterion in resource_type.seats if criterion.seat
        }
        people = eligible(self._team.node, resource_type, confirmable(resource_type))
        if seats and sum(seat.need for seat in seats) >= self._size:
            people = [
                person
                for person in people
                if any(seat.occupant.test(person, confirmable(resource_type)) is not False for seat in seats)
            ]
        names = {person.name for person in people}
        self._people = [person for person in self._today.members if person.name in names]

    def _of(self, condition: Condition, group: Group, times: int = 1) -> _Needs:
        """Return what a condition leaves to confirm, where one crew must meet it so many `times` over."""
        match condition:
            case AllOf(parts):
                return _all(self._of(part, group, times) for part in parts)
            case AnyOf(parts):
                alternatives = (self._of(part, group, times) for part in parts)
                return min(
                    (alternative for alternative in alternatives if alternative is not None),
                    key=len,
                    default=None,
                )
            case Every(v.HAS_ASSIGNMENT, AnyOf((Not(seats), Every(v.OCCUPANT, inner)))):
                # The kit of some seats, such as each diver's fins, is asked about as the team's stock.
                occupants = sum(self._seats.get(seat, 0) for seat in mentions(seats))
                return self._of(inner, group, occupants) if occupants else []
            case Every(path, inner):
                return self._of(inner, "member-equipment" if path in PEOPLE else group)
            case Count(path=v.HAS_UNIT, where=where, minimum=least) if least and (unit := _unit(where)):
                return self._equipment(Need(group, unit[0], least * times, unit[1]))
            case Count(where=where, minimum=least) if least:
                return self._of(where, group)
            case Has(v.HAS_ITEM, str(term)):
                return self._equipment(Need(group, term, times))
            case Has(path, str(term)):
                return self._of_term(path, term)
            case InRange(path=v.FIELD_HOURS, minimum=hours, maximum=None) if not self._has_hours_in_a_range():
                return self._hours(int(hours))
            case InRange(path, required=True) if (
                path in self._catalogue.measures and path != v.SAR_FREQUENCIES
            ):
                return self._measure(condition)
            case Count() | Has() | InRange() | Not() | OneOf() | Opaque():
                return []  # nothing can be asked of it, and so no answer rules it out
            case _:
                assert_never(condition)

    def _of_term(self, path: str, term: str) -> _Needs:
        node = self._team.node
        if path == v.HAS_CAPABILITY:
            return [] if term in node[path] else self._unless_denied(Need("capabilities", term))
        if path == v.HAS_DISCIPLINE:
            need = Need("dog", term)
            trained = sum(term in dog[path] for dog in self._dogs())
            return [need] if self.dogs_to_ask_about(need) else [] if trained >= self._crews else None
        return None if path in (v.IS_GRANTED, v.LISTS_CAPABILITY) and term not in node[path] else []

    def _dogs(self) -> list[Node]:
        names = {person.name for person in self._people}
        working = {dog.name for dog in self._today.dogs if dog.handler is None or dog.handler in names}
        return [dog for dog in self._team.node.nodes(v.HAS_DOG) if dog.name in working]

    def _has_hours_in_a_range(self) -> bool:
        return any(len(person[v.FIELD_HOURS]) > 1 for person in self._team.node.nodes(v.HAS_MEMBER))

    def _hours(self, hours: int) -> _Needs:
        wanted = self._crews * self._size
        if sum((person.field_hours or 0) >= hours for person in self._people) >= wanted:
            return []
        is_open = any(person.field_hours is None for person in self._people)
        return self._unless_denied(Need("field-hours", "", hours)) if is_open else None

    def _measure(self, bound: InRange) -> _Needs:
        """Ask for a number only of those who give none, and only while too few are known to have it."""
        measure = self._catalogue.measures[bound.path]
        need, team = measure_need(measure, bound.minimum, bound.maximum), self._team.node
        if measure.subject == v.DOG:
            is_enough = sum(bool(bound.test(dog)) for dog in self._dogs()) >= self._crews
            return [] if is_enough else [need] if self.dogs_to_ask_about(need) else None
        names = {member.name for member in self._people}
        people = [person for person in team.nodes(v.HAS_MEMBER) if person.name in names]
        owners, wanted = ([team], 1) if measure.subject == v.TEAM else (people, self._crews * self._size)
        passing = sum(bool(bound.test(owner)) for owner in owners)
        if passing < wanted and any(bound.test(owner, {bound.path}) is None for owner in owners):
            return self._unless_denied(need) or ([] if passing else None)
        return [] if passing else None

    def in_the_files(self, need: Need) -> int:
        """Return how many the files list that count."""
        return sum(self._units([self._today, *self._today.members, *self._today.dogs], need))

    def _units(self, owners: Iterable[TeamRecord | Member | Dog], need: Need) -> Iterator[int]:
        """Yield how many units for a need each owner lists."""
        for owner in owners:
            if (kit := self._kits.get(key := (id(owner), need.frequencies))) is None:
                kit = self._kits[key] = units_by_kind(owner, need.frequencies, self._catalogue)
            yield kit.get(need.subject, 0)

    def _equipment(self, need: Need) -> _Needs:
        if need.group == "team-equipment" and self._crews != 1:
            need = replace(need, amount=need.amount * self._crews)
        if self._suffices(need, self._today):
            return []
        plain = replace(need, frequencies=0) if need.frequencies else need
        # Where the files list enough, but as broken, expired or doubtful, that is the answer or the question.
        is_out_of_use = (
            self._listed is not self._today
            and self._suffices(plain, self._listed)
            and not self._suffices(plain, self._today)
        )
        if not is_out_of_use and (needs := self._unless_denied(need)):
            return needs
        return [] if self._suffices(need, self._today, for_anyone=False) else None

    def _suffices(self, need: Need, record: TeamRecord, *, for_anyone: bool = True) -> bool:
        """Return whether the kit will do whoever is picked, or else if the best equipped are."""
        names = {person.name for person in self._people}
        people = [person for person in record.members if person.name in names]
        if need.group == "team-equipment":
            return sum(self._units([record, *people, *record.dogs], need)) >= need.amount
        lacks = (max(0, need.amount - own) for own in self._units(people, need))
        picked = sorted(lacks, reverse=for_anyone)[: self._crews * self._size]
        return sum(picked) <= sum(self._units([record], need))

    def _unless_denied(self, need: Need) -> _Needs:
        is_denied = need.subject in self._lacks or any(need.covers(denied) for denied, _ in self._denied)
        return None if is_denied or not may_be_asked(need.group, self._sourced) else [need]


def crews_in_reach(
    sourced: SourcedRecord, team: PreparedTeam, types: Iterable[CriteriaSet]
) -> dict[CriteriaSet, int]:
    """Return at most how many crews of each type there could be once the rest is confirmed, where any."""
    staffed = {
        resource_type: most
        for resource_type in types
        if (most := staffed_crews(team.node, resource_type, confirmable(resource_type)))
    }
    if not staffed:
        return {}
    unconfirmed = UnconfirmedRequirements(sourced, team)
    return {
        resource_type: most
        for resource_type, most in staffed.items()
        if unconfirmed.of(resource_type) is not None
    }


def _leaves_open(dog: Node, need: Need) -> bool:
    if not need.key:
        return not dog[v.HAS_DISCIPLINE]
    return InRange(need.subject, need.least, True, need.most).test(dog, {need.subject}) is None


def _all(parts: Iterable[_Needs]) -> _Needs:
    needs: list[Need] = []
    for part in parts:
        if part is None:
            return None
        needs += part
    return needs


@lru_cache(maxsize=1024)
def _unit(where: Condition) -> tuple[str, int] | None:
    """Return the kind of a counted unit, and the frequencies that it must be said to have."""
    parts = conjuncts(where)
    kinds = [str(part.value) for part in parts if isinstance(part, Has) and part.path == v.COUNTS_AS]
    least = [int(part.minimum) for part in parts if isinstance(part, InRange) and part.required]
    return (kinds[0], max(least, default=0)) if kinds else None
