"""Stands in for an index that has not been built, so that readers need no special case."""

from collections.abc import Iterator, Sequence

from indexer.engines.interface import Hits, IndexInfo, Tallied, Tally
from indexer.engines.plan import Clause


class BlankReader:
    info = IndexInfo(
        catalogue="", recipe="", commit=0, profile_version=0, overrides={}, fields={}, revision=""
    )

    def search(self, query: Clause, order: str | None, offset: int, limit: int) -> Hits:
        return Hits(0, [])

    def scan(self, query: Clause, order: str | None) -> Iterator[bytes]:
        return iter(())

    def firsts(self, queries: Sequence[Clause]) -> list[bytes | None]:
        return [None] * len(queries)

    def tally(self, query: Clause, tallies: Sequence[Tally]) -> list[Tallied]:
        return [Tallied({}, 0, True) for _ in tallies]

    def terms(self, field: str, prefix: str, cursor: str, limit: int, backward: bool = False) -> list[str]:
        return []
