<?xml version="1.0" encoding="UTF-8"?>
<!--
  Nuskha's sample catalogue, in UNIMARC.
  The works and their authors are real. The copies, scribes, owners and repositories are
  imaginary. The records are model-written: do not cite them.
-->
<collection xmlns="info:lc/xmlns/marcxchange-v2">
<record>
  <leader>00000nbm0 2200000   450 </leader>
  <controlfield tag="001">ms-039</controlfield>
  <datafield tag="100" ind1=" " ind2=" "><subfield code="a">20260115d1676    k  y0pery50      fa</subfield></datafield>
  <datafield tag="101" ind1="0" ind2=" "><subfield code="a">per</subfield></datafield>
  <datafield tag="106" ind1=" " ind2=" "><subfield code="a">h</subfield></datafield>
  <datafield tag="200" ind1="1" ind2=" "><subfield code="a">گلستان</subfield><subfield code="b">[نسخه خطی]</subfield><subfield code="f">مصلح بن عبدالله سعدی شیرازی</subfield></datafield>
  <datafield tag="210" ind1=" " ind2="1"><subfield code="a">اصفهان</subfield><subfield code="c">محمدباقر بن زین‌العابدین اصفهانی</subfield><subfield code="d">۱۴ رمضان ۱۰۸۷ق.</subfield></datafield>
  <datafield tag="215" ind1=" " ind2=" "><subfield code="a">۱۱۲ برگ، ۱۴ سطر</subfield><subfield code="d">۱۳ × ۲۱/۵ س‌م.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">تاریخ تألیف: ۶۵۶ق.</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">نوع خط: نستعلیق؛ درجه خط: خوش.</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">نوع کاغذ: اصفهانی نخودی آهارمهره</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">رنگ مرکب: متن مشکی، عنوان‌ها و نشانی‌ها شنگرف</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">تزیینات متن: سرلوح مذهب، جدول به زر و لاجورد</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">نوع جلد: تیماج عنابی ضربی با ترنج و سرترنج</subfield></datafield>
  <datafield tag="317" ind1=" " ind2=" "><subfield code="a">سجع مهر: عبده نصرالله؛ شکل مهر: بیضی</subfield></datafield>
  <datafield tag="327" ind1="1" ind2=" "><subfield code="a">آغاز: منت خدای را عز و جل که طاعتش موجب قربت است و به شکر اندرش مزید نعمت</subfield></datafield>
  <datafield tag="606" ind1=" " ind2=" "><subfield code="a">نثر فارسی</subfield><subfield code="z">قرن ۷ق.</subfield></datafield>
  <datafield tag="700" ind1=" " ind2="0"><subfield code="3">auth-sadi</subfield><subfield code="a">سعدی</subfield><subfield code="f">-۶۹۱ق.</subfield></datafield>
  <datafield tag="702" ind1=" " ind2="0"><subfield code="a">محمدباقر بن زین‌العابدین اصفهانی</subfield><subfield code="4">700</subfield></datafield>
  <datafield tag="703" ind1=" " ind2="0"><subfield code="a">میرزا نصرالله مستوفی گرکانی</subfield><subfield code="4">390</subfield></datafield>
  <datafield tag="801" ind1=" " ind2="0"><subfield code="b">Nuskha</subfield><subfield code="c">20260115</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">کتابخانه نمونه نسخه</subfield><subfield code="j">خطی ۱۳۹</subfield></datafield>
</record>
<record>
  <leader>00000nbm0 2200000   450 </leader>
  <controlfield tag="001">ms-040</controlfield>
  <datafield tag="100" ind1=" " ind2=" "><subfield code="a">20260115f16871688k  y0pery50      fa</subfield></datafield>
  <datafield tag="101" ind1="0" ind2=" "><subfield code="a">per</subfield></datafield>
  <datafield tag="106" ind1=" " ind2=" "><subfield code="a">h</subfield></datafield>
  <datafield tag="200" ind1="1" ind2=" "><subfield code="a">مثنوی معنوی</subfield><subfield code="b">[نسخه خطی]</subfield><subfield code="f">جلال‌الدین محمد بلخی</subfield></datafield>
  <datafield tag="210" ind1=" " ind2="1"><subfield code="a">مشهد</subfield><subfield code="d">۱۰۹۹ق.</subfield></datafield>
  <datafield tag="215" ind1=" " ind2=" "><subfield code="a">۳۴۸ برگ، ۲۱ سطر</subfield><subfield code="d">۱۸ × ۲۹ س‌م.</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">نوع خط: نستعلیق؛ دیباچه‌ها نسخ.</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">نوع کاغذ: دولت‌آبادی</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">رنگ مرکب: عنوان‌ها شنگرف</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">حواشی: مقابله و تصحیح شده، با معنی لغات.</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">نوع جلد: ساغری مشکی با ترنج زرکوب</subfield></datafield>
  <datafield tag="317" ind1=" " ind2=" "><subfield code="a">یادداشت وقف: وقف بی‌بی زهرا بیگم بر طلاب مدرسه در ۱۱۵۲ق.</subfield></datafield>
  <datafield tag="327" ind1="1" ind2=" "><subfield code="a">آغاز: بشنو از نی چون حکایت می‌کند / از جدایی‌ها شکایت می‌کند</subfield></datafield>
  <datafield tag="330" ind1=" " ind2=" "><subfield code="a">هر شش دفتر، با دیباچه‌های منثور.</subfield></datafield>
  <datafield tag="606" ind1=" " ind2=" "><subfield code="a">شعر عرفانی فارسی</subfield><subfield code="z">قرن ۷ق.</subfield></datafield>
  <datafield tag="700" ind1=" " ind2="0"><subfield code="3">auth-rumi</subfield><subfield code="a">مولوی، جلال‌الدین محمد</subfield><subfield code="f">۶۰۴-۶۷۲ق.</subfield></datafield>
  <datafield tag="702" ind1=" " ind2="0"><subfield code="a">محمدباقر بن زین‌العابدین اصفهانی</subfield><subfield code="4">700</subfield></datafield>
  <datafield tag="702" ind1=" " ind2="0"><subfield code="a">بی‌بی زهرا بیگم</subfield><subfield code="4">320</subfield></datafield>
  <datafield tag="801" ind1=" " ind2="0"><subfield code="b">Nuskha</subfield><subfield code="c">20260115</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">کتابخانه نمونه نسخه</subfield><subfield code="j">خطی ۱۴۰</subfield></datafield>
