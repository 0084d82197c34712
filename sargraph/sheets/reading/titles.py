"""What the name of a file or sheet tells: "ridge-equipment.csv" is equipment, and it is Ridge's."""

import re

from sargraph.sheets.grid import Grid
from sargraph.sheets.words import mentions, plain, words

_GENERAL = words("titles.credentials", "titles.general").folded
_EDITION = re.compile(r"\(\d+\)|\b(?:copy(?: of| \d)?|backup|old|new|final|v\d+)\b", re.I)
_DATE = re.compile(r"\d{4}(?:[-_.]?\d\d){0,2}")
_PARTS = re.compile(r" [-\N{EN DASH}\N{EM DASH}|] |[:,(]")


def _words(title: str) -> set[str]:
    found = plain(_DATE.sub(" ", title)).replace("k 9", "dog").split()
    return {word.removesuffix("s") or word for word in found}


def own_words(*titles: str | None) -> frozenset[str]:
    """The words that could tell one team's files from another's."""
    return frozenset(word for title in titles for word in _words(_unnumbered(title or ""))) - _GENERAL


def _unnumbered(title: str) -> str:
    return "" if re.fullmatch(r"(?:sheet|table|form responses) ?\d+", title, re.I) else title


def title_of(grid: Grid) -> str:
    """The sheet's name or, if that is only such as "Sheet1", the file's."""
    return _unnumbered(grid.sheet or "") or grid.stem


def is_titled(grid: Grid, what: str) -> bool:
    title, known = title_of(grid), words(f"titles.{what}")
    return known.is_in(title) or not known.folded.isdisjoint(_words(title))


def is_general(title: str) -> bool:
    """Whether a title such as "Members" says only what a sheet lists. "Sheet2" and "2025" may be anything."""
    return _words(title) <= _GENERAL and not re.search(r"(?<![kK])\d", title)


def says_only(title: str, what: str) -> bool:
    """Whether a title's own words are all of one list, as "Former members" is set aside."""
    own = _words(title) - _GENERAL
    return bool(own) and own <= {word.removesuffix("s") for word in words(f"titles.{what}").folded}


def says_not_held(title: str) -> bool:
    """Whether it is a title such as "Training needed", "On order" or "Retired gear"."""
    is_empty = _words(title) - _GENERAL <= {"to", "on", "in", "for", "service"}
    return says_only(title, "not_held") and not is_empty


def without_edition(title: str) -> str:
    """The same for "Gear", "Gear 2025", "Gear (2)" and "Copy of Gear"."""
    return plain(_EDITION.sub(" ", _DATE.sub(" ", _unnumbered(title).replace("_", " "))))


def edition_date(grid: Grid) -> str:
    found = _DATE.search(title_of(grid))
    return re.sub(r"\D", "", found[0]) if found else ""


def unit_named_in(lines: list[str]) -> str:
    """The "Juniper Search and Rescue" of a title such as "Juniper Search and Rescue - Active Roster"."""
    for part in (each.strip() for line in lines[:1] for each in _PARTS.split(line)):
        name = part.split()
        while name and _words(name[-1]) <= _GENERAL - {"sar", "team", "unit", "dog", "group"}:
            name.pop()
        text = " ".join(name)
        if (
            mentions(text, "titles.organization")
            and own_words(text) - {"search", "rescue"}
            and len(text) < 80
        ):
            return text
    return ""
