import pytest

from indexer.harvest.client import Client
from indexer.harvest.harvester import Harvester, Order
from indexer.pipeline.reporting import Reporter
from tests.oai import book
from tests.repositories import Repository
from tests.servers import http_server


@pytest.fixture
def remote():
    repository = Repository()
    with http_server(repository.handler()) as address:
        repository.url = f"{address}/oai"
        yield repository


@pytest.fixture
def six(remote):
    for number in "123456":
        remote.put(f"oai:x:{number}", book(number, title=f"Title {number}"))
    return remote


@pytest.fixture
def waits():
    """The pauses that the harvester asked for. They are noted, not made."""
    return []


@pytest.fixture
def harvest(embedded, remote, waits):
    def run(url=None, **order):
        client = Client(url or remote.url, Reporter().warn, sleep=waits.append)
        harvester = Harvester(embedded.home, client, Order("x", **order), Reporter())
        harvester.run()
        return harvester.counts

    return run


@pytest.fixture
def titles(embedded):
    """What a reader finds, by id."""
    return lambda: {one["id"]: one["title"] for one in embedded.search(per_page=100).manuscripts}
