"""The terms aggregation, which Tantivy and OpenSearch spell alike."""

from collections.abc import Container, Sequence
from typing import Any

from indexer.engines.interface import Tallied, Tally


def request(tallies: Sequence[Tally], fields: Container[str]) -> dict[str, Any]:
    aggregations = {}
    for number, tally in enumerate(tallies):
        if tally.field in fields:
            terms: dict[str, Any] = {"field": tally.field, "size": tally.depth, "shard_size": tally.depth}
            if tally.only:
                terms["include"] = list(tally.only)
            aggregations[str(number)] = {"terms": terms}
    return aggregations


def read(tallies: Sequence[Tally], answers: dict[str, Any]) -> list[Tallied]:
    results = []
    for number in range(len(tallies)):
        answer = answers.get(str(number), {})
        counts = {bucket["key"]: bucket["doc_count"] for bucket in answer.get("buckets", ())}
        complete = not answer.get("sum_other_doc_count")
        results.append(Tallied(counts, answer.get("doc_count_error_upper_bound", 0), complete))
    return results
