import gzip

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.catalogues import TestCatalogue
from tests.oai import ask, book, error_of, get_record, headers_in, listed, misal, texts, valid
from tests.records import marc21

LIST = "verb=ListRecords&metadataPrefix=oai_dc"
ITEM = "oai:nuskha.localhost:main"


@pytest.fixture(scope="module")
def client(tmp_path_factory):
    catalogue = TestCatalogue(tmp_path_factory.mktemp("oai"))
    authority = marc21("001 a1", "100 1# $aKamāl", leader="00000nz  a2200000n  4500")
    naskh = ("041 0# $aper", "500 ## $aScript: naskh.")
    catalogue.add(book("1", *naskh), misal("2"), book("gone", *naskh), authority)
    catalogue.add(book("1", "041 0# $aara"), source="other")
    catalogue.delete("main:gone")
    return catalogue.client()


@pytest.mark.parametrize(
    ("query", "code"),
    [
        ("", "badVerb"),
        ("verb=identify", "badVerb"),
        ("verb=Identify&verb=Identify", "badVerb"),
        ("verb=Identify&set=source", "badArgument"),
        ("verb=Identify&%00%3C%22=1", "badArgument"),
        ("verb=ListRecords", "badArgument"),
        ("verb=ListRecords&metadataPrefix=", "badArgument"),
        ("verb=ListRecords&metadataPrefix=a%20b", "badArgument"),
        (f"{LIST}&metadataPrefix=oai_dc", "badArgument"),
        (f"{LIST}&resumptionToken=x", "badArgument"),
        (f"{LIST}&set=a::b", "badArgument"),
        (f"{LIST}&from=2026-01-01&until=2026-01-02T00:00:00Z", "badArgument"),
        (f"{LIST}&from=2026-01-02&until=2026-01-01", "badArgument"),
        (f"{LIST}&from=2026-02-30", "badArgument"),
        (f"{LIST}&from=0000-01-01", "badArgument"),
        (f"{LIST}&from=2026-01-01T00:00:00", "badArgument"),
        (f"{LIST}&from=2026-01-01T00:00:00.5Z", "badArgument"),
        (f"{LIST}&until=۲۰۲۶-۰۱-۰۱", "badArgument"),
        (f"verb=GetRecord&identifier={ITEM}:1", "badArgument"),
        ("verb=GetRecord&metadataPrefix=oai_dc&identifier=invalid%22id", "badArgument"),
        ("verb=GetRecord&metadataPrefix=oai_dc&identifier=%FF", "idDoesNotExist"),
        ("verb=GetRecord&metadataPrefix=oai_dc&identifier=it's%26so", "idDoesNotExist"),
        ("verb=GetRecord&metadataPrefix=oai_dc&identifier=main:1", "idDoesNotExist"),
        (f"verb=GetRecord&metadataPrefix=marc21&identifier={ITEM}/authority:a1", "idDoesNotExist"),
        (f"verb=ListMetadataFormats&identifier={ITEM}:9", "idDoesNotExist"),
        (f"verb=ListMetadataFormats&identifier={ITEM}:gone", "noMetadataFormats"),
        (f"verb=GetRecord&metadataPrefix=mods&identifier={ITEM}:1", "cannotDisseminateFormat"),
        (f"verb=GetRecord&metadataPrefix=marc21&identifier={ITEM}:2", "cannotDisseminateFormat"),
        ("verb=ListIdentifiers&metadataPrefix=mods", "cannotDisseminateFormat"),
        ("verb=ListRecords&resumptionToken=%22%3C%01", "badResumptionToken"),
        ("verb=ListSets&resumptionToken=x", "badResumptionToken"),
        (f"{LIST}&set=script:kufi", "noRecordsMatch"),
        (f"{LIST}&set=source:mai", "noRecordsMatch"),
        (f"{LIST}&until=0001-01-01", "noRecordsMatch"),
        (f"{LIST}&from=9999-12-31&until=9999-12-31", "noRecordsMatch"),
    ],
)
def test_errors_by_get_and_post(client, query, code):
    posted = client.post("/oai", data=query, content_type="application/x-www-form-urlencoded")
    for root in (valid(client.get(f"/oai?{query}")), valid(posted)):
        assert error_of(root) == code
        assert bool(root.find("{*}request").attrib) == (code not in ("badVerb", "badArgument"))


@given(
    st.sampled_from(["identifier", "metadataPrefix", "set", "from", "resumptionToken"]),
    st.text() | st.text("a1:/?#[]@%.-\"'é ") | st.from_regex(r"\A(a:)?//[a1:@./%]*\Z"),
)
def test_any_value_gets_a_valid_error(client, name, value):
    verb = "GetRecord" if name == "identifier" else "ListRecords"
    others = {} if name == "resumptionToken" else {"metadataPrefix": "oai_dc"}
    assert error_of(ask(client, verb, **{**others, name: value}))


