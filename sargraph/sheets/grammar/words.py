"""Lists of words, and the ways to match a text against them. The grammars' own lists are in words.toml."""

import tomllib
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property, lru_cache
from importlib.resources import files

from sargraph.catalogue.names import plain_words

REMEMBERED = 65_536  # different texts, which is about as many as a unit of 2,000 has
_LONGEST_SEARCHED = 2_000  # characters

plain = lru_cache(maxsize=REMEMBERED)(plain_words)


def fold(text: str) -> str:
    """Return a text without case, accents, punctuation or spaces."""
    return plain(text).replace(" ", "")


def cell_slug(text: str) -> str:
    """Return a header or a cell as a part of a question's ID. Users have stored these IDs."""
    return plain(text.replace("#", " number")).replace(" ", "-")[:120]


class Words:
    """Some phrases, which match whatever their case, accents and punctuation. A star ends a stem."""

    def __init__(self, text: str) -> None:
        self.phrases = [phrase.strip() for phrase in text.split(",") if phrase.strip()]
        self.folded = frozenset(map(fold, self.phrases))

    @cached_property
    def _by_start(self) -> dict[str, list[str]]:
        """Return the phrases by their first two letters, longest first. All but stems end in a space."""
        phrases = defaultdict(list)
        for phrase in sorted(self.phrases, key=len, reverse=True):
            form = plain(phrase) + ("" if phrase.endswith("*") else " ")
            phrases[form[:2]].append(form)
        return dict(phrases)

    def parts(self, text: str) -> Iterator[tuple[str, bool]]:
        """Yield a text in parts, each with whether it is one of the phrases. Any other is one word."""
        rest = plain(text[:_LONGEST_SEARCHED]) + " "
        while rest.strip():
            phrase = next((form for form in self._by_start.get(rest[:2], ()) if rest.startswith(form)), "")
            end = rest.index(" ", max(len(phrase) - 1, 0))
            yield rest[:end], bool(phrase)
            rest = rest[end + 1 :]

    def removed_from(self, text: str) -> str:
        return " ".join(part for part, is_listed in self.parts(text) if not is_listed)


class WordLists:
    """The lists in the words.toml of some packages, by names such as "cells.yes"."""

    def __init__(self, *packages: str) -> None:
        self.texts: dict[str, str] = {}
        for package in packages:
            for group, lists in tomllib.loads((files(package) / "words.toml").read_text("utf-8")).items():
                self.texts |= {f"{group}.{key}": text for key, text in lists.items()}
        self._joined: dict[tuple[str, ...], Words] = {}

    def words(self, *names: str) -> Words:
        """Return some lists as one."""
        if names not in self._joined:
            self._joined[names] = Words(",".join(self.texts[name] for name in names))
        return self._joined[names]

    def says(self, text: str, *names: str) -> bool:
        """Return whether a text is one of the phrases."""
        return fold(text) in self.words(*names).folded

    def mentions(self, text: str, *names: str) -> bool:
        """Return whether a text has one of the phrases in it."""
        return any(is_listed for _, is_listed in self.words(*names).parts(text))


_LISTS = WordLists("sargraph.sheets.grammar")
words, says, mentions = _LISTS.words, _LISTS.says, lru_cache(REMEMBERED)(_LISTS.mentions)
