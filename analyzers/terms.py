"""The terms under which a word is indexed, and those that a query looks for, tier by tier.

The script of a word chooses its analysers. A term's first character tells its kind.
"""

import re
from collections.abc import Iterable
from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

from analyzers import arabic, compounds, croatian, cross_script, english, persian, romanised, turkish
from analyzers.folding import fold
from analyzers.variants import distinct
from analyzers.words import Word
from config.spelling import load_spelling

STEM = "~"
TURKISH_STEM = "+"
CROATIAN_STEM = "="
TRANSLITERATED = "^"  # a Glagolitic or Cyrillic word, or its stem, in Latin letters
ARABIC_FINE = "F"
ARABIC_COARSE = "C"
LATIN_FINE = "R"
LATIN_COARSE = "L"
SOUND = "S"

_RULES = load_spelling()
_INDEXED_KEYS = 8
_SOUGHT_KEYS = 24
_SOUGHT_READINGS = 6
# Spellings that no romanisation produces: such a word gets its likeliest keys only.
_EUROPEAN = re.compile(r"[x\u0300\u0301]|ph|ck|qu[ei]|tion|ie[^t]|e[ao]|io|ing$|^[bcfgpst][lrpt]|[^aeiouy]s$")


class Hint(IntEnum):
    """What the record says of its language. It only adds stems, since it may be wrong."""

    NONE = 0
    TURKISH = 1
    CROATIAN = 2


def hint_from(languages: Iterable[str]) -> Hint:
    for language in languages:
        if language in turkish.LANGUAGES:
            return Hint.TURKISH
        if language in croatian.LANGUAGES:
            return Hint.CROATIAN
    return Hint.NONE


class Sought(NamedTuple):
    """What finds a word besides its own spelling. Each list has its likeliest terms first."""

    bare_stems: tuple[str, ...] = ()  # other words, as written, of which this one is a form
    stems: tuple[str, ...] = ()
    bare_keys: tuple[str, ...] = ()  # the word itself in Latin letters
    fine_keys: tuple[str, ...] = ()
    coarse_keys: tuple[str, ...] = ()


def _marked(kind: str, terms: Iterable[str]) -> list[str]:
    return [kind + term for term in terms if len(term) > 1]


def _arabic_stems(bases: list[str]) -> list[str]:
    stems = []
    for base in bases:
        stems.append(arabic.stem(base))
        if (singular := persian.stem(base)) != base:
            stems.append(arabic.stem(singular))
    return stems


def _latin_stems(text: str, folded: str) -> list[str]:
    """Stems that are safe in any language."""
    if len(folded) < 4:
        return []
    if not text.isalpha() and (name := turkish.before_apostrophe(text)):
        folded = fold(name)
        return [folded, croatian.certain_stem(folded)]
    stems = [croatian.certain_stem(folded), english.stem(folded)]
    if (stem := turkish.certain_stem(folded)) != folded:
        stems += [stem, croatian.certain_stem(stem)]
    return stems


def _keyed_spellings(text: str, folded: str) -> list[str]:
    """The word, and the word without a Turkish suffix or the clinging article of `Kashful`."""
    if not text.isalpha() and (name := turkish.before_apostrophe(text)):
        return [text, name]
    stem = turkish.certain_stem(folded)
    if len(folded) > 5 and folded.endswith("ul"):
        stem = folded[:-2]
    return [text] if stem == folded else [text, compounds.letters(text, 0, len(stem))]


def _indexed_latin_keys(text: str, proclitic: str) -> list[str]:
    letters = romanised.decomposed(text)
    style = romanised.style(letters)
    is_european = not style.vowel_length and _EUROPEAN.search(letters) is not None
    # A marked word has one reading, unless it is Spanish or its apostrophe is the typewriter's.
    is_plain = style.vowel_length and not any(letter in letters for letter in "j'g")
    readings = romanised.readings(letters, 1 if is_plain or is_european else 2)
    fine: list[str] = []
    coarse: list[str] = []
    for rank, reading in enumerate(readings):
        if not style.vowel_length:
            coarse += cross_script.unmarked_keys(reading, 2 if is_european else _INDEXED_KEYS >> rank)
            continue
        for key in cross_script.marked_keys(reading):
            if style.consonants:
                fine.append(key)
            if not style.consonants or cross_script.is_self_sufficient(key):
                coarse += cross_script.marked_coarse_keys(key)
    if proclitic:
        fine += [proclitic + key.replace("E", "A") for key in fine]
        coarse += [_after_proclitic(proclitic, key) for key in coarse]
    sounds = [key for reading in readings for key in romanised.sound_keys(reading)]
    return _marked(LATIN_FINE, fine) + _marked(LATIN_COARSE, coarse) + _marked(SOUND, sounds)


