"""Reads an OAI-PMH response.

Each record's metadata is cut out as bytes, so that it is kept as received and a broken one spoils no
other. The envelope that is left must be well-formed: a page that breaks off must not pass for the last.
"""

import re
from typing import NamedTuple

from lxml import etree

from indexer.harvest.datestamps import seconds_of

_PREFIX = rb"(?:[\w.-]{1,64}:)?"
_ROOT = re.compile(rb"<" + _PREFIX + rb"OAI-PMH[\s>]")
_ENCODING = re.compile(rb"""<\?xml[^<>]{0,99}?encoding\s*=\s*["']([\w.:-]{1,40})""")
_LANDMARK = re.compile(rb"<(?:!--|!\[CDATA\[|(/?)(" + _PREFIX + rb"(?:metadata|about))(?:\s[^<>]*)?(?<!/)>)")
_CONTROLS = bytes(set(range(32)) - set(b"\t\n\r"))


class Garbled(Exception):
    """The bytes are not a whole OAI-PMH response. The message says how."""


class Item(NamedTuple):
    identifier: str
    datestamp: str
    deleted: bool
    metadata: bytes


class Response:
    def __init__(self, body: bytes) -> None:
        self.body = body
        root = _ROOT.search(body)
        if root is None:
            is_page = re.search(rb"(?i)<(?:!doctype )?html", body[:2000])
            raise Garbled(f"it is {'an HTML page, ' if is_page else ''}not an OAI-PMH response")
        prologue = body[: root.start()]
        if b"<!ENTITY" in prologue:
            raise Garbled("it declares XML entities, which are never resolved")
        declared = _ENCODING.search(prologue)
        is_legacy = declared and not declared[1].lower().startswith(b"utf")
        self._declaration = (
            b'<?xml version="1.0" encoding="%s"?>' % declared[1] if declared and is_legacy else b""
        )
        envelope, self._payloads = _split(body, root.start())
        parser = etree.XMLParser(resolve_entities=False, no_network=True, remove_comments=True)
        try:
            self._root = etree.fromstring(self._declaration + envelope.translate(None, _CONTROLS), parser)
        except etree.XMLSyntaxError as error:
            raise Garbled(
                f"its XML is broken or cut off ({' '.join(str(error.msg).split())[:120]})"
            ) from None
        self.time = seconds_of(self.text("responseDate"))
        self.errors = {error.get("code", ""): _text(error)[:300] for error in self._all("error")}

    def answers(self, verb: str) -> bool:
        return bool(self.errors or self._all(verb))

    def text(self, path: str) -> str:
        return next(map(_text, self._all(path)), "")

    def formats(self) -> dict[str, str]:
        """The namespace and schema of each prefix."""
        return {
            _child(one, "metadataPrefix"): f"{_child(one, 'metadataNamespace')} {_child(one, 'schema')}"
            for one in self._all("ListMetadataFormats/metadataFormat")
        }

    def items(self) -> list[Item]:
        items = [_item(header, b"") for header in self._all("ListIdentifiers/header")]
        for record in self._all("ListRecords/record"):
            place = _child(record, "metadata")
            payload = self._payloads[int(place)].strip() if place else b""
            items.append(_item(record.find("{*}header"), payload and self._declaration + payload))
        return items

    @property
    def token(self) -> str:
        return self.text("*/resumptionToken")

    @property
    def list_size(self) -> int | None:
        size = next((token.get("completeListSize", "") for token in self._all("*/resumptionToken")), "")
        return int(size) if re.fullmatch(r"0*[1-9][0-9]{0,11}", size) else None

    def _all(self, path: str) -> list[etree._Element]:
        # In any namespace: some repositories get it wrong.
        return self._root.findall("{*}" + path.replace("/", "/{*}"))


def _item(header: etree._Element | None, metadata: bytes) -> Item:
    if header is None:
        return Item("", "", False, metadata)
    deleted = header.get("status") == "deleted"
    return Item(_child(header, "identifier"), _child(header, "datestamp"), deleted, metadata)


def _text(element: etree._Element) -> str:
    return (element.text or "").strip()


def _child(element: etree._Element, name: str) -> str:
    return (element.findtext(f"{{*}}{name}") or "").strip()


def _split(body: bytes, at: int) -> tuple[bytes, list[bytes]]:
    """The envelope, with a number in place of each `metadata` and `about`; and what they held."""
    envelope: list[bytes] = []
    payloads: list[bytes] = []
    kept_from, opened, depth = at, b"", 0
    unclosed: set[bytes] = set()
    while mark := _LANDMARK.search(body, at):
        at = mark.end()
        if mark[2] is None:
            closing = b"-->" if mark[0] == b"<!--" else b"]]>"
            if closing not in unclosed and (end := body.find(closing, at)) >= 0:
                at = end
            else:
                unclosed.add(closing)
        elif not depth and not mark[1]:
            envelope += [body[kept_from:at], b"%d" % len(payloads)]
            kept_from, opened, depth = at, mark[2], 1
        elif depth and mark[2] == opened:
            depth += -1 if mark[1] else 1
            if not depth:
                payloads.append(body[kept_from : mark.start()])
                kept_from = mark.start()
    if depth:
        raise Garbled("it is cut off within a record")
    rest = body[kept_from:]
    end_tag = re.search(rb"</" + _PREFIX + rb"OAI-PMH\s*>", rest)
    return b"".join([*envelope, rest[: end_tag.end()] if end_tag else rest]), payloads
