"""The words of physical descriptions, from measurements.toml."""

from functools import cache
from typing import NamedTuple

from config.calendars import spellings
from config.defaults import read_toml


class MeasurementVocabulary(NamedTuple):
    numbers: dict[str, int]
    words: dict[str, list[str]]


@cache
def measurement_vocabulary() -> MeasurementVocabulary:
    tables = read_toml("measurements.toml")
    return MeasurementVocabulary(
        {word: int(number) for number, listing in tables["numbers"].items() for word in spellings(listing)},
        {role: spellings(listing) for role, listing in tables["words"].items()},
    )
