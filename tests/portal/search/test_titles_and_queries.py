"""Titles as catalogues give them and queries as readers type them. The table is model-labelled."""

import csv
from pathlib import Path

import pytest

from tests.catalogues import TestCatalogue
from tests.records import marc21

with Path(__file__).with_name("titles_and_queries.tsv").open(encoding="utf-8", newline="") as table:
    ROWS = list(csv.DictReader(table, delimiter="\t", quoting=csv.QUOTE_NONE))


def copies(number):
    """Each title is catalogued twice: with its language, and without."""
    return {f"{number}-{language}": language for language in (ROWS[number]["language"], "und")}


def queries(cell):
    return [] if cell == "-" else cell.split("; ")


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    catalogue = TestCatalogue(tmp_path_factory.mktemp("titles"))
    catalogue.add(
        *(
            marc21(f"001 {copy}", f"008 {language:>38} d", f"245 00 $a{row['title']}")
            for number, row in enumerate(ROWS)
            for copy, language in copies(number).items()
        )
    )
    return catalogue


@pytest.mark.parametrize("number", range(len(ROWS)))
def test_a_title_is_found_by_its_spellings_and_not_by_other_words(library, number):
    def found(query):
        search = library.search(query, per_page=100)
        hits = [] if search.approximate else search.manuscripts
        return sum(hit["control_number"] in copies(number) for hit in hits)

    assert [query for query in queries(ROWS[number]["found by"]) if found(query) != 2] == []
    assert [query for query in queries(ROWS[number]["not found by"]) if found(query)] == []
