"""Whether two names could be one person's. Keys keep the search linear in the number of people."""

from collections.abc import Iterator
from functools import lru_cache
from typing import Literal

from sargraph.sheets.grammar.person_names import full_name, is_nickname, name_words
from sargraph.sheets.grammar.words import words

_ADDED = words("people.affixes", "people.generations").folded
_SHORTEST_MISSPELT = 4


@lru_cache(maxsize=16_384)
def _parts(name: str) -> tuple[str, ...]:
    found = name_words(name)
    return tuple(word for word in found if word not in _ADDED) or found


def _slips(word: str) -> set[str]:
    """Return the forms of a word, one of which two words share if a letter slipped."""
    cuts = range(len(word)) if len(word) >= _SHORTEST_MISSPELT else ()
    return {word, *(word[:cut] + word[cut + 1 :] for cut in cuts)}


def name_keys(name: str) -> Iterator[tuple[str, ...]]:
    parts = _parts(name)
    if not parts or any(part.isdigit() for part in parts):
        return
    first, *rest = parts
    yield from (("word", part) for part in parts if len(part) > 1)
    for last in rest:
        yield from (("last", first, slip) for slip in _slips(last))


def likeness(one: str, other: str) -> Literal["short", "alike", ""]:
    """Return "short" if one abbreviates the other, as "B. Birch" does "Ben Birch", or else "alike"."""
    a, b = sorted((_parts(one), _parts(other)), key=lambda parts: (len(parts), len("".join(parts))))
    if not a or any(part.isdigit() for part in (*a, *b)):
        return ""
    if len(a) == 1:
        return "short" if a[0] in (b[0], b[-1]) else ""
    generations = [set(name_words(name)) & words("people.generations").folded for name in (one, other)]
    if all(generations) and generations[0] != generations[1]:
        return ""
    if _has_same_ends(a, b):
        agree = all(any(_abbreviates(mine, theirs) for theirs in b[1:-1]) for mine in a[1:-1])
        return "short" if agree and generations[0] == generations[1] else "alike"
    if set(a) <= set(b) or _has_same_ends(a[::-1], b):
        return "alike"
    if a[-1] in b[1:] and (is_nickname(a[0], b[0]) or _slips(a[0]) & _slips(b[0])):
        return "alike"
    return "alike" if a[0] == b[0] and _slips(a[-1]) & _slips(b[-1]) else ""


def is_one_name(one: str, other: str) -> bool:
    """Return whether two names differ only by being shortened, or by a usual nickname."""
    a, b = _parts(one), _parts(other)
    has_same_surname = len(a) > 1 and len(b) > 1 and a[-1] == b[-1]
    is_familiar = has_same_surname and a[0] != b[0] and full_name(a[0]) == full_name(b[0])
    return is_familiar or likeness(one, other) == "short"


def _has_same_ends(a: tuple[str, ...], b: tuple[str, ...]) -> bool:
    """Return whether two names have the same first and last words, of which one may be an initial."""
    return _abbreviates(a[0], b[0]) and _abbreviates(a[-1], b[-1]) and (a[0] == b[0] or a[-1] == b[-1])


def _abbreviates(one: str, other: str) -> bool:
    return one == other or (1 in (len(one), len(other)) and one[0] == other[0])


def share_a_word(one: str, other: str) -> bool:
    return not set(_parts(one)).isdisjoint(_parts(other))
