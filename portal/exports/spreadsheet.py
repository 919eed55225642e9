"""CSV for spreadsheets: every cell is read as the text it is, never as a formula or a date."""

import csv
import re
from collections.abc import Iterable, Iterator
from io import StringIO

from indexer.manuscript import Manuscript, Physical
from portal.exports.extract import SEPARATORS, Extract, one_line

_LONGEST_CELL = 32_000  # Excel holds 32,767 UTF-16 units, and spills the rest into new rows
_LEADING = ("title", "author", "shelfmark", "repository", "date")
_SIGNS = "=+\\-@＝＋－＠"
_FORMULA = re.compile(rf"[\s\u200b-\u200f\u2060]*[{_SIGNS}]")
# A spreadsheet that expects the other separator starts a new cell here, whatever the quotes say.
_INNER_FORMULA = re.compile(rf'([;,]"*)(?=[{_SIGNS}])')
_WHOLE_NUMBER = re.compile(r"0|[1-9][0-9]{0,10}")
# Excel reads the months of its own language. These are the English, Turkish and Croatian ones.
_MONTHS = (
    "january february march april may june july august september october november december sept "
    "ocak şubat mart nisan mayıs haziran temmuz ağustos eylül ekim kasım aralık "
    "siječanj siječnja veljača veljače vlj ožujak ožujka travanj travnja svibanj svibnja lipanj lipnja "
    "srpanj srpnja kolovoz kolovoza rujan rujna listopad listopada studeni studenoga prosinac prosinca"
)
# Each word once, so that the pattern has one way to read a text. E is an exponent, and T precedes a time.
_WORD = "|".join({form for month in _MONTHS.split() for form in (month, month[:3])}) + "|[ap]m?|[et]"
_CONVERTED = re.compile(
    rf"true|false|#[a-z/0]+[!?]?|(?=.*\d)(?:[\d\s.,:/()%$€£₺+\-]|{_WORD})+", re.IGNORECASE
)
_LONGEST_CONVERTED = 40


def write(extract: Extract) -> Iterator[bytes]:
    profile, buffer = extract.snapshot.profile, StringIO()
    writer = csv.writer(buffer, delimiter=SEPARATORS[extract.separator], quoting=csv.QUOTE_ALL)
    public = [name for name, element in profile.elements.items() if element.level != "staff"]
    leading = [name for name in _LEADING if name in public]
    elements = [name for name in public if name not in leading]
    facets = [name for name in profile.facets if name != "date"]

    def line(cells: Iterable[str]) -> bytes:
        buffer.seek(0)
        buffer.truncate()
        writer.writerow([cell and safe_cell(cell) for cell in cells])
        return buffer.getvalue().encode()

    def words(manuscript: Manuscript, names: list[str]) -> Iterator[str]:
        held = manuscript["elements"]
        return (" | ".join(extract.texts(manuscript, name)) if name in held else "" for name in names)

    # Without the byte order mark Excel takes UTF-8 for a legacy character set.
    yield "\ufeff".encode() + line(
        [
            "id",
            *leading,
            "date_earliest",
            "date_latest",
            "date_calendar",
            *(f"facet_{name}" for name in facets),
            *(f"physical_{name}" for name in Physical.__annotations__),
            *elements,
            "url",
        ]
    )
    for manuscript in extract.manuscripts():
        date = manuscript["date"]
        yield line(
            [
                one_line(manuscript["id"]),
                *words(manuscript, leading),
                *((str(date["earliest"]), str(date["latest"]), date["calendar"]) if date else ("", "", "")),
                *(" | ".join(extract.labels(manuscript, name)) for name in facets),
                *(_measure(name, manuscript["physical"].get(name, "")) for name in Physical.__annotations__),
                *words(manuscript, elements),
                extract.url(manuscript),
            ]
        )


def safe_cell(text: str) -> str:
    """An apostrophe goes before whatever a spreadsheet would compute or convert."""
    text = _INNER_FORMULA.sub(r"\1'", text)
    if len(text) > _LONGEST_CELL // 2 and len(units := text.encode("utf-16-le")) > 2 * _LONGEST_CELL:
        text = units[: 2 * _LONGEST_CELL].decode("utf-16-le", "ignore") + "…"
    if _WHOLE_NUMBER.fullmatch(text):
        return text
    converted = text.isdecimal() or (len(text) <= _LONGEST_CONVERTED and _CONVERTED.fullmatch(text))
    return f"'{text}" if converted or _FORMULA.match(text) else text


def _measure(name: str, value: object) -> str:
    if not isinstance(value, list):
        return str(value)
    # "to", because a spreadsheet would take 12-15 for a day in December.
    return " to ".join(map(str, dict.fromkeys(value))) if name == "lines" else " × ".join(map(str, value))
