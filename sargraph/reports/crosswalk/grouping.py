"""Groups a crosswalk's rows for reading, and numbers their sources."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import groupby

from sargraph.catalogue.model import Basis
from sargraph.crosswalk.model import Citation, CrosswalkRow, Entry, Relation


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


class Footnotes:
    """Numbers the sources in the order in which they are cited."""

    def __init__(self) -> None:
        self.numbers: dict[Citation, int] = {}

    def cite(self, sources: Iterable[Citation]) -> str:
        numbers = {self.numbers.setdefault(each, len(self.numbers) + 1) for each in sources}
        return f"[{', '.join(map(str, sorted(numbers)))}]" if numbers else ""


def sections(rows: Iterable[CrosswalkRow]) -> list[Section]:
    by_subject = [(subject, _items(list(own))) for subject, own in groupby(rows, lambda row: row.subject)]
    return [
        Section(tuple(subject for subject, _ in alike), items)
        for (_, items), alike in groupby(by_subject, lambda each: (each[0].group, each[1]))
    ]


def _items(rows: Sequence[CrosswalkRow]) -> tuple[Item, ...]:
    """Exclusions with several reasons are only named, or they would bury the matches."""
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
