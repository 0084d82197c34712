"""Opens the SQLite file, and runs transactions on it."""

import logging
import os
import sqlite3
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from itertools import chain, count
from pathlib import Path
from typing import Self

from sargraph.errors import InputError, Place
from sargraph.registry.schema import APPLICATION_ID, MIGRATIONS
from sargraph.saving import replacing
from sargraph.work import see_through

_LOG = logging.getLogger(__name__)
_LOCK_WAIT_SECONDS = 60
_FOLD_WAIT_SECONDS = 1  # for readers; other writers wait meanwhile


class StorageError(InputError):
    """The registry's file cannot be read or written."""


def registry_path(chosen: str | os.PathLike[str] | None = None) -> Path:
    """Return the path chosen, else `SARGRAPH_REGISTRY`, else a file in the user's data folder."""
    if chosen := chosen or os.environ.get("SARGRAPH_REGISTRY"):
        return Path(chosen)
    import platformdirs

    return platformdirs.user_data_path("sargraph") / "registry.sqlite"


class Database:
    """One connection. Unless `create` is set, a missing file reads as an empty registry and is not made."""

    def __init__(self, path: str | os.PathLike[str], *, create: bool = False) -> None:
        self.path = path = Path(path)
        with _explained(self.path):
            if create and not path.exists():
                path.parent.mkdir(parents=True, exist_ok=True)
                path.touch(mode=0o600)  # it holds personal data
            self._file = _identity(path)
            self._connection = sqlite3.connect(
                path.absolute() if self._file else ":memory:",
                timeout=_LOCK_WAIT_SECONDS,
                isolation_level=None,
                check_same_thread=False,
            )
            try:
                self._set_up(create)
            except BaseException:
                self.close()
                raise

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._connection.close()

    @contextmanager
    def reading(self) -> Iterator[sqlite3.Connection]:
        """Yield one snapshot, whatever others write meanwhile."""
        with _explained(self.path), self._connection:
            self._connection.execute("BEGIN")
            yield self._connection

    @contextmanager
    def writing(self, *, derived: bool = False) -> Iterator[sqlite3.Connection]:
        """Yield a connection within one transaction.

        All of it is in the registry's file once the block ends, or none of it.

        What is `derived` can be made again, so it may wait in SQLite's log for the next write.
        """
        with self._transaction() as connection:
            yield connection
            self.require_in_place()
        if not derived:
            see_through()
            with suppress(StorageError):  # it is safe in the log, so the write has not failed
                self._fold_log(_FOLD_WAIT_SECONDS)
        self.require_in_place()

    def last_change(self) -> int:
        with self.reading() as connection:
            return last_change(connection)

    def require_in_place(self, other: "Database | None" = None) -> None:
        """Raise unless the path still leads to the file that this connection has, and `other` too."""
        if not self._file or _identity(self.path) != self._file or (other and other._file != self._file):
            cause = "the registry's file is missing, or was replaced while in use"
            raise StorageError(cause, Place(str(self.path)), "Put it back, or start again.")

    @contextmanager
    def _transaction(self) -> Iterator[sqlite3.Connection]:
        with _explained(self.path), self._connection:
            self._connection.execute("BEGIN IMMEDIATE")
            yield self._connection

    def scrub(self) -> bool:
        """Empty the write-ahead log, which keeps copies of deleted rows. A long reader can prevent that."""
        try:
            return self._fold_log(_LOCK_WAIT_SECONDS)
        except StorageError as error:  # so can a full disk, but the deletion itself has not failed
            _LOG.warning("Erased data may linger in the write-ahead log. %s", error)
            return False

    def _fold_log(self, seconds: int) -> bool:
        with _explained(self.path):
            self._connection.execute(f"PRAGMA busy_timeout = {seconds * 1000}")
            try:
                blocked, _, _ = self._connection.execute("PRAGMA wal_checkpoint(TRUNCATE)").fetchone()
            finally:
                self._connection.execute(f"PRAGMA busy_timeout = {_LOCK_WAIT_SECONDS * 1000}")
        return not blocked

    def _set_up(self, create: bool) -> None:
        connection = self._connection
        connection.execute("PRAGMA foreign_keys = ON")
        connection.execute("PRAGMA secure_delete = ON")
        connection.execute("PRAGMA synchronous = FULL")
        connection.execute("PRAGMA fullfsync = ON")  # on macOS, fsync alone leaves it in the disk's cache
        with self.reading():
            is_current = self._version() == len(MIGRATIONS)
        if create or not is_current:  # a backup has no log until it is put to use
            self._use_write_ahead_log()
        if is_current:
            return
        with self._transaction():
            version = self._version()  # asked again, as another process may have been first
            copy = self._keep_copy(version) if 0 < version < len(MIGRATIONS) else None
            for step in MIGRATIONS[version:]:
                for statement in step:
                    connection.execute(statement)
            connection.execute(f"PRAGMA application_id = {APPLICATION_ID}")
            connection.execute(f"PRAGMA user_version = {len(MIGRATIONS)}")
        if copy:
            _LOG.warning(
                "The registry was migrated from format %d to %d. A copy of the old file is kept as %s."
                " It holds personal data, so delete it once you are sure that you will not go back.",
                version,
                len(MIGRATIONS),
                copy,
            )

    def _use_write_ahead_log(self) -> None:
        deadline = time.monotonic() + _LOCK_WAIT_SECONDS
        while True:  # SQLite does not wait for this lock by itself
            try:
                self._connection.execute("PRAGMA journal_mode = WAL")
                return
            except sqlite3.OperationalError as error:
                if error.sqlite_errorcode != sqlite3.SQLITE_BUSY or time.monotonic() > deadline:
                    raise
                time.sleep(0.01)

    def _version(self) -> int:
        version = _format_of(self._connection, self.path)
        if version > len(MIGRATIONS):
            cause = f"this registry has format {version}, which a newer sargraph wrote"
            raise StorageError(cause, Place(str(self.path)), "Upgrade sargraph.")
        return version

    def _keep_copy(self, version: int) -> Path:
        """Copy the file to a name beside it that is not taken, and return that name."""
        endings = chain([""], (f"-{number}" for number in count(2)))
        names = (self.path.with_stem(f"{self.path.stem}.format-{version}{ending}") for ending in endings)
        copy = next(name for name in names if not name.exists())
        with replacing(copy, private=True) as draft:
            copy_registry(self.path, draft)
        return copy


