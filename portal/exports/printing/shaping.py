"""A word as glyphs from left to right: Arabic letters joined, and each mark set on its own letter."""

import re
import unicodedata
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import NamedTuple

import icu
from arabic_reshaper import ArabicReshaper

from portal.exports.printing.fonts import Box, Font, amiri, font_for, noto_serif

# The name of God is left in letters: its ligature has vowel marks built in, which the record may not have.
_RESHAPER = ArabicReshaper({"delete_harakat": False, "ARABIC LIGATURE ALLAH": False})
_WORD = re.compile("[^ ]+| ")
_ARABIC = re.compile("[\u0620-\u06ff\u0750-\u077f]")
# Unicode has no joined forms of these letters. Their nearest kin keep the word in one piece.
_KIN = {
    ord(letter): kin
    for kin, letters in {
        "ف": "ڢڡ",
        "ق": "ڧڨٯ",
        "ڭ": "ݣ",
        "ک": "ڪګڬݢ",
        "ۀ": "ۂ",
        "ة": "ۃ",
        "أ": "ٲ",
        "إ": "ٳ",
        "ر": "ڕړ",
        "ل": "ڵ",
        "و": "ۊۏ",
        "ی": "ێۍ",
        "ه\u200c": "ە",
    }.items()
    for letter in letters
}
# Amiri draws these to suit Arabic, and they are too large beside Latin. A bracket must match its partner,
# which may stand by a word of the other script, so brackets never come from Amiri.
_BRACKETS, _HEAVY = "()[]{}«»", ".!/"
_LAM_ALEF = re.compile("[\ufef5-\ufefc]")
_NEXT_TO_LETTER = "\u0651\u0654\u0655"  # a vowel stands on its shadda or hamza, though NFC puts it first
_ABOVE = {27, 28, 30, 31, 33, 34, 35, 228, 230, 232, 234}  # combining classes
_BELOW = {29, 32, 218, 220, 222, 233}
_GAP = 0.05
_LOWEST_VOWEL = 0.42


class Glyphs(NamedTuple):
    """Characters of one font in a row. Lengths are in ems."""

    font: Font
    text: str
    x: float
    y: float = 0


class Word(NamedTuple):
    letters: tuple[Glyphs, ...]
    marks: tuple[Glyphs, ...]
    width: float


def shaped(run: str, right_to_left: bool, italic: bool) -> Iterator[Word]:
    """From left to right. `run` has one direction, and has been through `printable`."""
    if right_to_left:
        yield from (_shaped(word, True, italic) for word in reversed(_WORD.findall(run)))
        return
    for plain, word in _plain_or_word().findall(run):
        if plain:
            yield Word((Glyphs(amiri(italic), plain, 0),), (), sum(map(_advances(italic).__getitem__, plain)))
        else:
            yield _shaped(word, False, italic)


def advances(text: str, italic: bool) -> list[float]:
    """The width of each character. The letters of a joined word share its width equally."""
    widths = list(map(_advances(italic).__getitem__, text))
    for word in _WORD.finditer(text) if _ARABIC.search(text) else ():
        if _ARABIC.search(word[0]):
            length = len(word[0])
            widths[word.start() : word.end()] = [_shaped(word[0], True, italic).width / length] * length
    return widths


class _Advances(dict[str, float]):
    def __init__(self, italic: bool) -> None:
        self._italic = italic

    def __missing__(self, character: str) -> float:
        spacing = unicodedata.category(character) not in ("Mn", "Cf")
        self[character] = _font(character, self._italic).advance(character) if spacing else 0
        return self[character]


_advances = cache(_Advances)


@cache
def _plain_or_word() -> re.Pattern[str]:
    """Most text is Latin that Amiri has, and needs no more than measuring."""
    latin = map(chr, [*range(0x20, 0x2FF), *range(0x1E00, 0x1F00), *range(0x2010, 0x2027)])
    plain = "".join(
        letter
        for letter in latin
        if letter.isprintable()
        and letter not in _BRACKETS + _HEAVY
        and amiri().has(letter)
        and amiri(True).has(letter)
    )
    marks = "\u0300-\u036f\ufe20-\ufe2f"
    return re.compile(f"([{re.escape(plain)}]+)(?![{marks}])|([{re.escape(_BRACKETS + _HEAVY)}]+|[^ ]+| )")


def _font(character: str, italic: bool) -> Font:
    return noto_serif() if character in _BRACKETS + _HEAVY else font_for(character, italic) or amiri()


@lru_cache(maxsize=50_000)
def _shaped(word: str, right_to_left: bool, italic: bool) -> Word:
    arabic = _ARABIC.search(word)
    clusters = _clusters(_RESHAPER.reshape(word.translate(_KIN)) if arabic else word)
    letters: list[Glyphs] = []
    marks: list[Glyphs] = []
    x = 0.0
    for base, attached in reversed(clusters) if right_to_left else clusters:
        if right_to_left and font_for(mirrored := icu.Char.charMirror(base)):
            base = mirrored
        font = amiri(italic) if arabic and base in _HEAVY else _font(base, italic)
        if letters and letters[-1].font is font:
            letters[-1] = Glyphs(font, letters[-1].text + base, letters[-1].x)
        else:
            letters.append(Glyphs(font, base, x))
        if attached:
            marks += _placed(attached, base, font, x)
        x += font.advance(base)
    return Word(tuple(letters), tuple(marks), x)


def _clusters(word: str) -> list[tuple[str, str]]:
    """Each letter with its marks. Joiners and direction marks have done their work, and are dropped."""
    clusters: list[tuple[str, str]] = []
    for character in word:
        category = unicodedata.category(character)
        if category == "Mn":
            base, marks = clusters.pop() if clusters else (" ", "")
            clusters.append((base, marks + character))
        elif category != "Cf":
            clusters.append((character, ""))
    return clusters


def _placed(marks: str, base: str, base_font: Font, x: float) -> list[Glyphs]:
    """ReportLab reads no anchors from a font, so marks are stacked by the boxes of their ink."""
    letter, placed = base_font.ink(base), []
    arabic = unicodedata.bidirectional(base) == "AL"
    top, bottom = max(letter.top, _LOWEST_VOWEL if arabic else 0), min(letter.bottom, 0)
    for mark in sorted(marks, key=lambda mark: mark not in _NEXT_TO_LETTER):
        font = font_for(mark)
        if font is None:
            continue
        ink, kind, y = font.ink(mark), unicodedata.combining(mark), 0.0
        if kind in _ABOVE:
            y = top + _GAP - ink.bottom
            top = y + ink.top
        elif kind in _BELOW:
            y = bottom - _GAP - ink.top
            bottom = y + ink.bottom
        placed.append(Glyphs(font, mark, x + _anchor(base, letter, mark) - (ink.left + ink.right) / 2, y))
    return placed


def _anchor(base: str, letter: Box, mark: str) -> float:
    share = 0.5
    if _LAM_ALEF.match(base):
        share = 0.15 if mark == "\u064b" else 0.8  # the alef carries the tanwīn, and the lām all else
    elif mark in "\u0315\u0361\u035c\ufe20":
        share = 1.0
    elif mark == "\ufe21":
        share = 0.0
    return letter.left + share * (letter.right - letter.left)
