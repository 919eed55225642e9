"""Paragraphs as lines. They are wrapped in reading order, and only then put in visual order by ICU."""

import re
import unicodedata
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import accumulate
from typing import NamedTuple

import icu

from portal.bidi import LTR_RUN
from portal.exports.printing.fonts import Font, printable
from portal.exports.printing.shaping import Word, advances, shaped

Colour = tuple[float, float, float]

INK: Colour = (0.10, 0.08, 0.06)
QUIET: Colour = (0.37, 0.33, 0.28)
RUBRIC: Colour = (0.55, 0.16, 0.11)
GOLD: Colour = (0.72, 0.58, 0.29)

_CJK = "\u2e80-\u9fff\uac00-\ud7af\uf900-\ufaff"
# A line may end before a space, after a hyphen between words, or beside a Chinese or Japanese character.
_TO_LAST_BREAK = re.compile(rf".*(?:[^ ](?= )|[^\W\d]{{4}}-(?=[^\W\d])|[{_CJK}](?=\w)|\w(?=[{_CJK}]))")
_RIGHT_TO_LEFT = re.compile("[\u0590-\u08ff\u200f\u2067\ufb1d-\ufdff\ufe70-\ufefc\U00010800-\U00010fff]")
_ARABIC_LETTER = re.compile("[\u0620-\u065f\u066e-\u06d5\u06fa-\u08ff\ufb50-\ufdff\ufe70-\ufefc]")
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
    if right_to_left and "\u2069" not in text:
        # After an Arabic letter, the first number of "1181 or 1182" would be parted from the rest.
        text = LTR_RUN.sub("\u2066\\g<0>\u2069", text)
    return ("\u2067" if right_to_left else "\u2066") + text + "\u2069"


def set_lines(spans: Sequence[Span], width: float, right_to_left: bool) -> tuple[Line, ...]:
    short = sum(len(span.text) for span in spans) < 80  # labels and headings recur
    return (_set_short if short else _set)(tuple(spans), width, right_to_left)


def _set(spans: tuple[Span, ...], width: float, right_to_left: bool) -> tuple[Line, ...]:
    paragraph = _Paragraph(spans, right_to_left)
    return tuple(paragraph.line(start, end) for start, end in paragraph.breaks(width))


_set_short = lru_cache(maxsize=4096)(_set)


class _Paragraph:
    def __init__(self, spans: Sequence[Span], right_to_left: bool) -> None:
        texts = [printable(span.text) for span in spans]
        self._text = "".join(texts)
        # Isolates around text that all runs one way change nothing, and would spoil the cache of words.
        if not (right_to_left or _RIGHT_TO_LEFT.search(self._text)):
            texts = [text.replace("\u2066", "").replace("\u2069", "") for text in texts]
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
        text, widths = self._text, [0.0]
        for part, style in self._styled(0, len(text)):
            widths += map(float(style.size).__mul__, advances(part, style.italic))
        positions = list(accumulate(widths))
        start, stop = 0, len(text.rstrip(" "))
        while start < stop:
            end = max(bisect_right(positions, positions[start] + width) - 1, start + 1)
            # A word that is wider than the line is cut where the line ends.
            if end < stop and (fitting := _TO_LAST_BREAK.match(text, start, end + 1)):
                end = fitting.end()
            yield start, min(end, stop)
            start = end
            while start < stop and text[start] == " ":
                start += 1

    def line(self, start: int, end: int) -> Line:
        pieces: list[Piece] = []
        marks: list[Piece] = []
        x = size = 0.0
        for word, style in self._visual_words(start, end):
            for font, letters, offset, _ in word.letters:
                if pieces and (last := pieces[-1]).font is font and last.style is style:
                    pieces[-1] = Piece(font, style, last.text + letters, last.x, 0)
                else:
                    pieces.append(Piece(font, style, letters, x + offset * style.size, 0))
            for font, mark, offset, rise in word.marks:
                marks.append(Piece(font, style, mark, x + offset * style.size, rise * style.size))
            x += word.width * style.size
            size = max(size, style.size)
        leading = size * (_ARABIC_LEADING if _ARABIC_LETTER.search(self._text, start, end) else _LEADING)
        return Line(pieces + marks, x, 0.7 * leading, 0.3 * leading)

    def _styled(self, start: int, end: int) -> Iterator[Span]:
        place = bisect_right(self._ends, start)
        while start < end:
            stop = min(end, self._ends[place])
            yield Span(self._text[start:stop], self._styles[place])
            start, place = stop, place + 1

    def _visual_words(self, start: int, end: int) -> Iterator[tuple[Word, Style]]:
        runs = [(0, end - start, 0)]
        if self._bidi is not None:
            line = self._bidi.setLine(start, end)
            runs = [line.getVisualRun(run) for run in range(line.countRuns())]
        for offset, length, backward in runs:
            spans = list(self._styled(start + offset, start + offset + length))
            for text, style in reversed(spans) if backward else spans:
                for word in shaped(text, bool(backward), style.italic):
                    yield word, style


def _stand_in(match: re.Match[str]) -> str:
    return {"L": "a", "R": "א", "AL": "ا", "NSM": "\u0301"}.get(unicodedata.bidirectional(match[0]), "*")
