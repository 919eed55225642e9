"""Reading, in two stages: `frames` cuts files into records' bytes, and `parse` decodes one record."""

from indexer.read.charsets import known_encoding
from indexer.read.files import frames, stream_frames, total_size
from indexer.read.parsing import parse
from indexer.read.results import Damage, Frame, Item, Parsed, RecordError, Unreadable

__all__ = [
    "Damage",
    "Frame",
    "Item",
    "Parsed",
    "RecordError",
    "Unreadable",
    "frames",
    "known_encoding",
    "parse",
    "stream_frames",
    "total_size",
]
