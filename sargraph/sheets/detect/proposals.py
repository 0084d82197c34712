"""What a rule is given, and what it may propose."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property

from sargraph.errors import InputError
from sargraph.records.options import ReadOptions
from sargraph.sheets.detect.thresholds import MOST, SAMPLE
from sargraph.sheets.grammar.dates import read_date
from sargraph.sheets.grammar.lists import Lists
from sargraph.sheets.grammar.marks import is_mark, yes_or_no
from sargraph.sheets.grid import Grid
from sargraph.sheets.mapping import Column, Role, Table, Use


@dataclass(frozen=True)
class Proposal:
    """How a column is read until the unit says otherwise."""

    role: Role
    subject: str | None = None
    owner: Column | None = None
    of_dog: bool = False  # on a handler's row, it is about the dog
    is_doubtful: bool = False  # what it gives, and the rows of its `suspect` cells, wait for an answer
    likelier: Role | None = None  # what a doubtful column is proposed as, if not as its `role`
    earlier_id: str = ""  # under which release 0.1.0 asked about it together with others
    is_harmless: bool = False  # nothing in it could be saying no
    suspect: frozenset[str] = frozenset()
    flagged: frozenset[int] = frozenset()
    reason: str = ""  # that of the rule


@dataclass(frozen=True)
class TableProposal:
    use: Use
    is_doubtful: bool = False  # what it gives waits for an answer
    likelier: Use | None = None
    earlier_id: str = ""  # under which release 0.1.0 asked whether its rows count
    reason: str = ""


@dataclass(frozen=True)
class DateMeaning:
    """What is proposed of the dates in a column that does not say whether they are expiries."""

    are_expiries: bool
    reason: str
    is_doubtful: bool = False
    of_courses: bool = False


UNDECIDED = Proposal(Role.IGNORED)


@dataclass
class Context:
    """What the rules know beside the table, and what they have proposed so far."""

    lists: Lists
    options: ReadOptions
    files: Mapping[str, list[Grid]]
    errors: dict[str, InputError] = field(default_factory=dict)  # by file
    columns: dict[Column, Proposal] = field(default_factory=dict)
    tables: dict[Table, TableProposal] = field(default_factory=dict)
    dates: dict[Column, DateMeaning] = field(default_factory=dict)
    answers: dict[Column | Table, str] = field(default_factory=dict)  # those that are in force
    _shares: dict[tuple[str, Column], float] = field(default_factory=dict)

    @cached_property
    def has_company(self) -> bool:
        """Return whether more than one sheet or file was given."""
        return sum(map(len, self.files.values())) > 1

    @cached_property
    def has_answered_tables(self) -> bool:
        return any(key.startswith("table:") for key in self.options.answers)

    @contextmanager
    def noting_error(self, file: str) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.errors[file] = error

    def may_give(self, table: Table) -> bool:
        """Return whether nothing has set a table aside so far."""
        return table.gives or table not in self.tables

    @property
    def as_of(self) -> date:
        return self.options.as_of

    def is_free(self, column: Column) -> bool:
        """Return whether no rule has taken a column yet."""
        return column not in self.columns

    def share(self, kind: str, column: Column) -> float:
        """Return the share of a column's different cells that name a term of some kind."""
        if (kind, column) not in self._shares:
            self._shares[kind, column] = self.share_of(kind, column.values)
        return self._shares[kind, column]

    def share_of(self, kind: str, cells: Iterable[str]) -> float:
        lists = self.lists
        sample = [cell for cell in dict.fromkeys(cells) if not is_mark(cell)][:SAMPLE]
        entries = (lists.remarked(kind, cell) for cell in sample if not read_date(cell))
        meant = sum(any(lists.is_meant(kind, name) for name, _ in names) for names in entries)
        return meant / len(sample) if sample else 0


def mostly(test: Callable[[str], object], cells: Sequence[str], share: float = MOST) -> bool:
    """Return whether more than a share of some cells pass a test."""
    needed = share * len(cells)
    passed, left = 0, len(cells)
    for cell, times in Counter(cells).items():
        passed, left = passed + times * bool(test(cell)), left - times
        if passed > needed or passed + left <= needed:
            break
    return passed > needed


def are_marks(cells: Sequence[str]) -> bool:
    """Return whether cells are all yeses and noes, with a yes among them that is not a number."""
    return all(map(is_mark, cells)) and any(yes_or_no(cell) and not cell.isdigit() for cell in cells)


def neighbours(column: Column) -> list[Column]:
    beside = column.table.columns[max(0, column.index - 1) : column.index + 2]
    return [other for other in beside if other is not column]
