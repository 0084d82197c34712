"""What the name of a file or sheet tells: "ridge-equipment.csv" is equipment, and it is Ridge's."""

import re
from collections import Counter

from sargraph.sheets.detect.words import mentions, words
from sargraph.sheets.grammar.titles import GENERAL, own_words, title_of, title_words
from sargraph.sheets.grid import Grid
from sargraph.sheets.mapping import Table

_PARTS = re.compile(r" [-\N{EN DASH}\N{EM DASH}|] |[:,(]")
_LONGEST_NAME = 80


def lines_above(table: Table) -> list[str]:
    """Return the lines above a table's headers that have one cell each."""
    widths = Counter(cell.row for cell in table.above)
    return [cell.text for cell in table.above if widths[cell.row] == 1]


def is_titled(grid: Grid, what: str) -> bool:
    title, known = title_of(grid), f"titles.{what}"
    return mentions(title, known) or not words(known).folded.isdisjoint(title_words(title))


def says_only(title: str, what: str) -> bool:
    """Return whether a title's own words are all of one list, as those of "Former members" are."""
    own = title_words(title) - GENERAL
    return bool(own) and own <= {word.removesuffix("s") for word in words(f"titles.{what}").folded}


def says_not_held(title: str) -> bool:
    """Return whether a title is such as "Training needed", "On order" or "Retired gear"."""
    is_empty = title_words(title) - GENERAL <= {"to", "on", "in", "for", "service"}
    return says_only(title, "not_held") and not is_empty


def unit_named_in(lines: list[str]) -> str:
    """Return the "Juniper Search and Rescue" of a title such as "Juniper Search and Rescue - Roster"."""
    for part in (part.strip() for line in lines[:1] for part in _PARTS.split(line)):
        name = part.split()
        while name and title_words(name[-1]) <= GENERAL - {"sar", "team", "unit", "dog", "group"}:
            name.pop()
        text = " ".join(name)
        is_named = own_words(text) - {"search", "rescue"} and len(text) < _LONGEST_NAME
        if is_named and mentions(text, "titles.organization"):
            return text
    return ""
