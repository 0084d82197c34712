"""A sheet once its headers are understood."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum
from functools import cached_property

from sargraph.errors import Place
from sargraph.records.sheets.grid import Grid, column_letters
from sargraph.records.sheets.headers import Role
from sargraph.records.sheets.words import yes_or_no


class Kind(Enum):
    PEOPLE = "members"
    DOGS = "dogs"
    EQUIPMENT = "equipment"
    TEAM = "team details"


@dataclass(frozen=True)
class Column:
    index: int
    header: str
    role: Role | None  # None if it is ignored
    subject: str | None = None  # the one qualification, item or the like that it is about
    owner: str | None = None  # the header of the list that it is about: "Position" in "Position expires"

    def __str__(self) -> str:
        return " ".join(self.header.split()) or f"column {column_letters(self.index)} (no header)"


@dataclass
class Notes:
    """What the reader has to say, each thing once."""

    reading: dict[str, None] = field(default_factory=dict)
    notices: dict[str, None] = field(default_factory=dict)

    def explain(self, text: str) -> None:
        self.reading[text] = None

    def warn(self, place: Place, text: str) -> None:
        self.notices[f"{place}: {text}"] = None


@dataclass(frozen=True, eq=False)
class Table:
    grid: Grid
    kind: Kind
    header_row: int
    body: tuple[int, ...]  # the rows below the header that hold anything
    columns: tuple[Column, ...]
    notes: Notes = field(default_factory=Notes)

    @cached_property
    def used(self) -> tuple[Column, ...]:
        return tuple(column for column in self.columns if column.role)

    @cached_property
    def first(self) -> Mapping[Role, Column]:
        """The leftmost column of each role."""
        return {column.role: column for column in reversed(self.columns) if column.role}

    @cached_property
    def tick_columns(self) -> frozenset[Column]:
        """The yes-or-no columns that hold nothing but ticks."""
        held = {column: self.values(column) for column in self.having(Role.HELD)}
        return frozenset(column for column, values in held.items() if values and all(map(yes_or_no, values)))

    @cached_property
    def answered(self) -> frozenset[Column]:
        """The used columns that hold anything."""
        return frozenset(filter(self.values, self.used))

    def having(self, *roles: Role) -> list[Column]:
        return [column for column in self.used if column.role in roles]

    def values(self, column: Column) -> list[str]:
        return [text for row in self.body if (text := self.grid.text(row, column.index))]

    def place(self, column: Column) -> Place:
        return self.grid.place(column=column.index)


@dataclass(frozen=True, eq=False)
class Row:
    """One row's cells in the used columns. Nothing else of a sheet can reach a record or a report."""

    table: Table
    index: int
    cells: dict[int, str]
    section: str = ""  # the status that a heading above it gives

    def __getitem__(self, column: Column) -> str:
        return self.cells[column.index]

    def get(self, role: Role) -> str:
        column = self.table.first.get(role)
        return self.cells[column.index] if column else ""

    def place(self, at: Column | Role | None = None) -> Place:
        column = self.table.first.get(at) if isinstance(at, Role) else at
        return self.table.grid.place(self.index, column.index if column else None)
