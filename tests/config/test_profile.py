import pytest

from config.defaults import default
from config.profile import LANGUAGES, ProfileError, load_profile
from config.references import check_references
from config.schema import SHAPE, check_shape

PROFILE = load_profile()


def test_the_defaults_pass_the_checks_that_overrides_must():
    defaults = {key: default(key) for key in SHAPE}
    check_shape(defaults)
    check_references(defaults, default)
    assert load_profile(defaults).elements == PROFILE.elements


def test_everything_is_labelled_in_five_languages():
    tables = [default(name) for name in ("elements", "facets", "roles", "codes")]
    tables += [terms for facet, terms in default("terms").items() if facet != "language"]
    assert all(tuple(entry["labels"]) == LANGUAGES for table in tables for entry in table.values())


def test_all_of_omranis_elements_are_there():
    assert {element.get("omrani") for element in default("elements").values()} >= set(range(1, 77))


def test_default_levels():
    levels = {name: PROFILE.elements[name].level for name in ("incipit", "ink_colour", "access", "price")}
    assert list(levels.values()) == ["field", "keyword", "display", "staff"]


@pytest.mark.parametrize(
    ("overrides", "key"),
    [
        ({"facet": {}}, "facet"),
        ({"site": "Mine"}, "site"),
        ({"scribes_from_notes": "no"}, "scribes_from_notes"),
        ({"elements": {"ink_color": {"level": "field"}}}, "elements.ink_color"),
        ({"elements": {"title": {"level": "public"}}}, "elements.title.level"),
        ({"elements": {"title": {"weight": True}}}, "elements.title.weight"),
        ({"elements": {"title": {"labels": {"de": "Titel"}}}}, "elements.title.labels.de"),
        ({"elements": {"title": {"parent": "other_title"}}}, "elements.title.parent"),
        ({"facets": {"page": {"element": "extent"}}}, "facets.page"),
        ({"facets": {"scripts": {"size": 5}}}, "facets.scripts"),
        ({"facets": {"ink": {"element": "ink"}}}, "facets.ink.element"),
        ({"facets": {"fund": {"marc21": ["59$a"]}}}, "facets.fund.marc21"),
        ({"facets": {"place": {"marc21": ["590$a"]}}}, "facets.place.marc21"),
        ({"values": {"colour": {"hide": ["red"]}}}, "values.colour"),
        ({"values": {"scribe": {"merge": {"a": "b", "b": "a"}}}}, "values.scribe.merge.a"),
        ({"places": {"xanadu": {"at": [120, 42]}}}, "places.xanadu.at"),
        ({"places": {"xanadu": {"broader": "cathay"}}}, "places.xanadu.broader"),
        ({"note_labels": {"inks": ["Tinte"]}}, "note_labels.inks"),
        ({"site": {"logo": "javascript:alert(1)"}}, "site.logo"),
        ({"oai": {"admin_email": "nobody"}}, "oai.admin_email"),
    ],
)
def test_a_mistake_names_its_key(overrides, key):
    with pytest.raises(ProfileError) as caught:
        load_profile(overrides)
    assert caught.value.key == key and str(caught.value).startswith(f"{key}: ")


@pytest.mark.parametrize(
    ("overrides", "reindexes"),
    [
        ({"facets": {"script": {"order": 99, "shown": False, "size": 3, "labels": {"en": "Hand"}}}}, False),
        ({"site": {"logo": "/logo.png"}, "oai": {"page_size": 5}, "synonyms": [["a", "b"]]}, False),
        ({"values": {"scribe": {"rename": {"ali": "ʻAlī"}}}, "scribes_from_notes": True}, False),
        ({"elements": {"title": {"labels": {"en": "Name"}}}}, False),
        ({"elements": {"ink_colour": {"level": "field"}}}, True),
        ({"facets": {"ink": {"element": "ink_colour"}}}, True),
        ({"values": {"scribe": {"hide": ["ali"]}}}, True),
        ({"places": {"xanadu": {}}}, True),
        ({"scribes_from_notes": False}, True),
    ],
)
def test_the_fingerprint_follows_what_is_indexed(overrides, reindexes):
    assert (load_profile(overrides).fingerprint != PROFILE.fingerprint) == reindexes


def test_lists_add_to_the_defaults_and_leave_them_alone():
    names = load_profile({"scripts": {"naskh": {"names": ["nasx", "-nesih"]}}}).table("scripts")["naskh"][
        "names"
    ]
    assert {"naskh", "nasx"} <= set(names) and "nesih" not in names
    assert "nesih" in load_profile().table("scripts")["naskh"]["names"]


def test_facets_are_reordered_and_go_with_their_element():
    overrides = {"facets": {"scribe": {"order": 1}}, "elements": {"script": {"level": "staff"}}}
    assert list(load_profile(overrides).facets)[:3] == ["scribe", "date", "place"]


def test_a_new_facet_takes_its_elements_labels():
    assert load_profile({"facets": {"ink": {"element": "ink_colour"}}}).facets["ink"].labels["hr"] == "Tinta"


@pytest.mark.parametrize(
    ("facet", "value", "language", "label"),
    [
        ("script", "naskh", "tr", "Nesih"),
        ("language", "per", "tr", "Farsça"),
        ("language", "ota", "en", "Ottoman Turkish"),
        ("language", "qqq", "en", None),
        ("scribe", "ali", "fa", "ʻAlī"),
        ("scribe", "hasan", "en", None),
    ],
)
def test_value_labels(facet, value, language, label):
    profile = load_profile({"values": {"scribe": {"rename": {"ali": "ʻAlī"}}}})
    assert profile.value_label(facet, value, language) == label


def test_a_site_named_in_one_language_has_that_name_in_all():
    assert set(load_profile({"site": {"name": {"hr": "Rukopisi"}}}).site.name.values()) == {"Rukopisi"}


def test_a_term_gives_up_a_default_element_or_code():
    overrides = {"terms": {"feature": {"waqf": {"elements": ["-endower"]}}}}
    assert load_profile(overrides).table("terms")["feature"]["waqf"]["elements"] == ["endowment_note"]
    key, term = next((key, term) for key, term in default("terms")["support"].items() if "codes" in term)
    overrides = {"terms": {"support": {key: {"codes": [f"-{term['codes'][0]}"]}}}}
    assert load_profile(overrides).table("terms")["support"][key]["codes"] == term["codes"][1:]


def test_a_language_that_only_the_library_names_has_that_name_in_every_interface():
    profile = load_profile({"terms": {"language": {"qaa": {"labels": {"en": "Aljamiado"}}}}})
    assert {profile.value_label("language", "qaa", language) for language in LANGUAGES} == {"Aljamiado"}
