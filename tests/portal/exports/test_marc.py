"""MARC exports are valid, say what they are, and are read back to the same records."""

import re

import pytest
from lxml import etree

from tests.catalogues import TestCatalogue
from tests.conftest import SAMPLE
from tests.records import marc21, unimarc
from tests.servers import nuskha
from tests.shared import shared

MARCXML = "http://www.loc.gov/MARC21/slim"
MARCXCHANGE = "info:lc/xmlns/marcxchange-v2"
FIRST = marc21("001 a", "245 10 $aKitāb <al-ḥayl> & more", "852 ## $jMS 1$xkept in the safe")
SECOND = unimarc("001 b", "101 0# $ahrv", "200 1# $aMisal", "830 ## $astaff remark")
TOO_LONG = marc21("001 long", "245 10 $aLong", *(f"500 ## $a{n} {'word ' * 1000}" for n in range(25)))


def described(catalogue):
    return {manuscript["id"]: manuscript for manuscript in catalogue.client().get("/export/json").json}


def read_back(path):
    other = TestCatalogue(path.with_name("other"))
    assert other.add_files(path).rejected == 0
    return described(other)


@pytest.mark.parametrize("name", ["marcxml", "iso2709"])
@pytest.mark.parametrize("folder", [None, "data/paper-examples"])
def test_originals_with_their_authorities_give_the_same_catalogue(embedded, tmp_path, name, folder):
    embedded.add_files(*([shared(folder)] if folder else SAMPLE))
    done = nuskha(embedded, "export", "--to", name, "--originals", "--authorities", "-o", tmp_path / "all")
    assert done.returncode == 0
    assert read_back(tmp_path / "all") == described(embedded)


@pytest.mark.parametrize("name", ["marcxml", "iso2709"])
@pytest.mark.parametrize("path", ["marc21/columbia", "unimarc/bnf.iso", "formats/marc8-arabic-cyrillic.mrc"])
def test_real_records_are_read_back_the_same(embedded, tmp_path, name, path):
    embedded.add_files(shared(f"data/{path}"))
    (tmp_path / "all").write_bytes(embedded.client().get(f"/export/{name}").data)
    assert read_back(tmp_path / "all") == described(embedded) != {}


@pytest.mark.parametrize("name", ["marcxml", "iso2709"])
def test_a_record_without_001_keeps_its_id_though_staff_data_is_gone(embedded, tmp_path, name):
    embedded.add(marc21("245 10 $aNameless", "852 ## $jMS 2$xsecret"), SECOND)
    (tmp_path / "all").write_bytes(embedded.client().get(f"/export/{name}").data)
    assert read_back(tmp_path / "all") == described(embedded)


@pytest.mark.parametrize(
    ("records", "namespace", "schema", "formats"),
    [
        ([FIRST], MARCXML, "MARC21slim.xsd", [None]),
        ([], MARCXML, "MARC21slim.xsd", []),
        ([FIRST, SECOND], MARCXCHANGE, "marcxchange-2-0.xsd", ["MARC21", "UNIMARC"]),
    ],
)
def test_unimarc_is_never_passed_off_as_marcxml(embedded, records, namespace, schema, formats):
    if records:
        embedded.add(*records)
    collection = etree.fromstring(embedded.client().get("/export/marcxml").data)
    assert {etree.QName(element).namespace for element in collection.iter()} == {namespace}
    assert [record.get("format") for record in collection] == formats
    etree.XMLSchema(etree.parse(shared(f"data/xsd/{schema}"))).assertValid(collection)


def test_staff_data_leaves_only_with_originals(embedded, tmp_path):
    embedded.add(FIRST, SECOND)
    for name in ("marcxml", "iso2709", "json", "csv", "ris", "bibtex"):
        text = embedded.client().get(f"/export/{name}").text
        assert "Misal" in text and not re.search("in the safe|staff remark", text)
    assert embedded.client().get("/export/marcxml?originals=1").status_code == 400
    assert "in the safe" not in nuskha(embedded, "export", "--to", "marcxml", "-o", "-").stdout
    done = nuskha(embedded, "export", "--to", "marcxml", "--originals", "-o", tmp_path / "all.xml")
    assert "MarcXchange" in done.stderr
    assert re.findall("in the safe|staff remark", (tmp_path / "all.xml").read_text()) == [
        "in the safe",
        "staff remark",
    ]
    assert (tmp_path / "all.xml").stat().st_mode & 0o077 == 0


def test_a_record_too_long_for_iso2709_is_never_dropped_in_silence(embedded, tmp_path):
    embedded.add(FIRST, TOO_LONG)
    refused = embedded.client().get("/export/iso2709")
    assert refused.status_code == 422 and "MARCXML" in refused.text
    done = nuskha(embedded, "export", "--to", "iso2709", "-o", tmp_path / "all")
    assert done.returncode == 3
    assert "record long does not fit" in done.stderr and "1 record exported" in done.stderr
    assert list(read_back(tmp_path / "all")) == ["main:a"]
