"""Names that are probably one name in two spellings or scripts."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations
from typing import NamedTuple

from analyzers import terms
from analyzers.similarity import slips
from analyzers.words import Word, split

# "Son of" and the articles are written or left out at will.
_PARTICLES = frozenset(["ibn", "bin", "b", "ben", "بن", "ابن", "al", "el"])
_DATES = re.compile(r"[,،(]\s*[^,،]*\d.*")
_SHORTEST_MISSPELT = 8
_SHORTEST_TELLING_SKELETON = 5
_LARGEST_GROUP = 40


class _Name(NamedTuple):
    key: str
    words: list[Word]
    letters: str
    skeleton: str
    numbers: frozenset[str]


def lookalikes(names: Mapping[str, Sequence[str]]) -> list[tuple[str, str]]:
    """Pairs of keys, from each key's names. A pair, and the list, keep the order of the keys."""
    groups: dict[str, list[_Name]] = defaultdict(list)
    for key, forms in names.items():
        for form in dict.fromkeys(forms):
            for name in _readings(key, form):
                for signature in _signatures(name):
                    groups[signature].append(name)
    order = {key: place for place, key in enumerate(names)}
    pairs = {
        (one.key, other.key)
        for group in groups.values()
        for one, other in combinations(group[:_LARGEST_GROUP], 2)
        if one.key != other.key and _are_alike(one, other)
    }
    return sorted(pairs, key=lambda pair: (order[pair[0]], order[pair[1]]))


def _readings(key: str, form: str) -> Iterator[_Name]:
    """As written, and with an inverted surname put last."""
    numbers = frozenset(word.folded for word in split(form) if word.folded.isdigit())
    undated = _DATES.sub("", form).replace("،", ",")
    surname, _, rest = undated.partition(",")
    for text in dict.fromkeys([undated, f"{rest} {surname}".strip()]):
        if words := [word for word in split(text) if word.folded not in _PARTICLES]:
            # Only romanisation writes a consonant double.
            skeleton = re.sub(
                r"(.)\1", r"\1", "".join(part for word in words for part in terms.skeletons(word))
            )
            yield _Name(key, words, "".join(word.folded for word in words), skeleton, numbers)


def _signatures(name: _Name) -> set[str]:
    """Two names are compared only if they share one of these."""
    signatures = {f"={name.skeleton}", name.letters}
    if len(name.letters) >= _SHORTEST_MISSPELT:
        signatures.update(name.letters[:at] + name.letters[at + 1 :] for at in range(len(name.letters)))
    return signatures


def _are_alike(one: _Name, other: _Name) -> bool:
    if one.numbers and other.numbers and one.numbers.isdisjoint(other.numbers):
        return False  # namesakes with different dates
    if one.letters == other.letters:
        return True
    if len(one.words) != len(other.words):
        return one.skeleton == other.skeleton and len(one.skeleton) >= _SHORTEST_TELLING_SKELETON
    return all(map(_is_same_word, one.words, other.words))


def _is_same_word(one: Word, other: Word) -> bool:
    if one.folded == other.folded or _finds(one, other) or _finds(other, one):
        return True
    # In Arabic script one letter parts حسن from حسين; in Latin letters it is more often a slip.
    is_long = min(len(one.folded), len(other.folded)) >= (5 if one.folded.isascii() else 7)
    return is_long and slips(one.folded, other.folded, 1) <= 1


def _finds(sought: Word, written: Word) -> bool:
    """Whether a search for the one would find the other."""
    wanted = {term for group in terms.sought(sought, in_company=True) for term in group}
    return not wanted.isdisjoint([written.folded, *terms.indexed(written)])
