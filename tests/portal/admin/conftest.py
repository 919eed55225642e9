import pytest

from tests.console import RECORDS, Librarian, settle


@pytest.fixture
def librarian(embedded):
    embedded.add(*RECORDS)
    yield Librarian(embedded)
    settle(embedded)