def test_an_oversized_or_undecodable_body_is_a_bad_argument(client):
    for body in (b"verb=Identify&x=" + b"x" * 100_000, b"verb=Identify&x=\xff"):
        root = valid(client.post("/oai", data=body, content_type="application/x-www-form-urlencoded"))
        assert error_of(root) in ("badArgument", "badVerb")


def test_an_empty_repository_answers(embedded):
    client = embedded.client()
    assert error_of(ask(client, "Identify")) is None
    assert error_of(ask(client, "ListSets")) == "noSetHierarchy"
    assert error_of(ask(client, "ListRecords", metadataPrefix="oai_dc", set="a")) == "noSetHierarchy"
    assert error_of(ask(client, "ListRecords", metadataPrefix="oai_dc")) == "noRecordsMatch"


def test_identify_by_post_names_a_real_sample(client):
    root = valid(client.post("/oai", data={"verb": "Identify"}))
    assert texts(root, "deletedRecord") == ["persistent"]
    (sample,) = texts(root, "sampleIdentifier")
    (header,) = headers_in(ask(client, "GetRecord", identifier=sample, metadataPrefix="oai_dc"))
    assert texts(root, "earliestDatestamp")[0] <= header.datestamp


def test_formats_are_those_of_the_item_and_match_its_xml(client):
    offered = ask(client, "ListMetadataFormats", identifier=f"{ITEM}:1")
    assert texts(offered, "metadataPrefix") == ["oai_dc", "marcxchange", "marc21"]
    for prefix, schema, namespace in ([part.text for part in one] for one in offered[2]):
        (record,) = get_record(client, "main:1", prefix).find(".//{*}metadata")
        assert f"{namespace} {schema}" in record.attrib.values()
    assert "marc21" not in texts(ask(client, "ListMetadataFormats", identifier=f"{ITEM}:2"), "metadataPrefix")


def test_marc21_lists_no_unimarc_and_nothing_lists_authorities(client):
    assert listed(client, metadataPrefix="marcxchange") == ["main:1", "main:2", "other:1", "main:gone"]
    assert listed(client, "ListRecords", metadataPrefix="marc21") == ["main:1", "other:1", "main:gone"]


def test_each_set_holds_the_records_that_name_it_or_a_set_below(client):
    root = ask(client, "ListSets")
    names = dict(zip(texts(root, "setSpec"), texts(root, "setName"), strict=True))
    assert names["language:per"] == "Language: Persian"
    headers = headers_in(ask(client, "ListIdentifiers", metadataPrefix="oai_dc"))
    assert {spec for header in headers for spec in header.sets} == names.keys() - {
        "source",
        "language",
        "script",
    }
    for spec in names:
        members = [one.id for one in headers if any(f"{own}:".startswith(f"{spec}:") for own in one.sets)]
        assert listed(client, set=spec) == members


def test_a_deleted_record_keeps_its_sets_and_has_no_metadata(client):
    root = get_record(client, "main:gone", "marc21")
    (header,) = headers_in(root)
    assert header.deleted and not texts(root, "metadata")
    assert header.sets == headers_in(get_record(client, "main:1"))[0].sets
    assert "script:naskh" in header.sets


def test_gzip_is_sent_only_when_asked_for(client):
    packed = client.get("/oai?verb=ListSets", headers={"Accept-Encoding": "gzip"})
    assert packed.content_encoding == "gzip" and b"<ListSets>" in gzip.decompress(packed.data)
    assert client.get("/oai?verb=ListSets", headers={"Accept-Encoding": "gzip;q=0"}).content_encoding is None


@pytest.mark.parametrize(
    ("environment", "site", "root"),
    [
        ({}, {}, "http://localhost"),
        ({"NUSKHA_PROXIES": "1"}, {}, "https://proxy.example/mss"),
        ({}, {"base_url": "https://site.example/a/"}, "https://site.example/a"),
        (
            {"NUSKHA_BASE_URL": "https://env.example/b"},
            {"base_url": "http://x.example"},
            "https://env.example/b",
        ),
    ],
)
def test_settings_and_the_base_url(tmp_path, environment, site, root):
    catalogue = TestCatalogue(tmp_path, environment)
    catalogue.add(book("1"))
    oai = {"repository_name": "A & B", "repository_identifier": "mss.example", "admin_email": "a@mss.example"}
    catalogue.apply_profile({"oai": oai, "site": site})
    client = catalogue.client()
    client.environ_base.update(
        HTTP_X_FORWARDED_HOST="proxy.example", HTTP_X_FORWARDED_PROTO="https", HTTP_X_FORWARDED_PREFIX="/mss"
    )
    identity = ask(client, "Identify")
    assert texts(identity, "baseURL") == texts(identity, "request") == [f"{root}/oai"]
    assert texts(identity, "repositoryName") + texts(identity, "adminEmail") == ["A & B", "a@mss.example"]
    record = ask(client, "GetRecord", identifier="oai:mss.example:main:1", metadataPrefix="oai_dc")
    assert texts(record, "identifier") == ["oai:mss.example:main:1", f"{root}/record/main:1"]
