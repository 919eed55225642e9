"""A scribe's page: their copies, years and places."""

from flask import abort, redirect, render_template, request
from werkzeug import Response

from portal import web
from portal.public.summary import Summary
from portal.search.facets import facet_lists, nested
from portal.search.labels import labels_for, names_for
from portal.search.service import Search
from portal.search.state import SearchState, whole_number
from portal.search.timeline import Timeline

_VALUES_SHOWN = 30


def scribe(key: str) -> str | Response:
    snapshot = web.snapshot()
    if kept := snapshot.profile.table("values").get("scribe", {}).get("merge", {}).get(key):
        # Not permanent: a librarian may split the two again.
        return redirect(web.link("public.scribe", key=kept))
    page = whole_number("page", request.args.get("page", ""), 1, 10**6) or 1
    search = Search(snapshot, SearchState(filters=(("scribe", key),), sort="date", page=page))
    if not search.manuscripts:
        abort(404)
    value = ("scribe", key)
    name = labels_for(snapshot, [value], web.language())[value]
    facets = [facet for facet in ("place", "script") if facet in snapshot.profile.facets]
    lists = facet_lists(search, dict.fromkeys(facets, _VALUES_SHOWN), web.language())
    return render_template(
        "scribe.html",
        key=key,
        name=name,
        other_names=[other for other in dict.fromkeys(names_for(snapshot, [value])[value]) if other != name],
        search=search,
        state=search.state,
        summaries=[Summary(manuscript) for manuscript in search.manuscripts],
        timeline=Timeline(search),
        lists={
            facet: nested(search, facet, found.choices) for facet, found in lists.items() if found.choices
        },
    )
