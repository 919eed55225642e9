import pytest

from tests.flattening import described, flatten, texts
from tests.records import marc21, unimarc


def values(facet, *lines, overrides=None):
    return set(described(*lines, overrides=overrides)["facets"].get(facet, ()))


@pytest.mark.parametrize(
    ("line", "scripts"),
    [
        ("500 ## $aScript: Persian in nastaʻliq; Arabic in naskh.", "arabic nastaliq naskh"),
        ("500 ## $aWritten in naskh, not thuluth.", "arabic naskh"),
        ("500 ## $aTalik değil, nesihle yazılmıştır.", "arabic naskh"),
        ("500 ## $aكتبت بخط النسخ والثلث", "arabic naskh thuluth"),
        ("300 ## $a50 برگ$bنسخ، 15 سطر", "arabic naskh"),
        ("500 ## $aWritten in Gothic script.", "latin gothic"),
        ("500 ## $aGothic binding, with Latin notes.", ""),
        ("500 ## $aTreatise on naskh in the Qurʼan.", ""),
        ("500 ## $aLabel in Arabic script.", ""),
        ("500 ## $aTitle written in Roman characters on a pasted page.", ""),
        ("500 ## $aWritten in Hebrew characters, with some vowel points.", "hebrew"),
        ('500 ## $aAt the top of each page, "421" in Arabic script.', ""),
        ("500 ## $aWritten in naskh with elements of taʻlīq.", "arabic naskh"),
        ("500 ## $aOrigin: Copied by Mahdī Shikastah-Nivīs.", ""),
        ("500 ## $aثلث اول کتاب افتاده است", ""),
    ],
)
def test_scripts(line, scripts):
    assert values("script", line) == set(scripts.split())


def test_a_script_keeps_its_evidence_and_an_unknown_one_is_reported():
    copy = described("500 ## $aWritten in naskh; worm-eaten.", "500 ## $aScript: spidery")
    assert copy["evidence"]["script"] == [{"value": "naskh", "from": "500$a", "text": "Written in naskh"}]
    assert [doubt["kind"] for doubt in copy["doubts"]] == ["unknown-script"]


@pytest.mark.parametrize(
    ("line", "places"),
    [
        ("264 #0 $a[Turkey or Syria?],", "turkey syria"),
        ("260 ## $aDersaadet [Istanbul] :", "turkey istanbul"),
        ("260 ## $aBaghdad, Turkey", "iraq baghdad"),
        ("260 ## $aprobably northern Italy", "italy"),
        ("260 ## $aXanadu (Iran)", "iran xanadu"),
        ("260 ## $aدارالسلطنه اصفهان", "iran isfahan"),
        ("752 ## $aIran$dShiraz.", "iran shiraz"),
        ("264 #0 $a[Place of production not identified]", ""),
        ("260 ## $a[بی‌جا]", ""),
        ("500 ## $aEser 1100 yılında İstanbul'da istinsah edilmiştir.", "turkey istanbul"),
        ("500 ## $aكتبت سنة 900 هـ بدمشق", "syria damascus"),
        ("500 ## $aOrigin: Copied in Mashhad al-Imām Abī Ḥanīfah.", ""),
        ("500 ## $aPisano u Zadru 1460.", "croatia zadar"),
        ("500 ## $aدر اصفهان کتابت شده است.", "iran isfahan"),
        ("500 ## $aOrigin: Copied in Xanadu in 905.", "xanadu"),
        ("500 ## $aOrigin: Copied in Ramaḍān (fol. 3a).", ""),
        ("500 ## $aComposed in Herat and copied in Bukhara.", "uzbekistan bukhara"),
        ("500 ## $aOrigin: Copied from an exemplar made in Mecca.", ""),
        ("008 260101nuuuuuuuupau           000 0 ara d", ""),
    ],
)
def test_places(line, places):
    assert values("place", line) == set(places.split())


def test_a_shared_name_needs_its_qualifier():
    assert "libya" in values("place", "260 ## $aTripoli (Libya)")
    assert values("place", "260 ## $aTripoli").isdisjoint({"libya", "lebanon"})


def test_a_known_place_is_found_by_its_other_names_and_an_unknown_one_keeps_its_own():
    assert "Carigrad" in described("260 ## $aİstanbul")["elements"]["place"][0]["variants"]
    copy = described("260 ## $a[Qalʻah-ʼi Naw?],")
    assert copy["labels"]["place"] == {"qalah-i-naw": "Qalʻah-ʼi Naw"}
    assert [doubt["kind"] for doubt in copy["doubts"]] == ["unknown-place"]


