"""Keys on which a word in Arabic script meets its romanisation.

A key is the word as Arabic script writes it, in the key letters of `config/spelling.toml`, with E for
an initial alif. There are three grades:

- A fine key keeps long vowels, ʿayn, and the letters that scholarly romanisation tells apart.
- A coarse key drops ʿayn, and may read ق as k and خ as h, as everyday and Turkish spellings do.
- A skeleton is the bare consonants, one for each word. It serves phrases and approximate search.
"""

import re
from collections.abc import Sequence

from analyzers.folding import CharacterTable
from analyzers.variants import distinct, likeliest
from config.spelling import load_spelling

_RULES = load_spelling()
# So many consonants tell a word apart by themselves, and its coarse key can do without long vowels.
_SELF_SUFFICIENT = 5

_FROM_ARABIC = CharacterTable(lambda letter: _RULES.arabic_letters.get(letter, ""))
_FROM_SOUNDS = str.maketrans("bptsjhxXdzr3GfqkglmnwyIU@2", "BBTSJHXXDZRCGFQKKLMNWYYWYA", "aeiu")
_BLURRED = {"Q": "KQ", "X": "HX", "V": "ZD"}
_SKELETON = str.maketrans("QGZV$X", "KKDDSH", "AWYEC")
_CONSONANTS = str.maketrans("", "", "AWYEC")
_LONG_VOWELS = str.maketrans("", "", "AWY")
_REPEATED = re.compile(r"(.)\1+")

_VOWELS = "aeiuAIU@"
_HAMZA_SEATS = (
    (re.compile("(?<=[^aeiu])2[aeiu]?$|^2"), ""),
    (re.compile("(?<=[iIy])2|2(?=[iI])"), "y"),
    (re.compile("(?<=[uU])2|2(?=[uU])"), "w"),
)
_PART = re.compile("[aeiuAIU@]|[^aeiuAIU@]+")
_OPEN_VOWELS = {"a": ("", "A"), "i": ("", "Y"), "u": ("", "W"), "e": ("",), "@": ("", "A")}
_FINAL_VOWELS = {"a": "HAY", "e": "H", "i": "Y", "u": ("W", ""), "A": "AY", "@": "YA", "I": "Y", "U": "W"}
_MARKED_FINAL_VOWELS = {**_FINAL_VOWELS, "a": ("", "H"), "i": ("", "Y"), "u": ("", "W"), "@": "Y"}


def _tidy(key: str) -> str:
    """Two like long vowels in a row are written now once, now twice: داود, داوود."""
    return key.replace("AA", "A").replace("YY", "Y").replace("WW", "W")


def is_self_sufficient(key: str) -> bool:
    return (
        len(key) >= _SELF_SUFFICIENT
        and len(key[:-1].translate(_CONSONANTS)) + (key[-1] not in "AWYCHT") >= _SELF_SUFFICIENT
    )


def without_long_vowels(key: str) -> str:
    return key[0] + key[1:].translate(_LONG_VOWELS)


def _coarsened(key: str) -> str:
    key = _tidy(("E" + key[1:] if key[0] == "C" else key).replace("C", ""))
    return without_long_vowels(key[:-1]) + key[-1] if is_self_sufficient(key) else key


def arabic_fine_keys(base: str) -> list[str]:
    """The fine keys of a folded Arabic-script word that has no article."""
    spellings = [base, _RULES.irregular[base]] if base in _RULES.irregular else [base]
    if "خوا" in base:  # The w of Persian khwā is silent.
        spellings.append(base.replace("خوا", "خا"))
    if base.endswith("وا") and len(base) > 3:
        spellings.append(base[:-1])
    keys = [spelling.translate(_FROM_ARABIC) for spelling in spellings]
    return [_tidy("E" + key[1:] if key[0] == "A" else key) for key in keys if key]


def arabic_coarse_keys(fine: str) -> list[str]:
    spellings = [fine]
    if "C" in fine[1:]:  # Where ʿayn goes unwritten, the vowel beside it looks long: Cami, şair.
        if fine[-1] == "C" and fine[-2] not in "AY":
            spellings += [fine + "Y", fine + "A"]
        elif "AC" in fine[:-1]:
            spellings.append(fine.replace("AC", "AY"))
    for letter, blurred in _BLURRED.items():
        if letter in fine:
            spellings = [spelling.replace(letter, other) for other in blurred for spelling in spellings]
    return distinct(map(_coarsened, spellings))


