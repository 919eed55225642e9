"""The worked examples of Omrani, Anameriç and the Zadar thesis."""

import json

import pytest

from tests.flattening import flatten, shared_records, texts


@pytest.fixture(scope="module")
def examples():
    records = shared_records("data/paper-examples")
    authorities = [record for record in records if record.is_authority]
    return {
        record.control_number: flatten(record, authorities=authorities)
        for record in records
        if not record.is_authority
    }


def test_nothing_for_staff_is_left(examples):
    assert len(examples) == 13
    assert "STAFFONLY" not in json.dumps(examples) and "1500 TL" not in json.dumps(examples)


@pytest.mark.parametrize(
    ("element", "text"),
    [
        ("composition_date", "۸۸۸ق."),
        ("copied_for", "سمیع بن احمد"),
        ("ink_colour", "شنگرف"),
        ("script_quality", "متوسط."),
        ("seal_legend", "علی اکبر"),
        ("seal_shape", "بیضی"),
        ("incipit", "بسمله و به نستعین"),
        ("text_size", "۲۲×۱۵"),
        ("binding_size", "۲۶×۱۸"),
        ("acquisition_source", "حافظ فرمانفرمائیان"),
        ("shelfmark", "۱۱۸-۲۲۹۶/۱"),
    ],
)
def test_omrani_elements(examples, element, text):
    assert texts(examples["tehran-2296-1"], element) == [text]


def test_omrani_facets(examples):
    copy = examples["tehran-2296-1"]
    assert (copy["date"]["earliest"], copy["date"]["latest"], copy["date"]["calendar"]) == (
        1789,
        1790,
        "hijri",
    )
    assert set(copy["facets"]["script"]) == {"arabic", "naskh", "nastaliq"}
    assert len(copy["facets"]["scribe"]) == 1  # named in 210$c and again in 702
    assert copy["facets"]["place"] == []  # Isfahan is where it was bought
    assert set(copy["facets"]["feature"]) == {"illumination", "collation", "seal", "waqf"}
    assert "owner" not in copy["elements"]


def test_zadar_register(examples):
    register = examples["Kali_20.9"]
    assert (register["date"]["earliest"], register["date"]["latest"]) == (1729, 1966)
    assert register["facets"]["place"] == ["croatia", "kali"]
    [scribe] = register["elements"]["scribe"]
    assert scribe["text"].startswith("Nižić, Miho") and "Nisich, Michiel" in scribe["variants"]
    assert texts(register, "scriptorium") == texts(register, "owner") == ["Župni ured Kali"]
    assert {"trefoil", "bird"} <= set(register["facets"]["watermark"])
    assert texts(register, "cover") == ["Leather"]


def test_zadar_fragment_and_host(examples):
    host, fragment = examples["Kali_20.6"], examples["Kali_20.6-privez"]
    assert [(link["kind"], link["control_number"]) for link in host["relations"]] == [
        ("part", "Kali_20.6-privez")
    ]
    assert [(link["kind"], link["control_number"]) for link in fragment["relations"]] == [
        ("host", "Kali_20.6")
    ]
    assert fragment["facets"]["place"] == ["croatia", "kali"]  # from a bare $3
    assert fragment["date"] is None


def test_composite_volume_in_leaf_order(examples):
    volumes = [examples[f"fe-2177-{number}"]["volume"] for number in ("I", "II", "III", "IV", "V")]
    assert len({volume["key"] for volume in volumes}) == 1
    assert sorted(volumes, key=lambda volume: volume["order"]) == volumes
    assert volumes[1]["leaves"] == "16b-57a"


@pytest.mark.parametrize(
    ("number", "carrier"),
    [("mikrofilm-12", "microfilm"), ("mikrofilm-2663", "negative"), ("yazma-678", "disc")],
)
def test_a_carriers_size_is_not_the_manuscripts(examples, number, carrier):
    assert carrier in examples[number]["facets"]["carrier"]
    assert "page_mm" not in examples[number]["physical"]
