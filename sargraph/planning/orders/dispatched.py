"""What is left at home of records whose people, dogs or stock are dispatched."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date

from sargraph.allocate import without
from sargraph.catalogue import Catalogue
from sargraph.documents.fields import name_key
from sargraph.records.dispatch import Dispatch, DispatchedCrew
from sargraph.records.model import Dog, Lot, Member, TeamRecord

Identity = tuple[bool, str]  # whether it is a dog, and its name without regard to case and spacing
PoolKey = tuple[str, str]


@dataclass(frozen=True)
class Out:
    """What one record cannot send on some days, since it is dispatched on at least one of them."""

    names: tuple[str, ...] = ()  # of members and dogs, as the record spells them
    stock: tuple[Lot, ...] = ()
    until: date | None = None  # when the last of it is back

    def taken_from(self, record: TeamRecord, catalogue: Catalogue) -> TeamRecord:
        """Return the record with only what is at home."""
        return without(record, self.names, stock=self.stock, catalogue=catalogue) if self.until else record


def pool_of(record: TeamRecord) -> PoolKey:
    """Return the key of the records in which one name is one person or dog: its unit's, or else its own."""
    return (name_key(record.organization), "") if record.organization else ("", record.team_id)


def identities(members: Iterable[Member], dogs: Iterable[Dog]) -> set[Identity]:
    people = {(False, name_key(member.name)) for member in members}
    return people | {(True, name_key(dog.name)) for dog in dogs}


def everyone_in(record: TeamRecord) -> set[Identity]:
    return identities(record.members, record.dogs)


def sent_with(crew: DispatchedCrew) -> set[Identity]:
    people = {(False, name_key(member.name)) for member in crew.members}
    return people | {(True, name_key(dog)) for dog in crew.dogs}


def possibly_sent_with(crew: DispatchedCrew, record: TeamRecord) -> set[Identity]:
    """Return who went with a crew, and whoever in its team's record may be one of them under a new name.

    If a name has left the roster, only those whom an accepted revision listed beside it are someone else.
    """
    sent, listed = sent_with(crew), everyone_in(record)
    accepted = [old for old in record.earlier_revisions if not old.review or old.review.state == "accepted"]
    for gone in sent - listed:
        others = set[Identity]().union(*(roster for roster in map(everyone_in, accepted) if gone in roster))
        sent |= {(is_dog, key) for is_dog, key in listed - others if is_dog == gone[0]}
    return sent


def names_among(record: TeamRecord, chosen: Iterable[Identity]) -> tuple[str, ...]:
    """Return the names that a record gives to some people and dogs."""
    keys = set(chosen)
    members = (member.name for member in record.members if (False, name_key(member.name)) in keys)
    return (*members, *(dog.name for dog in record.dogs if (True, name_key(dog.name)) in keys))


def out_on(records: Sequence[TeamRecord], first: date, last: date) -> Iterator[Out]:
    """Yield what is out of each record. A person who went with one record is out of all in its pool."""
    back: dict[PoolKey, dict[Identity, date]] = defaultdict(dict)
    holding = [[sent for sent in record.dispatches if sent.holds(first, last)] for record in records]
    for record, dispatches in zip(records, holding, strict=True):
        for until, crew in ((dispatch.until, crew) for dispatch in dispatches for crew in dispatch.crews):
            # The unit may have been renamed since, in this record before its others.
            as_sent = record.model_copy(update={"organization": crew.organization})
            for days in (back[pool_of(record)], back[pool_of(as_sent)]):
                days |= {
                    identity: max(until, days.get(identity, first))
                    for identity in possibly_sent_with(crew, record)
                }
    for record, dispatches in zip(records, holding, strict=True):
        days = back.get(pool_of(record), {})
        away = everyone_in(record) & days.keys() if days else set()
        ends = [*(days[identity] for identity in away), *(dispatch.until for dispatch in dispatches)]
        yield Out(names_among(record, away), _stock_out(dispatches, first), max(ends)) if ends else Out()


def at_home(records: Sequence[TeamRecord], first: date, last: date, catalogue: Catalogue) -> list[TeamRecord]:
    """Return each record with only what is at home on all of these days. One with nothing out is itself."""
    outs = out_on(records, first, last)
    return [out.taken_from(record, catalogue) for record, out in zip(records, outs, strict=True)]


def _stock_out(dispatches: Sequence[Dispatch], first: date) -> tuple[Lot, ...]:
    """Return the most of each item that is out on any one day, since like units can go out in turn."""
    most = Counter[Lot]()
    for day in {max(dispatch.first, first) for dispatch in dispatches}:
        units = Counter[Lot]()
        for crew in (crew for sent in dispatches if sent.holds(day, day) for crew in sent.crews):
            for lot in crew.stock:
                units[Lot(item=lot.item, sar_frequencies=lot.sar_frequencies)] += lot.quantity
        most |= units
    return tuple(lot.model_copy(update={"quantity": count}) for lot, count in most.items())