def _after_proclitic(proclitic: str, coarse: str) -> str:
    return proclitic + coarse.replace("E", "A")


@lru_cache(maxsize=50_000)
def _skeleton(text: str, folded: str) -> str:
    if folded in _RULES.optional:
        return ""
    if arabic.is_arabic_script(folded):
        keys = cross_script.arabic_fine_keys(arabic.bases(folded)[0])
    else:
        latin = croatian.in_latin_letters(text)[0] if croatian.is_slavic_script(folded) else text
        readings = romanised.readings(romanised.decomposed(latin), 1)
        keys = [cross_script.key_of_sounds(reading) for reading in readings]
    return cross_script.skeleton(keys[0]) if keys else folded


def skeletons(word: Word) -> list[str]:
    """The skeleton of the word, or of each part of a compound. A word of weak letters only has none."""
    return [found for part in compounds.parts(word) or [word] if (found := _skeleton(part.text, part.folded))]


def indexed(word: Word, hint: Hint = Hint.NONE, is_access_point: bool = True) -> list[str]:
    """The stems and keys of a word.

    Outside titles, names and the like, a Latin word gets keys only if its diacritics show it romanised.
    """
    text, folded = word.text, word.folded
    if folded.isdigit():
        return []
    stems: list[str] = []
    keys: list[str] = []
    if arabic.is_arabic_script(folded):
        bases = arabic.bases(folded) + arabic.without_particle(folded)
        stems = _marked(STEM, (stem for stem in _arabic_stems(bases) if stem != folded))
        for base in [*bases, folded] if folded in _RULES.irregular else bases:
            for fine in cross_script.arabic_fine_keys(base):
                keys += [ARABIC_FINE + fine, *_marked(ARABIC_COARSE, cross_script.arabic_coarse_keys(fine))]
    elif croatian.is_slavic_script(folded):
        latin = croatian.in_latin_letters(text)
        for spelling in filter(None, map(fold, latin)):
            keys += _marked(TRANSLITERATED, [spelling, *croatian.possible_stems(spelling)])
        keys += _indexed_latin_keys(latin[0].replace("j", "y"), "") if is_access_point else []
    else:
        stems = _marked(STEM, (stem for stem in _latin_stems(text, folded) if stem != folded))
        if hint is Hint.TURKISH or turkish.is_spelt_so(text):
            stems += _marked(TURKISH_STEM, turkish.possible_stems(folded))
        if hint is Hint.CROATIAN or croatian.is_spelt_so(text):
            stems += _marked(CROATIAN_STEM, croatian.possible_stems(folded))
        if folded not in _RULES.unkeyed and (is_access_point or romanised.is_evident(text)):
            for spelling in _keyed_spellings(text, folded):
                keys += _indexed_latin_keys(spelling, word.proclitic)
    for part in compounds.parts(word):
        keys += [STEM + part.folded, *indexed(part, hint, is_access_point)]
    return distinct(stems + keys)


def _sought_arabic(folded: str, in_company: bool) -> Sought:
    bases = arabic.bases(folded) + (arabic.without_particle(folded) if in_company else [])
    stems = distinct(_arabic_stems(bases))
    keyed = [*bases, folded] if folded in _RULES.irregular else bases
    fine = distinct(key for base in keyed for key in cross_script.arabic_fine_keys(base))
    coarse = distinct(key for spelling in fine for key in cross_script.arabic_coarse_keys(spelling))
    return Sought(
        bare_stems=tuple(stem for stem in distinct(bases + stems) if stem != folded),
        stems=tuple(_marked(STEM, distinct([*stems, folded]))),
        fine_keys=tuple(_marked(LATIN_FINE, fine)),
        coarse_keys=tuple(_marked(LATIN_COARSE, coarse)),
    )


