"""A team while its rows are gathered from one table or several."""

from dataclasses import dataclass, field
from datetime import date

from sargraph.errors import InputError, Place
from sargraph.sheets.facts.model import NO_QUESTIONS, Claim, DogFacts, MemberFacts, Questions, Stock
from sargraph.sheets.notes import Notes, Question
from sargraph.sheets.reading.table import Row, Table


@dataclass(eq=False)
class Owner:
    name: str
    stock: list[Stock] | None = None  # None until some table speaks of its equipment

    def add(self, stock: list[Stock], *, repeated: bool = False) -> None:
        """A roster may say the same on each of a person's rows: a `repeated` lot is counted once."""
        self.stock = self.stock or []
        held = {each.lot for each in self.stock} if repeated and stock else set()
        self.stock += [each for each in stock if each.lot not in held]


@dataclass(eq=False)
class Person(Owner):
    identifier: str = ""
    marks: dict[str, str] = field(default_factory=dict)
    rows: list[tuple[Row, MemberFacts]] = field(default_factory=list)
    leads: bool = False
    questions: Questions = NO_QUESTIONS
    twins: list[tuple["Person", Question]] = field(default_factory=list)  # who may be the same person

    @property
    def claims(self) -> list[Claim]:
        return [claim for _, facts in self.rows for claim in facts.claims]

    @property
    def last_day(self) -> date | None:
        return min((facts.last_day for _, facts in self.rows if facts.last_day), default=None)


@dataclass(eq=False)
class DogDraft(Owner):
    handler: Person | None = None
    rows: list[DogFacts] = field(default_factory=list)
    questions: Questions = NO_QUESTIONS


@dataclass(eq=False)
class TeamDraft(Owner):
    place: Place = field(default_factory=Place)
    is_named: bool = False  # by a cell, as opposed to after its file
    id: str | None = None
    organizations: dict[str, str] = field(default_factory=dict)
    claims: dict[str, None] = field(default_factory=dict)
    capabilities: dict[str, Questions] | None = None
    lacks: dict[str, None] = field(default_factory=dict)
    provided: dict[str, None] = field(default_factory=dict)
    people: list[Person] = field(default_factory=list)
    dogs: dict[str, list[DogDraft]] = field(default_factory=dict)  # by their names' keys
    withdrawn: list[Stock] = field(default_factory=list)  # on a list of what is out of use
    answered: dict[Question, None] = field(default_factory=dict)
    tables: dict[Table, None] = field(default_factory=dict)
    notes: Notes = field(default_factory=Notes)
    error: InputError | None = None
