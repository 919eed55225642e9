"""The real `nuskha` command, and servers on loopback."""

import os
import re
import signal
import socket
import subprocess
import sys
import threading
import time
import urllib.error
import urllib.request
from contextlib import contextmanager, suppress
from http.server import ThreadingHTTPServer

NUSKHA = [sys.executable, "-m", "portal.cli"]


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def environment_with(settings):
    """The developer's own catalogue and cluster stay out of reach."""
    inherited = {name: value for name, value in os.environ.items() if not name.startswith("NUSKHA_")}
    return {**inherited, **settings}


def nuskha(catalogue, *arguments, stdin=b"", **options):
    """Runs the command on a TestCatalogue. Its output comes back as text, and is never a traceback."""
    done = subprocess.run(
        [*NUSKHA, *map(str, arguments)],
        env=environment_with(catalogue.environment),
        input=stdin,
        capture_output=True,
        timeout=300,
        **options,
    )
    done.stdout, done.stderr = done.stdout.decode(), done.stderr.decode()
    assert "Traceback" not in done.stderr, done.stderr
    return done


@contextmanager
def serving(catalogue, *arguments, **options):
    """gunicorn with two workers. Gives its address, without the last slash."""
    with serving_process(catalogue, *arguments, **options) as (_, url):
        yield url


@contextmanager
def serving_process(catalogue, *arguments, command=("serve",), **options):
    process = subprocess.Popen(
        [*NUSKHA, *command, "--port", "0", *arguments],
        env=environment_with(catalogue.environment),
        stdout=subprocess.PIPE,
        text=True,
        start_new_session=True,
        **options,
    )
    try:
        line = process.stdout.readline()
        address = re.search(r"http://\S+(?=/)", line)
        assert address, f"the portal did not start: {line!r}"
        yield process, address[0]
    finally:
        os.killpg(process.pid, signal.SIGINT)
        with suppress(subprocess.TimeoutExpired):
            process.wait(2)  # a worker that is still starting misses the signal
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
        process.wait()
        process.stdout.close()


@contextmanager
def http_server(handler, wrap=None):
    server = ThreadingHTTPServer(("127.0.0.1", 0), handler)
    if wrap:
        server.socket = wrap(server.socket)
    threading.Thread(target=server.serve_forever, kwargs={"poll_interval": 0.05}, daemon=True).start()
    try:
        yield f"{'https' if wrap else 'http'}://127.0.0.1:{server.server_port}"
    finally:
        server.shutdown()
        server.server_close()


def fetch(url):
    """The status and the body, whatever the status is."""
    try:
        with urllib.request.urlopen(url, timeout=60) as response:
            return response.status, response.read()
    except urllib.error.HTTPError as error:
        return error.code, error.read()


def eventually(condition, seconds=60):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, "the condition never came true"
        time.sleep(0.05)
    return result