</record>
<record>
  <leader>00000nbm0 2200000   450 </leader>
  <controlfield tag="001">ms-041</controlfield>
  <datafield tag="100" ind1=" " ind2=" "><subfield code="a">20260115f15551556k  y0pery50      fa</subfield></datafield>
  <datafield tag="101" ind1="0" ind2=" "><subfield code="a">per</subfield></datafield>
  <datafield tag="106" ind1=" " ind2=" "><subfield code="a">h</subfield></datafield>
  <datafield tag="200" ind1="1" ind2=" "><subfield code="a">بوستان</subfield><subfield code="b">[نسخه خطی]</subfield><subfield code="f">سعدی شیرازی</subfield></datafield>
  <datafield tag="210" ind1=" " ind2="1"><subfield code="a">شیراز</subfield><subfield code="d">۹۶۳ق.</subfield></datafield>
  <datafield tag="215" ind1=" " ind2=" "><subfield code="a">۱۵۶ برگ، ۱۴ سطر</subfield><subfield code="c">مصور</subfield><subfield code="d">۱۵/۵ × ۲۵ س‌م.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">تاریخ تألیف: ۶۵۵ق.</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">نوع خط: نستعلیق؛ درجه خط: ممتاز.</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">نوع کاغذ: سمرقندی زرافشان</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">تزیینات متن: سرلوح مزدوج مذهب و مرصع</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">تصاویر: چهار مجلس نگارگری به شیوه شیراز</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">نوع جلد: روغنی گل و مرغ</subfield></datafield>
  <datafield tag="317" ind1=" " ind2=" "><subfield code="a">یادداشت تملک: میرزا نصرالله مستوفی گرکانی، ۱۲۷۴ق.</subfield></datafield>
  <datafield tag="327" ind1="1" ind2=" "><subfield code="a">آغاز: به نام خداوند جان‌آفرین / حکیم سخن در زبان آفرین</subfield></datafield>
  <datafield tag="371" ind1="0" ind2=" "><subfield code="a">مطالعه اصل نسخه تنها با هماهنگی قبلی ممکن است.</subfield></datafield>
  <datafield tag="517" ind1="1" ind2=" "><subfield code="a">سعدی‌نامه</subfield></datafield>
  <datafield tag="606" ind1=" " ind2=" "><subfield code="a">شعر فارسی</subfield><subfield code="z">قرن ۷ق.</subfield></datafield>
  <datafield tag="700" ind1=" " ind2="0"><subfield code="3">auth-sadi</subfield></datafield>
  <datafield tag="702" ind1=" " ind2="0"><subfield code="a">حسین بن لطف‌الله شیرازی</subfield><subfield code="4">700</subfield></datafield>
  <datafield tag="702" ind1=" " ind2="0"><subfield code="a">قاسم بن شاه‌ولی مذهب</subfield><subfield code="4">430</subfield></datafield>
  <datafield tag="703" ind1=" " ind2="0"><subfield code="a">میرزا نصرالله مستوفی گرکانی</subfield><subfield code="4">390</subfield></datafield>
  <datafield tag="801" ind1=" " ind2="0"><subfield code="b">Nuskha</subfield><subfield code="c">20260115</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">کتابخانه نمونه نسخه</subfield><subfield code="j">خطی ۱۴۱</subfield></datafield>
</record>
<record>
  <leader>00000nbm0 2200000   450 </leader>
  <controlfield tag="001">ms-042</controlfield>
  <datafield tag="100" ind1=" " ind2=" "><subfield code="a">20260115f13011398k  y0pery50      fa</subfield></datafield>
  <datafield tag="101" ind1="0" ind2=" "><subfield code="a">per</subfield></datafield>
  <datafield tag="106" ind1=" " ind2=" "><subfield code="a">h</subfield></datafield>
  <datafield tag="200" ind1="1" ind2=" "><subfield code="a">کیمیای سعادت</subfield><subfield code="b">[نسخه خطی]</subfield><subfield code="f">ابوحامد محمد غزالی</subfield></datafield>
  <datafield tag="210" ind1=" " ind2="1"><subfield code="a">[یزد]</subfield><subfield code="d">قرن ۸ق.</subfield></datafield>
  <datafield tag="215" ind1=" " ind2=" "><subfield code="a">۲۷۴ برگ، ۲۳ سطر</subfield><subfield code="d">۱۷ × ۲۴/۵ س‌م.</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">نوع خط: نسخ کهن؛ عنوان‌ها ثلث.</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">نوع کاغذ: بغدادی</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">رنگ مرکب: مشکی و شنگرف</subfield></datafield>
  <datafield tag="316" ind1=" " ind2=" "><subfield code="a">افتادگی: یک برگ از آغاز و چند برگ از انجام</subfield></datafield>
  <datafield tag="318" ind1=" " ind2=" "><subfield code="a">وصالی و مرمت شده</subfield><subfield code="c">1998</subfield></datafield>
  <datafield tag="330" ind1=" " ind2=" "><subfield code="a">در چهار عنوان و چهار رکن: عبادات، معاملات، مهلکات و منجیات.</subfield></datafield>
  <datafield tag="606" ind1=" " ind2=" "><subfield code="a">اخلاق اسلامی</subfield></datafield>
  <datafield tag="606" ind1=" " ind2=" "><subfield code="a">تصوف</subfield></datafield>
  <datafield tag="700" ind1=" " ind2="1"><subfield code="a">غزالی</subfield><subfield code="b">محمد بن محمد</subfield><subfield code="f">۴۵۰-۵۰۵ق.</subfield></datafield>
  <datafield tag="801" ind1=" " ind2="0"><subfield code="b">Nuskha</subfield><subfield code="c">20260115</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">کتابخانه نمونه نسخه</subfield><subfield code="j">خطی ۱۴۲</subfield></datafield>
</record>
<record>
  <leader>00000nbm0 2200000   450 </leader>
  <controlfield tag="001">ms-043</controlfield>
  <datafield tag="100" ind1=" " ind2=" "><subfield code="a">20260115f18451846k  y0pery50      fa</subfield></datafield>
  <datafield tag="101" ind1="0" ind2=" "><subfield code="a">per</subfield></datafield>
  <datafield tag="106" ind1=" " ind2=" "><subfield code="a">h</subfield></datafield>
  <datafield tag="200" ind1="1" ind2=" "><subfield code="a">دیوان حافظ</subfield><subfield code="b">[نسخه خطی]</subfield></datafield>
  <datafield tag="210" ind1=" " ind2="1"><subfield code="a">طهران</subfield><subfield code="d">۱۲۶۲ق.</subfield></datafield>
  <datafield tag="215" ind1=" " ind2=" "><subfield code="a">۱۹۸ برگ، ۱۳ سطر</subfield><subfield code="d">۱۰/۵ × ۱۷ س‌م.</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">خط: شکسته نستعلیق، کا: عبدالوهاب بن محمدرضا تفرشی، تا: ۱۲۶۲ق، جا: طهران</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">نوع کاغذ: فرنگی آبی</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">تزیینات متن: سرلوح مذهب، طلااندازی میان سطور</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">نوع جلد: روغنی با نقش زنبق</subfield></datafield>
  <datafield tag="317" ind1=" " ind2=" "><subfield code="a">سجع مهر: عبده نصرالله؛ شکل مهر: بیضی</subfield></datafield>
  <datafield tag="327" ind1="1" ind2=" "><subfield code="a">آغاز: الا یا ایها الساقی ادر کأسا و ناولها</subfield></datafield>
  <datafield tag="606" ind1=" " ind2=" "><subfield code="a">شعر فارسی</subfield><subfield code="z">قرن ۸ق.</subfield></datafield>
  <datafield tag="700" ind1=" " ind2="1"><subfield code="a">حافظ</subfield><subfield code="b">شمس‌الدین محمد</subfield><subfield code="f">-۷۹۲ق.</subfield></datafield>
  <datafield tag="703" ind1=" " ind2="0"><subfield code="a">میرزا نصرالله مستوفی گرکانی</subfield><subfield code="4">390</subfield></datafield>
  <datafield tag="801" ind1=" " ind2="0"><subfield code="b">Nuskha</subfield><subfield code="c">20260115</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">کتابخانه نمونه نسخه</subfield><subfield code="j">خطی ۱۴۳</subfield></datafield>
