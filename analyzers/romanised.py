"""Romanised text: reads ALA-LC, DMG, Turkish, Spanish and everyday spellings as sounds.

`config/spelling.toml` lists the sounds. A sound key is a reading without the distinctions that some
romanisation drops, so that Jurjānī meets Cürcânî.
"""

import re
import unicodedata
from typing import NamedTuple

from analyzers.folding import AYN_SIGNS, HAMZA_SIGNS, CharacterTable, fold
from analyzers.variants import distinct, likeliest
from config.spelling import load_spelling

_RULES = load_spelling()
_SPELLINGS = {unicodedata.normalize("NFD", key): sounds for key, sounds in _RULES.latin_spellings.items()}
_MARK = "[\u0300-\u036f]"
# A bare digraph is not one when its last letter bears an accent: the "sh" of Isḥāq, the "ai" of Saīd.
_SPELLING = re.compile(
    "("
    + "|".join(
        re.escape(key) + (f"(?!{_MARK})" if len(key) > 1 and key.isalpha() else "")
        for key in sorted(_SPELLINGS, key=len, reverse=True)
    )
    + ")"
)
_SIGNS = str.maketrans(
    {
        **dict.fromkeys(AYN_SIGNS, "ʿ"),
        **dict.fromkeys(HAMZA_SIGNS, "ʾ"),
        "'": "'",
        "’": "'",
        "\u0332": "\u0331",
    }
)
_PLAIN = CharacterTable(lambda letter: "".join(sound for sound in fold(letter) if "a" <= sound <= "z"))
_UNDERLINED_DIGRAPH = re.compile("([kgsztdc])[\u0331\u035f]h\u0331?(?<=\u0331)|([kgsztdc])\u035fh")

_ROMANISING_MARK = re.compile("[\u0304\u0323\u0324ʿʻʾʼ]|[aiu]\u0302")
_SHOWS_LENGTH = re.compile("[\u0304\u0323\u0324]|a\u0301$")
_SHOWS_CONSONANTS = re.compile("[\u0323\u0324ʿʾ]")
_TURKISH_VOWEL = re.compile("[eoı\u0308](?!\u0304)")

_SOUND_CLASSES = str.maketrans("AIU@wyJqGHSTZ", "aiuauiikghstz", "23")
_REPEATED = re.compile(r"(.)\1+")
_SOUND_ENDINGS = (
    (re.compile("(?<=..)[ae]h$|(?<=..)e$"), "a", False),
    (re.compile("(?<=...)[ae]t$"), "a", True),
    (re.compile("(?<=..)p$"), "b", False),
    (re.compile("(?<=...)t$"), "d", True),
)


class Style(NamedTuple):
    """What a word's own diacritics show its romanisation to record."""

    vowel_length: bool
    consonants: bool  # ʿayn, and the letters that everyday spellings merge


def decomposed(text: str) -> str:
    if text.isascii() and "`" not in text:
        return text
    text = unicodedata.normalize("NFD", text.translate(_SIGNS))
    return _UNDERLINED_DIGRAPH.sub(r"\1\2h", text) if "\u0331" in text or "\u035f" in text else text


def style(letters: str) -> Style:
    """The style of a decomposed word. Turkish spelling marks length only here and there."""
    if letters.isascii() or _TURKISH_VOWEL.search(letters):
        return Style(False, False)
    length = _SHOWS_LENGTH.search(letters) is not None
    return Style(length, _SHOWS_CONSONANTS.search(letters) is not None)


def is_evident(text: str) -> bool:
    """Whether the word's diacritics are those of a romanisation."""
    return not text.isascii() and _ROMANISING_MARK.search(unicodedata.normalize("NFD", text)) is not None


def readings(letters: str, limit: int) -> list[str]:
    """The sounds that a decomposed word may stand for, likeliest first."""
    parts = _SPELLING.split(letters)
    slots = [
        _SPELLINGS[part] if at % 2 else [part.translate(_PLAIN)] for at, part in enumerate(parts) if part
    ]
    found = ["".join([slot[0] for slot in slots])] if limit == 1 else likeliest(slots, limit)
    return [reading for reading in found if reading]


def sound_keys(reading: str) -> list[str]:
    """The keys under which a reading is indexed. A final -at may be a tāʾ marbūṭa, and a final -t a d."""
    key = _squeezed(reading.translate(_SOUND_CLASSES))
    keys = [key]
    if key[-1:] in "ehpt":
        for ending, replacement, is_alternative in _SOUND_ENDINGS:
            if match := ending.search(key):
                changed = key[: match.start()] + replacement
                keys = [*keys, changed] if is_alternative else [changed]
    return keys


def neighbouring_sound_keys(reading: str, limit: int) -> list[str]:
    """The keys under which other romanisations of the reading are indexed, its own first."""
    spellings = [
        likeliest([sound + _RULES.neighbours.get(sound, "") for sound in key], limit)
        for key in sound_keys(reading)
    ]
    by_likelihood = [keys[rank] for rank in range(limit) for keys in spellings if rank < len(keys)]
    return distinct(map(_squeezed, by_likelihood))[:limit]


def _squeezed(key: str) -> str:
    return _REPEATED.sub(lambda run: run[1], key)
