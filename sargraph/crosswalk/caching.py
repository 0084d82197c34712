"""Caches what is derived from the standards, until they or the code that derives it change."""

import sys
from collections.abc import Callable
from functools import cache

from sargraph.cache import cached
from sargraph.catalogue import Catalogue


def stored(name: str, catalogue: Catalogue, build: Callable[[], bytes]) -> bytes:
    return cached(name, catalogue.fingerprint, build)


@cache
def announce_build() -> None:
    """Explain the pause, once, to someone who is watching. A log or a pipe is left clean."""
    if sys.stderr and sys.stderr.isatty():
        print(
            "Building the knowledge graph. It takes a few seconds, and is kept for next time.",
            file=sys.stderr,
        )
