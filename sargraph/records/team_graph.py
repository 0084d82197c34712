"""Writes a record as a team graph. A known name becomes its term's IRI, and any other stays as text."""

import json
from collections.abc import Collection, Iterable
from datetime import date
from typing import TypeVar
from urllib.parse import quote

from sargraph import vocabulary as v
from sargraph.catalogue import Catalogue
from sargraph.documents.fields import Part
from sargraph.graph import Node, Text, Value
from sargraph.records.cells import Source, entry_text, read_entry
from sargraph.records.doubts import Question
from sargraph.records.measures import numbers_of
from sargraph.records.model import Dog, Holding, Lot, Member, Owner, TeamRecord
from sargraph.records.parts import KEY_OF_KIND, MAX_QUANTITY
from sargraph.records.writing import is_given, record_data

_Named = TypeVar("_Named", Member, Dog)


def team_iri(team_id: str) -> str:
    # A bare "." or ".." would be resolved away as a path step.
    return v.TEAM_BASE + quote(team_id, safe="").replace(".", "%2E")


def numbered(iri: str, named: Iterable[_Named]) -> list[tuple[str, _Named]]:
    """Number members or dogs in name order: their IRIs then hold no name and ignore the record's order."""
    in_order = sorted(named, key=lambda part: (part.name.casefold(), part.name))
    return [(f"{iri}/{number}", part) for number, part in enumerate(in_order, 1)]


def stated_sections(record: TeamRecord) -> set[str]:
    """Return the IRIs of the sections that a record gives, even if as empty."""
    stated = {
        v.EQUIPMENT_SECTION: any(owner.equipment is not None for owner in record.owners),
        v.CAPABILITIES_SECTION: record.capabilities is not None,
        v.FIELD_HOURS_SECTION: any(member.field_hours is not None for member in record.members),
        v.DISCIPLINES_SECTION: any(is_given(dog, "disciplines") for dog in record.dogs),
        v.MEMBERS_SECTION: is_given(record, "members"),
    }
    return {section for section, is_stated in stated.items() if is_stated}


def optional(value: str | bool | int | float | date | None) -> Collection[Value]:
    """Return a literal's values: none, or one."""
    if value is None:
        return ()
    return (Text(value) if isinstance(value, str) else value,)


def team_graph(record: TeamRecord, catalogue: Catalogue) -> Node:
    return _Writer(catalogue).team(record)


def _texts(names: Iterable[str]) -> list[Value]:
    return list(dict.fromkeys(map(Text, names)))


def _as_json(parts: Iterable[Part | Question]) -> list[Value]:
    """Return the parts as opaque text, so that no tool can take a withheld fact for one of the team's."""
    return _texts(json.dumps(record_data(part), ensure_ascii=False) for part in parts)


def _validity(part: Holding | Lot | Dog) -> dict[str, Collection[Value]]:
    status = None if part.status == "active" else part.status
    return {v.EXPIRES: optional(part.expires), v.STATUS: optional(status)}


