"""Opening the SQLite file, migrating it, and transactions."""

import sqlite3
import time
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from indexer.errors import CatalogueError, StoreUnavailable
from indexer.store.schema import APPLICATION_ID, FORMAT_VERSION, migration_from


class Database:
    """One connection, for one thread at a time."""

    def __init__(self, path: Path) -> None:
        try:
            self.connection = sqlite3.connect(path, timeout=60, isolation_level=None, check_same_thread=False)
            self.execute = self.connection.execute
            self._migrate(path)
        except sqlite3.OperationalError as error:
            advice = "Is its disk full, or its folder closed to this user?"
            raise StoreUnavailable(f"{path} cannot be opened: {error}. {advice}") from error
        except sqlite3.Error as error:
            raise CatalogueError(f"{path} cannot be opened as a catalogue: {error}.") from error

    def close(self) -> None:
        self.connection.close()

    @contextmanager
    def transaction(self) -> Iterator[None]:
        self.execute("BEGIN IMMEDIATE")
        try:
            yield
            self.execute("COMMIT")
        except BaseException:
            # SQLite has already rolled back after some errors, a full disk among them.
            if self.connection.in_transaction:
                self.execute("ROLLBACK")
            raise

    @contextmanager
    def commit(self) -> Iterator[int]:
        """A transaction that changes records. Gives the number to put in `changed` and `stamped`."""
        with self.transaction():
            number = self.last_commit() + 1
            yield number
            stamp = self._stamp(number)
        # A harvester that came before we were visible goes on from the time of its visit. So the
        # stamp must not be older than the moment we became visible.
        while stamp < int(time.time()):
            stamp = self._stamp(number)

    def last_commit(self) -> int:
        return int(self.execute("SELECT coalesce(max(number), 0) FROM commits").fetchone()[0])

    def meta(self, key: str) -> str:
        row = self.execute("SELECT value FROM meta WHERE key = ?", (key,)).fetchone()
        return str(row[0]) if row else ""

    def set_meta(self, key: str, value: str) -> None:
        self.execute("INSERT OR REPLACE INTO meta VALUES (?, ?)", (key, value))

    def _stamp(self, number: int) -> int:
        latest = self.execute("SELECT coalesce(max(time), 0) FROM commits").fetchone()[0]
        stamp = max(int(time.time()), int(latest))
        self.execute("INSERT OR REPLACE INTO commits VALUES (?, ?)", (number, stamp))
        return stamp

    def _pragma(self, name: str) -> int:
        return int(self.execute(f"PRAGMA {name}").fetchone()[0])

    def _migrate(self, path: Path) -> None:
        version = self._pragma("user_version")
        if self._pragma("schema_version") and self._pragma("application_id") != APPLICATION_ID:
            raise CatalogueError(f"{path} is a database, but not a Nuskha catalogue.")
        if version > FORMAT_VERSION:
            raise CatalogueError(
                f"{path} was written by a newer release of Nuskha (format {version}; "
                f"this release reads up to {FORMAT_VERSION}). Upgrade Nuskha to open it."
            )
        if version == FORMAT_VERSION:
            return
        self._enter_wal_mode()
        with self.transaction():
            for statement in migration_from(self._pragma("user_version")):
                self.execute(statement)
            self.execute("INSERT OR IGNORE INTO meta VALUES ('catalogue', ?)", (uuid.uuid4().hex,))
            self.execute(f"PRAGMA application_id = {APPLICATION_ID}")
            self.execute(f"PRAGMA user_version = {FORMAT_VERSION}")

    def _enter_wal_mode(self) -> None:
        # This one statement does not wait for a lock, and two processes may create a store at once.
        for _ in range(100):
            try:
                self.execute("PRAGMA journal_mode = WAL")
                return
            except sqlite3.OperationalError as error:
                if error.sqlite_errorcode != sqlite3.SQLITE_BUSY:
                    raise
                time.sleep(0.05)
        self.execute("PRAGMA journal_mode = WAL")
