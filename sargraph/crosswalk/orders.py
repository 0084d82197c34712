"""Reads an order as it is spoken, such as "F1993 Type I Kind A"."""

from sargraph.catalogue import Catalogue, CriteriaSet
from sargraph.catalogue.model import Standard
from sargraph.catalogue.names import plain_words

_WORDS_PER_CLASS = 2  # an axis and its value: "Type I"


def readings(order: str, catalogue: Catalogue) -> list[tuple[CriteriaSet, ...]]:
    """The types that the words name, once for each standard that has them all."""
    words = order.replace(",", " ").split()
    found = (_reading(words, standard, catalogue) for standard in catalogue.standards.values())
    return [types for types in found if types]


def is_called(standard: Standard, name: str) -> bool:
    """Whether the words are some of the standard's own, in order: "ASTM" or "ASTM F1993"."""
    return any(f" {plain_words(name)} " in f" {plain_words(own)} " for own in (standard.id, standard.label))


def _reading(words: list[str], standard: Standard, catalogue: Catalogue) -> tuple[CriteriaSet, ...]:
    types: list[CriteriaSet] = []
    while words and (found := catalogue.find_type(" ".join([standard.id, *words[-_WORDS_PER_CLASS:]]))):
        types.insert(0, found)
        words = words[:-_WORDS_PER_CLASS]
    return tuple(types) if not words or is_called(standard, " ".join(words)) else ()
