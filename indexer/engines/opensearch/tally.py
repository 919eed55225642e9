"""Exact counts of values over several shards.

Each shard reports only its most frequent values, so a merged count may be short and a frequent
value may be missing. OpenSearch bounds that error; we recount, or look deeper, until the bound
proves the answer.
"""

from collections.abc import Callable, Mapping
from itertools import islice
from typing import Any

from indexer.engines.counting import ranked
from indexer.engines.interface import Counts
from indexer.engines.opensearch.queries import Json

Aggregate = Callable[[Json], Any]  # from named aggregations to their answers, for one query

# An answer may hold 65,535 buckets. A longer list is read a page at a time.
_DEEPEST = 5000
_FIELDS_A_REQUEST = 12
_DEEPER = 16


def top_terms(aggregate: Aggregate, sizes: Mapping[str, int]) -> dict[str, Counts]:
    found: dict[str, Counts] = {}
    depths = {field: min(size * 4 + 20, _DEEPEST) for field, size in sizes.items()}
    while depths:
        asked = dict(islice(depths.items(), _FIELDS_A_REQUEST))
        answers = aggregate({field: _terms(field, depth) for field, depth in asked.items()})
        for field, depth in asked.items():
            del depths[field]
            if (counts := _proven(aggregate, field, sizes[field], answers[field])) is not None:
                found[field] = counts
            elif depth < _DEEPEST:
                depths[field] = min(depth * _DEEPER, _DEEPEST)
            else:
                found[field] = ranked(_every_term(aggregate, field))[: sizes[field]]
    return found


def count_terms(aggregate: Aggregate, field: str, terms: tuple[str, ...]) -> dict[str, int]:
    return _counts(aggregate({field: _terms(field, len(terms), include=terms)})[field])


def terms_after(aggregate: Aggregate, field: str, after: Any, size: int, order: str) -> dict[Any, int]:
    composite: Json = {"size": size, "sources": [{"value": {"terms": {"field": field, "order": order}}}]}
    if after is not None:
        composite["after"] = {"value": after}
    buckets = aggregate({"page": {"composite": composite}})["page"]["buckets"]
    return {bucket["key"]["value"]: bucket["doc_count"] for bucket in buckets}


def _proven(aggregate: Aggregate, field: str, size: int, answer: Json) -> Counts | None:
    counts, error = ranked(_counts(answer)), answer["doc_count_error_upper_bound"]
    if not answer["sum_other_doc_count"] or (not error and len(counts) >= size):
        return counts[:size]
    if len(counts) <= size or counts[-1][1] + error >= counts[size - 1][1]:
        return None
    rivals = tuple(term for term, count in counts if count + error >= counts[size - 1][1])
    return ranked(count_terms(aggregate, field, rivals))[:size]


def _every_term(aggregate: Aggregate, field: str) -> dict[Any, int]:
    counts: dict[Any, int] = {}
    while page := terms_after(aggregate, field, next(reversed(counts), None), _DEEPEST, "asc"):
        counts.update(page)
    return counts


def _terms(field: str, depth: int, **options: Any) -> Json:
    return {"terms": {"field": field, "size": depth, "shard_size": depth, **options}}


def _counts(answer: Json) -> dict[Any, int]:
    return {bucket["key"]: bucket["doc_count"] for bucket in answer["buckets"]}