def copy_registry(path: Path, empty_file: Path) -> None:
    """Fill a file with one checked snapshot, whatever others write meanwhile. Nothing is migrated."""
    # A reader would leave a new log lying beside the file, and a writer would fold an old one into it.
    mode = "ro" if Path(f"{path.resolve()}-wal").exists() else "rw"
    address = f"{path.absolute().as_uri()}?mode={mode}"
    with (
        _explained(path),
        closing(sqlite3.connect(address, _LOCK_WAIT_SECONDS, uri=True)) as original,
        closing(sqlite3.connect(empty_file)) as copy,
    ):
        _format_of(original, path)
        copy.execute("PRAGMA fullfsync = ON")
        original.backup(copy)
        copy.execute("PRAGMA journal_mode = DELETE")
        if (found := copy.execute("PRAGMA integrity_check").fetchone()[0]) != "ok":
            raise sqlite3.DatabaseError(f"it is damaged ({found})")


def _format_of(connection: sqlite3.Connection, path: Path) -> int:
    """Return the registry's format, or 0 for an empty file. Raises for any other database."""
    application, version, tables = connection.execute(
        "SELECT *, (SELECT count(*) FROM sqlite_master) FROM pragma_application_id, pragma_user_version"
    ).fetchone()
    if application != APPLICATION_ID and (tables or application or version):
        raise StorageError("this database is not a sargraph registry", Place(str(path)))
    return int(version)


@contextmanager
def _explained(path: Path) -> Iterator[None]:
    try:
        yield
    except (sqlite3.IntegrityError, sqlite3.ProgrammingError, BrokenPipeError):
        raise
    except (sqlite3.DatabaseError, OSError) as error:
        reason = error.strerror if isinstance(error, OSError) else error
        raise StorageError(f"cannot use this registry: {reason}", Place(str(path))) from None


def _identity(path: Path) -> tuple[int, int] | None:
    try:
        status = path.stat()
    except (FileNotFoundError, NotADirectoryError):
        return None
    return status.st_dev, status.st_ino


def next_change(connection: sqlite3.Connection) -> int:
    connection.execute("UPDATE counter SET value = value + 1")
    return last_change(connection)


def last_change(connection: sqlite3.Connection) -> int:
    return int(connection.execute("SELECT value FROM counter").fetchone()[0])
