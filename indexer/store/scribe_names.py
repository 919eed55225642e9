"""The scribes' names that cataloguers gave in two scripts, so that one script alone finds the same person."""

from collections.abc import Sequence

from indexer.store.database import Database

CITED = "scribe "  # before a key in `records.cites`, where it stands among the keys of authority records

# The key of a name in its own script, and the key and the text of its romanised form.
NamePair = tuple[str, str, str]


class ScribeNames:
    def __init__(self, database: Database) -> None:
        self._execute = database.execute
        self._connection = database.connection

    def romanised(self, key: str) -> str | None:
        """The romanised form that records pair with a name, if they all agree on it."""
        query = "SELECT min(name), count(DISTINCT romanised_key) FROM scribe_names WHERE key = ?"
        name, forms = self._execute(query, (key,)).fetchone()
        return name if forms == 1 else None

    def set_pairs(self, number: int, pairs: Sequence[NamePair]) -> None:
        """Call when a record is stored or deleted. Those who cite a name that changes count as changed."""
        known = self._execute("SELECT key, romanised_key, name FROM scribe_names WHERE number = ?", (number,))
        if changed := set(known) ^ set(pairs):
            self._execute("DELETE FROM scribe_names WHERE number = ?", (number,))
            rows = [(number, *pair) for pair in set(pairs)]
            self._connection.executemany("INSERT INTO scribe_names VALUES (?, ?, ?, ?)", rows)
            keys = [(CITED + key,) for key, _, _ in changed]
            self._connection.executemany("INSERT OR IGNORE INTO changed_authorities VALUES (?)", keys)
