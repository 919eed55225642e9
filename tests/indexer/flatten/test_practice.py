"""Fields as the cataloguers of each tradition write them. Model-written and model-labelled.

A line of practice/*.txt is a field, then what it must give: `260 ## $aU Zadru | place=zadar`. A `-` is
nothing at all. A date is years CE, Hijri years after `H`, or the bounds that it keeps within after `~`.
A field is UNIMARC where its tag is that format's alone, or follows a `U`. ` ++ ` joins the fields of
one record.
"""

import json
from pathlib import Path

import pytest

from config.profile import load_profile
from tests.flattening import flatten
from tests.records import marc21, unimarc

UNIMARC_TAGS = ("U", "210", "215", "307", "316", "317")
MEASURES = ("leaves", "pages", "volume", "volumes", "lines", "columns", "page_mm", "text_mm", "binding_mm")
UNIMARC_GENERAL = ("100 ## $a20260101u        u  y0engy50      ba", "101 0# $aund")
MARC21_GENERAL = ("008 260101nuuuuuuuuxx            000 0 und d", "040 ## $beng")
PROFILE = load_profile()


def manuscript_of(text):
    is_unimarc = text.startswith(UNIMARC_TAGS)
    fields = [field.removeprefix("U") for field in text.split(" ++ ")]
    tags = {field[:3] for field in fields}
    general = [
        field for field in (UNIMARC_GENERAL if is_unimarc else MARC21_GENERAL) if field[:3] not in tags
    ]
    return flatten((unimarc if is_unimarc else marc21)(*general, *fields))


def date_as(wanted, date):
    if not date:
        return "-"
    is_hijri = wanted[0] == "H" and "hijri" in date
    first, last = date["hijri"] if is_hijri else (date["earliest"], date["latest"])
    if wanted[0] == "~":
        low, high = map(int, wanted[1:].split("-"))
        if low <= first and last <= high and last - first > (high - low) / 2:
            return wanted
    return "H" * is_hijri + (f"{first}-{last}" if last > first else str(first))


def answer(manuscript, name, wanted):
    if name == "date":
        return date_as(wanted, manuscript["date"])
    if name == "has":
        return (
            wanted if set(wanted.split(",")) <= set(manuscript["elements"]) else list(manuscript["elements"])
        )
    if name == "hidden":
        return "shown" if wanted in json.dumps(manuscript, ensure_ascii=False) else wanted
    if name == "kept":
        return wanted if wanted in json.dumps(manuscript, ensure_ascii=False) else "dropped"
    if name in ("doubt", "relation"):
        return ",".join(one["kind"] for one in manuscript.get(name + "s", ())) or "-"
    if name == "in_volume":
        return "yes" if "volume" in manuscript else "-"
    if name == "title":
        return manuscript["title"]
    if name in MEASURES:
        return str(manuscript["physical"].get(name, "-")).strip("[]").replace(" ", "")
    values = manuscript["facets"].get(name, [])
    if name == "scribe":
        return ",".join(manuscript["labels"][name][value] for value in values) or "-"
    wider = {PROFILE.broader(name, value) for value in values}
    narrowest = [value for value in values if value not in wider]
    return wanted if sorted(narrowest) == sorted(wanted.split(",")) else ",".join(narrowest) or "-"


def lines():
    for path in sorted((Path(__file__).parent / "practice").glob("*.txt")):
        for number, line in enumerate(path.read_text(encoding="utf-8").splitlines(), 1):
            yield pytest.param(line, id=f"{path.stem}:{number}")


def found_and_wanted(line):
    field, *claims = line.split(" | ")
    wanted = dict(claim.split("=", 1) for claim in claims)
    manuscript = manuscript_of(field)
    return {name: answer(manuscript, name, value) for name, value in wanted.items()}, wanted


@pytest.mark.parametrize("line", list(lines()))
def test_practice(line):
    found, wanted = found_and_wanted(line)
    assert found == wanted, line
