"""From fields to the values of elements."""

import re
from functools import lru_cache
from typing import NamedTuple

from indexer.flatten.authorities import Authority, Lookup, resolve
from indexer.flatten.draft import Draft, Note, add_variants
from indexer.flatten.joining import HEADINGS, TITLES, join
from indexer.flatten.labels import GENERAL, Labels
from indexer.flatten.parallels import Tagged, with_twins
from indexer.flatten.plans import Plan, Plans
from indexer.flatten.prose import Prose
from indexer.flatten.roles import Roles
from indexer.flatten.text import NON_LATIN_LETTER, tidy, trim, value_key, without_non_sorting
from indexer.manuscript import Value
from indexer.marc import NON_SORTING_END

# Which indicator counts a MARC 21 title's non-filing characters.
_NON_FILING = {"130": 0, "730": 0, "740": 0, "222": 1, "240": 1, "242": 1, "243": 1, "245": 1}
# Values that are names or phrases, and so lose a closing full stop even in a note.
_PHRASES = frozenset(
    [
        *TITLES,
        *HEADINGS,
        "author",
        "scribe",
        "place",
        "date",
        "shelfmark",
        "accession_number",
        "repository",
        "former_shelfmark",
        "extent",
        "page_size",
        "text_size",
        "binding_size",
        "language",
        "form",
        "kind",
    ]
)
_UNREAD = frozenset(
    [*TITLES, "subject", "author", "name", "owner", "author_dates", "publisher", "place", "date"]
)
_UNKNOWN_LABEL = re.compile(r"([^\W\d_]+(?:[ \u200c][^\W\d_]+){0,2}) ?: ")


class Piece(NamedTuple):
    element: str
    text: str
    code: str
    sort: str = ""
    label: str = ""
    attribute: str = ""
    whole: str = ""  # with its label; empty for a placeholder, from which nothing is to be read


class Fields:
    """For one MARC format."""

    def __init__(self, is_marc21: bool, plans: Plans, labels: Labels, roles: Roles, prose: Prose) -> None:
        self._is_marc21 = is_marc21
        self._plans, self._labels, self._roles, self._prose = plans, labels, roles, prose
        self._pieces = lru_cache(maxsize=4096)(self._cut)

    def read(self, draft: Draft, authorities: Lookup | None) -> None:
        for group in with_twins(draft.record):
            tag, field = group[0]
            plan = self._plans[tag, field.indicators]
            if plan.facets:
                _add_facets(draft, group, plan)
            if not plan.elements:
                continue
            rows = [
                (piece, field.tag, False)
                for piece in self._pieces(tag, field.indicators, tuple(field.subfields))
            ]
            for _, twin in group[1:]:
                pieces = self._pieces(tag, field.indicators[0] + twin.indicators[1:], tuple(twin.subfields))
                rows = _interleaved(rows, pieces, twin.tag)
            usual = plan.elements.get("a", ("",))[0]
            authority = resolve(field, self._is_marc21, usual, authorities) if authorities and usual else None
            if authority and all(piece.element != usual for piece, _, _ in rows):
                rows.insert(
                    0, (Piece(usual, authority.heading, "0" if self._is_marc21 else "3"), field.tag, False)
                )
            if plan.is_name:
                self._add_name(draft, group, rows, usual, authority)
            else:
                _add_rows(draft, rows, usual, authority)

    def _add_name(
        self, draft: Draft, group: list[Tagged], rows: list["Row"], usual: str, authority: Authority | None
    ) -> None:
        roles: list[str] = []
        strange: list[str] = []
        for tag, field in group:
            found, unknown = self._roles.of(tag, field, self._is_marc21)
            roles += [role for role in found if role not in roles]
            strange += unknown
        elements = self._roles.elements(roles, usual)
        names = [row for row in rows if row[0].element == usual]
        for element in elements:
            for value in _add_rows(draft, names, usual, authority, element):
                if roles:
                    value["roles"] = list(dict.fromkeys(value.get("roles", []) + roles))
                if strange:
                    value["label"] = ", ".join(dict.fromkeys(strange))
        if len(rows) > len(names):
            is_author = "author" in elements
            rest = [
                row
                for row in rows
                if row[0].element != usual and (is_author or row[0].element != "author_dates")
            ]
            _add_rows(draft, rest, usual, None)
        if "author" in elements and len(names) > 1 and NON_LATIN_LETTER.search(names[0][0].text):
            romanised = [
                (piece, tag, False) for piece, tag, _ in names if not NON_LATIN_LETTER.search(piece.text)
            ]
            _add_rows(draft, romanised, usual, None, "author_romanised")

    def _cut(self, tag: str, indicators: str, subfields: tuple[tuple[str, str], ...]) -> list[Piece]:
        plan = self._plans[tag, indicators]
        runs: list[tuple[str, list[tuple[str, str]]]] = []
        current: dict[str, list[tuple[str, str]]] = {}
        for code, text in self._routed(tag, subfields):
            for element in plan.elements.get(code[0], ()) if len(code) == 1 else (code[1:],):
                run = current.get(element)
                if run is None or run[0][0] == code[0]:
                    run = current[element] = []
                    runs.append((element, run))
                run.append((code[0], text))
        pieces = []
        for element, run in runs:
            joined = join(element, run, self._is_marc21)
            if plan.is_labelled:
                pieces += self._parts(tidy(joined), element, run[0][0])
            elif text := trim(tidy(joined)):
                sort = self._sort_form(tag, indicators, joined)
                pieces.append(Piece(element, text, run[0][0], sort if sort != text else "", whole=text))
        return pieces

    def _routed(self, tag: str, subfields: tuple[tuple[str, str], ...]) -> list[tuple[str, str]]:
        """The subfields that hold text. Where its setting overrules the plan, a code names its element."""
        filled = [(code.lower(), text) for code, text in subfields if len(code) == 1 and text.strip()]
        if tag in ("084", "686") and any(code == "2" for code, _ in filled):
            return [(code + "classification", text) for code, text in filled if code.isalpha()]
        if self._is_marc21 and tag in ("700", "710", "711"):
            title = next((at for at, (code, _) in enumerate(filled) if code == "t"), len(filled))
            return filled[:title] + [
                (code + "added_title" if code in "dgn" else code, text) for code, text in filled[title:]
            ]
        if not self._is_marc21 and tag.startswith("4") and any(code == "1" for code, _ in filled):
            element = self._plans[tag, "  "].elements.get("t", ("note",))[0]
            return [("t" + element, embedded_text(filled))]
        return filled

    def _sort_form(self, tag: str, indicators: str, text: str) -> str:
        digit = indicators[_NON_FILING[tag] :][:1] if self._is_marc21 and tag in _NON_FILING else ""
        skipped = int(digit) if digit and digit in "123456789" else 0
        if not skipped and NON_SORTING_END not in text:
            return ""
        return trim(tidy(without_non_sorting(text if NON_SORTING_END in text else tidy(text), skipped)))

    def _parts(self, text: str, element: str, code: str) -> list[Piece]:
        pieces = []
        for part in self._labels.split(text, element):
            whole = text[part.start : part.end].strip(" ;؛,،:/")
            content = text[part.content : part.end].strip(" ;؛,،:/")
            if part.content > part.start and len(content) < 60 and self._says_nothing(content, part.element):
                pieces.append(Piece("note", whole, code))
            elif any(map(str.isalnum, content)):
                found = self._by_opening(content) if part.element == "note" else part.element
                content = trim(content) if found in _PHRASES else content
                pieces.append(Piece(found, content, code, "", part.label, part.attribute, whole))
        return pieces

    def _says_nothing(self, content: str, element: str) -> bool:
        clause = self._prose.clause(content)
        is_brief = element in ("scribe", "place", "date", "script", "watermark") or len(clause.words) <= 2
        return is_brief and clause.is_placeholder()

    def _by_opening(self, text: str) -> str:
        if (
            len(text) < 90
            and len(clauses := self._prose.clauses(text)) == 1
            and clauses[0].cue_end("title_source", 0)
        ):
            return "title_source"
        return "note"


