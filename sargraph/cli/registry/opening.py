from pathlib import Path

from sargraph.cli.output import notify
from sargraph.registry import Registry, registry_path


def existing(chosen: Path | None) -> Registry:
    """A missing registry reads as an empty one, and is not made."""
    path = registry_path(chosen)
    if not path.exists():
        notify(f"There is no registry at {path} yet.")
    return Registry(path)
