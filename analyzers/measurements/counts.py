"""What a description counts: leaves, pages, volumes, lines and columns."""

import re

from analyzers.measurements.wording import number, pattern

_START = r"(?<![\d^])(?<!\d[.,/])"
# "ii + 324, ii", "[1], 76, [2]": the sequences of a book, before the word for what they count.
_TERM = r"[\[(]?(?:\d{1,5}(?:-\d{1,5})?|\b[ivxlc]{1,7}\b|\b[a-z]-[a-z]{1,2}\b)[\])]?"
_SEQUENCES = rf"{_START}((?:{_TERM}(?: ?[,+] ?| |-)){{0,12}}{_TERM}),? ?(?:<adjective> ){{0,3}}"
_EXTENT = rf"{_SEQUENCES}(?:(?P<leaves><leaves>)|<pages>)(?P<extra>\.? <extra>)?"
_CORRECTION = re.compile(r"\d+ ?\[i\.? ?e\.?,? (\d+)\]")
_SEQUENCE = re.compile(r"([\[(]?)(\d+)(?:-(\d+))?")
_COUNT = r"(?:\d{1,3}(?!\d)|<number>)"
_COUNTS = rf"{_START}({_COUNT}(?:(?: ?[-/] ?| <range> ){_COUNT}){{0,3}})"
_SENTENCE = re.compile(r"[.;] ")
_MOST_LINES = 150
_MOST_COLUMNS = 12
# A sequence shorter than this beside a longer one is flyleaves: "185 + 1".
_FLYLEAVES = 5


def _total(sequences: str) -> int:
    """The length of the numbered sequences. Those in brackets count where there are no others."""
    numbered: list[int] = []
    supplied: list[int] = []
    for bracket, first, last in _SEQUENCE.findall(sequences):
        length = int(last) - int(first) + 1 if last else int(first)
        (supplied if bracket else numbered).append(max(length, 0))
    if max(supplied, default=0) > sum(numbered):
        numbered += supplied
    return sum(length for length in numbered if length >= _FLYLEAVES) or max(numbered, default=0)


def _depth(text: str, position: int) -> int:
    return max(text.count("(", 0, position) - text.count(")", 0, position), 0)


def _read_volumes(text: str) -> dict[str, int]:
    part = pattern(r"^(\d{1,3})/(\d{1,3})(?= ?(?:[,(;:]|$|<volumes>))").search(text)
    if part and 0 < int(part[1]) <= int(part[2]):
        return {"volume": int(part[1]), "volumes": int(part[2])}
    whole = pattern(r"(?:^|[(\[]|\bin )(\d{1,3}) ?<volumes>").search(text)
    return {"volumes": int(whole[1])} if whole and int(whole[1]) else {}


def read_extent(text: str) -> dict[str, int]:
    """Leaves or pages, and volumes. A later count is a remark on the first, unless it is added to it."""
    text = _CORRECTION.sub(r"\1", text)
    extent = _read_volumes(text)
    if "volume" in extent:
        text = text.partition("/")[2].lstrip("0123456789")
    totals: dict[str, int] = {}
    end = depth = 0
    for match in pattern(_EXTENT).finditer(text):
        total = _total(match[1])
        if match["extra"] or not total:
            continue
        if totals and (text[end : match.start()].strip(" .") not in (",", "+") or _depth(text, end) != depth):
            break
        unit = "leaves" if match["leaves"] else "pages"
        known = totals.get(unit, 0)
        totals[unit] = known + total if min(known, total) >= _FLYLEAVES else max(known, total)
        end, depth = match.end(), _depth(text, match.end())
    if totals:
        unit = max(totals, key=totals.__getitem__)
        return extent | {unit: totals[unit]}
    # "ff. 175", "fol. 48b-62b"
    leading = pattern(r"(?:^|[(,] ?)(?:(<leaves>)|<pages>)\.? ?(\d{1,4}) ?(?:$|[,;:.)(+])").search(text)
    if leading and int(leading[2]):
        return extent | {"leaves" if leading[1] else "pages": int(leading[2])}
    return extent | read_labelled_extent(text)


def read_labelled_extent(text: str) -> dict[str, int]:
    labelled = pattern(r"(?:^|[.,;] )(?:(<leaves_label>)|<pages_label>) ?: ?([\d\[\]ivx+ ]{1,30})(?![\w-])")
    match = labelled.search(text) if ":" in text else None
    total = _total(match[2]) if match else 0
    return {"leaves" if match[1] else "pages": total} if match and total else {}


def _values(counts: str, most: int) -> list[int]:
    values = [number(count) for count in pattern(_COUNT).findall(counts)]
    return values if all(0 < value <= most for value in values) else []


def _is_of_the_page(note: str, match: re.Match[str]) -> bool:
    """Whether a note's "17 lines" are those of every page, and not of a poem or an inscription."""
    if pattern(r"\.? <per_page>").match(note, match.end()):
        return True
    if pattern(r" (?:of|de|from|in a|by)\b").match(note, match.end()):
        return False
    before = note[: match.start()]
    stands_alone = not before or before.endswith((". ", "; ", ", ", ": "))
    return bool(
        pattern("<layout>").match(note) or (stands_alone and note[match.end() : match.end() + 1] in ".,;/")
    ) and not pattern("<other_object>").search(_SENTENCE.split(before)[-1])


def _counted(text: str, unit: str, most: int, *, in_note: bool) -> list[int]:
    if not pattern(f"<{unit}>|<{unit}_label>").search(text):
        return []
    labelled = pattern(rf"(?:^|[.,;(] ?)<{unit}_label> ?:? ?{_COUNTS}(?= ?(?:$|[.,;)(]|<{unit}>))").search(
        text
    )
    if labelled and not (labelled[0].isascii() and ":" not in labelled[0]):  # "lines 3-5" is a reference
        return _values(labelled[1], most)
    values: list[int] = []
    for match in pattern(rf"{_COUNTS}[\])]?[ -]?(?:<adjective> )?<{unit}>(?!\.? ?ill)").finditer(text):
        if not in_note or _is_of_the_page(text, match) or (unit == "columns" and _is_written_in(text, match)):
            values += _values(match[1], most)
    return values


def _is_written_in(note: str, match: re.Match[str]) -> bool:
    sentence = _SENTENCE.split(note[: match.start()])[-1]
    return bool(pattern("<per_page>").search(sentence))


def read_layout(text: str, *, in_note: bool) -> dict[str, int | list[int]]:
    """The fewest and most lines to a page, and the columns that are named first."""
    layout: dict[str, int | list[int]] = {}
    if lines := _counted(text, "lines", _MOST_LINES, in_note=in_note):
        layout["lines"] = [min(lines), max(lines)]
    if columns := _counted(text, "columns", _MOST_COLUMNS, in_note=in_note):
        layout["columns"] = columns[0]
    return layout