</record>
<record>
  <leader>00000nbm0 2200000   450 </leader>
  <controlfield tag="001">ms-044</controlfield>
  <datafield tag="100" ind1=" " ind2=" "><subfield code="a">20260115u        k  y0pery50      fa</subfield></datafield>
  <datafield tag="101" ind1="0" ind2=" "><subfield code="a">per</subfield></datafield>
  <datafield tag="106" ind1=" " ind2=" "><subfield code="a">h</subfield></datafield>
  <datafield tag="200" ind1="1" ind2=" "><subfield code="a">اخلاق ناصری</subfield><subfield code="b">[نسخه خطی]</subfield><subfield code="f">خواجه نصیرالدین طوسی</subfield></datafield>
  <datafield tag="210" ind1=" " ind2="1"><subfield code="a">[بی‌جا]</subfield><subfield code="d">[بی‌تا]</subfield></datafield>
  <datafield tag="215" ind1=" " ind2=" "><subfield code="a">۱۸۲ برگ، ۱۷ سطر</subfield><subfield code="d">۱۲ × ۲۰ س‌م.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">تاریخ تألیف: ۶۳۳ق.</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">خط: تعلیق، بی‌کا، بی‌تا</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">نوع جلد: میشن قهوه‌ای ساده</subfield></datafield>
  <datafield tag="316" ind1=" " ind2=" "><subfield code="a">آسیب‌ها: رطوبت‌دیده و موریانه‌خورده</subfield></datafield>
  <datafield tag="330" ind1=" " ind2=" "><subfield code="a">در سه مقالت: تهذیب اخلاق، تدبیر منازل و سیاست مدن.</subfield></datafield>
  <datafield tag="606" ind1=" " ind2=" "><subfield code="a">اخلاق اسلامی</subfield></datafield>
  <datafield tag="700" ind1=" " ind2="0"><subfield code="a">نصیرالدین طوسی، محمد بن محمد</subfield><subfield code="f">۵۹۷-۶۷۲ق.</subfield></datafield>
  <datafield tag="801" ind1=" " ind2="0"><subfield code="b">Nuskha</subfield><subfield code="c">20260115</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">کتابخانه نمونه نسخه</subfield><subfield code="j">خطی ۱۴۴</subfield></datafield>
</record>
<record>
  <leader>00000nbm0 2200000   450 </leader>
  <controlfield tag="001">ms-045</controlfield>
  <datafield tag="100" ind1=" " ind2=" "><subfield code="a">20260115d1663    k  y0pery50      fa</subfield></datafield>
  <datafield tag="101" ind1="0" ind2=" "><subfield code="a">ara</subfield></datafield>
  <datafield tag="106" ind1=" " ind2=" "><subfield code="a">h</subfield></datafield>
  <datafield tag="200" ind1="1" ind2=" "><subfield code="a">نهج البلاغه</subfield><subfield code="b">[نسخه خطی]</subfield><subfield code="f">گردآوری شریف رضی</subfield></datafield>
  <datafield tag="210" ind1=" " ind2="1"><subfield code="a">قزوین</subfield><subfield code="d">۱۳ رجب ۱۰۷۳ق.</subfield></datafield>
  <datafield tag="215" ind1=" " ind2=" "><subfield code="a">۲۶۶ برگ، ۱۵ سطر</subfield><subfield code="d">۱۷/۵ × ۲۷ س‌م.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">تاریخ تألیف: ۴۰۰ق.</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">نوع خط: نسخ معرب</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">رنگ مرکب: متن مشکی، ترجمه زیرنویس فارسی شنگرف</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">حواشی: مقابله شده، با علامت «بلغ».</subfield></datafield>
  <datafield tag="317" ind1=" " ind2=" "><subfield code="a">اجازه: اجازه روایت کتاب برای کاتب، مورخ ۱۰۷۵ق.، در برگ پایانی</subfield></datafield>
  <datafield tag="317" ind1=" " ind2=" "><subfield code="a">یادداشت وقف: وقف بی‌بی زهرا بیگم در ۱۱۵۲ق.</subfield></datafield>
  <datafield tag="327" ind1="1" ind2=" "><subfield code="a">آغاز: أما بعد حمد الله الذی جعل الحمد ثمنا لنعمائه</subfield></datafield>
  <datafield tag="600" ind1=" " ind2="0"><subfield code="a">علی بن ابی‌طالب</subfield><subfield code="x">خطبه‌ها</subfield></datafield>
  <datafield tag="700" ind1=" " ind2="0"><subfield code="a">شریف رضی، محمد بن حسین</subfield><subfield code="f">۳۵۹-۴۰۶ق.</subfield></datafield>
  <datafield tag="702" ind1=" " ind2="0"><subfield code="a">محمدباقر بن زین‌العابدین اصفهانی</subfield><subfield code="4">700</subfield></datafield>
  <datafield tag="702" ind1=" " ind2="0"><subfield code="a">بی‌بی زهرا بیگم</subfield><subfield code="4">320</subfield></datafield>
  <datafield tag="801" ind1=" " ind2="0"><subfield code="b">Nuskha</subfield><subfield code="c">20260115</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">کتابخانه نمونه نسخه</subfield><subfield code="j">خطی ۱۴۵</subfield></datafield>
</record>
<record>
  <leader>00000nbm0 2200000   450 </leader>
  <controlfield tag="001">ms-046</controlfield>
  <datafield tag="100" ind1=" " ind2=" "><subfield code="a">20260115f12771278k  y0pery50      fa</subfield></datafield>
  <datafield tag="101" ind1="0" ind2=" "><subfield code="a">ara</subfield></datafield>
  <datafield tag="106" ind1=" " ind2=" "><subfield code="a">h</subfield></datafield>
  <datafield tag="200" ind1="1" ind2=" "><subfield code="6">a01</subfield><subfield code="7">fa</subfield><subfield code="a">تحریر اصول اقلیدس</subfield><subfield code="b">[نسخه خطی]</subfield><subfield code="f">نصیرالدین طوسی</subfield></datafield>
  <datafield tag="200" ind1="1" ind2=" "><subfield code="6">a01</subfield><subfield code="7">ba</subfield><subfield code="a">Taḥrīr Uṣūl Uqlīdis</subfield></datafield>
  <datafield tag="210" ind1=" " ind2="1"><subfield code="a">مراغه</subfield><subfield code="d">۶۷۶ق.</subfield></datafield>
  <datafield tag="215" ind1=" " ind2=" "><subfield code="a">۱۶۴ برگ، ۱۹ سطر</subfield><subfield code="c">شکل‌های هندسی</subfield><subfield code="d">۱۴ × ۲۲ س‌م.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">تاریخ تألیف: ۶۴۶ق.</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">نوع خط: نسخ</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">رنگ مرکب: شکل‌ها به شنگرف</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">نوع کاغذ: سمرقندی</subfield></datafield>
  <datafield tag="327" ind1="1" ind2=" "><subfield code="a">آغاز: الحمد لله الذی منه الابتداء و الیه الانتهاء</subfield></datafield>
  <datafield tag="606" ind1=" " ind2=" "><subfield code="a">هندسه</subfield><subfield code="x">متون قدیمی</subfield></datafield>
  <datafield tag="700" ind1=" " ind2="0"><subfield code="a">نصیرالدین طوسی، محمد بن محمد</subfield><subfield code="f">۵۹۷-۶۷۲ق.</subfield></datafield>
  <datafield tag="702" ind1=" " ind2="0"><subfield code="a">مسعود بن ابی‌بکر حاسب</subfield><subfield code="4">700</subfield></datafield>
  <datafield tag="801" ind1=" " ind2="0"><subfield code="b">Nuskha</subfield><subfield code="c">20260115</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">کتابخانه نمونه نسخه</subfield><subfield code="j">خطی ۱۴۶</subfield></datafield>
