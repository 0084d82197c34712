"""Caches what is derived from the standards, until they or the code that derives it change."""

import sys
from collections.abc import Callable
from functools import cache
from pathlib import Path

from sargraph.cache import cached, fingerprint
from sargraph.catalogue import Catalogue

_PACKAGE = Path(__file__).parent.parent


def stored(name: str, catalogue: Catalogue, build: Callable[[], bytes]) -> bytes:
    return cached(name, fingerprint([catalogue.fingerprint.encode(), _code_version().encode()]), build)


@cache
def announce_build() -> None:
    """Explain the pause, once, to someone who is watching. A log or a pipe is left clean."""
    if sys.stderr and sys.stderr.isatty():
        print(
            "Building the knowledge graph. It takes a few seconds, and is kept for next time.",
            file=sys.stderr,
        )


@cache
def _code_version() -> str:
    paths = sorted(
        path for folder in ("catalogue", "crosswalk") for path in (_PACKAGE / folder).rglob("*.py")
    )
    return fingerprint([sys.version.encode(), *(path.read_bytes() for path in paths)])
