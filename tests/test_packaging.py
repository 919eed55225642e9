"""A wheel holds everything, and works away from the checkout."""

import json
import subprocess
import sys
import sysconfig
import zipfile
from pathlib import Path

from tests.servers import environment_with

ROOT = Path(__file__).parents[1]
PACKAGES = ("analyzers", "config", "indexer", "portal")
USE = """
import json, portal
from importlib.resources import files
from portal.cli import main

main(["index", str(files("config") / "sample" / "marc21.xml")], standalone_mode=False)
client = portal.create_app().test_client()
paths = ["/?lang=fa", "/search?q=golestan", "/record/main:ms-015"]
paths += ["/static/land.json", "/static/fonts/amiri.ttf"]
print(json.dumps([portal.__file__, [client.get(path).status_code for path in paths]]))
"""


def test_the_wheel_works_outside_the_checkout(tmp_path):
    build = [sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", tmp_path, ROOT]
    subprocess.run(build, check=True, capture_output=True)
    installed = tmp_path / "installed"
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(installed)
        packed = {name for name in wheel.namelist() if ".dist-info/" not in name}
    files = (path for package in PACKAGES for path in (ROOT / package).rglob("*") if path.is_file())
    assert packed == {str(path.relative_to(ROOT)) for path in files if "__pycache__" not in path.parts}
    # -S leaves out the .pth file through which the checkout is installed.
    libraries = f"{installed}:{sysconfig.get_path('purelib')}"
    environment = environment_with({"PYTHONPATH": libraries})
    done = subprocess.run(
        [sys.executable, "-S", "-c", USE], cwd=tmp_path, env=environment, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    location, statuses = json.loads(done.stdout.splitlines()[-1])
    assert Path(location).is_relative_to(installed) and set(statuses) == {200}
