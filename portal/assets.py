"""Style sheets, scripts, fonts and the logo. Third-party files are served from their own packages."""

import base64
import gzip
import hashlib
import mimetypes
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path

from flask import Blueprint, Response, abort, request, url_for

from portal.web import profile

blueprint = Blueprint("assets", __name__)

_A_YEAR = 365 * 24 * 3600
_A_WEEK = 7 * 24 * 3600
_PACKAGED = {
    "fonts/amiri.ttf": ("fontpkg_amiri", "files/Amiri-Regular.ttf"),
    "fonts/noto-serif.ttf": ("fontpkg_noto_serif", "files/NotoSerif[wdth,wght].ttf"),
    "leaflet/leaflet.js": ("xstatic.pkg.leaflet", "data/leaflet.js"),
    "leaflet/leaflet.css": ("xstatic.pkg.leaflet", "data/leaflet.css"),
}


def asset_url(name: str) -> str:
    return _address(request.script_root, name)


@lru_cache(maxsize=256)
def _address(script_root: str, name: str) -> str:
    """`url_for` reads the script root itself; here it only keys the cache."""
    return url_for("assets.static", name=name, v=_digest(name))


@blueprint.get("/static/<path:name>")
def static(name: str) -> Response:
    if name not in _files():
        abort(404)
    zipped = request.accept_encodings["gzip"] > 0
    kind = "font/ttf" if name.endswith(".ttf") else mimetypes.guess_type(name)[0]
    response = Response(_zipped(name) if zipped else _files()[name].read_bytes(), mimetype=kind)
    if zipped:
        response.content_encoding = "gzip"
    response.vary.add("Accept-Encoding")
    response.cache_control.public = True
    response.cache_control.max_age = _A_YEAR if "v" in request.args else _A_WEEK
    response.set_etag(_digest(name), weak=True)
    response.make_conditional(request)
    return response


@blueprint.get("/logo")
def logo() -> Response:
    """The profile holds the logo as a data: URL, so that a read-only portal has it too."""
    head, _, encoded = profile().site.logo.partition(";base64,")
    if head not in ("data:image/png", "data:image/jpeg", "data:image/webp", "data:image/gif"):
        abort(404)
    try:
        response = Response(base64.b64decode(encoded), mimetype=head.removeprefix("data:"))
    except ValueError:
        abort(404)
    response.add_etag()
    response.cache_control.no_cache = True
    response.make_conditional(request)
    return response


@cache
def _files() -> dict[str, Path]:
    own = Path(__file__).with_name("static")
    files = {path.relative_to(own).as_posix(): path for path in own.rglob("*") if path.is_file()}
    for name, (package, inside) in _PACKAGED.items():
        spec = find_spec(package)
        assert spec and spec.origin, f"{package} is not installed"
        files[name] = Path(spec.origin).parent / inside
    return files


@cache
def _digest(name: str) -> str:
    return hashlib.sha256(_files()[name].read_bytes()).hexdigest()[:10]


@cache
def _zipped(name: str) -> bytes:
    return gzip.compress(_files()[name].read_bytes(), 6, mtime=0)
