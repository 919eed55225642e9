"""Compounds that are written now joined and now apart: عبد الله, Shāhnāmah, Nasreddin."""

import re

from analyzers.folding import fold
from analyzers.words import Word
from config.spelling import load_spelling

_RULES = load_spelling()
_TAILS = [*_RULES.tails, *_RULES.fused_tails]
_TAIL = re.compile(f"(.{{3,}}?)({'|'.join(_TAILS)})")
_MAY_BE_COMPOUND = re.compile(f"^(?:{'|'.join(_RULES.heads)})|[دذرز]ال|(?:{'|'.join(_TAILS)})$")
_BARE_ARTICLE = re.compile("[وب]?ال.?")  # الوالدين is no compound of الدين.
# Typists leave out the space after a letter that does not join the next.
_RUN_TOGETHER = re.compile("(.{2,}[دذرز])ال.{3,}")
_FUSED_TAILS = [(re.compile(pattern), word) for pattern, word in _RULES.fused_tails.items()]
# After ʿAbd comes the article, in Latin letters often assimilated: Abdurrahman, Abdüşşekûr.
_HEAD = re.compile(
    r"(abd)[aeiou](?:l|(sh|[tdrzsn])(?=\2))(?P<latin>.{3,})|(عبد|اب[وي])(?P<arabic>ال.{2,}|(?<=ابو).{3,})"
)


def letters(text: str, start: int, end: int) -> str:
    """The letters `start` to `end` of the folded text, with the accents that they bear in the original."""
    kept, seen = [], 0
    for letter in text:
        width = len(fold(letter))
        is_accent = not width and "\u0300" <= letter <= "\u036f"
        if start <= seen - is_accent < end:
            kept.append(letter)
        seen += width
    return "".join(kept)


def _part(word: Word, start: int, end: int) -> Word:
    return Word(letters(word.text, start, end), word.folded[start:end], word.start, word.end)


def parts(word: Word) -> list[Word]:
    """The two words of which a compound is made, or none."""
    folded = word.folded
    if len(folded) < 6 or not _MAY_BE_COMPOUND.search(folded):
        return []
    if (match := _TAIL.fullmatch(folded)) and not _BARE_ARTICLE.fullmatch(match[1]):
        first = _part(word, 0, match.end(1))
        for pattern, tail in _FUSED_TAILS:
            if pattern.fullmatch(match[2]):
                return [first, Word(tail, tail, word.start, word.end)]
        return [first, _part(word, match.end(1), len(folded))]
    if folded.startswith(_RULES.heads) and (match := _HEAD.fullmatch(folded)):
        return [_part(word, 0, 3), _part(word, match.start("latin" if match[1] else "arabic"), len(folded))]
    if "ال" in folded and (match := _RUN_TOGETHER.fullmatch(folded)):
        return [_part(word, 0, match.end(1)), _part(word, match.end(1), len(folded))]
    return []
