"""The console's first page."""

from contextlib import suppress

from flask import render_template

from indexer.errors import EngineUnavailable
from portal import web
from portal.admin.pages import blueprint, store
from portal.admin.quality import records_by_source

_CHANGES_SHOWN = 5


@blueprint.get("/")
def overview() -> str:
    sources = None
    with suppress(EngineUnavailable):
        sources = records_by_source(web.snapshot())
    profiles = store().profiles
    versions = profiles.history(profiles.latest_version(), _CHANGES_SHOWN)
    return render_template("admin/overview.html", sources=sources, versions=versions)
