from portal.search.related import other_copies, texts_of_volume
from tests.records import marc21


def volume_order(catalogue, *texts):
    catalogue.add(*(marc21(f"001 {at}", "245 00 $aPrayers", *lines) for at, lines in enumerate(texts)))
    search = catalogue.search("prayers")
    return [text["control_number"] for text in texts_of_volume(search.snapshot, search.manuscripts[0])]


def test_texts_go_by_shelfmark_where_only_some_give_leaves(catalogue):
    texts = ["852 ## $jA 12/1"], ["852 ## $jA 12/2", "300 ## $a113b-150a yk."], ["852 ## $jA 12/3"]
    assert volume_order(catalogue, *texts) == ["0", "1", "2"]


def test_texts_go_by_leaves_where_all_give_them(catalogue):
    texts = ["852 ## $jA 12/1", "300 ## $a40b-50a yk."], ["852 ## $jA 12/2", "300 ## $a1b-39a yk."]
    assert volume_order(catalogue, *texts) == ["1", "0"]


def test_miscellanies_are_not_copies_of_one_work(catalogue):
    titles = ["[Miscelánea]", "[Legajo de papeles varios]"] * 2
    catalogue.add(*(marc21(f"001 {at}", f"245 00 $a{title}") for at, title in enumerate(titles)))
    search = catalogue.search("")
    assert [other_copies(search.snapshot, one) for one in search.manuscripts] == [[]] * 4
