"""Finds the Turtle that ships with sargraph."""

from dataclasses import dataclass
from pathlib import Path

NAMES_FOLDER = "ontology/names"

_PACKAGE = Path(__file__).resolve().parent.parent


@dataclass(frozen=True)
class TurtleFile:
    name: str
    content: bytes
    profile: str | None = None


def data_folder(name: str) -> Path:
    """`ontology`, `shapes` or `queries`: inside an installed package, beside it in a checkout."""
    installed = _PACKAGE / "data" / name
    return installed if installed.is_dir() else _PACKAGE.parent / name


def ontology_files() -> list[TurtleFile]:
    """The ontology, less the words that only the reading of names needs."""
    return [file for file in _read("ontology") if not file.name.startswith(f"{NAMES_FOLDER}/words/")]


def word_files() -> list[TurtleFile]:
    return _read("ontology", "names/words")


def criteria_files() -> list[TurtleFile]:
    """The standards' shapes. Those in `shapes/meta` judge records and the ontology instead."""
    return [file for file in _read("shapes") if not file.name.startswith("shapes/meta/")]


def _read(folder_name: str, within: str = "") -> list[TurtleFile]:
    folder = data_folder(folder_name)
    names = sorted(path.relative_to(folder.parent).as_posix() for path in (folder / within).rglob("*.ttl"))
    return [TurtleFile(name, (folder.parent / name).read_bytes()) for name in names]
