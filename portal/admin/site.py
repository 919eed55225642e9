"""The site's name, logo and introduction, and how it presents itself to harvesters."""

import base64
import re

from flask import render_template, request
from flask_babel import gettext as _
from werkzeug import Response

from config.defaults import default
from config.profile import LANGUAGES
from config.schema import ProfileError, check_shape
from portal import web
from portal.admin import editing
from portal.admin.changes import put
from portal.admin.pages import Mistake, by_language, go_to, lines, page, text

# The logo is part of every later version of the settings.
LOGO_KILOBYTES = 100
_LONGEST_INTRODUCTION = 5000
_IMAGES = {
    "png": rb"\x89PNG\r\n\x1a\n",
    "jpeg": rb"\xff\xd8\xff",
    "gif": rb"GIF8[79]a",
    "webp": rb"RIFF....WEBP",
}


def site() -> str:
    return render_template("admin/site.html", settings=editing.settings(), kilobytes=LOGO_KILOBYTES)


def _save() -> Response:
    overrides = editing.draft()
    put(overrides, ("site", "name"), by_language("name"))
    put(overrides, ("site", "notice"), by_language("notice"))
    for language in LANGUAGES:
        paragraphs = lines(f"introduction.{language}", _LONGEST_INTRODUCTION)
        put(overrides, ("site", "introduction", language), "\n".join(paragraphs) or None)
    if logo := _logo():
        put(overrides, ("site", "logo"), logo)
    elif "no_logo" in request.form:
        put(overrides, ("site", "logo"), None)
    advice = {
        ("site", "base_url"): _("The public address must begin with https:// or http://."),
        ("oai", "repository_name"): _("The repository needs a name."),
        ("oai", "repository_identifier"): _("The identifier must be a domain name, such as library.example."),
        ("oai", "admin_email"): _("The contact must be an e-mail address."),
    }
    for (table, key), message in advice.items():
        typed = text(key)
        try:
            check_shape({table: {key: typed}})
        except ProfileError:
            raise Mistake(message) from None
        put(overrides, (table, key), typed, default(table)[key])
    editing.save(overrides, "Site")
    return go_to("site")


def _logo() -> str | None:
    file = request.files.get("logo")
    if file is None or not file.filename:
        return None
    image = file.read(LOGO_KILOBYTES * 1024 + 1)
    kind = next((kind for kind, start in _IMAGES.items() if re.match(start, image, re.DOTALL)), None)
    if kind is None:
        raise Mistake(_("The logo must be a PNG, JPEG, WebP or GIF image."))
    if len(image) > LOGO_KILOBYTES * 1024:
        size = web.wording().number(LOGO_KILOBYTES)
        raise Mistake(_("The logo may have up to %(size)s kB. Save it smaller and try again.", size=size))
    return f"data:image/{kind};base64,{base64.b64encode(image).decode()}"


page("/site", site, _save)
