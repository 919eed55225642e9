"""The most frequent searches that found nothing."""

from flask import render_template, request
from werkzeug import Response

from indexer.store.fruitless import FruitlessSearches
from portal.admin.pages import go_to, page, store

_LISTED = 100


def searches() -> str:
    return render_template("admin/searches.html", searches=FruitlessSearches(store()).most_frequent(_LISTED))


def _forget() -> Response:
    FruitlessSearches(store()).forget(request.form.get("query"))
    return go_to("searches")


page("/searches", searches, _forget)
