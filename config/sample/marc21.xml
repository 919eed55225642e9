<?xml version="1.0" encoding="UTF-8"?>
<!--
  Nuskha's sample catalogue, in MARC 21.
  The works and their authors are real. The copies, scribes, owners and repositories are
  imaginary, and so is the one autograph. The records are model-written: do not cite them.
-->
<collection xmlns="http://www.loc.gov/MARC21/slim">
<record>
  <leader>00000ntm a2200000 i 4500</leader>
  <controlfield tag="001">ms-001</controlfield>
  <controlfield tag="008">260115q08500899xx p          000 0 ara d</controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Nuskha</subfield><subfield code="b">eng</subfield><subfield code="c">Nuskha</subfield></datafield>
  <datafield tag="130" ind1="0" ind2=" "><subfield code="a">Qurʼan.</subfield><subfield code="k">Selections.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="a">[Leaves from a Qurʼan].</subfield></datafield>
  <datafield tag="246" ind1="3" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">al-Qurʼān al-karīm</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="0"><subfield code="a">[Kairouan?],</subfield><subfield code="c">[second half of the 9th century]</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">14 leaves :</subfield><subfield code="b">parchment ;</subfield><subfield code="c">165 x 240 (105 x 180) mm</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Script: Kufic in dark brown ink, 7 lines to the page; vowels marked by red dots.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Decoration: A gold rosette closes every tenth verse; one illuminated sūrah heading with a palmette in the margin.</subfield></datafield>
  <datafield tag="506" ind1="1" ind2=" "><subfield code="a">Fragile: consulted only by permission of the curator.</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">Leaves of an oblong codex, with the end of Sūrat al-Kahf and the beginning of Sūrat Maryam.</subfield></datafield>
  <datafield tag="563" ind1=" " ind2=" "><subfield code="a">Unbound; kept in a modern cloth box.</subfield></datafield>
  <datafield tag="655" ind1=" " ind2="4"><subfield code="a">Qurʼans.</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Nuskha Sample Library</subfield><subfield code="j">MS 101</subfield></datafield>
  <datafield tag="880" ind1="3" ind2=" "><subfield code="6">246-01/(3/r</subfield><subfield code="a">القرآن الكريم</subfield></datafield>
</record>
<record>
  <leader>00000ntm a2200000 i 4500</leader>
  <controlfield tag="001">ms-002</controlfield>
  <controlfield tag="008">260115e13410316xx p          000 0 ara d</controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Nuskha</subfield><subfield code="b">eng</subfield><subfield code="c">Nuskha</subfield></datafield>
  <datafield tag="130" ind1="0" ind2=" "><subfield code="a">Qurʼan.</subfield><subfield code="n">Juzʼ 30.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">Juzʼ ʻAmma.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="0"><subfield code="6">880-02</subfield><subfield code="a">al-Qāhirah,</subfield><subfield code="c">27 Ramaḍān 741 [16 March 1341]</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">42 leaves :</subfield><subfield code="b">paper ;</subfield><subfield code="c">375 x 270 (250 x 175) mm</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Script: Muḥaqqaq in black ink, 5 lines to the page; sūrah headings in gold thuluth.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Incipit: عم يتساءلون عن النبإ العظيم</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Decoration: Illuminated double frontispiece of twelve-pointed stars in gold and lapis (fol. 1b-2a).</subfield></datafield>
  <datafield tag="561" ind1="1" ind2=" "><subfield code="a">Waqf deed on fol. 1a: the amir Sunqur ibn ʻAbd Allāh al-Warrādī endowed the thirty parts to his tomb in 745 H.</subfield></datafield>
  <datafield tag="563" ind1=" " ind2=" "><subfield code="a">Contemporary brown leather with envelope flap, blind- and gold-tooled; doublures of block-pressed leather.</subfield></datafield>
  <datafield tag="655" ind1=" " ind2="4"><subfield code="a">Qurʼans.</subfield></datafield>
  <datafield tag="700" ind1="0" ind2=" "><subfield code="6">880-03</subfield><subfield code="a">Ibrāhīm ibn Khalīl al-Mukattib,</subfield><subfield code="e">scribe.</subfield></datafield>
  <datafield tag="700" ind1="0" ind2=" "><subfield code="a">Aydamur ibn ʻAbd Allāh al-Mudhahhib,</subfield><subfield code="e">illuminator.</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Nuskha Sample Library</subfield><subfield code="j">MS 102</subfield></datafield>
  <datafield tag="880" ind1="1" ind2="0"><subfield code="6">245-01/(3/r</subfield><subfield code="a">جزء عم.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2="0"><subfield code="6">264-02/(3/r</subfield><subfield code="a">القاهرة،</subfield><subfield code="c">27 رمضان 741 هـ</subfield></datafield>
  <datafield tag="880" ind1="0" ind2=" "><subfield code="6">700-03/(3/r</subfield><subfield code="a">إبراهيم بن خليل المكتب،</subfield><subfield code="e">ناسخ.</subfield></datafield>
</record>
<record>
  <leader>00000ntm a2200000 i 4500</leader>
  <controlfield tag="001">ms-003</controlfield>
  <controlfield tag="008">260115q14001499xx p          000 0 ara d</controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Nuskha</subfield><subfield code="b">eng</subfield><subfield code="c">Nuskha</subfield></datafield>
  <datafield tag="041" ind1="0" ind2=" "><subfield code="a">ara</subfield><subfield code="a">per</subfield></datafield>
  <datafield tag="130" ind1="0" ind2=" "><subfield code="a">Qurʼan.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">al-Qurʼān al-karīm.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="0"><subfield code="a">[Delhi],</subfield><subfield code="c">[15th century]</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">ii, 512, ii leaves :</subfield><subfield code="b">paper ;</subfield><subfield code="c">310 x 225 (220 x 145) mm</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Script: Bihari in black ink, 13 lines to the page; the word Allāh in red.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Decoration: Four illuminated double pages in orange, blue and gold.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Marginalia: Variant readings, and Persian glosses written in zigzag.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Condition: Wormholes throughout; the ink has eaten through the paper in the last quires.</subfield></datafield>
  <datafield tag="546" ind1=" " ind2=" "><subfield code="a">Arabic, with an interlinear translation in Persian.</subfield></datafield>
  <datafield tag="563" ind1=" " ind2=" "><subfield code="a">Rebacked red leather of the 19th century, in a cotton satchel.</subfield></datafield>
  <datafield tag="655" ind1=" " ind2="4"><subfield code="a">Qurʼans.</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Nuskha Sample Library</subfield><subfield code="j">MS 103</subfield></datafield>
  <datafield tag="880" ind1="1" ind2="0"><subfield code="6">245-01/(3/r</subfield><subfield code="a">القرآن الكريم.</subfield></datafield>
</record>
<record>
  <leader>00000ntm a2200000 i 4500</leader>
  <controlfield tag="001">ms-004</controlfield>
  <controlfield tag="008">260115e17291005xx ap         000 0 ara d</controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Nuskha</subfield><subfield code="b">eng</subfield><subfield code="c">Nuskha</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">Jazūlī, Muḥammad ibn Sulaymān,</subfield><subfield code="d">-1465,</subfield><subfield code="e">author.</subfield></datafield>
  <datafield tag="240" ind1="1" ind2="0"><subfield code="a">Dalāʼil al-khayrāt</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="6">880-02</subfield><subfield code="a">Dalāʼil al-khayrāt wa-shawāriq al-anwār fī dhikr al-ṣalāh ʻalá al-Nabī al-mukhtār.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="0"><subfield code="a">Fās,</subfield><subfield code="c">12 Rabīʻ al-Awwal 1142 [5 October 1729]</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">168 leaves :</subfield><subfield code="b">paper, illustrations ;</subfield><subfield code="c">115 x 112 (72 x 70) mm</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Script: Maghribī in brown ink, 9 lines to the page; the Prophet's name in gold and blue.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Incipit: الحمد لله الذي هدانا للإيمان والإسلام</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Illustrations: The tombs and the minbar of the mosque of Medina, on facing pages (fol. 19b-20a).</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Watermark: Three crescents.</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">Blessings on the Prophet, divided for recitation over the days of the week.</subfield></datafield>
  <datafield tag="563" ind1=" " ind2=" "><subfield code="a">Red goatskin with flap and a gold-tooled medallion.</subfield></datafield>
  <datafield tag="600" ind1="0" ind2="0"><subfield code="a">Muḥammad,</subfield><subfield code="c">Prophet,</subfield><subfield code="d">-632</subfield><subfield code="v">Prayers and devotions.</subfield></datafield>
  <datafield tag="655" ind1=" " ind2="4"><subfield code="a">Prayer books.</subfield></datafield>
  <datafield tag="700" ind1="0" ind2=" "><subfield code="6">880-03</subfield><subfield code="a">Aḥmad ibn ʻAbd al-Salām al-Warrāq,</subfield><subfield code="e">scribe.</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Nuskha Sample Library</subfield><subfield code="j">MS 104</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(3/r</subfield><subfield code="a">الجزولي، محمد بن سليمان</subfield></datafield>
  <datafield tag="880" ind1="1" ind2="0"><subfield code="6">245-02/(3/r</subfield><subfield code="a">دلائل الخيرات وشوارق الأنوار في ذكر الصلاة على النبي المختار.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2=" "><subfield code="6">700-03/(3/r</subfield><subfield code="a">أحمد بن عبد السلام الوراق،</subfield><subfield code="e">ناسخ.</subfield></datafield>
</record>
<record>
  <leader>00000ntm a2200000 i 4500</leader>
  <controlfield tag="001">ms-005</controlfield>
  <controlfield tag="008">260115q17581759xx ap         000 0 ara d</controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Nuskha</subfield><subfield code="b">eng</subfield><subfield code="c">Nuskha</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Jazūlī, Muḥammad ibn Sulaymān,</subfield><subfield code="d">-1465,</subfield><subfield code="e">author.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Dalāʼil al-khayrāt.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="0"><subfield code="a">Qusṭanṭīnīyah,</subfield><subfield code="c">1172 H [1758 or 1759]</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">iii, 96, ii leaves :</subfield><subfield code="b">paper, illustrations ;</subfield><subfield code="c">172 x 110 (108 x 58) mm</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Script: Naskh in black ink, 11 lines to the page, fully vocalized.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Decoration: Illuminated headpiece with flowers in two tones of gold; gold frames throughout.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Illustrations: Views of Mecca and Medina (fol. 14b-15a).</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Ijāzah: Licence to recite the work, granted to Ismāʻīl ibn ʻUmar al-Qannādī in 1190 H (fol. 96b).</subfield></datafield>
  <datafield tag="561" ind1="1" ind2=" "><subfield code="a">Oval seal of Ismāʻīl ibn ʻUmar al-Qannādī on fol. 1a.</subfield></datafield>
  <datafield tag="563" ind1=" " ind2=" "><subfield code="a">Dark green leather with flap, painted with a gold lattice; marbled endpapers.</subfield></datafield>
  <datafield tag="600" ind1="0" ind2="0"><subfield code="a">Muḥammad,</subfield><subfield code="c">Prophet,</subfield><subfield code="d">-632</subfield><subfield code="v">Prayers and devotions.</subfield></datafield>
  <datafield tag="655" ind1=" " ind2="4"><subfield code="a">Prayer books.</subfield></datafield>
  <datafield tag="700" ind1="0" ind2=" "><subfield code="a">Muṣṭafá ibn Khalīl al-Uskudārī,</subfield><subfield code="e">scribe.</subfield></datafield>
  <datafield tag="700" ind1="0" ind2=" "><subfield code="a">Ismāʻīl ibn ʻUmar al-Qannādī,</subfield><subfield code="e">former owner.</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Nuskha Sample Library</subfield><subfield code="j">MS 105</subfield></datafield>
</record>
<record>
  <leader>00000ntm a2200000 i 4500</leader>
  <controlfield tag="001">ms-006</controlfield>
  <controlfield tag="008">260115q11181119xx            000 0 ara d</controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Nuskha</subfield><subfield code="b">eng</subfield><subfield code="c">Nuskha</subfield></datafield>
  <datafield tag="100" ind1="0" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">Mālik ibn Anas,</subfield><subfield code="d">-795,</subfield><subfield code="e">author.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="3"><subfield code="6">880-02</subfield><subfield code="a">al-Muwaṭṭaʼ /</subfield><subfield code="c">riwāyat Yaḥyá ibn Yaḥyá al-Laythī.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="0"><subfield code="a">Qurṭubah,</subfield><subfield code="c">512 H [1118 or 1119]</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">154 leaves :</subfield><subfield code="b">parchment ;</subfield><subfield code="c">268 x 205 (200 x 145) mm</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Script: Andalusī in brown ink, 25 lines to the page.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Origin: Copied in Córdoba in 512 by Khalaf ibn Yaʻīsh al-Ṭarrāz (fol. 154a).</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Collation note: Collated with the exemplar; "balagha muqābalatan" recurs in the margins.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Audition: Certificate of a hearing at Ceuta in 561 H, naming six listeners (fol. 154b).</subfield></datafield>
  <datafield tag="563" ind1=" " ind2=" "><subfield code="a">Later Moroccan binding of brown leather; the flap is lost.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="0"><subfield code="a">Hadith</subfield><subfield code="v">Early works to 1800.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="0"><subfield code="a">Islamic law</subfield><subfield code="v">Early works to 1800.</subfield></datafield>
  <datafield tag="700" ind1="1" ind2=" "><subfield code="a">Laythī, Yaḥyá ibn Yaḥyá,</subfield><subfield code="d">-848,</subfield><subfield code="e">transmitter.</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Nuskha Sample Library</subfield><subfield code="j">MS 106</subfield></datafield>
  <datafield tag="880" ind1="0" ind2=" "><subfield code="6">100-01/(3/r</subfield><subfield code="a">مالك بن أنس</subfield></datafield>
  <datafield tag="880" ind1="1" ind2="0"><subfield code="6">245-02/(3/r</subfield><subfield code="a">الموطأ /</subfield><subfield code="c">رواية يحيى بن يحيى الليثي.</subfield></datafield>
</record>
<record>
  <leader>00000ntm a2200000 i 4500</leader>
  <controlfield tag="001">ms-007</controlfield>
  <controlfield tag="008">260115q17501850xx            000 0 ara d</controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Nuskha</subfield><subfield code="b">eng</subfield><subfield code="c">Nuskha</subfield></datafield>
  <datafield tag="100" ind1="0" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">Ibn Abī Zayd al-Qayrawānī, ʻAbd Allāh ibn ʻAbd al-Raḥmān,</subfield><subfield code="d">-996,</subfield><subfield code="e">author.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="3"><subfield code="6">880-02</subfield><subfield code="a">al-Risālah.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="0"><subfield code="a">Timbuktu,</subfield><subfield code="c">[between 1750 and 1850]</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">212 leaves :</subfield><subfield code="b">paper ;</subfield><subfield code="c">225 x 165 (140 x 90) mm</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Script: Sūdānī in brown-black ink, 9 lines to the page; vowels and headings in red.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Incipit: الحمد لله الذي ابتدأ الإنسان بنعمته وصوره في الأرحام بحكمته</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Watermark: Three crescents.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Marginalia: Dense glosses of several generations of students.</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">A primer of creed and of law according to the school of Mālik.</subfield></datafield>
  <datafield tag="563" ind1=" " ind2=" "><subfield code="a">Loose leaves in a tooled goatskin wallet, closed with a thong and a cowrie.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="0"><subfield code="a">Islamic law</subfield><subfield code="v">Early works to 1800.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="0"><subfield code="a">Malikites.</subfield></datafield>
  <datafield tag="700" ind1="0" ind2=" "><subfield code="a">al-Mukhtār ibn Bābā ibn Ṣāliḥ,</subfield><subfield code="e">scribe.</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Nuskha Sample Library</subfield><subfield code="j">MS 107</subfield></datafield>
  <datafield tag="880" ind1="0" ind2=" "><subfield code="6">100-01/(3/r</subfield><subfield code="a">ابن أبي زيد القيرواني، عبد الله بن عبد الرحمن</subfield></datafield>
  <datafield tag="880" ind1="1" ind2="0"><subfield code="6">245-02/(3/r</subfield><subfield code="a">الرسالة.</subfield></datafield>
</record>
<record>
  <leader>00000ntm a2200000 i 4500</leader>
  <controlfield tag="001">ms-008</controlfield>
  <controlfield tag="008">260115e13280625xx            000 0 ara d</controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Nuskha</subfield><subfield code="b">eng</subfield><subfield code="c">Nuskha</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">Bukhārī, Muḥammad ibn Ismāʻīl,</subfield><subfield code="d">810-870,</subfield><subfield code="e">author.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="3"><subfield code="6">880-02</subfield><subfield code="a">al-Jāmiʻ al-ṣaḥīḥ.</subfield><subfield code="n">al-Juzʼ al-awwal.</subfield></datafield>
  <datafield tag="246" ind1="3" ind2=" "><subfield code="6">880-03</subfield><subfield code="a">Ṣaḥīḥ al-Bukhārī</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="0"><subfield code="a">Dimashq,</subfield><subfield code="c">15 Shaʻbān 728 [25 June 1328]</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">236 leaves :</subfield><subfield code="b">paper ;</subfield><subfield code="c">262 x 180 (195 x 125) mm</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Script: Naskh in black ink, 21 lines to the page; chapter headings in thuluth.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Incipit: كيف كان بدء الوحي إلى رسول الله صلى الله عليه وسلم</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Audition: Heard in eighteen sittings in the Umayyad Mosque in 731 H; the certificate names 42 men and 5 women (fol. 235b).</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Ijāzah: The presiding shaykh licenses all present to transmit the book (fol. 236a).</subfield></datafield>
  <datafield tag="561" ind1="1" ind2=" "><subfield code="a">Made waqf for students of hadith in Aleppo by Fāṭimah bint Yūsuf al-Ḥarīrīyah in 802 H.</subfield></datafield>
  <datafield tag="563" ind1=" " ind2=" "><subfield code="a">Blind-tooled brown leather with a round medallion and flap.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="0"><subfield code="a">Hadith</subfield><subfield code="v">Early works to 1800.</subfield></datafield>
  <datafield tag="700" ind1="0" ind2=" "><subfield code="6">880-04</subfield><subfield code="a">Ibrāhīm ibn Khalīl al-Mukattib,</subfield><subfield code="e">scribe.</subfield></datafield>
  <datafield tag="700" ind1="0" ind2=" "><subfield code="a">Fāṭimah bint Yūsuf al-Ḥarīrīyah,</subfield><subfield code="e">former owner.</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Nuskha Sample Library</subfield><subfield code="j">MS 108</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(3/r</subfield><subfield code="a">البخاري، محمد بن إسماعيل</subfield></datafield>
  <datafield tag="880" ind1="1" ind2="0"><subfield code="6">245-02/(3/r</subfield><subfield code="a">الجامع الصحيح.</subfield><subfield code="n">الجزء الأول.</subfield></datafield>
  <datafield tag="880" ind1="3" ind2=" "><subfield code="6">246-03/(3/r</subfield><subfield code="a">صحيح البخاري</subfield></datafield>
  <datafield tag="880" ind1="0" ind2=" "><subfield code="6">700-04/(3/r</subfield><subfield code="a">إبراهيم بن خليل المكتب،</subfield><subfield code="e">ناسخ.</subfield></datafield>
</record>
<record>
  <leader>00000ntm a2200000 i 4500</leader>
  <controlfield tag="001">ms-009</controlfield>
  <controlfield tag="008">260115q12211222xx            000 0 ara d</controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Nuskha</subfield><subfield code="b">eng</subfield><subfield code="c">Nuskha</subfield></datafield>
  <datafield tag="100" ind1="0" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">Avicenna,</subfield><subfield code="d">980-1037,</subfield><subfield code="e">author.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="3"><subfield code="6">880-02</subfield><subfield code="a">al-Qānūn fī al-ṭibb.</subfield><subfield code="n">al-Kitāb al-awwal.</subfield></datafield>
  <datafield tag="246" ind1="3" ind2=" "><subfield code="a">Canon of medicine</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="0"><subfield code="a">Madīnat al-Salām [Baghdad],</subfield><subfield code="c">618 H [1221 or 1222]</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">198 leaves :</subfield><subfield code="b">paper ;</subfield><subfield code="c">245 x 165 (185 x 115) mm</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Script: Naskh in dark brown ink, 19 lines to the page, sparsely pointed.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Incipit: الحمد لله حمدا يستحقه بعلو شأنه وسبوغ إحسانه</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Collation note: Collated against two copies in 620 H (fol. 198a).</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">The first of the five books, on the general principles of medicine.</subfield></datafield>
  <datafield tag="541" ind1="0" ind2=" "><subfield code="c">Purchase;</subfield><subfield code="a">a private collector who asked not to be named;</subfield><subfield code="d">1987;</subfield><subfield code="h">4,200 pounds.</subfield></datafield>
  <datafield tag="561" ind1="1" ind2=" "><subfield code="a">Ownership note and square seal of the physician Ṣadr al-Dīn ibn Masʻūd Gīlānī, 1021 H.</subfield></datafield>
  <datafield tag="563" ind1=" " ind2=" "><subfield code="a">Ottoman quarter leather with marbled paper sides.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="0"><subfield code="a">Medicine, Arab</subfield><subfield code="v">Early works to 1800.</subfield></datafield>
  <datafield tag="700" ind1="0" ind2=" "><subfield code="a">Hibat Allāh ibn Manṣūr al-Mutaṭabbib,</subfield><subfield code="e">scribe.</subfield></datafield>
  <datafield tag="700" ind1="0" ind2=" "><subfield code="a">Ṣadr al-Dīn ibn Masʻūd Gīlānī,</subfield><subfield code="e">former owner.</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Nuskha Sample Library</subfield><subfield code="j">MS 109</subfield></datafield>
  <datafield tag="880" ind1="0" ind2=" "><subfield code="6">100-01/(3/r</subfield><subfield code="a">ابن سينا، الحسين بن عبد الله</subfield></datafield>
  <datafield tag="880" ind1="1" ind2="0"><subfield code="6">245-02/(3/r</subfield><subfield code="a">القانون في الطب.</subfield><subfield code="n">الكتاب الأول.</subfield></datafield>
</record>
<record>
  <leader>00000ntm a2200000 i 4500</leader>
  <controlfield tag="001">ms-010</controlfield>
  <controlfield tag="008">260115s1440    xx a          000 0 ara d</controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Nuskha</subfield><subfield code="b">eng</subfield><subfield code="c">Nuskha</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">Ṣūfī, ʻAbd al-Raḥmān ibn ʻUmar,</subfield><subfield code="d">903-986,</subfield><subfield code="e">author.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="6">880-02</subfield><subfield code="a">Ṣuwar al-kawākib al-thābitah.</subfield></datafield>
  <datafield tag="246" ind1="3" ind2=" "><subfield code="a">Book of the fixed stars</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="0"><subfield code="a">[Samarqand],</subfield><subfield code="c">[ca. 1440]</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">184 leaves :</subfield><subfield code="b">paper, illustrations ;</subfield><subfield code="c">255 x 180 (180 x 120) mm</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Script: Naskh in black ink, 17 lines to the page; tables in red and black.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Illustrations: 96 miniatures: each of the 48 constellations as seen in the sky and on a globe, with the stars in gold.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Composed for: ʻAḍud al-Dawlah.</subfield></datafield>
  <datafield tag="540" ind1=" " ind2=" "><subfield code="a">Readers may photograph the manuscript for private study.</subfield></datafield>
  <datafield tag="561" ind1="1" ind2=" "><subfield code="a">Square seal of Ṣadr al-Dīn ibn Masʻūd Gīlānī on fol. 1a.</subfield></datafield>
  <datafield tag="563" ind1=" " ind2=" "><subfield code="a">Black leather with filigree doublures on a blue ground.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="0"><subfield code="a">Astronomy, Arab</subfield><subfield code="v">Early works to 1800.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="0"><subfield code="a">Constellations.</subfield></datafield>
  <datafield tag="700" ind1="0" ind2=" "><subfield code="a">Ṣadr al-Dīn ibn Masʻūd Gīlānī,</subfield><subfield code="e">former owner.</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Nuskha Sample Library</subfield><subfield code="j">MS 110</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(3/r</subfield><subfield code="a">الصوفي، عبد الرحمن بن عمر</subfield></datafield>
  <datafield tag="880" ind1="1" ind2="0"><subfield code="6">245-02/(3/r</subfield><subfield code="a">صور الكواكب الثابتة.</subfield></datafield>
</record>
<record>
  <leader>00000ntm a2200000 i 4500</leader>
  <controlfield tag="001">ms-011</controlfield>
  <controlfield tag="008">260115i16891692xx            000 0 ara d</controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Nuskha</subfield><subfield code="b">eng</subfield><subfield code="c">Nuskha</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">Majmūʻah fī al-manṭiq wa-al-waḍʻ.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="0"><subfield code="a">Sarajevo ;</subfield><subfield code="a">Mostar,</subfield><subfield code="c">1101-1103 H [1689-1692]</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">ii, 46, i leaves :</subfield><subfield code="b">paper ;</subfield><subfield code="c">205 x 140 (135 x 70) mm</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Script: Taʻlīq in black ink, 13 lines to the page.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Watermark: Crown, star and crescent.</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">Composite volume of three madrasah textbooks, copied by a student for his own use.</subfield></datafield>
  <datafield tag="561" ind1="1" ind2=" "><subfield code="a">Waqf seal of Ḥājjī Sinān ibn Durmush, dated 1188 H, on fol. 1a and 46b.</subfield></datafield>
  <datafield tag="563" ind1=" " ind2=" "><subfield code="a">Leather spine and edges, with marbled paper sides.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="0"><subfield code="a">Logic</subfield><subfield code="v">Early works to 1800.</subfield></datafield>
  <datafield tag="655" ind1=" " ind2="4"><subfield code="a">Textbooks.</subfield></datafield>
  <datafield tag="700" ind1="0" ind2=" "><subfield code="a">Yūsuf ibn Ṣāliḥ al-Būsnawī,</subfield><subfield code="e">scribe.</subfield></datafield>
  <datafield tag="700" ind1="0" ind2=" "><subfield code="a">Ḥājjī Sinān ibn Durmush,</subfield><subfield code="e">former owner.</subfield></datafield>
  <datafield tag="774" ind1="0" ind2="8"><subfield code="t">Īsāghūjī</subfield><subfield code="g">fol. 1b-9a</subfield><subfield code="w">ms-012</subfield></datafield>
  <datafield tag="774" ind1="0" ind2="8"><subfield code="t">al-Risālah al-Shamsīyah fī al-qawāʻid al-manṭiqīyah</subfield><subfield code="g">fol. 10b-43a</subfield><subfield code="w">ms-013</subfield></datafield>
  <datafield tag="774" ind1="0" ind2="8"><subfield code="t">al-Risālah al-waḍʻīyah</subfield><subfield code="g">fol. 44b-46a</subfield><subfield code="w">ms-014</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Nuskha Sample Library</subfield><subfield code="j">MS 111</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(3/r</subfield><subfield code="a">مجموعة في المنطق والوضع.</subfield></datafield>
</record>
<record>
  <leader>00000nta a2200000 i 4500</leader>
  <controlfield tag="001">ms-012</controlfield>
  <controlfield tag="008">260115q16891690xx            000 0 ara d</controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Nuskha</subfield><subfield code="b">eng</subfield><subfield code="c">Nuskha</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">Abharī, Athīr al-Dīn al-Mufaḍḍal ibn ʻUmar,</subfield><subfield code="d">-1265,</subfield><subfield code="e">author.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="6">880-02</subfield><subfield code="a">Īsāghūjī.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="0"><subfield code="a">Sarāy Būsnah [Sarajevo],</subfield><subfield code="c">1101 H [1689 or 1690]</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">fol. 1b-9a :</subfield><subfield code="b">paper ;</subfield><subfield code="c">205 x 140 (135 x 70) mm</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Script: Taʻlīq in black ink, 13 lines to the page.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Incipit: نحمد الله على توفيقه ونسأله هداية طريقه</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="0"><subfield code="a">Logic</subfield><subfield code="v">Early works to 1800.</subfield></datafield>
  <datafield tag="655" ind1=" " ind2="4"><subfield code="a">Textbooks.</subfield></datafield>
  <datafield tag="700" ind1="0" ind2=" "><subfield code="6">880-03</subfield><subfield code="a">Yūsuf ibn Ṣāliḥ al-Būsnawī,</subfield><subfield code="e">scribe.</subfield></datafield>
  <datafield tag="773" ind1="0" ind2="8"><subfield code="t">Majmūʻah fī al-manṭiq wa-al-waḍʻ</subfield><subfield code="g">fol. 1b-9a</subfield><subfield code="w">ms-011</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Nuskha Sample Library</subfield><subfield code="j">MS 111-I</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(3/r</subfield><subfield code="a">الأبهري، أثير الدين المفضل بن عمر</subfield></datafield>
  <datafield tag="880" ind1="1" ind2="0"><subfield code="6">245-02/(3/r</subfield><subfield code="a">إيساغوجي.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2=" "><subfield code="6">700-03/(3/r</subfield><subfield code="a">يوسف بن صالح البوسنوي،</subfield><subfield code="e">ناسخ.</subfield></datafield>
</record>
<record>
  <leader>00000nta a2200000 i 4500</leader>
  <controlfield tag="001">ms-013</controlfield>
  <controlfield tag="008">260115e16910408xx            000 0 ara d</controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Nuskha</subfield><subfield code="b">eng</subfield><subfield code="c">Nuskha</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">Kātibī, Najm al-Dīn ʻAlī ibn ʻUmar,</subfield><subfield code="d">-1277,</subfield><subfield code="e">author.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="3"><subfield code="6">880-02</subfield><subfield code="a">al-Risālah al-Shamsīyah fī al-qawāʻid al-manṭiqīyah.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="0"><subfield code="a">Sarajevo,</subfield><subfield code="c">9 Rajab 1102 [8 April 1691]</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">fol. 10b-43a :</subfield><subfield code="b">paper ;</subfield><subfield code="c">205 x 140 (135 x 70) mm</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Script: Taʻlīq in black ink, 13 lines to the page.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Incipit: الحمد لله الذي أبدع نظام الوجود</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Composed for: Shams al-Dīn Juvaynī.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Marginalia: Extracts from the commentary of Quṭb al-Dīn al-Rāzī.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="0"><subfield code="a">Logic</subfield><subfield code="v">Early works to 1800.</subfield></datafield>
  <datafield tag="655" ind1=" " ind2="4"><subfield code="a">Textbooks.</subfield></datafield>
  <datafield tag="700" ind1="0" ind2=" "><subfield code="a">Yūsuf ibn Ṣāliḥ al-Būsnawī,</subfield><subfield code="e">scribe.</subfield></datafield>
  <datafield tag="773" ind1="0" ind2="8"><subfield code="t">Majmūʻah fī al-manṭiq wa-al-waḍʻ</subfield><subfield code="g">fol. 10b-43a</subfield><subfield code="w">ms-011</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Nuskha Sample Library</subfield><subfield code="j">MS 111-II</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(3/r</subfield><subfield code="a">الكاتبي، نجم الدين علي بن عمر</subfield></datafield>
  <datafield tag="880" ind1="1" ind2="0"><subfield code="6">245-02/(3/r</subfield><subfield code="a">الرسالة الشمسية في القواعد المنطقية.</subfield></datafield>
</record>
<record>
  <leader>00000nta a2200000 i 4500</leader>
  <controlfield tag="001">ms-014</controlfield>
  <controlfield tag="008">260115q16911692xx            000 0 ara d</controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Nuskha</subfield><subfield code="b">eng</subfield><subfield code="c">Nuskha</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">Ījī, ʻAḍud al-Dīn ʻAbd al-Raḥmān ibn Aḥmad,</subfield><subfield code="d">-1355,</subfield><subfield code="e">author.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="3"><subfield code="6">880-02</subfield><subfield code="a">al-Risālah al-waḍʻīyah.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="0"><subfield code="a">Mostar,</subfield><subfield code="c">1103 H [1691 or 1692]</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">fol. 44b-46a :</subfield><subfield code="b">paper ;</subfield><subfield code="c">205 x 140 (135 x 70) mm</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Script: Taʻlīq in black ink, 13 lines to the page.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Incipit: هذه فائدة تشتمل على مقدمة وتقسيم وخاتمة</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Origin: Copied in Mostar in 1103 by Yūsuf ibn Ṣāliḥ al-Būsnawī (fol. 46a).</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="0"><subfield code="a">Arabic language</subfield><subfield code="x">Semantics</subfield><subfield code="v">Early works to 1800.</subfield></datafield>
  <datafield tag="655" ind1=" " ind2="4"><subfield code="a">Textbooks.</subfield></datafield>
  <datafield tag="773" ind1="0" ind2="8"><subfield code="t">Majmūʻah fī al-manṭiq wa-al-waḍʻ</subfield><subfield code="g">fol. 44b-46a</subfield><subfield code="w">ms-011</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Nuskha Sample Library</subfield><subfield code="j">MS 111-III</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(3/r</subfield><subfield code="a">الإيجي، عضد الدين عبد الرحمن بن أحمد</subfield></datafield>
  <datafield tag="880" ind1="1" ind2="0"><subfield code="6">245-02/(3/r</subfield><subfield code="a">الرسالة الوضعية.</subfield></datafield>
</record>
<record>
  <leader>00000ntm a2200000 i 4500</leader>
  <controlfield tag="001">ms-015</controlfield>
  <controlfield tag="008">260115e15500310xx ap         000 0 per d</controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Nuskha</subfield><subfield code="b">eng</subfield><subfield code="c">Nuskha</subfield></datafield>
  <datafield tag="100" ind1="0" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">Saʻdī,</subfield><subfield code="d">-1292,</subfield><subfield code="e">author.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="6">880-02</subfield><subfield code="a">Gulistān.</subfield></datafield>
  <datafield tag="246" ind1="3" ind2=" "><subfield code="a">Rose garden</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="0"><subfield code="6">880-03</subfield><subfield code="a">Shīrāz,</subfield><subfield code="c">20 Ṣafar 957 [10 March 1550]</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">ii, 128, ii leaves :</subfield><subfield code="b">paper, illustrations ;</subfield><subfield code="c">270 x 165 (165 x 85) mm</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Script: Nastaʻlīq in black ink, 12 lines to the page; Arabic quotations in blue and gold.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Incipit: منت خدای را عز و جل که طاعتش موجب قربت است و به شکر اندرش مزید نعمت</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Date of composition: 656 H [1258].</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Decoration: Illuminated double opening; margins sprinkled with gold.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Illustrations: Six miniatures, among them the old wrestler and his pupil.</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">Moral tales in prose and verse, in eight chapters.</subfield></datafield>
  <datafield tag="561" ind1="1" ind2=" "><subfield code="a">Bookplate of Edith Marchbanks, who bought the book in Tehran in 1908.</subfield></datafield>
  <datafield tag="563" ind1=" " ind2=" "><subfield code="a">Lacquer covers with roses and a nightingale, 19th century.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="0"><subfield code="a">Conduct of life</subfield><subfield code="v">Early works to 1800.</subfield></datafield>
  <datafield tag="655" ind1=" " ind2="4"><subfield code="a">Didactic literature.</subfield></datafield>
  <datafield tag="700" ind1="0" ind2=" "><subfield code="6">880-04</subfield><subfield code="a">Ḥusayn ibn Luṭf Allāh Shīrāzī,</subfield><subfield code="e">scribe.</subfield></datafield>
  <datafield tag="700" ind1="1" ind2=" "><subfield code="a">Marchbanks, Edith,</subfield><subfield code="e">former owner.</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Nuskha Sample Library</subfield><subfield code="j">MS 115</subfield></datafield>
  <datafield tag="880" ind1="0" ind2=" "><subfield code="6">100-01/(3/r</subfield><subfield code="a">سعدی</subfield></datafield>
  <datafield tag="880" ind1="1" ind2="0"><subfield code="6">245-02/(3/r</subfield><subfield code="a">گلستان.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2="0"><subfield code="6">264-03/(3/r</subfield><subfield code="a">شیراز،</subfield><subfield code="c">۲۰ صفر ۹۵۷ ق.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2=" "><subfield code="6">700-04/(3/r</subfield><subfield code="a">حسین بن لطف‌الله شیرازی،</subfield><subfield code="e">کاتب.</subfield></datafield>
</record>
<record>
  <leader>00000ntm a2200000 i 4500</leader>
  <controlfield tag="001">ms-016</controlfield>
  <controlfield tag="008">260115q18191820xx            000 0 per d</controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Nuskha</subfield><subfield code="b">eng</subfield><subfield code="c">Nuskha</subfield></datafield>
  <datafield tag="100" ind1="0" ind2=" "><subfield code="a">Saʻdī,</subfield><subfield code="d">-1292,</subfield><subfield code="e">author.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Gulistān.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="0"><subfield code="a">Lahore,</subfield><subfield code="c">1235 H [1819 or 1820]</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">142 leaves :</subfield><subfield code="b">paper ;</subfield><subfield code="c">235 x 145 (170 x 90) mm</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Script: Nastaʻlīq in black ink, 13 lines to the page; the colophon in shikastah.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Origin: Copied in Lahore in 1235 by Ghulām Rasūl ibn Karam Bakhsh (fol. 142a).</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Marginalia: A schoolmaster's glosses on the first two chapters.</subfield></datafield>
  <datafield tag="561" ind1="1" ind2=" "><subfield code="a">Bookplate of Edith Marchbanks.</subfield></datafield>
  <datafield tag="563" ind1=" " ind2=" "><subfield code="a">Printed cotton over pasteboard.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="0"><subfield code="a">Conduct of life</subfield><subfield code="v">Early works to 1800.</subfield></datafield>
  <datafield tag="655" ind1=" " ind2="4"><subfield code="a">Didactic literature.</subfield></datafield>
  <datafield tag="700" ind1="1" ind2=" "><subfield code="a">Marchbanks, Edith,</subfield><subfield code="e">former owner.</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Nuskha Sample Library</subfield><subfield code="j">MS 116</subfield></datafield>
</record>
<record>
  <leader>00000ntm a2200000 i 4500</leader>
  <controlfield tag="001">ms-017</controlfield>
  <controlfield tag="008">260115e13721202xx p          000 0 per d</controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Nuskha</subfield><subfield code="b">eng</subfield><subfield code="c">Nuskha</subfield></datafield>
  <datafield tag="100" ind1="0" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">Jalāl al-Dīn Rūmī,</subfield><subfield code="c">Maulana,</subfield><subfield code="d">1207-1273,</subfield><subfield code="e">author.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="6">880-02</subfield><subfield code="a">Mas̲navī-i maʻnavī.</subfield></datafield>
  <datafield tag="246" ind1="3" ind2=" "><subfield code="a">Mathnawī</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="0"><subfield code="a">Qūniyah [Konya],</subfield><subfield code="c">5 Jumādá II 774 [2 December 1372]</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">296 leaves :</subfield><subfield code="b">paper ;</subfield><subfield code="c">325 x 240 (255 x 185) mm</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Script: Naskh in black ink, 25 lines in 4 columns; headings in red.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Incipit: بشنو این نی چون شکایت می‌کند / از جدایی‌ها حکایت می‌کند</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Decoration: An illuminated headpiece opens each of the six books.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Collation note: Collated and corrected in 776 H (fol. 296a).</subfield></datafield>
  <datafield tag="561" ind1="1" ind2=" "><subfield code="a">Waqf of a Mevlevi lodge, not to leave its walls (note on fol. 1a).</subfield></datafield>
  <datafield tag="563" ind1=" " ind2=" "><subfield code="a">Brown leather with a blind-tooled almond medallion and flap.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="0"><subfield code="a">Sufism</subfield><subfield code="v">Early works to 1800.</subfield></datafield>
  <datafield tag="655" ind1=" " ind2="4"><subfield code="a">Poetry.</subfield></datafield>
  <datafield tag="700" ind1="0" ind2=" "><subfield code="a">Ilyās ibn Ḥamzah al-Mawlawī,</subfield><subfield code="e">scribe.</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Nuskha Sample Library</subfield><subfield code="j">MS 117</subfield></datafield>
  <datafield tag="880" ind1="0" ind2=" "><subfield code="6">100-01/(3/r</subfield><subfield code="a">جلال‌الدین رومی</subfield></datafield>
  <datafield tag="880" ind1="1" ind2="0"><subfield code="6">245-02/(3/r</subfield><subfield code="a">مثنوی معنوی.</subfield></datafield>
</record>
<record>
  <leader>00000ntm a2200000 i 4500</leader>
  <controlfield tag="001">ms-018</controlfield>
  <controlfield tag="008">260115m15601564xx ap         000 0 per d</controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Nuskha</subfield><subfield code="b">eng</subfield><subfield code="c">Nuskha</subfield></datafield>
  <datafield tag="100" ind1="0" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">Firdawsī,</subfield><subfield code="d">940-1020,</subfield><subfield code="e">author.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="6">880-02</subfield><subfield code="a">Shāhnāmah.</subfield></datafield>
  <datafield tag="246" ind1="3" ind2=" "><subfield code="a">Book of kings</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="0"><subfield code="a">Shīrāz,</subfield><subfield code="c">968-971 H [1560-1564]</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">548 leaves :</subfield><subfield code="b">paper, illustrations ;</subfield><subfield code="c">385 x 250 (255 x 150) mm</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Script: Nastaʻlīq in black ink, 25 lines in 4 columns.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Incipit: به نام خداوند جان و خرد / کزین برتر اندیشه برنگذرد</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Decoration: Illuminated shamsah and two headpieces.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Illustrations: 34 miniatures, including Rustam and Suhrāb (fol. 88b) and Siyāvush's trial by fire (fol. 97a).</subfield></datafield>
  <datafield tag="506" ind1="1" ind2=" "><subfield code="a">Consulted by appointment, under supervision.</subfield></datafield>
  <datafield tag="563" ind1=" " ind2=" "><subfield code="a">Gilt panel-stamped black leather with flap; filigree doublures.</subfield></datafield>
  <datafield tag="583" ind1="1" ind2=" "><subfield code="a">Pigments consolidated</subfield><subfield code="c">2014</subfield></datafield>
  <datafield tag="651" ind1=" " ind2="0"><subfield code="a">Iran</subfield><subfield code="x">Kings and rulers</subfield><subfield code="v">Poetry.</subfield></datafield>
  <datafield tag="655" ind1=" " ind2="4"><subfield code="a">Poetry.</subfield></datafield>
  <datafield tag="700" ind1="0" ind2=" "><subfield code="6">880-03</subfield><subfield code="a">Ḥusayn ibn Luṭf Allāh Shīrāzī,</subfield><subfield code="e">scribe.</subfield></datafield>
  <datafield tag="700" ind1="0" ind2=" "><subfield code="a">Qāsim ibn Shāh Valī Muẕahhib,</subfield><subfield code="e">illuminator.</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Nuskha Sample Library</subfield><subfield code="j">MS 118</subfield></datafield>
  <datafield tag="880" ind1="0" ind2=" "><subfield code="6">100-01/(3/r</subfield><subfield code="a">فردوسی</subfield></datafield>
  <datafield tag="880" ind1="1" ind2="0"><subfield code="6">245-02/(3/r</subfield><subfield code="a">شاهنامه.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2=" "><subfield code="6">700-03/(3/r</subfield><subfield code="a">حسین بن لطف‌الله شیرازی،</subfield><subfield code="e">کاتب.</subfield></datafield>
</record>
<record>
  <leader>00000ntm a2200000 i 4500</leader>
  <controlfield tag="001">ms-019</controlfield>
  <controlfield tag="008">260115e14940707xx ap         000 0 per d</controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Nuskha</subfield><subfield code="b">eng</subfield><subfield code="c">Nuskha</subfield></datafield>
  <datafield tag="100" ind1="0" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">Jāmī,</subfield><subfield code="d">1414-1492,</subfield><subfield code="e">author.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="6">880-02</subfield><subfield code="a">Yūsuf va Zulaykhā.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="0"><subfield code="a">Harāt,</subfield><subfield code="c">3 Shavvāl 899 [7 July 1494]</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">152 leaves :</subfield><subfield code="b">paper, illustrations ;</subfield><subfield code="c">240 x 150 (150 x 80) mm</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Script: Nastaʻlīq in black ink, 14 lines in 2 columns.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Incipit: الهی غنچه امید بگشای / گلی از روضه جاوید بنمای</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Date of composition: 888 H [1483].</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Decoration: Illuminated headpiece; the text is set in margins of rose, olive and blue paper.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Illustrations: Three miniatures, added about 1550.</subfield></datafield>
  <datafield tag="561" ind1="1" ind2=" "><subfield code="a">Inspection notes and seals of a Mughal nobleman's library on fol. 1a.</subfield></datafield>
  <datafield tag="563" ind1=" " ind2=" "><subfield code="a">Brown leather with a gilt medallion and cloud bands.</subfield></datafield>
  <datafield tag="600" ind1="0" ind2="0"><subfield code="a">Joseph</subfield><subfield code="c">(Son of Jacob)</subfield><subfield code="v">Poetry.</subfield></datafield>
  <datafield tag="655" ind1=" " ind2="4"><subfield code="a">Poetry.</subfield></datafield>
  <datafield tag="700" ind1="0" ind2=" "><subfield code="6">880-03</subfield><subfield code="a">Darvīsh Maḥmūd ibn Yūsuf Haravī,</subfield><subfield code="e">scribe.</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Nuskha Sample Library</subfield><subfield code="j">MS 119</subfield></datafield>
  <datafield tag="880" ind1="0" ind2=" "><subfield code="6">100-01/(3/r</subfield><subfield code="a">جامی</subfield></datafield>
  <datafield tag="880" ind1="1" ind2="0"><subfield code="6">245-02/(3/r</subfield><subfield code="a">یوسف و زلیخا.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2=" "><subfield code="6">700-03/(3/r</subfield><subfield code="a">درویش محمود بن یوسف هروی،</subfield><subfield code="e">کاتب.</subfield></datafield>
</record>
<record>
  <leader>00000ntm a2200000 i 4500</leader>
  <controlfield tag="001">ms-020</controlfield>
  <controlfield tag="008">260115q15151516xx p          000 0 per d</controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Nuskha</subfield><subfield code="b">eng</subfield><subfield code="c">Nuskha</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">ʻAṭṭār, Farīd al-Dīn,</subfield><subfield code="d">-1221,</subfield><subfield code="e">author.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="6">880-02</subfield><subfield code="a">Manṭiq al-ṭayr.</subfield></datafield>
  <datafield tag="246" ind1="3" ind2=" "><subfield code="a">Conference of the birds</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="0"><subfield code="a">Bukhārā,</subfield><subfield code="c">921 H [1515 or 1516]</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">164 leaves :</subfield><subfield code="b">paper ;</subfield><subfield code="c">220 x 135 (145 x 75) mm</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Script: Nastaʻlīq in black ink, 15 lines in 2 columns.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Incipit: آفرین جان‌آفرین پاک را / آن که جان بخشید و ایمان خاک را</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Decoration: Illuminated headpiece in gold and lapis; spaces left for pictures are blank.</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">The birds, led by the hoopoe, cross seven valleys in search of the Sīmurgh.</subfield></datafield>
  <datafield tag="563" ind1=" " ind2=" "><subfield code="a">Green shagreen with stamped paper onlays.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="0"><subfield code="a">Sufism</subfield><subfield code="v">Early works to 1800.</subfield></datafield>
  <datafield tag="655" ind1=" " ind2="4"><subfield code="a">Poetry.</subfield></datafield>
  <datafield tag="700" ind1="0" ind2=" "><subfield code="6">880-03</subfield><subfield code="a">Darvīsh Maḥmūd ibn Yūsuf Haravī,</subfield><subfield code="e">scribe.</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Nuskha Sample Library</subfield><subfield code="j">MS 120</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(3/r</subfield><subfield code="a">عطار، فریدالدین</subfield></datafield>
  <datafield tag="880" ind1="1" ind2="0"><subfield code="6">245-02/(3/r</subfield><subfield code="a">منطق الطیر.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2=" "><subfield code="6">700-03/(3/r</subfield><subfield code="a">درویش محمود بن یوسف هروی،</subfield><subfield code="e">کاتب.</subfield></datafield>
</record>
<record>
  <leader>00000ntm a2200000 i 4500</leader>
  <controlfield tag="001">ms-021</controlfield>
  <controlfield tag="008">260115q16821683xx            000 0 per d</controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Nuskha</subfield><subfield code="b">eng</subfield><subfield code="c">Nuskha</subfield></datafield>
  <datafield tag="100" ind1="0" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">Ḥāfiẓ,</subfield><subfield code="d">active 14th century,</subfield><subfield code="e">author.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="6">880-02</subfield><subfield code="a">Dīvān-i Ḥāfiẓ.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="0"><subfield code="a">Iṣfahān,</subfield><subfield code="c">1094 H [1682 or 1683]</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">176 leaves :</subfield><subfield code="b">paper ;</subfield><subfield code="c">95 x 205 (60 x 160) mm</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Script: Shikastah-nastaʻlīq in black ink, written on the diagonal.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Incipit: الا یا ایها الساقی ادر کأسا و ناولها / که عشق آسان نمود اول ولی افتاد مشکل‌ها</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">An oblong bayāż, sewn along the short side.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Marginalia: A reader has noted the omens that he drew from the book.</subfield></datafield>
  <datafield tag="563" ind1=" " ind2=" "><subfield code="a">Limp red leather.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="0"><subfield code="a">Ghazals, Persian.</subfield></datafield>
  <datafield tag="655" ind1=" " ind2="4"><subfield code="a">Poetry.</subfield></datafield>
  <datafield tag="700" ind1="0" ind2=" "><subfield code="6">880-03</subfield><subfield code="a">Muḥammad Bāqir ibn Zayn al-ʻĀbidīn Iṣfahānī,</subfield><subfield code="e">scribe.</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Nuskha Sample Library</subfield><subfield code="j">MS 121</subfield></datafield>
  <datafield tag="880" ind1="0" ind2=" "><subfield code="6">100-01/(3/r</subfield><subfield code="a">حافظ</subfield></datafield>
  <datafield tag="880" ind1="1" ind2="0"><subfield code="6">245-02/(3/r</subfield><subfield code="a">دیوان حافظ.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2=" "><subfield code="6">700-03/(3/r</subfield><subfield code="a">محمدباقر بن زین‌العابدین اصفهانی،</subfield><subfield code="e">کاتب.</subfield></datafield>
</record>
<record>
  <leader>00000ntm a2200000 i 4500</leader>
  <controlfield tag="001">ms-022</controlfield>
  <controlfield tag="008">260115q15271528xx ap         000 0 per d</controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Nuskha</subfield><subfield code="b">eng</subfield><subfield code="c">Nuskha</subfield></datafield>
  <datafield tag="100" ind1="0" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">Niẓāmī Ganjavī,</subfield><subfield code="d">1141-1209,</subfield><subfield code="e">author.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="6">880-02</subfield><subfield code="a">Khamsah.</subfield></datafield>
  <datafield tag="246" ind1="3" ind2=" "><subfield code="6">880-03</subfield><subfield code="a">Panj ganj</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="0"><subfield code="a">Tabrīz,</subfield><subfield code="c">934 H [1527 or 1528]</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">362 leaves :</subfield><subfield code="b">paper, illustrations ;</subfield><subfield code="c">305 x 195 (205 x 120) mm</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Script: Nastaʻlīq in black ink, 21 lines in 4 columns; titles in white ornamental Kufic.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Incipit: بسم الله الرحمن الرحیم / هست کلید در گنج حکیم</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Decoration: Six illuminated headpieces.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Illustrations: 17 miniatures, including Khusraw seeing Shīrīn bathe and Majnūn among the animals.</subfield></datafield>
  <datafield tag="505" ind1="0" ind2=" "><subfield code="a">Makhzan al-asrār -- Khusraw va Shīrīn -- Laylī va Majnūn -- Haft paykar -- Iskandarnāmah.</subfield></datafield>
  <datafield tag="561" ind1="1" ind2=" "><subfield code="a">Bookplate of Edith Marchbanks; given by her heirs in 1951.</subfield></datafield>
  <datafield tag="563" ind1=" " ind2=" "><subfield code="a">Lacquer covers with a hunting scene.</subfield></datafield>
  <datafield tag="655" ind1=" " ind2="4"><subfield code="a">Poetry.</subfield></datafield>
  <datafield tag="700" ind1="0" ind2=" "><subfield code="a">Darvīsh Maḥmūd ibn Yūsuf Haravī,</subfield><subfield code="e">scribe.</subfield></datafield>
  <datafield tag="700" ind1="0" ind2=" "><subfield code="a">Qāsim ibn Shāh Valī Muẕahhib,</subfield><subfield code="e">illuminator.</subfield></datafield>
  <datafield tag="700" ind1="1" ind2=" "><subfield code="a">Marchbanks, Edith,</subfield><subfield code="e">former owner.</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Nuskha Sample Library</subfield><subfield code="j">MS 122</subfield></datafield>
  <datafield tag="880" ind1="0" ind2=" "><subfield code="6">100-01/(3/r</subfield><subfield code="a">نظامی گنجوی</subfield></datafield>
  <datafield tag="880" ind1="1" ind2="0"><subfield code="6">245-02/(3/r</subfield><subfield code="a">خمسه.</subfield></datafield>
  <datafield tag="880" ind1="3" ind2=" "><subfield code="6">246-03/(3/r</subfield><subfield code="a">پنج گنج</subfield></datafield>
</record>
<record>
  <leader>00000ntm a2200000 i 4500</leader>
  <controlfield tag="001">ms-023</controlfield>
  <controlfield tag="008">260115e16430207xx            000 0 per d</controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Nuskha</subfield><subfield code="b">eng</subfield><subfield code="c">Nuskha</subfield></datafield>
  <datafield tag="100" ind1="0" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">Abū al-Faz̤l ibn Mubārak,</subfield><subfield code="d">1551-1602,</subfield><subfield code="e">author.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="6">880-02</subfield><subfield code="a">Āʼīn-i Akbarī.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="0"><subfield code="a">Agra,</subfield><subfield code="c">18 Ẕū al-Qaʻdah 1052 [7 February 1643]</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">418 leaves :</subfield><subfield code="b">paper ;</subfield><subfield code="c">350 x 225 (260 x 140) mm</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Script: Nastaʻlīq in black ink, 21 lines to the page; tables ruled in red.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Origin: Copied in Agra by Chandar Sen Munshī (fol. 418a).</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">An account of Akbar's household, army and provinces, and of the learning of India; the last part of the Akbarnāmah.</subfield></datafield>
  <datafield tag="561" ind1="1" ind2=" "><subfield code="a">Three erased seals and an inspection note of 1107 H on fol. 1a.</subfield></datafield>
  <datafield tag="563" ind1=" " ind2=" "><subfield code="a">European half calf, about 1820.</subfield></datafield>
  <datafield tag="600" ind1="0" ind2="0"><subfield code="a">Akbar,</subfield><subfield code="c">Emperor of Hindustan,</subfield><subfield code="d">1542-1605.</subfield></datafield>
  <datafield tag="651" ind1=" " ind2="0"><subfield code="a">Mogul Empire</subfield><subfield code="x">Politics and government</subfield><subfield code="v">Early works to 1800.</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Nuskha Sample Library</subfield><subfield code="j">MS 123</subfield></datafield>
  <datafield tag="880" ind1="0" ind2=" "><subfield code="6">100-01/(3/r</subfield><subfield code="a">ابوالفضل بن مبارک</subfield></datafield>
  <datafield tag="880" ind1="1" ind2="0"><subfield code="6">245-02/(3/r</subfield><subfield code="a">آیین اکبری.</subfield></datafield>
</record>
<record>
  <leader>00000ntm a2200000 i 4500</leader>
  <controlfield tag="001">ms-024</controlfield>
  <controlfield tag="008">260115q18001850xx ap         000 0 per d</controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Nuskha</subfield><subfield code="b">eng</subfield><subfield code="c">Nuskha</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">Kāshifī, Ḥusayn Vāʻiẓ,</subfield><subfield code="d">-1504 or 1505,</subfield><subfield code="e">author.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="6">880-02</subfield><subfield code="a">Anvār-i Suhaylī.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="0"><subfield code="a">[Srinagar],</subfield><subfield code="c">[first half of the 19th century]</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">334 leaves :</subfield><subfield code="b">paper, illustrations ;</subfield><subfield code="c">280 x 170 (205 x 105) mm</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Script: Nastaʻlīq in black ink, 17 lines to the page.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Illustrations: 41 miniatures of animals in the Kashmiri style.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">The last leaf, with any colophon, is lost.</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">The fables of Kalīlah and Dimnah, retold in ornate prose.</subfield></datafield>
  <datafield tag="563" ind1=" " ind2=" "><subfield code="a">Painted papier-mâché with flowers.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="0"><subfield code="a">Fables, Persian.</subfield></datafield>
  <datafield tag="655" ind1=" " ind2="4"><subfield code="a">Didactic literature.</subfield></datafield>
  <datafield tag="730" ind1="0" ind2=" "><subfield code="6">880-03</subfield><subfield code="a">Kalīlah wa-Dimnah.</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Nuskha Sample Library</subfield><subfield code="j">MS 124</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(3/r</subfield><subfield code="a">کاشفی، حسین واعظ</subfield></datafield>
  <datafield tag="880" ind1="1" ind2="0"><subfield code="6">245-02/(3/r</subfield><subfield code="a">انوار سهیلی.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2=" "><subfield code="6">730-03/(3/r</subfield><subfield code="a">کلیله و دمنه.</subfield></datafield>
</record>
<record>
  <leader>00000ntm a2200000 i 4500</leader>
  <controlfield tag="001">ms-025</controlfield>
  <controlfield tag="008">260115q16561657xx            000 0 ota d</controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Nuskha</subfield><subfield code="b">eng</subfield><subfield code="c">Nuskha</subfield></datafield>
  <datafield tag="100" ind1="0" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">Kâtip Çelebi,</subfield><subfield code="d">1609-1657,</subfield><subfield code="e">author.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="6">880-02</subfield><subfield code="a">Mīzānü'l-ḥaḳḳ fī iḫtiyāri'l-eḥaḳḳ.</subfield></datafield>
  <datafield tag="246" ind1="3" ind2=" "><subfield code="a">Balance of truth</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="0"><subfield code="a">Istanbul,</subfield><subfield code="c">1067 H [1656 or 1657]</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">58 leaves :</subfield><subfield code="b">paper ;</subfield><subfield code="c">208 x 145 (160 x 90) mm</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Autograph; the author's draft, with passages struck out and rewritten in the margins.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Script: Taʻlīq in black ink, 19 to 23 lines to the page.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Watermark: Anchor in a circle.</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">Essays on disputed questions of the day, among them music, tobacco and coffee.</subfield></datafield>
  <datafield tag="561" ind1="1" ind2=" "><subfield code="a">Oval seal of Ismāʻīl ibn ʻUmar al-Qannādī.</subfield></datafield>
  <datafield tag="563" ind1=" " ind2=" "><subfield code="a">Marbled paper over pasteboard.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="0"><subfield code="a">Islam</subfield><subfield code="x">Customs and practices</subfield><subfield code="v">Early works to 1800.</subfield></datafield>
  <datafield tag="700" ind1="0" ind2=" "><subfield code="a">Ismāʻīl ibn ʻUmar al-Qannādī,</subfield><subfield code="e">former owner.</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Nuskha Sample Library</subfield><subfield code="j">MS 125</subfield></datafield>
  <datafield tag="880" ind1="0" ind2=" "><subfield code="6">100-01/(3/r</subfield><subfield code="a">كاتب چلبى</subfield></datafield>
  <datafield tag="880" ind1="1" ind2="0"><subfield code="6">245-02/(3/r</subfield><subfield code="a">ميزان الحق في اختيار الأحق.</subfield></datafield>
</record>
<record>
  <leader>00000ntm a2200000 i 4500</leader>
  <controlfield tag="001">ms-026</controlfield>
  <controlfield tag="008">260115s1600    xx bp         000 0 ota d</controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Nuskha</subfield><subfield code="b">eng</subfield><subfield code="c">Nuskha</subfield></datafield>
  <datafield tag="100" ind1="0" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">Pirî Reis,</subfield><subfield code="d">-1554?,</subfield><subfield code="e">author.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="6">880-02</subfield><subfield code="a">Kitāb-ı baḥrīye.</subfield></datafield>
  <datafield tag="246" ind1="3" ind2=" "><subfield code="a">Book of the sea</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="0"><subfield code="a">[Gelibolu],</subfield><subfield code="c">[circa 1600]</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">372 leaves :</subfield><subfield code="b">paper, maps ;</subfield><subfield code="c">320 x 215 (240 x 150) mm</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Script: Naskh in black ink, 15 lines to the page.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Illustrations: 208 coloured charts, including Dubrovnik, Zadar and Venice.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Watermark: Crossbow in a circle.</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">Sailing directions for the Mediterranean, in the longer version of 932 H.</subfield></datafield>
  <datafield tag="563" ind1=" " ind2=" "><subfield code="a">Red leather with flap and a gilt medallion.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="0"><subfield code="a">Pilot guides</subfield><subfield code="z">Mediterranean Sea</subfield><subfield code="v">Early works to 1800.</subfield></datafield>
  <datafield tag="700" ind1="0" ind2=" "><subfield code="a">Ali b. Hızır Reis,</subfield><subfield code="e">scribe.</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Nuskha Sample Library</subfield><subfield code="j">MS 126</subfield></datafield>
  <datafield tag="880" ind1="0" ind2=" "><subfield code="6">100-01/(3/r</subfield><subfield code="a">پيرى رئيس</subfield></datafield>
  <datafield tag="880" ind1="1" ind2="0"><subfield code="6">245-02/(3/r</subfield><subfield code="a">كتاب بحريه.</subfield></datafield>
</record>
<record>
  <leader>00000ntm a2200000 i 4500</leader>
  <controlfield tag="001">ms-027</controlfield>
  <controlfield tag="008">260115q15951596xx p          000 0 ota d</controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Nuskha</subfield><subfield code="b">eng</subfield><subfield code="c">Nuskha</subfield></datafield>
  <datafield tag="100" ind1="0" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">Fuzulî,</subfield><subfield code="d">-1556,</subfield><subfield code="e">author.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="6">880-02</subfield><subfield code="a">Leylā vü Mecnūn.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="0"><subfield code="a">Baghdād,</subfield><subfield code="c">1004 H [1595 or 1596]</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">108 leaves :</subfield><subfield code="b">paper ;</subfield><subfield code="c">215 x 130 (150 x 75) mm</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Script: Nastaʻlīq in black ink, 15 lines in 2 columns.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Date of composition: 942 H.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Decoration: Illuminated headpiece; gold rules between the columns.</subfield></datafield>
  <datafield tag="563" ind1=" " ind2=" "><subfield code="a">Brown leather with a sunk medallion.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="0"><subfield code="a">Love poetry, Turkish.</subfield></datafield>
  <datafield tag="655" ind1=" " ind2="4"><subfield code="a">Poetry.</subfield></datafield>
  <datafield tag="700" ind1="0" ind2=" "><subfield code="6">880-03</subfield><subfield code="a">Derviş Halil b. Veli,</subfield><subfield code="e">scribe.</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Nuskha Sample Library</subfield><subfield code="j">MS 127</subfield></datafield>
  <datafield tag="880" ind1="0" ind2=" "><subfield code="6">100-01/(3/r</subfield><subfield code="a">فضولى</subfield></datafield>
  <datafield tag="880" ind1="1" ind2="0"><subfield code="6">245-02/(3/r</subfield><subfield code="a">ليلى و مجنون.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2=" "><subfield code="6">700-03/(3/r</subfield><subfield code="a">درويش خليل بن ولى،</subfield><subfield code="e">كاتب.</subfield></datafield>
</record>
<record>
  <leader>00000ntm a2200000 i 4500</leader>
  <controlfield tag="001">ms-028</controlfield>
  <controlfield tag="008">260115q16381639xx            000 0 ota d</controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Nuskha</subfield><subfield code="b">eng</subfield><subfield code="c">Nuskha</subfield></datafield>
  <datafield tag="100" ind1="0" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">Feridun Bey,</subfield><subfield code="d">-1583,</subfield><subfield code="e">compiler.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="6">880-02</subfield><subfield code="a">Münşeʼātü's-selāṭīn.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="0"><subfield code="a">Edirne,</subfield><subfield code="c">1048 H [1638 or 1639]</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">284 leaves :</subfield><subfield code="b">paper ;</subfield><subfield code="c">298 x 180 (220 x 110) mm</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Script: Dīvānī in black ink sprinkled with gold, 17 lines to the page.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Watermark: Crown, star and crescent.</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">A selection from the collected letters of the Ottoman sultans, made as models for a chancery clerk.</subfield></datafield>
  <datafield tag="563" ind1=" " ind2=" "><subfield code="a">Maroon leather with flap; doublures of marbled paper.</subfield></datafield>
  <datafield tag="651" ind1=" " ind2="0"><subfield code="a">Turkey</subfield><subfield code="x">History</subfield><subfield code="y">Ottoman Empire, 1288-1918</subfield><subfield code="v">Sources.</subfield></datafield>
  <datafield tag="655" ind1=" " ind2="4"><subfield code="a">Letters.</subfield></datafield>
  <datafield tag="700" ind1="0" ind2=" "><subfield code="a">Kâtib Receb b. Şaban,</subfield><subfield code="e">scribe.</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Nuskha Sample Library</subfield><subfield code="j">MS 128</subfield></datafield>
  <datafield tag="880" ind1="0" ind2=" "><subfield code="6">100-01/(3/r</subfield><subfield code="a">فريدون بك</subfield></datafield>
  <datafield tag="880" ind1="1" ind2="0"><subfield code="6">245-02/(3/r</subfield><subfield code="a">منشآت السلاطين.</subfield></datafield>
</record>
<record>
  <leader>00000ntm a2200000 i 4500</leader>
  <controlfield tag="001">ms-029</controlfield>
  <controlfield tag="008">260115e18660826xx            000 0 ota d</controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Nuskha</subfield><subfield code="b">eng</subfield><subfield code="c">Nuskha</subfield></datafield>
  <datafield tag="100" ind1="0" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">Evliya Çelebi,</subfield><subfield code="d">1611?-1682?,</subfield><subfield code="e">author.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="6">880-02</subfield><subfield code="a">Seyāḥatnāme.</subfield></datafield>
  <datafield tag="246" ind1="3" ind2=" "><subfield code="a">Book of travels</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="0"><subfield code="a">Selānīk [Thessaloniki],</subfield><subfield code="c">14 Rabīʻ II 1283 [26 August 1866]</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">88 leaves :</subfield><subfield code="b">paper ;</subfield><subfield code="c">240 x 170 (190 x 115) mm</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Script: Ruqʻah in black ink, 23 lines to the page.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Origin: Copied by Mehmed Tevfik b. Salih, a clerk of the customs house (fol. 88a).</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">Extracts on Bosnia, Dalmatia and Dubrovnik from the fifth and sixth books.</subfield></datafield>
  <datafield tag="563" ind1=" " ind2=" "><subfield code="a">Black cloth with a leather spine.</subfield></datafield>
  <datafield tag="651" ind1=" " ind2="0"><subfield code="a">Balkan Peninsula</subfield><subfield code="x">Description and travel</subfield><subfield code="v">Early works to 1800.</subfield></datafield>
  <datafield tag="655" ind1=" " ind2="4"><subfield code="a">Travel writing.</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Nuskha Sample Library</subfield><subfield code="j">MS 129</subfield></datafield>
  <datafield tag="880" ind1="0" ind2=" "><subfield code="6">100-01/(3/r</subfield><subfield code="a">اوليا چلبى</subfield></datafield>
  <datafield tag="880" ind1="1" ind2="0"><subfield code="6">245-02/(3/r</subfield><subfield code="a">سياحتنامه.</subfield></datafield>
</record>
<record>
  <leader>00000ntm a2200000 i 4500</leader>
  <controlfield tag="001">ms-030</controlfield>
  <controlfield tag="008">260115q15001525xx p          000 0 hrv d</controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Nuskha</subfield><subfield code="b">eng</subfield><subfield code="c">Nuskha</subfield></datafield>
  <datafield tag="110" ind1="2" ind2=" "><subfield code="a">Catholic Church.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="a">[Hrvatski molitvenik].</subfield></datafield>
  <datafield tag="246" ind1="3" ind2=" "><subfield code="a">Croatian book of hours</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="0"><subfield code="a">[Dubrovnik],</subfield><subfield code="c">[first quarter of the 16th century]</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">132 leaves :</subfield><subfield code="b">parchment ;</subfield><subfield code="c">142 x 100 (90 x 62) mm</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Script: Gothic textualis in brown ink, 16 lines to the page; rubrics in red.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Decoration: Eight illuminated initials with flowered borders.</subfield></datafield>
  <datafield tag="505" ind1="0" ind2=" "><subfield code="a">Calendar -- Office of the Virgin -- Seven penitential psalms -- Office of the dead.</subfield></datafield>
  <datafield tag="561" ind1="1" ind2=" "><subfield code="a">Ownership note of Sister Nika Vrtolić, 1611.</subfield></datafield>
  <datafield tag="563" ind1=" " ind2=" "><subfield code="a">Blind-tooled calf over wooden boards, with one clasp.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="0"><subfield code="a">Catholic Church</subfield><subfield code="v">Prayers and devotions.</subfield></datafield>
  <datafield tag="655" ind1=" " ind2="4"><subfield code="a">Prayer books.</subfield></datafield>
  <datafield tag="700" ind1="1" ind2=" "><subfield code="a">Vrtolić, Nika,</subfield><subfield code="e">former owner.</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Nuskha Sample Library</subfield><subfield code="j">MS 130</subfield></datafield>
</record>
<record>
  <leader>00000ntm a2200000 i 4500</leader>
  <controlfield tag="001">ms-031</controlfield>
  <controlfield tag="008">260115s1548    xx            000 0 hrv d</controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Nuskha</subfield><subfield code="b">eng</subfield><subfield code="c">Nuskha</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Marulić, Marko,</subfield><subfield code="d">1450-1524,</subfield><subfield code="e">author.</subfield></datafield>
  <datafield tag="240" ind1="1" ind2="0"><subfield code="a">Judita</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Istorija svete udovice Judit u versih harvacki složena.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="0"><subfield code="a">Spalato [Split],</subfield><subfield code="c">1548.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">64 leaves :</subfield><subfield code="b">paper ;</subfield><subfield code="c">208 x 148 (155 x 95) mm</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Script: Humanistic cursive in brown ink, 24 lines to the page.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Incipit: Dike ter hvaljen'ja presvetoj Juditi, smina nje stvoren'ja hoću govoriti</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Date of composition: 1501.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Watermark: Anchor in a circle.</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">The story of Judith and Holofernes in six books of doubly rhymed twelve-syllable verse.</subfield></datafield>
  <datafield tag="563" ind1=" " ind2=" "><subfield code="a">Limp vellum with ties.</subfield></datafield>
  <datafield tag="600" ind1="0" ind2="0"><subfield code="a">Judith</subfield><subfield code="c">(Biblical figure)</subfield><subfield code="v">Poetry.</subfield></datafield>
  <datafield tag="655" ind1=" " ind2="4"><subfield code="a">Poetry.</subfield></datafield>
  <datafield tag="700" ind1="1" ind2=" "><subfield code="a">Lovorić, Frane,</subfield><subfield code="e">scribe.</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Nuskha Sample Library</subfield><subfield code="j">MS 131</subfield></datafield>
</record>
<record>
  <leader>00000ntm a2200000 i 4500</leader>
  <controlfield tag="001">ms-032</controlfield>
  <controlfield tag="008">260115e17541227xx p          000 0 ota d</controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Nuskha</subfield><subfield code="b">tur</subfield><subfield code="c">Nuskha</subfield></datafield>
  <datafield tag="100" ind1="0" ind2=" "><subfield code="a">Süleyman Çelebi</subfield><subfield code="d">ö. 1422</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">Vesîletü'n-necât</subfield></datafield>
  <datafield tag="246" ind1="3" ind2=" "><subfield code="a">Mevlid</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="a">İstanbul</subfield><subfield code="c">12 Rebîülevvel 1168 [1754]</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">ii+32+i yaprak</subfield><subfield code="b">Harekeli nesih, manzum, 13 satır/2 sütun</subfield><subfield code="c">200x135 mm ; 145x85 mm.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Başı: Allah adın zikr idelüm evvelâ / Vâcib oldur cümle işde her kula</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Telif tarihi: 812 (1409)</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Tezhip: Serlevha tezhipli, cetveller ve duraklar altın yaldızlı.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Filigran: Üç hilal</subfield></datafield>
  <datafield tag="561" ind1="1" ind2=" "><subfield code="a">1a'da Hatice Hanım bint Abdurrahman'ın 1203 tarihli vakıf kaydı ve mührü vardır.</subfield></datafield>
  <datafield tag="563" ind1=" " ind2=" "><subfield code="a">Şemseli, mıklepli, vişne rengi meşin cilt.</subfield></datafield>
  <datafield tag="600" ind1="0" ind2="4"><subfield code="a">Hz. Muhammed</subfield><subfield code="v">Şiir</subfield></datafield>
  <datafield tag="655" ind1=" " ind2="4"><subfield code="a">Mesnevi</subfield></datafield>
  <datafield tag="700" ind1="0" ind2=" "><subfield code="6">880-02</subfield><subfield code="a">Üsküdarlı Mustafa b. Halil</subfield><subfield code="e">müstensih</subfield></datafield>
  <datafield tag="700" ind1="0" ind2=" "><subfield code="a">Hatice Hanım bint Abdurrahman</subfield><subfield code="e">eski sahibi</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Nuskha Örnek Kütüphanesi</subfield><subfield code="j">Örnek Yz. 132</subfield></datafield>
  <datafield tag="880" ind1="1" ind2="0"><subfield code="6">245-01/(3/r</subfield><subfield code="a">وسيلة النجاة</subfield></datafield>
  <datafield tag="880" ind1="0" ind2=" "><subfield code="6">700-02/(3/r</subfield><subfield code="a">مصطفى بن خليل الأسكداري</subfield><subfield code="e">مستنسخ</subfield></datafield>
</record>
<record>
  <leader>00000ntm a2200000 i 4500</leader>
  <controlfield tag="001">ms-033</controlfield>
  <controlfield tag="008">260115nuuuuuuuuxx            000 0 ota d</controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Nuskha</subfield><subfield code="b">tur</subfield><subfield code="c">Nuskha</subfield></datafield>
  <datafield tag="100" ind1="0" ind2=" "><subfield code="a">Yunus Emre</subfield><subfield code="d">ö. 1320</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Dîvân-ı Yûnus Emre</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="a">[y.y.]</subfield><subfield code="c">[t.y.]</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">94 yaprak</subfield><subfield code="b">Nesih, manzum, 15 satır/2 sütun</subfield><subfield code="c">195x140 mm ; 150x100 mm.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Müstensih: bilinmiyor</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Kâğıt: Âharlı, krem rengi, filigransız.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Baştan ve sondan eksiktir; yapraklarda rutubet lekeleri vardır.</subfield></datafield>
  <datafield tag="563" ind1=" " ind2=" "><subfield code="a">Sırtı meşin, ebru kaplı mukavva cilt.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Tasavvuf</subfield></datafield>
  <datafield tag="655" ind1=" " ind2="4"><subfield code="a">Divan</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Nuskha Örnek Kütüphanesi</subfield><subfield code="j">Örnek Yz. 133</subfield></datafield>
</record>
<record>
  <leader>00000ntm a2200000 i 4500</leader>
  <controlfield tag="001">ms-034</controlfield>
  <controlfield tag="008">260115q16031604xx p          000 0 ota d</controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Nuskha</subfield><subfield code="b">tur</subfield><subfield code="c">Nuskha</subfield></datafield>
  <datafield tag="100" ind1="0" ind2=" "><subfield code="a">Bâkî</subfield><subfield code="d">1526-1600</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">Dîvân-ı Bâkî</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="a">Kostantiniyye</subfield><subfield code="c">H. 1012 [1603-1604]</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">iii+118+ii yaprak</subfield><subfield code="b">Talik, manzum, 17 satır/2 sütun</subfield><subfield code="c">225x130 mm ; 160x75 mm.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Tezhip: Serlevha tezhipli, sayfa kenarları zerefşanlı.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Mürekkep: Siyah; başlıklar kırmızı.</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">Kasideler, Kanûnî Sultan Süleyman mersiyesi ve gazeller.</subfield></datafield>
  <datafield tag="561" ind1="1" ind2=" "><subfield code="a">1a'da Kadızâde Lutfullah Râgıb'ın temellük kaydı ve mührü vardır.</subfield></datafield>
  <datafield tag="563" ind1=" " ind2=" "><subfield code="a">Salbekli şemseli, köşebentli, kahverengi deri cilt.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Divan edebiyatı</subfield></datafield>
  <datafield tag="655" ind1=" " ind2="4"><subfield code="a">Divan</subfield></datafield>
  <datafield tag="700" ind1="0" ind2=" "><subfield code="a">Derviş Halil b. Veli</subfield><subfield code="e">müstensih</subfield></datafield>
  <datafield tag="700" ind1="0" ind2=" "><subfield code="a">Kadızâde Lutfullah Râgıb</subfield><subfield code="e">eski sahibi</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Nuskha Örnek Kütüphanesi</subfield><subfield code="j">Örnek Yz. 134</subfield></datafield>
  <datafield tag="880" ind1="1" ind2="0"><subfield code="6">245-01/(3/r</subfield><subfield code="a">ديوان باقى</subfield></datafield>
</record>
<record>
  <leader>00000ntm a2200000 i 4500</leader>
  <controlfield tag="001">ms-035</controlfield>
  <controlfield tag="008">260115e15900625xx            000 0 ota d</controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Nuskha</subfield><subfield code="b">tur</subfield><subfield code="c">Nuskha</subfield></datafield>
  <datafield tag="100" ind1="0" ind2=" "><subfield code="a">Kınalızâde Ali Efendi</subfield><subfield code="d">1510-1572</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">Ahlâk-ı Alâî</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="a">Bursa</subfield><subfield code="c">21 Şaban 998 [1590]</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">ii+286+ii yaprak</subfield><subfield code="b">Talik, mensur, 21 satır</subfield><subfield code="c">250x155 mm ; 180x90 mm.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Müstensih: Derviş Halil b. Veli</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Telif yeri: Şam</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Mukabele kaydı: 286a'da nüshanın baştan sona mukabele edildiği yazılıdır.</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">Fert ahlâkı, aile ahlâkı ve devlet idaresi üzerine üç kitap.</subfield></datafield>
  <datafield tag="561" ind1="1" ind2=" "><subfield code="a">Kadızâde Lutfullah Râgıb'ın temellük kaydı vardır.</subfield></datafield>
  <datafield tag="563" ind1=" " ind2=" "><subfield code="a">Soğuk şemseli, mıklepli, siyah meşin cilt.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">İslam ahlâkı</subfield></datafield>
  <datafield tag="700" ind1="0" ind2=" "><subfield code="a">Kadızâde Lutfullah Râgıb</subfield><subfield code="e">eski sahibi</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Nuskha Örnek Kütüphanesi</subfield><subfield code="j">Örnek Yz. 135</subfield></datafield>
  <datafield tag="880" ind1="1" ind2="0"><subfield code="6">245-01/(3/r</subfield><subfield code="a">اخلاق علائى</subfield></datafield>
</record>
<record>
  <leader>00000ntm a2200000 i 4500</leader>
  <controlfield tag="001">ms-036</controlfield>
  <controlfield tag="008">260115q17501799xx            000 0 ota d</controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Nuskha</subfield><subfield code="b">tur</subfield><subfield code="c">Nuskha</subfield></datafield>
  <datafield tag="100" ind1="0" ind2=" "><subfield code="a">Nâbî</subfield><subfield code="d">1642-1712</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">Hayriyye</subfield></datafield>
  <datafield tag="246" ind1="3" ind2=" "><subfield code="a">Hayrînâme</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="a">Halep</subfield><subfield code="c">18. yüzyılın ikinci yarısı</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">52 yaprak</subfield><subfield code="b">Talik, manzum, 17 satır/2 sütun</subfield><subfield code="c">210x140 mm ; 155x85 mm.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Telif tarihi: 1113 (1701)</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Filigran: Üç hilal</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">Şairin, oğlu Ebülhayr Mehmed için yazdığı öğüt kitabı.</subfield></datafield>
  <datafield tag="563" ind1=" " ind2=" "><subfield code="a">Çeharkûşe, ebru kaplı cilt.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">İslam ahlâkı</subfield></datafield>
  <datafield tag="655" ind1=" " ind2="4"><subfield code="a">Mesnevi</subfield></datafield>
  <datafield tag="700" ind1="0" ind2=" "><subfield code="a">Seyyid Abdülkerim b. Osman</subfield><subfield code="e">müstensih</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Nuskha Örnek Kütüphanesi</subfield><subfield code="j">Örnek Yz. 136</subfield></datafield>
  <datafield tag="880" ind1="1" ind2="0"><subfield code="6">245-01/(3/r</subfield><subfield code="a">خيريه</subfield></datafield>
</record>
<record>
  <leader>00000ntm a2200000 i 4500</leader>
  <controlfield tag="001">ms-037</controlfield>
  <controlfield tag="007">hd afa---baca</controlfield>
  <controlfield tag="008">260115q14991500xx      a     000 0 ota d</controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Nuskha</subfield><subfield code="b">tur</subfield><subfield code="c">Nuskha</subfield></datafield>
  <datafield tag="100" ind1="0" ind2=" "><subfield code="a">Yazıcıoğlu Mehmed</subfield><subfield code="d">ö. 1451</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Muhammediyye</subfield><subfield code="h">[mikrofilm]</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="a">Amasya</subfield><subfield code="c">H. 905</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">1 mikrofilm rulosu (312 yaprak)</subfield><subfield code="b">s/b</subfield><subfield code="c">35 mm.</subfield></datafield>
  <datafield tag="336" ind1=" " ind2=" "><subfield code="a">text</subfield><subfield code="b">txt</subfield><subfield code="2">rdacontent</subfield></datafield>
  <datafield tag="337" ind1=" " ind2=" "><subfield code="a">microform</subfield><subfield code="b">h</subfield><subfield code="2">rdamedia</subfield></datafield>
  <datafield tag="338" ind1=" " ind2=" "><subfield code="a">microfilm reel</subfield><subfield code="b">hd</subfield><subfield code="2">rdacarrier</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Yazı türü: Harekeli nesih; başlıklar sülüs.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Telif tarihi: 853 (1449)</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Aslı özel bir koleksiyondadır; mikrofilm 1974'te çekilmiştir.</subfield></datafield>
  <datafield tag="506" ind1="0" ind2=" "><subfield code="a">Mikrofilm okuma salonunda herkese açıktır.</subfield></datafield>
  <datafield tag="600" ind1="0" ind2="4"><subfield code="a">Hz. Muhammed</subfield><subfield code="v">Şiir</subfield></datafield>
  <datafield tag="700" ind1="0" ind2=" "><subfield code="a">Hacı İlyas b. Turgud</subfield><subfield code="e">müstensih</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Nuskha Örnek Kütüphanesi</subfield><subfield code="j">Örnek Yz. 137</subfield></datafield>
</record>
<record>
  <leader>00000ntm a2200000 i 4500</leader>
  <controlfield tag="001">ms-038</controlfield>
  <controlfield tag="008">260115q18061807xx p          000 0 ota d</controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Nuskha</subfield><subfield code="b">tur</subfield><subfield code="c">Nuskha</subfield></datafield>
  <datafield tag="100" ind1="0" ind2=" "><subfield code="a">Şeyh Galib</subfield><subfield code="d">1757-1799</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">Hüsn ü Aşk</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="a">Konya</subfield><subfield code="c">1221 [1806-1807]</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">i+68+i yaprak</subfield><subfield code="b">Talik, manzum, 17 satır/2 sütun</subfield><subfield code="c">215x135 mm ; 155x80 mm.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Telif tarihi: 1197 (1783)</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Tezhip: Serlevha rokoko tarzında tezhiplidir.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Filigran: Üç hilal</subfield></datafield>
  <datafield tag="540" ind1=" " ind2=" "><subfield code="a">Kaynak gösterilerek görüntüleri yayımlanabilir.</subfield></datafield>
  <datafield tag="561" ind1="1" ind2=" "><subfield code="a">Hatice Hanım bint Abdurrahman'ın vakıf mührü vardır.</subfield></datafield>
  <datafield tag="563" ind1=" " ind2=" "><subfield code="a">Zilbahar desenli, yeşil deri cilt.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Tasavvuf</subfield></datafield>
  <datafield tag="655" ind1=" " ind2="4"><subfield code="a">Mesnevi</subfield></datafield>
  <datafield tag="700" ind1="0" ind2=" "><subfield code="a">Seyyid Abdülkerim b. Osman</subfield><subfield code="e">hattat</subfield></datafield>
  <datafield tag="700" ind1="0" ind2=" "><subfield code="a">Hatice Hanım bint Abdurrahman</subfield><subfield code="e">eski sahibi</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Nuskha Örnek Kütüphanesi</subfield><subfield code="j">Örnek Yz. 138</subfield></datafield>
  <datafield tag="880" ind1="1" ind2="0"><subfield code="6">245-01/(3/r</subfield><subfield code="a">حسن و عشق</subfield></datafield>
</record>
</collection>
