"""Records that list the same people: what follows a person between them, and one roster made of them."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import TypeVar

from sargraph import vocabulary as v
from sargraph.catalogue import Catalogue
from sargraph.catalogue.unencoded_rows import unencoded_rows
from sargraph.documents.fields import name_key
from sargraph.errors import InputError
from sargraph.prepare.lookup import Lookup
from sargraph.prepare.withdrawals import WITHDRAWN
from sargraph.records.measures import shared_measures
from sargraph.records.model import Dog, Holding, Member, SourcedRecord, TeamRecord
from sargraph.wording import nearest

_Named = TypeVar("_Named", Member, Dog)


def one_roster(records: Sequence[SourcedRecord], catalogue: Catalogue) -> SourcedRecord:
    """Return the only record, or several pooled as one."""
    if not records:
        raise InputError("there is no roster to muster")
    return records[0] if len(records) == 1 else _pooled(records, catalogue)


def as_listed(names: Iterable[str], unit: TeamRecord) -> tuple[str, ...]:
    """Return the named members and dogs, as the roster spells them."""
    known, keys = unit.names, {name_key(name): name for name in names}
    known_keys = set(map(name_key, known))
    for key, name in keys.items():
        if key not in known_keys:
            raise InputError(f'the roster has no member or dog "{name}"', None, nearest(name, known))
    return tuple(dict.fromkeys(name for name in known if name_key(name) in keys))


def with_shared_withdrawals(records: Sequence[TeamRecord]) -> list[TeamRecord]:
    """Return the records, with what any of them revokes or suspends for a name withdrawn in all.

    A record that this does not change is returned itself.
    """
    if len(records) < 2:
        return list(records)
    holdings: dict[str, list[Holding]] = defaultdict(list)
    for member in (member for record in records for member in record.members):
        holdings[name_key(member.name)] += (
            holding for holding in member.qualifications if holding.status in WITHDRAWN
        )
    dogs = {
        name_key(dog.name): dog.status for record in records for dog in record.dogs if dog.status in WITHDRAWN
    }

    def of_member(member: Member) -> Member:
        own = member.qualifications
        added = [holding for holding in holdings[name_key(member.name)] if holding not in own]
        return member.model_copy(update={"qualifications": (*own, *added)}) if added else member

    def of_dog(dog: Dog) -> Dog:
        status = dog.status == "active" and dogs.get(name_key(dog.name))
        return dog.model_copy(update={"status": status}) if status else dog

    def of_record(record: TeamRecord) -> TeamRecord:
        parts = {"members": tuple(map(of_member, record.members)), "dogs": tuple(map(of_dog, record.dogs))}
        is_unchanged = parts == {"members": record.members, "dogs": record.dogs}
        return record if is_unchanged else record.model_copy(update=parts)

    return list(map(of_record, records))


def _pooled(records: Sequence[SourcedRecord], catalogue: Catalogue) -> SourcedRecord:
    """Return the records as one. Where they differ, nothing counts twice and nothing is assumed."""
    teams: dict[str, TeamRecord] = {}
    notices = list(dict.fromkeys(notice for sourced in records for notice in sourced.notices))
    for record in with_shared_withdrawals([sourced.record for sourced in records]):
        if record.team_id in teams:
            notices.append(f'"{record.team}" is given more than once. Only the first is used.')
        teams.setdefault(record.team_id, record)
    units = list(teams.values())
    members = _once((member for unit in units for member in unit.members), notices)
    spelling = {name_key(member.name): member.name for member in members}
    dogs = [
        dog.model_copy(update={"handler": dog.handler and spelling[name_key(dog.handler)]})
        for dog in _once((dog for unit in units for dog in unit.dogs), notices)
    ]
    stocks = [unit.equipment for unit in units if unit.equipment is not None]
    organizations = {unit.organization for unit in units}
    organization = organizations.pop() if len(organizations) == 1 else None
    name = units[0].team if len(units) == 1 else organization or "Pooled roster"
    pooled = TeamRecord(team=name).model_copy(
        update={
            "organization": organization,
            "capabilities": _in_common(v.CAPABILITY, [unit.capabilities for unit in units], catalogue),
            "requestor_provides": _in_common(
                v.QUALIFICATION, [unit.requestor_provides for unit in units], catalogue
            ),
            "equipment": tuple(lot for stock in stocks for lot in stock) if stocks else None,
            "members": tuple(members),
            "dogs": tuple(dogs),
            "measures": shared_measures(units),
            "attests": _attested_by_all(units, catalogue),
            "incomplete": tuple(dict.fromkeys(section for unit in units for section in unit.incomplete)),
            # What any of the records has yet to confirm leaves the muster as open.
            "doubts": tuple({doubt.id: doubt for unit in units for doubt in unit.doubts}.values()),
            "to_confirm": tuple({asked.id: asked for unit in units for asked in unit.to_confirm}.values()),
            "withheld": tuple(facts for unit in units for facts in unit.withheld),
            "transcribed": next((unit.transcribed for unit in units if unit.transcribed), None),
        }
    )
    how = f"{len(units)} records are pooled. A team has only the capabilities that they have in common."
    reading = dict.fromkeys(
        [*(note for sourced in records for note in sourced.reading), *[how] * (len(units) > 1)]
    )
    return SourcedRecord(pooled, reading=tuple(reading), notices=tuple(notices))


def _once(everyone: Iterable[_Named], notices: list[str]) -> list[_Named]:
    first: dict[str, _Named] = {}
    for named in everyone:
        if name_key(named.name) in first:
            notices.append(f'"{named.name}" is in more than one record. Only the first listing is used.')
        first.setdefault(name_key(named.name), named)
    return list(first.values())


def _attested_by_all(units: Sequence[TeamRecord], catalogue: Catalogue) -> tuple[str, ...]:
    named = unencoded_rows(catalogue).named
    shared = frozenset.intersection(*(frozenset().union(*map(named, unit.attests)) for unit in units))
    partial = (
        criteria_set.attested_as for criteria_set in catalogue.sets.values() if not criteria_set.is_complete
    )
    return tuple(name for name in partial if named(name) <= shared)


def _in_common(
    kind: str, lists: Sequence[tuple[str, ...] | None], catalogue: Catalogue
) -> tuple[str, ...] | None:
    if None in lists:
        return None
    lookup = Lookup(catalogue)
    shared = frozenset.intersection(*(lookup.closure(kind, names or ()) for names in lists))
    # A shape may ask that a term be listed outright, so one that is only implied stays so.
    implied = {lower for iri in shared for lower in catalogue.terms[iri].closure if lower != iri}
    listed = set.intersection(
        *({term.iri for name in names or () for term in lookup.terms(kind, name)} for names in lists)
    )
    return tuple(sorted(map(catalogue.label, shared - (implied - listed))))
