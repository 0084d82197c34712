"""The lists of words.toml, and the ways to match them."""

import re
import tomllib
from functools import cache, cached_property, lru_cache
from importlib.resources import files

from sargraph.catalogue.names import plain_words

LISTS: dict[str, dict[str, str]] = tomllib.loads((files("sargraph.sheets") / "words.toml").read_text("utf-8"))

plain = lru_cache(maxsize=16_384)(plain_words)


def fold(text: str) -> str:
    """A text without case, accents, punctuation or spaces."""
    return plain(text).replace(" ", "")


def slug(text: str) -> str:
    return plain(text.replace("#", " number")).replace(" ", "-")[:120]


class Words:
    def __init__(self, text: str) -> None:
        self.phrases = [each.strip() for each in text.split(",") if each.strip()]
        self.folded = frozenset(map(fold, self.phrases))

    @cached_property
    def _pattern(self) -> re.Pattern[str]:
        longest_first = sorted(self.phrases, key=len, reverse=True)
        forms = (plain(each) + r"\w*" * each.endswith("*") for each in longest_first)
        return re.compile(rf"\b(?:{'|'.join(forms)})\b")

    def is_all(self, text: str) -> bool:
        """Whether a text is one of the phrases."""
        return fold(text) in self.folded

    def is_in(self, text: str) -> bool:
        return bool(self._pattern.search(plain(text)))

    def starts(self, text: str) -> bool:
        return bool(self._pattern.match(plain(text)))

    def removed_from(self, text: str) -> str:
        return " ".join(self._pattern.sub(" ", plain(text)).split())


@cache
def words(*names: str) -> Words:
    """The lists with names such as "cells.yes", as one."""
    return Words(",".join(LISTS[group][key] for group, _, key in (name.partition(".") for name in names)))


def says(text: str, *lists: str) -> bool:
    return words(*lists).is_all(text)


def mentions(text: str, *lists: str) -> bool:
    return words(*lists).is_in(text)


def has_only(text: str, *lists: str) -> bool:
    """Whether a text has no word but those of some lists, those of a form's question, and numbers."""
    return not words(*lists, "headers.filler").removed_from(text).strip("0123456789 ")
