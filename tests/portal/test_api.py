"""The JSON API, on both engines."""

from urllib.parse import quote

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.records import marc21


@pytest.fixture(scope="module")
def api(sample):
    return sample.client()


def test_the_shape_of_an_answer(api):
    response = api.get("/api/search?q=gulistan&script=nastaliq")
    answer = response.json
    assert (answer["total"], answer["approximate"], answer["page"]) == (3, False, 1)
    assert {"script", "date", "place", "scribe", "language", "repository"} <= set(answer["facets"])
    assert {"value": "nastaliq", "label": "Nastaʿliq", "count": 3} in answer["facets"]["script"]
    assert answer["results"][0] == api.get(f"/api/records/{answer['results'][0]['id']}").json
    assert response.headers["Access-Control-Allow-Origin"] == "*"
    assert "Set-Cookie" not in response.headers


def test_repeating_a_facet_means_either_and_two_facets_mean_both(sample):
    def ids(**parameters):
        return set(sample.ids(per_page=100, **parameters))

    naskh, nastaliq, iran = ids(script="naskh"), ids(script="nastaliq"), ids(place="iran")
    assert ids(script=["naskh", "nastaliq"]) == naskh | nastaliq != naskh
    assert ids(script=["naskh", "nastaliq"], place="iran") == (naskh | nastaliq) & iran != set()


def test_a_facet_keeps_offering_its_other_values_and_shows_a_rare_chosen_one(sample):
    plain, narrowed = (sample.answer(**chosen)["facets"]["script"] for chosen in ({}, {"script": "bihari"}))
    assert narrowed == [*plain, {"value": "bihari", "label": narrowed[-1]["label"], "count": 1}]


@pytest.mark.parametrize(
    ("years", "found"),
    [
        ({"from_": 1550, "to": 1550}, "bc"),
        ({"from_": 1600}, ""),
        ({"to": 999}, "a"),
        ({"from_": 957, "to": 957, "calendar": "hijri"}, "bc"),
        ({"from_": "۹۶۰", "calendar": "hijri"}, "b"),
        ({"from_": 929, "to": 929, "calendar": "solar"}, "bc"),
        ({"date": ["undated", "900-999"]}, "ad"),
    ],
)
def test_a_record_matches_the_years_that_it_overlaps(catalogue, years, found):
    dates = {"a": "950 CE", "b": "16th century", "c": "1550", "d": "[n.d.]"}
    catalogue.add(
        *(marc21(f"001 {name}", "245 00 $aDivan", f"260 ## $c{date}") for name, date in dates.items())
    )
    assert sorted(catalogue.ids(**years)) == [f"main:{name}" for name in found]


def test_sorting_puts_the_undated_last_and_ignores_articles(catalogue):
    rows = [("al-Matīniyya", "1700", "Or 10"), ("Bustān", "[n.d.]", "Or 9"), ("Tuḥfah", "1500", "Or 100")]
    catalogue.add(
        *(
            marc21(f"001 {n}", f"245 00 $a{t}", f"260 ## $c{d}", f"852 ## $j{s}")
            for n, (t, d, s) in enumerate(rows)
        )
    )
    orders = {"title": "102", "date": "201", "-date": "021", "shelfmark": "102", "relevance": "102"}
    assert {sort: "".join(found[-1] for found in catalogue.ids(sort=sort)) for sort in orders} == orders


@pytest.mark.parametrize("sort", ["relevance", "date", "-date", "title", "author", "shelfmark"])
def test_pages_hold_each_hit_once(sample, sort):
    paged = [
        found
        for page in range(1, 12)
        for found in sample.ids("paper OR naskh", sort=sort, page=page, per_page=7)
    ]
    assert paged == sample.ids("paper OR naskh", sort=sort, per_page=100)
    assert len(set(paged)) == len(paged) > 14


def test_approximate_results_come_only_when_the_words_find_nothing(api):
    def outcome(query):
        answer = api.get(f"/api/search?{query}").json
        return answer["approximate"], answer["total"] > 0

    assert outcome("q=kalila+dimna+zzqqx") == (True, True)
    assert outcome("q=kalila+dimna+zzqqx&exact=1") == (False, False)
    assert outcome("q=gulistan&script=glagolitic") == (False, False)
    assert api.get("/api/search?q=madrikual").json["did_you_mean"].lower() == "madrikula"


@pytest.mark.parametrize(
    "query",
    [
        "page=0",
        "page=x",
        "per_page=101",
        "from=abc",
        "to=-5",
        "from=1900&to=1800",
        "calendar=mayan",
        "sort=size",
        "exact=maybe",
        "colour=red",
        "date=1500",
        "lang=xx",
        "facet_size=0",
        "q=ink_colour:red",
        "q=" + "a" * 1001,
        "q=" + "(" * 30 + "a" + ")" * 30,
        "page=" + "9" * 5000,
        "&".join(f"place={n}" for n in range(101)),
    ],
    ids=lambda query: query[:24],
)
def test_a_bad_parameter_gets_400_and_is_named(api, query):
    response = api.get(f"/api/search?{query}")
    assert response.status_code == 400
    assert response.json["error"].startswith(query.partition("=")[0])


def test_an_unknown_record_or_route_gets_404_as_json(api):
    for path in ("/api/records/main:none", "/api/nothing"):
        assert (api.get(path).status_code, "error" in api.get(path).json) == (404, True)


@pytest.mark.parametrize("number", ["a/b//c", "(OCoLC) 12?x=1#2", "۱۲۳ نسخه", "50%", "<b>&\"'"])
def test_any_control_number_has_an_address(catalogue, number):
    catalogue.add(marc21(f"001 {number}", "245 00 $aDivan"))
    pages = catalogue.client()
    assert pages.get("/api/records/" + quote(f"main:{number}", safe="")).json["control_number"] == number
    assert pages.get("/record/" + quote(f"main:{number}")).status_code == 200


PIECES = [
    *'"()*:- \\\x00\u200c\u202e',
    "OR",
    " OR ",
    "title:",
    "shelfmark:",
    "گلستان",
    "divan",
    "ⰿ",
    "1",
    "𐍈",
    "ʿ",
    "ً",
]
TEXT = st.lists(st.sampled_from(PIECES) | st.text(max_size=3), max_size=12).map("".join)
NAMES = [
    "script",
    "scribe",
    "date",
    "from",
    "to",
    "entry",
    "source",
    "find",
    "start",
    "letter",
    "before",
    "id",
    "at",
]
ROUTES = ["/api/search", "/api/suggest", "/search", "/map", "/facet/scribe", "/browse/title", "/browse/place"]
ROUTES += ["/selection", "/record/main:ms-015", "/advanced"]


@settings(max_examples=250)
@given(st.sampled_from(ROUTES), TEXT, st.dictionaries(st.sampled_from([*NAMES, "words"]), TEXT, max_size=2))
def test_no_input_causes_a_server_error(api, route, q, others):
    assert api.get(route, query_string={"q": q, **others}).status_code in (200, 302, 400)


def test_suggestions_cross_scripts(api):
    texts = [one["text"] for one in api.get("/api/suggest?q=gulis").json["suggestions"]]
    assert "Gulistān" in texts
    assert api.get("/api/suggest?q=گلست").json["suggestions"]


def test_health(api):
    assert (api.get("/healthz").status_code, api.get("/healthz").json["records"]) == (200, 60)
