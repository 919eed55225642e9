import pytest

from config.profile import load_profile
from portal.search.highlight import Highlighter
from portal.search.syntax import parse_query
from tests.records import marc21

PROFILE = load_profile()


def marked(text, spans):
    return [text[start:end] for start, end in spans]


@pytest.mark.parametrize(
    ("query", "element", "text", "expected"),
    [
        ("kitab", "title", "شرح وَالكِتَابُ المبين", ["وَالكِتَابُ"]),
        ("گلستان", "title", "Sharḥ-i Gulistān-i Saʻdī", ["Gulistān"]),
        ("shifa", "title", "Kitāb al-Shifāʼ.", ["Shifāʼ"]),
        ("شاهنامه", "title", "شاه‌نامه فردوسی", ["شاه‌نامه"]),
        ("شاه نامه", "title", "شاهنامه فردوسی", ["شاهنامه"]),
        ("Abdullah", "author", "عبد الرحمن بن عبد الله", ["عبد الله"]),
        ('"book of kings"', "title", "Book one: the Book of Kings", ["Book of Kings"]),
        ("illum*", "note", "Finely illuminated.", ["illuminated"]),
        ("R3677", "shelfmark", "R 3677", ["R 3677"]),
        ("author:sadi", "title", "Kulliyāt-i Saʻdī", []),
        ("kulliyat -sadi", "title", "Kulliyāt-i Saʻdī", ["Kulliyāt"]),
        ("open", "access", "Open to all", []),
        ("", "title", "Kulliyāt", []),
    ],
)
def test_whole_words_are_marked_in_their_own_spelling(query, element, text, expected):
    assert marked(text, Highlighter(PROFILE, parse_query(query, PROFILE)).spans(element, text)) == expected


def test_an_exact_search_marks_only_what_it_finds():
    text = "Gulistān = گلستان"
    highlighter = Highlighter(PROFILE, parse_query("gulistan", PROFILE), exact=True)
    assert marked(text, highlighter.spans("title", text)) == ["Gulistān"]


def test_snippets_name_their_elements_and_show_every_word(embedded):
    filler = "The leaves are worn at the corners. " * 12
    note = f"500 ## $a{filler}Headings in شنگرف throughout. {filler}"
    embedded.add(marc21("001 a", "245 00 $aDīvān", "246 3# $aDīvān-i Kamāl", note))
    search = embedded.search("divan شنگرف")
    title, in_note = search.highlighter.matches(search.manuscripts[0], limit=2)
    assert (title.element, marked(title.text, title.spans)) == ("title", ["Dīvān"])
    assert (in_note.element, marked(in_note.text, in_note.spans)) == ("note", ["شنگرف"])
    assert in_note.text.startswith("… ") and in_note.text.endswith(" …") and len(in_note.text) < 200


def test_the_near_misses_of_an_approximate_search_are_marked(embedded):
    embedded.add(marc21("001 a", "245 00 $aSharḥ-i Gulistān"))
    search = embedded.search("gulistam")
    (match,) = search.highlighter.matches(search.manuscripts[0])
    assert marked(match.text, match.spans) == ["Gulistān"]
