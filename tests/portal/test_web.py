import pytest

from portal import web


@pytest.mark.parametrize(
    ("parameters", "values", "address"),
    [
        ([], {}, "/search?lang=tr"),
        ([("q", "a?#")], {"place": ["x", "y"]}, "/search?q=a%3F%23&place=x&place=y&lang=tr"),
        ([("q", "a")], {"_anchor": "hits"}, "/search?q=a&lang=tr#hits"),
        ([], {"lang": "fa"}, "/search?lang=fa"),
    ],
)
def test_a_link_has_one_query(embedded, parameters, values, address):
    with embedded.client().application.test_request_context("/?lang=tr"):
        assert web.link("public.results", parameters, **values) == address
