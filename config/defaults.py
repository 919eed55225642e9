"""The default TOML files, and how a library's overrides are laid over them."""

import hashlib
import json
import tomllib
from collections.abc import Mapping
from functools import cache
from importlib.resources import files
from typing import Any

# The file of each table that profile.toml does not hold. Each is read when first needed.
_FILES = {
    "elements": "elements.toml",
    "note_labels": "note_labels.toml",
    "attributes": "note_labels.toml",
    "roles": "roles.toml",
    "codes": "codes.toml",
    "terms": "terms.toml",
    "cues": "cues.toml",
    "scripts": "scripts.toml",
    "places": "places.toml",
}
# What holds for an element or a facet whose entry leaves the key out.
IMPLIED: dict[str, Any] = {
    "level": "keyword",
    "weight": 1,
    "shown": True,
    "folded": False,
    "size": 10,
    "sort": "count",
}
_REPLACED_LISTS = ("at", "searched_as", "synonyms")
# What only the pages read, by table. The labels of places and roles are matched too, so they are not here.
_DISPLAY_ONLY = {
    "elements": {"labels", "part", "omrani"},
    "facets": {"labels", "shown", "folded", "order", "size", "sort"},
    "values": {"rename"},
    "codes": {"labels"},
    "scripts": {"labels"},
}


@cache
def read_toml(name: str) -> dict[str, Any]:
    """A file of this package. The result is shared: do not change it."""
    return tomllib.loads(files("config").joinpath(name).read_text(encoding="utf-8"))


def default(key: str) -> Any:
    """A top-level key of the default profile. It is shared: do not change it."""
    return read_toml(_FILES.get(key, "profile.toml")).get(key, {})


def merged(base: Any, override: Any, key: str = "") -> Any:
    """Tables merge key by key. A list adds to the default, and its entry "-x" takes x away."""
    if isinstance(override, Mapping):
        base = base or {}
        return {**base, **{name: merged(base.get(name), inner, name) for name, inner in override.items()}}
    if isinstance(override, list) and key not in _REPLACED_LISTS:
        removed = {entry[1:] for entry in override if entry.startswith("-")}
        added = [entry for entry in override if not entry.startswith("-")]
        return [entry for entry in dict.fromkeys([*(base or ()), *added]) if entry not in removed]
    return override


@cache
def _defaults_digest() -> bytes:
    digest = hashlib.sha256()
    for name in sorted(entry.name for entry in files("config").iterdir() if entry.name.endswith(".toml")):
        digest.update(files("config").joinpath(name).read_bytes())
    return digest.digest()


def fingerprint(overrides: Mapping[str, Any]) -> str:
    """A digest of everything that changes what is indexed."""
    relevant = {}
    for table, content in overrides.items():
        if table in _DISPLAY_ONLY:
            entries = {
                name: {key: value for key, value in entry.items() if key not in _DISPLAY_ONLY[table]}
                for name, entry in content.items()
            }
            content = {
                name: entry
                for name, entry in entries.items()
                if entry or (table != "values" and name not in default(table))
            }
        if table not in ("site", "oai", "synonyms") and content not in ({}, True):
            relevant[table] = content
    return hashlib.sha256(_defaults_digest() + json.dumps(relevant, sort_keys=True).encode()).hexdigest()[:16]
