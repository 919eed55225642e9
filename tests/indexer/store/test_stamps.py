"""The cost of a list, counted in steps of SQLite's virtual machine."""

import pytest

from indexer.store import Store
from indexer.store.records import Entry
from indexer.store.stamps import Selection, Stamps

SIZE = 20_000


@pytest.fixture(scope="module")
def store(tmp_path_factory):
    """One commit stamps every record. The rare kinds come first, so that a scan would run to the end."""
    store = Store(tmp_path_factory.mktemp("stamps") / "catalogue.sqlite")
    with store.commit() as commit:
        for at in range(SIZE):
            kind, script = ("marc21", "kufi") if at < 200 else ("unimarc", "naskh")
            entry = Entry(
                f"a:{at}", "a", str(at), False, kind, False, b"", b"", b"", f"source:a script:{script}", "[]"
            )
            store.records.add(commit, entry, "marcxml", "utf-8", b"")
    return store


def steps(store, work):
    taken = []
    store.connection.set_progress_handler(lambda: taken.append(1), 1)
    result = work()
    store.connection.set_progress_handler(None, 1)
    return len(taken), result


@pytest.mark.parametrize(
    ("selection", "size"),
    [
        (Selection(), SIZE),
        (Selection(start=1, end=2**40), SIZE),
        (Selection("script:naskh"), SIZE),
        (Selection("script:kufi"), 200),
        (Selection(marc21_only=True), 200),
    ],
)
def test_the_last_page_costs_no_more_than_the_first(store, selection, size):
    stamps = Stamps(store)
    first, _ = steps(store, lambda: stamps.after(selection, (0, 0), 101))
    last, page = steps(store, lambda: stamps.after(selection, (1, size - 100), 101))
    assert [item.number for item in page] == list(range(size - 99, size + 1))
    # Within one commit, each row of the page takes a second comparison.
    assert last <= first + 3 * 101 < SIZE / 2


def test_listing_the_sets_reads_no_records(store):
    taken, specs = steps(store, lambda: list(Stamps(store).set_specs()))
    assert specs == ["script", "script:kufi", "script:naskh", "source", "source:a"]
    assert taken < 200
