"""Serving behind a reverse proxy, and under a path prefix."""

from collections.abc import Iterable, Mapping
from urllib.parse import unquote, urlsplit
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from flask import Flask
from werkzeug.middleware.proxy_fix import ProxyFix

from indexer.errors import CatalogueError


def attach(app: Flask, environment: Mapping[str, str]) -> None:
    base_url, proxies = read_settings(environment)
    app.config["BASE_URL"] = base_url
    application: WSGIApplication = app.wsgi_app
    if base_url:
        application = _under(base_url, application)
    if proxies:
        application = ProxyFix(application, x_for=proxies, x_proto=1, x_host=1, x_prefix=1)
    app.wsgi_app = application  # type: ignore[method-assign, assignment]


def read_settings(environment: Mapping[str, str]) -> tuple[str, int]:
    base_url = environment.get("NUSKHA_BASE_URL", "").strip().rstrip("/")
    if base_url and not base_url.startswith(("http://", "https://")):
        raise CatalogueError("NUSKHA_BASE_URL must be an address such as https://example.org/manuscripts.")
    # Anyone can send X-Forwarded headers, so they count only where a proxy is declared.
    proxies = environment.get("NUSKHA_PROXIES", "").strip() or "0"
    if not proxies.isdecimal():
        raise CatalogueError("NUSKHA_PROXIES must be the number of proxies in front of Nuskha.")
    return base_url, int(proxies)


def _under(base_url: str, application: WSGIApplication) -> WSGIApplication:
    """Works whether or not the proxy strips the prefix."""
    base = urlsplit(base_url)
    prefix = unquote(base.path).encode().decode("latin-1")  # as WSGI spells paths

    def serve(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        path = environ.get("PATH_INFO", "")
        if f"{path}/".startswith(f"{prefix}/"):
            environ["PATH_INFO"] = path[len(prefix) :] or "/"
        environ.update({"SCRIPT_NAME": prefix, "wsgi.url_scheme": base.scheme, "HTTP_HOST": base.netloc})
        return application(environ, start_response)

    return serve
