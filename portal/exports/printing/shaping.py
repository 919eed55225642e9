"""A word as glyphs from left to right: Arabic letters joined, and each mark set on its own letter."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

import icu
from arabic_reshaper import ArabicReshaper

from portal.exports.printing.fonts import Box, Font, amiri, font_for

# The name of God is left in letters: its ligature has vowel marks built in, which the record may not have.
_RESHAPER = ArabicReshaper({"delete_harakat": False, "ARABIC LIGATURE ALLAH": False})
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


@lru_cache(maxsize=50_000)
def shaped(word: str, right_to_left: bool, italic: bool = False) -> Word:
    """`word` runs in one direction, and has been through `printable`."""
    clusters = _clusters(_RESHAPER.reshape(word.translate(_KIN)) if _ARABIC.search(word) else word)
    letters: list[Glyphs] = []
    marks: list[Glyphs] = []
    x = 0.0
    for base, attached in reversed(clusters) if right_to_left else clusters:
        if right_to_left and font_for(mirrored := icu.Char.charMirror(base)):
            base = mirrored
        font = font_for(base, italic) or amiri()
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
