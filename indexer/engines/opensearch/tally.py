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

_MOST_BUCKETS = 60_000  # an answer may hold 65,535
_SPLIT = 8
_DEEPEST = 5000
_FIELDS_A_REQUEST = 12
_DEEPER = 16
_FEW_HITS = 1000


def top_terms(aggregate: Aggregate, sizes: Mapping[str, int], hits: int) -> dict[str, Counts]:
    # By default OpenSearch steps through every value in the index, however few the hits.
    method = {"execution_hint": "map"} if 0 < hits < _FEW_HITS else {}
    found: dict[str, Counts] = {}
    depths = {field: min(size * 4 + 20, _DEEPEST) for field, size in sizes.items()}
    while depths:
        asked = dict(islice(depths.items(), _FIELDS_A_REQUEST))
        answers = aggregate({field: _terms(field, depth, **method) for field, depth in asked.items()})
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


def terms_after(aggregate: Aggregate, field: str, after: str, size: int, order: str) -> list[str]:
    sources = [{"value": {"terms": {"field": field, "order": order}}}]
    composite = {"size": size, "sources": sources, "after": {"value": after}}
    return [
        bucket["key"]["value"] for bucket in aggregate({"page": {"composite": composite}})["page"]["buckets"]
    ]


def _proven(aggregate: Aggregate, field: str, size: int, answer: Json) -> Counts | None:
    counts, error = ranked(_counts(answer)), answer["doc_count_error_upper_bound"]
    if not answer["sum_other_doc_count"] or (not error and len(counts) >= size):
        return counts[:size]
    if len(counts) <= size or counts[-1][1] + error >= counts[size - 1][1]:
        return None
    rivals = tuple(term for term, count in counts if count + error >= counts[size - 1][1])
    return ranked(count_terms(aggregate, field, rivals))[:size]


def _every_term(aggregate: Aggregate, field: str, part: int = 0, parts: int = 1) -> dict[Any, int]:
    """Splits the terms by their hash until each part fits an answer."""
    share = {"include": {"partition": part, "num_partitions": parts}} if parts > 1 else {}
    answer = aggregate({field: _terms(field, _MOST_BUCKETS, **share)})[field]
    if not answer["sum_other_doc_count"]:
        return _counts(answer)
    counts: dict[Any, int] = {}
    for smaller in range(part, parts * _SPLIT, parts):
        counts |= _every_term(aggregate, field, smaller, parts * _SPLIT)
    return counts


def _terms(field: str, depth: int, **options: Any) -> Json:
    return {"terms": {"field": field, "size": depth, "shard_size": depth, **options}}


def _counts(answer: Json) -> dict[Any, int]:
    return {bucket["key"]: bucket["doc_count"] for bucket in answer["buckets"]}
