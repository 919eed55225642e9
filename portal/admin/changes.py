"""The differences between two versions of the settings, and making a change to them."""

from collections.abc import Iterable, Iterator, Sequence
from copy import deepcopy
from typing import Any, NamedTuple

Overrides = dict[str, Any]

# Summaries of versions that the console translates when it shows them.
APPLIED = "Applied from a file"
ROLLED_BACK = "Back to version "


class Change(NamedTuple):
    """None stands for the default."""

    path: tuple[str, ...]
    before: Any
    after: Any


def changes_between(before: Any, after: Any, path: tuple[str, ...] = ()) -> Iterator[Change]:
    if isinstance(before, dict) or isinstance(after, dict):
        before, after = before or {}, after or {}
        for key in {**before, **after}:
            yield from changes_between(before.get(key), after.get(key), (*path, key))
    elif before != after:
        yield Change(path, before, after)


def replayed(changes: Iterable[Change], overrides: Overrides) -> Overrides:
    """Makes the same changes to other settings. A list keeps what others added to it."""
    result = deepcopy(overrides)
    for path, before, after in changes:
        if isinstance(before or after, list) and path[-1] != "at":
            before, after = before or [], after or []
            kept = [entry for entry in read(result, path) or [] if entry in after or entry not in before]
            after = kept + [entry for entry in after if entry not in kept and entry not in before]
        put(result, path, after)
    return result


def read(overrides: Overrides, path: Sequence[str]) -> Any:
    found: Any = overrides
    for key in path:
        found = found.get(key) if isinstance(found, dict) else None
    return found


def put(overrides: Overrides, path: Sequence[str], value: Any, default: Any = None) -> None:
    """Sets a key. The default is not written down, so that undoing a change leaves no trace of it."""
    key, *rest = path
    if rest:
        put(overrides.setdefault(key, {}), rest, value, default)
        value, default = overrides[key], None
    if value in (None, default, [], {}):
        overrides.pop(key, None)
    else:
        overrides[key] = value


def append(overrides: Overrides, path: Sequence[str], entry: Any) -> None:
    entries = read(overrides, path) or []
    put(overrides, path, entries if entry in entries else [*entries, entry])


def withdraw(overrides: Overrides, path: Sequence[str], entry: Any) -> None:
    put(overrides, path, [other for other in read(overrides, path) or [] if other != entry])
