"""Loads the catalogue, compiling it only when the Turtle or the compiler has changed."""

import pickle
import sys
from collections.abc import Sequence
from functools import cache, lru_cache
from pathlib import Path

from sargraph.cache import cached, fingerprint
from sargraph.catalogue.files import TurtleFile, criteria_files, ontology_files, word_files
from sargraph.catalogue.model import Catalogue


def load_catalogue(profile_files: Sequence[TurtleFile] = ()) -> Catalogue:
    """The built-in standards, with whatever the profiles' Turtle adds."""
    return _load(tuple(profile_files))


@cache
def built_in_files() -> tuple[TurtleFile, ...]:
    return (*ontology_files(), *criteria_files())


@lru_cache(maxsize=8)
def _load(profile_files: tuple[TurtleFile, ...]) -> Catalogue:
    files = built_in_files() + profile_files
    read = (*files, *word_files())
    content = fingerprint(part for file in read for part in ((file.profile or "").encode(), file.content))
    code = [path.read_bytes() for path in sorted(Path(__file__).parent.rglob("*.py"))]

    def build() -> bytes:
        from sargraph.catalogue.compiler import compile_catalogue

        return pickle.dumps(compile_catalogue(files, content))

    key = fingerprint([content.encode(), sys.version.encode(), *code])
    catalogue: Catalogue = pickle.loads(cached("catalogue", key, build))
    return catalogue
