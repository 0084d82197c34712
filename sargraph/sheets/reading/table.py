"""A sheet once it is understood: plain data on what each table, column and row is."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date, timedelta
from enum import Enum, auto
from functools import cached_property

from sargraph.errors import Place
from sargraph.records.sources import DateOrder
from sargraph.sheets.grid import Grid, column_letters
from sargraph.sheets.notes import Notes, Question
from sargraph.sheets.reading.cells.dates import TypedDate
from sargraph.sheets.reading.cells.marks import is_no_value, plainly_denies, status_of, yes_or_no
from sargraph.sheets.reading.cells.person_names import looks_like_a_name, name_and_remark

UNSAVED = "#unsaved formula"  # stands for a cell whose formula has no saved value
_DAYS_FROM_1900_TO_1904 = timedelta(1462)


class Kind(Enum):
    PEOPLE = "members"
    DOGS = "dogs"
    EQUIPMENT = "equipment"
    TEAM = "team details"


class Role(Enum):
    TEAM = auto()
    GROUP = auto()  # the team, unless another column is
    TEAM_ID = auto()
    ORGANIZATION = auto()
    CLAIMS = auto()
    CAPABILITIES = auto()
    PROVIDED = auto()
    STOCK = auto()
    NAME = auto()  # of a person, a dog or an item, as the rest of the table shows
    PERSON = auto()
    ATTENDEES = auto()  # several people in a cell
    FIRST_NAME = auto()
    MIDDLE_NAME = auto()
    LAST_NAME = auto()
    SUFFIX = auto()
    MEMBER_ID = auto()
    ID = auto()  # of a member, or only of a row
    MEMBER_STATUS = auto()
    LEADER = auto()
    FIELD_HOURS = auto()
    QUALIFICATIONS = auto()
    POSITIONS = auto()
    LAPSED_LIST = auto()
    COURSE_CODE = auto()
    TYPE = auto()
    ISSUED = auto()
    EXPIRES = auto()
    DATE = auto()
    TERM = auto()
    COUNTDOWN = auto()
    SENT = auto()  # when a form was sent, or stock was counted
    STATUS = auto()
    HELD = auto()  # a yes or a no
    LAPSED = auto()  # a yes means what the header says, such as "Suspended"
    EQUIPMENT = auto()
    ITEM = auto()
    DESCRIPTION = auto()  # the item, or more about it
    MAKE = auto()
    MODEL = auto()
    ITEM_KIND = auto()
    SERIAL = auto()
    OWNER = auto()
    QUANTITY = auto()
    OUT_OF_USE = auto()  # how many of the quantity
    FREQUENCIES = auto()
    CONDITION = auto()
    DOG = auto()
    HANDLER = auto()
    DISCIPLINES = auto()
    SPECIALTY = auto()  # a dog's disciplines, but nothing on a roster
    SCENT = auto()
    # These have a term's name as their header, and marks or dates below it.
    ONE_QUALIFICATION = auto()
    ONE_ITEM = auto()
    ONE_CAPABILITY = auto()
    ONE_DISCIPLINE = auto()
    # These are gates: they give nothing, and only say whether a row counts.
    NEEDS_YES = auto()
    BARS = auto()
    LAST_DAY = auto()
    APART = auto()
    EACH_ROW = auto()


NAMES = (Role.PERSON, Role.FIRST_NAME, Role.MIDDLE_NAME, Role.LAST_NAME, Role.SUFFIX)
LISTS = (Role.QUALIFICATIONS, Role.POSITIONS)
DATES = (Role.ISSUED, Role.EXPIRES, Role.DATE)
STATES = (Role.STATUS, Role.HELD, Role.LAPSED)
ASPECTS = (*DATES, *STATES)  # of a qualification that another column names
GATES = (Role.NEEDS_YES, Role.BARS, Role.LAST_DAY, Role.APART, Role.EACH_ROW)


@dataclass(eq=False)
class Column:
    index: int
    header: str
    values: list[str]  # its filled cells
    role: Role | None = None  # None if it is ignored
    id: str = ""  # under which an answer overrules the reading
    fixed: str = ""  # what each row holds, if it is no column of the sheet but stands for its title
    band: str = ""  # what stands above its header
    subject: str | None = None  # the one qualification, item or the like that it is about
    owner: "Column | None" = None  # the list that it is about: "Medical", for "Medical exp"
    may_be_rank: bool = False  # its header may be a position, like those beside it
    is_set_aside: bool = False  # it lists goals, or an earlier count
    of_dog: bool = False  # on a handler's row, it is about the dog
    tells_apart: str = ""  # what kind of thing it holds, if that differs from one person to the next
    question: Question | None = None
    suspect: frozenset[str] = frozenset()  # the cells that could be saying no, where "" is a blank
    likeliest: frozenset[str] = frozenset()  # those of them that most likely are
    order: DateOrder | None = "mdy"
    is_order_assumed: bool = False
    bare_expiries: dict[bool, bool] = field(default_factory=dict)  # by whether a date is a course's
    date_question: Question | None = None

    def __str__(self) -> str:
        return " ".join(self.header.split())[:200] or f"column {column_letters(self.index)} (no header)"

    @property
    def is_answered(self) -> bool:
        return bool(self.question and self.question.answer)

    @cached_property
    def has_only_ticks(self) -> bool:
        return bool(self.values) and all(map(yes_or_no, self.values))


@dataclass(eq=False)
class Table:
    grid: Grid
    kind: Kind
    header_row: int
    body: tuple[int, ...]  # the rows below the header that hold anything
    columns: list[Column]
    above: list[str]  # the lines of its title
    person: str = ""  # whose logbook it is
    rows: list["Row"] = field(default_factory=list)
    is_roster: bool = False  # it makes a team, where other tables add to one
    enrols: bool = False  # its people are members, though no other table lists them
    question: Question | None = None  # on all of it
    withdraws: bool = False  # it lists what no longer counts
    notes: Notes = field(default_factory=Notes)
    _having: dict[tuple[Role, ...], list[Column]] = field(default_factory=dict)

    @property
    def used(self) -> list[Column]:
        return [column for column in self.columns if column.role]

    @cached_property
    def first(self) -> Mapping[Role, Column]:
        """The leftmost column of each role."""
        return {column.role: column for column in reversed(self.columns) if column.role}

    @cached_property
    def lists_whole_names(self) -> bool:
        """Whether most of its names have a first and a last part, so that any other text stands out."""
        columns = self.having(*NAMES)
        cells = {" ".join(self.grid.text(row, each.index) for each in columns).strip() for row in self.body}
        names = [name_and_remark(each)[0] for each in cells if each]
        return len(names) > 3 and sum(map(looks_like_a_name, names)) > 0.65 * len(names)

    @cached_property
    def asides(self) -> list[str]:
        """The lines above and among its rows that are no row: titles, legends and footnotes."""
        kept = {row.index for row in self.rows}
        return [*self.above, *(" ".join(self.grid.rows[each]) for each in self.body if each not in kept)]

    def having(self, *roles: Role) -> list[Column]:
        if roles not in self._having:
            self._having[roles] = [column for column in self.columns if column.role in roles]
        return self._having[roles]

    def around(self, column: Column) -> list[Column]:
        """A column, with its neighbour on each side."""
        return self.columns[max(0, column.index - 1) : column.index + 2]

    def roles_changed(self) -> None:
        self._having.clear()
        self.__dict__.pop("first", None)

    def place(self, column: Column) -> Place:
        return self.grid.place(column=column.index)

    def day(self, typed: TypedDate) -> date:
        is_shifted = self.grid.epoch_1904 and "serial" in typed.assumptions
        return typed.day + _DAYS_FROM_1900_TO_1904 if is_shifted else typed.day


@dataclass(eq=False)
class Row:
    table: Table
    index: int
    cells: list[str]
    section: str = ""  # the status that a heading above it gives
    heading: str = ""  # one that may be its rank, such as "Team leaders"
    question: Question | None = None  # that a heading above it raises

    def __getitem__(self, column: Column) -> str:
        return self.cells[column.index]

    def get(self, role: Role) -> str:
        column = self.table.first.get(role)
        return self.cells[column.index] if column else ""

    def place(self, at: Column | Role | None = None) -> Place:
        column = self.table.first.get(at) if isinstance(at, Role) else at
        return self.table.grid.place(self.index, column.index if column else None)

    @property
    def where(self) -> str:
        """How a question points to it."""
        grid = self.table.grid
        return f"{grid.title}, " + (
            f"column {column_letters(self.index)}" if grid.transposed else f"row {self.index + 1}"
        )

    @cached_property
    def typed_name(self) -> str:
        whole, first, middle, last, suffix = map(self.get, NAMES)
        middle = "" if yes_or_no(middle) is False and len(middle) > 1 else middle
        return " ".join(filter(None, [first, whole, middle, last, suffix])) or self.table.person

    @property
    def name(self) -> str:
        return name_and_remark(self.typed_name)[0]

    @property
    def member_id(self) -> str:
        text = self.get(Role.MEMBER_ID) or self.get(Role.ID)
        return "" if yes_or_no(text) is False or is_no_value(text) or text == "?" else text


def cell_text(grid: Grid, row: int, column: int) -> str:
    return UNSAVED if grid.unsaved and (row, column) in grid.unsaved else grid.text(row, column)


def spelled_out(header: str, text: str) -> str:
    """A "P" under "Pass/Fail" is the status that it is the initial of."""
    if len(text) != 1 or "/" not in header:
        return text
    meant = [
        each for each in map(str.strip, header.strip("?").split("/")) if each[:1].lower() == text.lower()
    ]
    return meant[0] if len(meant) == 1 and (status_of(meant[0]) or plainly_denies(meant[0])) else text