@pytest.mark.parametrize(
    ("lines", "years"),
    [
        (["500 ## $aOrigin: Text completed 1056 H [1646]; this copy completed 1083 H [1672]."], (1672, 1672)),
        (["500 ## $aOrigin: [A] Copied 1090 H [1679] -- [B] Copied 1087 H [1676]."], (1676, 1679)),
        (["500 ## $aخط: نسخ، تا: 1292ق، جا: قم", "500 ## $aتاریخ تألیف: 888ق"], (1875, 1876)),
        (["500 ## $aff. 37. 245 x 163; 170 x 93 mm. 27 lin. 19th cen."], (1800, 1899)),
        (["500 ## $aBound in 1850. Owner's note dated 1162 H."], None),
        (["008 260101q14001499xx", "260 ## $c[n.d.]"], (1400, 1499)),
        (["008 260101s18451261xx"], (1845, 1845)),
        (["008 260101s17uu    xx"], (1700, 1799)),
        (["008 260101q17001799xx", "500 ## $aCopied A.H. 1137 [A.D. 1724/5]."], (1724, 1725)),
        (["260 ## $c1562", "500 ## $aCopied in 1700."], (1562, 1562)),
        (["046 ## $am$c1500$e1520"], (1500, 1520)),
    ],
)
def test_the_date_of_copying_and_no_other(lines, years):
    date = flatten(marc21(*lines))["date"]
    assert (date and (date["earliest"], date["latest"])) == years


def test_a_labelled_chronogram_is_reckoned():
    assert described("500 ## $aماده تاریخ: باغ")["date"]["hijri"] == [1003, 1003]


def test_unimarc_coded_span():
    date = flatten(unimarc("100 ## $a20171218l17291966k  d0hrvy50"))["date"]
    assert (date["earliest"], date["latest"]) == (1729, 1966)


@pytest.mark.parametrize(
    ("text", "kind"), [("905 H [1700]", "conflicting-dates"), ("long ago", "unread-date")]
)
def test_doubtful_dates_are_reported(text, kind):
    assert [doubt["kind"] for doubt in described(f"260 ## $c{text}")["doubts"]] == [kind]


@pytest.mark.parametrize(
    ("facet", "line", "found"),
    [
        ("language", "041 1# $aperara$htur", "per ara"),
        ("language", "546 ## $aTurkish in Arabic script, translated from Persian.", "tur"),
        ("support", "300 ## $a9 leaves :$bparchment", "parchment"),
        ("support", "563 ## $aBound in parchment, with laid paper pastedowns.", ""),
        (
            "watermark",
            "500 ## $aIn a fine hand ; watermarks (anchor; star) ; worn.",
            "watermarked anchor star",
        ),
        ("watermark", "500 ## $aKâğıt: filigransız", ""),
        ("watermark", "500 ## $aFiligrana: No se aprecia ninguna", ""),
        ("watermark", "500 ## $aNo watermarks visible.", ""),
        ("feature", "561 1# $aWaqf statement and owner's stamp on fol. 1a.", "waqf seal"),
        ("feature", "500 ## $aReading certificate and ijāzah; collated.", "audition ijaza collation"),
        ("feature", "500 ## $aSpaces left for miniatures.", ""),
        ("feature", "563 ## $aLeather with a central stamp.", ""),
        ("feature", "500 ## $aTreatise on waqf.", ""),
        ("feature", "500 ## $aCollation: 1-4⁸", ""),
        ("feature", "500 ## $aفاقد تذهیب", ""),
        ("copy_kind", "500 ## $aMs. composite codex.", "majmua"),
        ("copy_kind", "500 ## $aگونه نسخه: جنگ", "jung"),
        ("copy_kind", "500 ## $aشرح جنگ ایران و روس", ""),
        ("subject", "650 #4 $aSufism--Early works to 1800", "sufism"),
    ],
)
def test_further_facets(facet, line, found):
    assert values(facet, line) == set(found.split())


def test_values_are_merged_and_hidden():
    tuning = {"values": {"place": {"merge": {"xanadu": "shiraz"}}, "script": {"hide": ["naskh"]}}}
    copy = described("260 ## $aXanadu", "500 ## $aScript: naskh", overrides=tuning)
    assert (copy["facets"]["place"], copy["facets"]["script"]) == (["iran", "shiraz"], ["arabic"])
    assert copy["elements"]["place"][0]["key"] == "shiraz"
    assert "doubts" not in copy


def test_a_library_adds_its_own_vocabulary():
    overrides = {
        "places": {"xanadu": {"broader": "china", "variants": ["Shangdu"]}},
        "scripts": {"naskh": {"names": ["nasx"]}},
        "note_labels": {"ink_colour": ["Tinte"]},
        "roles": {"scribe": {"terms": ["írnok"]}},
        "elements": {"script": {"marc21": ["590$a"]}},
        "facets": {"ink": {"element": "ink_colour"}},
    }
    copy = described(
        "260 ## $aShangdu",
        "590 ## $anasx",
        "500 ## $aTinte: Rot.",
        "700 0# $aPál$eírnok",
        overrides=overrides,
    )
    found = {facet: copy["facets"][facet][-1] for facet in ("place", "script", "ink", "scribe")}
    assert found == {"place": "xanadu", "script": "naskh", "ink": "rot", "scribe": "pal"}
    assert texts(copy, "note") == []