</record>
<record>
  <leader>00000nbm0 2200000   450 </leader>
  <controlfield tag="001">ms-047</controlfield>
  <datafield tag="100" ind1=" " ind2=" "><subfield code="a">20260115d1743    k  y0aray50      fa</subfield></datafield>
  <datafield tag="101" ind1="0" ind2=" "><subfield code="a">ara</subfield></datafield>
  <datafield tag="106" ind1=" " ind2=" "><subfield code="a">h</subfield></datafield>
  <datafield tag="200" ind1="1" ind2=" "><subfield code="a">دلائل الخيرات وشوارق الأنوار</subfield><subfield code="b">[مخطوط]</subfield><subfield code="f">محمد بن سليمان الجزولي</subfield></datafield>
  <datafield tag="210" ind1=" " ind2="1"><subfield code="a">مراكش</subfield><subfield code="d">27 رمضان 1156 هـ</subfield></datafield>
  <datafield tag="215" ind1=" " ind2=" "><subfield code="a">142 ورقة، 10 أسطر</subfield><subfield code="d">12 × 12 سم</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">نوع الخط: مغربي مبسوط مشكول</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">الزخرفة: لوحتان مذهبتان في أوله، ورسم الروضة الشريفة</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">التجليد: جلد أحمر بلسان</subfield></datafield>
  <datafield tag="317" ind1=" " ind2=" "><subfield code="a">وقف: حبسه الحاج الطيب بن عمر الدباغي على الزاوية سنة 1201 هـ</subfield></datafield>
  <datafield tag="327" ind1="1" ind2=" "><subfield code="a">أوله: الحمد لله الذي هدانا للإيمان والإسلام</subfield></datafield>
  <datafield tag="606" ind1=" " ind2=" "><subfield code="a">الأدعية والأوراد</subfield></datafield>
  <datafield tag="700" ind1=" " ind2="1"><subfield code="a">الجزولي</subfield><subfield code="b">محمد بن سليمان</subfield><subfield code="f">ت. 870 هـ</subfield></datafield>
  <datafield tag="702" ind1=" " ind2="0"><subfield code="a">أحمد بن عبد السلام الوراق</subfield><subfield code="4">700</subfield></datafield>
  <datafield tag="703" ind1=" " ind2="0"><subfield code="a">الطيب بن عمر الدباغي</subfield><subfield code="4">390</subfield></datafield>
  <datafield tag="801" ind1=" " ind2="0"><subfield code="b">Nuskha</subfield><subfield code="c">20260115</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">مكتبة نسخة النموذجية</subfield><subfield code="j">مخ 147</subfield></datafield>
</record>
<record>
  <leader>00000nbm0 2200000   450 </leader>
  <controlfield tag="001">ms-048</controlfield>
  <datafield tag="100" ind1=" " ind2=" "><subfield code="a">20260115f17361737k  y0aray50      fa</subfield></datafield>
  <datafield tag="101" ind1="0" ind2=" "><subfield code="a">ara</subfield></datafield>
  <datafield tag="106" ind1=" " ind2=" "><subfield code="a">h</subfield></datafield>
  <datafield tag="200" ind1="1" ind2=" "><subfield code="a">المقدمة</subfield><subfield code="b">[مخطوط]</subfield><subfield code="e">الكتاب الأول من كتاب العبر</subfield><subfield code="f">عبد الرحمن بن خلدون</subfield></datafield>
  <datafield tag="210" ind1=" " ind2="1"><subfield code="a">تونس</subfield><subfield code="d">1149 هـ</subfield></datafield>
  <datafield tag="215" ind1=" " ind2=" "><subfield code="a">304 ورقات، 25 سطرا</subfield><subfield code="d">30 × 21 سم</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">تاريخ التأليف: 779 هـ</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">نوع الخط: مغربي</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">الناسخ: أحمد بن عبد السلام الوراق</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">لون المداد: أسود، والفصول بالحمرة</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">العلامة المائية: ثلاثة أهلة</subfield></datafield>
  <datafield tag="317" ind1=" " ind2=" "><subfield code="a">عليه تملك الطيب بن عمر الدباغي وختمه.</subfield></datafield>
  <datafield tag="327" ind1="1" ind2=" "><subfield code="a">أوله: الحمد لله الذي له العزة والجبروت وبيده الملك والملكوت</subfield></datafield>
  <datafield tag="517" ind1="1" ind2=" "><subfield code="a">مقدمة ابن خلدون</subfield></datafield>
  <datafield tag="606" ind1=" " ind2=" "><subfield code="a">فلسفة التاريخ</subfield></datafield>
  <datafield tag="700" ind1=" " ind2="1"><subfield code="a">ابن خلدون</subfield><subfield code="b">عبد الرحمن بن محمد</subfield><subfield code="f">732-808 هـ</subfield></datafield>
  <datafield tag="703" ind1=" " ind2="0"><subfield code="a">الطيب بن عمر الدباغي</subfield><subfield code="4">390</subfield></datafield>
  <datafield tag="801" ind1=" " ind2="0"><subfield code="b">Nuskha</subfield><subfield code="c">20260115</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">مكتبة نسخة النموذجية</subfield><subfield code="j">مخ 148</subfield></datafield>
</record>
<record>
  <leader>00000nbm0 2200000   450 </leader>
  <controlfield tag="001">ms-049</controlfield>
  <datafield tag="100" ind1=" " ind2=" "><subfield code="a">20260115f17651766k  y0aray50      fa</subfield></datafield>
  <datafield tag="101" ind1="0" ind2=" "><subfield code="a">ara</subfield></datafield>
  <datafield tag="106" ind1=" " ind2=" "><subfield code="a">h</subfield></datafield>
  <datafield tag="200" ind1="1" ind2=" "><subfield code="a">الكواكب الدرية في مدح خير البرية</subfield><subfield code="b">[مخطوط]</subfield><subfield code="f">شرف الدين البوصيري</subfield></datafield>
  <datafield tag="210" ind1=" " ind2="1"><subfield code="a">قسطنطنیه</subfield><subfield code="d">1179 هـ</subfield></datafield>
  <datafield tag="215" ind1=" " ind2=" "><subfield code="a">22 ورقة، 9 أسطر</subfield><subfield code="d">26 × 17 سم</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">نوع الخط: ثلث ونسخ</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">الزخرفة: فاتحة مذهبة، والصفحات مجدولة بالذهب</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">التجليد: جلد بني بسرة مذهبة</subfield></datafield>
  <datafield tag="317" ind1=" " ind2=" "><subfield code="a">إجازة: في آخره إجازة في الخط منحها الناسخ لتلميذه.</subfield></datafield>
  <datafield tag="327" ind1="1" ind2=" "><subfield code="a">أوله: أمن تذكر جيران بذي سلم / مزجت دمعا جرى من مقلة بدم</subfield></datafield>
  <datafield tag="517" ind1="1" ind2=" "><subfield code="a">قصيدة البردة</subfield></datafield>
  <datafield tag="606" ind1=" " ind2=" "><subfield code="a">المدائح النبوية</subfield></datafield>
  <datafield tag="700" ind1=" " ind2="1"><subfield code="a">البوصيري</subfield><subfield code="b">محمد بن سعيد</subfield><subfield code="f">608-696 هـ</subfield></datafield>
  <datafield tag="702" ind1=" " ind2="0"><subfield code="6">a01</subfield><subfield code="7">fa</subfield><subfield code="a">مصطفى بن خليل الأسكداري</subfield><subfield code="4">170</subfield></datafield>
  <datafield tag="702" ind1=" " ind2="0"><subfield code="6">a01</subfield><subfield code="7">ba</subfield><subfield code="a">Muṣṭafá ibn Khalīl al-Uskudārī</subfield><subfield code="4">170</subfield></datafield>
  <datafield tag="801" ind1=" " ind2="0"><subfield code="b">Nuskha</subfield><subfield code="c">20260115</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">مكتبة نسخة النموذجية</subfield><subfield code="j">مخ 149</subfield></datafield>
