"""What every view asks of the current request: the catalogue, the language, the search, addresses."""

from collections.abc import Collection, Iterable
from functools import lru_cache
from gettext import NullTranslations
from typing import Any, cast
from urllib.parse import urlencode

from flask import Flask, Response, current_app, g, request, url_for
from flask_babel import Babel, Domain

from config.profile import Profile
from indexer.errors import EngineUnavailable
from portal.catalogue import Catalogue, Snapshot
from portal.languages import NATIVE_NAMES, Wording, translations, wording_for
from portal.search.state import SearchState

_A_YEAR = 365 * 24 * 3600


class _Messages(Domain):  # type: ignore[misc]
    def get_translations(self) -> NullTranslations:
        return translations(language())


def attach(app: Flask, served: Catalogue) -> None:
    app.extensions["catalogue"] = served
    Babel(app, locale_selector=language).domain_instance = _Messages()
    app.after_request(_remember_language)


def catalogue() -> Catalogue:
    return cast(Catalogue, current_app.extensions["catalogue"])


def snapshot() -> Snapshot:
    """One view of the catalogue for the whole request."""
    if "outage" in g:
        raise g.outage
    if "snapshot" not in g:
        try:
            g.snapshot = catalogue().snapshot()
        except EngineUnavailable as error:
            g.outage = error
            raise
    return cast(Snapshot, g.snapshot)


def profile() -> Profile:
    """The profile in force. It answers while the engine is down, so that a page can say so."""
    try:
        return snapshot().profile
    except EngineUnavailable:
        return catalogue().last_profile()


def language() -> str:
    if (known := g.get("language")) is None:
        accepted = (tag.partition("-")[0].lower() for tag, quality in request.accept_languages if quality)
        wishes = (request.args.get("lang"), request.cookies.get("lang"), *accepted)
        known = g.language = next((wish for wish in wishes if wish in NATIVE_NAMES), "en")
    return cast(str, known)


def wording() -> Wording:
    return wording_for(language())


def search_state(others: Collection[str] | None = None) -> SearchState:
    return SearchState.read(request.args.items(multi=True), snapshot().profile, others)


def link(endpoint: str, parameters: Iterable[tuple[str, Any]] = (), **values: Any) -> str:
    """A page's address. It keeps a language chosen in the URL, for readers who refuse cookies."""
    # A results page makes hundreds of links to the same few routes, with the same few parameters.
    paths: dict[tuple[Any, ...], tuple[str, list[str], str]] = g.setdefault("paths", {})
    key = (endpoint, *values.items())
    try:
        path, own, fragment = paths[key]
    except KeyError:
        path, own, fragment = paths[key] = _address(endpoint, values)
    except TypeError:  # a list of values is no key
        path, own, fragment = _address(endpoint, values)
    query = "&".join([*map(_encoded, parameters), *own])
    return f"{path}?{query}{fragment}" if query else path + fragment


def _address(endpoint: str, values: dict[str, Any]) -> tuple[str, list[str], str]:
    """A path, the values that its route has no place for, and a fragment."""
    if request.args.get("lang") in NATIVE_NAMES and "lang" not in values:
        values = {**values, "lang": language()}
    address, mark, fragment = url_for(endpoint, **values).partition("#")
    path, _, query = address.partition("?")
    return path, [query] if query else [], mark + fragment


@lru_cache(maxsize=4096)
def _encoded(parameter: tuple[str, Any]) -> str:
    return urlencode([parameter])


def absolute_url(endpoint: str, **values: Any) -> str:
    """An address for others to keep: under $NUSKHA_BASE_URL, or the site's base URL, or as requested."""
    base = current_app.config["BASE_URL"] or profile().site.base_url or request.url_root
    return f"{base.rstrip('/')}{url_for(endpoint, **values).removeprefix(request.script_root)}"


def _remember_language(response: Response) -> Response:
    if "language" in g:
        response.vary.update(("Accept-Language", "Cookie"))
        if response.mimetype == "text/html" and request.args.get("lang") == language():
            path = request.script_root or "/"
            response.set_cookie(
                "lang",
                language(),
                _A_YEAR,
                path=path,
                secure=request.is_secure,
                httponly=True,
                samesite="Lax",
            )
    return response