# A piece, the tag of its field, and whether it is the parallel of the one before.
Row = tuple[Piece, str, bool]


def embedded_text(subfields: list[tuple[str, str]]) -> str:
    """The words of the fields embedded in a UNIMARC link, without their coded data."""
    texts, is_worded = [], True
    for code, text in subfields:
        if code == "1":
            is_worded = text[:1] in "2357"
        elif is_worded and code.isalpha():
            texts.append(trim(tidy(text)))
    return ", ".join(texts)


def _interleaved(rows: list[Row], twins: list[Piece], tag: str) -> list[Row]:
    """Puts each piece of a twin after the piece of the same element that it repeats."""
    waiting = list(twins)
    merged: list[Row] = []
    for row in rows:
        merged.append(row)
        if not row[2]:
            for at, twin in enumerate(waiting):
                if twin.element == row[0].element:
                    merged.append((waiting.pop(at), tag, True))
                    break
    return merged + [(twin, tag, False) for twin in waiting]


def _add_rows(
    draft: Draft, rows: list[Row], usual: str, authority: Authority | None, into: str = ""
) -> list[Value]:
    values: list[Value] = []
    for piece, tag, is_parallel in rows:
        element, source = into or piece.element, f"{tag}${piece.code}"
        if piece.whole and piece.element not in _UNREAD:
            draft.notes.append(Note(element, piece.text, source, piece.whole, piece.attribute))
            if element in GENERAL and piece.whole == piece.text and draft.is_manuscript:
                _doubt_label(draft, piece.text, source)
        if piece.element == "scribe" and not into:
            continue  # The scribes' reader takes it from the notes.
        value: Value = {"text": piece.text, "from": source}
        if piece.sort:
            value["sort"] = piece.sort
        if piece.label:
            value["label"] = piece.label
        if piece.attribute == "chronogram" and element == "date":
            draft.notes.append(Note(element, piece.text, source, piece.whole, piece.attribute))
        if (
            is_parallel
            and values
            and any(last is values[-1] for last in draft.elements.get(element, ())[-1:])
        ):
            value["parallel"] = True
        values.append(draft.add(element, value))
        if authority and piece.element == usual:
            draft.headings[piece.text] = authority.heading
            if not is_parallel:
                add_variants(values[-1], authority.variants)
    return values


def _doubt_label(draft: Draft, text: str, source: str) -> None:
    if label := _UNKNOWN_LABEL.match(text):
        draft.doubt("unknown-label", source, label[1])


def _add_facets(draft: Draft, group: list[Tagged], plan: Plan) -> None:
    """The facets that a library draws straight from a field. Each subfield is a value."""
    field = group[0][1]
    for facet, codes in plan.facets.items():
        for code, text in field.subfields:
            if code and code in codes and (name := trim(tidy(text))):
                draft.facet(facet, value_key(name), name, f"{field.tag}${code}", name)
