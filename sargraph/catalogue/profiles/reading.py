"""Reads profiles from files and folders."""

from collections.abc import Iterable
from contextlib import suppress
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


def _is_yaml_profile(path: Path) -> bool:
    """A standard's folder may hold other YAML, such as example teams."""
    from sargraph.catalogue.profiles.model import Profile
    from sargraph.documents import load_document, read_bytes

    with suppress(InputError):
        data = load_document(read_bytes(path), str(path)).data if _is_yaml(path) else None
        return isinstance(data, dict) and not data.keys().isdisjoint(Profile.model_fields)
    return False


def _from_yaml(path: Path, earlier: list[TurtleFile]) -> TurtleFile:
    from sargraph.catalogue.profiles.translation import translate
    from sargraph.documents import load_document, read_bytes

    return translate(load_document(read_bytes(path), str(path)), path.stem, load_catalogue(earlier))


def _from_turtle(path: Path) -> list[TurtleFile]:
    from sargraph.documents import read_bytes

    if not path.exists():
        raise InputError("there is no such file or folder", Place(str(path)))
    candidates = sorted(path.rglob("*")) if path.is_dir() else [path]
    visible = [
        each for each in candidates if not any(p.startswith(".") for p in each.relative_to(path).parts)
    ]
    found = [each for each in visible if each.suffix.lower() == ".ttl"]
    if not found:
        suggestion = "Give a .yaml file, a .ttl file, or a folder of .ttl files."
        raise InputError("this is not a profile", Place(str(path)), suggestion)
    for each in filter(_is_yaml_profile, visible):  # passing over its criteria would flatter a team
        suggestion = "Move it out, and give it a --profile of its own."
        raise InputError("a folder's YAML profile is not read", Place(str(each)), suggestion)
    name = path.resolve().name if path.is_dir() else path.stem
    return [TurtleFile(str(each), read_bytes(each), name) for each in found]
