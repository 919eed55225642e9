"""Real OpenSearch nodes on loopback, started from the jars in Maven.

OPENSEARCH_VERSION chooses another release, and JAVA_HOME the Java that runs it.
"""

import fcntl
import hashlib
import json
import os
import shutil
import subprocess
import time
import urllib.request
from pathlib import Path

from tests.servers import free_port

HERE = Path(__file__).parent
_STARTUP_SECONDS = 180
# For a node that lives minutes, the optimising compiler costs more than it saves.
BRIEF_RUN = ("-Xmx768m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1")


def java():
    home = os.environ.get("JAVA_HOME")
    return shutil.which("java", path=f"{home}/bin" if home else None)


def missing_tools():
    return [name for name, found in (("java", java()), ("mvn", shutil.which("mvn"))) if not found]


def classpath():
    version = os.environ.get("OPENSEARCH_VERSION", "")
    digest = hashlib.sha256((HERE / "pom.xml").read_bytes() + version.encode()).hexdigest()[:12]
    listing = HERE / "target" / f"classpath-{digest}.txt"
    listing.parent.mkdir(exist_ok=True)
    with (listing.parent / "lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if not (
            listing.exists() and all(Path(jar).exists() for jar in listing.read_text().split(os.pathsep))
        ):
            command = ["mvn", "-q", "-B", "dependency:build-classpath", f"-Dmdep.outputFile={listing}"]
            command += [f"-Dopensearch.version={version}"] if version else []
            done = subprocess.run(command, cwd=HERE, capture_output=True, text=True)
            assert done.returncode == 0, f"Maven could not fetch OpenSearch:\n{done.stdout}{done.stderr}"
    return listing.read_text()


class Node:
    def __init__(self, folder, java_options=BRIEF_RUN, **settings):
        self.folder = Path(folder)
        self.java_options = java_options
        self.settings = {
            "path.home": self.folder,
            "node.name": self.folder.name,
            "network.host": "127.0.0.1",
            "http.port": free_port(),
            "transport.port": free_port(),
            "discovery.type": "single-node",
            "cluster.routing.allocation.disk.threshold_enabled": "false",
            # In so small a heap, garbage that awaits collection would trip the breaker.
            "indices.breaker.total.use_real_memory": "false",
            "logger.level": "warn",
            **settings,
        }
        self.url = f"http://127.0.0.1:{self.settings['http.port']}"
        self.process = None

    def start(self):
        self.folder.mkdir(parents=True, exist_ok=True)
        settings = [f"{name}={value}" for name, value in self.settings.items()]
        command = [
            java(),
            *self.java_options,
            "-cp",
            classpath(),
            HERE / "Launcher.java",
        ]
        with (self.folder / "node.log").open("ab") as log:
            self.process = subprocess.Popen(command + settings, stdin=subprocess.PIPE, stdout=log, stderr=log)
        return self

    def wait(self, health="wait_for_status=yellow"):
        deadline = time.monotonic() + _STARTUP_SECONDS
        while self.process.poll() is None and time.monotonic() < deadline:
            try:
                self.call("GET", f"/_cluster/health?timeout=2s&{health}")
                return self
            except OSError:
                time.sleep(0.25)
        raise AssertionError(f"OpenSearch did not start:\n{(self.folder / 'node.log').read_text()[-4000:]}")

    def call(self, method, path, body=None):
        data = None if body is None else json.dumps(body).encode()
        request = urllib.request.Request(
            self.url + path, data, {"Content-Type": "application/json"}, method=method
        )
        with urllib.request.urlopen(request, timeout=60) as response:
            return json.load(response)

    def kill(self):
        self.process.kill()
        self.process.wait()
        self.process.stdin.close()


def cluster(folder, size):
    nodes = [Node(Path(folder) / f"node-{number}") for number in range(size)]
    for node in nodes:
        del node.settings["discovery.type"]
        node.settings["discovery.seed_hosts"] = ",".join(
            f"127.0.0.1:{other.settings['transport.port']}" for other in nodes
        )
        node.settings["cluster.initial_cluster_manager_nodes"] = ",".join(
            other.folder.name for other in nodes
        )
        node.start()
    return [node.wait(f"wait_for_nodes={size}") for node in nodes]
