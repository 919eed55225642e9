"""Exact facet counts from engines that approximate them.

Each segment or shard reports only its most frequent values, so a merged count may be short and a
frequent value may be missing. The engines bound that error; we recount, and look deeper, until
the bound proves the answer.
"""

from collections.abc import Mapping
from typing import Any

from indexer.engines.interface import Reader, Tally
from indexer.engines.plan import Clause

EVERY_VALUE = 10_000_000
_DEEPER = 16

Counts = list[tuple[Any, int]]


def top_values(reader: Reader, query: Clause, sizes: Mapping[str, int]) -> dict[str, Counts]:
    """For each field its `size` most frequent values, equal counts in the order of the values."""
    found: dict[str, Counts] = {}
    pending = [Tally(field, min(max(size * 12, 200), EVERY_VALUE)) for field, size in sizes.items()]
    while pending:
        deeper, recounts = [], []
        for asked, (counts, error, complete) in zip(pending, reader.tally(query, pending), strict=True):
            size, ranked = sizes[asked.field], _ranked(counts)
            if complete or asked.depth >= EVERY_VALUE:
                found[asked.field] = ranked[:size]
                continue
            lowest_shown = ranked[size - 1][1] if len(ranked) >= size else 0
            if not ranked or ranked[-1][1] + error >= lowest_shown:
                deeper.append(Tally(asked.field, min(asked.depth * _DEEPER, EVERY_VALUE)))
            elif error:
                rivals = tuple(value for value, count in ranked if count + error >= lowest_shown)
                recounts.append(Tally(asked.field, len(rivals), rivals))
            else:
                found[asked.field] = ranked[:size]
        if recounts:
            for asked, tallied in zip(recounts, reader.tally(query, recounts), strict=True):
                found[asked.field] = _ranked(tallied.counts)[: sizes[asked.field]]
        pending = deeper
    return found


def count_values(reader: Reader, query: Clause, field: str, values: tuple[str, ...]) -> dict[str, int]:
    """The exact counts of the given values; one that does not occur is left out."""
    return reader.tally(query, [Tally(field, len(values), values)])[0].counts if values else {}


def _ranked(counts: Mapping[Any, int]) -> Counts:
    return sorted(sorted(counts.items()), key=lambda item: item[1], reverse=True)
