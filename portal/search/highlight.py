"""Finds the words of a record that answered the query, in their original spelling."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from analyzers import text as text_terms
from analyzers.folding import ZWNJ
from analyzers.terms import Hint, hint_from
from analyzers.words import Word
from config.profile import Profile
from indexer.manuscript import Manuscript, Value
from indexer.terms import Searched
from portal.search.clauses import SHORTEST_KEY_PREFIX
from portal.search.expansion import is_particle
from portal.search.matching import matcher_for
from portal.search.probes import (
    Probe,
    RecordWord,
    is_within,
    prefix_probe,
    record_words,
    searched_texts,
    word_probe,
)
from portal.search.syntax import Query, Words

Span = tuple[int, int]

_CHUNK = re.compile(r"\S+")
_SNIPPET_LENGTH = 180
_LEAD_IN = 50


class Match(NamedTuple):
    element: str
    text: str
    spans: list[Span]


class _Pattern(NamedTuple):
    """Words that must stand side by side, particles apart."""

    element: str | None
    probes: tuple[Probe, ...]
    answers: Word  # the word of the query


class Highlighter:
    def __init__(self, profile: Profile, query: Query, exact: bool = False) -> None:
        self._matcher = matcher_for(profile)
        self._exact = exact
        runs = query.wanted()
        self._patterns = [pattern for run in runs for pattern in self._patterns_of(run)]
        self._shelfmarks = [(run, set(text_terms.sought_shelfmark(run.text))) for run in runs]
        openers = [pattern.probes[0] for pattern in self._patterns]
        self._any_opener = Probe(
            frozenset().union(*(probe.written for probe in openers)),
            frozenset().union(*(probe.derived for probe in openers)),
            tuple(prefix for probe in openers for prefix in probe.written_prefixes),
            tuple(prefix for probe in openers for prefix in probe.derived_prefixes),
        )
        self._barren: dict[tuple[Hint, bool], set[str]] = {}

    def _patterns_of(self, run: Words) -> Iterator[_Pattern]:
        def pattern(words: tuple[Word, ...], answers: Word, exact: bool) -> _Pattern:
            solid = [word for word in words if not is_particle(word)] if len(words) > 2 else []
            probes = tuple(word_probe(word, exact, len(run.words) > 1) for word in solid or words)
            return _Pattern(run.element, probes, answers)

        first = run.words[0]
        if run.kind == "prefix":
            yield _Pattern(run.element, (prefix_probe(first, self._exact, SHORTEST_KEY_PREFIX),), first)
        elif run.kind == "phrase":
            yield pattern(run.words, first, self._exact or len(run.words) == 1)
        else:
            for slot in self._matcher.expander.slots(run, self._exact):
                if not slot.is_optional:
                    yield pattern((slot.word,), slot.word, self._exact)
                    for other in slot.alternatives:
                        yield pattern(other.words, slot.word, self._exact or other.as_written)

    def _may_match(self, text: str, hint: Hint, is_access_point: bool) -> bool:
        """A quick look, since most texts of most records hold nothing."""
        barren = self._barren.setdefault((hint, is_access_point), set())
        for chunk in set(text.split()) - barren:
            if any(map(self._any_opener.finds, record_words(chunk, hint, is_access_point))):
                return True
            barren.add(chunk)
        return False

    def _found(self, searched: Searched, value: Value | None, text: str, hint: Hint) -> dict[Span, set[Word]]:
        """The words of the query that each span answers."""
        if searched.is_shelfmark:
            for run, forms in self._shelfmarks:
                if (
                    forms
                    and is_within(run.element, searched)
                    and forms & {*text_terms.indexed_shelfmark(text)}
                ):
                    return {(0, len(text)): set(run.words)}
        if not self._may_match(text, hint, searched.is_access_point):
            return {}
        words = [
            (chunk.start(), found)
            for chunk in _CHUNK.finditer(text)
            for found in record_words(chunk[0], hint, searched.is_access_point)
        ]
        spans: dict[Span, set[Word]] = {}
        for at, (offset, first) in enumerate(words):
            for pattern in self._patterns if self._any_opener.finds(first) else ():
                if is_within(pattern.element, searched, value) and (end := _end_of(pattern, words, at)):
                    spans.setdefault((offset + first.word.start, end), set()).add(pattern.answers)
        return spans

    def spans(self, element: str, text: str) -> list[Span]:
        """Where the text answers the query. A span holds whole words, so no join of letters is broken."""
        searched = self._matcher.fields.elements.get(element)
        if searched is None or not self._patterns:
            return []
        # The record's language is not at hand, so the stems of each language are tried in turn.
        found = next(filter(None, (self._found(searched, None, text, hint) for hint in Hint)), {})
        return _merged(list(found), text)

    def matches(self, manuscript: Manuscript, limit: int = 3) -> list[Match]:
        """Snippets that between them show as many of the query's words as they can, weightiest first."""
        hint = hint_from(manuscript["facets"].get("language", ()))
        candidates = []
        for element, searched, value, text in searched_texts(self._matcher.fields, manuscript):
            if self._patterns and (found := self._found(searched, value, text, hint)):
                candidates.append((searched.weight, set().union(*found.values()), element, text, list(found)))
        shown: set[Word] = set()
        matches: list[Match] = []
        while candidates and len(matches) < limit:
            best = max(candidates, key=lambda one: (bool(one[1] - shown), one[0], len(one[1])))
            _, answered, element, text, spans = best
            shown |= answered
            candidates = [one for one in candidates if one[3] != text]
            matches.append(_snippet(element, text, _merged(spans, text)))
        return matches


def _end_of(pattern: _Pattern, words: list[tuple[int, RecordWord]], at: int) -> int:
    """Where the pattern ends, if it begins at this word; else 0."""
    end = 0
    for probe in pattern.probes:
        while end and at < len(words) and not probe.finds(words[at][1]) and is_particle(words[at][1].word):
            at += 1
        if at == len(words) or not probe.finds(words[at][1]):
            return 0
        end = words[at][0] + words[at][1].word.end
        at += 1
    return end


def _merged(spans: list[Span], text: str) -> list[Span]:
    merged: list[Span] = []
    for start, end in sorted(spans):
        if merged and text[merged[-1][1] : start] in ("", ZWNJ):
            merged[-1] = merged[-1][0], max(end, merged[-1][1])
        else:
            merged.append((start, end))
    return merged


def _snippet(element: str, text: str, spans: list[Span]) -> Match:
    if len(text) <= _SNIPPET_LENGTH:
        return Match(element, text, spans)
    first_start, first_end = spans[0]
    start = 0
    if first_start > _LEAD_IN:
        start = text.find(" ", first_start - _LEAD_IN, first_start) + 1 or first_start
    end = len(text)
    if end > start + _SNIPPET_LENGTH:
        end = max(text.rfind(" ", first_end, start + _SNIPPET_LENGTH), first_end)
    before, after = "… " if start else "", " …" if end < len(text) else ""
    shift = len(before) - start
    kept = [(left + shift, min(right, end) + shift) for left, right in spans if left < end]
    return Match(element, before + text[start:end] + after, kept)
