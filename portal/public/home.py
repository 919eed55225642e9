"""The home page: a search box, and ways in by script, date, place and scribe."""

from flask import render_template

from portal import web
from portal.search.facets import facet_lists, nested
from portal.search.service import Search
from portal.search.state import SearchState
from portal.search.timeline import Timeline

_DOORWAYS = ("script", "place", "scribe")
_VALUES_SHOWN = 10


def home() -> str:
    snapshot = web.snapshot()
    search = Search(snapshot, SearchState(per_page=1))
    shown = [name for name, facet in snapshot.profile.facets.items() if facet.shown]
    lists = facet_lists(search, {name: _VALUES_SHOWN for name in _DOORWAYS if name in shown}, web.language())
    for name, found in lists.items():
        found.choices = nested(search, name, found.choices)
    return render_template(
        "home.html",
        state=SearchState(),
        total=search.total,
        lists={name: found for name, found in lists.items() if found.choices},
        timeline=Timeline(search) if "date" in shown else None,
    )
