"""A table, its columns and its rows, as `detect` leaves them. Nothing here guesses."""

from dataclasses import dataclass, field
from datetime import date, timedelta
from functools import cached_property
from pathlib import PurePath
from typing import Literal, NamedTuple

from sargraph.errors import Place
from sargraph.records.cells import CellRef
from sargraph.records.doubts import Question
from sargraph.records.sources import DateOrder
from sargraph.sheets.grammar.dates import TypedDate, read_date
from sargraph.sheets.grammar.marks import is_no_value, says_no, yes_or_no
from sargraph.sheets.grammar.person_names import name_and_remark
from sargraph.sheets.grammar.shapes import Span
from sargraph.sheets.grammar.titles import without_edition
from sargraph.sheets.grid import Grid, column_letters
from sargraph.sheets.mapping.roles import NAMES, OF_ONE_TERM, UNREAD, Kind, Role, Use
from sargraph.sheets.notes import NO_DOUBTS, Doubts, Notes

UNSAVED = "#unsaved formula"  # stands for a cell whose formula has no saved value
_DAYS_FROM_1900_TO_1904 = timedelta(1462)

# What a cell bears on: the person or thing of its row, that row alone, or the dog on a handler's row.
Scope = Literal["subject", "row", "dog"]


@dataclass(frozen=True)
class Decision:
    """A part of the mapping that the unit is asked to confirm."""

    question: Question
    answer: str | None = None
    is_doubtful: bool = False  # while it is open, what it bears on is withheld
    is_needed: bool = True  # the template's own headers need no confirming

    @property
    def reading(self) -> str:
        return self.answer or self.question.proposed or ""


class Aside(NamedTuple):
    """A line that is no row of its table, such as a title, a band, a heading or a footnote."""

    row: int
    column: int
    text: str


@dataclass(eq=False)
class Column:
    table: "Table" = field(repr=False)
    index: int
    header: str
    values: list[str] = field(repr=False)  # its filled cells
    band: str = ""  # what stands above its header
    id: str = ""

    # What it is.
    role: Role = Role.IGNORED
    subject: str | None = None  # the one qualification, item or measure that it is about
    owners: tuple["Column", ...] = ()  # the lists that it is about: "Medical", for "Medical exp"
    scope: Scope = "subject"
    decisions: list[Decision] = field(default_factory=list)  # on its role, and on what its dates mean
    rests_on: Doubts = NO_DOUBTS  # the decisions without which what it gives would not count

    # How its cells are parsed.
    order: DateOrder | None = "mdy"
    expiring: frozenset[bool] = frozenset()  # whose bare dates are expiries: courses' (True), or the rest's
    term: Span | None = None  # how long what it dates lasts, by its header
    unit: str = ""  # of the lengths of time in it
    ticked_amount: float | None = None  # of its measure, for a tick: 24, under "24-hour pack"
    topic: str = ""  # what its entries may need before them: "Rope", for "Tech"
    splits_at_commas: bool = True
    is_of_one_list: bool = False  # its header names its owner, so it says nothing of the member
    holds_ranks: bool = False
    is_private: bool = False
    is_until: bool = False  # a date in it is the last day of an absence
    tells_apart: str = ""  # what it holds, if that tells one person or lot from another

    # What is proposed of its cells.
    suspect: frozenset[str] = frozenset()  # texts that could be saying no, where "" is a blank
    flagged: frozenset[int] = frozenset()  # rows that it sets apart, each of which is asked about
    is_trusted: bool = False  # those rows count until the unit says otherwise
    holds_remarks: bool = False

    def __str__(self) -> str:
        return " ".join(self.header.split())[:200] or f"column {column_letters(self.index)} (no header)"

    @property
    def is_used(self) -> bool:
        return self.role not in UNREAD

    @property
    def is_doubtful(self) -> bool:
        return any(decision.is_doubtful for decision in self.decisions)

    @property
    def is_of_dog(self) -> bool:
        return self.scope == "dog" or self.table.kind is Kind.DOGS

    @property
    def names_a_qualification(self) -> bool:
        return bool(self.subject) and self.role not in (Role.ONE_ITEM, Role.MEASURE)

    @property
    def rows(self) -> list["Row"]:
        """Return the rows that it can be about, which for a dog's column are those with a dog."""
        rows = self.table.rows
        return [row for row in rows if row.get(Role.DOG)] if self.scope == "dog" else rows

    @property
    def cells(self) -> list[str]:
        return [row[self] for row in self.rows]

    def in_words(self, reading: str) -> str:
        """Return one of its readings as it stands in a sentence."""
        if reading in OF_ONE_TERM:
            return reading.replace("the qualification ", "").replace("in the header", f'"{self.subject}"')
        return f'"{reading}"' if reading.startswith(("a row", "ask", "the rows", "must")) else reading

    def is_unticked(self, text: str) -> bool:
        """Return whether a cell is a no, as a blank is where all the others are ticks."""
        return says_no(text) or (not text and self.has_only_ticks)

    @cached_property
    def has_only_ticks(self) -> bool:
        return bool(self.values) and all(map(yes_or_no, set(self.values)))

    def day_of(self, typed: TypedDate) -> date:
        is_shifted = self.table.grid.epoch_1904 and "serial" in typed.assumptions
        return typed.day + _DAYS_FROM_1900_TO_1904 if is_shifted else typed.day


