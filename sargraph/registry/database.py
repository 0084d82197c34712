"""Opens the SQLite file, and runs transactions on it."""

import os
import sqlite3
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from sargraph.errors import InputError, Place
from sargraph.registry.schema import APPLICATION_ID, MIGRATIONS

_LOCK_WAIT_SECONDS = 60
_FOLD_WAIT_SECONDS = 1  # for readers; other writers wait meanwhile


class StorageError(InputError):
    """The registry's file cannot be read or written."""


def registry_path(chosen: str | os.PathLike[str] | None = None) -> Path:
    """The path chosen, else `SARGRAPH_REGISTRY`, else a file in the user's data folder."""
    if chosen := chosen or os.environ.get("SARGRAPH_REGISTRY"):
        return Path(chosen)
    import platformdirs

    return platformdirs.user_data_path("sargraph") / "registry.sqlite"


class Database:
    """One connection. Unless `create` is set, a missing file reads as an empty registry and is not made."""

    def __init__(self, path: Path, create: bool) -> None:
        self.path = path
        with self._explained():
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

    def close(self) -> None:
        self._connection.close()

    @contextmanager
    def reading(self) -> Iterator[sqlite3.Connection]:
        """One snapshot, whatever others write meanwhile."""
        with self._explained(), self._connection:
            self._connection.execute("BEGIN")
            yield self._connection

    @contextmanager
    def writing(self, *, derived: bool = False) -> Iterator[sqlite3.Connection]:
        """All of it is in the registry's file once the block ends, or none of it.

        What is `derived` can be made again, so it may wait in SQLite's log for the next write.
        """
        with self._transaction() as connection:
            yield connection
            self.require_in_place()
        if not derived:
            with suppress(StorageError):  # it is safe in the log, so the write has not failed
                self._fold_log(_FOLD_WAIT_SECONDS)
        self.require_in_place()

    def require_in_place(self, other: "Database | None" = None) -> None:
        """Raises unless the path still leads to the file that this connection has, and `other` too."""
        if not self._file or _identity(self.path) != self._file or (other and other._file != self._file):
            cause = "the registry's file is missing, or was replaced while in use"
            raise StorageError(cause, Place(str(self.path)), "Put it back, or start again.")

    def copy_to(self, path: Path) -> None:
        """Fill an empty file with one snapshot, whatever others write meanwhile."""
        with self._explained(), closing(sqlite3.connect(path)) as copy:
            copy.execute("PRAGMA fullfsync = ON")
            self._connection.backup(copy)
            copy.execute("PRAGMA journal_mode = DELETE")
            if (found := copy.execute("PRAGMA integrity_check").fetchone()[0]) != "ok":
                raise sqlite3.DatabaseError(f"it is damaged ({found})")

    @contextmanager
    def _transaction(self) -> Iterator[sqlite3.Connection]:
        with self._explained(), self._connection:
            self._connection.execute("BEGIN IMMEDIATE")
            yield self._connection

    def scrub(self) -> bool:
        """Empty the write-ahead log, which keeps copies of deleted rows. A long reader can prevent that."""
        return self._fold_log(_LOCK_WAIT_SECONDS)

    def _fold_log(self, seconds: int) -> bool:
        with self._explained():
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
            for step in MIGRATIONS[self._version() :]:  # asked again, as another process may have been first
                for statement in step:
                    connection.execute(statement)
            connection.execute(f"PRAGMA application_id = {APPLICATION_ID}")
            connection.execute(f"PRAGMA user_version = {len(MIGRATIONS)}")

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
        application, version, tables = self._connection.execute(
            "SELECT *, (SELECT count(*) FROM sqlite_master) FROM pragma_application_id, pragma_user_version"
        ).fetchone()
        if application != APPLICATION_ID and (tables or application or version):
            raise StorageError("this database is not a sargraph registry", Place(str(self.path)))
        if version > len(MIGRATIONS):
            cause = f"this registry has format {version}, which a newer sargraph wrote"
            raise StorageError(cause, Place(str(self.path)), "Upgrade sargraph.")
        return int(version)

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except (sqlite3.IntegrityError, sqlite3.ProgrammingError, BrokenPipeError):
            raise
        except (sqlite3.DatabaseError, OSError) as error:
            reason = error.strerror if isinstance(error, OSError) else error
            raise StorageError(f"cannot use this registry: {reason}", Place(str(self.path))) from None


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
