"""How fast records go in: beside Zebra, again unchanged, and at scale."""

import gzip
import shutil
import statistics
import subprocess
from pathlib import Path

from benchmarks.corpus import PRINTED
from benchmarks.processes import measured
from tests.catalogues import TestCatalogue
from tests.servers import NUSKHA, environment_with

ROUNDS = 3
ZEBRA_TABLES = Path("/usr/share/idzebra-2.0/tab")


def index(catalogue, path):
    return measured(
        [*NUSKHA, "index", path], env=environment_with(catalogue.environment), stderr=subprocess.DEVNULL
    )


def fresh(folder, environment=None):
    shutil.rmtree(folder, ignore_errors=True)
    return TestCatalogue(folder, environment)


def zebra(work, path):
    """Debian's idzebra-2.0 as it comes, with its MARC 21 rules and ICU. Gives seconds."""
    folder = work / "zebra"
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    (modules,) = Path("/usr/lib").glob("*/idzebra-2.0/modules")
    (folder / "zebra.cfg").write_text(
        f"profilePath: .:{ZEBRA_TABLES}\nmodulePath: {modules}\nattset: bib1.att\nattset: explain.att\n"
        "recordType: grs.marcxml.marc21\nindex: icu.idx\nencoding: utf-8\n"
    )
    run = measured(["zebraidx", "-l", "log", "update", path], cwd=folder)
    count = path.read_bytes().count(b"\x1d")
    assert f"Records: {count} i/u/d {count}/0/0" in (folder / "log").read_text(), (
        "Zebra did not take every record"
    )
    return run.seconds


def beside_zebra(work):
    path = work / "arabic-printed.mrc"
    path.write_bytes(gzip.decompress(PRINTED.read_bytes()))
    count = path.read_bytes().count(b"\x1d")
    first, again, peer = [], [], []
    for _ in range(ROUNDS):
        if shutil.which("zebraidx"):
            peer.append(zebra(work, path))
        catalogue = fresh(work / "printed")
        first.append(index(catalogue, path).seconds)
        again.append(index(catalogue, path).seconds)
    ours, unchanged = statistics.median(first), statistics.median(again)
    yield "Nuskha on arabic-printed.mrc", f"{ours:.1f} s, {count / ours:,.0f} records a second"
    if peer:
        theirs = statistics.median(peer)
        yield "Zebra on the same file", f"{theirs:.1f} s, {count / theirs:,.0f} records a second"
        yield "Nuskha's rate over Zebra's", f"{theirs / ours:.2f}"
    else:
        yield "Zebra on the same file", "not measured: install idzebra-2.0"
    yield "The unchanged file again", f"{unchanged:.2f} s, {ours / unchanged:.1f} times faster"


def at_scale(catalogues_and_files):
    """Fills each catalogue from its (file, count), the smaller first."""
    rates = []
    for catalogue, path, count in catalogues_and_files:
        run = index(catalogue, path)
        rates.append(count / run.seconds)
        memory = f"peak {run.peak.resident:,.0f} MB resident, {run.peak.private:,.0f} MB private"
        yield (
            f"Indexing {count:,} on {catalogue.home.engine.name}",
            f"{run.seconds:.0f} s, {rates[-1]:,.0f} a second; {memory}",
        )
    if len(rates) > 1:
        yield "The larger rate over the smaller", f"{rates[-1] / rates[0]:.2f}"
