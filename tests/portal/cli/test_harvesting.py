"""The real command and the real server."""

import json
import subprocess
import threading

from oaipmh_scythe import HTTPConfig, Scythe

from tests.catalogues import TestCatalogue
from tests.conftest import SAMPLE
from tests.oai import book, misal, pages, texts
from tests.repositories import Repository, position
from tests.servers import NUSKHA, environment_with, http_server, nuskha, serving


def contents(catalogue):
    """Every live record as it is served, whatever its id."""
    roots = pages(catalogue.client(), "ListRecords", metadataPrefix="marcxchange")
    return sorted(list(metadata.itertext()) for root in roots for metadata in root.iter("{*}metadata"))


def test_one_catalogue_mirrors_another(catalogue, tmp_path):
    origin = TestCatalogue(tmp_path / "origin")
    origin.apply_profile({"oai": {"page_size": 10}})
    origin.add_files(*SAMPLE)
    origin.add(book("1", title="First"), book("2"), book(None, title="Unnumbered"), source="a")
    origin.add(book("1", title="Second"), book("2"), source="b")

    def mirror():
        done = nuskha(catalogue, "harvest", f"{address}/oai", "--source", "union", "--json")
        assert done.returncode == 0, done.stderr
        assert contents(catalogue) == contents(origin)
        assert catalogue.answer()["total"] == origin.answer()["total"]
        return json.loads(done.stdout), done.stderr

    with serving(origin) as address:
        total = origin.answer()["total"]
        counts, progress = mirror()
        assert counts["added"] == total
        assert "as marcxchange" in progress and f"Harvesting: 10 of {total} records" in progress
        origin.add(book("1", title="Second, changed"), misal("3"), source="b")
        origin.add(book("1", title="Third"), source="c")
        origin.delete("a:2", *origin.ids("Unnumbered"))
        counts, progress = mirror()
        assert (counts["added"], counts["updated"], counts["deleted"]) == (2, 1, 2)
        assert "changes since" in progress


def test_scythe_harvests_everything_exactly_once(embedded):
    embedded.apply_profile({"oai": {"page_size": 7}})
    embedded.add_files(*SAMPLE)
    everything = sorted(embedded.ids(per_page=100))
    embedded.delete(everything[0])
    expected = [f"oai:nuskha.localhost:{record_id}" for record_id in everything]
    with serving(embedded) as address:
        for method, prefix in (("GET", "oai_dc"), ("POST", "marcxchange")):
            with Scythe(f"{address}/oai", http_config=HTTPConfig(http_method=method)) as scythe:
                records = list(scythe.list_records(metadata_prefix=prefix))
                assert sorted(record.header.identifier for record in records) == expected
                assert [record.header.identifier for record in records if record.deleted] == expected[:1]
                assert texts(scythe.identify().xml, "baseURL") == [f"{address}/oai"]


def test_a_killed_harvest_goes_on_and_a_second_one_is_turned_away(embedded):
    remote, reached, released = Repository(), threading.Event(), threading.Event()
    for number in "123456":
        remote.put(number, book(number))
    remote.put("7", b"<record><leader>broken</record>")

    def hang(arguments):
        if position(arguments) == 4 and not reached.is_set():
            reached.set()
            released.wait(120)

    remote.fault = hang
    with http_server(remote.handler()) as address:
        arguments = ("harvest", address, "--source", "x")
        with subprocess.Popen([*NUSKHA, *arguments], env=environment_with(embedded.environment)) as process:
            try:
                assert reached.wait(60)
                second = nuskha(embedded, *arguments)
            finally:
                process.kill()
                released.set()
        assert second.returncode == 1 and "Another harvest of x is running" in second.stderr
        remote.requests.clear()
        done = nuskha(embedded, *arguments)
    assert position(remote.lists()[0]) == 4
    assert done.returncode == 3 and "6 added" in done.stdout and "The rejected bytes are in" in done.stderr
    assert len(embedded.ids()) == 6


def test_failures_have_their_status_and_one_line(embedded):
    remote, released = Repository(), threading.Event()
    remote.fault = lambda _: released.wait(60) and None
    assert nuskha(embedded, "harvest", "oai", "--source", "x").returncode == 2
    with http_server(remote.handler()) as address:
        done = nuskha(embedded, "harvest", address, "--source", "x", "--retries", "0", "--timeout", "0.2")
        released.set()
    assert (done.returncode, done.stderr) == (1, f"Error: {address} did not answer Identify: timed out.\n")
