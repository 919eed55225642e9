"""The command that fills a source from another repository."""

import gc
import sys
import time

import click

from indexer.harvest.client import RETRIES, TIMEOUT, Client, HarvestError, base_url
from indexer.harvest.harvester import Harvester, Order
from indexer.home import Home
from portal.cli.options import counts_option, home_option, source_option, wait_option
from portal.cli.outcomes import SOME_REJECTED, exit_unless_indexed, point_to_rejects, print_counts
from portal.cli.terminal import TerminalReporter, printable

_SECONDS_A_LINE = 10


class _Progress(TerminalReporter):
    """A harvest may take hours, so a log too gets a line now and then."""

    def stage(self, name: str, total: int | None) -> None:
        super().stage(name, total)
        self._name, self._total, self._done = name, total, 0
        self._due = time.monotonic() + (0 if name == "harvesting" else _SECONDS_A_LINE)

    def advance(self, amount: int) -> None:
        super().advance(amount)
        self._done += amount
        if amount and time.monotonic() >= self._due and not sys.stderr.isatty():
            self._due = time.monotonic() + _SECONDS_A_LINE
            out_of = f" of {self._total:,}" if self._total else ""
            self.warn(f"{self._name.capitalize()}: {self._done:,}{out_of} records.")


def _url(_context: click.Context, _: click.Parameter, url: str) -> str:
    try:
        return base_url(url)
    except HarvestError as error:
        raise click.BadParameter(str(error)) from None


@click.command()
@click.argument("url", callback=_url)
@source_option(required=True)
@click.option("--set", "set_spec", default="", metavar="SPEC", help="Harvest this set alone.")
@click.option(
    "--prefix", default="", metavar="PREFIX", help="Default: the MARC format with the most records."
)
@click.option("--full", is_flag=True, help="List everything again, and delete what is no longer listed.")
@click.option("--force", is_flag=True, help="Let --full delete over half, or a source change its repository.")
@click.option(
    "--retries",
    type=click.IntRange(0, 100),
    default=RETRIES,
    show_default=True,
    help="How often to repeat a request that fails.",
)
@click.option(
    "--timeout",
    type=click.FloatRange(0, 3600, min_open=True),
    default=TIMEOUT,
    show_default=True,
    metavar="SECONDS",
    help="How long to wait on a silent repository.",
)
@counts_option
@wait_option
@home_option
def harvest(
    url: str,
    source: str,
    set_spec: str,
    prefix: str,
    full: bool,
    force: bool,
    retries: int,
    timeout: float,
    as_json: bool,
    wait: float,
    home: Home,
) -> None:
    """Harvest an OAI-PMH repository: everything at first, and later what has changed."""
    gc.set_threshold(100_000, 50, 100)  # records make no cycles
    failure = None
    with _Progress() as reporter:
        client = Client(url, reporter.warn, retries, timeout)
        harvester = Harvester(home, client, Order(source, set_spec, prefix, full, force, wait), reporter)
        try:
            harvester.run()
        except HarvestError as error:
            failure = printable(str(error))
    if harvester.counts.read or not failure:
        print_counts(harvester.counts, as_json)
    for path in sorted(harvester.rejects):
        point_to_rejects(path)
    if failure:
        kept = (
            " What was fetched is kept, and the next run goes on from there." if harvester.counts.read else ""
        )
        raise click.ClickException(failure + kept)
    if harvester.session:
        exit_unless_indexed(harvester.session)
    if harvester.counts.rejected:
        raise SystemExit(SOME_REJECTED)
