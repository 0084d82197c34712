"""Keeps what is slow to derive from the standards, keyed by the content that it came from."""

import hashlib
import os
import sys
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import cache
from pathlib import Path

_KEPT_PER_NAME = 16
_CHECKSUM_SIZE = hashlib.sha256().digest_size


def fingerprint(parts: Iterable[bytes]) -> str:
    digest = hashlib.sha256()
    for part in parts:
        digest.update(len(part).to_bytes(8))
        digest.update(part)
    return digest.hexdigest()[:32]


@cache
def code_fingerprint() -> str:
    """Return a key of the text of all the package's modules, which is the same wherever it is installed."""
    return fingerprint(path.read_bytes() for path in sorted(Path(__file__).parent.rglob("*.py")))


def cached(name: str, key: str, build: Callable[[], bytes]) -> bytes:
    """Return the bytes that this very code stored under the key, or else build and store them."""
    path = cache_folder() / f"{name}-{fingerprint([key.encode(), _installation()])}"
    with suppress(OSError), path.open("rb") as file:
        stored = file.read() if _is_own(os.fstat(file.fileno())) else b""
        checksum, content = stored[:_CHECKSUM_SIZE], stored[_CHECKSUM_SIZE:]
        if hashlib.sha256(content).digest() == checksum:
            with suppress(OSError):
                os.utime(path)  # so that what is in use is the last to be dropped
            return content
    content = build()
    with suppress(OSError):  # a read-only home only costs time
        _store(path, hashlib.sha256(content).digest() + content)
        _drop_oldest(path.parent, name)
    return content


@cache
def _installation() -> bytes:
    """Return a stamp that changes with any module: sizes and times, far quicker to read than the text."""
    marks, folders = [sys.version], [str(Path(__file__).parent)]
    for folder in folders:
        for entry in os.scandir(folder):
            if entry.name.endswith(".py"):
                marks.append(f"{entry.path} {entry.stat().st_size} {entry.stat().st_mtime_ns}")
            elif entry.name not in ("__pycache__", "data", "static", "templates") and entry.is_dir():
                folders.append(entry.path)
    return "\n".join(sorted(marks)).encode(errors="replace")


def _is_own(status: os.stat_result) -> bool:
    """Loading an entry can run code, so nobody else may have written it. Windows does not say."""
    return not hasattr(os, "geteuid") or (status.st_uid == os.geteuid() and not status.st_mode & 0o022)


def cache_folder() -> Path:
    if chosen := os.environ.get("SARGRAPH_CACHE"):
        return Path(chosen)
    import platformdirs

    return platformdirs.user_cache_path("sargraph")


def _store(path: Path, content: bytes) -> None:
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    partial = path.with_name(f".{path.name}.{os.getpid()}")
    partial.unlink(missing_ok=True)
    partial.touch(mode=0o600, exist_ok=False)
    try:
        partial.write_bytes(content)
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


def _drop_oldest(folder: Path, name: str) -> None:
    entries = sorted(folder.glob(f"{name}-{'?' * 32}"), key=lambda entry: entry.stat().st_mtime)
    for entry in entries[:-_KEPT_PER_NAME]:
        entry.unlink()
