"""A note as clauses, each knowing which names and cue words it holds."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache

from config.profile import Profile
from indexer.flatten.phrases import TOKEN, Match, Phrases, folded_words

_BREAK = re.compile(
    r"\((?:[^()]|\([^()]*\))*\)|\[[^\[\]]*\]"  # no clause ends within brackets
    r"|([;؛]| --? (?=\[)| -- |\.(?:(?<=[^\W\d_]{3}\.)|(?<=[\d)\]\"?]\.))(?<![Ff]ol\.)(?<!Muḥ\.) (?![a-z\d(]))"
)
_PAUSES = frozenset(",،;؛:()[]")
# These are looked for in every clause; the other cues only where something was found.
LEADING_CUES = frozenset(["copied", "copied_last", "scribe_named", "agent_last", "copied_first"])
_TURKISH_DENIAL = re.compile(r"...m(?:amis|emis|amakta|emekte|[iu]yor)(?:[dt]ir)?$")
_NO_MATCHES: Sequence[Match] = ()


class Clause:
    """`found` has the names of scripts and terms, by facet (weak ones under "weak FACET")."""

    __slots__ = ("_cue_phrases", "_cues", "_spans", "found", "text", "tokens", "words")

    def __init__(self, text: str, names: Phrases, cues: Phrases) -> None:
        self.text = text
        self.tokens: list[str] = TOKEN.findall(text)
        self.words = folded_words(self.tokens)
        self.found = names.find(self.words)
        self._cue_phrases = cues
        self._cues: dict[str, list[Match]] | None = None
        self._spans: list[tuple[int, int]] | None = None

    def cues(self, name: str) -> Sequence[Match]:
        if name in LEADING_CUES:
            return self.found.get(name, _NO_MATCHES)
        if self._cues is None:
            self._cues = self._cue_phrases.find(self.words)
        return self._cues.get(name, _NO_MATCHES)

    def cue_end(self, name: str, start: int) -> int:
        """Where the longest such cue that starts at a word ends; 0 if none starts there."""
        end = 0
        for cue in self.cues(name):
            if cue.start == start and cue.end > end:
                end = cue.end
        return end

    def skip(self, name: str, start: int) -> int:
        """The first word from `start` on that is no such cue."""
        while end := self.cue_end(name, start):
            start = end
        return start

    def precedes(self, name: str, match: Match, reach: int) -> bool:
        """Whether such a cue ends fewer than `reach` words before the match, with no pause between."""
        return any(self._is_near(cue.end, match.start, reach) for cue in self.cues(name))

    def follows(self, name: str, match: Match, reach: int) -> bool:
        return any(self._is_near(match.end, cue.start, reach) for cue in self.cues(name))

    def _is_near(self, end: int, start: int, reach: int) -> bool:
        return 0 <= start - end < reach and _PAUSES.isdisjoint(self.words[end:start])

    def has_before(self, name: str, match: Match) -> bool:
        return any(cue.end <= match.start for cue in self.cues(name))

    def is_bracketed(self, at: int, since: int = 0) -> bool:
        before = self.words[since:at]
        return before.count("(") + before.count("[") > before.count(")") + before.count("]")

    def denies(self, match: Match) -> bool:
        return (
            self.words[match.end - 1].endswith(("siz", "suz", "sizdir", "suzdur"))  # Turkish "without"
            or self.precedes("not_before", match, 3)
            or self.follows("not_after", match, 2)
            or self.precedes("unrealised", match, 4)
        )

    def is_placeholder(self) -> bool:
        """Whether the clause only says "none" or "not known"."""
        worded = [at for at, word in enumerate(self.words) if word.isalnum()]
        if not worded or self.cue_end("placeholder", worded[0]) > worded[-1]:
            return True
        return len(worded) <= 6 and any(
            self._is_near(worded[0], cue.start, 6) for cue in self.cues("unknown")
        )

    def names_nothing(self) -> bool:
        """Whether a clause that should be a name is a placeholder or a remark."""
        worded = [at for at, word in enumerate(self.words) if word.isalnum()]
        return self.is_placeholder() or self.is_remark(worded[0], worded[-1] + 1)

    def is_remark(self, start: int, end: int) -> bool:
        """Whether the words begin or end as no name does: "Not given", "Yeri saptanmamıştır"."""
        return bool(self.cue_end("no_name", start) or _TURKISH_DENIAL.search(self.words[end - 1]))

    def span(self, start: int, end: int) -> tuple[int, int]:
        if self._spans is None:
            self._spans = [token.span() for token in TOKEN.finditer(self.text)]
        last = self._spans[end][0] if end < len(self._spans) else len(self.text)
        return (self._spans[start][0] if start < len(self._spans) else last), last

    def quote(self, start: int, end: int) -> str:
        """The cataloguer's own text from one word up to another."""
        first, last = self.span(start, end)
        return self.text[first:last].strip()

    def around(self, match: Match) -> str:
        """The clause, or as much of a long one as shows the match in its setting."""
        if len(self.text) <= 120:
            return self.text
        return self.quote(max(match.start - 6, 0), match.end + 6)


class Prose:
    def __init__(self, profile: Profile) -> None:
        cues = profile.table("cues")
        leading = [(name, "", cues[name]) for name in sorted(LEADING_CUES)]
        self._names = Phrases([*_vocabulary_names(profile), *leading])
        self._cues = Phrases((name, "", words) for name, words in cues.items() if name not in LEADING_CUES)
        # Cataloguers repeat themselves, clause by clause.
        self.clause = lru_cache(maxsize=4096)(self._clause)
        self.clauses = lru_cache(maxsize=1024)(self._clauses)

    def _clause(self, text: str) -> Clause:
        return Clause(text, self._names, self._cues)

    def _clauses(self, text: str) -> list[Clause]:
        pieces, start = [], 0
        for match in _BREAK.finditer(text):
            if match[1]:
                pieces.append(text[start : match.start()])
                start = match.end()
        pieces.append(text[start:])
        return [self.clause(stripped) for piece in pieces if (stripped := piece.strip())]


def _vocabulary_names(profile: Profile) -> Iterator[tuple[str, str, list[str]]]:
    for facet in ("script", *profile.table("terms")):
        for key, entry in profile.vocabulary(facet).items():
            yield facet, key, entry.get("names", [])
            yield f"weak {facet}", key, entry.get("weak_names", [])
            yield facet, "", entry.get("unless", [])
