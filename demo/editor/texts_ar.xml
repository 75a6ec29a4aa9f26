<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<texts>
  <text id="signup">أنشئ حسابك</text>
  <text id="account">الحساب</text>
  <text id="name">اسمك</text>
  <text id="email">البريد الإلكتروني</text>
  <text id="emailHint">نرسل إيصالاتك إليه.</text>
  <text id="forCompany">هذا الحساب لشركة</text>
  <text id="billing">الفوترة</text>
  <text id="seats">المقاعد</text>
  <text id="getQuote">اطلب عرض سعر</text>
  <text id="quote">سعر {seats, plural, zero {# مقعد} one {مقعد واحد} two {مقعدين} few {# مقاعد} many {# مقعدًا} other {# مقعد}} هو {price} يورو شهريًا.</text>
  <text id="review">المراجعة</text>
  <text id="welcome">مرحبًا <b>{name}</b>. بقيت نقرة واحدة.</text>
  <text id="openModal">افتحه كمربع حوار</text>
  <text id="modalHint">في مربع الحوار، اضغط F8 لاختيار نص.</text>
  <text id="title">ترجم الصفحة أثناء عملها</text>
  <text id="lead">أضف لغة مثل الفرنسية، وترجم المعالج وأنت تراه يتغيّر، ثم نزّل الملف. تبقى مسودتك بعد إعادة التحميل.</text>
</texts>
