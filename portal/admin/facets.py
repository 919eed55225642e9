"""Which facets readers see, in what order, and under what names."""

from typing import Any

from flask import abort, render_template, request
from flask_babel import gettext as _
from werkzeug import Response

from config.defaults import default
from config.profile import Profile
from config.schema import LAST_ORDER, LONGEST_LIST, MARC_FORMATS
from portal.admin import editing
from portal.admin.changes import Overrides, put, read
from portal.admin.differences import sort_names
from portal.admin.pages import Mistake, action, choice, go_to, number, page
from portal.catalogue import profile_from
from portal.templating import in_language

ORDER_STEP = 10


def facets() -> str:
    profile = editing.settings()
    withheld = [
        in_language(entry.get("labels", {})) or name
        for name, entry in profile.table("facets").items()
        if name not in profile.facets
    ]
    return render_template("admin/facets.html", facets=profile.facets, withheld=withheld)


def _arrange() -> Response:
    profile, overrides, plain = editing.settings(), editing.draft(), profile_from({}).facets
    places = {}
    for place, (name, facet) in enumerate(profile.facets.items(), 1):
        label = in_language(facet.labels)
        typed: dict[str, Any] = {key: f"{key}.{name}" in request.form for key in ("shown", "folded")}
        if name != "date":
            typed["size"] = number(f"size.{name}", 1, LONGEST_LIST, label)
            typed["sort"] = choice(f"sort.{name}", sort_names())
        for key, value in typed.items():
            if value != getattr(facet, key):
                put(overrides, ("facets", name, key), value, getattr(plain.get(name), key, None))
        wanted = number(f"position.{name}", 1, 999, label)
        # A facet that is given another's position goes past it.
        places[name] = (wanted, wanted - place)
    _reorder(overrides, profile, sorted(places, key=places.__getitem__))
    editing.save(overrides, "Facets")
    return go_to("facets")


def _reorder(overrides: Overrides, profile: Profile, names: list[str]) -> None:
    """Gives new numbers to as few facets as it can, so that the history shows what was moved."""
    if names == list(profile.facets):
        return
    orders = {name: profile.order_of(name) for name in names}
    runs: list[list[str]] = [[]]
    for name in names:
        runs.append([*max((run for run in runs if not run or orders[run[-1]] < orders[name]), key=len), name])
    unmoved, previous = max(runs, key=len), -1
    for at, name in enumerate(names):
        if name not in unmoved:
            following = next((orders[later] for later in names[at:] if later in unmoved), None)
            orders[name] = previous + ORDER_STEP if following is None else (previous + following + 1) // 2
        previous = orders[name]
    if len(set(orders.values())) < len(names) or previous > LAST_ORDER:
        orders = {name: ORDER_STEP * place for place, name in enumerate(names, 1)}
    for name, order in orders.items():
        put(overrides, ("facets", name, "order"), order, read(default("facets"), (name, "order")))


def facet(name: str) -> str:
    profile = editing.settings()
    if name not in profile.facets:
        abort(404)
    entry = profile.table("facets")[name]
    return render_template(
        "admin/facet.html",
        facet=profile.facets[name],
        labels=entry.get("labels", {}),
        sources=[source for marc_format in MARC_FORMATS for source in entry.get(marc_format, ())],
        is_own=name not in default("facets"),
    )


def _relabel_or_remove(name: str) -> Response:
    if name not in editing.settings().facets:
        abort(404)
    overrides = editing.draft()
    if action("relabel", "remove") == "remove":
        if name in default("facets"):
            raise Mistake(_("A built-in facet can be hidden, but not removed."))
        for table in ("facets", "values"):
            put(overrides, (table, name), None)
    else:
        editing.relabel(overrides, "facets", name)
    editing.save(overrides, "Facets")
    return go_to("facets")


page("/facets", facets, _arrange)
page("/facets/<name>", facet, _relabel_or_remove)
