"""Builds a record from decoded text. Every serialisation passes here, so equal records come out equal."""

import re
from collections.abc import Sequence
from unicodedata import normalize

from indexer.marc import NON_SORTING_END, NON_SORTING_START, Field, MarcFormat, Record
from indexer.read import fixed_fields, flavour
from indexer.read.results import RecordError

_CONTROL = re.compile(r"[\x00-\x1d\x7f-\x97\x99-\x9b\x9d-\x9f\ufeff\ufffe\uffff]")
_LINE_BREAK = re.compile(r"(?<! ) *[\t\n\v\f\r\x85][\t\n\v\f\r\x85 ]*")
_PAIRED_MARKS = re.compile(
    r"(?<=\x1f.)<<([^<>\x1e\x1f]{1,20})>>"
    r"|<<([^\W\dA-Z]{1,5}(?: [a-z]{1,3})?|[^<>\x1e\x1f]{1,8}[ '’-])>>"
    r"|¬([^¬\x1e\x1f]{1,12})¬"
    r"|[≠{]NSB[≠}]([^\x1e\x1f]{1,40}?)[≠{]NSE[≠}]"
)
# A tie over two letters is written in halves or whole, depending on who converted the record.
_HALF_MARKS = re.compile(r"([\ufe20\ufe22])([^\x1e\x1f\ufe20-\ufe23]{1,4})[\ufe21\ufe23]")
_DOUBLE_MARKS = {"\ufe20": "\u0361", "\ufe22": "\u0360"}
_BLANK_INDICATORS = str.maketrans("#^\\-_\xa0", " " * 6)
_USUAL_INDICATORS = frozenset(first + second for first in " 0123456789|" for second in " 0123456789|")
_POSITIONAL = frozenset(("006", "007", "008"))
# Builds a Field without the cost of its Python-level constructor.
_new = tuple.__new__


def build(leader: str, tags: Sequence[str], text: str, format: MarcFormat | None) -> Record:
    bodies = _clean(text).split("\x1e") if tags else []
    if len(bodies) != len(tags):
        raise RecordError("the record's text does not divide into its fields; check --encoding")
    record = Record(leader, [], format or flavour.tell(leader, tags, bodies))
    is_unimarc = record.format == "unimarc"
    add = record.fields.append
    for tag, body in zip(tags, bodies, strict=True):
        indicators, *parts = body.split("\x1f")
        if indicators not in _USUAL_INDICATORS or not parts or tag < "011" or len(tag) != 3:
            field = _unusual_field(record, tag, indicators, parts)
            if field:
                add(field)
            continue
        if is_unimarc and tag[0] in "14":
            subfields = _unimarc_subfields(record, tag, parts)
        elif body.isascii():
            subfields = [(part[0], value) for part in parts if (value := part[1:].strip())]
        else:
            subfields = _subfields(parts)
        if subfields:
            add(_new(Field, (tag, indicators, subfields, "")))
    return record


def _clean(text: str) -> str:
    if _CONTROL.search(text):
        # ISO 6630's own non-sorting marks, which UNIMARC uses.
        text = text.replace("\x88", NON_SORTING_START).replace("\x89", NON_SORTING_END)
        text = _CONTROL.sub("", _LINE_BREAK.sub(" ", text))
    if "\ufe20" in text or "\ufe22" in text:
        text = _HALF_MARKS.sub(lambda match: _DOUBLE_MARKS[match[1]] + match[2], text)
    if "<<" in text or "¬" in text or "NSB" in text:
        text = _PAIRED_MARKS.sub(_non_sorting, text)
    return text


def _non_sorting(match: re.Match[str]) -> str:
    return f"{NON_SORTING_START}{match[match.lastindex or 0]}{NON_SORTING_END}"


def _subfields(parts: list[str]) -> list[tuple[str, str]]:
    return [(part[0], normalize("NFC", value)) for part in parts if (value := part[1:].strip())]


def _unimarc_subfields(record: Record, tag: str, parts: list[str]) -> list[tuple[str, str]]:
    if tag[0] == "1":
        is_bibliographic = not record.is_authority
        coded = [
            (part[0], fixed_fields.unimarc_coded(tag, part[0], normalize("NFC", part[1:]), is_bibliographic))
            for part in parts
            if part
        ]
        return [(code, value) for code, value in coded if value.strip()]
    # $1 opens an embedded field with its tag and two indicators, which may be blank.
    return [
        (code, value[:3] + value[3:].translate(_BLANK_INDICATORS).ljust(2))
        if code == "1" and len(value) <= 5 and value >= "010"
        else (code, value)
        for code, value in _subfields(parts)
    ]


def _unusual_field(record: Record, tag: str, head: str, parts: list[str]) -> Field | None:
    """A control field, or a data field with something odd before its first subfield."""
    if len(tag) != 3:
        tag = tag.strip().zfill(3) if tag.strip().isdigit() else tag.strip().ljust(3)
    if not parts and (tag < "010" or not tag.isdigit()):
        return _control_field(record, tag, head)
    if tag == "001" or tag in _POSITIONAL:
        return _control_field(record, tag, head if head[2:].strip() else parts[0][1:])
    indicators = head[:2].translate(_BLANK_INDICATORS).ljust(2)
    # Text that lacks its subfield code is kept as $a.
    if len(head) > 2:
        has_indicators = indicators in _USUAL_INDICATORS
        parts = ["a" + head[2 * has_indicators :], *parts]
        indicators = indicators if has_indicators else "  "
    if record.format == "unimarc" and tag[0] in "14":
        subfields = _unimarc_subfields(record, tag, parts)
    else:
        # Aleph writes the blanks around an LCCN as carets.
        subfields = _subfields([part.replace("^", " ") for part in parts] if tag == "010" else parts)
    return Field(tag, indicators, subfields) if subfields else None


def _control_field(record: Record, tag: str, text: str) -> Field | None:
    if tag in _POSITIONAL and record.format == "marc21":
        text = fixed_fields.control(tag, text, not record.is_authority)
    else:
        text = text.strip().strip("^ ")
    return _new(Field, (tag, "", [], normalize("NFC", text))) if text else None
