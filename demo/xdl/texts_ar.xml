<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<texts>
  <text id="title">مربعات حوار LibreOffice</text>
  <text id="lead">ارسم مربع حوار في محرر LibreOffice وافتح الملف هنا كما هو مع ترجماته. لا تعمل وحدات الماكرو أبدًا، بل يستدعي كل حدث دالة من معالجك.</text>
  <text id="drop">أفلت هنا ملفات xdl و properties، أو ملف oxt أو odt كاملًا. لا يُرفع أي شيء.</text>
  <text id="choose">اختر ملفات…</text>
  <text id="dialog">مربع الحوار</text>
  <text id="locale">لغة مربع الحوار</text>
  <text id="step">الخطوة (0 تعرض الكل)</text>
  <text id="modal">افتح في نافذة مشروطة</text>
  <text id="log">استدعاءات المعالج</text>
  <text id="logEmpty">استخدم مربع الحوار لتظهر استدعاءاته هنا.</text>
  <text id="noDialog">لا يحتوي {name} على مربع حوار.</text>
  <text id="tooLarge">يحتوي {name} على أكثر من {limit} ميبيبايت.</text>
  <text id="damaged">الملف {name} تالف أو ليس أرشيفًا.</text>
</texts>
