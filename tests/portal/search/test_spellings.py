"""Which spellings find which titles, through the real service on each engine. The rows are model-labelled."""

import unicodedata
from functools import cache

import pytest

from tests.conftest import ENGINES, catalogue_on
from tests.records import marc21
from tests.shared import SHARED, cases

# Each spelling of a row must find every other.
SAME = [
    "الرسالة | رسالة | الرساله | ﺍﻟﺮﺳﺎﻟﺔ | الرِّسَالَةُ | الرســالة | Risālah | al-Risāla | risale",
    "رساله | ar-Risāla | Resaleh",
    "عبد الله | عبدالله | ʻAbd Allāh | Abdullah | ʿAbdallāh | Abdollah",
    "عبد الرحمن | عبدالرحمن | ʻAbd al-Raḥmān | Abdurrahman | ʿAbd ar-Raḥmān",
    "نصير الدين طوسي | نصیرالدین طوسی | Naṣīr al-Dīn Ṭūsī | Nasiruddin Tusi | Nasîrüddîn-i Tûsî",
    "شاهنامه | شاه‌نامه | شاه نامه | Shāhnāmah | Shahnameh | Šāhnāma | Shah-nama",
    "كتابخانه | کتاب‌خانه | کتاب خانه | Kitābkhānah | ketabkhaneh",
    "ابن خلدون | Ibn Khaldūn | Ibn Ḫaldūn | İbn Haldun | Ibn Khaldoun",
    "مختصر | Mukhtaṣar | Mujtaṣar | Muḫtaṣar",
    "كشف الظنون | Kashf al-ẓunūn | Kašf aẓ-ẓunūn | Keşfü'z-zunûn | Keşf üz-zünun",
    "الجرجاني | al-Jurjānī | al-Ǧurǧānī | al-Ŷurŷānī | Cürcânî | Djurdjani | Jorjani",
    "مثنوی معنوی | Mas̲navī-i maʻnavī | Mathnawī maʿnawī | Mesnevî-i Ma'nevî | Masnavi-ye Manavi",
    "القرآن | al-Qurʼān | Qur'an | Koran | Kur’ân | Quran",
    "سعدی | Saʻdī | Saʿdī | Sa`di | Sa‘di | Sa’di | Sadi | Saadi",
    "الشفاء | al-Shifāʼ | ash-Shifa | aš-Šifāʾ | eş-Şifâ | El Shifa",
    "محمد بن علي | محمد ابن علی | Muḥammad ibn ʻAlī | Muhammad b. Ali | Mohammed bin Ali",
    "محمد | Muḥammad | Mehmed | Mehmet",
    "حسين | Ḥusayn | Hussein | Hüseyin | Hossein | Husain",
    "مصطفى | Muṣṭafá | Mustafa | Muṣṭafā | Mostafa",
    "رياض | Riyāḍ | Riyāz̤ | Riyaz | Riyad",
    "تذكرة الاولياء | Tadhkirat al-awliyāʼ | Taz̲kirat al-awliyāʼ | Tezkiretü'l-evliyâ | Tazkirat-ul-Auliya",
    "ليلى و مجنون | لیلی ومجنون | Laylá va Majnūn | Leylâ vü Mecnûn | Laila Majnun",
    "اصفهان | Iṣfahān | Isfahan | Esfahan",
    "بغداد | Baghdād | Bağdat | Bagdad",
    "مسألة | مسئلة | Masʼalah",
    "خواجه | Khvājah | Khwaja",
    "ابو الفضل | ابوالفضل | Abū al-Faḍl | Abu'l-Fazl | Ebü'l-Fazl",
    "كتاب | Kitāb | kitap",
    "ⰿⰹⱄⰰⰾⱏ | мисал | Misal | misala",
    "Ђаково | Đakovo | Djakovo | Dakovo | Đakova",
    "rukopis | rukopisa | rukopisima | rukopisom | рукопис",
    "glagoljski | glagoljskih | glagoljskoga | glagoljska",
    "IŞIK | ışık | isik | Işık",
    "İSTANBUL | istanbul | İstanbul'da | İstanbul’un | Istanbul",
    "kütüphane | kütüphanesi | kütüphaneleri | kütüphanesinde | kutuphane",
    "۱۲۶۸ | ١٢٦٨ | 1268",
]
FINDS = [
    ("وبالكتاب المبين", "كتاب"),
    ("شرح للبخاري", "البخاري"),
    ("شرح للبخاري", "Bukhari"),
    ("الحكايات", "حكاية"),
    ("کتابهای خطی", "کتاب"),
    ("نسخۀ خطی", "نسخه"),
    ("کتاب‌ها", "کتابها"),
    ("دڭيز", "دكيز"),
    ("شاعران", "شاعر"),
    ("Fıkıh kitabı", "kitap"),
    ("Osmanlı şiirleri", "şiir"),
    ("Knjiga krštenih", "knjige"),
    ("Statut grada Zadra", "Zadar"),
    ("Poljički statut", "пољички"),
    ("ⱌⰲⱑⱅⱏ", "cvijet"),
    ("Illuminated leaves", "illumination"),
    ("Treatise on watermarks", "watermark"),
    ("Traité de l'astrolabe", "astrolabe"),
    ("Kit[ā]b al-ḥayawān", "kitab hayawan"),
    ("Ḥayāt al-ḥayawān", "حياة الحيوان"),
    ("صلى الله عليه وسلم", "ﷺ"),
    ("Περὶ ψυχῆς", "ΠΕΡΙ ΨΥΧΗΣ"),
    ("סֵפֶר הַזֹּהַר", "ספר"),
]
MISSES = [
    ("حسن", "Husayn"),
    ("حسين", "Hasan"),
    ("Ḥasan", "حسين"),
    ("Hüseyin", "حسن"),
    ("Hasan", "Hussein"),
    ("حسين", "حسن"),
    ("قلب", "كلب"),
    ("كلب", "qalb"),
    ("عالم", "ʻilm"),
    ("ʻĀlim", "علم"),
    ("أمل", "ʻamal"),
    ("Ḥiṣn", "حسن"),
    ("كاتب", "Kitāb"),
    ("سعد", "سعدی"),
    ("Salām", "Islam"),
    ("Salim", "Salam"),
    ("Misal", "Misli"),
    ("Karim", "Kar"),
]
PAIRS = [
    (title, query)
    for row in SAME
    for title in row.split(" | ")
    for query in row.split(" | ")
    if title != query
]
CASES = cases("cases/search.tsv")


