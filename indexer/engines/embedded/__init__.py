"""The embedded engine: Tantivy, in a folder of the catalogue's home.

Each build has a folder of its own. `current.json` names the published one, and is replaced in one
step, so a reader in any process sees either the old index or the new.
"""

import shutil
import threading
import uuid
from pathlib import Path

import orjson
import tantivy

from indexer.engines.embedded.reader import EmbeddedReader
from indexer.engines.embedded.writer import POINTER, EmbeddedWriter, schema_for
from indexer.engines.interface import FieldKind, IndexInfo, Reader, Writer
from indexer.errors import EngineUnavailable


class EmbeddedEngine:
    name = "tantivy"
    shared = False

    def __init__(self, directory: Path) -> None:
        self._directory = directory
        self._lock = threading.Lock()
        self._pointer = b""
        self._build = ""
        self._index: tantivy.Index | None = None
        self._reader: EmbeddedReader | None = None

    def reader(self) -> Reader | None:
        with self._lock:
            while (pointer := self._read_pointer()) != self._pointer:
                try:
                    self._reader = self._open(pointer) if pointer else None
                    self._pointer = pointer
                except (ValueError, TypeError, KeyError, OSError) as error:
                    # A swap may have removed the build between our reading its name and opening it.
                    if self._read_pointer() == pointer:
                        raise EngineUnavailable(
                            f"The index cannot be opened ({error}). `nuskha reindex` builds it anew."
                        ) from error
            return self._reader

    def update(self) -> Writer:
        current = orjson.loads(self._read_pointer())
        build, fields = self._directory / current["build"], IndexInfo.from_json(current["info"]).fields
        return EmbeddedWriter(tantivy.Index.open(str(build)), fields, build, published=True)

    def rebuild(self, fields: dict[str, FieldKind]) -> Writer:
        pointer = self._read_pointer()
        for abandoned in self._directory.glob("build-*"):
            if abandoned.name.encode() not in pointer:
                shutil.rmtree(abandoned, ignore_errors=True)
        build = self._directory / f"build-{uuid.uuid4().hex[:12]}"
        build.mkdir(parents=True)
        return EmbeddedWriter(tantivy.Index(schema_for(fields), str(build)), fields, build, published=False)

    def _read_pointer(self) -> bytes:
        try:
            return (self._directory / POINTER).read_bytes()
        except FileNotFoundError:
            return b""

    def _open(self, pointer: bytes) -> EmbeddedReader:
        current = orjson.loads(pointer)
        if self._index is None or current["build"] != self._build:
            index = tantivy.Index.open(str(self._directory / current["build"]))
            index.config_reader(reload_policy="manual")
            self._index, self._build = index, current["build"]
        self._index.reload()
        return EmbeddedReader(self._index, IndexInfo.from_json(current["info"]))