class _Writer:
    def __init__(self, catalogue: Catalogue) -> None:
        self._catalogue = catalogue
        self._label = catalogue.label
        self._names = catalogue.names

    def team(self, record: TeamRecord) -> Node:
        iri = team_iri(record.team_id)
        members = {
            member.name: self._member(own, member)
            for own, member in numbered(f"{iri}/member", record.members)
        }
        values: dict[str, Collection[Value]] = {
            v.TYPE: [v.TEAM],
            v.NAME: optional(record.team),
            v.IDENTIFIER: optional(record.team_id),
            v.ORGANIZATION: optional(record.organization),
            v.CLAIMS: self._terms(v.RESOURCE_TYPE, record.claims),
            v.STATES: sorted(stated_sections(record)),
            v.LISTS_CAPABILITY: self._terms(v.CAPABILITY, record.capabilities or ()),
            v.REQUESTOR_PROVIDES: self._terms(v.QUALIFICATION, record.requestor_provides),
            v.HAS_LOT: self._lots(iri, record.equipment),
            v.HAS_MEMBER: list(members.values()),
            v.HAS_DOG: [self._dog(own, dog, members) for own, dog in numbered(f"{iri}/dog", record.dogs)],
            v.ATTESTS: _texts(record.attests),
            v.CONTACT: optional(record.contact),
            v.HOME_BASE: optional(record.home_base),
            v.BASE_COORDINATES: optional(record.coordinates),
            **self._measures(record, v.TEAM),
            v.HAS_ABSENCE: [
                Node(
                    f"{iri}/absence/{number}",
                    {v.TYPE: [v.ABSENCE], v.ABSENT_FROM: [absence.first], v.ABSENT_UNTIL: [absence.until]},
                )
                for number, absence in enumerate(record.unavailable, 1)
            ],
            v.LISTS_IN_PART: sorted({v.SECTIONS[section] for section in record.incomplete}),
            v.LACKS: _texts(record.lacks),
            v.KEEPS_DOUBT: _as_json(record.doubts),
            v.WITHHOLDS: _as_json(record.withheld),
            v.KEEPS_ANSWER: _as_json(record.answers),
            v.AWAITS_CONFIRMATION: _as_json(record.to_confirm),
            v.KEEPS_SOURCE: _as_json(map(self._by_labels, record.provenance)),
            v.TRANSCRIBED: _as_json(filter(None, [record.transcribed])),
        }
        return Node(iri, values)

    def _by_labels(self, source: Source) -> Source:
        """Return a source that also has its facts under their labels, which they bear once read back."""
        update = {}
        for kind, section in KEY_OF_KIND.items():
            entries = getattr(source, section)
            labelled = (
                entry_text(addresses, self._label(iri))
                for addresses, name in map(read_entry, entries)
                for iri in self._names.credit(kind, name).terms
            )
            update[section] = tuple(dict.fromkeys([*entries, *labelled]))
        return source.model_copy(update=update)

    def _member(self, iri: str, member: Member) -> Node:
        held = [
            (holding, term)
            for holding in member.qualifications
            for term in self._terms(v.QUALIFICATION, [holding.name])
        ]
        values: dict[str, Collection[Value]] = {
            v.TYPE: [v.PERSON],
            v.NAME: optional(member.name),
            v.IS_LEADER: optional(member.leader or None),
            **self._measures(member, v.PERSON),
            v.HAS_HOLDING: [
                self._holding(f"{iri}/holding/{number}", *pair) for number, pair in enumerate(held, 1)
            ],
            v.HAS_LOT: self._lots(iri, member.equipment),
            v.ATTESTS: _texts(member.attests),
            v.AWAY_UNTIL: optional(member.away_until),
            v.WAIVES: _texts(member.waives),
        }
        return Node(iri, values)

    def _holding(self, iri: str, holding: Holding, term: Value) -> Node:
        values: dict[str, Collection[Value]] = {
            v.TYPE: [v.HOLDING],
            v.OF_QUALIFICATION: [term],
            v.ISSUED: optional(holding.issued),
            **_validity(holding),
        }
        return Node(iri, values)

    def _dog(self, iri: str, dog: Dog, members: dict[str, Node]) -> Node:
        values: dict[str, Collection[Value]] = {
            v.TYPE: [v.DOG],
            v.NAME: optional(dog.name),
            v.HAS_HANDLER: [members[dog.handler]] if dog.handler in members else [],
            v.LISTS_DISCIPLINE: self._terms(v.DISCIPLINE, dog.disciplines),
            v.IS_SCENT_DISCRIMINATING: optional(dog.scent_discriminating),
            v.HAS_LOT: self._lots(iri, dog.equipment),
            **self._measures(dog, v.DOG),
            **_validity(dog),
        }
        return Node(iri, values)

    def _measures(self, owner: Owner, subject: str) -> dict[str, Collection[Value]]:
        declared = self._catalogue.measures_of(subject)
        values = {
            declared[key].iri if key in declared else v.UNDECLARED_MEASURE + key: optional(value)
            for key, value in numbers_of(owner).items()
        }
        ranges = [given.value for given in owner.measures if given.key == "field_hours"]
        if isinstance(owner, Member) and ranges:  # sar:fieldHours takes only a number
            values[v.FIELD_HOURS] = optional(owner.field_hours)
            values[v.UNDECLARED_MEASURE + "field_hours"] = optional(ranges[-1])
        return values

    def _lots(self, owner: str, lots: Iterable[Lot] | None) -> list[Node]:
        items = [(lot, *item) for lot in lots or () for item in self._items(lot)]
        return [self._lot(f"{owner}/lot/{number}", *item) for number, item in enumerate(items, 1)]

    def _items(self, lot: Lot) -> list[tuple[Value, int]]:
        terms, units, _ = self._names.credit(v.EQUIPMENT_KIND, lot.item, lot.quantity)
        if terms and units <= MAX_QUANTITY:
            return [(term, units) for term in terms]
        return [(Text(lot.item), lot.quantity)]

    def _lot(self, iri: str, lot: Lot, item: Value, units: int) -> Node:
        values: dict[str, Collection[Value]] = {
            v.TYPE: [v.LOT],
            v.ITEM: [item],
            v.QUANTITY: optional(units),
            v.SAR_FREQUENCIES: optional(lot.sar_frequencies),
            **_validity(lot),
        }
        return Node(iri, values)

    def _terms(self, kind: str, names: Iterable[str]) -> list[Value]:
        credits = (self._names.credit(kind, name) for name in names)
        return list(
            dict.fromkeys(
                value for credit in credits for value in (*credit.terms, *map(Text, credit.unknown))
            )
        )