@pytest.fixture(scope="module", params=ENGINES)
def finds(request, tmp_path_factory):
    titles = [title for title, _ in PAIRS + FINDS + MISSES]
    titles += [case["title"] for case in CASES] if SHARED.is_dir() else []
    titles += [unicodedata.normalize("NFD", title) for title in titles]
    numbers = {title: number for number, title in enumerate(dict.fromkeys(titles))}
    with catalogue_on(request.param, request, tmp_path_factory.mktemp("spellings")) as catalogue:
        catalogue.add(*(marc21(f"001 {number}", f"245 00 $a{title}") for title, number in numbers.items()))

        @cache
        def strict_hits(query):
            search = catalogue.search(query, per_page=100)
            return [] if search.approximate else [hit["control_number"] for hit in search.manuscripts]

        yield lambda title, query: str(numbers[title]) in strict_hits(query)


@pytest.mark.parametrize("row", SAME, ids=range(len(SAME)))
def test_the_spellings_of_a_row_find_one_another(finds, row):
    spellings = row.split(" | ")
    assert [(title, query) for title in spellings for query in spellings if not finds(title, query)] == []


def test_decomposed_accents_change_nothing(finds):
    def decomposed(text):
        return unicodedata.normalize("NFD", text)

    assert [pair for pair in PAIRS if finds(decomposed(pair[0]), decomposed(pair[1])) != finds(*pair)] == []


@pytest.mark.parametrize(("title", "query"), FINDS)
def test_finds(finds, title, query):
    assert finds(title, query)


@pytest.mark.parametrize(("title", "query"), MISSES)
def test_different_words_stay_apart(finds, title, query):
    assert not finds(title, query)


@pytest.mark.parametrize("case", CASES)
def test_shared_cases(finds, case):
    assert finds(case["title"], case["query"]) == (case["found"] == "yes")