</record>
<record>
  <leader>00000nbm0 2200000   450 </leader>
  <controlfield tag="001">ms-050</controlfield>
  <datafield tag="100" ind1=" " ind2=" "><subfield code="a">20260115d1236    k  y0aray50      fa</subfield></datafield>
  <datafield tag="101" ind1="0" ind2=" "><subfield code="a">ara</subfield></datafield>
  <datafield tag="106" ind1=" " ind2=" "><subfield code="a">h</subfield></datafield>
  <datafield tag="200" ind1="1" ind2=" "><subfield code="a">مقامات الحريري</subfield><subfield code="b">[مخطوط]</subfield><subfield code="f">القاسم بن علي الحريري</subfield></datafield>
  <datafield tag="210" ind1=" " ind2="1"><subfield code="a">الموصل</subfield><subfield code="d">10 محرم 634 هـ</subfield></datafield>
  <datafield tag="215" ind1=" " ind2=" "><subfield code="a">188 ورقة، 15 سطرا</subfield><subfield code="d">29 × 21 سم</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">نوع الخط: نسخ مشكول</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">التصاوير: 28 منمنمة تصور أبا زيد السروجي والحارث بن همام</subfield></datafield>
  <datafield tag="317" ind1=" " ind2=" "><subfield code="a">سماع: في آخره طبقة سماع ببغداد سنة 641 هـ</subfield></datafield>
  <datafield tag="317" ind1=" " ind2=" "><subfield code="a">مقابلة: قوبل على أصل صحيح.</subfield></datafield>
  <datafield tag="327" ind1="1" ind2=" "><subfield code="a">أوله: اللهم إنا نحمدك على ما علمت من البيان وألهمت من التبيان</subfield></datafield>
  <datafield tag="371" ind1="0" ind2=" "><subfield code="a">الاطلاع على الأصل بإذن من أمين المخطوطات.</subfield></datafield>
  <datafield tag="606" ind1=" " ind2=" "><subfield code="a">الأدب العربي</subfield></datafield>
  <datafield tag="608" ind1=" " ind2=" "><subfield code="a">مقامات</subfield></datafield>
  <datafield tag="700" ind1=" " ind2="1"><subfield code="a">الحريري</subfield><subfield code="b">القاسم بن علي</subfield><subfield code="f">446-516 هـ</subfield></datafield>
  <datafield tag="702" ind1=" " ind2="0"><subfield code="a">يحيى بن مسعود المجلد</subfield><subfield code="4">700</subfield></datafield>
  <datafield tag="801" ind1=" " ind2="0"><subfield code="b">Nuskha</subfield><subfield code="c">20260115</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">مكتبة نسخة النموذجية</subfield><subfield code="j">مخ 150</subfield></datafield>
</record>
<record>
  <leader>00000nbm0 2200000   450 </leader>
  <controlfield tag="001">ms-051</controlfield>
  <datafield tag="100" ind1=" " ind2=" "><subfield code="a">20260115d1441    k  y0hrvy50      ba</subfield></datafield>
  <datafield tag="101" ind1="0" ind2=" "><subfield code="a">chu</subfield><subfield code="a">hrv</subfield></datafield>
  <datafield tag="106" ind1=" " ind2=" "><subfield code="a">h</subfield></datafield>
  <datafield tag="140" ind1=" " ind2=" "><subfield code="a">bce y    ae      yyye 0000  </subfield></datafield>
  <datafield tag="141" ind1=" " ind2=" "><subfield code="a">bc a0cb </subfield></datafield>
  <datafield tag="200" ind1="1" ind2=" "><subfield code="a">Misal po zakonu rimskoga dvora</subfield></datafield>
  <datafield tag="210" ind1=" " ind2="1"><subfield code="a">Vrbnik</subfield><subfield code="c">pop Juraj Brnistrić</subfield><subfield code="d">1441.</subfield></datafield>
  <datafield tag="215" ind1=" " ind2=" "><subfield code="a">246 listova</subfield><subfield code="d">31 x 22,5 cm</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">Pismo: ustavna glagoljica, u dva stupca po 30 redaka.</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">Pergamena; crna i crvena tinta.</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">Ukrasi: iluminirani pleterni inicijali i minijatura Raspeća pred kanonom.</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">Uvez: drvene korice presvučene kožom, s dvije kopče.</subfield></datafield>
  <datafield tag="317" ind1=" " ind2=" "><subfield code="a">Zapis o kupnji za Bratovštinu sv. Mihovila od Dolca, 1502.</subfield></datafield>
  <datafield tag="371" ind1="0" ind2=" "><subfield code="a">Izvornik je dostupan samo uz odobrenje voditelja zbirke.</subfield></datafield>
  <datafield tag="608" ind1=" " ind2=" "><subfield code="3">auth-liturgy</subfield></datafield>
  <datafield tag="620" ind1=" " ind2=" "><subfield code="3">auth-vrbnik</subfield></datafield>
  <datafield tag="702" ind1=" " ind2="1"><subfield code="3">auth-brnistric</subfield><subfield code="4">700</subfield></datafield>
  <datafield tag="713" ind1="0" ind2="2"><subfield code="a">Bratovština sv. Mihovila od Dolca</subfield></datafield>
  <datafield tag="801" ind1=" " ind2="0"><subfield code="b">Nuskha</subfield><subfield code="c">20260115</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Ogledna knjižnica Nuskha</subfield><subfield code="j">OKN R-151</subfield></datafield>
