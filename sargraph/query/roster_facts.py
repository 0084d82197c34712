"""What a team's record holds, as facts to query: its people, dogs, capabilities and kinds of equipment."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from datetime import date, timedelta

from sargraph import vocabulary as v
from sargraph.assess.model import Assessment
from sargraph.catalogue import Catalogue
from sargraph.catalogue.model import Term
from sargraph.graph import Node, Value
from sargraph.prepare.holdings import last_day, qualifications_on
from sargraph.prepare.lookup import Lookup
from sargraph.query import vocabulary as q
from sargraph.records.measures import measure_values
from sargraph.records.model import Dog, Holding, Member, TeamRecord
from sargraph.records.parts import counts_on
from sargraph.records.team_graph import numbered, optional, team_iri


def roster_facts(record: TeamRecord, assessment: Assessment, catalogue: Catalogue) -> Node:
    iri, lookup = team_iri(record.team_id), Lookup(catalogue)
    members = {
        member.name: _member(member_iri, member, assessment.as_of, lookup, catalogue)
        for member_iri, member in numbered(f"{iri}/member", record.members)
    }
    counted = record.on(assessment.as_of)
    owners: list[TeamRecord | Member | Dog] = [counted, *counted.members, *counted.dogs]
    dogs = [
        _dog(dog_iri, dog, members, lookup, catalogue)
        for dog_iri, dog in numbered(f"{iri}/dog", record.dogs)
        if counts_on(assessment.as_of, dog)
    ]
    items = {lot.item for owner in owners for lot in owner.equipment or () if lot.quantity}
    granted = [term for info in assessment.met for term in catalogue.sets[info.iri].grants]
    capabilities = [term for term in granted if catalogue.terms[term].kind == v.CAPABILITY]
    values: dict[str, Collection[Value]] = {
        v.HAS_CAPABILITY: sorted(lookup.closure(v.CAPABILITY, [*(record.capabilities or ()), *capabilities])),
        v.HAS_ITEM: sorted(lookup.closure(v.EQUIPMENT_KIND, items)),
        v.HAS_MEMBER: list(members.values()),
        v.HAS_DOG: dogs,
        q.HAS_EXPIRING_LOT: list(_expiring_lots(iri, counted, members, lookup)),
        **measure_values(record, catalogue),
    }
    return Node(iri, values)


def _member(iri: str, member: Member, day: date, lookup: Lookup, catalogue: Catalogue) -> Node:
    terms = catalogue.terms
    held = [
        (holding, term)
        for holding in member.qualifications
        for term in lookup.terms(v.QUALIFICATION, holding.name)
    ]
    values: dict[str, Collection[Value]] = {
        v.TYPE: [v.PERSON],
        v.NAME: optional(member.name),
        v.IS_LEADER: optional(member.leader or None),
        **measure_values(member, catalogue),
        q.HOLDS: sorted(qualifications_on(day, held, terms, lookup.waived_cards(member)).held),
        v.HAS_HOLDING: list(_holdings(iri, held, terms)),
    }
    return Node(iri, values)


def _holdings(member: str, held: Sequence[tuple[Holding, Term]], terms: Mapping[str, Term]) -> Iterator[Node]:
    for number, (holding, term) in enumerate(held, 1):
        end = last_day(holding, term)
        lapses = end is not None and holding.status == "active" and _is_lost_after(end, term, held, terms)
        values: dict[str, Collection[Value]] = {
            v.OF_QUALIFICATION: [term.iri],
            v.ISSUED: optional(holding.issued),
            v.STATUS: optional(None if holding.status == "active" else holding.status),
            q.LAST_DAY: optional(end),
            q.LAPSES_AFTER: optional(end if lapses else None),
        }
        yield Node(f"{member}/held/{number}", values)


def _is_lost_after(
    day: date, term: Term, held: Sequence[tuple[Holding, Term]], terms: Mapping[str, Term]
) -> bool:
    """Return whether no renewal, and nothing that implies the term, carries it into the next day."""
    sources = [(holding, source) for holding, source in held if term.iri in source.closure]
    return day < date.max and term.iri not in qualifications_on(day + timedelta(days=1), sources, terms).held


def _expiring_lots(
    team: str, record: TeamRecord, members: Mapping[str, Node], lookup: Lookup
) -> Iterator[Node]:
    owners: list[TeamRecord | Member | Dog] = [record, *record.members, *record.dogs]
    lots = ((owner, lot) for owner in owners for lot in owner.equipment or () if lot.expires and lot.quantity)
    for number, (owner, lot) in enumerate(lots, 1):
        values: dict[str, Collection[Value]] = {
            v.ITEM: [term.iri for term in lookup.terms(v.EQUIPMENT_KIND, lot.item)],
            q.CARRIED_BY: [members[owner.name]] if isinstance(owner, Member) else [],
            q.LAPSES_AFTER: optional(lot.expires),
        }
        yield Node(f"{team}/expiring/{number}", values)


def _dog(iri: str, dog: Dog, members: Mapping[str, Node], lookup: Lookup, catalogue: Catalogue) -> Node:
    values: dict[str, Collection[Value]] = {
        v.TYPE: [v.DOG],
        v.NAME: optional(dog.name),
        v.HAS_HANDLER: [members[dog.handler]] if dog.handler and dog.handler in members else [],
        v.HAS_DISCIPLINE: sorted(lookup.closure(v.DISCIPLINE, dog.disciplines)),
        v.IS_SCENT_DISCRIMINATING: optional(dog.scent_discriminating),
        q.LAPSES_AFTER: optional(dog.expires),
        **measure_values(dog, catalogue),
    }
    return Node(iri, values)
