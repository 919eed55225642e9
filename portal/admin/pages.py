"""What the console's pages share: their blueprint, and reading what a librarian typed."""

import re
import unicodedata
from collections.abc import Callable, Collection, Sequence
from typing import Any, TypeVar

from flask import Blueprint, abort, g, redirect, request
from flask.typing import ResponseReturnValue
from flask_babel import gettext as _
from werkzeug import Response

from config.profile import LANGUAGES
from indexer.store import Store
from portal import web
from portal.search.state import whole_number

Entry = TypeVar("Entry")
View = Callable[..., ResponseReturnValue]

blueprint = Blueprint("admin", __name__, url_prefix="/admin")

_CONTROLS = re.compile(r"[\x00-\x08\x0e-\x1f\x7f-\x9f\ufeff\ufffe\uffff]")


class Mistake(Exception):
    """Something in a form that the librarian can mend. Its text is translated."""

    def __init__(self, message: str, status: int = 400) -> None:
        super().__init__(message)
        self.status = status


def page(rule: str, view: View, change: View) -> None:
    """A page whose forms post to its own address. After a mistake it is shown again, as it was filled in."""

    def answer(**values: Any) -> ResponseReturnValue:
        if request.method != "POST":
            return view(**values)
        try:
            return change(**values)
        except Mistake as mistake:
            g.mistake = str(mistake)
            return view(**values), mistake.status  # type: ignore[return-value]

    blueprint.add_url_rule(rule, view.__name__, answer, methods=["GET", "POST"])


def store() -> Store:
    return web.catalogue().store


def go_to(endpoint: str, **values: Any) -> Response:
    return redirect(web.link(f"admin.{endpoint}", **values), 303)


def lines(name: str, longest: int) -> list[str]:
    typed = _CONTROLS.sub("", unicodedata.normalize("NFC", request.form.get(name, "")))
    if len(typed) > longest:
        most = web.wording().number(longest)
        raise Mistake(_("One of the texts is too long. It may have up to %(most)s characters.", most=most))
    return [" ".join(line.split()) for line in typed.splitlines() if line.strip()]


def text(name: str, longest: int = 200) -> str:
    return " ".join(lines(name, longest))


def has_words(typed: str) -> bool:
    return any(map(str.isalnum, typed))


def by_language(name: str) -> dict[str, str]:
    typed = {language: text(f"{name}.{language}") for language in LANGUAGES}
    return {language: words for language, words in typed.items() if has_words(words)}


def number(name: str, least: int, most: int, of: str) -> int:
    typed = text(name)
    if not (typed.isdecimal() and least <= int(typed) <= most):
        digits = web.wording().digits
        raise Mistake(
            _(
                "“%(name)s” needs a whole number from %(least)s to %(most)s.",
                name=of,
                least=digits(least),
                most=digits(most),
            )
        )
    return int(typed)


def choice(name: str, choices: Collection[str]) -> str:
    if (chosen := request.form.get(name, "")) not in choices:
        raise Mistake(_("Choose one of the entries in the list."))
    return chosen


def action(*known: str) -> str:
    """Which button was pressed. The Enter key presses the first."""
    pressed = request.form.get("action", known[0])
    return pressed if pressed in known else abort(400)


def page_number(total: int, size: int) -> tuple[int, int]:
    """The page that was asked for, and the last one."""
    last = max(-(-total // size), 1)
    return min(whole_number("page", request.args.get("page", ""), 1, 10**9) or 1, last), last


def paged(entries: Sequence[Entry], size: int) -> tuple[Sequence[Entry], int, int]:
    current, last = page_number(len(entries), size)
    return entries[(current - 1) * size : current * size], current, last
