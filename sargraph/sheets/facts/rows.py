"""Reads all that one row says."""

from dataclasses import dataclass, field
from datetime import date

from sargraph import vocabulary as v
from sargraph.sheets.facts.dogs import dogs_of, handler_facts
from sargraph.sheets.facts.equipment import availability, inventory_stock, owned_stock
from sargraph.sheets.facts.gates import Gate, Gates, passage
from sargraph.sheets.facts.item_names import item_name, subject_of
from sargraph.sheets.facts.members import Members
from sargraph.sheets.facts.model import DogFacts, MemberFacts, Stock, TeamFacts, Who, checked_name
from sargraph.sheets.facts.naming import Naming
from sargraph.sheets.notes import Notes
from sargraph.sheets.reading.cells.lists import Lists
from sargraph.sheets.reading.cells.marks import says_serviceable, yes_or_no
from sargraph.sheets.reading.table import Kind, Role, Row, Table


@dataclass(eq=False)
class RowFacts:
    row: Row
    who: Who  # the member, handler or owner
    team: TeamFacts = field(default_factory=TeamFacts)
    member: MemberFacts | None = None
    dogs: list[DogFacts] = field(default_factory=list)
    stock: list[Stock] | None = None  # of the member, the dog or the owner


class FactReader:
    def __init__(self, table: Table, lists: Lists, as_of: date) -> None:
        self.table, self._lists, self._as_of = table, lists, as_of
        self._gates = Gates(table, as_of)
        naming = Naming(table, lists)
        self._members = Members(table, naming, lists, as_of)
        self.who = naming.who

    def of(self, row: Row, notes: Notes) -> RowFacts:
        """What there is to say about the row goes to `notes`, which are its team's."""
        table, lists, facts = self.table, self._lists, RowFacts(row, self.who(row))
        item = item_name(row, lists) if table.kind is Kind.EQUIPMENT else ""
        subjects = {
            Kind.PEOPLE: facts.who.name or facts.who.identifier,
            Kind.DOGS: row.get(Role.DOG),
            Kind.EQUIPMENT: subject_of(row, item),
            Kind.TEAM: row.get(Role.CAPABILITIES) or row.get(Role.TEAM),
        }
        subject = " ".join(subjects[table.kind].split())[:300] or "the team"
        gates = self._gates.of(row, subject, notes)
        if table.kind is Kind.EQUIPMENT:
            facts.stock = inventory_stock(row, item, gates, lists, notes)
        elif table.kind is not Kind.TEAM:
            facts.member = self._members.of(row, subject, gates, notes) if table.kind is Kind.PEOPLE else None
            facts.dogs = list(dogs_of(row, gates, facts.member.claims if facts.member else [], lists, notes))
            facts.member = facts.member or handler_facts(row, facts.dogs, lists)
            facts.stock = owned_stock(row, table.having(Role.EQUIPMENT, Role.ONE_ITEM), gates, lists, notes)
        self._read_team(facts, gates, notes)
        return facts

    def _names(self, row: Row, role: Role, kind: str) -> list[str]:
        return [
            checked_name(entry, row.place(column))
            for column in self.table.having(role)
            for entry in self._lists.entries(kind, row[column])
        ]

    def _read_team(self, facts: RowFacts, gates: list[Gate], notes: Notes) -> None:
        row, team, table = facts.row, facts.team, self.table
        if table.is_roster or table.kind is Kind.TEAM:
            team.organization = checked_name(row.get(Role.ORGANIZATION), row.place())
        team.id = checked_name(row.get(Role.TEAM_ID), row.place(Role.TEAM_ID))
        team.claims = self._names(row, Role.CLAIMS, v.RESOURCE_TYPE)
        team.provided = self._names(row, Role.PROVIDED, v.QUALIFICATION)
        columns = (
            table.having(Role.STOCK, Role.ONE_ITEM) if table.kind is Kind.TEAM else table.having(Role.STOCK)
        )
        team.stock = owned_stock(row, columns, gates, self._lists, notes)
        if table.kind is Kind.TEAM:
            self._read_checklist(facts, gates, notes)
        elif row.get(Role.CAPABILITIES) and facts.member and not facts.member.is_barred:
            team.capabilities = dict.fromkeys(
                self._names(row, Role.CAPABILITIES, v.CAPABILITY), facts.member.questions
            )

    def _read_checklist(self, facts: RowFacts, gates: list[Gate], notes: Notes) -> None:
        row, team, table = facts.row, facts.team, self.table
        passed, listed = availability(row, gates, "subject", "row"), row.get(Role.CAPABILITIES)
        reason = passed.reason or (
            "its last day has passed" if passed.last_day and passed.last_day < self._as_of else ""
        )
        for stock in team.stock or ():
            stock.questions, stock.is_out = stock.questions | passed.questions, stock.is_out or bool(reason)
        if listed and (Role.HELD not in table.first or row.get(Role.HELD)):
            names = self._names(row, Role.CAPABILITIES, v.CAPABILITY)
            team.capabilities = {} if reason else dict.fromkeys(names, passed.questions)
            team.lacks += names if reason else []
            if reason and yes_or_no(row.get(Role.HELD)) is not False:
                notes.warn(row.place(), f"{listed} does not count, because {reason}.", "capability", listed)
        for column in table.having(Role.ONE_CAPABILITY, Role.ONE_ITEM):
            if not row[column] or not column.subject:
                continue
            is_had = says_serviceable(row[column]) and not reason
            team.lacks += [column.subject] if yes_or_no(row[column]) is False else []
            if column.role is Role.ONE_CAPABILITY:
                questions = passed.questions | passage(gates, column).questions
                team.capabilities = (team.capabilities or {}) | (
                    {column.subject: questions} if is_had else {}
                )
