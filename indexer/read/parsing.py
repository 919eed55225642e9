"""The second stage: from one frame to a record."""

from indexer.marc import MarcFormat
from indexer.read import charsets, fields, fixed_fields
from indexer.read.results import Parsed, RecordError
from indexer.read.syntaxes import SYNTAXES


def parse(syntax: str, data: bytes, encoding: str | None = None, format: MarcFormat | None = None) -> Parsed:
    """Reads a frame. Given the encoding and the format that it returned, it gives the same record again."""
    if syntax not in SYNTAXES:
        raise RecordError(f"the serialisation {syntax!r} is unknown")
    unpacked = SYNTAXES[syntax].unpack(data)
    leader = fixed_fields.leader(unpacked.leader)
    encoding = encoding or "utf-8"
    text = charsets.decode(unpacked.body, encoding)
    return Parsed(fields.build(leader, unpacked.tags, text, format), encoding, unpacked.notices)
