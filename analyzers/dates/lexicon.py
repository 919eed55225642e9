"""The date vocabulary, as a table from a folded phrase to everything that it can mean."""

import re
from dataclasses import dataclass, field
from functools import cache, lru_cache
from typing import NamedTuple

from analyzers.folding import fold
from config.calendars import date_vocabulary, spellings

_DOUBLED = re.compile(r"([b-df-hj-np-tv-z])\1")


class Month(NamedTuple):
    """`first` and `last` differ where the name does not say which Rabīʿ or Jumādá it is."""

    calendar: str
    first: int
    last: int


@dataclass(slots=True, eq=False)
class Meaning:
    """A short word has several senses (c is circa, century and a month); its neighbours choose."""

    roles: set[str] = field(default_factory=set)
    era: str = ""
    month: Month | None = None
    siglum: Month | None = None
    ordinal: int = 0
    numeral: int = 0
    fraction: int = 0
    third: int = 0


class Lexicon(NamedTuple):
    meanings: dict[str, Meaning]
    beginnings: set[str]  # the first words of longer phrases


@lru_cache(maxsize=65536)
def word_key(word: str) -> str:
    key = fold(word).replace("[", "").replace("]", "")
    return _DOUBLED.sub(r"\1", key) if len(key) > 3 else key


@cache
def lexicon() -> Lexicon:
    vocabulary = date_vocabulary()
    meanings: dict[str, Meaning] = {}
    beginnings: set[str] = set()

    def entries(listing: str) -> list[Meaning]:
        keys = ["".join(map(word_key, phrase.split())) for phrase in spellings(listing)]
        # Writers part a phrase where they like: Zilkade, Zi'l-kade, Zil ka'de.
        beginnings.update(key[:length] for key in keys for length in range(1, len(key)))
        return [meanings.get(key) or meanings.setdefault(key, Meaning()) for key in keys]

    for role, listing in vocabulary["words"].items():
        for meaning in entries(listing):
            meaning.roles.add(role)
    for era, listing in vocabulary["eras"].items():
        for meaning in entries(listing):
            meaning.era = era
    for calendar, months in vocabulary["months"].items():
        for numbers, listing in months.items():
            first, _, last = numbers.partition("-")
            month = Month("hijri" if calendar == "sigla" else calendar, int(first), int(last or first))
            for meaning in entries(listing):
                setattr(meaning, "siglum" if calendar == "sigla" else "month", month)
    for sense, table in (
        ("ordinal", vocabulary["ordinals"]),
        ("numeral", vocabulary["numerals"]),
        ("fraction", vocabulary["fractions"]),
        ("third", vocabulary["thirds"]),
    ):
        for number, listing in table.items():
            for meaning in entries(listing):
                setattr(meaning, sense, int(number))
    return Lexicon(meanings, beginnings)
