"""Adds what each row of a table says to its team."""

from sargraph import vocabulary as v
from sargraph.catalogue import Catalogue
from sargraph.errors import InputError
from sargraph.records.sheets import people
from sargraph.records.sheets.cells import checked_name, is_available, mark, number
from sargraph.records.sheets.drafts import DogDraft, Owner, Person, TeamDraft, name_key
from sargraph.records.sheets.headers import LISTS, Role
from sargraph.records.sheets.holdings import LEADER_TITLES, Holdings
from sargraph.records.sheets.ignored import warn_of_ignored
from sargraph.records.sheets.lists import Lists
from sargraph.records.sheets.lots import inventory_lots, owned_lots
from sargraph.records.sheets.rows import member_id, person_name, read_rows
from sargraph.records.sheets.table import Kind, Row, Table
from sargraph.records.sheets.words import fold, phrases, yes_or_no
from sargraph.records.sources import DateOrder

_SHARED = phrases(
    "team, unit, shared, stock, shared stock, cache, team cache, pool, spare, unassigned, n/a, none, trailer,"
    "truck, storage, team stock,"
)


class Gatherer:
    """One table's rows, and the means to read them."""

    def __init__(self, table: Table, catalogue: Catalogue, lists: Lists, order: DateOrder | None) -> None:
        self.table = table
        self.rows = read_rows(table)
        self._lists = lists
        self._holdings = Holdings(table, self.rows, catalogue.names, lists, order)
        self._trusts_ids = people.ids_are_of_people(table, self.rows)
        self._seen: set[Person] = set()
        leaders = [text for row in self.rows if (text := row.get(Role.LEADER))]
        self._names_leaders = all(
            yes_or_no(each) is None and fold(each) not in LEADER_TITLES for each in leaders
        )
        warn_of_ignored(table)
        if not self._trusts_ids and len({name_key(person_name(row)) for row in self.rows}) < len(self.rows):
            told = 'rows with one name were read as one person. If these IDs part them, head it "Member ID".'
            table.notes.warn(table.place(table.first[Role.ID]), told)

    def identifier(self, row: Row) -> str:
        return member_id(row) if self._trusts_ids else ""

    def add(self, row: Row, team: TeamDraft, *, enrols: bool) -> None:
        """Only a roster `enrols` people. Any other table must name those who are on one."""
        self._add_details(row, team, enrols)
        match self.table.kind:
            case Kind.PEOPLE:
                person = people.enrol(team, row, self.identifier(row)) if enrols else self._person(row, team)
                self._add_member(row, team, person, enrols)
                if row.get(Role.DOG) and yes_or_no(row.get(Role.DOG)) is None:
                    self._add_dog(row, team, person)
            case Kind.DOGS if row.get(Role.DOG):
                has_handler = person_name(row) or self.identifier(row)
                dog = self._add_dog(row, team, self._person(row, team) if has_handler else None)
                self._equip(dog, row, Role.EQUIPMENT, team)
            case Kind.EQUIPMENT:
                if (lots := inventory_lots(row, self._lists, team.notes)) is not None:
                    self._owner(row, team).add(lots)
            case Kind.TEAM if row.get(Role.LEADER) and team.people:
                people.find_person(team, row.get(Role.LEADER), row.place(Role.LEADER)).leader = True

    def _person(self, row: Row, team: TeamDraft) -> Person:
        # A bare "ID" in a second table need not be the roster's.
        identifier = self.identifier(row) if Role.ID not in self.table.first else ""
        return people.find_person(team, person_name(row), people.name_place(row), identifier)

    def _names(self, row: Row, role: Role, kind: str) -> dict[str, None]:
        return dict.fromkeys(
            checked_name(entry, row.place(column))
            for column in self.table.having(role)
            for entry in self._lists.entries(kind, row[column])
        )

    def _ticked(self, row: Row, role: Role) -> dict[str, None]:
        return {each.subject: None for each in self.table.having(role) if each.subject and mark(row, each)}

    def _equip(self, owner: Owner, row: Row, role: Role, team: TeamDraft) -> None:
        ticks = owner is not team or self.table.kind is Kind.TEAM
        if (lots := owned_lots(row, role, self._lists, team.notes, ticks=ticks)) is not None:
            owner.add(lots, repeated=True)

    def _add_details(self, row: Row, team: TeamDraft, enrols: bool) -> None:
        is_about_team = self.table.kind is Kind.TEAM
        if (organization := row.get(Role.ORGANIZATION)) and (enrols or is_about_team):
            team.organizations.setdefault(fold(organization), checked_name(organization, row.place()))
        if identifier := row.get(Role.TEAM_ID):
            team.id = checked_name(identifier, row.place(Role.TEAM_ID))
        team.claims |= self._names(row, Role.CLAIMS, v.RESOURCE_TYPE)
        team.provided |= self._names(row, Role.PROVIDED, v.QUALIFICATION)
        self._equip(team, row, Role.STOCK, team)
        listed, unanswered = (
            row.get(Role.CAPABILITIES),
            Role.HELD in self.table.first and not row.get(Role.HELD),
        )
        if listed and not (is_about_team and unanswered):
            counts = is_available(row, listed, team.notes) if is_about_team else not people.is_barred(row)
            if counts or (is_about_team and yes_or_no(row.get(Role.HELD)) is False):
                found = self._names(row, Role.CAPABILITIES, v.CAPABILITY) if counts else {}
                team.capabilities = (team.capabilities or {}) | found
        if any(row[column] for column in self.table.having(Role.ONE_CAPABILITY)):
            team.capabilities = (team.capabilities or {}) | self._ticked(row, Role.ONE_CAPABILITY)

    def _add_member(self, row: Row, team: TeamDraft, person: Person, enrols: bool) -> None:
        if person in self._seen and not self.table.having(*LISTS, Role.EQUIPMENT):
            told = (
                f'{person.name} is listed again, and was counted once. A "Member ID" tells namesakes apart.'
            )
            team.notes.warn(row.place(), told)
        self._seen.add(person)
        person.present |= enrols and not people.is_absent(row)
        person.barred |= people.is_barred(row)
        person.leader |= self._leads(row, person)
        if (status := people.member_status(row, team.notes)) != "active":
            person.status = status
        hours = number(row.get(Role.FIELD_HOURS), row.place(Role.FIELD_HOURS))
        if hours is not None:
            person.field_hours = hours if person.field_hours is None else min(hours, person.field_hours)
        person.holdings |= dict.fromkeys(self._holdings.of(row, team.notes))
        self._equip(person, row, Role.EQUIPMENT, team)

    def _leads(self, row: Row, person: Person) -> bool:
        text = row.get(Role.LEADER)
        if Role.LEADER not in self.table.first:
            roles = self._lists.entries(v.QUALIFICATION, row.get(Role.POSITIONS))
            return any(fold(role) in LEADER_TITLES for role in roles)
        if self._names_leaders:
            return name_key(text) == name_key(person.name)
        return fold(text) in LEADER_TITLES or bool(mark(row, self.table.first[Role.LEADER]))

    def _add_dog(self, row: Row, team: TeamDraft, handler: Person | None) -> DogDraft:
        name = checked_name(row.get(Role.DOG), row.place(Role.DOG))
        same = [dog for dog in team.dogs if name_key(dog.name) == name_key(name)]
        dog = next(
            (each for each in same if each.handler is handler or None in (handler, each.handler)), None
        )
        if dog is None:
            dog = DogDraft(name)
            team.dogs.append(dog)
        dog.handler = dog.handler or handler
        if self.table.kind is Kind.PEOPLE or is_available(row, name, team.notes):
            dog.present = True
            dog.disciplines |= self._names(row, Role.DISCIPLINES, v.DISCIPLINE)
            dog.disciplines |= self._ticked(row, Role.ONE_DISCIPLINE)
        if row.get(Role.SCENT) and fold(row.get(Role.SCENT)) not in ("", "na", "unknown"):
            dog.scent_discriminating = mark(row, self.table.first[Role.SCENT])
        return dog

    def _owner(self, row: Row, team: TeamDraft) -> Owner:
        name, identifier = person_name(row), self.identifier(row)
        dogs = [dog for dog in team.dogs if name_key(dog.name) == name_key(row.get(Role.DOG) or name)]
        if row.get(Role.DOG) and len(dogs) != 1:
            cause = (
                f'{team.name} has {"more than one dog" if dogs else "no dog"} called "{row.get(Role.DOG)}"'
            )
            raise InputError(cause, row.place(Role.DOG))
        if row.get(Role.DOG):
            return dogs[0]
        if not people.matching_people(team, name, identifier) and not identifier:
            if len(dogs) == 1:
                return dogs[0]
            if fold(name) in {*_SHARED, fold(team.name), *team.organizations}:
                return team
        return self._person(row, team)
