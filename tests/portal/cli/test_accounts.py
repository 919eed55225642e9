import pytest
from click.testing import CliRunner

from indexer.store.accounts import Accounts
from portal.cli import main
from tests.console import Librarian


def user(catalogue, *arguments, password=None):
    command = ["--home", str(catalogue.home.path), "user", *arguments, *["--password-stdin"] * bool(password)]
    return CliRunner().invoke(main, command, password, catch_exceptions=False)


def test_librarians_are_added_listed_reset_and_removed(embedded):
    accounts = Accounts(embedded.catalogue.store)
    assert user(embedded, "add", "علی", password="\ufeffگذرواژه یک \r\n").exit_code == 0
    assert accounts.verify("علي", "گذرواژه يك ") and not accounts.verify("علی", "گذرواژه")
    assert accounts.existing("علی").password_hash.startswith("scrypt:")
    librarian = Librarian(embedded)
    assert [line.split("\t")[0] for line in user(embedded, "list").stdout.splitlines()] == ["Maryam", "علی"]
    user(embedded, "reset", "maryam", password="another password\n")
    assert librarian.client.get("/admin/").status_code == 302
    assert accounts.verify("Maryam", "another password")
    user(embedded, "remove", "علی")
    assert [account.name for account in accounts.all()] == ["Maryam"]


@pytest.mark.parametrize(
    ("arguments", "password", "status", "cause"),
    [
        (("add", "IVAN"), "a long password", 1, "already a librarian"),
        (("add", "Ana"), "short", 1, "needs 8 to"),
        (("add", "<Ana>"), "a long password", 1, "cannot name a librarian"),
        (("add", "Ana"), None, 2, "--password-stdin"),
        (("reset", "Ana"), "a long password", 1, "no librarian 'Ana'"),
        (("remove", "Ana"), None, 1, "no librarian 'Ana'"),
    ],
)
def test_a_mistake_names_its_cause(embedded, arguments, password, status, cause):
    user(embedded, "add", "Ivan", password="a long password")
    refused = user(embedded, *arguments, password=password)
    assert refused.exit_code == status and cause in refused.stderr
    assert len(Accounts(embedded.catalogue.store).all()) == 1
