"""The time and the memory of a command with all its children. Linux only: it reads /proc."""

import subprocess
import time
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple


class Memory(NamedTuple):
    """In MB. `resident` also counts pages of mapped files, which the system takes back at will."""

    resident: float
    private: float


class Run(NamedTuple):
    seconds: float
    peak: Memory


def memory_of(root: int) -> Memory:
    resident = private = 0
    family = [root]
    for process in family:
        with suppress(OSError, KeyError):  # it ended while we looked
            for children in Path(f"/proc/{process}/task").glob("*/children"):
                family += map(int, children.read_text().split())
            status = dict(
                line.split(":", 1) for line in Path(f"/proc/{process}/status").read_text().splitlines()
            )
            resident += int(status["VmRSS"].split()[0])
            private += int(status["RssAnon"].split()[0])
    return Memory(resident / 1024, private / 1024)


def measured(command, **options) -> Run:
    start, peak = time.perf_counter(), Memory(0, 0)
    process = subprocess.Popen(list(map(str, command)), stdout=subprocess.DEVNULL, **options)
    samples = 0
    while process.poll() is None:
        if samples % 25 == 0:
            peak = Memory(*map(max, peak, memory_of(process.pid)))
        samples += 1
        time.sleep(0.01)
    assert process.returncode == 0, f"{command} ended with status {process.returncode}"
    return Run(time.perf_counter() - start, peak)
