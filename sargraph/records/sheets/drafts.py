"""A team while its rows are gathered from one table or several."""

import re
from collections import Counter
from dataclasses import dataclass, field

from sargraph.catalogue.names import plain_words
from sargraph.errors import InputError, Place
from sargraph.records.model import Dog, Holding, Lot, Member, SourcedRecord, Status, TeamRecord
from sargraph.records.sheets.table import Notes, Table
from sargraph.wording import listed


def name_key(name: str) -> str:
    """The same for "ANA  alder" and "Alder, Ana"."""
    last, comma, first = name.partition(",")
    if comma and not re.fullmatch(r"jr|sr|ii+|iv", plain_words(first)):
        name = f"{first} {last}"
    return re.sub(r"(?<!\d) | (?!\d)", "", plain_words(name)) or name.casefold()


@dataclass(eq=False)
class Owner:
    name: str
    lots: Counter[Lot] | None = None  # None until some table speaks of its equipment

    def add(self, lots: list[Lot], *, repeated: bool = False) -> None:
        """A roster may say the same on each of a person's rows: a `repeated` lot is counted once."""
        held = self.lots or Counter()
        self.lots = held | Counter(lots) if repeated else held + Counter(lots)

    @property
    def equipment(self) -> tuple[Lot, ...] | None:
        return None if self.lots is None else tuple(self.lots.elements())


@dataclass(eq=False)
class Person(Owner):
    identifier: str = ""
    status: Status = "active"
    leader: bool = False
    field_hours: float | None = None
    holdings: dict[Holding, None] = field(default_factory=dict)
    present: bool = False  # some row has them with the team
    barred: bool = False  # some row says that they are not, whatever the others say


@dataclass(eq=False)
class DogDraft(Owner):
    handler: Person | None = None
    disciplines: dict[str, None] = field(default_factory=dict)
    scent_discriminating: bool | None = None
    present: bool = False


@dataclass(eq=False)
class TeamDraft(Owner):
    place: Place = field(default_factory=Place)
    is_named: bool = False  # by a cell, as opposed to after its file
    id: str | None = None
    organizations: dict[str, str] = field(default_factory=dict)
    claims: dict[str, None] = field(default_factory=dict)
    capabilities: dict[str, None] | None = None
    provided: dict[str, None] = field(default_factory=dict)
    people: list[Person] = field(default_factory=list)
    by_name: dict[str, list[Person]] = field(default_factory=dict)
    by_id: dict[str, Person] = field(default_factory=dict)
    dogs: list[DogDraft] = field(default_factory=list)
    tables: dict[Table, None] = field(default_factory=dict)
    notes: Notes = field(default_factory=Notes)
    error: InputError | None = None

    def sourced(self, unread: list[Notes]) -> SourcedRecord:
        """The record, with what there is to say of its tables, its rows and its files' other sheets."""
        members = [person for person in self.people if person.present and not person.barred]
        if absent := [person.name for person in self.people if person.barred or not person.present]:
            self.notes.warn(self.place, f"left out, as not active: {listed(absent)}.")
        if len(self.organizations) > 1:
            self.notes.warn(self.place, f"{self.name} was read as one team, of several organizations.")
        names = _distinct_names(members)
        record = TeamRecord(
            team=self.name,
            id=self.id,
            organization=next(iter(self.organizations.values())) if len(self.organizations) == 1 else None,
            claims=tuple(self.claims),
            capabilities=None if self.capabilities is None else tuple(self.capabilities),
            requestor_provides=tuple(self.provided),
            equipment=self.equipment,
            members=tuple(_member(person, name) for person, name in names.items()),
            dogs=tuple(self._dogs(names)),
        )
        notes = [*(table.notes for table in self.tables), *unread, self.notes]
        reading = tuple(line for each in notes for line in each.reading)
        return SourcedRecord(record, self.place, reading, tuple(n for each in notes for n in each.notices))

    def _dogs(self, names: dict[Person, str]) -> list[Dog]:
        dogs = [dog for dog in self.dogs if dog.present and (dog.handler is None or dog.handler in names)]
        counts = Counter(name_key(dog.name) for dog in dogs)
        return [
            Dog(
                name=f"{dog.name} ({number})" if counts[name_key(dog.name)] > 1 else dog.name,
                handler=names[dog.handler] if dog.handler else None,
                **({"disciplines": tuple(dog.disciplines)} if dog.disciplines else {}),
                scent_discriminating=dog.scent_discriminating,
                equipment=dog.equipment,
            )
            for number, dog in enumerate(dogs, 1)
        ]


def _distinct_names(people: list[Person]) -> dict[Person, str]:
    counts = Counter(name_key(person.name) for person in people)
    return {
        person: f"{person.name} ({person.identifier})" if counts[name_key(person.name)] > 1 else person.name
        for person in people
    }


def _member(person: Person, name: str) -> Member:
    return Member(
        name=name,
        leader=person.leader,
        field_hours=person.field_hours,
        qualifications=tuple(
            each if each.status != "active" else each.model_copy(update={"status": person.status})
            for each in person.holdings
        ),
        equipment=person.equipment,
    )
