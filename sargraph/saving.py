"""Writes a file whole or not at all: beside its place, and then renamed over it."""

import errno
import os
import re
import stat
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from sargraph.errors import InputError, Place

_DESCRIPTOR_FOLDER = re.compile(r"/dev/fd|/proc/\d+(/task/\d+)?/fd")
_MOST_LINKS = 40
_NAME_KEPT = 40  # characters, so that a draft's name is never too long


def save(parts: Iterable[bytes], path: Path, *, private: bool = False) -> None:
    if is_stream(path):
        with _explained(path), path.open("ab") as file:  # appending spares what `>> log` leads to
            file.writelines(parts)
    else:
        with replacing(path, private=private) as draft, draft.open("wb") as file:
            file.writelines(parts)


@contextmanager
def replacing(path: Path, *, private: bool = False) -> Iterator[Path]:
    """Yield an empty draft to fill and close, which then takes the file's place and permissions.

    A new file that is `private` is its owner's alone. A symbolic link stays, and its target is replaced.
    """
    with _explained(path):
        target = Path(os.path.realpath(path))
        old = _replaceable(target)
        _drop_abandoned_drafts(target)
        draft = target.with_name(f"{_draft_prefix(target)}{os.getpid()}-{os.urandom(4).hex()}.part")
        draft.touch(0o600 if private or old else 0o666, exist_ok=False)
        try:
            yield draft
            _flush(draft, os.O_RDWR)
            if old:
                _inherit(draft, old)
            draft.replace(target)
        finally:
            with suppress(OSError):
                for leftover in target.parent.glob(".*.part*"):  # with any journal that SQLite left
                    if leftover.name.startswith(draft.name):
                        leftover.unlink()
    with suppress(OSError):  # Windows cannot open a folder
        _flush(target.parent, os.O_RDONLY)


def is_stream(path: Path) -> bool:
    """Return whether this is a pipe, a device or an open descriptor such as /dev/stdout."""
    with suppress(OSError):
        mode = path.stat().st_mode
        if not stat.S_ISREG(mode):
            return not stat.S_ISDIR(mode)
        for _ in range(_MOST_LINKS):
            if _DESCRIPTOR_FOLDER.fullmatch(os.path.realpath(path.parent)):
                return True
            path = path.parent / path.readlink()
    return False


def _replaceable(target: Path) -> os.stat_result | None:
    try:
        old = target.stat()
    except FileNotFoundError:
        return None
    if not stat.S_ISREG(old.st_mode):
        raise OSError(errno.EISDIR, "it is a folder" if stat.S_ISDIR(old.st_mode) else "it is a device")
    if not os.access(target, os.W_OK):  # a rename would not ask
        raise OSError(errno.EROFS, "it is read-only")
    return old


def _inherit(draft: Path, old: os.stat_result) -> None:
    if hasattr(os, "chown"):
        for owner in (old.st_uid, -1):  # only root may keep another's ownership, but many the group
            with suppress(OSError):
                os.chown(draft, owner, old.st_gid)
                break
    with suppress(PermissionError):  # a memory stick has no permissions
        draft.chmod(stat.S_IMODE(old.st_mode))


def _flush(path: Path, access: int) -> None:
    descriptor = os.open(path, access)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)


def _draft_prefix(target: Path) -> str:
    return f".{target.name[:_NAME_KEPT]}."


def _drop_abandoned_drafts(target: Path) -> None:
    """Delete the drafts that killed writers have left, which may be large and hold personal data."""
    pattern = re.compile(re.escape(_draft_prefix(target)) + r"(\d{1,9})-[0-9a-f]{8}\.part")
    with suppress(OSError):
        for leftover in target.parent.glob(".*.part*"):  # SQLite may have put its journal beside one
            if found := pattern.match(leftover.name):
                import psutil

                if not psutil.pid_exists(int(found[1])):
                    leftover.unlink()


@contextmanager
def _explained(path: Path) -> Iterator[None]:
    try:
        yield
    except BrokenPipeError:
        raise
    except OSError as error:
        advice = None
        if isinstance(error, PermissionError):
            advice = "Close it if another program has it open, or choose a folder that you may write in."
        cause = f"cannot write this file: {error.strerror or error}"
        raise InputError(cause, Place(str(path)), advice) from None
