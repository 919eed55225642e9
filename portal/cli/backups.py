"""`nuskha backup` and `nuskha restore`."""

from pathlib import Path

import click

from indexer.backup import back_up, restore_backup
from indexer.home import Home
from portal.cli.options import home_option, wait_option
from portal.cli.outcomes import exit_unless_indexed
from portal.cli.terminal import TerminalReporter

_file_argument = click.argument("file", type=click.Path(path_type=Path))


@click.command()
@_file_argument
@home_option
def backup(file: Path, home: Home) -> None:
    """Copy the records, settings and accounts into one file, even while serving and indexing."""
    click.echo(f"{back_up(home, file):,} records are backed up in {file}.")


@click.command()
@_file_argument
@click.option("--force", is_flag=True, help="Replace the catalogue that is there.")
@wait_option
@home_option
def restore(file: Path, force: bool, wait: float, home: Home) -> None:
    """Check a backup, put it in place, and rebuild the index. A running portal need not stop."""
    with TerminalReporter() as reporter:
        records, session = restore_backup(home, file, force, reporter, wait)
    click.echo(f"{records:,} records are restored in {home.path}.")
    exit_unless_indexed(session)
