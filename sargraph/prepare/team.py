"""Builds the prepared graph of one team for one day."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, replace
from datetime import date
from itertools import chain

from sargraph import vocabulary as v
from sargraph.catalogue import Catalogue
from sargraph.graph import Node, Value
from sargraph.prepare.attestations import Attestations
from sargraph.prepare.equipment import Kit, Supply, issue_stock, supplies_of
from sargraph.prepare.idle_names import UncreditedName, UnknownName, uncredited_names, unknown_names
from sargraph.prepare.lookup import Lookup
from sargraph.prepare.members import PreparedMember, prepare_member
from sargraph.prepare.qualifications import QualificationRules
from sargraph.records.measures import left_out_measures, measure_extremes, with_hours_as_answered
from sargraph.records.model import Dog, Member, TeamRecord
from sargraph.records.team_graph import numbered, optional, stated_sections, team_iri
from sargraph.work import checkpoint, lazy

PROVIDED_NAME = "Provided by the requestor"

# What the prepared graph cannot tell when a section is left out.
SECTION_PROPERTIES = {
    v.EQUIPMENT_SECTION: frozenset({v.HAS_ITEM, v.HAS_UNIT}),
    v.CAPABILITIES_SECTION: frozenset({v.HAS_CAPABILITY, v.LISTS_CAPABILITY}),
    v.FIELD_HOURS_SECTION: frozenset({v.FIELD_HOURS}),
    v.DISCIPLINES_SECTION: frozenset({v.HAS_DISCIPLINE}),
}


def properties_of(section: str) -> frozenset[str]:
    """Return what is unknown while a section is left out. A declared measure is a section of its own."""
    return SECTION_PROPERTIES.get(section) or frozenset({section})


@dataclass(frozen=True)
class PreparedTeam:
    record: TeamRecord
    day: date
    rules: QualificationRules
    node: Node
    members: tuple[PreparedMember, ...]
    stock: tuple[Supply, ...]
    of_dogs: Mapping[str, list[Supply]]  # their equipment, by their names
    kit: Kit  # the stock, and what the members and dogs have
    declared: Mapping[str, Node]  # by IRI, each member whom evidence gives more, without the evidence
    omitted: frozenset[str]  # the sections that are left out, or that list only a part

    @property
    def catalogue(self) -> Catalogue:
        return self.rules.catalogue

    @lazy
    def unknown_names(self) -> tuple[UnknownName, ...]:
        return unknown_names(self.record.on(self.day), self.catalogue)

    @lazy
    def uncredited_names(self) -> tuple[UncreditedName, ...]:
        return uncredited_names([member.record for member in self.members], self.catalogue)

    def variant(self, record: TeamRecord) -> "PreparedTeam":
        """Return the graph of one of its crews, or of the same team with other facts.

        Members whose entries are the same are taken over as they were prepared.
        """
        return _TeamGraph(record, self.day, self.rules, self.members).team()

    def without_dogs(self, names: Collection[str]) -> "PreparedTeam":
        """Return the team as the allocator sees it once some dogs are gone."""

        def less_dogs(node: Node, path: str) -> Node:
            dogs = node.nodes(path)
            return node.with_values({path: [dog for dog in dogs if dog.name not in names]}) if dogs else node

        members = tuple(replace(member, node=less_dogs(member.node, v.HANDLES)) for member in self.members)
        of_dogs = {name: kit for name, kit in self.of_dogs.items() if name not in names}
        return replace(self, node=less_dogs(self.node, v.HAS_DOG), members=members, of_dogs=of_dogs)

    def granted(self, terms: Collection[str]) -> "PreparedTeam":
        """Return the team with what it gains by meeting some type."""
        catalogue = self.catalogue
        gained = frozenset().union(*(catalogue.terms[iri].closure for iri in terms))
        capabilities = {iri for iri in gained if catalogue.terms[iri].kind == v.CAPABILITY}
        values: dict[str, Collection[Value]] = {
            v.IS_GRANTED: {*self.node[v.IS_GRANTED], *gained},
            v.HAS_CAPABILITY: {*self.node[v.HAS_CAPABILITY], *capabilities},
        }
        return replace(self, node=self.node.with_values(values))


def prepare_team(record: TeamRecord, day: date, rules: QualificationRules) -> PreparedTeam:
    return _TeamGraph(record, day, rules).team()


def provided_positions(record: TeamRecord, catalogue: Catalogue) -> list[str]:
    """Return the IRIs of the positions that the record says the requestor provides."""
    lookup = Lookup(catalogue)
    return sorted(
        {term.iri for name in record.requestor_provides for term in lookup.terms(v.QUALIFICATION, name)}
    )


class _TeamGraph:
    def __init__(
        self,
        record: TeamRecord,
        day: date,
        rules: QualificationRules,
        prepared: Iterable[PreparedMember] = (),
    ) -> None:
        self._prepared = {member.record.name: member for member in prepared}
        self._listed = record
        self._record = record.on(day)
        self._day = day
        self._rules = rules
        self._catalogue = rules.catalogue
        self._lookup = Lookup(rules.catalogue)
        self._iri = team_iri(record.team_id)
        self._attestations = Attestations(record, rules.catalogue)

    def team(self) -> PreparedTeam:
        record, stated = self._record, stated_sections(self._listed)
        numbers = {dog.name: iri for iri, dog in numbered(f"{self._iri}/dog", self._listed.dogs)}
        dogs = [(self._dog(numbers[dog.name], dog), dog) for _, dog in numbered("", record.dogs)]
        members = [
            self._member(iri, member, [node for node, dog in dogs if dog.handler == member.name])
            for iri, member in numbered(f"{self._iri}/member", record.members)
        ]
        present = [member for member in members if not member.is_away]
        people, stock = [member.node for member in present], supplies_of(record.equipment, self._lookup)
        of_dogs = {dog.name: supplies_of(dog.equipment, self._lookup) for dog in record.dogs}
        kit = Kit(chain(stock, *of_dogs.values(), *(member.own for member in members)))
        self._equip(present, stock)
        capabilities = [
            term for name in record.capabilities or () for term in self._lookup.terms(v.CAPABILITY, name)
        ]
        values: dict[str, Collection[Value]] = {
            v.TYPE: (v.TEAM,),
            v.STATES: stated,
            v.CLAIMS: {claim.iri for claim in map(self._catalogue.find_type, record.claims) if claim},
            v.LISTS_CAPABILITY: {term.iri for term in capabilities},
            v.HAS_CAPABILITY: frozenset().union(*(term.closure for term in capabilities)),
            v.IS_KNOWN_IN_PART: self._known_in_part(),
            v.IS_ATTESTED: self._attestations.of_team,
            v.HAS_MEMBER: people,
            v.HAS_PERSONNEL: [*self._provided(), *people],
            v.HAS_DOG: [node for node, _ in dogs],
            **measure_extremes(record, self._catalogue),
            **kit.values(self._iri, self._catalogue.demand),
        }
        return PreparedTeam(
            record=self._listed,
            day=self._day,
            rules=self._rules,
            node=Node(self._iri, values, record.team),
            members=tuple(members),
            stock=tuple(stock),
            of_dogs=of_dogs,
            kit=kit,
            declared=dict(self._without_evidence(members)),
            omitted=self._omitted(stated, members),
        )

    def _omitted(self, stated: Collection[str], members: Collection[PreparedMember]) -> frozenset[str]:
        """Return the sections and measures that the record leaves out. With no dog, no discipline is."""
        moot = () if self._record.dogs else (v.DISCIPLINES_SECTION,)
        left_out = frozenset(SECTION_PROPERTIES).difference(stated, moot)
        measures = left_out_measures(self._record, self._catalogue) - {v.FIELD_HOURS}  # which has a section
        if any(len(member.node[v.FIELD_HOURS]) > 1 for member in members):  # a range, not a number
            left_out |= {v.FIELD_HOURS_SECTION}
        return left_out.union(measures, (v.SECTIONS[section] for section in self._record.incomplete))

    def _known_in_part(self) -> set[str]:
        record, credit = self._record, self._catalogue.names.credit
        sections = {v.SECTIONS[section] for section in record.incomplete}
        has_unknown = any(credit(v.CAPABILITY, name).unknown for name in record.capabilities or ())
        if has_unknown or any(facts.capabilities for facts in record.withheld):
            sections.add(v.CAPABILITIES_SECTION)
        return sections

    def _member(self, iri: str, entry: Member, dogs: list[Node]) -> PreparedMember:
        checkpoint()
        node = Node(iri, {v.TYPE: (v.PERSON,), v.HANDLES: dogs}, entry.name)
        if (known := self._prepared.get(entry.name)) and known.stands_for(entry):
            member = PreparedMember(node, entry, known.credentials, known.own, known.is_away)
        else:
            member = prepare_member(node, entry, self._day, self._catalogue)
        if not member.is_away:
            measured = with_hours_as_answered(entry, self._record, self._catalogue)
            node.values[v.IS_LEADER] = optional(entry.leader or None)
            node.values.update(measure_extremes(measured, self._catalogue))
            node.values[v.IS_ATTESTED] = self._attestations.of_member(entry)
            # A position's evidence may ask for any of those, so it comes last.
            node.values[v.HAS_QUALIFICATION] = self._rules.qualifications(node, member.credentials)
        return member

    def _without_evidence(self, members: Iterable[PreparedMember]) -> Iterable[tuple[str, Node]]:
        for member in members:
            declared = self._rules.declared(member.credentials)
            if declared != member.node[v.HAS_QUALIFICATION]:
                yield member.node.iri, member.node.with_values({v.HAS_QUALIFICATION: declared})

    def _dog(self, iri: str, dog: Dog) -> Node:
        values: dict[str, Collection[Value]] = {
            v.TYPE: (v.DOG,),
            v.HAS_DISCIPLINE: self._lookup.closure(v.DISCIPLINE, dog.disciplines),
            v.IS_SCENT_DISCRIMINATING: optional(dog.scent_discriminating),
            **measure_extremes(dog, self._catalogue),
        }
        return Node(iri, values, dog.name)

    def _equip(self, members: list[PreparedMember], stock: list[Supply]) -> None:
        """Give the members their own and issued equipment."""
        demand = self._catalogue.demand
        kits = [(member.node, Kit(member.own)) for member in members]
        issue_stock(stock, kits, demand, self._catalogue.terms)
        for person, kit in kits:
            person.values.update(kit.values(person.iri, demand))

    def _provided(self) -> list[Node]:
        """Return a stand-in, with no qualifications, for each position that the requestor provides."""
        return [
            Node(
                f"{self._iri}/provided/{number}", {v.TYPE: (v.PERSON,), v.PROVIDED_AS: (iri,)}, PROVIDED_NAME
            )
            for number, iri in enumerate(provided_positions(self._record, self._catalogue), 1)
            if iri in self._catalogue.providable
        ]
