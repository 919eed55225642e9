"""The export formats. Each writer turns an Extract into a stream of bytes."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

import orjson

from portal.exports import citations, marc, spreadsheet
from portal.exports.extract import Extract

MOST_RECORDS = 10_000
MOST_PRINTED = 500


class Format(NamedTuple):
    write: Callable[[Extract], Iterator[bytes]]
    extension: str
    media_type: str
    description: str
    most: int = MOST_RECORDS  # on the web; the command has no cap


def _json(extract: Extract) -> Iterator[bytes]:
    yield b"["
    for place, manuscript in enumerate(extract.manuscripts()):
        yield (b",\n" if place else b"\n") + orjson.dumps(manuscript)
    yield b"\n]\n"


def _pdf(extract: Extract) -> Iterator[bytes]:
    from portal.exports.printing.book import printed  # ReportLab is slow to import

    yield printed(extract)


FORMATS = {
    "marcxml": Format(
        marc.public_xml, "xml", "application/xml", "MARCXML; MarcXchange if any record is UNIMARC."
    ),
    "iso2709": Format(marc.public_iso2709, "mrc", "application/marc", "ISO 2709 in UTF-8."),
    "json": Format(_json, "json", "application/json", "An array of Manuscripts."),
    "csv": Format(spreadsheet.write, "csv", "text/csv", "A spreadsheet, with one row for each record."),
    "ris": Format(citations.ris, "ris", "application/x-research-info-systems", "Citations in RIS."),
    "bibtex": Format(citations.bibtex, "bib", "application/x-bibtex", "Citations in BibTeX."),
    "pdf": Format(_pdf, "pdf", "application/pdf", "The printed catalogue, with indexes.", MOST_PRINTED),
}
