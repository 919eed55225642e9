"""The pages that researchers read."""

from flask import Blueprint

from portal.public import advanced, browse, crawlers, facet, home, places, record, results, scribe, selection

blueprint = Blueprint("public", __name__)

for rule, view in (
    ("/", home.home),
    ("/search", results.results),
    ("/advanced", advanced.advanced),
    ("/facet/<name>", facet.facet),
    ("/map", places.places),
    ("/browse/", browse.first_index),
    ("/browse/<index>", browse.browse),
    ("/record/<path:record_id>", record.record),
    ("/scribe/<path:key>", scribe.scribe),
    ("/selection", selection.selection),
    ("/robots.txt", crawlers.robots),
    ("/sitemap.xml", crawlers.sitemap_index),
    ("/sitemap-<int:number>.xml", crawlers.sitemap),
):
    blueprint.add_url_rule(rule, view_func=view)