</record>
<record>
  <leader>00000nbm0 2200000   450 </leader>
  <controlfield tag="001">ms-052</controlfield>
  <datafield tag="100" ind1=" " ind2=" "><subfield code="a">20260115l14521455k  y0hrvy50      ba</subfield></datafield>
  <datafield tag="101" ind1="0" ind2=" "><subfield code="a">chu</subfield><subfield code="a">hrv</subfield></datafield>
  <datafield tag="106" ind1=" " ind2=" "><subfield code="a">h</subfield></datafield>
  <datafield tag="140" ind1=" " ind2=" "><subfield code="a">ce  y    ae      yyye 0000  </subfield></datafield>
  <datafield tag="141" ind1=" " ind2=" "><subfield code="a">bc k0gg </subfield></datafield>
  <datafield tag="200" ind1="1" ind2=" "><subfield code="a">[Brevijar]</subfield><subfield code="j">1452. – 1455.</subfield></datafield>
  <datafield tag="210" ind1=" " ind2="1"><subfield code="a">Novi Vinodolski</subfield><subfield code="d">1452. – 1455.</subfield></datafield>
  <datafield tag="215" ind1=" " ind2=" "><subfield code="a">388 listova</subfield><subfield code="d">26 x 19 cm</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">Glagoljski ustav, u dva stupca po 32 retka.</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">Pergamena; crveni i modri inicijali.</subfield></datafield>
  <datafield tag="318" ind1=" " ind2=" "><subfield code="a">Restauriran</subfield><subfield code="c">2009</subfield></datafield>
  <datafield tag="330" ind1=" " ind2=" "><subfield code="a">Sadržaj: temporal, psaltir, kalendar i sanktoral.</subfield></datafield>
  <datafield tag="608" ind1=" " ind2=" "><subfield code="3">auth-liturgy</subfield></datafield>
  <datafield tag="620" ind1=" " ind2=" "><subfield code="a">Hrvatska</subfield><subfield code="d">Novi Vinodolski</subfield></datafield>
  <datafield tag="702" ind1=" " ind2="1"><subfield code="3">auth-brnistric</subfield><subfield code="a">Brnistrić</subfield><subfield code="b">Juraj</subfield><subfield code="4">700</subfield></datafield>
  <datafield tag="801" ind1=" " ind2="0"><subfield code="b">Nuskha</subfield><subfield code="c">20260115</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Ogledna knjižnica Nuskha</subfield><subfield code="j">OKN R-152</subfield></datafield>
</record>
<record>
  <leader>00000nbm0 2200000   450 </leader>
  <controlfield tag="001">ms-053</controlfield>
  <datafield tag="100" ind1=" " ind2=" "><subfield code="a">20260115f15001599k  y0hrvy50      ba</subfield></datafield>
  <datafield tag="101" ind1="0" ind2=" "><subfield code="a">hrv</subfield></datafield>
  <datafield tag="106" ind1=" " ind2=" "><subfield code="a">h</subfield></datafield>
  <datafield tag="140" ind1=" " ind2=" "><subfield code="a">e   y    ka      yyyb 1000  </subfield></datafield>
  <datafield tag="141" ind1=" " ind2=" "><subfield code="a">a  b1cc </subfield></datafield>
  <datafield tag="200" ind1="1" ind2=" "><subfield code="a">Lucidar</subfield></datafield>
  <datafield tag="210" ind1=" " ind2="1"><subfield code="a">Roč</subfield><subfield code="d">16. st.</subfield></datafield>
  <datafield tag="215" ind1=" " ind2=" "><subfield code="a">74 lista</subfield><subfield code="d">20 x 14,5 cm</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">Glagoljski poluustav, pisao Mikula Kamenarić.</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">Vodeni znak: Sidro u krugu</subfield></datafield>
  <datafield tag="316" ind1=" " ind2=" "><subfield code="a">U korice je uvezan pergamenski ulomak starijega psaltira.</subfield></datafield>
  <datafield tag="330" ind1=" " ind2=" "><subfield code="a">Razgovor učitelja i učenika o Bogu, svijetu i čovjeku, preveden s češkoga.</subfield></datafield>
  <datafield tag="481" ind1=" " ind2="1"><subfield code="0">ms-054</subfield><subfield code="t">[Ulomak psaltira]</subfield></datafield>
  <datafield tag="606" ind1=" " ind2=" "><subfield code="a">Srednjovjekovna književnost</subfield></datafield>
  <datafield tag="620" ind1=" " ind2=" "><subfield code="a">Hrvatska</subfield><subfield code="d">Roč</subfield></datafield>
  <datafield tag="801" ind1=" " ind2="0"><subfield code="b">Nuskha</subfield><subfield code="c">20260115</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Ogledna knjižnica Nuskha</subfield><subfield code="j">OKN R-153</subfield></datafield>
</record>
<record>
  <leader>00000nbm0 2200000   450 </leader>
  <controlfield tag="001">ms-054</controlfield>
  <datafield tag="100" ind1=" " ind2=" "><subfield code="a">20260115f13001399k  y0hrvy50      ba</subfield></datafield>
  <datafield tag="101" ind1="0" ind2=" "><subfield code="a">chu</subfield></datafield>
  <datafield tag="106" ind1=" " ind2=" "><subfield code="a">h</subfield></datafield>
  <datafield tag="140" ind1=" " ind2=" "><subfield code="a">e   y    ae      yyye 0000  </subfield></datafield>
  <datafield tag="141" ind1=" " ind2=" "><subfield code="a">h  h1 de</subfield></datafield>
  <datafield tag="200" ind1="1" ind2=" "><subfield code="a">[Ulomak psaltira]</subfield></datafield>
  <datafield tag="210" ind1=" " ind2="1"><subfield code="a">[Krk?]</subfield><subfield code="d">[14. st.]</subfield></datafield>
  <datafield tag="215" ind1=" " ind2=" "><subfield code="a">2 lista</subfield><subfield code="d">19 x 14 cm</subfield></datafield>
  <datafield tag="304" ind1=" " ind2=" "><subfield code="a">Naslov je dao katalogizator.</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">Pismo: ustavna glagoljica.</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">Pergamena, obrezana pri uvezivanju.</subfield></datafield>
  <datafield tag="316" ind1=" " ind2=" "><subfield code="a">Dvolist je poslužio kao zaštitni list; vanjska je strana izlizana.</subfield></datafield>
  <datafield tag="330" ind1=" " ind2=" "><subfield code="a">Dijelovi psalama 50 – 54.</subfield></datafield>
  <datafield tag="482" ind1=" " ind2="1"><subfield code="1">001ms-053</subfield><subfield code="1">2001 </subfield><subfield code="a">Lucidar</subfield></datafield>
  <datafield tag="608" ind1=" " ind2=" "><subfield code="3">auth-liturgy</subfield></datafield>
  <datafield tag="801" ind1=" " ind2="0"><subfield code="b">Nuskha</subfield><subfield code="c">20260115</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Ogledna knjižnica Nuskha</subfield><subfield code="j">OKN R-153a</subfield></datafield>
