"""The words of `works.toml`, which do not identify a work."""

import tomllib
from functools import cache
from importlib.resources import files
from typing import Literal


@cache
def indistinct_words(kind: Literal["generic_title_words", "common_name_words"]) -> tuple[str, ...]:
    return tuple(tomllib.loads((files("config") / "works.toml").read_text(encoding="utf-8"))[kind])
