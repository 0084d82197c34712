"""A unit on each day on which something of it changes, and what has just run out.

Only the members concerned are prepared again, so a day costs the same in a unit of any size.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date, timedelta
from typing import Literal, NamedTuple

from sargraph import vocabulary as v
from sargraph.assess.judging import Evaluator
from sargraph.assess.model import Lapse
from sargraph.catalogue import Catalogue
from sargraph.graph import Node
from sargraph.planning.change_days import end_days, member_change_days
from sargraph.prepare.lapses import InactiveCredential
from sargraph.prepare.lookup import Lookup
from sargraph.prepare.members import PreparedMember
from sargraph.prepare.team import PreparedTeam
from sargraph.records.model import Dog, Lot, Member, TeamRecord
from sargraph.records.parts import counts_on
from sargraph.work import stoppable


@dataclass(frozen=True)
class Expiry:
    """A credential, a dog or a lot that counted on one day and does not on the next."""

    kind: Literal["person", "dog", "gear"]
    lapse: Lapse
    takes: frozenset[str]  # the terms and properties that go with it
    member: str | None = None  # whose credential, dog or kit it is
    may_be_waived: bool = False  # it is a training card, on which the authority has not ruled


class UnitDay(NamedTuple):
    evaluator: Evaluator  # of that day
    team: PreparedTeam  # for the allocator alone: its graph still has the first day's members
    changed: Sequence[PreparedMember]
    expiries: Sequence[Expiry]


def expiries(record: TeamRecord, evaluator: Evaluator, until: date) -> list[tuple[date, Expiry]]:
    """Return all that runs out unrenewed after the evaluator's day, each with the first day without it."""
    days = passing_days(evaluator.prepare(record), evaluator, until)
    return [(day.evaluator.as_of, expiry) for day in days for expiry in day.expiries]


def passing_days(team: PreparedTeam, evaluator: Evaluator, until: date) -> Iterator[UnitDay]:
    """Yield each day after the evaluator's, up to `until`, that may differ from the day before."""
    record, schedule = team.record, _schedule(team.record, evaluator.catalogue)
    members = {member.record.name: member for member in team.members}
    for day in stoppable(sorted(day for day in schedule if evaluator.as_of < day <= until)):
        then, names = replace(evaluator, as_of=day), schedule[day]
        dogs = tuple(dog for dog in record.dogs if dog.handler is None or dog.handler in names)
        concerned = record.model_copy(update={"members": tuple(names.values()), "dogs": dogs})
        part = then.prepare(concerned)
        earlier = [members[member.record.name] for member in part.members]
        changed = [_in_place_of(before, member) for before, member in zip(earlier, part.members, strict=True)]
        members.update((member.record.name, member) for member in changed)
        team = replace(
            team,
            day=day,
            members=tuple(members.values()),
            stock=part.stock,
            of_dogs={**team.of_dogs, **part.of_dogs},
        )
        if gone := {dog.name for dog in dogs if dog.name in team.of_dogs and dog.name not in part.of_dogs}:
            team = team.without_dogs(gone)
            members = {member.record.name: member for member in team.members}
            changed = [members[member.record.name] for member in changed]
        ended = [
            expiry
            for pair in zip(earlier, changed, strict=True)
            for expiry in _credentials(*pair, evaluator.catalogue)
        ]
        yield UnitDay(then, team, changed, [*ended, *_dogs_and_lots(concerned, day, evaluator.catalogue)])


def highest(credentials: Collection[InactiveCredential]) -> list[InactiveCredential]:
    """Return the credentials that none of the others implies. Renewing these renews them all."""
    implied = {iri for held in credentials for iri in held.term.closure if iri != held.term.iri}
    return [held for held in credentials if held.term.iri not in implied]


def _schedule(record: TeamRecord, catalogue: Catalogue) -> dict[date, dict[str, Member]]:
    """Return, for each day on which anything changes, the members whom it concerns."""
    schedule: dict[date, dict[str, Member]] = defaultdict(dict)
    members = {member.name: member for member in record.members}
    for member in record.members:
        for day in (*member_change_days(member, catalogue), *end_days(member.equipment or ())):
            schedule[day][member.name] = member
    for dog in record.dogs:
        for day in end_days([dog, *(dog.equipment or ())]):
            schedule[day].update({dog.handler: members[dog.handler]} if dog.handler else {})
    return {day: {} for day in end_days(record.equipment or ())} | schedule


def _in_place_of(before: PreparedMember, member: PreparedMember) -> PreparedMember:
    """Return a member who was prepared apart from the unit, numbered as in the unit, with their dogs."""
    values = member.node.values | {v.HANDLES: before.node[v.HANDLES]}
    return replace(member, node=Node(before.node.iri, values, before.node.name))


def _credentials(before: PreparedMember, after: PreparedMember, catalogue: Catalogue) -> Iterator[Expiry]:
    """Yield each credential that has ended by itself, and not only because another has."""
    name, terms = after.record.name, catalogue.terms
    had = before.credentials.held.union(map(str, before.node[v.HAS_QUALIFICATION]))
    lost = had.difference(after.credentials.held, after.node[v.HAS_QUALIFICATION])
    ended = [
        credential
        for credential in after.credentials.inactive
        if credential.term.iri in lost and not credential.causes
    ]
    cards = {
        cause.credential.term
        for credential in after.credentials.inactive
        for cause in credential.causes
        if cause.ruling == "open"
    }
    positions = [catalogue.positions[iri] for iri in lost if iri in catalogue.positions]
    for credential in highest(ended):
        own = credential.term.closure & lost
        resting = (
            position
            for position in positions
            if any(not own.isdisjoint(criterion.mentions) for criterion in position.criteria)
        )
        # A position may also rest on the requirements of the one below it.
        below = {position.iri for position in resting}
        takes = own.union(*(terms[iri].closure & lost for iri in lost if below & terms[iri].closure))
        lapse = Lapse(name, credential.term.label, credential.reason, credential.last_day)
        yield Expiry("person", lapse, takes, name, may_be_waived=credential.term in cards)


def _dogs_and_lots(record: TeamRecord, day: date, catalogue: Catalogue) -> Iterator[Expiry]:
    eve, lookup = day - timedelta(days=1), Lookup(catalogue)

    def has_ended(part: Lot | Dog) -> bool:
        return counts_on(eve, part) and not counts_on(day, part)

    def lots(owner: str, member: str | None, listed: Iterable[Lot] | None) -> Iterator[Expiry]:
        for item in dict.fromkeys(lot.item for lot in listed or () if has_ended(lot)):
            takes = lookup.closure(v.EQUIPMENT_KIND, [item])
            yield Expiry("gear", Lapse(owner, item, f"expired on {eve}", eve), takes, member)

    yield from lots(record.team, None, record.equipment)
    for member in record.members:
        yield from lots(member.name, member.name, member.equipment)
    for dog in record.dogs:
        yield from lots(dog.name, dog.handler, dog.equipment if counts_on(eve, dog) else ())
        if has_ended(dog):
            lapse = Lapse(dog.handler or record.team, f"dog {dog.name}", f"expired on {eve}", eve)
            yield Expiry("dog", lapse, frozenset({v.HANDLES, v.HAS_DOG}), dog.handler)