def _sought_latin_keys(text: str, proclitic: str, in_company: bool) -> tuple[list[str], list[str]]:
    letters = romanised.decomposed(text)
    style = romanised.style(letters)
    fine: list[str] = []
    ranked: list[tuple[int, str]] = []
    for rank, reading in enumerate(romanised.readings(letters, _SOUGHT_READINGS)):
        literal = cross_script.marked_keys(reading)
        literal += [proclitic + key.replace("E", "A") for key in literal if proclitic]
        if not style.vowel_length:
            keys = cross_script.unmarked_keys(reading, _SOUGHT_KEYS)
            keys += [_after_proclitic(proclitic, key) for key in keys if proclitic]
            if in_company:  # A final short vowel may be a case ending.
                keys += [key for spelling in literal for key in cross_script.marked_coarse_keys(spelling)]
        else:
            doubtful = [
                key for key in literal if not style.consonants or cross_script.is_self_sufficient(key)
            ]
            keys = [key for spelling in doubtful for key in cross_script.marked_coarse_keys(spelling)]
        if style.vowel_length:
            if rank == 0:
                fine += _marked(ARABIC_FINE, literal)
            else:
                ranked += [(3 * rank, key) for key in _marked(ARABIC_FINE, literal)]
        sounds = romanised.neighbouring_sound_keys(reading, _SOUGHT_KEYS)
        if rank == 0:
            fine += _marked(SOUND, sounds[:1])
        for terms in (_marked(ARABIC_COARSE, keys), _marked(SOUND, sounds)):
            ranked += [(3 * rank + place, term) for place, term in enumerate(terms)]
    return fine, [term for _, term in sorted(ranked) if term not in fine]


def _sought_latin(text: str, folded: str, proclitic: str, in_company: bool) -> Sought:
    stems = distinct(_latin_stems(text, folded))
    croatian_stems = croatian.possible_stems(folded)
    fine = _marked(TRANSLITERATED, [folded, *croatian_stems])
    coarse: list[str] = []
    if folded not in _RULES.unkeyed:
        for spelling in _keyed_spellings(text, folded):
            fine_keys, coarse_keys = _sought_latin_keys(spelling, proclitic, in_company)
            fine, coarse = fine_keys + fine, coarse + coarse_keys
    marked_stems = (
        _marked(STEM, [*stems, folded])
        + _marked(TURKISH_STEM, turkish.possible_stems(folded))
        + _marked(CROATIAN_STEM, croatian_stems)
    )
    return Sought(
        bare_stems=tuple(stem for stem in stems if stem != folded),
        stems=tuple(distinct(marked_stems)),
        fine_keys=tuple(distinct(fine)),
        coarse_keys=tuple(distinct(coarse)[: 2 * _SOUGHT_KEYS]),
    )


def _sought_slavic(text: str) -> Sought:
    spellings = [latin for latin in croatian.in_latin_letters(text) if fold(latin)]
    if not spellings:
        return Sought()
    as_latin = [_sought_latin(latin, fold(latin), "", False) for latin in spellings]
    keys = distinct(key for sought in as_latin for key in (*sought.stems, *sought.fine_keys))
    bare = [fold(latin) for latin in spellings] + [stem for sought in as_latin for stem in sought.bare_stems]
    return Sought(
        stems=tuple(key for key in keys if key[0] == TRANSLITERATED),
        bare_keys=tuple(distinct(bare)),
        fine_keys=tuple(key for key in keys if key[0] != TRANSLITERATED),
        coarse_keys=as_latin[0].coarse_keys,
    )


@lru_cache(maxsize=4096)
def _sought(text: str, folded: str, proclitic: str, in_company: bool) -> Sought:
    if folded.isdigit():
        return Sought()
    if arabic.is_arabic_script(folded):
        return _sought_arabic(folded, in_company)
    if croatian.is_slavic_script(folded):
        return _sought_slavic(text)
    return _sought_latin(text, folded, proclitic, in_company)


def sought_prefixes(word: Word) -> list[str]:
    """How the keys of a word in another script or spelling begin, if it begins with these letters."""
    text, folded = word.text, word.folded
    if arabic.is_arabic_script(folded):
        fine = cross_script.arabic_fine_keys(arabic.bases(folded)[0])[:1]
        coarse = [key for spelling in fine for key in cross_script.arabic_coarse_keys(spelling)]
        coarse += [cross_script.without_long_vowels(key) for key in coarse]
        return distinct(_marked(LATIN_FINE, fine) + _marked(LATIN_COARSE, coarse))
    if croatian.is_slavic_script(folded):
        return _marked(TRANSLITERATED, [fold(croatian.in_latin_letters(text)[0])])
    prefixes = [TRANSLITERATED + folded]
    for reading in romanised.readings(romanised.decomposed(text), 1):
        prefixes += _marked(SOUND, romanised.neighbouring_sound_keys(reading, 4))
        prefixes += _marked(ARABIC_COARSE, cross_script.unfinished_keys(reading, 6))
    return prefixes


def sought(word: Word, in_company: bool = False) -> Sought:
    """In the company of other words, which narrow the search, doubtful readings are tried too."""
    return _sought(word.text, word.folded, word.proclitic, in_company)
