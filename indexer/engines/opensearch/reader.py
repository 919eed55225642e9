"""Searching the index behind an alias."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from typing import Any

import orjson

from indexer.engines.counting import terms_of, untagged
from indexer.engines.interface import RANK, STORED, Counts, Hits, IndexInfo
from indexer.engines.opensearch import tally
from indexer.engines.opensearch.client import Client, NoSuchIndex, reason
from indexer.engines.opensearch.queries import Json, translate
from indexer.engines.plan import EVERYTHING, Clause
from indexer.errors import EngineUnavailable

_WINDOW = 10_000  # OpenSearch's default for how far `from` and `size` reach
_SCAN_PAGE = 1000


class OpenSearchReader:
    def __init__(self, client: Client, alias: str, info: IndexInfo) -> None:
        self.info = info
        self._client = client
        self._alias = alias

    def search(self, query: Clause, order: str | None, offset: int, limit: int) -> Hits:
        body = {**self._ordered(query, order), "track_total_hits": True}
        if offset + limit > _WINDOW:
            # Walk to the page on sort keys alone.
            while offset:
                step = min(offset, _WINDOW)
                hits = self._search({**body, "size": step, "_source": False})["hits"]
                if len(hits["hits"]) < step or offset >= hits["total"]["value"]:
                    return Hits(hits["total"]["value"], [])
                body["search_after"] = hits["hits"][-1]["sort"]
                offset -= step
        hits = self._search({**body, "from": offset, "size": limit})["hits"]
        return Hits(hits["total"]["value"], [_stored(hit) for hit in hits["hits"]])

    def scan(self, query: Clause, order: str | None) -> Iterator[bytes]:
        body = {**self._ordered(query, order), "size": _SCAN_PAGE}
        while hits := self._search(body)["hits"]["hits"]:
            yield from map(_stored, hits)
            body["search_after"] = hits[-1]["sort"]

    def firsts(self, queries: Sequence[Clause]) -> list[bytes | None]:
        if not queries:
            return []
        lines = b"".join(
            b"{}\n%b\n" % orjson.dumps({**self._ordered(query, RANK), "size": 1}) for query in queries
        )
        answers = self._client.read("POST", f"/{self._alias}/_msearch", lines)["responses"]
        # A search that failed within the batch is made again alone, where it is retried.
        return [
            next(iter(self.search(query, RANK, 0, 1).stored), None)
            if "error" in answer or answer["_shards"]["failed"]
            else next(map(_stored, answer["hits"]["hits"]), None)
            for query, answer in zip(queries, answers, strict=True)
        ]

    def top_values(self, query: Clause, sizes: Mapping[str, int], hits: int) -> dict[str, Counts]:
        found = tally.top_terms(partial(self._aggregate, query), sizes, hits)
        return {field: untagged(counts, self.info.fields[field]) for field, counts in found.items()}

    def count_values(self, query: Clause, field: str, values: tuple[str, ...]) -> dict[str, int]:
        terms = terms_of(values, self.info.fields.get(field))
        counts = tally.count_terms(partial(self._aggregate, query), field, terms) if terms else {}
        return {value: counts[term] for value, term in zip(values, terms, strict=True) if term in counts}

    def terms(self, field: str, prefix: str, cursor: str, limit: int, backward: bool = False) -> list[str]:
        start, order = (cursor, "desc") if backward else (max(cursor, prefix), "asc")
        page = tally.terms_after(partial(self._aggregate, EVERYTHING), field, start, limit, order)
        return [term for term in page if term.startswith(prefix)]

    def _aggregate(self, query: Clause, request: Json) -> Any:
        body = {
            "query": translate(query, self.info.fields, scoring=False),
            "size": 0,
            "track_total_hits": False,
        }
        return self._search({**body, "aggs": request})["aggregations"]

    def _ordered(self, query: Clause, order: str | None) -> Json:
        sort = [{"_score": "desc"} if order is None else {order: "asc"}]
        if order != RANK:
            sort.append({RANK: "asc"})
        translated = translate(query, self.info.fields, scoring=order is None)
        return {"query": translated, "sort": sort, "track_total_hits": False}

    def _search(self, body: Json) -> Any:
        try:
            return self._post(body)
        except NoSuchIndex:
            # The alias moved, and the old index was removed, while the search ran.
            return self._post(body)

    def _post(self, body: Json) -> Any:
        answer = self._client.read(
            "POST", f"/{self._alias}/_search", body, allow_partial_search_results="false"
        )
        if failures := answer["_shards"].get("failures"):
            raise NoSuchIndex(f"A shard did not answer: {reason(failures[0]['reason'])}")
        if answer["timed_out"]:
            raise EngineUnavailable("OpenSearch did not finish the search in time.")
        return answer


def _stored(hit: Json) -> bytes:
    text: str = hit["_source"][STORED]
    return text.encode()
