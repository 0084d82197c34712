"""Keeps what is slow to derive from the standards, keyed by the content that it came from."""

import hashlib
import os
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path

_KEPT_PER_NAME = 16
_CHECKSUM_SIZE = hashlib.sha256().digest_size


def fingerprint(parts: Iterable[bytes]) -> str:
    digest = hashlib.sha256()
    for part in parts:
        digest.update(len(part).to_bytes(8))
        digest.update(part)
    return digest.hexdigest()[:32]


def cached(name: str, key: str, build: Callable[[], bytes]) -> bytes:
    """Return the bytes stored under the key, building them if they are absent or damaged."""
    path = _folder() / f"{name}-{key}"
    with suppress(OSError):
        stored = path.read_bytes()
        checksum, content = stored[:_CHECKSUM_SIZE], stored[_CHECKSUM_SIZE:]
        if hashlib.sha256(content).digest() == checksum:
            return content
    content = build()
    with suppress(OSError):  # a read-only home only costs time
        _store(path, hashlib.sha256(content).digest() + content)
        _drop_oldest(path.parent, name)
    return content


def _folder() -> Path:
    if chosen := os.environ.get("SARGRAPH_CACHE"):
        return Path(chosen)
    import platformdirs

    return platformdirs.user_cache_path("sargraph")


def _store(path: Path, content: bytes) -> None:
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    partial = path.with_name(f".{path.name}.{os.getpid()}")
    partial.write_bytes(content)
    partial.replace(path)


def _drop_oldest(folder: Path, name: str) -> None:
    entries = sorted(folder.glob(f"{name}-{'?' * 32}"), key=lambda entry: entry.stat().st_mtime)
    for entry in entries[:-_KEPT_PER_NAME]:
        entry.unlink()
