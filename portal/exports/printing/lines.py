"""Paragraphs as lines. They are wrapped in reading order, and only then put in visual order by ICU."""

import re
import unicodedata
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

import icu

from portal.exports.printing.fonts import Font, printable
from portal.exports.printing.shaping import shaped

Colour = tuple[float, float, float]

INK: Colour = (0.10, 0.08, 0.06)
QUIET: Colour = (0.37, 0.33, 0.28)
RUBRIC: Colour = (0.55, 0.16, 0.11)
GOLD: Colour = (0.72, 0.58, 0.29)

_CJK = "\u2e80-\u9fff\uac00-\ud7af\uf900-\ufaff"
# A line may end after a space, a dash between words, or any Chinese, Japanese or Korean character.
_UNBROKEN = re.compile(
    rf"[{_CJK}][、。，]? *|(?:[^ {_CJK}])+?(?:(?<=[a-zā-ž]{{4}}-)(?=[a-z]{{3}})| +|(?=[{_CJK}])|$)| +"
)
_WORD = re.compile("[^ ]+| ")
_RIGHT_TO_LEFT = re.compile("[\u0590-\u08ff\u200f\u2067\ufb1d-\ufdff\ufe70-\ufefc\U00010800-\U00010fff]")
_ARABIC = re.compile("[\u0600-\u08ff\ufb50-\ufdff\ufe70-\ufefc]")
_ASTRAL = re.compile("[\U00010000-\U0010ffff]")
_LEADING, _ARABIC_LEADING = 1.3, 1.62


class Style(NamedTuple):
    size: float
    colour: Colour = INK
    italic: bool = False


class Span(NamedTuple):
    text: str
    style: Style


class Piece(NamedTuple):
    """What is drawn in one go. Lengths are in points, from the left end of the baseline."""

    font: Font
    style: Style
    text: str
    x: float
    y: float


class Line(NamedTuple):
    pieces: list[Piece]
    width: float
    above: float
    below: float


def isolated(text: str, right_to_left: bool) -> str:
    """Keeps a text's own direction, and its punctuation with it, inside a line of the other."""
    return ("\u2067" if right_to_left else "\u2066") + text + "\u2069"


def set_lines(spans: Sequence[Span], width: float, right_to_left: bool) -> list[Line]:
    paragraph = _Paragraph(spans, right_to_left)
    return [paragraph.line(start, end) for start, end in paragraph.breaks(width)]


class _Paragraph:
    def __init__(self, spans: Sequence[Span], right_to_left: bool) -> None:
        texts = [printable(span.text) for span in spans]
        self._text = "".join(texts)
        self._ends = list(accumulate(map(len, texts)))
        self._styles = [span.style for span in spans]
        self._bidi = None
        if self._text and (right_to_left or _RIGHT_TO_LEFT.search(self._text)):
            # ICU counts UTF-16 units, so a letter of the same direction stands in for each pair of them.
            self._units = icu.UnicodeString(_ASTRAL.sub(_stand_in, self._text))
            self._bidi = icu.Bidi()
            self._bidi.setPara(self._units, int(right_to_left))

    def breaks(self, width: float) -> Iterator[tuple[int, int]]:
        start = end = 0
        used = 0.0
        for first, last, following in self._unbroken(width):
            needed = self._width(first, last)
            if used + needed > width and end > start:
                yield start, end
                start, used = first, 0.0
            used += needed + self._width(last, following)
            end = last
        if end > start:
            yield start, end

    def line(self, start: int, end: int) -> Line:
        pieces: list[Piece] = []
        marks: list[Piece] = []
        x = size = 0.0
        for text, style, backward in self._visual_words(start, end):
            word = shaped(text, backward, style.italic)
            for font, letters, offset, _ in word.letters:
                if pieces and (last := pieces[-1]).font is font and last.style is style:
                    pieces[-1] = Piece(font, style, last.text + letters, last.x, 0)
                else:
                    pieces.append(Piece(font, style, letters, x + offset * style.size, 0))
            for font, mark, offset, rise in word.marks:
                marks.append(Piece(font, style, mark, x + offset * style.size, rise * style.size))
            x += word.width * style.size
            size = max(size, style.size)
        leading = size * (_ARABIC_LEADING if _ARABIC.search(self._text, start, end) else _LEADING)
        return Line(pieces + marks, x, 0.7 * leading, 0.3 * leading)

    def _unbroken(self, width: float) -> Iterator[tuple[int, int, int]]:
        """Where each stretch begins, where its letters end, and where its spaces do."""
        for match in _UNBROKEN.finditer(self._text):
            first, following = match.span()
            last = first + len(match[0].rstrip(" "))
            while last - first > 12 and (cut := self._cut(first, last, width)) < last:
                yield first, cut, cut
                first = cut
            yield first, last, following

    def _cut(self, first: int, last: int, width: float) -> int:
        """How much of a stretch fits on a line of its own. A mark stays with its letter."""
        if last - first < width and self._width(first, last) <= width:
            return last
        ends = range(first + 1, min(last, first + int(width)) + 1)
        cut = first + max(bisect_right(ends, width, key=lambda end: self._width(first, end)), 1)
        while cut < last and unicodedata.category(self._text[cut]) == "Mn":
            cut += 1
        return cut

    def _width(self, start: int, end: int) -> float:
        return sum(
            shaped(text, False, style.italic).width * style.size for text, style in self._styled(start, end)
        )

    def _styled(self, start: int, end: int) -> Iterator[Span]:
        place = bisect_right(self._ends, start)
        while start < end:
            stop = min(end, self._ends[place])
            yield Span(self._text[start:stop], self._styles[place])
            start, place = stop, place + 1

    def _visual_words(self, start: int, end: int) -> Iterator[tuple[str, Style, bool]]:
        runs = [(0, end - start, 0)]
        if self._bidi is not None:
            line = self._bidi.setLine(start, end)
            runs = [line.getVisualRun(run) for run in range(line.countRuns())]
        for offset, length, backward in runs:
            words = [
                (word, style, bool(backward))
                for text, style in self._styled(start + offset, start + offset + length)
                for word in _WORD.findall(text)
            ]
            yield from reversed(words) if backward else words


def _stand_in(match: re.Match[str]) -> str:
    return {"L": "a", "R": "א", "AL": "ا", "NSM": "\u0301"}.get(unicodedata.bidirectional(match[0]), "*")
