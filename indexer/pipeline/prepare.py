"""The work on one record that needs no write: decode, flatten, analyse. Worker processes run it."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

import orjson

from config.profile import Profile
from indexer import harvested
from indexer.document import DocumentBuilder, record_json
from indexer.engines.interface import Document
from indexer.flatten import Flattener, authority_keys, cited_authorities
from indexer.marc import Record
from indexer.pipeline.identity import Reading, content_digest, control_number_of, record_id
from indexer.read import RecordError, parse
from indexer.store import Store
from indexer.store.records import Entry, Received

_Finder = Callable[[str], Record | None]


class Prepared(NamedTuple):
    entry: Entry
    encoding: str
    notices: tuple[str, ...]
    document: Document | None  # None for an authority record or a deletion
    authority_keys: list[str]


class Refreshed(NamedTuple):
    number: int
    public_digest: bytes
    sets: str
    document: Document


class Preparer:
    def __init__(self, profile: Profile, store: Store) -> None:
        self._authorities = store.authorities
        self._flattener = Flattener(profile)
        self._documents = DocumentBuilder(profile)

    def prepare(
        self, reading: Reading, frames: Sequence[tuple[str, bytes]], copy: int = 1
    ) -> list[Prepared | str]:
        """New records from their (syntax, bytes). A record that cannot be read gives the reason."""
        find = self._finder(reading.source)
        results: list[Prepared | str] = []
        for syntax, data in frames:
            try:
                results.append(self._prepare(reading, syntax, data, copy, find))
            except RecordError as error:
                results.append(str(error))
            except Exception as error:  # one odd record must not cost the rest
                results.append(_our_fault(error))
        return results

    def refresh(self, records: Sequence[Received]) -> list[Refreshed | tuple[str, str]]:
        """Stored records again, for the index. A failure gives the record's id and the reason."""
        finders = {source: self._finder(source) for source in {record.source for record in records}}
        results: list[Refreshed | tuple[str, str]] = []
        for stored in records:
            try:
                view = self._view(
                    stored.parse(), stored.source, stored.control_number, finders[stored.source]
                )
                results.append(Refreshed(stored.number, *view))
            except Exception as error:
                results.append((stored.id, _our_fault(error)))
        return results

    def _prepare(
        self, reading: Reading, syntax: str, data: bytes, copy: int, find: _Finder | None
    ) -> Prepared:
        record, encoding, notices = parse(syntax, data, reading.encoding, reading.format)
        content = content_digest(record)
        number = control_number_of(record, content, copy)
        authority, deleted = record.is_authority, record.is_deleted
        public_digest, sets, document, cites, keys = None, f"source:{reading.source}", None, "[]", []
        if authority and not deleted:
            keys = authority_keys(record)
        elif not deleted:
            public_digest, sets, document = self._view(record, reading.source, number, find)
            cites = orjson.dumps(cited_authorities(record)).decode()
        entry = Entry(
            record_id(reading.source, number, authority),
            reading.source,
            number,
            authority,
            record.format,
            deleted,
            reading.digest(data),
            content,
            public_digest,
            sets,
            cites,
        )
        return Prepared(entry, encoding, notices, document, keys)

    def _view(
        self, record: Record, source: str, number: str, find: _Finder | None
    ) -> tuple[bytes, str, Document]:
        public = self._flattener.public_view(record)
        manuscript = self._flattener.flatten(public, source, number, find)
        public_json = record_json(public)
        sets = " ".join(harvested.set_specs(manuscript))
        digest = harvested.public_digest(public, public_json, manuscript, sets)
        return digest, sets, self._documents.build(manuscript, public_json)

    def _finder(self, source: str) -> _Finder | None:
        return partial(self._authorities.find, source=source) if self._authorities.any() else None


def _our_fault(error: Exception) -> str:
    return f"Nuskha failed on this record ({type(error).__name__}: {error}); please report it"
