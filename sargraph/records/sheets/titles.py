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
_NOT_HELD = phrases(
    "wish, wishlist, want, wanted, need, needed, to, buy, on, order, ordered, shopping, planned, pending,"
    "scheduled, upcoming, in, progress, expired, lapsed, suspended, revoked, retired, lost, broken, surplus,"
    "out, service"
)
_PAPERWORK = phrases(
    "contact, emergency, next, kin, family, phone, address, addresse, mailing, birthday, attendance, meeting,"
    "due, donor, hour, log, mission, callout"
)
_EDITION = re.compile(r"\(\d+\)|\b(?:copy(?: of| \d)?|backup|old|new|final|v\d+)\b", re.I)
_DATE = re.compile(r"\d{4}(?:[-_.]?\d\d){0,2}")


def _words(title: str) -> set[str]:
    words = plain_words(_DATE.sub(" ", title)).replace("k 9", "dog").split()
    return {word.removesuffix("s") or word for word in words}


def own_words(*titles: str | None) -> frozenset[str]:
    """The words that could tell one team's files from another's."""
    return frozenset(word for title in titles for word in _words(_unnumbered(title or ""))) - _GENERAL


def _unnumbered(title: str) -> str:
    return "" if re.fullmatch(r"(?:sheet|table) ?\d+", title, re.I) else title


def title_of(grid: Grid) -> str:
    """The sheet's name or, if that is only such as "Sheet1", the file's."""
    return _unnumbered(grid.sheet or "") or grid.stem


def is_titled_as_credentials(grid: Grid) -> bool:
    return not _CREDENTIALS.isdisjoint(_words(title_of(grid)))


def is_general(title: str) -> bool:
    """Whether a title such as "Members" says only what a sheet lists. "Sheet2" and "2025" may be anything."""
    return _words(title) <= _GENERAL and not re.search(r"(?<![kK])\d", title)


def is_set_aside(sheet: str) -> bool:
    """Whether it is a sheet such as "Former members"."""
    return _says_only(sheet, _SET_ASIDE)


def says_not_held(title: str) -> bool:
    """Whether it is a title such as "Training needed", "On order" or "Retired gear"."""
    return _says_only(title, _NOT_HELD) and not _words(title) - _GENERAL <= {"to", "on", "in", "service"}


def without_edition(title: str) -> str:
    """The same for "Gear", "Gear 2025", "Gear (2)" and "Copy of Gear"."""
    return plain_words(_EDITION.sub(" ", _DATE.sub(" ", _unnumbered(title).replace("_", " "))))


def is_paperwork(title: str) -> bool:
    return _says_only(title, _PAPERWORK)


def _says_only(title: str, vocabulary: frozenset[str]) -> bool:
    words = _words(title) - _GENERAL
    return bool(words) and words <= {word.removesuffix("s") for word in vocabulary}
