"""32 readers on loopback for two minutes, while records are imported and the index is swapped."""

import json
import subprocess
import threading
import time
from collections import Counter
from urllib.parse import quote

from benchmarks.corpus import write_corpus
from benchmarks.indexing import fresh, index
from benchmarks.processes import memory_of
from benchmarks.searching import Client, Queries
from tests.servers import NUSKHA, environment_with, serving_process

READERS = 32
SECONDS = 120
RECORDS = 4000
MOST_REQUESTS = 60_000


def soak(work, environment=None):
    catalogue = fresh(work / "soak", environment)
    index(catalogue, write_corpus(work / f"corpus-{RECORDS}.mrc", RECORDS))
    more = write_corpus(work / "corpus-more.mrc", RECORDS // 2, first=RECORDS)
    queries, outcomes, lock = Queries(), Counter(), threading.Lock()
    mix = [query for _, query in queries.mixed(6000)]
    numbers = iter(range(MOST_REQUESTS))
    deadline = time.monotonic() + SECONDS

    def read(url):
        client = Client(url)
        for number in numbers:
            if time.monotonic() > deadline:
                return
            query = mix[number % len(mix)]
            paths = (f"/api/search?{query}", f"/search?{query}", quote(f"/record/main:{number % RECORDS}"))
            try:
                outcome = client.get(paths[number // 6 % 3])[1]
            except OSError as error:
                outcome, client = type(error).__name__, Client(url)
            with lock:
                outcomes[outcome] += 1

    def write():
        for command in (["index", more], ["reindex"]):
            options = {"env": environment_with(catalogue.environment), "capture_output": True, "check": True}
            subprocess.run([*NUSKHA, *command], **options)
            finished.append(f"{command[0]} ended at {SECONDS - (deadline - time.monotonic()):.0f} s")

    finished, memory = [], []
    with serving_process(catalogue) as (server, url):
        threads = [threading.Thread(target=read, args=(url,)) for _ in range(READERS)]
        threads.append(threading.Thread(target=write))
        for thread in threads:
            thread.start()
        for _ in range(6):
            time.sleep(SECONDS / 6)
            memory.append(memory_of(server.pid).private)
        for thread in threads:
            thread.join()
        total = json.loads(Client(url).get("/healthz")[2])["records"]
    errors = {outcome: count for outcome, count in outcomes.items() if outcome not in (200, 302)}
    yield f"{READERS} readers for {SECONDS} s", f"{outcomes.total():,} requests, errors: {errors or 'none'}"
    yield "… meanwhile", f"{', '.join(finished)}; {total:,} records after"
    yield "… the server's private memory every 20 s", ", ".join(f"{size:.0f}" for size in memory) + " MB"