@dataclass(eq=False)
class Table:
    grid: Grid
    header_row: int
    body: tuple[int, ...]  # the rows below the header that hold anything
    above: list[Aside]
    notes: Notes
    columns: list[Column] = field(default_factory=list)
    rows: list["Row"] = field(default_factory=list)

    id: str = ""
    kind: Kind = Kind.PEOPLE
    use: Use = Use.IGNORED
    reason: str = ""  # for which it has that use
    decision: Decision | None = None
    rests_on: Doubts = NO_DOUBTS
    is_roster: bool = False  # it makes a team, where other tables add to one
    enrols: bool = False  # its people are members, though no other table lists them
    person: str = ""  # whose logbook it is
    unit_name: str = ""  # as its title gives it
    is_template: bool = False
    is_long: bool = False  # a person has a row for each qualification
    is_census: bool = False  # each row is a form that lists all that its person holds

    asides: list[Aside] = field(default_factory=list)
    suspect_notes: frozenset[str] = frozenset()  # the asides, comments and names that could be saying no
    coloured: frozenset[tuple[int, int]] = frozenset()  # the cells that a colour sets apart
    _having: dict[tuple[Role, ...], list[Column]] = field(default_factory=dict)

    @cached_property
    def filled(self) -> list[Column]:
        """Return the columns that have a header or a cell."""
        return [column for column in self.columns if column.header or column.values]

    @property
    def decisions(self) -> list[Decision]:
        """Return the decisions on it and on its columns that need an answer or have one."""
        found = [self.decision, *(decision for column in self.columns for decision in column.decisions)]
        return [decision for decision in found if decision and (decision.is_needed or decision.answer)]

    @property
    def used(self) -> list[Column]:
        return [column for column in self.columns if column.is_used]

    @property
    def gives(self) -> bool:
        """Return whether its rows can add to a record."""
        return self.use.kind is not None

    @property
    def is_read(self) -> bool:
        """Return whether its rows add to a record, or take from one."""
        return self.gives or self.use is Use.WITHDRAWN

    @property
    def name_column(self) -> Column | None:
        return next(iter(self.having(*NAMES, Role.MEMBER_ID)), None)

    def is_edition_of(self, other: "Table") -> bool:
        """Return whether two lists of things are editions of one, such as last year's and this year's."""
        if self.grid is other.grid or self.kind is not other.kind or self.kind is Kind.PEOPLE:
            return False
        sheets = {without_edition(table.grid.sheet or "") for table in (self, other)}
        if self.grid.file == other.grid.file:
            return len(sheets) == 1 and sheets != {""}
        return len(sheets) == 1 and without_edition(self.grid.stem) == without_edition(other.grid.stem)

    def having(self, *roles: Role) -> list[Column]:
        if roles not in self._having:
            self._having[roles] = [column for column in self.columns if column.role in roles]
        return self._having[roles]

    def first(self, role: Role) -> Column | None:
        columns = self.having(role)
        return columns[0] if columns else None

    def set_role(self, column: Column, role: Role) -> None:
        column.role = role
        self._having.clear()

    def cell(self, row: int, column: int) -> CellRef:
        if self.grid.transposed:
            row, column = column, row
        return CellRef(PurePath(self.grid.file).name, self.grid.sheet, row + 1, column_letters(column))


@dataclass(eq=False)
class Row:
    table: Table = field(repr=False)
    index: int
    cells: list[str]  # with what is merged, dittoed or left to be understood filled in
    section: str = ""  # the status that a heading above it gives
    heading: str = ""  # one that may be its rank, such as "Team leaders"
    question: Question | None = None  # that a heading above it raises

    def __getitem__(self, column: Column) -> str:
        return self.cells[column.index]

    def get(self, role: Role) -> str:
        columns = self.table.having(role)
        return self.cells[columns[0].index] if columns else ""

    def day(self, column: Column) -> date | None:
        typed = read_date(self[column], column.order)
        return column.day_of(typed) if typed else None

    def place(self, where: Column | Role | None = None) -> Place:
        column = self.table.first(where) if isinstance(where, Role) else where
        return self.table.grid.place(self.index, column.index if column else None)

    def cell(self, column: Column | None = None) -> CellRef:
        """Return the address of one of its cells, or else of the first that is filled."""
        return self.table.cell(self.index, column.index if column else self.first_filled)

    @property
    def first_filled(self) -> int:
        return next((index for index, text in enumerate(self.cells) if text), 0)

    @property
    def where(self) -> str:
        """Return how a question points to it."""
        grid = self.table.grid
        line = f"column {column_letters(self.index)}" if grid.transposed else f"row {self.index + 1}"
        return f"{grid.title}, {line}"

    @cached_property
    def typed_name(self) -> str:
        whole, first, middle, last, suffix = map(self.get, NAMES)
        middle = "" if says_no(middle) and len(middle) > 1 else middle
        return " ".join(filter(None, [first, whole, middle, last, suffix])) or self.table.person

    @cached_property
    def name(self) -> str:
        return name_and_remark(self.typed_name)[0]

    @property
    def member_id(self) -> str:
        text = self.get(Role.MEMBER_ID) or self.get(Role.ID)
        return "" if says_no(text) or is_no_value(text) or text == "?" else text
