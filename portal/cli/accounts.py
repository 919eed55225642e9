"""`nuskha user`: the librarians who may use the console."""

import sys
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager

import click

from indexer.home import Home
from indexer.store.accounts import Accounts
from portal.cli.options import home_option

_password_option = click.option(
    "--password-stdin", is_flag=True, help="Read the password from the first line of standard input."
)


@click.group()
def user() -> None:
    """Add, list, remove and reset the librarians who may use /admin/."""


@user.command()
@click.argument("name")
@_password_option
@home_option
def add(name: str, password_stdin: bool, home: Home) -> None:
    """Create a librarian."""
    with _accounts(home) as accounts:
        accounts.check_new_name(name)
        accounts.add(name, _password(password_stdin))
    click.echo(f"{name} can now sign in at /admin/.")


@user.command("list")
@home_option
def list_all(home: Home) -> None:
    """Print each librarian's name, and the day the account was made."""
    with _accounts(home) as accounts:
        for account in accounts.all():
            click.echo(f"{account.name}\t{time.strftime('%Y-%m-%d', time.localtime(account.created))}")


@user.command()
@click.argument("name")
@home_option
def remove(name: str, home: Home) -> None:
    """Remove a librarian, who is signed out at once."""
    with _accounts(home) as accounts:
        accounts.remove(name)
    click.echo(f"{name} is removed.")


@user.command()
@click.argument("name")
@_password_option
@home_option
def reset(name: str, password_stdin: bool, home: Home) -> None:
    """Set a new password. The librarian is signed out everywhere."""
    with _accounts(home) as accounts:
        accounts.existing(name)
        accounts.set_password(name, _password(password_stdin))
    click.echo(f"{name} has a new password.")


@contextmanager
def _accounts(home: Home) -> Iterator[Accounts]:
    with closing(home.open_store()) as store:
        yield Accounts(store)


def _password(from_stdin: bool) -> str:
    if from_stdin:
        try:
            return sys.stdin.buffer.readline().decode("utf-8-sig").rstrip("\r\n")
        except UnicodeDecodeError:
            raise click.ClickException("The password on standard input is not UTF-8 text.") from None
    if not sys.stdin.isatty():
        raise click.UsageError("There is no terminal to ask for the password on. Add --password-stdin.")
    return str(click.prompt("Password", hide_input=True, confirmation_prompt=True, err=True))
