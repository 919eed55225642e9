import codecs

import pytest
from click.testing import CliRunner

from portal.cli import main
from tests.console import RECORDS

TEXT = '[site.name]\nfa = "كتابخانه"\n\n[site.introduction]\nen = """One\nTwo"""\n'
SETTINGS = {"site": {"name": {"fa": "كتابخانه"}, "introduction": {"en": "One\nTwo"}}}
WINDOWS = TEXT.replace("\n", "\r\n")


def profile(catalogue, *arguments, data=None):
    command = ["--home", str(catalogue.home.path), "profile", *arguments]
    return CliRunner(env={"NUSKHA_OPENSEARCH_URL": None}).invoke(main, command, data, catch_exceptions=False)


def latest(catalogue):
    return catalogue.catalogue.store.profiles.latest()


def test_apply_rebuilds_before_it_returns_and_says_what_changed(embedded):
    embedded.add(*RECORDS)
    done = profile(embedded, "apply", "-", data='[elements.ink_colour]\nlevel = "field"')
    assert "elements.ink_colour.level: (default) -> 'field'" in done.stdout
    assert embedded.ids("ink_colour:vermilion") == ["main:one"]


def test_what_is_shown_applies_unchanged(embedded):
    odd = {
        **SETTINGS,
        "synonyms": [["ش", 'a"b\\']],
        "values": {"scribe": {"merge": {"حسن.x": "y z"}, "rename": {"y z": "a\r\nb\u2028\u00a0"}}},
        "places": {"x": {"at": [1, -2.5]}},
    }
    for version, overrides in enumerate(({}, odd), 1):
        embedded.apply_profile(overrides)
        shown = profile(embedded, "show").stdout_bytes
        assert profile(embedded, "apply", "-", data=shown).stdout == "The settings are unchanged.\n"
        assert (latest(embedded).version, latest(embedded).overrides) == (version, overrides)


@pytest.mark.parametrize(
    "data",
    [
        WINDOWS.encode("utf-8-sig"),
        WINDOWS.encode("utf-16"),
        codecs.BOM_UTF16_BE + WINDOWS.encode("utf-16-be"),
        WINDOWS.encode("utf-16-le"),
        WINDOWS.encode("utf-32"),
        TEXT.replace("\n", "\r\r\n").encode() + b"\x1a",
        TEXT.replace("fa =", "\u200f\u00a0fa\u00a0=").encode(),
    ],
    ids=["utf-8 mark", "utf-16", "big-endian", "unmarked", "utf-32", "doubled returns", "invisible signs"],
)
def test_however_an_editor_saved_it(embedded, data):
    assert profile(embedded, "apply", "-", data=data).exit_code == 0
    assert latest(embedded).overrides == SETTINGS


def test_a_code_page_is_asked_for_and_not_guessed(embedded):
    refused = profile(embedded, "apply", "-", data=WINDOWS.encode("cp1256"))
    assert refused.exit_code == 1 and "line 2 is not UTF-8" in refused.stderr
    profile(embedded, "apply", "-", "--encoding", "cp1256", data=WINDOWS.encode("cp1256"))
    assert latest(embedded).overrides == SETTINGS


@pytest.mark.parametrize(
    ("text", "named"),
    [
        ('[elements.ink_colour]\nlevel = "feild"', "elements.ink_colour.level"),
        ("[facets.place]\nsise = 3", "facets.place.sise"),
        ("[oai]\nrepository_name = “Mine”", "repository_name = “Mine” TOML needs straight quotes"),
        ("[oai]\npage_size = ", "page_size"),
    ],
)
def test_a_mistake_names_the_key_and_changes_nothing(embedded, text, named):
    refused = profile(embedded, "apply", "-", data=f"{TEXT}{text}")
    assert refused.exit_code == 1 and named in refused.stderr
    assert latest(embedded).version == 0
