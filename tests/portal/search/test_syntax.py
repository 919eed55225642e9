import pytest

from config.profile import load_profile
from portal.search.syntax import Both, Either, QueryError, Without, parse_query

PROFILE = load_profile()


def outline(node):
    match node:
        case None:
            return ""
        case Both(parts):
            return f"all({', '.join(map(outline, parts))})"
        case Either(parts):
            return f"any({', '.join(map(outline, parts))})"
        case Without(part):
            return f"not({outline(part)})"
    words = " ".join(word.folded for word in node.words)
    marked = {"words": words, "phrase": f'"{words}"', "prefix": f"{words}*"}[node.kind]
    return f"{node.element}:{marked}" if node.element else marked


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("one two", "one two"),
        ("one AND two", "one two"),
        ("one two OR three", "all(one, any(two, three))"),
        ("(one two) OR three", "any(one two, three)"),
        ("one or two", "one or two"),
        ("OR one OR", "or one or"),
        ("one -two", "all(one, not(two))"),
        ("one - two 1499-1500", "one two 1499 1500"),
        ('-title:"one two"', 'not(title:"one two")'),
        ("title:-one", "not(title:one)"),
        ("«one two» “three”", 'all("one two", "three")'),
        ('"one two', "one two"),
        ("Title:(one OR author:two) three", "all(any(title:one, author:two), three)"),
        ("title: one", "title:one"),
        ("the name: one", "the name one"),
        ("paper: white", "paper white"),
        ("urn:one 12:30", "urn one 12 30"),
        ("al-kit*", "kit*"),
        ("R36*", "all(r, 36*)"),
        ("*one", "one"),
        (")one (two", "one two"),
        ("\u200ftitle:كتاب \u200e-شرح", "all(title:كتاب, not(شرح))"),
        ("() - title:", "title"),
    ],
)
def test_structure(text, expected):
    assert outline(parse_query(text, PROFILE).root) == expected


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("x" * 1001, "too-long"),
        ("ab " * 65, "too-long"),
        ("ab* " * 9, "too-long"),
        ("(" * 9 + "word" + ")" * 9, "too-deep"),
        ("(" * 400 + "word" + ")" * 400, "too-deep"),
        ("price:100", "not-searchable"),
    ],
)
def test_refusals(text, kind):
    with pytest.raises(QueryError) as refusal:
        parse_query(text, PROFILE)
    assert refusal.value.kind == kind


def test_an_element_that_is_not_searchable_is_named_with_those_that_are():
    with pytest.raises(QueryError, match=r'"ink_colour" is not searchable.*scribe, ') as refusal:
        parse_query("ink_colour:red", PROFILE)
    assert refusal.value.element == "ink_colour"
    assert "title" in refusal.value.searchable
    assert "ink_colour" not in refusal.value.searchable
