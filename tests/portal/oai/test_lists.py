import pytest

from tests.catalogues import TestCatalogue
from tests.oai import ask, book, error_of, headers_in, listed, misal, pages, token_of


@pytest.fixture
def six(embedded, clock):
    embedded.apply_profile({"oai": {"page_size": 2}})
    embedded.add(book("1"), misal("2"), book("3"), misal("4"), book("5"), book("6"))
    return embedded


def rest(client, root):
    found = []
    while token_of(root):
        root = ask(client, "ListIdentifiers", resumptionToken=token_of(root))
        found += [header.id for header in headers_in(root)]
    return found


def test_a_multiple_of_the_page_size_ends_with_an_empty_token(six):
    roots = list(pages(six.client()))
    assert [len(headers_in(root)) for root in roots] == [2, 2, 2]
    tokens = [root.find("*/{*}resumptionToken") for root in roots]
    assert [(one.get("cursor"), one.get("completeListSize")) for one in tokens] == [(n, "6") for n in "024"]
    assert tokens[-1].text is None


def test_a_list_of_one_page_has_no_token(six):
    (root,) = pages(six.client(), set="language:chu")
    assert len(headers_in(root)) == 2 and token_of(root) is None


def test_days_and_seconds_include_both_ends(embedded, clock):
    times = ["2026-03-01T23:59:59Z", "2026-03-02T00:00:00Z", "2026-03-02T23:59:59Z", "2026-03-03T00:00:00Z"]
    for number, time in enumerate(times, 1):
        clock.set(time)
        embedded.add(book(number))
    client = embedded.client()
    assert [header.datestamp for header in headers_in(*pages(client))] == times
    assert listed(client, from_="2026-03-02", until="2026-03-02") == ["main:2", "main:3"]
    assert listed(client, from_=times[1], until=times[1]) == ["main:2"]
    assert listed(client, from_=times[2]) == ["main:3", "main:4"]
    assert listed(client, until="2026-03-01") == ["main:1"]


def test_a_token_keeps_its_arguments_through_a_restart(six, clock):
    six.add(book("1"), source="other")
    clock.set("2026-04-01T00:00:00Z")
    six.add(book("7"))
    first = next(pages(six.client(), metadataPrefix="marc21", set="source:main", until="2026-03-31"))
    restarted = TestCatalogue(six.home.path).client()
    assert rest(restarted, first) == rest(restarted, first) == ["main:5", "main:6"]


def test_a_token_serves_only_as_it_was_given(six, tmp_path):
    client = six.client()
    token = token_of(next(pages(client)))
    for altered in (token[:-3], f"A{token}", token.swapcase()):
        assert error_of(ask(client, "ListIdentifiers", resumptionToken=altered)) == "badResumptionToken"
    assert error_of(ask(client, "ListRecords", resumptionToken=token)) == "badResumptionToken"
    elsewhere = TestCatalogue(tmp_path / "elsewhere").client()
    assert error_of(ask(elsewhere, "ListIdentifiers", resumptionToken=token)) == "badResumptionToken"
    six.catalogue.store.set_meta("lineage", "restored")
    assert error_of(ask(client, "ListIdentifiers", resumptionToken=token)) == "badResumptionToken"


def test_changes_during_a_harvest_skip_nothing(six):
    client = six.client()
    first = next(pages(client))
    six.delete("main:1")
    six.add(book("3", title="Changed"), book("7"))
    assert rest(client, first) == ["main:4", "main:5", "main:6", "main:1", "main:3", "main:7"]


def test_a_record_committed_late_is_met_by_the_next_harvest(six, clock):
    client, store = six.client(), six.catalogue.store
    ask(client, "Identify")
    clock.tick()
    with store.commit() as commit:
        store.records.delete(commit, store.records.existing("main:1").number)
        clock.tick()
        during = ask(client, "ListIdentifiers", metadataPrefix="oai_dc")
        assert not headers_in(during)[0].deleted
    clock.tick()
    assert listed(client, from_=during.findtext("{*}responseDate")) == ["main:1"]
