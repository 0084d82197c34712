"""Opens the SQLite file, and runs transactions on it."""

import os
import sqlite3
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from sargraph.errors import InputError, Place
from sargraph.registry.schema import APPLICATION_ID, MIGRATIONS

_LOCK_WAIT_SECONDS = 60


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
            self._connection = sqlite3.connect(
                path.absolute() if path.exists() else ":memory:",
                timeout=_LOCK_WAIT_SECONDS,
                isolation_level=None,
                check_same_thread=False,
            )
            try:
                self._set_up()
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
    def writing(self) -> Iterator[sqlite3.Connection]:
        """All of it is on disk once the block ends, or none of it."""
        with self._explained(), self._connection:
            self._connection.execute("BEGIN IMMEDIATE")
            yield self._connection

    def scrub(self) -> bool:
        """Empty the write-ahead log, which keeps copies of deleted rows. A long reader can prevent that."""
        with self._explained():
            blocked, _, _ = self._connection.execute("PRAGMA wal_checkpoint(TRUNCATE)").fetchone()
        return not blocked

    def _set_up(self) -> None:
        connection = self._connection
        connection.execute("PRAGMA foreign_keys = ON")
        connection.execute("PRAGMA secure_delete = ON")
        connection.execute("PRAGMA synchronous = FULL")
        with self.reading():
            if self._version() == len(MIGRATIONS):
                return
        self._use_write_ahead_log()
        with self.writing():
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


def next_change(connection: sqlite3.Connection) -> int:
    connection.execute("UPDATE counter SET value = value + 1")
    return last_change(connection)


def last_change(connection: sqlite3.Connection) -> int:
    return int(connection.execute("SELECT value FROM counter").fetchone()[0])
