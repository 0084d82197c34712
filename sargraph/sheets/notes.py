"""What the reader has to say and to ask."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from sargraph.cache import fingerprint
from sargraph.errors import Place
from sargraph.sheets.words import plain, slug
from sargraph.wording import listed

COUNTS, DOES_NOT_COUNT = "counts", "does not count"
_MOST_NAMED = 6


@dataclass(frozen=True)
class Question:
    """A doubt that facts carry until the record is made. With an `answer`, they count because of it."""

    id: str
    text: str = field(compare=False)
    about: tuple[str, ...] = field(default=(), compare=False)
    options: tuple[str, ...] = field(default=(COUNTS, DOES_NOT_COUNT), compare=False)
    proposed: str | None = field(default=None, compare=False)
    releases: tuple[str, ...] = field(default=(), compare=False)
    answer: str | None = field(default=None, compare=False)


def row_question(subject: str, topic: str, text: str, cells: str = "") -> Question:
    """An answer about some `cells` holds only while they stay as they are."""
    suffix = f":{fingerprint([plain(cells).encode()])[:4]}" if cells else ""
    return Question(f"row:{slug(subject)}:{slug(topic)}{suffix}", text, (subject,))


def shared_question(header: str, topic: str, text: str) -> Question:
    """One for all the rows that have the same in a column. The record says whom it is about."""
    return Question(f"row:{slug(header)}:{slug(topic)}", text)


def some_of(names: Iterable[str]) -> str:
    names = list(dict.fromkeys(names))
    more = len(names) - _MOST_NAMED
    return listed(names if more < 2 else [*names[:_MOST_NAMED], f"{more} more"])


@dataclass
class Notes:
    """Each thing is said once, and like notices are one line."""

    reading: dict[str, None] = field(default_factory=dict)
    sentences: list[str] = field(default_factory=list)  # notices that name their own place
    _notices: dict[object, tuple[str, dict[str, None]]] = field(default_factory=dict)

    def explain(self, text: str) -> None:
        self.reading[text] = None

    def warn(self, place: Place, text: str, like: str = "", who: str = "") -> None:
        """Later notices of a sheet that are `like` this one only add `who` they are about, or their row."""
        key = (place.file, place.sheet, like) if like else (place, text)
        self._notices.setdefault(key, (f"{place}: {text}", {}))[1][who or f"row {place.row}"] = None

    @property
    def notices(self) -> list[str]:
        return self.sentences + [
            f"{text} The like goes for {some_of(list(rest)[1:])}." if len(rest) > 1 else text
            for text, rest in self._notices.values()
        ]
