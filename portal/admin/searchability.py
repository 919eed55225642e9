"""The level and weight of each element."""

from flask import render_template, request
from flask_babel import gettext as _
from werkzeug import Response

from config.defaults import IMPLIED, default
from config.schema import HEAVIEST, LEVELS
from portal import web
from portal.admin import editing
from portal.admin.changes import Overrides, put
from portal.admin.differences import describe
from portal.admin.pages import Mistake, action, choice, go_to, number, page, store, text
from portal.admin.trial import Trial, run_trial
from portal.templating import in_language


def searchability(trial: Trial | None = None, overrides: Overrides | None = None) -> str:
    profile = editing.settings()
    return render_template(
        "admin/searchability.html",
        elements=profile.elements,
        table=profile.table("elements"),
        trial=trial,
        unpublished=describe(profile.overrides, overrides) if overrides is not None else [],
    )


def _try_or_publish() -> str | Response:
    overrides = _as_chosen()
    if action("try", "publish") == "publish":
        editing.save(overrides, "Searchability")
        return go_to("searchability")
    query = text("q", 1000)
    if not query:
        raise Mistake(_("Type a search to try."))
    return searchability(run_trial(store(), web.snapshot(), editing.checked(overrides), query), overrides)


def _as_chosen() -> Overrides:
    profile, overrides = editing.settings(), editing.draft()
    for name, element in profile.elements.items():
        chosen: dict[str, str | int] = {}
        if f"level.{name}" in request.form:
            chosen["level"] = choice(f"level.{name}", LEVELS)
        if f"weight.{name}" in request.form:
            chosen["weight"] = number(f"weight.{name}", 1, HEAVIEST, in_language(element.labels))
        for key, value in chosen.items():
            if value != profile.table("elements")[name].get(key, IMPLIED[key]):
                plain = default("elements").get(name, {}).get(key, IMPLIED[key])
                put(overrides, ("elements", name, key), value, plain)
    return overrides


page("/searchability", searchability, _try_or_publish)
