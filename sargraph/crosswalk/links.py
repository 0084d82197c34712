"""What the ontology says across standards, as opposed to what follows from the shapes."""

import pickle
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

from sargraph.catalogue import Catalogue
from sargraph.crosswalk.model import Citation, Finding
from sargraph.crosswalk.storage import stored

Pair = tuple[str, str]


@dataclass(frozen=True)
class Eligibility:
    """One edition of a guide lets those trained to it join some classes of crew."""

    guide: str
    classes: frozenset[str]
    conditions: tuple[str, ...]
    sources: tuple[Citation, ...]


@dataclass(frozen=True)
class Links:
    """Everything is keyed by IRI."""

    between: Mapping[Pair, tuple[Finding, ...]]  # under both orders of each pair
    absences: Mapping[Pair, Finding]  # by type, definition or standard, and the other standard
    implications: Mapping[Pair, Finding]
    grants: Mapping[Pair, Finding]
    guides: Mapping[Pair, Finding]  # by position and guide
    eligibilities: tuple[Eligibility, ...]
    positions: Mapping[str, str]  # the standard that defines each
    citations: Mapping[str, tuple[Citation, ...]]  # the sources of each term and type


@lru_cache(maxsize=8)
def links_of(catalogue: Catalogue) -> Links:
    def build() -> bytes:
        from sargraph.crosswalk.link_reader import read_links

        return pickle.dumps(read_links(catalogue))

    links: Links = pickle.loads(stored("links", catalogue, build))
    return links
