"""How often each search found nothing."""

from collections.abc import Mapping

from indexer.store.database import Database

# The most frequent are kept, and as many of the latest, so that a newcomer has time to rise.
KEPT_OF_EACH = 500


class FruitlessSearches:
    def __init__(self, database: Database) -> None:
        self._database = database

    def add(self, counts: Mapping[str, int]) -> None:
        with self._database.transaction():
            self._database.connection.executemany(
                """REPLACE INTO fruitless_searches (query, count)
                   SELECT ?1, ?2 + total(count) FROM fruitless_searches WHERE query = ?1""",
                counts.items(),
            )
            self._database.execute(
                """DELETE FROM fruitless_searches
                   WHERE number NOT IN (SELECT number FROM fruitless_searches ORDER BY number DESC LIMIT ?1)
                   AND number NOT IN (SELECT number FROM fruitless_searches ORDER BY count DESC LIMIT ?1)""",
                (KEPT_OF_EACH,),
            )

    def most_frequent(self, limit: int) -> list[tuple[str, int]]:
        query = "SELECT query, count FROM fruitless_searches ORDER BY count DESC, query LIMIT ?"
        return self._database.execute(query, (limit,)).fetchall()

    def forget(self, query: str | None) -> None:
        """One search, or all of them."""
        self._database.execute("DELETE FROM fruitless_searches WHERE ?1 IS NULL OR query = ?1", (query,))
