"""The words of physical descriptions, from measurements.toml."""

import tomllib
from functools import cache
from importlib.resources import files
from typing import NamedTuple

from config.calendars import spellings


class MeasurementVocabulary(NamedTuple):
    numbers: dict[str, int]
    words: dict[str, list[str]]


@cache
def measurement_vocabulary() -> MeasurementVocabulary:
    tables = tomllib.loads(files("config").joinpath("measurements.toml").read_text(encoding="utf-8"))
    return MeasurementVocabulary(
        {word: int(number) for number, listing in tables["numbers"].items() for word in spellings(listing)},
        {role: spellings(listing) for role, listing in tables["words"].items()},
    )