</record>
<record>
  <leader>00000nbm0 2200000   450 </leader>
  <controlfield tag="001">ms-055</controlfield>
  <datafield tag="100" ind1=" " ind2=" "><subfield code="a">20260115d1561    k  y0hrvy50      ba</subfield></datafield>
  <datafield tag="101" ind1="0" ind2=" "><subfield code="a">hrv</subfield></datafield>
  <datafield tag="106" ind1=" " ind2=" "><subfield code="a">h</subfield></datafield>
  <datafield tag="140" ind1=" " ind2=" "><subfield code="a">y   y    da      yyyb 1000  </subfield></datafield>
  <datafield tag="141" ind1=" " ind2=" "><subfield code="a">f  b0bb </subfield></datafield>
  <datafield tag="200" ind1="1" ind2=" "><subfield code="a">Vinodolski zakon</subfield></datafield>
  <datafield tag="210" ind1=" " ind2="1"><subfield code="a">Senj</subfield><subfield code="c">žakan Mikula Kamenarić</subfield><subfield code="d">12. ožujka 1561.</subfield></datafield>
  <datafield tag="215" ind1=" " ind2=" "><subfield code="a">16 listova</subfield><subfield code="d">24 x 16,5 cm</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">Prijepis zakona sastavljenoga u Novome 6. siječnja 1288.</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">Pismo: kurzivna glagoljica.</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">Vodeni znak: Samostrel u krugu</subfield></datafield>
  <datafield tag="317" ind1=" " ind2=" "><subfield code="a">Na prvome listu pečat i ekslibris odvjetnika Vjekoslava Drenovca.</subfield></datafield>
  <datafield tag="606" ind1=" " ind2=" "><subfield code="a">Običajno pravo</subfield><subfield code="y">Vinodol</subfield></datafield>
  <datafield tag="620" ind1=" " ind2=" "><subfield code="a">Hrvatska</subfield><subfield code="d">Senj</subfield></datafield>
  <datafield tag="702" ind1=" " ind2="1"><subfield code="a">Kamenarić</subfield><subfield code="b">Mikula</subfield><subfield code="4">700</subfield></datafield>
  <datafield tag="703" ind1=" " ind2="1"><subfield code="3">auth-drenovac</subfield><subfield code="4">390</subfield></datafield>
  <datafield tag="801" ind1=" " ind2="0"><subfield code="b">Nuskha</subfield><subfield code="c">20260115</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Ogledna knjižnica Nuskha</subfield><subfield code="j">OKN R-155</subfield></datafield>
</record>
<record>
  <leader>00000nbm0 2200000   450 </leader>
  <controlfield tag="001">ms-056</controlfield>
  <datafield tag="100" ind1=" " ind2=" "><subfield code="a">20260115l17121768k  y0hrvy50      ba</subfield></datafield>
  <datafield tag="101" ind1="0" ind2=" "><subfield code="a">hrv</subfield></datafield>
  <datafield tag="106" ind1=" " ind2=" "><subfield code="a">h</subfield></datafield>
  <datafield tag="140" ind1=" " ind2=" "><subfield code="a">y   y    la      yyyb 1000  </subfield></datafield>
  <datafield tag="141" ind1=" " ind2=" "><subfield code="a">b  a0dd </subfield></datafield>
  <datafield tag="200" ind1="1" ind2=" "><subfield code="a">Madrikula Bratovštine sv. Mihovila od Dolca</subfield><subfield code="j">1712. – 1768.</subfield></datafield>
  <datafield tag="210" ind1=" " ind2="1"><subfield code="a">Zadar</subfield><subfield code="d">1712. – 1768.</subfield></datafield>
  <datafield tag="215" ind1=" " ind2=" "><subfield code="a">118 str.</subfield><subfield code="d">29 x 20 cm</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">Kurzivna glagoljica do 1750., zatim latinica.</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">Vodeni znak: Tri polumjeseca</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">Vodeni znak: Kruna, zvijezda i polumjesec</subfield></datafield>
  <datafield tag="316" ind1=" " ind2=" "><subfield code="a">Listovi su oštećeni vlagom, hrbat je napukao.</subfield></datafield>
  <datafield tag="330" ind1=" " ind2=" "><subfield code="a">Pravila bratovštine, popis braće i sestara te godišnji računi.</subfield></datafield>
  <datafield tag="371" ind1="0" ind2=" "><subfield code="a">Zbog oštećenja izvornik se ne daje na korištenje.</subfield></datafield>
  <datafield tag="608" ind1=" " ind2=" "><subfield code="a">Madrikula bratovštine</subfield></datafield>
  <datafield tag="620" ind1=" " ind2=" "><subfield code="3">auth-zadar</subfield></datafield>
  <datafield tag="702" ind1=" " ind2="1"><subfield code="a">Lučinić</subfield><subfield code="b">Šime</subfield><subfield code="4">700</subfield></datafield>
  <datafield tag="713" ind1="0" ind2="2"><subfield code="a">Bratovština sv. Mihovila od Dolca</subfield></datafield>
  <datafield tag="801" ind1=" " ind2="0"><subfield code="b">Nuskha</subfield><subfield code="c">20260115</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Ogledna knjižnica Nuskha</subfield><subfield code="j">OKN R-156</subfield><subfield code="x">Trezor, ormar 2; ne izlagati do restauracije.</subfield></datafield>
</record>
<record>
  <leader>00000nbm0 2200000   450 </leader>
  <controlfield tag="001">ms-057</controlfield>
  <datafield tag="100" ind1=" " ind2=" "><subfield code="a">20260115d1688    k  y0hrvy50      ba</subfield></datafield>
  <datafield tag="101" ind1="0" ind2=" "><subfield code="a">hrv</subfield></datafield>
  <datafield tag="106" ind1=" " ind2=" "><subfield code="a">h</subfield></datafield>
  <datafield tag="140" ind1=" " ind2=" "><subfield code="a">y   y    da      yyyb 1000  </subfield></datafield>
  <datafield tag="141" ind1=" " ind2=" "><subfield code="a">b  a0cb </subfield></datafield>
  <datafield tag="200" ind1="1" ind2=" "><subfield code="a">Poljički statut</subfield></datafield>
  <datafield tag="210" ind1=" " ind2="1"><subfield code="a">Omiš</subfield><subfield code="d">1688.</subfield></datafield>
  <datafield tag="215" ind1=" " ind2=" "><subfield code="a">62 lista</subfield><subfield code="d">20,5 x 15 cm</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">Pisano bosančicom.</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">Vodeni znak: Tri polumjeseca</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">Uvez: smeđa koža s preklopom.</subfield></datafield>
  <datafield tag="317" ind1=" " ind2=" "><subfield code="a">Ekslibris odvjetnika Vjekoslava Drenovca.</subfield></datafield>
  <datafield tag="517" ind1="1" ind2=" "><subfield code="a">Statut poljički</subfield></datafield>
  <datafield tag="606" ind1=" " ind2=" "><subfield code="a">Običajno pravo</subfield><subfield code="y">Poljica</subfield></datafield>
  <datafield tag="620" ind1=" " ind2=" "><subfield code="a">Hrvatska</subfield><subfield code="d">Omiš</subfield></datafield>
  <datafield tag="702" ind1=" " ind2="1"><subfield code="a">Jelovčić</subfield><subfield code="b">Stipan</subfield><subfield code="4">700</subfield></datafield>
  <datafield tag="703" ind1=" " ind2="1"><subfield code="3">auth-drenovac</subfield><subfield code="4">390</subfield></datafield>
  <datafield tag="801" ind1=" " ind2="0"><subfield code="b">Nuskha</subfield><subfield code="c">20260115</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Ogledna knjižnica Nuskha</subfield><subfield code="j">OKN R-157</subfield></datafield>
