"""What the name of a file or sheet tells: "ridge-equipment.csv" is equipment, and it is Ridge's."""

import re

from sargraph.catalogue.names import plain_words
from sargraph.records.sheets.grid import Grid
from sargraph.records.sheets.words import phrases

_CREDENTIALS = phrases(
    "qualification, qual, certification, certificate, cert, credential, course, training, skill, position,"
    "role, medical, license, licence, expiration, expiry, award"
)
_GENERAL = _CREDENTIALS | phrases(
    "roster, member, membership, personnel, people, person, staff, volunteer, team, group, unit, crew,"
    "equipment, gear, kit, inventory, asset, stock, cache, radio, vehicle, capability, capabilitie, dog,"
    "canine, detail, info, information, list, sheet, table, export, data, record, matrix, report, current,"
    "active, shared, personal, sar, and, of, the, our, my"
)
_SET_ASIDE = phrases(
    "former, inactive, retired, alumni, archive, archived, old, past, example, sample, instruction, readme,"
    "help, legend, lookup"
)
_DATE = re.compile(r"\d{4}(?:[-_.]?\d\d){0,2}")


def _words(title: str) -> set[str]:
    words = plain_words(_DATE.sub(" ", title)).replace("k 9", "dog").split()
    return {word.removesuffix("s") or word for word in words}


def own_words(*titles: str | None) -> frozenset[str]:
    """The words that could tell one team's files from another's."""
    return frozenset(word for title in titles for word in _words(_unnumbered(title or ""))) - _GENERAL


def _unnumbered(title: str) -> str:
    return "" if re.fullmatch(r"(?:sheet|table) ?\d+", title, re.I) else title


def is_titled_as_credentials(grid: Grid) -> bool:
    return not _CREDENTIALS.isdisjoint(_words(_unnumbered(grid.sheet or "") or grid.stem))


def is_general(title: str) -> bool:
    """Whether a title such as "Members" says only what a sheet lists. "Sheet2" and "2025" may be anything."""
    return _words(title) <= _GENERAL and not re.search(r"(?<![kK])\d", title)


def is_set_aside(sheet: str) -> bool:
    """Whether it is a sheet such as "Former members"."""
    words = _words(sheet) - _GENERAL
    return bool(words) and words <= _SET_ASIDE
