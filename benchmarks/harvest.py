"""Records a second for a full harvest over loopback, from the real server.

python -m benchmarks.harvest [PATH...]
"""

import json
import os
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

from indexer.harvest.client import Client
from tests.catalogues import TestCatalogue
from tests.servers import nuskha, serving
from tests.shared import SHARED

MANUSCRIPTS = SHARED / "data" / "islamic-manuscripts.xml.gz"
LISTS = (
    ("ListIdentifiers", "oai_dc"),
    ("ListRecords", "marc21"),
    ("ListRecords", "marcxchange"),
    ("ListRecords", "oai_dc"),
)


def read_list(client: Client, verb: str, prefix: str) -> int:
    response = client.ask(verb, {"metadataPrefix": prefix})
    count = len(response.items())
    while response.token:
        response = client.ask(verb, {"resumptionToken": response.token})
        count += len(response.items())
    return count


def harvest_into(mirror: TestCatalogue, url: str) -> int:
    done = nuskha(mirror, "harvest", url, "--source", "mirror", "--json")
    if done.returncode:
        raise SystemExit(done.stderr)
    return int(json.loads(done.stdout)["read"])


def report(name: str, total: int, work: Callable[[], int]) -> None:
    start = time.perf_counter()
    count = work()
    seconds = time.perf_counter() - start
    note = "" if count == total else f" ({count:,} records)"
    print(f"| {name}{note} | {count / seconds:,.0f} | {os.getloadavg()[0]:.1f} |", flush=True)


def main(paths: list[str]) -> None:
    if not all(map(os.path.exists, paths)):
        raise SystemExit("This needs ../shared/data, or the paths of MARC files.")
    with tempfile.TemporaryDirectory() as folder:
        origin, mirror = (TestCatalogue(Path(folder, name)) for name in ("origin", "mirror"))
        origin.add_files(*paths)
        total = origin.catalogue.store.records.count()
        print(f"{total:,} records, {os.cpu_count()} cores\n")
        print("| Full harvest | Records a second | Load average |\n|---|---|---|")
        with serving(origin) as address:
            client = Client(f"{address}/oai", print)
            client.ask("Identify")
            for verb, prefix in LISTS:
                report(f"{verb}, `{prefix}`", total, partial(read_list, client, verb, prefix))
            report("`nuskha harvest`, until searchable", total, partial(harvest_into, mirror, client.url))


if __name__ == "__main__":
    main(sys.argv[1:] or [str(MANUSCRIPTS)])
