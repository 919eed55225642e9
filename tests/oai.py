"""A harvester's side of the provider. Every response is checked against the published schemas."""

from functools import cache
from typing import NamedTuple

from lxml import etree

from tests.records import marc21, unimarc
from tests.shared import shared


class Header(NamedTuple):
    id: str
    datestamp: str
    sets: list[str]
    deleted: bool


@cache
def schema():
    return etree.XMLSchema(file=str(shared("data/xsd/all.xsd")))


def valid(response):
    assert response.status_code == 200
    assert response.content_type == "text/xml; charset=utf-8"
    root = etree.fromstring(response.data)
    schema().assertValid(root)
    return root


def ask(client, verb, **arguments):
    """`from_` stands for `from`."""
    query = {"verb": verb, **{name.rstrip("_"): value for name, value in arguments.items()}}
    return valid(client.get("/oai", query_string=query))


def error_of(root):
    return next((error.get("code") for error in root.iterfind("{*}error")), None)


def token_of(root):
    return root.findtext("*/{*}resumptionToken")


def texts(root, name):
    return [element.text for element in root.iter(f"{{*}}{name}")]


def pages(client, verb="ListIdentifiers", **arguments):
    root = ask(client, verb, **{"metadataPrefix": "oai_dc", **arguments})
    yield root
    while token_of(root):
        root = ask(client, verb, resumptionToken=token_of(root))
        yield root


def headers_in(*roots):
    return [
        Header(
            header.findtext("{*}identifier").split(":", 2)[2],
            header.findtext("{*}datestamp"),
            texts(header, "setSpec"),
            header.get("status") == "deleted",
        )
        for root in roots
        for header in root.iter("{*}header")
    ]


def listed(client, verb="ListIdentifiers", **arguments):
    return [header.id for header in headers_in(*pages(client, verb, **arguments))]


def get_record(client, record_id, prefix="oai_dc"):
    return ask(client, "GetRecord", identifier=f"oai:nuskha.localhost:{record_id}", metadataPrefix=prefix)


def book(number, *lines, title="Dīvān"):
    return marc21(*([f"001 {number}"] if number else []), f"245 10 $a{title}", *lines)


def misal(number, *lines):
    return unimarc(f"001 {number}", "101 0# $achu", "200 1# $aMisal", *lines)
