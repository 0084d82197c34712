"""How one name is read."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

Reading = Literal["known", "likely", "unknown"]


@dataclass(frozen=True)
class NameReading:
    reading: Reading = "unknown"
    terms: tuple[str, ...] = ()  # what is credited, so empty unless the name is known
    quantity: int = 1  # how many of each term one such item is: "dual VHF radios" is two
    proposal: tuple[str, ...] = ()  # the one good proposal; a known certificate may have one too
    options: tuple[str, ...] = ()  # what is worth offering, the best first
    is_rank: bool = False
    is_lowered: bool = False  # a word negates, lowers or redirects it


class Credit(NamedTuple):
    terms: tuple[str, ...]
    units: int  # of each term
    unknown: tuple[str, ...] = ()  # the name if it earns nothing, or the courses of a list that do not
