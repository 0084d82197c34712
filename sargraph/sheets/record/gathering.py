"""Adds what each row says to its team's people, dogs and stock."""

import re

from sargraph.errors import Place
from sargraph.records.options import ReadOptions
from sargraph.sheets.facts.model import NO_QUESTIONS, Questions, TeamFacts, Who
from sargraph.sheets.facts.naming import name_column
from sargraph.sheets.facts.rows import RowFacts
from sargraph.sheets.notes import row_question
from sargraph.sheets.reading.cells.marks import is_no_value
from sargraph.sheets.reading.cells.person_names import name_key, name_words
from sargraph.sheets.reading.table import Kind, Role
from sargraph.sheets.record.drafts import DogDraft, Owner, Person, TeamDraft
from sargraph.sheets.record.identity import People
from sargraph.sheets.words import fold, has_only, mentions


class Gatherer:
    def __init__(self, team: TeamDraft, options: ReadOptions) -> None:
        self.team = team
        self.people = People(team, options)

    def add(self, facts: RowFacts) -> None:
        """Only a roster enrols people. Any other table must name those who are on one."""
        table = facts.row.table
        if table.withdraws:
            self._withdraw(facts)
            return
        self._add_details(facts.team)
        has_handler = not is_no_value(facts.who.name) or facts.who.identifier
        if table.kind is Kind.PEOPLE or (table.kind is Kind.DOGS and has_handler):
            self._add_member(facts)
        elif table.kind is Kind.DOGS:
            self._equip([*self._add_dogs(facts, None, NO_QUESTIONS)], facts)
        elif table.kind is Kind.EQUIPMENT and facts.stock is not None:
            self._add_stock(facts)
        elif (leader := facts.row.get(Role.LEADER)) and self.team.people:
            person, doubt = self.people.find(Who(leader))
            if person and not doubt:
                person.leads = True
            else:
                self._tell_of_stranger(leader, facts.row.place(Role.LEADER))

    def _add_details(self, facts: TeamFacts) -> None:
        team = self.team
        if facts.organization:
            team.organizations.setdefault(fold(facts.organization), facts.organization)
        team.id = facts.id or team.id
        team.claims |= dict.fromkeys(facts.claims)
        team.provided |= dict.fromkeys(facts.provided)
        team.lacks |= dict.fromkeys(facts.lacks)
        if facts.stock is not None:
            team.add(facts.stock, repeated=True)
        if facts.capabilities is not None:
            team.capabilities = team.capabilities or {}
            for name, questions in facts.capabilities.items():
                team.capabilities[name] = min(questions, team.capabilities.get(name, questions), key=len)

    def _place(self, facts: RowFacts) -> Place:
        return facts.row.place(name_column(facts.row.table))

    def _who(self, facts: RowFacts) -> Who:
        """A bare "ID" in a second table need not be the roster's."""
        who = facts.who
        return Who(who.name, "", who.marks) if Role.ID in facts.row.table.first and who.name else who

    def _person(self, facts: RowFacts) -> tuple[Person | None, Questions]:
        person, doubt = self.people.find(self._who(facts))
        if person is None:
            self._tell_of_stranger(facts.who.name or facts.who.identifier, self._place(facts))
        return person, frozenset(filter(None, [doubt]))

    def _tell_of_stranger(self, name: str, place: Place) -> None:
        told = f'"{name[:60]}" is not on the roster of {self.team.name}, so this row earns nothing.'
        self.team.notes.warn(place, told, "stranger", name[:60])

    def _add_member(self, facts: RowFacts) -> None:
        if facts.row.table.enrols:
            known = [] if facts.row.table.is_roster else self.people.matching(facts.who)
            person = known[0] if known else self.people.enrol(facts.who, self._place(facts))
            questions = NO_QUESTIONS
        else:
            found, questions = self._person(facts)
            if found is None:
                return
            person = found
        if member := facts.member:
            person.rows.append((facts.row, member))
            for claim in member.claims:
                claim.questions |= questions
        for stock in facts.stock or ():
            stock.questions |= questions
        dogs = self._add_dogs(facts, person, questions)
        self._equip([*dogs] if facts.row.table.kind is Kind.DOGS else [person], facts)

    def _equip(self, owners: list[Owner], facts: RowFacts) -> None:
        for owner in owners[:1] if facts.stock is not None else ():
            owner.add(facts.stock or [], repeated=True)

    def _add_dogs(self, facts: RowFacts, handler: Person | None, questions: Questions) -> list[DogDraft]:
        added = []
        for each in facts.dogs:
            same = self.team.dogs.setdefault(name_key(each.name), [])
            dog = next(
                (one for one in same if one.handler is handler or None in (handler, one.handler)), None
            )
            if dog is None:
                dog = DogDraft(each.name)
                if same:
                    asked = f"{each.name} is listed with two handlers. Does it count as a second dog?"
                    dog.questions = frozenset(
                        {row_question(each.name, f"with {handler and handler.name}", asked)}
                    )
                same.append(dog)
            dog.handler, dog.questions = dog.handler or handler, dog.questions | questions
            dog.rows.append(each)
            added.append(dog)
        return added

    def _add_stock(self, facts: RowFacts) -> None:
        owner, questions = self._owner(facts)
        for each in facts.stock or ():
            each.questions |= questions
        owner.add(facts.stock or [])

    def _owner(self, facts: RowFacts) -> tuple[Owner, Questions]:
        team, who, dog = self.team, facts.who, facts.row.get(Role.DOG)
        dogs = team.dogs.get(name_key(dog or who.name), [])
        is_members = not dog and self.people.matching(who)
        if len(dogs) == 1 and not is_members:
            return dogs[0], NO_QUESTIONS
        is_shared = is_no_value(who.name) or fold(who.name) in {fold(team.name), *team.organizations}
        if not (dog or is_members or who.identifier) and (is_shared or has_only(who.name, "cells.shared")):
            return team, NO_QUESTIONS
        person, doubt = self.people.find(who) if not dog else (None, None)
        if person:
            return person, frozenset(filter(None, [doubt]))
        name = dog or who.name or who.identifier
        several = re.split(r" ?[,;/&] ?| and ", name)
        if len(several) > 1 and all(map(self._is_on_the_team, several)):
            return team, NO_QUESTIONS
        if mentions(name, "cells.shared") and not mentions(name, "cells.warning") and len(name.split()) < 3:
            return team, NO_QUESTIONS
        asked = (
            f'"{name[:60]}" holds equipment, but is not on the roster. Does it count as the team\'s stock?'
        )
        return team, frozenset({row_question(name[:60], "owner", asked)})

    def _is_on_the_team(self, name: str) -> bool:
        """By a whole name, a first name or a dog's."""
        first_names = {name_words(each.name)[:1] for each in self.team.people}
        is_called = name_key(name) in self.team.dogs or name_words(name) in first_names
        return is_called or self.people.find(Who(name))[0] is not None

    def _withdraw(self, facts: RowFacts) -> None:
        """A list of who has gone, or of what is broken, casts doubt on the same person or thing elsewhere."""
        table = facts.row.table
        self.team.withdrawn += (facts.stock or []) if table.kind is Kind.EQUIPMENT else []
        named: list[Person | DogDraft] = []
        if table.kind is Kind.PEOPLE:
            named += self.people.matching(self._who(facts))
        elif table.kind is Kind.DOGS:
            named += [dog for each in facts.dogs for dog in self.team.dogs.get(name_key(each.name), [])]
        for each in named:
            asked = f"{each.name} is also listed in {table.grid.title}. Does {each.name} count?"
            each.questions |= {row_question(each.name, "also withdrawn", asked)}
