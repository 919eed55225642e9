"""What templates may use."""

from typing import Any
from urllib.parse import urlencode

from flask import Flask, request

from portal import web
from portal.assets import asset_url
from portal.bidi import isolated
from portal.languages import NATIVE_NAMES, RIGHT_TO_LEFT
from portal.search.labels import coded_label
from portal.search.state import SearchState


def attach(app: Flask) -> None:
    environment = app.jinja_env
    environment.trim_blocks = environment.lstrip_blocks = True
    environment.policies["ext.i18n.trimmed"] = True
    # Flask-Babel's own callables find the language anew, through several proxies, for every message.
    environment.install_gettext_callables(  # type: ignore[attr-defined]
        lambda message: web.wording().gettext(message),
        lambda one, many, number: web.wording().ngettext(one, many, number),
        newstyle=True,
    )
    environment.filters.update(
        isolated=isolated,
        number=lambda number: web.wording().number(number),
        digits=lambda number: web.wording().digits(number),
        local=in_language,
    )
    environment.globals.update(
        asset_url=asset_url,
        link=web.link,
        absolute_url=web.absolute_url,
        search_link=search_link,
        filter_link=filter_link,
        record_link=record_link,
        language_link=language_link,
        wording=web.wording,
        coded_label=coded_label,
        languages=NATIVE_NAMES,
    )
    app.context_processor(_context)


def in_language(labels: dict[str, str]) -> str:
    """A text in the reader's language, else in English, else in whichever it was given."""
    return labels.get(web.language()) or labels.get("en") or next(filter(None, labels.values()), "")


def search_link(state: SearchState, endpoint: str = "public.results", **values: Any) -> str:
    return web.link(endpoint, state.parameters(), **values)


def filter_link(facet: str, value: str) -> str:
    return web.link("public.results", [(facet, value)])


def record_link(record_id: str, state: SearchState | None = None, position: int = 0) -> str:
    """With a state, the record page can lead to the previous and the next result."""
    parameters = [*state.on_page(1).parameters(), ("at", str(position))] if state else []
    return web.link("public.record", parameters, record_id=record_id)


def language_link(language: str) -> str:
    others = [(name, value) for name, value in request.args.items(multi=True) if name != "lang"]
    return f"?{urlencode([*others, ('lang', language)])}"


def _context() -> dict[str, Any]:
    language, profile = web.language(), web.profile()
    return {
        "language": language,
        "direction": "rtl" if language in RIGHT_TO_LEFT else "ltr",
        "profile": profile,
        "site": profile.site,
        "read_only": web.catalogue().read_only,
    }
