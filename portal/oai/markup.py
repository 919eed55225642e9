"""Writing responses. Text is joined, not built into a tree, since MARC records come as text."""

import re
from collections.abc import Mapping
from xml.sax.saxutils import escape, quoteattr

from indexer.harvest.datestamps import datestamp

_FORBIDDEN = re.compile(r"[^\t\n\r -\ud7ff\ue000-\ufffd\U00010000-\U0010ffff]")


def element(name: str, text: str, attributes: Mapping[str, object] | None = None) -> str:
    listed = "".join(f" {key}={quoteattr(str(value))}" for key, value in (attributes or {}).items())
    return _FORBIDDEN.sub("", f"<{name}{listed}>{escape(text)}</{name}>")


def elements(**texts: str) -> str:
    return "".join(element(name, text) for name, text in texts.items())


def schema_location(namespace: str, schema: str) -> str:
    return f'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="{namespace} {schema}"'


def root(name: str, namespace: str, schema: str, content: str) -> str:
    return f'<{name} xmlns="{namespace}" {schema_location(namespace, schema)}>{content}</{name}>'


def envelope(now: int, base_url: str, arguments: Mapping[str, str], body: str) -> bytes:
    namespace = "http://www.openarchives.org/OAI/2.0/"
    head = element("responseDate", datestamp(now)) + element("request", base_url, arguments)
    document = root("OAI-PMH", namespace, f"{namespace}OAI-PMH.xsd", f"\n{head}\n{body}\n")
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{document}\n'.encode()
