"""Counts the searches that found nothing, without making a reader wait for the store."""

import re
import sqlite3
import threading
import unicodedata
from collections import Counter
from contextlib import closing, suppress

from flask import current_app

from indexer.errors import CatalogueError
from indexer.home import Home
from indexer.store.fruitless import FruitlessSearches
from portal.search.service import Search

_LONGEST = 120
_MOST_WAITING = 500
# An e-mail or web address, or a number as long as a telephone's or an identity card's.
_PERSONAL = re.compile(r"@|://|(?:\d[ ().-]{0,2}){9}")


class Tally:
    """A thread writes the counts. If the store cannot take them, they are dropped."""

    def __init__(self, home: Home) -> None:
        self._home = home
        self._lock = threading.Lock()
        self._waiting: Counter[str] = Counter()
        self._is_writing = False

    def count(self, query: str) -> None:
        with self._lock:
            if query in self._waiting or len(self._waiting) < _MOST_WAITING:
                self._waiting[query] += 1
            if not self._is_writing:
                with suppress(RuntimeError):  # the system has no thread to spare
                    threading.Thread(target=self._write, daemon=True).start()
                    self._is_writing = True

    def _write(self) -> None:
        while True:
            with self._lock:
                counts, self._waiting = self._waiting, Counter()
                self._is_writing = bool(counts)
            if not counts:
                return
            with suppress(sqlite3.Error, CatalogueError, OSError), closing(self._home.open_store()) as store:
                store.execute("PRAGMA synchronous = NORMAL")
                FruitlessSearches(store).add(counts)


def note_if_fruitless(search: Search) -> None:
    """A read-only portal has no console, and so no tally."""
    tally: Tally | None = current_app.extensions.get("fruitless")
    state = search.state
    if tally is None or (search.total and not search.approximate) or state.is_filtered or state.page > 1:
        return
    words = unicodedata.normalize("NFC", state.q).split()
    query = " ".join(word if word == "OR" else word.replace("İ", "i").lower() for word in words)
    if 0 < len(query) <= _LONGEST and not _PERSONAL.search(query):
        tally.count(query)
