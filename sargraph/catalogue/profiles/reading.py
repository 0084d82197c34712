"""Reads profiles from files and folders."""

from collections.abc import Iterable
from os import PathLike
from pathlib import Path

from sargraph.catalogue.files import TurtleFile
from sargraph.catalogue.loading import load_catalogue
from sargraph.errors import InputError, Place

_YAML_SUFFIXES = (".yaml", ".yml", ".json")


def read_profiles(paths: Iterable[str | PathLike[str]]) -> tuple[TurtleFile, ...]:
    """Turtle is read first and then YAML, each in the order given. A profile may use what came before it."""
    distinct = {Path(path).resolve(): Path(path) for path in paths}.values()
    files: list[TurtleFile] = []
    for path in sorted(distinct, key=_is_yaml):
        added = [_from_yaml(path, files)] if _is_yaml(path) else _from_turtle(path)
        if any(file.profile == added[0].profile for file in files):
            raise InputError(
                f'another profile is also called "{added[0].profile}"',
                Place(str(path)),
                "Rename one of them.",
            )
        files += added
    return tuple(files)


def _is_yaml(path: Path) -> bool:
    return path.suffix.lower() in _YAML_SUFFIXES and not path.is_dir()


def _from_yaml(path: Path, earlier: list[TurtleFile]) -> TurtleFile:
    from sargraph.catalogue.profiles.translation import translate
    from sargraph.documents import load_document, read_bytes

    return translate(load_document(read_bytes(path), str(path)), path.stem, load_catalogue(earlier))


def _from_turtle(path: Path) -> list[TurtleFile]:
    from sargraph.documents import read_bytes

    if not path.exists():
        raise InputError("there is no such file or folder", Place(str(path)))
    candidates = sorted(path.rglob("*")) if path.is_dir() else [path]
    found = [
        each
        for each in candidates
        if each.suffix.lower() == ".ttl"
        and not any(part.startswith(".") for part in each.relative_to(path).parts)
    ]
    if not found:
        suggestion = "Give a .yaml file, a .ttl file, or a folder of .ttl files."
        raise InputError("this is not a profile", Place(str(path)), suggestion)
    name = path.resolve().name if path.is_dir() else path.stem
    return [TurtleFile(str(each), read_bytes(each), name) for each in found]
