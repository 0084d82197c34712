"""What several of the registry's commands do first: open it, and ask before destroying something."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from sargraph.cli.output import notify
from sargraph.errors import InputError
from sargraph.registry import Registry, registry_path
from sargraph.wording import printable

Yes = Annotated[bool, typer.Option("--yes", "-y", help="Do not ask first. Only a terminal is ever asked.")]


def existing(chosen: Path | None) -> Registry:
    """Return the registry. A missing one reads as empty, and is not made."""
    path = registry_path(chosen)
    if not path.exists():
        notify(f"There is no registry at {path} yet.")
    return Registry(path)


def require_consent(question: str, is_given: bool) -> None:
    """Raise unless the user agrees. A script has nobody to ask, and goes ahead."""
    if not is_given and sys.stdin and sys.stdin.isatty() and not typer.confirm(printable(question), err=True):
        raise InputError("nothing was changed, since you did not agree")
