"""A small OAI-PMH repository on loopback, which a test can make misbehave."""

import json
import time
from http.server import BaseHTTPRequestHandler
from urllib.parse import parse_qsl, urlsplit
from xml.sax.saxutils import escape

from tests.records import marcxml

MARCXML = "http://www.loc.gov/MARC21/slim"
DAY = 86_400


def element_of(record):
    return marcxml(record).partition(b">")[2].removesuffix(b"\n</collection>")


class Repository:
    """Its clock stands in 2001, and it lists the newest records first."""

    def __init__(self):
        self.name = "Test"
        self.now = 1_000_000_000
        self.granularity = "YYYY-MM-DDThh:mm:ssZ"
        self.formats = {"oai_dc": "http://www.openarchives.org/OAI/2.0/oai_dc/", "marcxml": MARCXML}
        self.items = {}
        self.requests = []
        self.headers = {}  # of the last request
        self.fault = lambda arguments: None  # may give a body, or (status, headers, body)

    def put(self, identifier, record, sets=(), formats=None):
        """A record, the bytes of one, or None for a deletion. A day then passes."""
        payload = record if record is None or isinstance(record, bytes) else element_of(record)
        self.items[identifier] = (self.now, payload, sets, formats)
        self.now += DAY

    def lists(self):
        return [arguments for arguments in self.requests if arguments["verb"] == "ListRecords"]

    def stamp(self, seconds=None):
        return time.strftime("%Y-%m-%dT%H:%M:%SZ", time.gmtime(seconds or self.now))

    def wrap(self, content):
        start = '<?xml version="1.0"?><OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/">'
        return f"{start}<responseDate>{self.stamp()}</responseDate>".encode() + content + b"</OAI-PMH>"

    def error(self, code):
        return self.wrap(f'<error code="{code}"/>'.encode())

    def answer(self, arguments):
        verb = arguments["verb"]
        if verb == "Identify":
            content = (
                f"<repositoryName>{self.name}</repositoryName><granularity>{self.granularity}</granularity>"
                "<earliestDatestamp>2001-09-09</earliestDatestamp>"
            ).encode()
        elif verb == "ListMetadataFormats":
            content = "".join(
                f"<metadataFormat><metadataPrefix>{prefix}</metadataPrefix>"
                f"<metadataNamespace>{namespace}</metadataNamespace></metadataFormat>"
                for prefix, namespace in self.formats.items()
            ).encode()
        elif not (
            content := self._page(verb, json.loads(arguments.get("resumptionToken", "0")) or arguments)
        ):
            return self.error("noRecordsMatch")
        return self.wrap(b"<%s>%s</%s>" % (verb.encode(), content, verb.encode()))

    def _page(self, verb, asked):
        start, end = asked.get("from", ""), asked.get("until", "9")
        matching = [
            self._item(verb, identifier, stamped, payload)
            for identifier, (stamped, payload, sets, formats) in self.items.items()
            if start <= self.stamp(stamped) and self.stamp(stamped)[: len(end)] <= end
            if asked.get("set") in (None, *sets) and (not formats or asked["metadataPrefix"] in formats)
        ][::-1]
        at = asked.get("at", 0)
        token = escape(json.dumps({**asked, "at": at + 2})) if len(matching) > at + 2 else ""
        page = b"".join(matching[at : at + 2])
        return page and page + f"<resumptionToken>{token}</resumptionToken>".encode()

    def _item(self, verb, identifier, stamped, payload):
        status = ' status="deleted"' if payload is None else ""
        inside = f"<identifier>{identifier}</identifier><datestamp>{self.stamp(stamped)}</datestamp>"
        header = f"<header{status}>{inside}</header>".encode()
        metadata = b"" if payload is None else b"<metadata>%s</metadata>" % payload
        return header if verb == "ListIdentifiers" else b"<record>%s%s</record>" % (header, metadata)

    def handler(self):
        repository = self

        class Handler(BaseHTTPRequestHandler):
            def do_GET(self):
                arguments = dict(parse_qsl(urlsplit(self.path).query))
                repository.requests.append(arguments)
                repository.headers = self.headers
                reply = repository.fault(arguments) or repository.answer(arguments)
                status, headers, body = (200, {}, reply) if isinstance(reply, bytes) else reply
                self.send_response_only(status)
                for header in headers.items():
                    self.send_header(*header)
                self.end_headers()
                self.wfile.write(body)

            def log_message(self, *_):
                pass

        return Handler


def position(arguments):
    """How far into its list a request is."""
    return json.loads(arguments.get("resumptionToken", "{}")).get("at", 0)
