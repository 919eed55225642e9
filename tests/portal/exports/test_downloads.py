"""What is exported, on the web and by the command."""

import json
import os
import resource
import signal
from io import BytesIO

import pytest
from lxml import html
from pypdf import PdfReader

from portal.exports.formats import FORMATS, MOST_RECORDS
from tests.records import marc21
from tests.servers import nuskha

RECORDS = [
    marc21("001 a", "245 10 $aGulistan", "264 #0 $c1600"),
    marc21("001 b/1", "245 10 $aBustan", "264 #0 $c1700"),
    marc21("001 c", "245 10 $aShahnamah of Firdawsi", "264 #0 $c1500"),
]
NEAR_MISS = "Shahnamah Firdawsi zebra"


@pytest.fixture
def three(embedded):
    embedded.add(*RECORDS)
    return embedded


def ids(manuscripts):
    return [manuscript["id"] for manuscript in manuscripts]


def test_a_search_is_exported_whole_and_in_its_order(sample):
    found = sample.client().get("/export/json?script=naskh&sort=date&per_page=2&page=2")
    assert found.json == sample.answer(script="naskh", sort="date", per_page=100)["results"]
    assert len(found.json) > 4 and found.headers["X-Total-Count"] == str(len(found.json))


@pytest.mark.parametrize("name", FORMATS)
def test_a_read_only_portal_exports_every_format(sample, name):
    response = sample.client(read_only=True).get(f"/export/{name}?id=main:ms-001")
    assert response.status_code == 200 and response.mimetype == FORMATS[name].media_type
    assert (
        response.headers["Content-Disposition"]
        == f"attachment; filename=main-ms-001.{FORMATS[name].extension}"
    )
    text = PdfReader(BytesIO(response.data)).pages[0].extract_text() if name == "pdf" else response.text
    assert "Leaves from a" in text


def test_a_selection_keeps_its_order(three):
    client = three.client()
    assert ids(client.get("/export/json?id=main:c&id=main:gone&id=main:b/1").json) == ["main:c", "main:b/1"]
    assert client.get("/export/json?id=main:gone").status_code == 404
    assert client.get("/export/json?id=").status_code == 404


@pytest.mark.parametrize(
    "query", ["id=main:a&q=x", "form=long", "scirpt=naskh", "from=x", "q=ink_colour:red"]
)
def test_a_wrong_parameter_does_not_export_everything(three, query):
    assert three.client().get(f"/export/json?{query}").status_code == 400


def test_the_web_has_a_stated_cap_and_the_command_has_none(catalogue):
    total = MOST_RECORDS + 50
    catalogue.add(*(marc21(f"001 {number}", "245 10 $aA") for number in range(total)))
    client = catalogue.client()
    response = client.get("/export/json")
    assert response.is_streamed and len(set(ids(response.json))) == MOST_RECORDS
    assert f"first-{MOST_RECORDS}-of-{total}" in response.headers["Content-Disposition"]
    menu = html.fromstring(client.get("/search").text).find_class("exports")[0].text_content()
    assert "first 10,000 records" in menu and "first 500 records" in menu
    everything = json.loads(nuskha(catalogue, "export", "--to", "json", "-o", "-").stdout)
    assert len(everything) == len(set(ids(everything))) == total


@pytest.mark.parametrize(
    ("page", "count"),
    [("/search?to=1650&lang=tr", 2), ("/record/main:b/1", 1), ("/selection?id=main:a&id=main:c", 2)],
)
def test_every_link_of_the_menu_exports_the_pages_records(three, page, count):
    client = three.client()
    [menu] = html.fromstring(client.get(page).text).find_class("exports")
    links = menu.xpath(".//a/@href")
    assert {link.partition("?")[0] for link in links} == {f"/export/{name}" for name in FORMATS}
    assert {client.get(link).headers["X-Exported-Count"] for link in links} == {str(count)}
    assert not menu.find_class("cap")


def test_approximate_results_are_announced(three):
    response = three.client().get("/export/json", query_string={"q": NEAR_MISS})
    assert ids(response.json) == ["main:c"] and response.headers["X-Approximate"] == "true"
    assert "approximate.json" in response.headers["Content-Disposition"]
    command = ("export", "--to", "json", "--query", NEAR_MISS, "-o", "-")
    plain, asked = nuskha(three, *command), nuskha(three, *command, "--approximate")
    assert json.loads(plain.stdout) == [] and "--approximate" in plain.stderr
    assert ids(json.loads(asked.stdout)) == ["main:c"] and "closest" in asked.stderr


def test_the_command_takes_filters_and_the_portals_address(three, tmp_path):
    three.environment["NUSKHA_BASE_URL"] = "https://example.org/mss/"
    done = nuskha(three, "export", "--to", "ris", "-p", "from=1650", "-o", tmp_path / "out.ris")
    assert (done.returncode, done.stdout, done.stderr) == (0, "", "1 record exported.\n")
    assert "UR  - https://example.org/mss/record/main:b/1\n" in (tmp_path / "out.ris").read_text()


def test_a_failed_export_leaves_the_last_good_file(three, tmp_path):
    def small_disk():
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
        resource.setrlimit(resource.RLIMIT_FSIZE, (60_000, 60_000))

    three.add(*(marc21(f"001 {number}", f"245 10 $a{'word ' * 400}") for number in range(30)))
    (folder := tmp_path / "out").mkdir()
    (folder / "all.json").write_text("good")
    done = nuskha(three, "export", "--to", "json", "-o", folder / "all.json", preexec_fn=small_disk)
    assert done.returncode == 1 and "File too large" in done.stderr
    assert [(path.name, path.read_text()) for path in folder.iterdir()] == [("all.json", "good")]


def test_a_pipe_is_written_to_and_not_replaced(three, tmp_path):
    os.mkfifo(pipe := tmp_path / "pipe")
    with os.fdopen(os.open(pipe, os.O_RDONLY | os.O_NONBLOCK), "rb") as reading:
        nuskha(three, "export", "--to", "ris", "-o", pipe)
        assert pipe.is_fifo() and reading.read().count(b"ER  - ") == 3


@pytest.mark.parametrize(
    ("arguments", "status", "cause"),
    [
        (["--to", "csv", "--originals", "-o", "-"], 2, "--to marcxml"),
        (["--to", "marcxml", "--authorities", "-o", "-"], 2, "needs --originals"),
        (["--to", "csv", "-o", "absent/out.csv"], 1, "absent/out.csv cannot be written"),
    ],
)
def test_the_command_names_the_cause(three, tmp_path, arguments, status, cause):
    done = nuskha(three, "export", *arguments, cwd=tmp_path)
    assert (done.returncode, done.stdout) == (status, "") and cause in done.stderr
