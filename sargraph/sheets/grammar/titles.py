"""The name of a file or a sheet, without its edition and without the words that only say what it lists."""

import re
from datetime import date, timedelta
from functools import lru_cache

from sargraph.sheets.grammar.dates import MONTH_NAMES
from sargraph.sheets.grammar.words import plain, words
from sargraph.sheets.grid import Grid

GENERAL = words("titles.credentials", "titles.general").folded

_SUPERSEDED = ("backup", "old")
_EDITION = re.compile(rf"\(\d+\)|\b(?:copy(?: of| \d)?|{'|'.join(_SUPERSEDED)}|new|final|v\d+)\b", re.I)
_YEAR = re.compile(r"(?<![\d])((?:19|20)\d\d)(?:\d{4})?(?![\d])")
_NEW_YEARS_GRACE = timedelta(90)
_DATE = re.compile(r"\d{4}(?:[-_.]?\d\d){0,2}")


def title_words(title: str) -> set[str]:
    """Return a title's words in the singular, without its dates."""
    found = plain(_DATE.sub(" ", title)).replace("k 9", "dog").split()
    return {word.removesuffix("s") or word for word in found}


@lru_cache(maxsize=4096)
def own_words(*titles: str | None) -> frozenset[str]:
    """Return the words that could tell one team's files from another's."""
    return frozenset(word for title in titles for word in title_words(unnumbered(title or ""))) - GENERAL


def unnumbered(title: str) -> str:
    """Return a title, or nothing if it is only such as "Sheet1"."""
    return "" if re.fullmatch(r"(?:sheet|table|form responses) ?\d+", title, re.I) else title


def is_general(title: str) -> bool:
    """Return whether a title such as "Members" says only what a sheet lists, as "Sheet2" does not."""
    return title_words(title) <= GENERAL and not re.search(r"(?<![kK])\d", title)


def without_edition(title: str) -> str:
    """Return the same for "Gear", "Gear 2025", "Gear (2)" and "Copy of Gear"."""
    return plain(_EDITION.sub(" ", _DATE.sub(" ", unnumbered(title).replace("_", " "))))


def undated_words(text: str) -> list[str]:
    """Return a text's words without its numbers and months, which change from one edition to the next."""
    return [word for word in plain(text).split() if not (word.isdigit() or word in MONTH_NAMES)]


def edition_date(title: str) -> str:
    """Return the digits of the date in a title, which sort as the dates do."""
    found = _DATE.search(title)
    return re.sub(r"\D", "", found[0]) if found else ""


def words_of_another_time(title: str, as_of: date) -> list[str]:
    """Return the words of a title that say that it is not today's list, such as "2019" or "backup".

    Last year's name lasts into the spring, and next year's may be a fiscal year's.
    """
    current = range((as_of - _NEW_YEARS_GRACE).year, as_of.year + 2)
    years = [year for year in _YEAR.findall(title) if int(year) not in current]
    return years + [word for word in plain(title).split() if word in _SUPERSEDED]


def title_of(grid: Grid) -> str:
    """Return the sheet's name or, if that is only such as "Sheet1", the file's."""
    return unnumbered(grid.sheet or "") or grid.stem


def team_words(grid: Grid, is_in_same_file: bool = False) -> frozenset[str]:
    """Return the words of a sheet's name that could be a team's, and of its file's if that can differ."""
    return own_words(None if is_in_same_file else grid.stem, grid.sheet)
