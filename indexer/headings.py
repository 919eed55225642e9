"""The entries of the browse indexes, as terms that sort in the order of their alphabet."""

from functools import lru_cache
from typing import NamedTuple

from analyzers.collation import initial, shelfmark_sort_key, sort_key
from analyzers.folding import slug
from indexer.manuscript import Manuscript

# The elements that feed each index. Places are not here: their names depend on the reader's language.
INDEXES = {
    "title": ("title", "uniform_title", "parallel_title", "other_title"),
    "author": ("author", "author_romanised"),
    "scribe": ("scribe",),
    "owner": ("owner",),
    "subject": ("subject",),
    "watermark": ("watermark",),
    "shelfmark": ("shelfmark",),
}
_LONGEST_LABEL = 160
_LONGEST_KEY = 80
_SEPARATOR = "\x1f"  # sorts before every other character in a term


class Heading(NamedTuple):
    browse: str
    letter: str
    order: str
    # A value of the facet named like the index, or else "INDEX:KEY", a value of the `entry` field.
    target: str
    label: str

    @classmethod
    def from_term(cls, term: str) -> "Heading":
        return cls(*term.split(_SEPARATOR, 4))

    @property
    def is_entry(self) -> bool:
        return self.target.startswith(f"{self.browse}:")


def term_prefix(*parts: str) -> str:
    return "".join(part + _SEPARATOR for part in parts)


def position_of(browse: str, text: str) -> tuple[str, str]:
    """The letter under which a text is filed, and its order there."""
    return ("#", shelfmark_sort_key(text)) if browse == "shelfmark" else (initial(text), sort_key(text))


def entry_of(browse: str, text: str) -> str:
    return f"{browse}:{slug(text)[:_LONGEST_KEY]}"


def headings_of(manuscript: Manuscript) -> tuple[set[str], set[str], set[str]]:
    """A record's heading terms, the letters they are filed under, and its entries."""
    terms, letters, entries = set(), set(), set()
    elements, facets = manuscript["elements"], manuscript["facets"]
    for browse, names in INDEXES.items():
        for name in names:
            for value in elements.get(name, ()):
                key = value.get("key", "")
                if key and key not in facets.get(browse, ()):
                    continue  # a librarian hid it
                term, letter, entry = _heading(browse, value["text"], value.get("sort", ""), key)
                terms.add(term)
                letters.add(letter)
                if entry:
                    entries.add(entry)
    return terms, letters, entries


@lru_cache(maxsize=50_000)
def _heading(browse: str, text: str, filing: str, key: str) -> tuple[str, str, str]:
    letter, order = position_of(browse, filing or text)
    entry = "" if key else entry_of(browse, filing or text)
    label = text if len(text) <= _LONGEST_LABEL else f"{text[:_LONGEST_LABEL].rsplit(' ', 1)[0]}…"
    return _SEPARATOR.join((browse, letter, order, key or entry, label)), browse + _SEPARATOR + letter, entry
