<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<texts>
  <text id="title">ml-elements: معالجات متعددة اللغات في وسوم HTML</text>
  <text id="headline">معالجات تتحدث لغة مستخدميك</text>
  <text id="lead">ضع بضعة وسوم في صفحة HTML ووجّهها إلى ملفات الترجمة التي لديك. بلا خطوة بناء وبلا إطار عمل.</text>
  <text id="invite">اكتب في النموذج ثم اختر لغة</text>
  <text id="order">اطلب التذاكر</text>
  <text id="tickets">التذاكر</text>
  <text id="name">اسمك</text>
  <text id="count">العدد</text>
  <text id="day">اليوم</text>
  <text id="total">{count, plural, zero {لا تذاكر} one {تذكرة واحدة} two {تذكرتان} few {# تذاكر} many {# تذكرة} other {# تذكرة}} بسعر <b>{price, number, ::currency/EUR}</b></text>
  <text id="delivery">التسليم</text>
  <text id="how">كيف تريد استلامها؟</text>
  <text id="mail">بالبريد الإلكتروني</text>
  <text id="door">عند المدخل</text>
  <text id="done">تم</text>
  <text id="thanks">كان هذا عرضًا توضيحيًا، فلم يُطلب شيء.</text>
  <text id="more">ماذا تضم الحزمة أيضًا</text>
  <text id="about.wizard">خطوات مشروطة، وفحوص تنتظر الخادم، ونتائج محددة الأنواع.</text>
  <text id="about.counter">عناصر تحكم تستدعي دوال كائن المعالج بأسمائها.</text>
  <text id="about.tree">نموذج قابل للتعديل، وفروع عند الطلب، ومئة ألف عقدة.</text>
  <text id="about.xdl">مربعات حوار من محرر LibreOffice تُفتح في المتصفح دون تغيير.</text>
  <text id="about.interaction">الأخطاء وإعادة المحاولة وتسجيل الدخول في مربعات حوار باثنتي عشرة لغة.</text>
  <text id="about.inspector">حرّر خصائص أي كائن بمعالجات من صنعك.</text>
  <text id="about.editor">ترجم الصفحة وهي تعمل، ثم نزّل الملف.</text>
</texts>