</record>
<record>
  <leader>00000nbm0 2200000   450 </leader>
  <controlfield tag="001">ms-058</controlfield>
  <datafield tag="100" ind1=" " ind2=" "><subfield code="a">20260115d1674    k  y0hrvy50      ba</subfield></datafield>
  <datafield tag="101" ind1="0" ind2=" "><subfield code="a">hrv</subfield></datafield>
  <datafield tag="106" ind1=" " ind2=" "><subfield code="a">h</subfield></datafield>
  <datafield tag="140" ind1=" " ind2=" "><subfield code="a">e   y    ab      yyyb 1000  </subfield></datafield>
  <datafield tag="141" ind1=" " ind2=" "><subfield code="a">a  a0cc </subfield></datafield>
  <datafield tag="200" ind1="1" ind2=" "><subfield code="a">Nauk krstjanski za narod slovinski</subfield><subfield code="f">Matija Divković</subfield></datafield>
  <datafield tag="210" ind1=" " ind2="1"><subfield code="a">Fojnica</subfield><subfield code="c">fra Stipan Jelovčić</subfield><subfield code="d">1674.</subfield></datafield>
  <datafield tag="215" ind1=" " ind2=" "><subfield code="a">204 lista</subfield><subfield code="d">15,5 x 10,5 cm</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">Prepisano iz mletačkoga izdanja iz 1611.</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">Pismo: bosančica; naslovi crvenom tintom.</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">Vodeni znak: Kruna, zvijezda i polumjesec</subfield></datafield>
  <datafield tag="606" ind1=" " ind2=" "><subfield code="a">Kršćanski nauk</subfield></datafield>
  <datafield tag="608" ind1=" " ind2=" "><subfield code="a">Katekizam</subfield></datafield>
  <datafield tag="620" ind1=" " ind2=" "><subfield code="a">Bosna i Hercegovina</subfield><subfield code="d">Fojnica</subfield></datafield>
  <datafield tag="700" ind1=" " ind2="1"><subfield code="a">Divković</subfield><subfield code="b">Matija</subfield><subfield code="f">1563.-1631.</subfield></datafield>
  <datafield tag="702" ind1=" " ind2="1"><subfield code="a">Jelovčić</subfield><subfield code="b">Stipan</subfield><subfield code="4">700</subfield></datafield>
  <datafield tag="801" ind1=" " ind2="0"><subfield code="b">Nuskha</subfield><subfield code="c">20260115</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Ogledna knjižnica Nuskha</subfield><subfield code="j">OKN R-158</subfield></datafield>
</record>
<record>
  <leader>00000nbm0 2200000   450 </leader>
  <controlfield tag="001">ms-059</controlfield>
  <datafield tag="100" ind1=" " ind2=" "><subfield code="a">20260115d1700    k  y0hrvy50      ba</subfield></datafield>
  <datafield tag="101" ind1="0" ind2=" "><subfield code="a">hrv</subfield></datafield>
  <datafield tag="106" ind1=" " ind2=" "><subfield code="a">h</subfield></datafield>
  <datafield tag="140" ind1=" " ind2=" "><subfield code="a">y   y            aayb 1000  </subfield></datafield>
  <datafield tag="141" ind1=" " ind2=" "><subfield code="a">bf a0bb </subfield></datafield>
  <datafield tag="200" ind1="1" ind2=" "><subfield code="a">Osman</subfield><subfield code="f">Ivan Gundulić</subfield></datafield>
  <datafield tag="210" ind1=" " ind2="1"><subfield code="a">Dubrovnik</subfield><subfield code="d">oko 1700.</subfield></datafield>
  <datafield tag="215" ind1=" " ind2=" "><subfield code="a">232 lista</subfield><subfield code="d">27 x 19,5 cm</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">Pismo: latinica, humanistički kurziv.</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">Vodeni znak: Tri polumjeseca</subfield></datafield>
  <datafield tag="317" ind1=" " ind2=" "><subfield code="a">Ekslibris odvjetnika Vjekoslava Drenovca; darovali nasljednici 1936.</subfield></datafield>
  <datafield tag="327" ind1="1" ind2=" "><subfield code="a">Početak: Ah, čijem si se zahvalila, tašta ljudska oholasti?</subfield></datafield>
  <datafield tag="330" ind1=" " ind2=" "><subfield code="a">Ep o Hoćimskoj bitki i smrti sultana Osmana II. Kao ni u drugim ranim prijepisima, nema 14. i 15. pjevanja.</subfield></datafield>
  <datafield tag="608" ind1=" " ind2=" "><subfield code="a">Ep</subfield></datafield>
  <datafield tag="620" ind1=" " ind2=" "><subfield code="a">Hrvatska</subfield><subfield code="d">Dubrovnik</subfield></datafield>
  <datafield tag="700" ind1=" " ind2="1"><subfield code="a">Gundulić</subfield><subfield code="b">Ivan</subfield><subfield code="f">1589.-1638.</subfield></datafield>
  <datafield tag="702" ind1=" " ind2="1"><subfield code="a">Brštanić</subfield><subfield code="b">Vlaho</subfield><subfield code="4">700</subfield></datafield>
  <datafield tag="703" ind1=" " ind2="1"><subfield code="3">auth-drenovac</subfield><subfield code="4">390</subfield></datafield>
  <datafield tag="801" ind1=" " ind2="0"><subfield code="b">Nuskha</subfield><subfield code="c">20260115</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Ogledna knjižnica Nuskha</subfield><subfield code="j">OKN R-159</subfield></datafield>
</record>
<record>
  <leader>00000nbm0 2200000   450 </leader>
  <controlfield tag="001">ms-060</controlfield>
  <datafield tag="100" ind1=" " ind2=" "><subfield code="a">20260115d1571    k  y0hrvy50      ba</subfield></datafield>
  <datafield tag="101" ind1="0" ind2=" "><subfield code="a">hrv</subfield></datafield>
  <datafield tag="106" ind1=" " ind2=" "><subfield code="a">h</subfield></datafield>
  <datafield tag="140" ind1=" " ind2=" "><subfield code="a">c   y            aayb 1000  </subfield></datafield>
  <datafield tag="141" ind1=" " ind2=" "><subfield code="a">a  a0bb </subfield></datafield>
  <datafield tag="200" ind1="1" ind2=" "><subfield code="a">Ribanje i ribarsko prigovaranje</subfield><subfield code="f">Petar Hektorović</subfield></datafield>
  <datafield tag="210" ind1=" " ind2="1"><subfield code="a">Hvar</subfield><subfield code="d">1571.</subfield></datafield>
  <datafield tag="215" ind1=" " ind2=" "><subfield code="a">38 listova</subfield><subfield code="d">21 x 15 cm</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">Prepisano iz mletačkoga izdanja iz 1568.</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">Pismo: humanistika.</subfield></datafield>
  <datafield tag="307" ind1=" " ind2=" "><subfield code="a">Vodeni znak: Sidro u krugu</subfield></datafield>
  <datafield tag="330" ind1=" " ind2=" "><subfield code="a">Poslanica o trodnevnoj plovidbi s ribarima Paskojem i Nikolom do Brača i Šolte, sa zapisima dviju bugarštica.</subfield></datafield>
  <datafield tag="608" ind1=" " ind2=" "><subfield code="a">Poslanica</subfield></datafield>
  <datafield tag="620" ind1=" " ind2=" "><subfield code="a">Hrvatska</subfield><subfield code="d">Hvar</subfield></datafield>
  <datafield tag="700" ind1=" " ind2="1"><subfield code="a">Hektorović</subfield><subfield code="b">Petar</subfield><subfield code="f">1487.-1572.</subfield></datafield>
  <datafield tag="702" ind1=" " ind2="1"><subfield code="a">Lovorić</subfield><subfield code="b">Frane</subfield><subfield code="4">700</subfield></datafield>
  <datafield tag="801" ind1=" " ind2="0"><subfield code="b">Nuskha</subfield><subfield code="c">20260115</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Ogledna knjižnica Nuskha</subfield><subfield code="j">OKN R-160</subfield></datafield>
</record>
</collection>
