"""A team while its rows are gathered from one table or several."""

from dataclasses import dataclass, field
from datetime import date

from sargraph.errors import InputError, Place
from sargraph.sheets.extract.facts import Amount, Claim, DogFacts, Listed, MemberFacts, Stock
from sargraph.sheets.grammar.dates import earliest
from sargraph.sheets.mapping import Table
from sargraph.sheets.notes import NO_DOUBTS, Doubts, Notes


@dataclass(eq=False)
class Owner:
    name: str
    stock: list[Stock] | None = None  # None until some table speaks of its equipment

    def add(self, stock: list[Stock], *, repeated: bool = False) -> None:
        """Add some lots. Those that a roster may have `repeated` on each of a person's rows count once."""
        self.stock = self.stock or []
        held = {own.lot for own in self.stock} if repeated and stock else set()
        self.stock += [more for more in stock if more.lot not in held]


@dataclass(eq=False)
class Person(Owner):
    identifier: str = ""
    marks: dict[str, str] = field(default_factory=dict)
    rows: list[MemberFacts] = field(default_factory=list)
    leads: bool = False
    doubts: Doubts = NO_DOUBTS
    twins: list[tuple["Person", Doubts]] = field(default_factory=list)  # who may be the same person

    @property
    def claims(self) -> list[Claim]:
        return [claim for facts in self.rows for claim in facts.claims]

    @property
    def last_day(self) -> date | None:
        return earliest(*(facts.last_day for facts in self.rows))


@dataclass(eq=False)
class DogDraft(Owner):
    handler: Person | None = None
    rows: list[DogFacts] = field(default_factory=list)
    doubts: Doubts = NO_DOUBTS


@dataclass(eq=False, kw_only=True)
class TeamDraft(Owner):
    place: Place
    notes: Notes
    is_named: bool = False  # by a cell, as opposed to after its file
    id: str | None = None
    organizations: dict[str, str] = field(default_factory=dict)
    claims: dict[str, None] = field(default_factory=dict)
    capabilities: dict[str, Listed] | None = None
    lacks: dict[str, None] = field(default_factory=dict)
    provided: dict[str, None] = field(default_factory=dict)
    amounts: list[Amount] = field(default_factory=list)
    people: list[Person] = field(default_factory=list)
    dogs: dict[str, list[DogDraft]] = field(default_factory=dict)  # by their folded names
    withdrawn: list[Stock] = field(default_factory=list)  # on a list of what is out of use
    tables: dict[Table, None] = field(default_factory=dict)
    error: InputError | None = None
