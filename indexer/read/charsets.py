"""The character sets, by name."""

from indexer.read.results import RecordError


def known_encoding(name: str) -> str:
    if name.lower() in ("utf8", "utf-8"):
        return "utf-8"
    raise ValueError(f"unknown encoding {name!r}; choose from utf-8")


def is_utf8(data: bytes) -> bool:
    try:
        data.decode()
    except UnicodeDecodeError:
        return False
    return True


def decode(body: bytes, encoding: str) -> str:
    try:
        return body.decode(encoding)
    except UnicodeDecodeError:
        raise RecordError("the record is not UTF-8; name its character set with --encoding") from None
