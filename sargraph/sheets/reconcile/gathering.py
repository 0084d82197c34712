"""Adds what each row says to its team's people, dogs and stock."""

import re

from sargraph.records.doubts import Question
from sargraph.sheets.extract.facts import RowFacts, TeamFacts, Who
from sargraph.sheets.grammar.marks import is_no_value
from sargraph.sheets.grammar.person_names import folded_name, name_words
from sargraph.sheets.grammar.words import fold, mentions, plain
from sargraph.sheets.mapping import NAMES, Kind, Role, Row, Table, Use
from sargraph.sheets.notes import NO_DOUBTS, Doubts, row_question
from sargraph.sheets.reconcile.drafts import DogDraft, Owner, Person, TeamDraft
from sargraph.sheets.reconcile.identity import People
from sargraph.work import stoppable


class Gatherer:
    def __init__(self, team: TeamDraft) -> None:
        self.team, self.people = team, People(team)

    def add(self, facts: RowFacts) -> None:
        """Add one row. Only a roster enrols people, and any other table must name those who are on one."""
        table = facts.row.table
        if table.use is Use.WITHDRAWN:
            self._withdraw(facts)
            return
        self._add_details(facts.team)
        has_handler = not is_no_value(facts.who.name) or facts.who.identifier
        if table.kind is Kind.PEOPLE or (table.kind is Kind.DOGS and has_handler):
            self._add_member(facts)
        elif table.kind is Kind.DOGS:
            _equip([*self._add_dogs(facts, None, NO_DOUBTS)], facts)
        elif table.kind is Kind.EQUIPMENT and facts.stock is not None:
            owner, doubts = self._owner(facts)
            for stock in facts.stock:
                stock.doubts |= doubts
            owner.add(facts.stock)
        elif (leader := facts.row.get(Role.LEADER)) and self.team.people:
            person, question = self.people.find(Who(leader))
            if person and not question:
                person.leads = True
            else:
                self._tell_of_stranger(leader, facts.row)

    def _add_details(self, facts: TeamFacts) -> None:
        team = self.team
        if facts.organization:
            team.organizations.setdefault(fold(facts.organization), facts.organization)
        team.id, team.amounts = facts.id or team.id, team.amounts + facts.amounts
        team.claims |= dict.fromkeys(facts.claims)
        team.provided |= dict.fromkeys(facts.provided)
        team.lacks |= dict.fromkeys(facts.lacks)
        if facts.stock is not None:
            team.add(facts.stock, repeated=True)
        if facts.capabilities is not None:
            team.capabilities = held = team.capabilities or {}
            for listed in facts.capabilities:
                if listed.name not in held or len(listed.doubts) < len(held[listed.name].doubts):
                    held[listed.name] = listed

    def _doubt(self, question: Question | None, row: Row) -> Doubts:
        return self.team.notes.doubt(question, row.cell(row.table.name_column)) if question else NO_DOUBTS

    def _tell_of_stranger(self, name: str, row: Row) -> None:
        told = f'"{name[:60]}" is not on the roster of {self.team.name}, so this row earns nothing.'
        self.team.notes.warn(row.place(row.table.name_column), told, "stranger", name[:60], "left out")

    def _add_member(self, facts: RowFacts) -> None:
        row, question = facts.row, None
        if row.table.enrols:
            known = [] if row.table.is_roster else self.people.matching(facts.who)
            person: Person | None = known[0] if known else self.people.enrol(facts.who, row)
        else:
            person, question = self.people.find(_without_bare_id(facts))
        if person is None:
            self._tell_of_stranger(facts.who.name or facts.who.identifier, row)
            return
        doubts = self._doubt(question, row)
        person.rows += filter(None, [facts.member])
        for fact in (*(facts.member.claims if facts.member else ()), *(facts.stock or ())) if doubts else ():
            fact.doubts |= doubts
        dogs = self._add_dogs(facts, person, doubts)
        _equip([*dogs] if row.table.kind is Kind.DOGS else [person], facts)

    def _add_dogs(self, facts: RowFacts, handler: Person | None, doubts: Doubts) -> list[DogDraft]:
        added = []
        for listed in facts.dogs:
            namesakes = self.team.dogs.setdefault(folded_name(listed.name), [])
            same = (dog for dog in namesakes if dog.handler is handler or None in (handler, dog.handler))
            if (dog := next(same, None)) is None:
                asked = f"{listed.name} is listed with two handlers. Does it count as a second dog?"
                topic = f"with {handler and handler.name}"
                question = row_question(listed.name, topic, asked) if namesakes else None
                namesakes.append(dog := DogDraft(listed.name, doubts=self._doubt(question, facts.row)))
            dog.handler, dog.doubts = dog.handler or handler, dog.doubts | doubts
            dog.rows.append(listed)
            added.append(dog)
        return added

    def _owner(self, facts: RowFacts) -> tuple[Owner, Doubts]:
        """Return whose the stock on a row is, with the doubts on that."""
        team, row, who, dog = self.team, facts.row, facts.who, facts.row.get(Role.DOG)
        dogs = team.dogs.get(folded_name(dog or who.name), [])
        is_a_member = not dog and self.people.matching(who)
        if len(dogs) == 1 and not is_a_member:
            return dogs[0], NO_DOUBTS
        is_shared = is_no_value(who.name) or fold(who.name) in {fold(team.name), *team.organizations}
        if is_shared and not (dog or is_a_member or who.identifier):
            return team, NO_DOUBTS
        may_be_a_person = any(row[column] in column.suspect for column in row.table.having(*NAMES))
        is_suspect = bool(dog or who.identifier) or may_be_a_person
        person, question = self.people.find(who) if not dog and (is_suspect or is_a_member) else (None, None)
        if person:
            return person, self._doubt(question, row)
        name = (dog or who.name or who.identifier)[:60]
        several = re.split(r" ?[,;/&] ?| and ", name)
        if len(several) > 1 and all(map(self._is_on_the_team, several)):
            return team, NO_DOUBTS
        asked = f'"{name}" has some of the equipment, but is not on the roster.'
        question = row_question(name, "owner", f"{asked} Does it count as the team's own?")
        return team, team.notes.ask(question, row.cell(row.table.name_column), is_suspect=is_suspect)

    def _is_on_the_team(self, name: str) -> bool:
        """Return whether a text is a member's whole name or first name, or a dog's."""
        first_names = {name_words(person.name)[:1] for person in self.team.people}
        is_called = folded_name(name) in self.team.dogs or name_words(name) in first_names
        return is_called or self.people.find(Who(name))[0] is not None

    def _withdraw(self, facts: RowFacts) -> None:
        """Doubt each person, dog or lot that a list of what has gone names."""
        table = facts.row.table
        self.team.withdrawn += (facts.stock or []) if table.kind is Kind.EQUIPMENT else []
        named: list[Person | DogDraft] = []
        if table.kind is Kind.PEOPLE:
            named += self.people.matching(_without_bare_id(facts))
        elif table.kind is Kind.DOGS:
            named += [
                dog for listed in facts.dogs for dog in self.team.dogs.get(folded_name(listed.name), [])
            ]
        for listing in named:
            asked = f"{listing.name} is also listed in {table.grid.title}. Does {listing.name} still count?"
            listing.doubts |= self._doubt(row_question(listing.name, "also withdrawn", asked), facts.row)


def _without_bare_id(facts: RowFacts) -> Who:
    """Return whom a row names, without a bare "ID", which in a second table need not be the roster's."""
    who = facts.who
    return Who(who.name, "", who.marks) if facts.row.table.first(Role.ID) and who.name else who


def _equip(owners: list[Owner], facts: RowFacts) -> None:
    if owners and facts.stock is not None:
        owners[0].add(facts.stock, repeated=True)


def ask_of_ignored_tables(team: TeamDraft, tables: list[Table]) -> None:
    """Ask about each member of whom a table that is not read, such as one of dues, says "resigned"."""
    for table in (table for table in tables if not table.is_read and not table.grid.hidden):
        for row in stoppable(table.body):
            cells = table.grid.rows[row]
            if not (remark := next((text for text in cells if mentions(text, "cells.gone")), "")):
                continue
            words = set(plain(" ".join(cells)).split())
            for person in (person for person in team.people if words.issuperset(name_words(person.name))):
                asked = (
                    f"{table.grid.title} has a remark beside {person.name}. Does {person.name} still count?"
                )
                question = row_question(person.name, "note", asked, remark)
                person.doubts |= team.notes.ask(
                    question, table.cell(row, cells.index(remark)), is_suspect=False
                )
