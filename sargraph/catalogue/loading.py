"""Loads the catalogue, compiling it only when the Turtle or the compiler has changed."""

import pickle
from collections.abc import Sequence
from functools import cache, lru_cache

from sargraph.cache import cached, fingerprint
from sargraph.catalogue.files import TurtleFile, criteria_files, ontology_files, word_files
from sargraph.catalogue.model import Catalogue


def load_catalogue(profile_files: Sequence[TurtleFile] = ()) -> Catalogue:
    """Return the built-in standards, with whatever the profiles' Turtle adds."""
    return _with_profiles(tuple(profile_files)) if profile_files else _built_in()


@cache
def _built_in() -> Catalogue:
    return _load(())


@lru_cache(maxsize=8)
def _with_profiles(profile_files: tuple[TurtleFile, ...]) -> Catalogue:
    return _load(profile_files)


@cache
def _built_in_files() -> tuple[TurtleFile, ...]:
    return (*ontology_files(), *criteria_files())


def _role(file: TurtleFile) -> bytes:
    return (file.profile or "").encode() + b"\0draft" * file.is_draft


def _load(profile_files: tuple[TurtleFile, ...]) -> Catalogue:
    files = _built_in_files() + profile_files
    read = (*files, *word_files())
    content = fingerprint(part for file in read for part in (_role(file), file.content))

    def build() -> bytes:
        from sargraph.catalogue.compiling.compiler import compile_catalogue

        return pickle.dumps(compile_catalogue(files, content))

    catalogue: Catalogue = pickle.loads(cached("catalogue", content, build))
    return catalogue
