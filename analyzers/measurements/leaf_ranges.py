"""The leaves that one text of a composite volume fills."""

from analyzers.measurements.wording import normalise, pattern

_LEAF = r"(\d{1,4})(?: ?(<recto>|<verso>)(?! \d))?"
_RANGE = rf"(?<![\d.,]\d)(?<!\d){_LEAF}\.?(?: ?- ?| <range> )(?:<leaf_range>\.? ?)?{_LEAF}(?!\d)"


def _leaf(number: str, side: str | None) -> str:
    if side and not side.isascii():
        side = "a" if pattern("<recto>").match(side) else "b"
    return f"{int(number)}{side or ''}"


def read_leaf_range(text: str) -> tuple[str, str] | None:
    """The first range of leaves in the text, such as ("16b", "57a"). Arabic-script sides become a and b."""
    note = normalise(text)
    for match in pattern(_RANGE).finditer(note):
        named = pattern(r"<leaf_range>[.: \[(]*$").search(note, max(match.start() - 16, 0), match.start())
        named = named or pattern(r"\.? ?<leaf_range>").match(note, match.end())
        if (named or (match[2] and match[4])) and int(match[1]) <= int(match[3]):
            return _leaf(match[1], match[2]), _leaf(match[3], match[4])
    return None
