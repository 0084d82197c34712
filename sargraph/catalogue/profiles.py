"""Reads local profiles as Turtle, to be compiled with the built-in standards."""

from collections.abc import Iterable
from os import PathLike
from pathlib import Path

from sargraph.catalogue.files import TurtleFile
from sargraph.errors import InputError, Place


def read_profiles(paths: Iterable[str | PathLike[str]]) -> tuple[TurtleFile, ...]:
    return tuple(file for path in paths for file in _read_folder(Path(path)))


def _read_folder(folder: Path) -> list[TurtleFile]:
    paths = sorted(folder.rglob("*.ttl"))
    if not paths:
        raise InputError("this is not a folder with Turtle (.ttl) files", Place(str(folder)))
    return [TurtleFile(str(path), path.read_bytes(), folder.resolve().name) for path in paths]
