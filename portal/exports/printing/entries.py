"""What an entry says. The full form follows Omrani: the work, the copy, and then its history."""

from collections.abc import Iterator
from itertools import groupby

from config.profile import Element
from indexer.manuscript import Manuscript, Value
from portal.exports.extract import Extract, one_line
from portal.exports.printing.lines import QUIET, RUBRIC, Span, Style, isolated
from portal.exports.printing.rows import Column, Row

_PARTS = ("work", "copy", "history")
_BRIEF_FACETS = ("place", "scribe", "script", "language")
_LABELS, _NUMBERS, _GAP = 98.0, 23.0, 10.0
_LONGEST_BOOKMARK = 80
_LONGEST_BRIEF = 240


class Entries:
    def __init__(self, extract: Extract, column: Column) -> None:
        self._extract = extract
        self._column = column
        self._wording = extract.wording
        self._brief = extract.form == "brief"
        self._gutter = _NUMBERS if self._brief else _LABELS
        self._indent = self._gutter + (_GAP * 0.6 if self._brief else _GAP)
        size = 9.8 if self._brief else 10.8
        self._text, self._aside, self._title = Style(size), Style(size, QUIET), Style(size * 1.25)
        # Numbers of many digits are set smaller, to stay in their gutter.
        self._number = Style(min(size * 1.25, 1.65 * self._gutter / len(str(extract.count))), RUBRIC)
        self._label = Style(size - 0.8, QUIET, italic=not column.right_to_left)
        # The shelfmark leads: it is what a reader asks for.
        self._elements = sorted(
            extract.snapshot.profile.elements.values(),
            key=lambda element: (element.name != "shelfmark", _PARTS.index(element.part)),
        )

    def rows(self, number: int, manuscript: Manuscript) -> list[Row]:
        heading = self._heading(number, manuscript)
        body = list(self._brief_body(manuscript) if self._brief else self._full_body(manuscript))
        for row in [*heading, *body][:-1][: 10 if self._brief else len(heading) + 1]:
            row.keep = True
        return heading + body

    def _heading(self, number: int, manuscript: Manuscript) -> list[Row]:
        titles = self._extract.texts(manuscript, "title") or [
            one_line(manuscript["title"] or manuscript["id"])
        ]
        rows = [row for title in titles for row in self._paragraph(title, self._title)]
        rows = self._column.labelled(rows, Span(self._wording.digits(number), self._number), self._gutter)
        rows[0].space, rows[0].rule = (9, False) if self._brief else (22, True)
        rows[0].entry = number, shortened(titles[0], _LONGEST_BOOKMARK)
        return rows

    def _full_body(self, manuscript: Manuscript) -> Iterator[Row]:
        held = [element for element in self._elements if element.name in manuscript["elements"]]
        for _, elements in groupby(held, lambda element: element.name == "shelfmark" or element.part):
            rows = [row for element in elements for row in self._element(manuscript, element)]
            if rows:
                rows[0].space = 4
            yield from rows
        if url := self._extract.url(manuscript):
            _ = self._wording.gettext
            rows = self._paragraph(url, Style(9.5, QUIET))
            rows[0].space = 4
            yield from self._column.labelled(rows, Span(_("Permanent link"), self._label), self._gutter)

    def _element(self, manuscript: Manuscript, element: Element) -> list[Row]:
        values = [
            value
            for value in manuscript["elements"][element.name]
            if not _repeats(manuscript, element, value)
        ]
        said = dict.fromkeys(self._said(element, value) for value in values)
        years = self._years(manuscript) if element.name == "date" else ""
        rows = []
        for place, (label, text, roles) in enumerate(said):
            aside = years if place == 0 and years else roles
            rows += self._paragraph(text, self._text, label, aside)
        label = element.labels[self._extract.language]
        return rows and self._column.labelled(rows, Span(label, self._label), self._gutter)

    def _said(self, element: Element, value: Value) -> tuple[str, str, str]:
        """The cataloguer's own label, the text, and a person's roles."""
        profile, language = self._extract.snapshot.profile, self._extract.language
        text, key = self._extract.text(value), value.get("key", "")
        if element.name == "language" and key and text == profile.value_label("language", key, "en"):
            text = profile.value_label("language", key, language) or text
        roles = [
            profile.roles[role].labels[language]
            for role in value.get("roles", ())
            if role in profile.roles and role != element.name
        ]
        return one_line(value.get("label", "")), text, self._listed(roles)

    def _brief_body(self, manuscript: Manuscript) -> Iterator[Row]:
        for author in self._extract.texts(manuscript, "author")[:4]:
            yield from self._paragraph(author, self._text)
        spans = []
        for label, texts in self._facts(manuscript):
            if texts:
                listed = self._listed([self._isolated(shortened(text, _LONGEST_BRIEF)) for text in texts])
                spans += [
                    Span(f"{label}:\u00a0", self._label),
                    Span(listed, self._text),
                    Span(". ", self._text),
                ]
        yield from self._column.paragraph(spans, self._column.right_to_left, self._indent)

    def _facts(self, manuscript: Manuscript) -> Iterator[tuple[str, list[str]]]:
        extract, profile = self._extract, self._extract.snapshot.profile

        def words(name: str) -> tuple[str, list[str]]:
            texts = extract.texts(manuscript, name, parallel=False)[:2]
            return profile.elements[name].labels[extract.language], [text.rstrip(". ") for text in texts]

        yield words("shelfmark")
        if "date" in profile.facets:
            yield (
                profile.facets["date"].labels[extract.language],
                [self._years(manuscript).rstrip(".") or self._wording.undated()],
            )
        for name in _BRIEF_FACETS:
            if name in profile.facets:
                labels = [label.rstrip(". ") for label in extract.labels(manuscript, name)]
                yield profile.facets[name].labels[extract.language], labels
        yield words("extent")
        yield words("repository")

    def _years(self, manuscript: Manuscript) -> str:
        date, wording = manuscript["date"], self._wording
        if date is None:
            return ""
        years = wording.years(date["earliest"], date["latest"])
        if self._brief and "hijri" in date:
            years = f"{wording.years(date['hijri'][0], date['hijri'][-1], 'hijri')} / {years}"
        return wording.about(years) if date.get("approximate") else years

    def _paragraph(self, text: str, style: Style, label: str = "", aside: str = "") -> list[Row]:
        spans = [Span(text, style)]
        if label:
            spans.insert(0, Span(f"{self._isolated(label)}: ", self._aside))
        if aside:
            spans = [*spans[:-1], Span(self._isolated(text), style)]
            spans.append(Span(" " + isolated(f"({aside})", self._column.right_to_left), self._aside))
        # A short value and its aside read in the book's direction, as the label before them does.
        short = aside and len(text) < 50
        direction = self._column.right_to_left if short else self._column.direction_of(text)
        return self._column.paragraph(spans, direction, self._indent)

    def _isolated(self, text: str) -> str:
        return isolated(text, self._column.direction_of(text))

    def _listed(self, texts: list[str]) -> str:
        return ("؛ " if self._column.right_to_left else "; ").join(texts)


def shortened(text: str, longest: int) -> str:
    return text if len(text) <= longest else f"{text[:longest].rsplit(' ', 1)[0]}…"


def _repeats(manuscript: Manuscript, element: Element, value: Value) -> bool:
    """Whether the entry says it already, or it goes without saying in a catalogue of manuscripts."""
    if element.name == "author_dates":
        return any(value["text"] in author["text"] for author in manuscript["elements"].get("author", ()))
    return element.name in ("title", "catalogued") or (element.name, value.get("code")) == (
        "kind",
        "manuscript",
    )
