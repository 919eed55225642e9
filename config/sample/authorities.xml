<?xml version="1.0" encoding="UTF-8"?>
<!--
  Nuskha's sample catalogue: the UNIMARC authority records that unimarc.xml cites in $3.
  The places, the genre and the authors are real. The scribes and owners are imaginary.
  The records are model-written: do not cite them.
-->
<collection xmlns="info:lc/xmlns/marcxchange-v2">
<record>
  <leader>00000nx  a2200000   450 </leader>
  <controlfield tag="001">auth-brnistric</controlfield>
  <datafield tag="100" ind1=" " ind2=" "><subfield code="a">20260115ahrvy50      ba0</subfield></datafield>
  <datafield tag="200" ind1=" " ind2="1"><subfield code="a">Brnistrić</subfield><subfield code="b">Juraj</subfield></datafield>
  <datafield tag="400" ind1=" " ind2="0"><subfield code="a">Juraj iz Vrbnika</subfield></datafield>
</record>
<record>
  <leader>00000nx  a2200000   450 </leader>
  <controlfield tag="001">auth-drenovac</controlfield>
  <datafield tag="100" ind1=" " ind2=" "><subfield code="a">20260115ahrvy50      ba0</subfield></datafield>
  <datafield tag="200" ind1=" " ind2="1"><subfield code="a">Drenovac</subfield><subfield code="b">Vjekoslav</subfield></datafield>
  <datafield tag="400" ind1=" " ind2="1"><subfield code="a">Drenovaz</subfield><subfield code="b">Luigi</subfield></datafield>
</record>
<record>
  <leader>00000nx  l2200000   450 </leader>
  <controlfield tag="001">auth-liturgy</controlfield>
  <datafield tag="100" ind1=" " ind2=" "><subfield code="a">20260115ahrvy50      ba0</subfield></datafield>
  <datafield tag="280" ind1=" " ind2=" "><subfield code="a">Liturgijska knjiga</subfield></datafield>
  <datafield tag="480" ind1=" " ind2=" "><subfield code="a">Bogoslužna knjiga</subfield></datafield>
</record>
<record>
  <leader>00000nx  a2200000   450 </leader>
  <controlfield tag="001">auth-rumi</controlfield>
  <datafield tag="100" ind1=" " ind2=" "><subfield code="a">20260115ahrvy50      ba0</subfield></datafield>
  <datafield tag="200" ind1=" " ind2="0"><subfield code="a">مولوی، جلال‌الدین محمد</subfield><subfield code="f">۶۰۴-۶۷۲ق.</subfield></datafield>
  <datafield tag="400" ind1=" " ind2="0"><subfield code="a">Jalāl al-Dīn Rūmī</subfield></datafield>
  <datafield tag="400" ind1=" " ind2="0"><subfield code="a">Mevlânâ</subfield></datafield>
</record>
<record>
  <leader>00000nx  a2200000   450 </leader>
  <controlfield tag="001">auth-sadi</controlfield>
  <datafield tag="100" ind1=" " ind2=" "><subfield code="a">20260115ahrvy50      ba0</subfield></datafield>
  <datafield tag="200" ind1=" " ind2="0"><subfield code="a">سعدی</subfield><subfield code="f">-۶۹۱ق.</subfield></datafield>
  <datafield tag="400" ind1=" " ind2="0"><subfield code="a">Saʻdī</subfield></datafield>
  <datafield tag="400" ind1=" " ind2="0"><subfield code="a">مصلح بن عبدالله شیرازی</subfield></datafield>
</record>
<record>
  <leader>00000nx  c2200000   450 </leader>
  <controlfield tag="001">auth-vrbnik</controlfield>
  <datafield tag="100" ind1=" " ind2=" "><subfield code="a">20260115ahrvy50      ba0</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="a">Hrvatska</subfield><subfield code="d">Vrbnik</subfield></datafield>
  <datafield tag="460" ind1=" " ind2=" "><subfield code="d">Verbenico</subfield></datafield>
</record>
<record>
  <leader>00000nx  c2200000   450 </leader>
  <controlfield tag="001">auth-zadar</controlfield>
  <datafield tag="100" ind1=" " ind2=" "><subfield code="a">20260115ahrvy50      ba0</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="a">Hrvatska</subfield><subfield code="d">Zadar</subfield></datafield>
  <datafield tag="460" ind1=" " ind2=" "><subfield code="d">Zara</subfield></datafield>
  <datafield tag="460" ind1=" " ind2=" "><subfield code="d">Iadera</subfield></datafield>
</record>
</collection>
