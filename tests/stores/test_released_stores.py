"""A store in each format that has been released opens, whole. These files never change."""

import gzip
from pathlib import Path

import pytest

from indexer.store.accounts import Accounts
from indexer.store.schema import FORMAT_VERSION
from tests.oai import ask, texts


@pytest.mark.parametrize("version", range(1, FORMAT_VERSION + 1))
def test_records_tombstones_datestamps_settings_and_accounts_survive(embedded, version):
    embedded.home.path.mkdir()
    packed = Path(__file__).with_name(f"format-{version}.sqlite.gz").read_bytes()
    embedded.home.store_path.write_bytes(gzip.decompress(packed))
    store = embedded.catalogue.store
    assert Accounts(store).verify("librarian", "correct horse")
    assert store.execute("SELECT DISTINCT date(time, 'unixepoch') FROM commits").fetchall() == [
        ("2026-12-20",)
    ]
    embedded.add()
    assert embedded.ids("Gulistan Sadi") == embedded.ids("ink_colour:vermilion") == ["main:1"]
    assert embedded.ids("scribe:Vlatkovich") == ["zadar:7"]
    assert embedded.search().total == 2
    assert store.records.get("main:1").parse().fields[-1].first("a") == "A donor"
    headers = ask(embedded.client(), "ListIdentifiers", metadataPrefix="oai_dc")
    assert len(texts(headers, "identifier")) == 3
    assert [header.get("status") for header in headers.iter("{*}header")].count("deleted") == 1
