"""The engine's text fields, and the terms that a manuscript puts in them.

Keyword search reads one scope for each weight, and `element:` search one scope for each element.
"""

import re
from collections import defaultdict
from typing import Literal, NamedTuple

from analyzers import text as text_terms
from analyzers.terms import Hint, hint_from
from config.profile import Profile
from indexer.manuscript import Manuscript

WHOLE_TITLES = "t_whole"

# Elements whose every word gets cross-script keys, with those that are searched as one of them.
_ACCESS_POINTS = frozenset(
    {
        "title",
        "name",
        "author",
        "place",
        "composition_place",
        "incipit",
        "explicit",
        "subject",
    }
)
_TITLE_PROPER_ENDS = re.compile(r"\s[:/=;]\s|[:;]\s")
_CACHED_VALUES = 30_000
_LONGEST_CACHED_VALUE = 200


class Scope(NamedTuple):
    """The engine fields that hold the text of some elements."""

    written: str  # folded words, with positions
    derived: str  # stems and keys
    skeletons: str  # with positions; empty if none of the elements is an access point
    weight: int


class Searched(NamedTuple):
    """How one element is searched."""

    names: frozenset[str]  # every `element:` that searches it
    weight: int
    is_access_point: bool
    is_title: bool
    is_shelfmark: bool
    keyword_scope: Scope
    own_scope: Scope | None
    mentioned_scope: Scope | None  # for names that a note only mentions


def _scope(name: str, skeletons: str, weight: int) -> Scope:
    field = "t_" + re.sub("[^a-z0-9_]", lambda other: f"{ord(other[0]):x}", name)
    return Scope(field, field + "__d", skeletons, weight)


class TextFields:
    def __init__(self, profile: Profile) -> None:
        elements = {name: one for name, one in profile.elements.items() if one.level in ("field", "keyword")}
        families = {name: frozenset({name, *one.searched_as}) for name, one in elements.items()}
        keyed_weights = {one.weight for name, one in elements.items() if families[name] & _ACCESS_POINTS}
        self.elements: dict[str, Searched] = {}
        for name, element in elements.items():
            weight, family, by_field = element.weight, families[name], element.level == "field"
            is_access_point = bool(family & _ACCESS_POINTS)
            skeletons = f"t_{weight}__s" if weight in keyed_weights else ""
            own_skeletons = skeletons if is_access_point else ""
            own = _scope(name, own_skeletons, weight) if by_field else None
            is_name = by_field and "name" in family
            self.elements[name] = Searched(
                names=family if by_field else frozenset(),
                weight=weight,
                is_access_point=is_access_point,
                is_title="title" in family,
                is_shelfmark="shelfmark" in family or name.endswith("_number"),
                keyword_scope=_scope(str(weight), skeletons, weight),
                own_scope=own,
                mentioned_scope=_scope(f"{name}__m", own_skeletons, weight) if is_name else own,
            )
        self.kinds: dict[str, Literal["phrase", "words"]] = {WHOLE_TITLES: "words"}
        for searched in self.elements.values():
            for scope in filter(None, (searched.keyword_scope, searched.own_scope, searched.mentioned_scope)):
                self.kinds |= {scope.written: "phrase", scope.derived: "words"}
                if scope.skeletons:
                    self.kinds[scope.skeletons] = "phrase"
        self._values: dict[tuple[str, str, int], tuple[str, str, str, str]] = {}

    def scopes(self, name: str | None) -> list[Scope]:
        """What `name:` searches, or a keyword search does, the heaviest first."""
        found: list[Scope | None] = []
        for searched in self.elements.values():
            if name is None:
                found.append(searched.keyword_scope)
            elif name in searched.names:
                found += [searched.own_scope, searched.mentioned_scope if name != "name" else None]
        return sorted(dict.fromkeys(filter(None, found)), key=lambda scope: -scope.weight)

    def of(self, manuscript: Manuscript) -> dict[str, str | list[str]]:
        hint = hint_from(manuscript["facets"].get("language", ()))
        fields: defaultdict[str, list[str]] = defaultdict(list)
        for name, values in manuscript["elements"].items():
            searched = self.elements.get(name)
            if searched is None:
                continue
            keyword = searched.keyword_scope
            for value in values:
                own = searched.mentioned_scope if value.get("mentioned") else searched.own_scope
                for text in (value["text"], *value["variants"]) if "variants" in value else (value["text"],):
                    found = self._values.get((name, text, hint)) or self._analyse(name, text, hint)
                    written, derived, skeletons, whole = found
                    fields[keyword.written].append(written)
                    fields[keyword.derived].append(derived)
                    if own:
                        fields[own.written].append(written)
                        fields[own.derived].append(derived)
                    if skeletons:
                        fields[keyword.skeletons].append(skeletons)
                        if whole:
                            fields[WHOLE_TITLES].append(whole)
        kinds = self.kinds
        return {
            field: texts if kinds[field] == "phrase" else " ".join(texts) for field, texts in fields.items()
        }

    def _analyse(self, name: str, text: str, hint: Hint) -> tuple[str, str, str, str]:
        searched = self.elements[name]
        analyser = text_terms.analyser(hint, searched.is_access_point)
        written, derived, skeletons = analyser.of_text(text)
        whole = ""
        if searched.is_title:
            whole = text_terms.whole_key(skeletons)
            if end := _TITLE_PROPER_ENDS.search(text):
                _, _, proper = analyser.of_text(text[: end.start()])
                whole += " " + text_terms.whole_key(proper)
        elif searched.is_shelfmark:
            derived = " ".join([derived, *text_terms.indexed_shelfmark(text)])
        found = written, derived, skeletons if searched.is_access_point else "", whole
        if not searched.is_title and len(text) <= _LONGEST_CACHED_VALUE:
            if len(self._values) >= _CACHED_VALUES:
                self._values.clear()
            self._values[name, text, hint] = found
        return found