def _seat_hamza(reading: str) -> str:
    if "2" in reading:
        for pattern, seat in _HAMZA_SEATS:
            reading = pattern.sub(seat, reading)
    return reading


def _ending(reading: str, marked: bool) -> tuple[str, Sequence[str]]:
    """The reading without its ending, and the ways in which that ending is written."""
    last = reading[-1]
    if last in _VOWELS:
        if reading.endswith(("ihi", "uhu", "ahu", "Ihi", "yhi", "Ahu")):  # a pronoun
            return reading[:-1], ("", "Y") if last == "i" else ("",)
        return reading[:-1], (_MARKED_FINAL_VOWELS if marked else _FINAL_VOWELS)[last]
    if len(reading) > 3:
        if reading.endswith(("at", "At", "et")):  # a tāʾ marbūṭa, or a Turkish devoiced d
            return reading[:-1], "TH" if marked else "THD"
        if last == "t" and not marked:
            return reading[:-1], "TD"
        if reading.endswith(("an", "en")):  # an accusative
            return reading[:-1], ("N", "A") if marked or reading[-2] == "e" else ("N",)
    return reading, ("",)


def _with_article_dropped(keys: list[str]) -> list[str]:
    """Adds what is left of Ilyās and iltifāt once their Arabic spelling has lost its seeming article."""
    return keys + [key[2:] for key in keys if key.startswith("EL") and len(key) > 4]


def marked_keys(reading: str) -> list[str]:
    """The fine keys of a reading that marks every long vowel."""
    body, endings = _ending(reading, marked=True)
    if not body:
        return []
    body = _seat_hamza(body + "-" if body != reading else body).rstrip("-")
    if body[:1] in _VOWELS:
        body = "E" + (body[1:] if body[:1] in "A@" else body)
    key = body.replace("@", "").translate(_FROM_SOUNDS)
    return _with_article_dropped([_tidy(key + ending) for ending in endings if key])


def marked_coarse_keys(fine: str) -> list[str]:
    return distinct(_coarsened(fine.replace("V", letter)) for letter in "ZD")


def _vowel_choices(body: str) -> list[Sequence[str]]:
    slots: list[Sequence[str]] = [("E",)] if body[0] in _VOWELS else []
    parts = _PART.findall(body)
    for at, part in enumerate(parts):
        if at == 0 and part == "A":
            slots.append(("", "A"))
        elif part in _OPEN_VOWELS:
            choices = _OPEN_VOWELS[part]
            closed = at + 1 < len(parts) and len(parts[at + 1]) > 1
            # A vowel before two consonants is seldom long, so that choice comes late.
            slots.append(("", *choices) if closed and len(choices) > 1 else choices)
        else:
            slots.append((part.translate(_FROM_SOUNDS).replace("V", "Z"),))
    return slots


def unmarked_keys(reading: str, limit: int) -> list[str]:
    """The coarse keys of a reading in which any vowel may be long, likeliest first."""
    body, endings = _ending(reading, marked=False)
    body = _seat_hamza(body + "-" if body != reading else body).rstrip("-")
    if not body:
        return []
    keys = [key for key in likeliest([*_vowel_choices(body), endings], 4 * limit) if key]
    return distinct(map(_coarsened, _with_article_dropped(keys)))[:limit]


def unfinished_keys(reading: str, limit: int) -> list[str]:
    """How the coarse key begins, for a word whose reading begins so."""
    body = _seat_hamza(reading).rstrip("aeiu")
    keys = [_coarsened(key) for key in likeliest(_vowel_choices(body), limit) if key] if body else []
    return distinct(keys + [without_long_vowels(key) for key in keys[:1]])


def skeleton(key: str) -> str:
    """The skeleton of a fine or coarse key. A final t or h may be a tāʾ marbūṭa, and is left out."""
    return _REPEATED.sub(lambda run: run[1], key.translate(_SKELETON)).rstrip("TH")


def key_of_sounds(reading: str) -> str:
    """The key letters of a reading, taken as it stands."""
    return reading.translate(_FROM_SOUNDS)
