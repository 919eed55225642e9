"""The words of `works.toml`, which do not identify a work."""

from typing import Literal

from config.defaults import read_toml


def indistinct_words(kind: Literal["generic_title_words", "common_name_words"]) -> tuple[str, ...]:
    return tuple(read_toml("works.toml")[kind])
