"""Groups a crosswalk's rows for reading, and numbers their sources."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import groupby

from sargraph.catalogue.model import Basis
from sargraph.crosswalk.model import Citation, CrosswalkRow, Entry, Relation
from sargraph.crosswalk.questions.alignment import Requirement

_MOST_NAMED = 20


@dataclass(frozen=True)
class Item:
    """Rows of one subject that have the same relation and reason."""

    relation: Relation
    objects: tuple[Entry, ...]
    basis: Basis | None
    why: str
    sources: tuple[Citation, ...]


@dataclass(frozen=True)
class Section:
    """Neighbouring subjects, such as the ranks of one team, of which all the same things are said."""

    subjects: tuple[Entry, ...]
    items: tuple[Item, ...]
    is_remainder: bool = False  # all the subjects that no other section has, too many to name


class Footnotes:
    """Numbers the sources in the order in which they are cited."""

    def __init__(self) -> None:
        self.numbers: dict[Citation, int] = {}

    def cite(self, sources: Iterable[Citation]) -> str:
        numbers = {self.numbers.setdefault(source, len(self.numbers) + 1) for source in sources}
        return f"[{', '.join(map(str, sorted(numbers)))}]" if numbers else ""

    def cited(self, requirements: Iterable[Requirement]) -> str:
        """Return the requirements in one line, each with the numbers of its sources."""
        return "; ".join(f"{asked.text} {self.cite(asked.sources)}" for asked in requirements)

    def reason(self, link: CrosswalkRow | Item) -> str:
        """Return why a link holds, with its basis and the numbers of its sources."""
        return f"{link.why} ({link.basis}) {self.cite(link.sources)}"


def sections(rows: Sequence[CrosswalkRow]) -> list[Section]:
    named, others = with_remainder(rows)
    by_subject = [(subject, _items(list(own))) for subject, own in groupby(named, lambda row: row.subject)]
    found = [
        Section(tuple(subject for subject, _ in alike), items)
        for (_, items), alike in groupby(by_subject, lambda entry: (entry[0].group, entry[1]))
    ]
    return [*found, others] if others else found


def with_remainder(rows: Sequence[CrosswalkRow]) -> tuple[list[CrosswalkRow], Section | None]:
    """Return the rows, less the many that have no counterpart for one reason, and a section for those."""
    said = Counter(row.subject for row in rows)
    bare = [row for row in rows if row.relation == "none" and said[row.subject] == 1]
    commonest = Counter(row.why for row in bare).most_common(1)
    alike = [row for row in bare if row.why == commonest[0][0]]
    if len(alike) <= _MOST_NAMED or len(alike) == len(said):
        return list(rows), None
    subjects = dict.fromkeys(row.subject for row in alike)
    others = Section(tuple(subjects), _items(alike), is_remainder=True)
    return [row for row in rows if row.subject not in subjects], others


def _items(rows: Sequence[CrosswalkRow]) -> tuple[Item, ...]:
    """Return what to list. Exclusions with several reasons are only named, or they bury the matches."""
    grouped: dict[tuple[Relation, Basis | None, str], list[CrosswalkRow]] = {}
    is_brief = len({row.why for row in rows if row.relation == "incompatible"}) > 1
    for row in rows:
        key = (
            (row.relation, None, "")
            if is_brief and row.relation == "incompatible"
            else (row.relation, row.basis, row.why)
        )
        grouped.setdefault(key, []).append(row)
    return tuple(
        Item(
            relation,
            tuple(row.object for row in alike if row.object),
            basis,
            why,
            tuple(dict.fromkeys(source for row in alike for source in row.sources if why)),
        )
        for (relation, basis, why), alike in grouped.items()
    )
