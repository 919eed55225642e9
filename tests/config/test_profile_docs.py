import re
import tomllib
from pathlib import Path

from config.crosswalk import crosswalk
from config.profile import LANGUAGES, load_profile
from config.references import RESERVED
from config.schema import SHAPE, Named

DOCS = Path(__file__).parents[2] / "docs"


def keys(shape):
    if isinstance(shape, Named):
        yield from keys(shape.shape)
    elif isinstance(shape, dict):
        for key, inner in shape.items():
            yield key
            yield from keys(inner)


def quoted_words(page):
    return set(re.findall(r"\w+", " ".join(re.findall(r"`([^`\n]+)`", (DOCS / page).read_text("utf-8")))))


def test_the_crosswalk_is_current():
    assert (DOCS / "elements.md").read_text("utf-8") == crosswalk(load_profile())


def test_every_key_is_documented():
    assert {*keys(SHAPE), *LANGUAGES, *RESERVED} <= quoted_words("profile.md")


def test_every_facet_is_documented():
    assert set(load_profile().facets) <= quoted_words("facets.md")


def test_the_example_is_a_valid_profile():
    example = re.search(r"```toml\n(.*?)```", (DOCS / "profile.md").read_text("utf-8"), re.DOTALL)[1]
    assert "fund" in load_profile(tomllib.loads(example)).facets
