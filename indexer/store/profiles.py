"""The versions of a library's profile. Version 0 is the default profile, with nothing overridden."""

import time
from collections.abc import Mapping
from typing import Any, NamedTuple

import orjson

from indexer.errors import CatalogueError
from indexer.store.database import Database


class ProfileVersion(NamedTuple):
    version: int
    time: int
    author: str
    summary: str
    overrides: dict[str, Any]


class StaleEdit(CatalogueError):
    """Someone else saved a version after the one that was being edited."""


class Profiles:
    def __init__(self, database: Database) -> None:
        self._database = database

    def latest_version(self) -> int:
        return int(self._database.execute("SELECT coalesce(max(version), 0) FROM profiles").fetchone()[0])

    def get(self, version: int) -> ProfileVersion:
        if version == 0:
            return ProfileVersion(0, 0, "", "", {})
        row = self._database.execute("SELECT * FROM profiles WHERE version = ?", (version,)).fetchone()
        if row is None:
            raise CatalogueError(f"The profile has no version {version}.")
        return ProfileVersion(row[0], row[1], row[2], row[3], orjson.loads(row[4]))

    def latest(self) -> ProfileVersion:
        return self.get(self.latest_version())

    def published(self) -> ProfileVersion:
        """The version that the records' datestamps describe. It trails the latest during a rebuild."""
        return self.get(int(self._database.meta("published_profile") or 0))

    def history(self, newest: int, limit: int) -> list[ProfileVersion]:
        """The saved versions from `newest` backwards."""
        return [self.get(version) for version in range(newest, max(newest - limit, 0), -1)]

    def save(
        self, overrides: Mapping[str, Any], author: str, summary: str, based_on: int | None = None
    ) -> int:
        with self._database.transaction():
            latest = self.latest_version()
            if based_on not in (None, latest):
                raise StaleEdit(f"The profile is at version {latest}, but version {based_on} was edited.")
            self._database.execute(
                "INSERT INTO profiles VALUES (?, ?, ?, ?, ?)",
                (latest + 1, int(time.time()), author, summary, orjson.dumps(overrides).decode()),
            )
        return latest + 1
