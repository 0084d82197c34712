"""The entries under `sar:attests` that the shapes can tell, as patterns."""

import re
from collections.abc import Iterable
from contextlib import suppress
from functools import lru_cache

from sargraph import vocabulary as v
from sargraph.catalogue import Catalogue
from sargraph.catalogue.unencoded_rows import unencoded_rows
from sargraph.errors import InputError
from sargraph.graph import literal


def attests_row(iri: str, catalogue: Catalogue) -> str:
    return _one_of(entry for entry, rows in _entries(catalogue, False).items() if iri in rows)


def attests_anything(catalogue: Catalogue, of_person: bool) -> str:
    return _one_of(_entries(catalogue, of_person))


@lru_cache(maxsize=4)
def _entries(catalogue: Catalogue, of_person: bool) -> dict[str, frozenset[str]]:
    names = list(catalogue.types)
    for each in catalogue.sets.values():
        names += [each.iri, each.label] if each.unencoded else []
        for row in each.unencoded:
            names += [row.iri, row.label, row.iri.rpartition("/")[2]]
            names += filter(None, [v.prefixed(row.iri, catalogue.prefixes)])
    entries = {}
    for name in names:
        with suppress(InputError):  # it is ambiguous, or not for a person to attest
            entries[name] = unencoded_rows(catalogue).named(name, of_person)
    return entries


def _one_of(entries: Iterable[str]) -> str:
    """`re.escape` would escape more than the patterns of SHACL allow."""
    escaped = (re.sub(r"[\\.?*+{}()\[\]^$|]", r"\\\g<0>", each) for each in sorted(entries))
    pattern = f"^({'|'.join(escaped)})$"
    return f"sh:pattern {literal(pattern)}"
