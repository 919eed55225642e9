"""Searching the index behind an alias."""

from collections.abc import Iterator, Sequence
from typing import Any

import orjson

from indexer.engines import aggregations
from indexer.engines.interface import RANK, STORED, Hits, IndexInfo, Tallied, Tally
from indexer.engines.opensearch.client import Client, NoSuchIndex, reason
from indexer.engines.opensearch.queries import Json, translate
from indexer.engines.plan import EVERYTHING, Clause
from indexer.errors import EngineUnavailable

_WINDOW = 10_000  # OpenSearch's default for how far `from` and `size` reach
_SCAN_PAGE = 1000
_LISTING_PAGE = 5000


class OpenSearchReader:
    def __init__(self, client: Client, alias: str, info: IndexInfo) -> None:
        self.info = info
        self._client = client
        self._alias = alias

    def search(self, query: Clause, order: str | None, offset: int, limit: int) -> Hits:
        body = {**_ordered(query, order), "track_total_hits": True}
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
        body = {**_ordered(query, order), "size": _SCAN_PAGE}
        while hits := self._search(body)["hits"]["hits"]:
            yield from map(_stored, hits)
            body["search_after"] = hits[-1]["sort"]

    def firsts(self, queries: Sequence[Clause]) -> list[bytes | None]:
        if not queries:
            return []
        lines = b"".join(
            b"{}\n%b\n" % orjson.dumps({**_ordered(query, RANK), "size": 1}) for query in queries
        )
        answers = self._client.read("POST", f"/{self._alias}/_msearch", lines)["responses"]
        # A search that failed within the batch is made again alone, where it is retried.
        return [
            next(iter(self.search(query, RANK, 0, 1).stored), None)
            if "error" in answer or answer["_shards"]["failed"]
            else next(map(_stored, answer["hits"]["hits"]), None)
            for query, answer in zip(queries, answers, strict=True)
        ]

    def tally(self, query: Clause, tallies: Sequence[Tally]) -> list[Tallied]:
        # A response holds at most 65,535 buckets, so long lists are read a page at a time.
        short = [tally for tally in tallies if tally.depth <= _LISTING_PAGE or tally.only]
        request = aggregations.request(short, self.info.fields)
        answers = self._aggregate(query, request) if request else {}
        tallied = dict(zip(short, aggregations.read(short, answers), strict=True))
        return [tallied.get(tally) or self._tally_whole(query, tally.field) for tally in tallies]

    def terms(self, field: str, prefix: str, cursor: str, limit: int, backward: bool = False) -> list[str]:
        start = cursor if backward else max(cursor, prefix)
        page = self._values_after(EVERYTHING, field, start, limit, "desc" if backward else "asc")
        return [term for term in page if term.startswith(prefix)]

    def _tally_whole(self, query: Clause, field: str) -> Tallied:
        counts: dict[Any, int] = {}
        after = None
        while field in self.info.fields:
            page = self._values_after(query, field, after, _LISTING_PAGE, "asc")
            counts.update(page)
            if len(page) < _LISTING_PAGE:
                break
            after = next(reversed(page))
        return Tallied(counts, 0, True)

    def _values_after(self, query: Clause, field: str, after: Any, size: int, order: str) -> dict[Any, int]:
        composite: Json = {"size": size, "sources": [{"value": {"terms": {"field": field, "order": order}}}]}
        if after is not None:
            composite["after"] = {"value": after}
        buckets = self._aggregate(query, {"page": {"composite": composite}})["page"]["buckets"]
        return {bucket["key"]["value"]: bucket["doc_count"] for bucket in buckets}

    def _aggregate(self, query: Clause, request: Json) -> Any:
        body = {"query": translate(query, scoring=False), "size": 0, "track_total_hits": False}
        return self._search({**body, "aggs": request})["aggregations"]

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


def _ordered(query: Clause, order: str | None) -> Json:
    sort = [{"_score": "desc"} if order is None else {order: "asc"}]
    if order != RANK:
        sort.append({RANK: "asc"})
    return {"query": translate(query, scoring=order is None), "sort": sort, "track_total_hits": False}


def _stored(hit: Json) -> bytes:
    text: str = hit["_source"][STORED]
    return text.encode()
