"""Reads all that one row says."""

from datetime import date

from sargraph import vocabulary as v
from sargraph.sheets.extract.dogs import dogs_of, handler_facts
from sargraph.sheets.extract.equipment import amounts_of, availability, inventory_stock, listed_stock
from sargraph.sheets.extract.facts import Listed, RowFacts, TeamFacts, checked_name
from sargraph.sheets.extract.filters import RowFilter
from sargraph.sheets.extract.members import Members
from sargraph.sheets.extract.reading import RowReading
from sargraph.sheets.grammar.lists import Lists
from sargraph.sheets.grammar.marks import says_no, says_serviceable
from sargraph.sheets.mapping import Kind, Role, Row, Table
from sargraph.sheets.mapping.items import item_name, subject_of
from sargraph.sheets.notes import NO_DOUBTS, Doubts, Notes


class RowReader:
    def __init__(self, table: Table, lists: Lists, as_of: date) -> None:
        self.table, self._lists, self._as_of = table, lists, as_of
        self._filter, self._members = RowFilter(table, lists, as_of), Members(table, lists, as_of)
        self.who = self._members.who

    def of(self, row: Row, notes: Notes) -> RowFacts:
        """Return a row's facts. What there is to say or ask of it goes to `notes`, which are its team's."""
        table, lists, facts = self.table, self._lists, RowFacts(row, self.who(row))
        item = item_name(row, lists) if table.kind is Kind.EQUIPMENT else ""
        subjects = {
            Kind.PEOPLE: facts.who.name or facts.who.identifier,
            Kind.DOGS: row.get(Role.DOG),
            Kind.EQUIPMENT: subject_of(row, item),
            Kind.TEAM: row.get(Role.CAPABILITIES) or row.get(Role.TEAM),
        }
        subject = " ".join(subjects[table.kind].split())[:300] or "the team"
        self._filter.filter(reading := RowReading(row, subject, notes))
        if table.kind is Kind.EQUIPMENT:
            facts.stock = inventory_stock(reading, item, lists)
        elif table.kind is not Kind.TEAM:
            member = self._members.of(reading) if table.kind is Kind.PEOPLE else None
            facts.dogs = list(dogs_of(reading, member.claims if member else [], lists))
            facts.member = member or handler_facts(row, facts.dogs, lists)
            facts.stock = listed_stock(reading, lists, Role.EQUIPMENT, Role.ONE_ITEM)
        self._read_team(reading, facts)
        return facts

    def _listed(self, row: Row, role: Role, kind: str, doubts: Doubts = NO_DOUBTS) -> list[Listed]:
        return [
            Listed(checked_name(entry, row, column), row, [column], doubts)
            for column in self.table.having(role)
            for entry in self._lists.entries(kind, row[column])
        ]

    def _read_team(self, reading: RowReading, facts: RowFacts) -> None:
        row, team, table = facts.row, facts.team, self.table
        if table.is_roster or table.kind is Kind.TEAM:
            team.organization = checked_name(row.get(Role.ORGANIZATION), row, Role.ORGANIZATION)
        team.id = checked_name(row.get(Role.TEAM_ID), row, Role.TEAM_ID)
        team.claims = [claim.name for claim in self._listed(row, Role.CLAIMS, v.RESOURCE_TYPE)]
        team.provided = [position.name for position in self._listed(row, Role.PROVIDED, v.QUALIFICATION)]
        if table.kind is Kind.TEAM:
            self._read_checklist(reading, team)
            return
        team.stock = listed_stock(reading, self._lists, Role.STOCK)
        if row.get(Role.CAPABILITIES) and facts.member and not facts.member.is_barred:
            team.capabilities = self._listed(row, Role.CAPABILITIES, v.CAPABILITY, facts.member.doubts)

    def _read_checklist(self, reading: RowReading, team: TeamFacts) -> None:
        row, table = reading.row, self.table
        eligibility, listed = availability(reading), row.get(Role.CAPABILITIES)
        has_passed = eligibility.last_day and eligibility.last_day < self._as_of
        reason = eligibility.reason or ("its last day has passed" if has_passed else "")
        team.amounts = [] if reason or eligibility.doubts else amounts_of(row, self._lists)
        team.stock = listed_stock(reading, self._lists, Role.STOCK, Role.ONE_ITEM)
        for stock in team.stock or ():
            stock.doubts, stock.is_out = stock.doubts | eligibility.doubts, stock.is_out or bool(reason)
        if listed and (not table.first(Role.HELD) or row.get(Role.HELD)):
            capabilities = self._listed(row, Role.CAPABILITIES, v.CAPABILITY, eligibility.doubts)
            team.capabilities = [] if reason else capabilities
            team.lacks += [capability.name for capability in capabilities if reason]
            if reason and not says_no(row.get(Role.HELD)):
                reading.notes.leave_out(row.place(), listed, reason)
        for column in table.having(Role.ONE_CAPABILITY, Role.ONE_ITEM):
            name, text = column.subject or "", row[column]
            team.lacks += [name] * says_no(text)
            if text and column.role is Role.ONE_CAPABILITY:
                capability = Listed(name, row, [column], eligibility.doubts | reading.on(column).doubts)
                is_held = says_serviceable(text) and not reason
                team.capabilities = (team.capabilities or []) + [capability] * is_held
